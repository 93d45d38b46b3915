#pragma once

// Device contexts that glport holds for itself.

#include "wgl/api.hpp"

namespace glport::detail::wgl {

/// A DC belongs to the thread that got it, so a device keeps none, and each call gets its own.
class ScopedDc {
public:
    ScopedDc() = default;
    ScopedDc(const ScopedDc&) = delete;
    ScopedDc& operator=(const ScopedDc&) = delete;
    ~ScopedDc();

    /// The DC of a window, or of the screen for null.
    Result<void> open(HWND window);
    /// Of a new window that is never shown. It ends with this thread.
    Result<void> open_hidden_window();
    /// Of a new one-pixel bitmap.
    Result<void> open_bitmap(int bits_per_pixel);

    [[nodiscard]] HDC get() const noexcept { return dc_; }

private:
    HDC dc_ = nullptr;
    HWND window_ = nullptr;
    bool owns_window_ = false;
    HBITMAP bitmap_ = nullptr;
};

/// Gives a DC the format, unless it has it. Windows allows that only once for a window.
Result<void> set_format(HDC dc, int index);

/// Whether this DC draws to a bitmap or printer. Those have formats of their own.
bool is_off_screen(HDC dc) noexcept;
/// For such a DC.
Size size_of(HDC dc) noexcept;
int bits_per_pixel(HDC dc) noexcept;
/// W3.
Result<void> refuse_monochrome(HDC dc) noexcept;

} // namespace glport::detail::wgl
