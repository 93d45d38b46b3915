#pragma once

#include "user/state/host.hpp"

#include <cstdint>

struct SDL_Window;

namespace glport::win32 {

/// An SDL window that follows an Appearance. Only on SDL's thread.
class TopLevel {
public:
    /// Hidden. `visual` is an X11 VisualID, or 0 for any. Check get() for success.
    TopLevel(const Appearance& look, std::uintptr_t visual);
    TopLevel(const TopLevel&) = delete;
    TopLevel& operator=(const TopLevel&) = delete;
    ~TopLevel();

    /// For the next surface. A transparent one needs a window whose visual has alpha.
    void set_transparent(bool transparent);

    /// Also null once a program that uses SDL itself has ended it.
    [[nodiscard]] SDL_Window* get() const;
    [[nodiscard]] std::uint32_t id() const { return id_; }

    /// Whether SDL may still be asked to change it. Costs a round trip on X11.
    [[nodiscard]] bool is_usable() const;

    /// Returns the changes that it made, as opposed to left to the window system.
    OwnChanges apply(const Appearance& look, OwnChanges changes);

    void retitle(const std::string& title);
    [[nodiscard]] bool is_shown() const { return shown_; }

    /// What is different since the last call, apart from what apply() did.
    WindowEvents take_changes();

private:
    struct Seen {
        int x = 0;
        int y = 0;
        Size size;
        ShowState state = ShowState::normal;
        bool focused = false;
    };

    [[nodiscard]] Seen see() const;
    void apply_frame(const Appearance& look);
    void apply_geometry(const Appearance& look, OwnChanges changes);
    void apply_decoration(const Appearance& look);
    void place(POINT wanted);
    bool place_if_frame_is_known();
    bool enter(ShowState state);

    SDL_Window* window_ = nullptr;
    std::uint32_t id_ = 0;
    bool shown_ = false;
    bool minimized_by_program_ = false;
    bool framed_ = false;
    std::optional<POINT> awaiting_frame_;
    IconRef icon_;
    BYTE opacity_ = MAXBYTE;
    bool dark_frame_ = false;
    Seen seen_;
    Size least_size_{1, 1};
    Size greatest_size_{max_surface_side, max_surface_side};
};

} // namespace glport::win32
