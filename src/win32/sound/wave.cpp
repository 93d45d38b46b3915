#include "sound/wave.hpp"

#include "base/last_error.hpp"
#include "base/path.hpp"

#include <SDL_endian.h>

#include <string_view>

namespace glport::win32 {
namespace {

constexpr std::uint64_t largest_wave = 64 << 20;
constexpr int lowest_rate = 1000;
constexpr int highest_rate = 384'000;
constexpr int most_channels = 8;
constexpr std::size_t chunk_header_size = 8;

std::uint64_t chunk_size(const char* chunk) {
    Uint32 size = 0;
    CopyMemory(&size, chunk + 4, sizeof size);
    return SDL_SwapLE32(size);
}

// SDL would take memory for the size that a chunk claims, and play what there is.
bool has_whole_chunks(std::string_view chunks) {
    bool has_format = false;
    bool has_data = false;
    while (!has_format || !has_data) {
        if (chunks.size() < chunk_header_size)
            return false;
        const std::uint64_t size = chunk_header_size + chunk_size(chunks.data());
        if (size > chunks.size())
            return false;
        has_format |= chunks.starts_with("fmt ");
        has_data |= chunks.starts_with("data");
        chunks.remove_prefix(std::min(static_cast<std::size_t>(size + size % 2), chunks.size()));
    }
    return true;
}

Wave decode_wave(std::string_view file) {
    if (file.size() < 12 || !file.starts_with("RIFF") || file.substr(8, 4) != "WAVE")
        return fail<Wave>(ERROR_BAD_FORMAT);
    if (!has_whole_chunks(file.substr(12)))
        return fail<Wave>(ERROR_INVALID_DATA);
    Wave wave;
    Uint8* samples = nullptr;
    if (!SDL_LoadWAV_RW(SDL_RWFromConstMem(file.data(), static_cast<int>(file.size())), SDL_TRUE,
                        &wave.format, &samples, &wave.size))
        return fail<Wave>(ERROR_INVALID_DATA);
    wave.samples.reset(samples);
    if (wave.size == 0 || wave.format.freq < lowest_rate || wave.format.freq > highest_rate ||
        wave.format.channels == 0 || wave.format.channels > most_channels)
        return fail<Wave>(ERROR_INVALID_DATA);
    return wave;
}

} // namespace

Wave load_wave_file(const std::string& path) {
    InputFile file = open_input_file(path);
    if (!file.stream && GetLastError() == ERROR_FILE_NOT_FOUND)
        file = open_input_file(path + ".wav");
    if (!file.stream)
        return {};
    if (file.size > largest_wave)
        return fail<Wave>(ERROR_FILE_TOO_LARGE);
    std::string bytes(static_cast<std::size_t>(file.size), '\0');
    bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file.stream.get()));
    return decode_wave(bytes);
}

Wave load_wave_image(const void* image) {
    const auto* bytes = static_cast<const char*>(image);
    if (strncmp(bytes, "RIFF", 4) != 0)
        return fail<Wave>(ERROR_BAD_FORMAT);
    const std::uint64_t size = chunk_header_size + chunk_size(bytes);
    if (size > largest_wave)
        return fail<Wave>(ERROR_FILE_TOO_LARGE);
    return decode_wave({bytes, static_cast<std::size_t>(size)});
}

} // namespace glport::win32
