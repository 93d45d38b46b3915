#include "end_hook.hpp"

namespace glport::GLPORT_SDL {

EndHook::EndHook(SDL_Window* window, WindowLink link)
    : name_("glport.end." + std::to_string(reinterpret_cast<std::uintptr_t>(this))),
      link_(std::move(link)) {
    const Uint32 properties = calls_.of_window ? calls_.of_window(window) : 0;
    if (properties != 0 && calls_.set(properties, name_.c_str(), this, on_cleanup, nullptr))
        properties_ = properties;
}

EndHook::~EndHook() {
    if (const Uint32 properties = std::exchange(properties_, 0))
        calls_.clear(properties, name_.c_str());
}

// SDL also calls this when the property is cleared, or cannot be set.
void SDLCALL EndHook::on_cleanup(void* /*user*/, void* hook) {
    auto& self = *static_cast<EndHook*>(hook);
    if (std::exchange(self.properties_, 0) != 0)
        self.link_.destroyed();
}

} // namespace glport::GLPORT_SDL
