#include "watch.hpp"

#include "native.hpp"

#include <SDL_events.h>
#include <SDL_video.h>

#include <mutex>
#include <vector>

namespace glport::sdl {
namespace {

constexpr const char* serial_name = "glport.serial";

struct Followers {
    std::mutex mutex;
    std::vector<std::shared_ptr<Follower>> list;
};

// Never destroyed: SDL may send events, and windows may be dropped, during exit.
Followers& followers() {
    static auto* const all = new Followers;
    return *all;
}

std::uintptr_t serial_of(SDL_Window* window) {
    return reinterpret_cast<std::uintptr_t>(SDL_GetWindowData(window, serial_name));
}

// SDL2 has no event for a window's end, and the application may filter the others. So each window
// event, and the sentinel that ends each round of polling, reads the state of every window afresh.
int SDLCALL on_event(void* /*user*/, SDL_Event* event) {
    if (!is_from_event_thread(*event))
        return 0;
    auto& all = followers();
    const std::lock_guard lock(all.mutex);
    std::erase_if(all.list, [](const auto& follower) { return !follower->update(); });
    if (all.list.empty())
        SDL_DelEventWatch(on_event, nullptr);
    return 0;
}

} // namespace

bool is_from_event_thread(const SDL_Event& event) {
    return event.type == SDL_WINDOWEVENT || event.type == SDL_POLLSENTINEL;
}

WindowKey WindowKey::of(SDL_Window* window) {
    static std::atomic<std::uintptr_t> last_serial{0};
    if (serial_of(window) == 0)
        SDL_SetWindowData(window, serial_name, reinterpret_cast<void*>(++last_serial));
    return {SDL_GetWindowID(window), serial_of(window)};
}

SDL_Window* WindowKey::find() const {
    SDL_Window* window = id != 0 ? SDL_GetWindowFromID(id) : nullptr;
    return window && serial_of(window) == serial ? window : nullptr;
}

Follower::Follower(WindowKey key, Platform platform, Size size)
    : key_(key), platform_(platform), size_(size) {}

// SDL's list of windows has no lock, so other threads wait for update() to tell them. They are safe
// until then: SDL hides a window before destroying it, and a hidden surface presents nothing.
bool Follower::window_is_alive() const {
    return std::this_thread::get_id() != event_thread_.load() || key_.find() != nullptr;
}

void Follower::start(const std::shared_ptr<Follower>& follower, WindowLink link,
                     std::unique_ptr<ChildWindow> child) {
    follower->link_ = std::move(link);
    follower->child_ = std::move(child);
    follower->update();
    {
        auto& all = followers();
        const std::lock_guard lock(all.mutex);
        std::erase_if(all.list, [](const auto& other) { return other->link_.expired(); });
        all.list.push_back(follower);
    }
    // SDL_Quit drops every watch without notice, so there may be one or none.
    SDL_DelEventWatch(on_event, nullptr);
    SDL_AddEventWatch(on_event, nullptr);
}

void Follower::announce_end(WindowKey key) {
    auto& all = followers();
    const std::lock_guard lock(all.mutex);
    for (const auto& follower : all.list) {
        if (follower->key_.serial == key.serial)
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
        return false;
    }

    const Size size = size_in_pixels(window);
    if (size != size_ && size.width > 0 && size.height > 0) {
        size_ = size;
        if (child_)
            child_->resize(size);
        link_.resized(size);
    }
    // Only Wayland forbids presenting to a hidden window.
    const bool visible =
        platform_ != Platform::wayland || (SDL_GetWindowFlags(window) & SDL_WINDOW_SHOWN) != 0;
    if (visible != visible_) {
        visible_ = visible;
        link_.set_visible(visible);
    }
    return true;
}

} // namespace glport::sdl
