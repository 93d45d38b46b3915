#include <wingdi.h>

#include "base/last_error.hpp"
#include "wgl/binding.hpp"
#include "wgl/extensions.hpp"
#include "wgl/present.hpp"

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
    auto swapped = target.keeps_back_buffer() ? swap_and_keep(target) : target.surface.swap();
    if (!swapped && swapped.error().code == Errc::surface_busy) [[unlikely]]
        swapped = swap_from_outside(target);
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
    const auto set = target.set_swap_interval(interval);
    return set ? TRUE : fail(windows_error(set.error()));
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
        if (Target* const bound = thread.bound_target(dc)) [[likely]] {
            bound->swapper.store(Target::Swapper::drawing_thread, std::memory_order_relaxed);
            return swap(*bound);
        }
        // The frame went to a native window that is no more, so there is nothing to show.
        if (thread.binding.draw_dc == dc) {
            follow_new_target();
            if (thread.bound_target(dc))
                return TRUE;
        }
        const auto target = thread.target(dc);
        return target ? swap(*target) : FALSE;
    });
}
