#include "user/window/classes.hpp"
#include "user/window/longs.hpp"

namespace glport::win32 {
namespace {

// Needs the system lock.
template <class Value>
Value exchange_class_long(WindowClass& known, int index, std::optional<Value> value, bool wide) {
    if (index >= 0)
        return exchange_extra(known.extra_bytes, index, value);
    const auto fixed = [&](auto field) {
        return value ? fail<Value>(ERROR_INVALID_PARAMETER) : static_cast<Value>(field);
    };
    switch (index) {
    case GCL_STYLE: return exchange_field(known.style, value);
    case GCLP_WNDPROC: return exchange_procedure(known, value, wide);
    case GCLP_HMODULE: return exchange_handle(known.instance, value);
    case GCLP_HCURSOR: return exchange_handle(known.cursor, value);
    case GCLP_HICON: return exchange_handle(known.icon, value);
    case GCLP_HICONSM: return exchange_handle(known.small_icon, value);
    case GCLP_HBRBACKGROUND: return exchange_handle(known.background, value);
    case GCL_CBWNDEXTRA: return fixed(known.window_bytes);
    case GCL_CBCLSEXTRA: return fixed(known.extra_bytes.size());
    case GCW_ATOM: return fixed(known.atom);
    default: return fail<Value>(ERROR_INVALID_INDEX);
    }
}

template <class Value>
Value class_long(HWND handle, int index, std::optional<Value> value = {}, bool wide = false) {
    const auto window = find_window(handle);
    if (!window)
        return 0;
    auto lock = lock_system();
    const Value former = exchange_class_long(*window->window_class, index, value, wide);
    lock.unlock();
    if (value && (index == GCLP_HICON || index == GCLP_HICONSM))
        window->host->update({});
    return former;
}

template <class Description, class Char>
BOOL describe_class(HINSTANCE instance, const Char* name, Description* target) {
    if (!target)
        return fail(ERROR_NOACCESS);
    return guarded([&]() -> BOOL {
        std::shared_ptr<WindowClass> known;
        if constexpr (sizeof(Char) == 1)
            known = find_class(WideName(name).get(), instance);
        else
            known = find_class(name, instance);
        if (!known)
            return fail(ERROR_CLASS_DOES_NOT_EXIST);
        const auto lock = lock_system();
        target->style = known->style;
        target->lpfnWndProc = known->procedure;
        target->cbClsExtra = static_cast<int>(known->extra_bytes.size());
        target->cbWndExtra = known->window_bytes;
        target->hInstance = instance;
        target->hIcon = known->icon;
        target->hCursor = known->cursor;
        target->hbrBackground = known->background;
        target->lpszMenuName = nullptr;
        target->lpszClassName = name;
        if constexpr (requires { target->hIconSm; })
            target->hIconSm = known->small_icon;
        return known->atom;
    });
}

template <class Char>
int class_name(HWND handle, Char* name, int capacity) {
    const auto window = find_window(handle);
    return window ? guarded([&] { return copy_text(window->window_class->name, name, capacity); })
                  : 0;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

WORD GetClassWord(HWND window, int index) {
    return class_long<WORD>(window, index);
}

DWORD GetClassLongA(HWND window, int index) {
    return class_long<DWORD>(window, index);
}

DWORD SetClassLongA(HWND window, int index, LONG value) {
    return class_long<DWORD>(window, index, static_cast<DWORD>(value), false);
}

ULONG_PTR GetClassLongPtrA(HWND window, int index) {
    return class_long<ULONG_PTR>(window, index);
}

ULONG_PTR SetClassLongPtrA(HWND window, int index, LONG_PTR value) {
    return class_long<ULONG_PTR>(window, index, static_cast<ULONG_PTR>(value), false);
}

BOOL GetClassInfoA(HINSTANCE instance, LPCSTR name, LPWNDCLASSA description) {
    return describe_class(instance, name, description);
}

BOOL GetClassInfoExA(HINSTANCE instance, LPCSTR name, LPWNDCLASSEXA description) {
    return describe_class(instance, name, description);
}

int GetClassNameA(HWND window, LPSTR name, int capacity) {
    return class_name(window, name, capacity);
}

DWORD GetClassLongW(HWND window, int index) {
    return class_long<DWORD>(window, index);
}

DWORD SetClassLongW(HWND window, int index, LONG value) {
    return class_long<DWORD>(window, index, static_cast<DWORD>(value), true);
}

ULONG_PTR GetClassLongPtrW(HWND window, int index) {
    return class_long<ULONG_PTR>(window, index);
}

ULONG_PTR SetClassLongPtrW(HWND window, int index, LONG_PTR value) {
    return class_long<ULONG_PTR>(window, index, static_cast<ULONG_PTR>(value), true);
}

BOOL GetClassInfoW(HINSTANCE instance, LPCWSTR name, LPWNDCLASSW description) {
    return describe_class(instance, name, description);
}

BOOL GetClassInfoExW(HINSTANCE instance, LPCWSTR name, LPWNDCLASSEXW description) {
    return describe_class(instance, name, description);
}

int GetClassNameW(HWND window, LPWSTR name, int capacity) {
    return class_name(window, name, capacity);
}
