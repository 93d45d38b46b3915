#include "trial.hpp"

#include <cstdio>

using namespace test::faults;

namespace {

void intercept_target() {
    [[maybe_unused]] const test::Target& target = test::target();
    intercept_allocations();
#ifdef GLPORT_TEST_WGL
    intercept_wgl();
#else
    if (target.platform == glport::Platform::x11)
        intercept_x11();
#endif
#ifdef GLPORT_TEST_GLX
    if (target.backend == glport::Backend::glx)
        intercept_glx();
#endif
#ifdef GLPORT_TEST_EGL
    if (target.backend == glport::Backend::egl)
        intercept_egl();
    if (target.platform == glport::Platform::wayland)
        intercept_wayland();
#endif
}

/// Whether each function that glport has called, and that can fail, has been made to.
bool report_coverage() {
    std::string spared, unused;
    int failed = 0;
    for (const auto& [name, function] : all_functions()) {
        failed += function.has_failed;
        if (!function.has_failed && function.rule.manner != Manner::never)
            (function.in_use ? spared : unused) += " " + std::string(name);
    }
    std::printf("%d functions were made to fail. Not in use on this target:%s\n", failed,
                unused.c_str());
    if (!spared.empty())
        std::printf("Called, but made to fail by no scenario:%s\n", spared.c_str());
    return spared.empty();
}

} // namespace

int main(int argc, char** argv) {
    intercept_target();
    const int status = doctest::Context(argc, argv).run();
    const bool whole_suite = argc == 1;
    return whole_suite && !report_coverage() ? 1 : status;
}
