#pragma once

#include <glport/geometry.hpp>

#include <cstdint>
#include <vector>

namespace sample {

struct Rgba {
    std::uint8_t red = 0, green = 0, blue = 0, alpha = 255;
};

/// Rows of pixels, from the top.
struct Picture {
    int width = 0;
    std::vector<Rgba> pixels;

    /// Adds rows at the bottom, and returns the first of their pixels.
    Rgba* grow(glport::Size size);

    /// Adds what the current context has drawn at the bottom. Call it before the swap.
    Picture& add_frame(glport::Size size);

    /// Writes a PNG file, or ends the sample.
    void save(const char* path) const;
};

/// The FILE of `sample [FILE]`, or `fallback`. Anything else prints the usage and ends the sample.
const char* picture_path(int argc, char** argv, const char* fallback = nullptr);

} // namespace sample
