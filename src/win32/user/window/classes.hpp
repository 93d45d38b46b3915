#pragma once

#include "user/state/window.hpp"

namespace glport::win32 {

/// `name` may be an atom. Null if there is no such class.
std::shared_ptr<WindowClass> find_class(LPCWSTR name, HINSTANCE instance);
bool is_named(const WindowClass& known, LPCWSTR name);

/// An A function's class or property name for the W one. An atom stays as it is.
class WideName {
public:
    explicit WideName(LPCSTR name)
        : atom_(IS_INTRESOURCE(name) ? std::optional(LOWORD(name)) : std::nullopt),
          text_(atom_ ? L"" : widen(name)) {}
    [[nodiscard]] LPCWSTR get() const { return atom_ ? MAKEINTRESOURCEW(*atom_) : text_.c_str(); }

private:
    std::optional<WORD> atom_;
    std::wstring text_;
};

/// A window of the system's Static class that is not published yet.
WindowRef make_plain_window(std::unique_ptr<Host> host);

} // namespace glport::win32
