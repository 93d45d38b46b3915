#pragma once

// Device contexts that glport holds for itself.

#include "wgl/owner_thread.hpp"

#include <optional>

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

/// A DC that outlives the call that got it, and so belongs to the owner thread.
class KeptDc {
public:
    KeptDc() = default;
    KeptDc(const KeptDc&) = delete;
    KeptDc& operator=(const KeptDc&) = delete;
    ~KeptDc() {
        if (dc_)
            on_owner_thread([this] { dc_.reset(); });
    }

    /// `how` opens the ScopedDc that it is given.
    template <class How>
    Result<void> open(How how) noexcept {
        return make_on_owner_thread([&] { return how(dc_.emplace()); });
    }

    [[nodiscard]] HDC get() const noexcept { return dc_->get(); }

private:
    std::optional<ScopedDc> dc_;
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
