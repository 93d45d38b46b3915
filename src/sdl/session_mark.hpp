#pragma once

#include "version.hpp"

#include <cstdint>
#include <string>

namespace glport::GLPORT_SDL {

/// A flag that SDL_Quit clears, since SDL tells nobody that it has quit. It is kept in a hint, and
/// named by its address, so that each copy of glport has its own.
class SessionMark {
public:
    void set() const { SDL_SetHint(name().c_str(), "1"); }
    [[nodiscard]] bool is_set() const { return SDL_GetHint(name().c_str()) != nullptr; }

private:
    [[nodiscard]] std::string name() const {
        return "GLPORT_MARK_" + std::to_string(reinterpret_cast<std::uintptr_t>(this));
    }
};

} // namespace glport::GLPORT_SDL
