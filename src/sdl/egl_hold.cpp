#include "egl_hold.hpp"

#include "watch.hpp"

#include <SDL_events.h>
#include <SDL_video.h>

namespace glport::sdl {
namespace {

int SDLCALL unload_once(void* ticket, SDL_Event* event) {
    if (is_from_event_thread(*event)) {
        SDL_DelEventWatch(unload_once, ticket);
        SDL_GL_UnloadLibrary();
    }
    return 0;
}

} // namespace

std::shared_ptr<void> hold_sdl_egl() {
    if (SDL_GL_LoadLibrary(nullptr) != 0)
        return nullptr;
    // SDL_Quit would leave a held EGLDisplay initialised on a closed connection, for the next
    // SDL_Init to trip over. SDL's count has no lock, so other threads leave it to an event watch.
    static std::atomic<std::uintptr_t> last_ticket{0};
    return {reinterpret_cast<void*>(++last_ticket),
            [owner = std::this_thread::get_id()](void* ticket) {
                if (std::this_thread::get_id() == owner)
                    SDL_GL_UnloadLibrary();
                else
                    SDL_AddEventWatch(unload_once, ticket);
            }};
}

} // namespace glport::sdl
