#include "base/format.hpp"
#include "base/text.hpp"
#include "crt/errors.hpp"

#include <corecrt.h>

#include <algorithm>
#include <cstdint>

namespace glport::win32 {
namespace {

/// As _vsnprintf_s: text beyond `count` is cut off, and text beyond `size` is an error.
template <class Char>
int print_checked(Char* buffer, size_t size, size_t count, const Char* format, va_list values) {
    if (!buffer || size == 0)
        return fail_with_errno(EINVAL, -1);
    const auto text = print_to_string(format, values);
    buffer[0] = 0;
    if (!text)
        return fail_with_errno(EINVAL, -1);
    const size_t length = std::min(text->size(), count == _TRUNCATE ? size - 1 : count);
    if (length >= size)
        return fail_with_errno(ERANGE, -1);
    buffer[text->copy(buffer, length)] = 0;
    return length == text->size() ? static_cast<int>(length) : -1;
}

/// As _vsnprintf, which ends the text only if there is room.
template <class Char>
int print_counted(Char* buffer, size_t count, const Char* format, va_list values) {
    const auto text = print_to_string(format, values);
    if (!text || (!buffer && count > 0))
        return fail_with_errno(EINVAL, -1);
    if (buffer)
        std::copy_n(text->c_str(), std::min(text->size() + 1, count), buffer);
    return !buffer || text->size() <= count ? static_cast<int>(text->size()) : -1;
}

std::string bytes_of(const std::string& text) {
    return text;
}

std::string bytes_of(const std::wstring& text) {
    return narrow(text);
}

template <class Char>
int print_to_stream(FILE* stream, const Char* format, va_list values) {
    const auto text = print_to_string(format, values);
    if (!text || !stream)
        return fail_with_errno(EINVAL, -1);
    return guarded_with_errno(-1, [&] {
        const std::string bytes = bytes_of(*text);
        const bool written = fwrite(bytes.data(), 1, bytes.size(), stream) == bytes.size();
        return written ? static_cast<int>(text->size()) : -1;
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

int vsprintf_s(char* buffer, size_t size, const char* format, va_list values) {
    return print_checked(buffer, size, size, format, values);
}

int sprintf_s(char* buffer, size_t size, const char* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, vsprintf_s(buffer, size, format, values));
}

int _vsnprintf_s(char* buffer, size_t size, size_t count, const char* format, va_list values) {
    return print_checked(buffer, size, count, format, values);
}

int _snprintf_s(char* buffer, size_t size, size_t count, const char* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, _vsnprintf_s(buffer, size, count, format, values));
}

int _vsnprintf(char* buffer, size_t count, const char* format, va_list values) {
    return print_counted(buffer, count, format, values);
}

int _snprintf(char* buffer, size_t count, const char* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, _vsnprintf(buffer, count, format, values));
}

int _vscprintf(const char* format, va_list values) {
    return _vsnprintf(nullptr, 0, format, values);
}

int _scprintf(const char* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, _vscprintf(format, values));
}

int vfprintf_s(FILE* stream, const char* format, va_list values) {
    return print_to_stream(stream, format, values);
}

int fprintf_s(FILE* stream, const char* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, vfprintf_s(stream, format, values));
}

int vprintf_s(const char* format, va_list values) {
    return print_to_stream(stdout, format, values);
}

int printf_s(const char* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, vprintf_s(format, values));
}

int vswprintf_s(wchar_t* buffer, size_t size, const wchar_t* format, va_list values) {
    return print_checked(buffer, size, size, format, values);
}

int swprintf_s(wchar_t* buffer, size_t size, const wchar_t* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, vswprintf_s(buffer, size, format, values));
}

int _vsnwprintf_s(wchar_t* buffer, size_t size, size_t count, const wchar_t* format,
                  va_list values) {
    return print_checked(buffer, size, count, format, values);
}

int _snwprintf_s(wchar_t* buffer, size_t size, size_t count, const wchar_t* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, _vsnwprintf_s(buffer, size, count, format, values));
}

int _vsnwprintf(wchar_t* buffer, size_t count, const wchar_t* format, va_list values) {
    return print_counted(buffer, count, format, values);
}

int _snwprintf(wchar_t* buffer, size_t count, const wchar_t* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, _vsnwprintf(buffer, count, format, values));
}

int _vscwprintf(const wchar_t* format, va_list values) {
    return _vsnwprintf(nullptr, 0, format, values);
}

int _scwprintf(const wchar_t* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, _vscwprintf(format, values));
}

int vfwprintf_s(FILE* stream, const wchar_t* format, va_list values) {
    return print_to_stream(stream, format, values);
}

int fwprintf_s(FILE* stream, const wchar_t* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, vfwprintf_s(stream, format, values));
}

int vwprintf_s(const wchar_t* format, va_list values) {
    return print_to_stream(stdout, format, values);
}

int wprintf_s(const wchar_t* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, vwprintf_s(format, values));
}

int _vswprintf(wchar_t* buffer, const wchar_t* format, va_list values) {
    return print_counted(buffer, SIZE_MAX, format, values);
}

int _swprintf(wchar_t* buffer, const wchar_t* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, _vswprintf(buffer, format, values));
}

int _vswprintf_c(wchar_t* buffer, size_t size, const wchar_t* format, va_list values) {
    return print_checked(buffer, size, _TRUNCATE, format, values);
}

int _swprintf_c(wchar_t* buffer, size_t size, const wchar_t* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, _vswprintf_c(buffer, size, format, values));
}
