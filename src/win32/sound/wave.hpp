#pragma once

#include <SDL_audio.h>

#include <memory>
#include <string>

namespace glport::win32 {

struct Wave {
    SDL_AudioSpec format{};
    std::unique_ptr<Uint8, void (*)(Uint8*)> samples{nullptr, SDL_FreeWAV};
    Uint32 size = 0;
};

// On failure these give no samples, and set the last error.

Wave load_wave_file(const std::string& path);
/// The size comes from the image's own header.
Wave load_wave_image(const void* image);

} // namespace glport::win32
