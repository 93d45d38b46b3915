#include <support/native.hpp>
#include <support/native/calls.hpp>
#include <support/window.hpp>

#include <windows.h>

namespace test {
namespace {

class ForeignWgl : public ForeignContext {
public:
    ForeignWgl() {
        PIXELFORMATDESCRIPTOR wanted{sizeof wanted, 1,
                                     PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                     PFD_TYPE_RGBA, 32};
        checked(SetPixelFormat(dc_, ChoosePixelFormat(dc_, &wanted), &wanted), "SetPixelFormat");
        binding.context = checked(wglCreateContext(dc_), "wglCreateContext");
        binding.draw = binding.read = reinterpret_cast<std::uintptr_t>(dc_);
    }
    ~ForeignWgl() override {
        wglDeleteContext(static_cast<HGLRC>(binding.context));
        ReleaseDC(hwnd_, dc_);
    }

private:
    std::unique_ptr<Window> window_ = window_system().create_window({side, side});
    HWND hwnd_ = reinterpret_cast<HWND>(window_->native().handle);
    HDC dc_ = GetDC(hwnd_);
};

struct Wgl final : NativeApi {
    [[nodiscard]] NativeBinding current() const override {
        const auto dc = reinterpret_cast<std::uintptr_t>(wglGetCurrentDC());
        return {nullptr, wglGetCurrentContext(), dc, dc};
    }
    void bind(const NativeBinding& to) const override {
        checked(wglMakeCurrent(reinterpret_cast<HDC>(to.draw), static_cast<HGLRC>(to.context)),
                "wglMakeCurrent");
    }
    void release() const override {
        if (wglGetCurrentContext())
            bind({});
    }
    [[nodiscard]] std::unique_ptr<ForeignContext> create_foreign() const override {
        return std::make_unique<ForeignWgl>();
    }
};

} // namespace

const NativeApi& native_wgl() {
    static const Wgl api;
    return api;
}

} // namespace test
