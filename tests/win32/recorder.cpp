#include "recorder.hpp"

namespace {

const char* name_of(UINT message) {
#define NAMED(name)                                                                                \
    { WM_##name, #name }
    static const std::map<UINT, const char*> names{NAMED(GETMINMAXINFO),
                                                   NAMED(NCCREATE),
                                                   NAMED(NCCALCSIZE),
                                                   NAMED(CREATE),
                                                   NAMED(SHOWWINDOW),
                                                   NAMED(WINDOWPOSCHANGING),
                                                   NAMED(WINDOWPOSCHANGED),
                                                   NAMED(SIZE),
                                                   NAMED(MOVE),
                                                   NAMED(ACTIVATEAPP),
                                                   NAMED(NCACTIVATE),
                                                   NAMED(ACTIVATE),
                                                   NAMED(SETFOCUS),
                                                   NAMED(KILLFOCUS),
                                                   NAMED(ERASEBKGND),
                                                   NAMED(PAINT),
                                                   NAMED(SETTEXT),
                                                   NAMED(STYLECHANGING),
                                                   NAMED(STYLECHANGED),
                                                   NAMED(SYSCOMMAND),
                                                   NAMED(CAPTURECHANGED),
                                                   NAMED(CLOSE),
                                                   NAMED(DESTROY),
                                                   NAMED(NCDESTROY),
                                                   NAMED(PARENTNOTIFY),
                                                   NAMED(ENABLE),
                                                   NAMED(USER)};
    const auto found = names.find(message);
    return found == names.end() ? nullptr : found->second;
}

// WM_GETMINMAXINFO comes before the message that carries CreateWindow's parameter.
thread_local Recorder* being_created = nullptr;

} // namespace

HWND Recorder::create(DWORD style, HWND owner) {
    static const ATOM atom = [] {
        WNDCLASSA description{CS_HREDRAW | CS_VREDRAW, procedure};
        description.hInstance = GetModuleHandleA(nullptr);
        description.lpszClassName = "recorder";
        return RegisterClassA(&description);
    }();
    being_created = this;
    return CreateWindowA(MAKEINTATOM(atom), "title", style, 50, 60, 200, 100, owner, nullptr,
                         GetModuleHandleA(nullptr), this);
}

std::pair<WPARAM, LPARAM> Recorder::await(UINT message) {
    // The limit only ends a test that has already failed.
    const ULONGLONG limit = GetTickCount64() + 60'000;
    for (pump(); !last.contains(message) && GetTickCount64() < limit; pump())
        MsgWaitForMultipleObjects(0, nullptr, FALSE, 100, QS_ALLINPUT);
    REQUIRE_MESSAGE(last.contains(message), message);
    return last.extract(message).mapped();
}

LRESULT Recorder::procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    if (being_created) {
        being_created->window = window;
        SetWindowLongPtrA(window, GWLP_USERDATA,
                          reinterpret_cast<LONG_PTR>(std::exchange(being_created, nullptr)));
    }
    auto& self = *reinterpret_cast<Recorder*>(GetWindowLongPtrA(window, GWLP_USERDATA));
    if (const char* name = name_of(message))
        self.names_ += (self.names_.empty() ? "" : " ") + std::string(name);
    self.last[message] = {wparam, lparam};
    const auto handler = self.on.find(message);
    return handler != self.on.end() ? handler->second(wparam, lparam)
                                    : DefWindowProcA(window, message, wparam, lparam);
}
