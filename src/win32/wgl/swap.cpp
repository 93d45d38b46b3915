#include <wingdi.h>

#include "base/last_error.hpp"
#include "wgl/binding.hpp"
#include "wgl/extensions.hpp"
#include "wgl/front_buffer.hpp"

#include <algorithm>
#include <thread>

namespace glport::win32 {
namespace {

/// Programs that ask for an interval count on it to set their speed.
void wait_for_next_frame(Target& target) {
    constexpr std::chrono::nanoseconds refresh_period{1'000'000'000 / 60};
    constexpr int longest_interval = 60;
    const int periods =
        std::abs(std::clamp<int>(target.swap_interval, -longest_interval, longest_interval));
    const auto due = std::max(target.last_swap.load() + periods * refresh_period,
                              std::chrono::steady_clock::now());
    target.last_swap = due;
    std::this_thread::sleep_until(due);
}

BOOL swap(Target& target) {
    if (target.paced) [[unlikely]]
        wait_for_next_frame(target);
    const auto swapped =
        target.emulates_front_buffer() ? show_front_buffer(target) : target.surface.swap();
    return swapped ? TRUE : fail(windows_error(swapped.error()));
}

} // namespace

BOOL wglSwapIntervalEXT(int interval) {
    const Binding* const binding = current_binding();
    if (!binding)
        return fail(ERROR_DC_NOT_FOUND);
    Target& target = *binding->draw;
    if (interval < 0 && !target.format->device->supports(Capability::adaptive_swap_interval))
        return fail(ERROR_INVALID_DATA);
    // It means nothing without a back buffer to show.
    if (target.kind == Target::Kind::window && target.format->double_buffered()) {
        const auto set = target.surface.set_swap_interval(interval);
        if (!set && set.error().code != Errc::unsupported)
            return fail(windows_error(set.error()));
        target.paced = !set && interval != 0;
    }
    target.swap_interval = interval;
    return TRUE;
}

int wglGetSwapIntervalEXT() {
    const Binding* const binding = current_binding();
    return binding ? binding->draw->swap_interval.load() : fail<int>(ERROR_DC_NOT_FOUND);
}

} // namespace glport::win32

using namespace glport::win32;

BOOL SwapBuffers(HDC dc) {
    return guarded([&] {
        ThreadState& thread = ThreadState::get();
        if (Target* const bound = thread.bound_target(dc)) [[likely]]
            return swap(*bound);
        const auto target = thread.target(dc);
        return target ? swap(*target) : FALSE;
    });
}

// No format has an overlay or underlay, so those planes have nothing to swap.
BOOL wglSwapLayerBuffers(HDC dc, UINT planes) {
    return planes & WGL_SWAP_MAIN_PLANE ? SwapBuffers(dc) : checked_dc(dc) != nullptr;
}
