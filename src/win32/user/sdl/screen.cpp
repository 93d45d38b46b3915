#include "user/sdl/screen.hpp"

#include "base/immortal.hpp"
#include "kernel/wait.hpp"
#include "user/sdl/video.hpp"
#include "user/state/rect.hpp"

#include <SDL_video.h>

#include <map>

namespace glport::win32 {
namespace {

// Programs ask in each frame, and SDL has no event for most changes.
constexpr DWORD reread_milliseconds = 1000;

// Guarded by the system lock.
struct KnownScreen {
    std::vector<Monitor> monitors;
    Deadline stale;
    std::map<std::size_t, std::optional<ScreenMode>> chosen;
};

ScreenMode from_sdl(const SDL_DisplayMode& mode) {
    return {{mode.w, mode.h}, mode.refresh_rate > 0 ? mode.refresh_rate : 60};
}

Monitor read_monitor(int index) {
    Monitor monitor{static_cast<std::size_t>(index)};
    if (const char* name = SDL_GetDisplayName(index))
        monitor.name = name;
    SDL_DisplayMode mode{};
    if (SDL_GetDesktopDisplayMode(index, &mode) == 0)
        monitor.desktop = from_sdl(mode);
    for (int each = SDL_GetNumDisplayModes(index) - 1; each >= 0; --each) {
        if (SDL_GetDisplayMode(index, each, &mode) == 0)
            monitor.modes.push_back(from_sdl(mode));
    }
    SDL_Rect area{};
    SDL_GetDisplayBounds(index, &area);
    monitor.rect = {area.x, area.y, area.x, area.y};
    SDL_GetDisplayUsableBounds(index, &area);
    monitor.work = {area.x, area.y, area.x + area.w, area.y + area.h};
    return monitor;
}

} // namespace

std::vector<Monitor> monitors() {
    auto& known = immortal<KnownScreen>();
    auto lock = lock_system();
    if (known.monitors.empty() || Clock::now() >= known.stale) {
        lock.unlock();
        std::vector<Monitor> read;
        with_video([&] {
            for (int index = 0; index < SDL_GetNumVideoDisplays(); ++index)
                read.push_back(read_monitor(index));
        });
        lock.lock();
        known.monitors = std::move(read);
        known.stale = deadline_after(reread_milliseconds);
    }
    auto result = known.monitors;
    for (auto& monitor : result) {
        monitor.mode = known.chosen[monitor.index].value_or(monitor.desktop);
        monitor.rect.right = monitor.rect.left + monitor.mode.size.width;
        monitor.rect.bottom = monitor.rect.top + monitor.mode.size.height;
        monitor.work = common_part(monitor.work, monitor.rect);
        if (is_empty(monitor.work))
            monitor.work = monitor.rect;
    }
    return result;
}

void choose_screen_mode(std::size_t monitor, std::optional<ScreenMode> mode) {
    const auto lock = lock_system();
    immortal<KnownScreen>().chosen[monitor] = mode;
}

} // namespace glport::win32
