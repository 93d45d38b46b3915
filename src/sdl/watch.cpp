#include "watch.hpp"

#include "calls.hpp"
#include "egl_hold.hpp"
#include "process.hpp"

#include <mutex>
#include <type_traits>
#include <vector>

namespace glport::GLPORT_SDL {
namespace {

constexpr const char* serial_name = "glport.serial";

struct Followers {
    std::mutex mutex;
    std::vector<std::shared_ptr<Follower>> list;
};

// Never destroyed: SDL may send events, and windows may be dropped, during exit.
Followers& followers() {
    alignas(Followers) static char storage[sizeof(Followers)];
    static auto* const all = new (storage) Followers;
    return *all;
}

std::uintptr_t serial_of(SDL_Window* window) {
    return reinterpret_cast<std::uintptr_t>(window_data(window, serial_name));
}

/// The buffer scale that SDL gives Wayland. Any other ratio goes through a viewport, at scale 1.
int buffer_scale(SDL_Window* window) {
    int points = 0;
    SDL_GetWindowSize(window, &points, nullptr);
    const int pixels = size_in_pixels(window).width;
    return points > 0 && pixels % points == 0 ? pixels / points : 1;
}

// SDL2 has no event for a window's end, and the application may filter the others. So each event
// from SDL's own thread reads the state of every window afresh.
std::invoke_result_t<SDL_EventFilter, void*, SDL_Event*> SDLCALL on_event(void* /*user*/,
                                                                          SDL_Event* event) {
    if (is_from_event_thread(*event) && !sdl_is_inherited()) {
        release_dropped_holds();
        auto& all = followers();
        const std::lock_guard lock(all.mutex);
        std::erase_if(all.list, [](const auto& follower) { return !follower->update(); });
    }
    return {};
}

/// Takes back every pointer into this module that SDL has.
struct Withdrawal {
    ~Withdrawal() {
        if (!module_is_unloading() || sdl_is_inherited())
            return;
        remove_watch(on_event);
        auto& all = followers();
        const std::lock_guard lock(all.mutex);
        // The rest belong to statics of the module, whose destructors are still to come.
        std::erase_if(all.list, [](const auto& follower) { return follower->unhook(); });
        all.list.shrink_to_fit();
    }
};

} // namespace

void watch_events() {
    static const Withdrawal at_unload;
    ensure_watch(on_event);
}

WindowKey WindowKey::of(SDL_Window* window) {
    static std::atomic<std::uintptr_t> last_serial{0};
    if (serial_of(window) == 0)
        set_window_data(window, serial_name, reinterpret_cast<void*>(++last_serial));
    return {SDL_GetWindowID(window), serial_of(window)};
}

SDL_Window* WindowKey::find() const {
    SDL_Window* window = id != 0 ? SDL_GetWindowFromID(id) : nullptr;
    return window && serial_of(window) == serial ? window : nullptr;
}

Follower::Follower(SDL_Window* window, Platform platform)
    : key_(WindowKey::of(window)), platform_(platform), size_(size_in_pixels(window)),
      scale_(buffer_scale(window)) {}

// SDL's list of windows has no lock, so other threads wait to be told. They are safe until then:
// SDL3 calls the EndHook, and SDL2 first hides the window, after which a surface presents nothing.
bool Follower::window_is_alive() {
    if (std::this_thread::get_id() != event_thread_.load())
        return true;
    // The application may have filtered out every event that would have told of a change.
    const std::lock_guard lock(followers().mutex);
    return update();
}

void Follower::start(const std::shared_ptr<Follower>& follower, SDL_Window* window, WindowLink link,
                     std::unique_ptr<ChildWindow> child) {
    follower->end_hook_ = std::make_unique<EndHook>(window, link);
    follower->link_ = std::move(link);
    follower->child_ = std::move(child);
    follower->update();
    {
        auto& all = followers();
        const std::lock_guard lock(all.mutex);
        std::erase_if(all.list, [](const auto& other) { return other->link_.expired(); });
        all.list.push_back(follower);
    }
    watch_events();
}

void Follower::announce_end(WindowKey key) {
    auto& all = followers();
    const std::lock_guard lock(all.mutex);
    for (const auto& follower : all.list) {
        if (follower->key_ == key)
            follower->link_.destroyed();
    }
}

bool Follower::update() {
    event_thread_ = std::this_thread::get_id();
    SDL_Window* window = key_.find();
    if (!window)
        link_.destroyed();
    if (!window || link_.expired()) {
        child_.reset();
        unhook();
        return false;
    }

    follow_size(window);
    // Only Wayland forbids presenting to a hidden window.
    const bool visible =
        platform_ != Platform::wayland || (SDL_GetWindowFlags(window) & SDL_WINDOW_HIDDEN) == 0;
    if (visible != visible_) {
        visible_ = visible;
        link_.set_visible(visible);
    }
    return true;
}

bool Follower::unhook() {
    end_hook_.reset();
    return link_.expired();
}

void Follower::follow_size(SDL_Window* window) {
    const Size size = size_in_pixels(window);
    if (size == size_ || size.width <= 0 || size.height <= 0)
        return;
    size_ = size;
    if (child_)
        child_->resize(size);
    // Wayland ends the connection for a buffer that does not fit the scale or the viewport.
    const int former_scale = std::exchange(scale_, buffer_scale(window));
    if (platform_ == Platform::wayland && (scale_ != former_scale || crops_buffers(window)))
        link_.rescaled(size);
    else
        link_.resized(size);
}

} // namespace glport::GLPORT_SDL
