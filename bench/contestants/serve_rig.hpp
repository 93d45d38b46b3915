#pragma once

// The modes of a contestant with a Rig:
//   first_frame   draws one frame, and prints its peak memory in KiB
//   offscreen     serves offscreen_works.hpp
//   a number      serves works.hpp on that many offscreen surfaces, or with 0 on four windows

#include "offscreen_works.hpp"
#include "serve.hpp"
#include "works.hpp"

#ifdef _WIN32
#include <windows.h>

#include <psapi.h>
#else
#include <sys/resource.h>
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

template <class Rig>
int serve_rig(int argc, char** argv) {
    return with_arguments(argc, argv, [](const char* backend, const std::string& mode) {
        Rig rig(backend);
        if (mode == "first_frame") {
            Works<Rig> works(rig, 1, 0);
            must(works.draw_frame(), "the first frame");
            answer(peak_kibibytes());
            std::_Exit(0);
        }
        if constexpr (requires { rig.offscreen(Size{}); })
            if (mode == "offscreen")
                answer_requests(OffscreenWorks<Rig>(rig));
        answer_requests(Works<Rig>(rig, 4, std::stoi(mode)));
    });
}

} // namespace bench
