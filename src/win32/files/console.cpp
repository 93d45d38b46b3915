#include "base/immortal.hpp"
#include "files/file.hpp"

#include <wincon.h>
#include <winnls.h>

#include <algorithm>
#include <array>
#include <atomic>

namespace glport::win32 {
namespace {

// The streams are always there. Attachment only keeps the order of calls that Windows demands.
std::atomic<bool> console_attached{false};
std::atomic<UINT> console_code_page{CP_UTF8};

HANDLE add_standard_file(int descriptor) {
    const bool input = descriptor == STDIN_FILENO;
    return add_object(std::make_shared<File>(descriptor, input, !input, true));
}

struct StandardHandles {
    std::array<HANDLE, 3> handles{add_standard_file(STDIN_FILENO), add_standard_file(STDOUT_FILENO),
                                  add_standard_file(STDERR_FILENO)};
};

BOOL write_console_text(HANDLE console, const std::string& text) {
    // Microsoft's stdout has no buffer on a console, so programs mix the two freely.
    std::fflush(stdout);
    return WriteFile(console, text.data(), static_cast<DWORD>(text.size()), nullptr, nullptr);
}

template <class Char>
BOOL set_console_title(const Char* title) {
    return guarded([&] {
        std::string text = to_utf8(title);
        std::erase_if(text, [](unsigned char character) { return character < ' '; });
        return !isatty(STDOUT_FILENO) ||
               write_console_text(GetStdHandle(STD_OUTPUT_HANDLE), "\33]2;" + text + '\a');
    });
}

/// A terminal counts red, green and blue from the other end.
int terminal_colour(unsigned bits) {
    return static_cast<int>((bits & 1) << 2 | (bits & 2) | (bits & 4) >> 2) + (bits & 8 ? 60 : 0);
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

BOOL AllocConsole() {
    return console_attached.exchange(true) ? fail(ERROR_ACCESS_DENIED) : TRUE;
}

BOOL AttachConsole(DWORD process_id) {
    const bool parent =
        process_id == ATTACH_PARENT_PROCESS || process_id == static_cast<DWORD>(getppid());
    return parent ? AllocConsole() : fail(ERROR_INVALID_PARAMETER);
}

BOOL FreeConsole() {
    console_attached = false;
    return TRUE;
}

HWND GetConsoleWindow() {
    return nullptr;
}

HANDLE GetStdHandle(DWORD which) {
    if (which > STD_INPUT_HANDLE || which < STD_ERROR_HANDLE)
        return fail(ERROR_INVALID_HANDLE, INVALID_HANDLE_VALUE);
    return guarded([&] { return immortal<StandardHandles>().handles[STD_INPUT_HANDLE - which]; },
                   INVALID_HANDLE_VALUE);
}

BOOL WriteConsoleW(HANDLE console, const void* text, DWORD length, LPDWORD done,
                   LPVOID /*reserved*/) {
    const BOOL written = with_file(console, [&](const File& file) {
        if (!file.standard || (!text && length > 0))
            return fail(file.standard ? ERROR_NOACCESS : ERROR_INVALID_HANDLE);
        return write_console_text(console, narrow({static_cast<const wchar_t*>(text), length}));
    });
    if (done)
        *done = written ? length : 0;
    return written;
}

BOOL WriteConsoleA(HANDLE console, const void* text, DWORD length, LPDWORD done, LPVOID reserved) {
    const BOOL written = guarded([&] {
        std::wstring wide(length, L'\0');
        const auto size = static_cast<int>(length);
        const int count = MultiByteToWideChar(console_code_page, 0, static_cast<LPCCH>(text), size,
                                              wide.data(), size);
        return (count > 0 || length == 0) &&
               WriteConsoleW(console, wide.data(), static_cast<DWORD>(count), nullptr, reserved);
    });
    if (done)
        *done = written ? length : 0;
    return written;
}

BOOL SetConsoleTitleA(LPCSTR title) {
    return set_console_title(title);
}

BOOL SetConsoleTitleW(LPCWSTR title) {
    return set_console_title(title);
}

BOOL SetConsoleTextAttribute(HANDLE console, WORD colours) {
    return with_file(console, [&](const File& file) {
        if (!isatty(file.descriptor))
            return fail(ERROR_INVALID_HANDLE);
        // Grey on black is the console's default, and so stands for the terminal's.
        const unsigned text = colours & 0xfU;
        const unsigned background = colours >> 4 & 0xfU;
        return write_console_text(
            console, "\33[" + std::to_string(text == 7 ? 39 : 30 + terminal_colour(text)) + ';' +
                         std::to_string(background == 0 ? 49 : 40 + terminal_colour(background)) +
                         'm');
    });
}

UINT GetConsoleOutputCP() {
    return console_code_page;
}

BOOL SetConsoleOutputCP(UINT code_page) {
    if (!IsValidCodePage(code_page))
        return fail(ERROR_INVALID_PARAMETER);
    console_code_page = code_page;
    return TRUE;
}
