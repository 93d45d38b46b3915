#pragma once

#include <support/bitmap_memory.hpp>
#include <support/window.hpp>

#include <glport/device.hpp>

namespace test {

enum class Kind { window, offscreen, bitmap };

/// Odd and not square, so that a wrong stride or swapped sides show.
inline constexpr glport::Size default_size{37, 22};

/// A surface of any kind, with the window or memory under it. Keep it until its last release.
class Canvas {
public:
    Canvas(const glport::Device& device, const glport::PixelFormat& format, Kind kind,
           glport::Size first_size = default_size, const BitmapShape& shape = {});

    /// What its user gets after a swap: the window on the screen, the bitmap's memory, or the
    /// offscreen buffer. Read the last on the thread that is bound to it, if there is one.
    [[nodiscard]] Image picture() const;
    /// Waits only for a window, whose frames travel. On a desktop that cannot be captured it holds
    /// for any window; see WindowSystem::can_capture.
    Finding shows(const Image& expected) const;
    Finding shows(Color color) const { return shows(Image::filled(size, color)); }

    /// Paints with the current context, swaps, and finds the colour shown.
    Finding presents(Color color) const;

    /// Of the window, if there is one, and then of the surface.
    glport::Result<void> resize(glport::Size new_size);

    glport::Size size;
    std::unique_ptr<Window> window;
    std::unique_ptr<BitmapMemory> memory;
    glport::Surface surface;

private:
    const glport::Device* device_;
    Kind kind_;
};

} // namespace test
