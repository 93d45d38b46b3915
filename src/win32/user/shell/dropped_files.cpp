#include "base/last_error.hpp"
#include "user/sdl/drops.hpp"

#include <shellapi.h>

#include <cstring>

namespace glport::win32 {
namespace {

struct Drop {
    DropFiles header;
    std::vector<std::wstring> names;
};

template <class Char>
std::vector<std::wstring> names_in(std::string_view bytes) {
    std::basic_string<Char> list(bytes.size() / sizeof(Char) + 1, 0);
    bytes.copy(reinterpret_cast<char*>(list.data()), (list.size() - 1) * sizeof(Char));
    std::vector<std::wstring> names;
    for (const Char* next = list.c_str(); *next; next += std::char_traits<Char>::length(next) + 1)
        names.push_back(widen(next));
    return names;
}

// A program may have made the memory itself.
std::optional<Drop> read_drop(HDROP handle) {
    const auto* const memory = static_cast<const char*>(GlobalLock(handle));
    if (!memory)
        return fail<std::optional<Drop>>(ERROR_INVALID_HANDLE);
    const std::string bytes(memory, GlobalSize(handle));
    GlobalUnlock(handle);
    Drop drop;
    bytes.copy(reinterpret_cast<char*>(&drop.header), sizeof drop.header);
    if (bytes.size() < sizeof drop.header || drop.header.offset > bytes.size())
        return fail<std::optional<Drop>>(ERROR_INVALID_DATA);
    const auto list = std::string_view(bytes).substr(drop.header.offset);
    drop.names = drop.header.wide ? names_in<wchar_t>(list) : names_in<char>(list);
    return drop;
}

template <class Char>
UINT query_file(HDROP handle, UINT index, Char* target, UINT capacity) {
    return guarded([&]() -> UINT {
        const auto drop = read_drop(handle);
        if (!drop || index >= drop->names.size())
            return drop && index == MAXDWORD ? static_cast<UINT>(drop->names.size()) : 0;
        const std::wstring& name = drop->names[index];
        if (!target || capacity == 0)
            return static_cast<UINT>(sizeof(Char) == 1 ? narrow(name).size() : name.size());
        return static_cast<UINT>(
            copy_text(name, target, static_cast<int>(std::min<UINT>(capacity, MAXLONG))));
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

void DragAcceptFiles(HWND window, BOOL accept) {
    const LONG style = GetWindowLongW(window, GWL_EXSTYLE);
    SetWindowLongW(window, GWL_EXSTYLE,
                   accept ? style | WS_EX_ACCEPTFILES : style & ~WS_EX_ACCEPTFILES);
}

UINT DragQueryFileA(HDROP drop, UINT index, LPSTR name, UINT capacity) {
    return query_file(drop, index, name, capacity);
}

UINT DragQueryFileW(HDROP drop, UINT index, LPWSTR name, UINT capacity) {
    return query_file(drop, index, name, capacity);
}

BOOL DragQueryPoint(HDROP handle, POINT* point) {
    const auto drop = guarded([&] { return read_drop(handle); });
    if (!drop || !point)
        return FALSE;
    *point = drop->header.place;
    return !drop->header.outside_client;
}

void DragFinish(HDROP drop) {
    GlobalFree(drop);
}
