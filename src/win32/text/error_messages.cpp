#include "base/last_error.hpp"
#include "base/path.hpp"
#include "base/text.hpp"

#include <algorithm>

namespace glport::win32 {
namespace {

struct ErrorName {
    DWORD code;
    const char* words;
};

// The build makes this list from winerror.h.
constexpr ErrorName error_names[] = {
#include <error_names.inc>
};

std::string error_sentence(DWORD code) {
    if (code >> 16 == (0x8000 | FACILITY_WIN32) || code >> 16 == 0xc007)
        code = LOWORD(code);
    if (code == ERROR_DUP_NAME && !ambiguous_path_message().empty())
        return ambiguous_path_message();
    const auto* found = std::find_if(std::begin(error_names), std::end(error_names),
                                     [&](const ErrorName& name) { return name.code == code; });
    if (found == std::end(error_names))
        return {};
    std::string sentence = found->words;
    std::transform(sentence.begin() + 1, sentence.end(), sentence.begin() + 1, [](char letter) {
        return letter == '_' ? ' '
                             : static_cast<char>(to_lower(static_cast<unsigned char>(letter)));
    });
    return sentence + " (ERROR_" + found->words + ").";
}

template <class Char>
DWORD format_message(DWORD flags, DWORD code, Char* buffer, DWORD size) {
    if (!(flags & FORMAT_MESSAGE_FROM_SYSTEM) || !buffer)
        return fail<DWORD>(ERROR_INVALID_PARAMETER);
    return guarded([&]() -> DWORD {
        auto** allocated =
            flags & FORMAT_MESSAGE_ALLOCATE_BUFFER ? reinterpret_cast<Char**>(buffer) : nullptr;
        if (allocated)
            *allocated = nullptr;
        std::string text = error_sentence(code);
        if (text.empty())
            return fail<DWORD>(ERROR_MR_MID_NOT_FOUND);
        text += flags & FORMAT_MESSAGE_MAX_WIDTH_MASK ? " " : "\r\n";
        if (allocated) {
            size = std::max(size, static_cast<DWORD>(text.size() + 1));
            buffer = *allocated = static_cast<Char*>(LocalAlloc(LMEM_FIXED, size * sizeof(Char)));
            if (!buffer)
                return 0;
        }
        const DWORD length = copy_or_measure(text, buffer, size);
        return length < size ? length : fail<DWORD>(ERROR_INSUFFICIENT_BUFFER);
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

DWORD FormatMessageA(DWORD flags, LPCVOID /*source*/, DWORD code, DWORD /*language*/, LPSTR buffer,
                     DWORD size, va_list* /*values*/) {
    return format_message(flags, code, buffer, size);
}

DWORD FormatMessageW(DWORD flags, LPCVOID /*source*/, DWORD code, DWORD /*language*/, LPWSTR buffer,
                     DWORD size, va_list* /*values*/) {
    return format_message(flags, code, buffer, size);
}
