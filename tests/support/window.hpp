#pragma once

#include <support/image.hpp>

#include <glport/device.hpp>

#include <memory>

namespace test {

/// The longest side of a test window.
inline constexpr int max_window_side = 96;

/// A visible native window that the test owns and that nothing covers. Any thread may use it.
/// Dropping it before its surface is how a window gets destroyed by someone else.
class Window {
public:
    Window();
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    virtual ~Window();

    [[nodiscard]] virtual glport::NativeWindow native() const = 0;
    /// The window system's half of a resize. Surface::resize is the other.
    virtual void resize(glport::Size size) = 0;
    /// What is on the screen now, read without GL.
    [[nodiscard]] virtual Image capture() const = 0;
    /// Call once the window has a surface, before the first frame.
    virtual void attach(const glport::WindowLink&) {}
    /// Hides the window, so that it loses its pixels, or shows it again.
    virtual void set_visible(bool visible) = 0;

    /// Where on the screen this window goes.
    [[nodiscard]] int left() const;
    [[nodiscard]] int top() const;

private:
    int tile_;
};

/// The application's side of a window system. The base class is the headless one.
class WindowSystem {
public:
    virtual ~WindowSystem() = default;

    [[nodiscard]] virtual void* native_display() const { return nullptr; }
    virtual std::unique_ptr<Window> create_window(glport::Size) {
        throw std::runtime_error("This target has no windows.");
    }
    /// One that can be transparent with this format. Its capture() reads the composited screen.
    virtual std::unique_ptr<Window> create_window_over(const Window& /*behind*/, glport::Size,
                                                       const glport::PixelFormat&) {
        throw std::runtime_error("The tests cannot read this target's composited screen.");
    }
    /// False on a Wayland desktop that lets no client take a screenshot.
    virtual bool can_capture() { return true; }
    /// Runs `work`, and finds that the application's error handling neither saw nor suffered it.
    virtual Finding undisturbed_by(const std::function<void()>& work) {
        work();
        return {};
    }
};

/// That of the target.
WindowSystem& window_system();

WindowSystem* connect_win32();
WindowSystem* connect_x11();
WindowSystem* connect_wayland();

} // namespace test
