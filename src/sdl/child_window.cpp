#include "child_window.hpp"

#ifdef _WIN32
#include <windows.h>
#endif

namespace glport::GLPORT_SDL {

#ifdef _WIN32
namespace {

class Child final : public ChildWindow {
public:
    Child(HWND parent, Size size) : parent_(parent) {
        // The procedure is the system's, so the class may outlive a plug-in that holds this code.
        WNDCLASSW type{CS_OWNDC, DefWindowProcW};
        type.hInstance = GetModuleHandleW(nullptr);
        type.lpszClassName = L"glport child";
        RegisterClassW(&type);
        // Input for a disabled window goes to its parent.
        constexpr DWORD style =
            WS_CHILD | WS_VISIBLE | WS_DISABLED | WS_CLIPSIBLINGS | WS_CLIPCHILDREN;
        child_ = CreateWindowExW(WS_EX_NOPARENTNOTIFY, type.lpszClassName, L"", style, 0, 0,
                                 size.width, size.height, parent, nullptr, type.hInstance, nullptr);
        if (child_)
            SetWindowPos(child_, HWND_TOP, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE);
    }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() override {
        if (exists())
            DestroyWindow(child_);
    }

    /// It ends with its parent.
    [[nodiscard]] bool exists() const { return child_ && GetParent(child_) == parent_; }
    [[nodiscard]] NativeWindow window() const override { return NativeWindow::hwnd(child_); }
    void resize(Size size) override { MoveWindow(child_, 0, 0, size.width, size.height, FALSE); }

private:
    HWND parent_;
    HWND child_ = nullptr;
};

} // namespace

std::unique_ptr<ChildWindow> ChildWindow::over(const NativeWindow& parent, Size size) {
    if (parent.kind != NativeWindow::Kind::hwnd)
        return nullptr;
    auto child = std::make_unique<Child>(reinterpret_cast<HWND>(parent.handle), size);
    return child->exists() ? std::move(child) : nullptr;
}
#else
std::unique_ptr<ChildWindow> ChildWindow::over(const NativeWindow& /*parent*/, Size /*size*/) {
    return nullptr;
}
#endif

} // namespace glport::GLPORT_SDL
