#include "egl_hold.hpp"

#include "calls.hpp"
#include "process.hpp"
#include "session_mark.hpp"

#include <atomic>
#include <thread>

namespace glport::GLPORT_SDL {
namespace {

std::atomic<int> dropped_holds{0};
// SDL_Quit forgets its count of users, and with it what was owed.
SessionMark holding;

} // namespace

std::shared_ptr<void> hold_sdl_egl() {
    release_dropped_holds();
    holding.set();
    if (!load_gl_library())
        return nullptr;
    // SDL_Quit would leave a held EGLDisplay initialised on a closed connection, for the next
    // SDL_Init to trip over. SDL's count has no lock, so other threads leave it to SDL's.
    return {&dropped_holds, [owner = std::this_thread::get_id()](void* /*unused*/) {
                if (sdl_is_inherited())
                    return;
                if (std::this_thread::get_id() == owner)
                    SDL_GL_UnloadLibrary();
                else
                    ++dropped_holds;
            }};
}

void release_dropped_holds() {
    int count = dropped_holds.exchange(0);
    if (count == 0 || !holding.is_set())
        return;
    for (; count > 0; --count)
        SDL_GL_UnloadLibrary();
}

} // namespace glport::GLPORT_SDL
