#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "user/sdl/host.hpp"
#include "user/sdl/video.hpp"
#include "user/state/window.hpp"

#include <wingdi.h>

#include <SDL_clipboard.h>

#include <cstring>
#include <utility>

namespace glport::win32 {
namespace {

constexpr UINT text_formats[] = {CF_UNICODETEXT, CF_TEXT, CF_OEMTEXT};

bool is_text(UINT format) {
    return std::find(std::begin(text_formats), std::end(text_formats), format) !=
           std::end(text_formats);
}

// The program's memory may lack the terminator.
template <class Char>
std::wstring text_in(HGLOBAL memory) {
    const auto* const start = static_cast<const Char*>(GlobalLock(memory));
    if (!start)
        return {};
    const std::basic_string<Char> text(
        start, std::find(start, start + GlobalSize(memory) / sizeof(Char), 0));
    GlobalUnlock(memory);
    return widen(text.c_str());
}

template <class Char>
HGLOBAL memory_with(const std::basic_string<Char>& text) {
    const std::size_t bytes = (text.size() + 1) * sizeof(Char);
    HGLOBAL memory = GlobalAlloc(GMEM_MOVEABLE, bytes);
    if (void* target = memory ? GlobalLock(memory) : nullptr) {
        std::memcpy(target, text.c_str(), bytes);
        GlobalUnlock(memory);
    }
    return memory;
}

// Lines end in CR LF for the program, and in LF for the desktop.
std::string with_line_ends(std::string_view text, std::string_view line_end) {
    std::string result;
    for (std::size_t index = 0; index < text.size(); ++index) {
        if (text[index] == '\n')
            result += line_end;
        else if (text.substr(index, 2) != "\r\n")
            result += text[index];
    }
    return result;
}

// Its lock is held across calls to the window system, but not across those to the program.
struct Clipboard {
    struct Entry {
        UINT format;
        HANDLE data; ///< Null until it is asked for.
        bool converted = false;
    };

    std::mutex mutex;
    DWORD open_thread = 0;
    HWND open_window = nullptr;
    HWND owner = nullptr;
    std::vector<Entry> entries;
    DWORD sequence = 1;
    bool changed = false;
    /// What the desktop's clipboard held when it was last read or written.
    std::string desktop_text;

    [[nodiscard]] bool is_open_here() const {
        return open_thread == GetCurrentThreadId() || fail<bool>(ERROR_CLIPBOARD_NOT_OPEN);
    }

    Entry* find(UINT format) {
        const auto found = std::find_if(entries.begin(), entries.end(),
                                        [&](const Entry& entry) { return entry.format == format; });
        return found != entries.end() ? &*found : nullptr;
    }

    static void release(const Entry& entry) {
        if (entry.data && entry.format == CF_BITMAP)
            DeleteObject(entry.data);
        else if (entry.data && (entry.format < CF_PRIVATEFIRST || entry.format > CF_PRIVATELAST))
            GlobalFree(entry.data);
    }

    void clear() {
        std::for_each(entries.begin(), entries.end(), release);
        entries.clear();
        ++sequence;
    }

    // Any form of text stands for the others.
    void offer_conversions() {
        if (std::none_of(entries.begin(), entries.end(),
                         [](const Entry& entry) { return is_text(entry.format); }))
            return;
        for (const UINT format : text_formats) {
            if (!find(format))
                entries.push_back({format, nullptr, true});
        }
    }

    Entry* original_text() {
        for (const UINT format : text_formats) {
            if (Entry* entry = find(format); entry && !entry->converted)
                return entry;
        }
        return nullptr;
    }

    // Takes over what another program has copied since. An open clipboard does not change.
    void read_desktop() {
        if (open_thread != 0)
            return;
        std::string text = desktop_text;
        with_video([&] {
            any_window_or_hidden_one();
            const std::unique_ptr<char, void (*)(void*)> read(SDL_GetClipboardText(), SDL_free);
            text = read ? read.get() : "";
        });
        if (std::exchange(desktop_text, text) == text)
            return;
        clear();
        owner = nullptr;
        if (!text.empty())
            entries.push_back({CF_TEXT, memory_with(with_line_ends(text, "\r\n"))});
        offer_conversions();
    }

    void write_desktop(const std::wstring& wide) {
        const std::string text = with_line_ends(narrow(wide), "\n");
        with_video([&] {
            any_window_or_hidden_one();
            if (SDL_SetClipboardText(text.c_str()) == 0)
                desktop_text = text;
        });
    }

    // The owner is asked for data that it has only promised.
    HANDLE data_of(std::unique_lock<std::mutex>& lock, UINT format) {
        const Entry* entry = find(format);
        if (entry && !entry->data && entry->converted) {
            const std::wstring text = read_text(lock);
            if (Entry* target = find(format))
                target->data =
                    format == CF_UNICODETEXT ? memory_with(text) : memory_with(narrow(text));
        } else if (HWND renderer = owner; entry && !entry->data && renderer) {
            lock.unlock();
            SendMessageW(renderer, WM_RENDERFORMAT, format, 0);
            lock.lock();
        }
        entry = find(format);
        return entry ? entry->data : nullptr;
    }

    std::wstring read_text(std::unique_lock<std::mutex>& lock) {
        const UINT format = original_text() ? original_text()->format : 0;
        HANDLE data = data_of(lock, format);
        return !data                      ? L""
               : format == CF_UNICODETEXT ? text_in<wchar_t>(data)
                                          : text_in<char>(data);
    }
};

template <class Action>
auto with_clipboard(Action action) {
    auto& clipboard = immortal<Clipboard>();
    std::unique_lock lock(clipboard.mutex);
    return action(clipboard, lock);
}

template <class Query>
auto read_clipboard(Query query) {
    return guarded([&] {
        return with_clipboard([&](Clipboard& clipboard, auto& /*lock*/) {
            clipboard.read_desktop();
            return query(clipboard);
        });
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

BOOL OpenClipboard(HWND window) {
    if (window && !find_window(window))
        return FALSE;
    return read_clipboard([&](Clipboard& clipboard) {
        if (clipboard.open_thread != 0 &&
            (clipboard.open_thread != GetCurrentThreadId() || clipboard.open_window != window))
            return fail(ERROR_ACCESS_DENIED);
        clipboard.open_thread = GetCurrentThreadId();
        clipboard.open_window = window;
        return TRUE;
    });
}

BOOL CloseClipboard() {
    return with_clipboard([](Clipboard& clipboard, auto& lock) {
        if (!clipboard.is_open_here())
            return FALSE;
        if (clipboard.changed) {
            clipboard.offer_conversions();
            clipboard.write_desktop(clipboard.read_text(lock));
        }
        clipboard.changed = false;
        clipboard.open_thread = 0;
        clipboard.open_window = nullptr;
        return TRUE;
    });
}

BOOL EmptyClipboard() {
    return with_clipboard([](Clipboard& clipboard, auto& lock) {
        if (!clipboard.is_open_here())
            return FALSE;
        HWND former = clipboard.owner;
        lock.unlock();
        if (find_handle<Window>(former))
            SendNotifyMessageW(former, WM_DESTROYCLIPBOARD, 0, 0);
        lock.lock();
        clipboard.clear();
        clipboard.owner = clipboard.open_window;
        clipboard.changed = true;
        return TRUE;
    });
}

HANDLE SetClipboardData(UINT format, HANDLE data) {
    return guarded([&] {
        return with_clipboard([&](Clipboard& clipboard, auto& /*lock*/) -> HANDLE {
            Clipboard::Entry* entry = clipboard.find(format);
            // An owner that renders what it promised does not open the clipboard.
            const bool renders =
                entry && !entry->data && !entry->converted && clipboard.open_thread != 0;
            if (format == 0 || (!renders && !clipboard.is_open_here()))
                return fail<HANDLE>(ERROR_CLIPBOARD_NOT_OPEN);
            if (!entry)
                clipboard.entries.push_back({format, data});
            else if (const auto former = std::exchange(*entry, {format, data}); former.data != data)
                Clipboard::release(former);
            for (auto& each : clipboard.entries) {
                if (each.converted && is_text(format) && !renders)
                    Clipboard::release(std::exchange(each, {each.format, nullptr, true}));
            }
            clipboard.changed |= !renders;
            clipboard.sequence += renders ? 0 : 1;
            return data;
        });
    });
}

HANDLE GetClipboardData(UINT format) {
    return with_clipboard([&](Clipboard& clipboard, auto& lock) {
        return clipboard.is_open_here() ? clipboard.data_of(lock, format) : nullptr;
    });
}

BOOL IsClipboardFormatAvailable(UINT format) {
    return read_clipboard([&](Clipboard& clipboard) { return clipboard.find(format) != nullptr; });
}

int CountClipboardFormats() {
    return read_clipboard(
        [](const Clipboard& clipboard) { return static_cast<int>(clipboard.entries.size()); });
}

UINT EnumClipboardFormats(UINT former) {
    return with_clipboard([&](Clipboard& clipboard, auto& /*lock*/) -> UINT {
        if (!clipboard.is_open_here())
            return 0;
        UINT previous = 0;
        for (const auto& entry : clipboard.entries) {
            if (std::exchange(previous, entry.format) == former)
                return entry.format;
        }
        return fail<UINT>(ERROR_SUCCESS);
    });
}

int GetPriorityClipboardFormat(UINT* formats, int count) {
    return read_clipboard([&](Clipboard& clipboard) {
        for (int index = 0; formats && index < count; ++index) {
            if (clipboard.find(formats[index]))
                return static_cast<int>(formats[index]);
        }
        return clipboard.entries.empty() ? 0 : -1;
    });
}

HWND GetClipboardOwner() {
    return read_clipboard([](const Clipboard& clipboard) {
        return find_handle<Window>(clipboard.owner) ? clipboard.owner : nullptr;
    });
}

HWND GetOpenClipboardWindow() {
    return with_clipboard(
        [](const Clipboard& clipboard, auto& /*lock*/) { return clipboard.open_window; });
}

DWORD GetClipboardSequenceNumber() {
    return read_clipboard([](const Clipboard& clipboard) { return clipboard.sequence; });
}
