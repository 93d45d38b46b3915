#pragma once

#include <SDL_events.h>

namespace sample {

/// Escape, a window's close button, or Ctrl+C in the terminal.
inline bool asks_to_quit(const SDL_Event& event) {
    return event.type == SDL_QUIT ||
           (event.type == SDL_KEYDOWN && event.key.keysym.sym == SDLK_ESCAPE) ||
           (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_CLOSE);
}

/// Handles the pending events, and returns false once the user has asked to quit.
inline bool keep_running() {
    for (SDL_Event event; SDL_PollEvent(&event);) {
        if (asks_to_quit(event))
            return false;
    }
    return true;
}

} // namespace sample
