#include "base/last_error.hpp"
#include "base/text.hpp"
#include "user/sdl/video.hpp"
#include "user/state/window.hpp"

#include <SDL_messagebox.h>

#include <pthread.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>

namespace glport::win32 {
namespace {

constexpr int most_tries = 20;

using Buttons = std::vector<SDL_MessageBoxButtonData>;

Buttons buttons_for(UINT type) {
    constexpr SDL_MessageBoxButtonData cancel{SDL_MESSAGEBOX_BUTTON_ESCAPEKEY_DEFAULT, IDCANCEL,
                                              "Cancel"};
    constexpr SDL_MessageBoxButtonData retry{0, IDRETRY, "Retry"};
    constexpr SDL_MessageBoxButtonData yes{0, IDYES, "Yes"};
    constexpr SDL_MessageBoxButtonData no{0, IDNO, "No"};
    switch (type & MB_TYPEMASK) {
    case MB_OK: return {{SDL_MESSAGEBOX_BUTTON_ESCAPEKEY_DEFAULT, IDOK, "OK"}};
    case MB_OKCANCEL: return {{0, IDOK, "OK"}, cancel};
    case MB_ABORTRETRYIGNORE: return {{0, IDABORT, "Abort"}, retry, {0, IDIGNORE, "Ignore"}};
    case MB_YESNOCANCEL: return {yes, no, cancel};
    case MB_YESNO: return {yes, no};
    case MB_RETRYCANCEL: return {retry, cancel};
    case MB_CANCELTRYCONTINUE:
        return {cancel, {0, IDTRYAGAIN, "Try Again"}, {0, IDCONTINUE, "Continue"}};
    default: return {};
    }
}

Uint32 icon_for(UINT type) {
    switch (type & MB_ICONMASK) {
    case MB_ICONERROR: return SDL_MESSAGEBOX_ERROR;
    case MB_ICONWARNING: return SDL_MESSAGEBOX_WARNING;
    default: return SDL_MESSAGEBOX_INFORMATION;
    }
}

// Not 0 on a thread that shows a box.
thread_local pid_t box_owner = 0;

// SDL shows the box from a child process, which must not outlive the program.
void end_box_with_parent() {
    if (box_owner == 0)
        return;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != box_owner)
        _exit(EXIT_FAILURE);
}

// None if no box can be shown, and less than 1 if it was closed.
std::optional<int> show_box(const SDL_MessageBoxData& box) {
    [[maybe_unused]] static const int registered =
        pthread_atfork(nullptr, nullptr, end_box_with_parent);
    std::optional<int> answer;
    with_video([&] {
        box_owner = getpid();
        if (int button = -1; SDL_ShowMessageBox(&box, &button) == 0)
            answer = button;
        box_owner = 0;
    });
    return answer;
}

int ask(const std::string& text, const std::string& caption, UINT type) {
    Buttons buttons = buttons_for(type);
    if (buttons.empty())
        return fail<int>(ERROR_INVALID_MSGBOX_STYLE);
    const std::size_t wanted = (type & MB_DEFMASK) / MB_DEFBUTTON2;
    auto& usual = buttons[wanted < buttons.size() ? wanted : 0];
    usual.flags |= SDL_MESSAGEBOX_BUTTON_RETURNKEY_DEFAULT;

    const SDL_MessageBoxData box{icon_for(type) | SDL_MESSAGEBOX_BUTTONS_LEFT_TO_RIGHT,
                                 nullptr,
                                 caption.c_str(),
                                 text.c_str(),
                                 static_cast<int>(buttons.size()),
                                 buttons.data()};
    // Closing the box answers as Escape does. Windows lets no box be closed that has no such
    // answer, so it comes back. If that keeps happening, nobody is there, and the answer is the
    // refusal.
    for (int tries = 0; tries < most_tries; ++tries) {
        const auto answer = show_box(box);
        if (!answer) {
            std::fprintf(stderr, "%s: %s\n", caption.c_str(), text.c_str());
            return usual.buttonid;
        }
        if (*answer > 0)
            return *answer;
        for (const auto& button : buttons) {
            if (button.flags & SDL_MESSAGEBOX_BUTTON_ESCAPEKEY_DEFAULT)
                return button.buttonid;
        }
    }
    return (type & MB_TYPEMASK) == MB_YESNO ? IDNO : IDABORT;
}

template <class Char>
int message_box(HWND owner, const Char* text, const Char* caption, UINT type) {
    if (owner && !find_window(owner))
        return 0;
    return guarded(
        [&] { return ask(narrow(widen(text)), caption ? narrow(widen(caption)) : "Error", type); });
}

} // namespace
} // namespace glport::win32

int MessageBoxA(HWND owner, LPCSTR text, LPCSTR caption, UINT type) {
    return glport::win32::message_box(owner, text, caption, type);
}

int MessageBoxW(HWND owner, LPCWSTR text, LPCWSTR caption, UINT type) {
    return glport::win32::message_box(owner, text, caption, type);
}

int MessageBoxExA(HWND owner, LPCSTR text, LPCSTR caption, UINT type, WORD /*language*/) {
    return MessageBoxA(owner, text, caption, type);
}

int MessageBoxExW(HWND owner, LPCWSTR text, LPCWSTR caption, UINT type, WORD /*language*/) {
    return MessageBoxW(owner, text, caption, type);
}
