#pragma once

// Each contestant is a program of its own, so that none disturbs another's driver state. It is run
// as PROGRAM BACKEND MODE, and answers each line "WORK COUNT" with the nanoseconds for a step, or
// -1.

#include "timing.hpp"

#include <cstdio>
#include <cstdlib>
#include <tuple>

#ifndef _WIN32
#include <unistd.h>
#include <valgrind/callgrind.h>
#endif

namespace bench {

inline void answer(double value) {
    std::printf("%.3f\n", value);
    std::fflush(stdout);
}

/// Under callgrind, each timed loop becomes one dump. For strace, two calls mark its ends.
inline void mark_loops() {
#ifndef _WIN32
    if (std::getenv("BENCH_MARK_LOOPS"))
        on_loop = [](bool starting) {
            std::ignore = access(starting ? "loop starts" : "loop ends", F_OK);
        };
    if (!RUNNING_ON_VALGRIND)
        return;
    CALLGRIND_START_INSTRUMENTATION;
    on_loop = [](bool starting) {
        if (starting) {
            CALLGRIND_ZERO_STATS;
        } else {
            CALLGRIND_DUMP_STATS;
        }
    };
#endif
}

/// Works::run gives an empty optional for a work that it cannot do.
template <class Works>
[[noreturn]] void answer_requests(Works&& works) {
    mark_loops();
    char work[32];
    for (long count = 0; std::scanf("%31s %ld", work, &count) == 2;)
        answer(works.run(work, count).value_or(-1));
    // Tearing down is not measured.
    std::_Exit(0);
}

template <class Main>
int with_arguments(int argc, char** argv, Main main) {
    try {
        must(argc == 3, "reading the arguments BACKEND MODE");
        main(argv[1], std::string(argv[2]));
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s: %s\n", argv[0], error.what());
    }
    return 1;
}

/// For works that have only one mode.
template <class Works>
int serve(int argc, char** argv) {
    return with_arguments(argc, argv, [](const char* backend, const std::string& /*mode*/) {
        answer_requests(Works(backend));
    });
}

} // namespace bench
