#pragma once

// Each contestant is a program of its own, so that none disturbs another's driver state.
//
//   PROGRAM BACKEND first_frame   draws one frame, and prints its peak memory in KiB
//   PROGRAM BACKEND CROWD         answers each line "WORK COUNT" with the nanoseconds taken, or -1

#include "works.hpp"

#include <cstdio>
#include <cstdlib>

#ifdef _WIN32
#include <windows.h>

#include <psapi.h>
#else
#include <sys/resource.h>
#include <valgrind/callgrind.h>
#endif

namespace bench {

inline double peak_kibibytes() {
#ifdef _WIN32
    PROCESS_MEMORY_COUNTERS counters{};
    K32GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
    return static_cast<double>(counters.PeakWorkingSetSize) / 1024;
#else
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss);
#endif
}

inline void answer(double value) {
    std::printf("%.0f\n", value);
    std::fflush(stdout);
}

/// Under callgrind, each timed loop becomes one dump.
inline void count_loops() {
#ifndef _WIN32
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

template <class Rig>
int serve(int argc, char** argv) {
    try {
        must(argc == 3, "reading the arguments BACKEND CROWD|first_frame");
        const bool first_frame = std::string(argv[2]) == "first_frame";
        Rig rig(argv[1]);
        Works<Rig> works(rig, first_frame ? 1 : 4, first_frame ? 0 : std::atoi(argv[2]));
        if (first_frame) {
            must(works.draw_frame(), "the first frame");
            answer(peak_kibibytes());
        }
        count_loops();
        char work[32];
        for (long count = 0; !first_frame && std::scanf("%31s %ld", work, &count) == 2;)
            answer(works.run(work, count).value_or(-1));
        // Tearing down is not measured.
        std::_Exit(0);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s: %s\n", argv[0], error.what());
        return 1;
    }
}

} // namespace bench
