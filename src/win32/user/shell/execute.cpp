#include "base/last_error.hpp"
#include "base/path.hpp"
#include "base/text.hpp"

#include <shellapi.h>

#include <SDL_misc.h>

#include <filesystem>

namespace glport::win32 {
namespace {

// Any number above 32 will do.
constexpr int opened = 33;

// A scheme has at least two letters, which tells it from a drive.
bool is_url(std::string_view text) {
    const std::size_t end =
        text.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    return end != std::string_view::npos && end >= 2 && text[end] == ':';
}

int open_document(const std::wstring& verb, std::string name, const std::string& folder) {
    if (!verb.empty() && !same_name(verb, L"open") && !same_name(verb, L"explore"))
        return fail(ERROR_NOT_SUPPORTED, SE_ERR_NOASSOC);
    if (!is_url(name)) {
        const bool is_relative =
            !folder.empty() && !name.starts_with('/') && !name.starts_with('\\');
        const auto path = resolve_path(is_relative ? folder + "/" + name : name);
        // An absolute name cannot be taken for an option.
        std::error_code error;
        name = std::filesystem::canonical(path.value_or(""), error).string();
        if (error)
            return fail(ERROR_FILE_NOT_FOUND, SE_ERR_FNF);
    }
    return SDL_OpenURL(name.c_str()) == 0 ? opened : fail(ERROR_NOT_SUPPORTED, SE_ERR_NOASSOC);
}

template <class Char>
HINSTANCE execute(const Char* verb, const Char* file, const Char* folder) {
    const int result = guarded(
        [&] { return open_document(widen(verb), narrow(widen(file)), narrow(widen(folder))); },
        SE_ERR_OOM);
    return reinterpret_cast<HINSTANCE>(INT_PTR{result});
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HINSTANCE ShellExecuteA(HWND /*owner*/, LPCSTR verb, LPCSTR file, LPCSTR /*parameters*/,
                        LPCSTR folder, int /*show*/) {
    return execute(verb, file, folder);
}

HINSTANCE ShellExecuteW(HWND /*owner*/, LPCWSTR verb, LPCWSTR file, LPCWSTR /*parameters*/,
                        LPCWSTR folder, int /*show*/) {
    return execute(verb, file, folder);
}
