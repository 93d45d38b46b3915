#pragma once

#include "calls.hpp"

#include <string>

namespace glport::GLPORT_SDL {

/// Has SDL3 report a window's end to a surface while the native window still exists, whatever the
/// application does with events. SDL2 itself has no such hook, so there this does nothing.
class EndHook {
public:
    EndHook(SDL_Window* window, WindowLink link);
    EndHook(const EndHook&) = delete;
    EndHook& operator=(const EndHook&) = delete;
    ~EndHook();

private:
    static void SDLCALL on_cleanup(void* user, void* hook);

    const PropertyCalls calls_ = property_calls();
    const std::string name_;
    Uint32 properties_ = 0; ///< Of the window, while they hold the hook.
    const WindowLink link_;
};

} // namespace glport::GLPORT_SDL
