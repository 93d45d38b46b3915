#pragma once

#include "version.hpp"

#include <new>
#include <string>

namespace glport::GLPORT_SDL {

/// For a call into SDL that has just failed.
inline Error sdl_error(Errc code, const std::string& what) {
    return {code, 0, what + ": " + SDL_GetError()};
}

/// Keeps exceptions inside the library.
template <class Body>
auto guarded(Body body) noexcept -> decltype(body()) {
    try {
        return body();
    } catch (const std::bad_alloc&) {
        return Error{Errc::out_of_memory, 0, "Out of memory."};
    }
}

} // namespace glport::GLPORT_SDL
