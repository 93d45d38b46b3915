#include "files/file.hpp"

#include <fcntl.h>
#include <fnmatch.h>

#include <algorithm>
#include <atomic>
#include <filesystem>
#include <map>

namespace glport::win32 {
namespace {

struct Search final : Object {
    std::string folder;
    std::vector<std::string> names;
    std::atomic<std::size_t> next{0};
};

std::string in_capitals(const std::string& name) {
    std::wstring wide = widen(name.c_str());
    std::transform(wide.begin(), wide.end(), wide.begin(), to_upper);
    return narrow(wide);
}

bool fits_pattern(const std::string& pattern, const std::string& name) {
    std::string escaped;
    for (const char character : pattern)
        escaped += character == '[' ? "\\[" : std::string(1, character);
    // "name.*" also finds a name that has no extension.
    return fnmatch(escaped.c_str(), name.c_str(), 0) == 0 ||
           (pattern.ends_with(".*") && fnmatch(escaped.c_str(), (name + '.').c_str(), 0) == 0);
}

template <class Data>
BOOL find_next(HANDLE handle, Data* found) {
    const auto search = find_handle<Search>(handle);
    if (!search || !found)
        return fail(search ? ERROR_NOACCESS : ERROR_INVALID_HANDLE);
    return guarded([&] {
        for (std::size_t index = 0; (index = search->next++) < search->names.size();) {
            WIN32_FILE_ATTRIBUTE_DATA data{};
            if (!read_attributes(AT_FDCWD, (search->folder + search->names[index]).c_str(), data))
                continue;
            *found = {data.dwFileAttributes, data.ftCreationTime, data.ftLastAccessTime,
                      data.ftLastWriteTime,  data.nFileSizeHigh,  data.nFileSizeLow};
            copy_or_measure(search->names[index], found->cFileName, MAX_PATH);
            return TRUE;
        }
        return fail(ERROR_NO_MORE_FILES);
    });
}

HANDLE start_search(const std::string& pattern) {
    const std::size_t name_start = pattern.find_last_of("\\/") + 1;
    const auto folder = resolve_path(name_start ? pattern.substr(0, name_start) : "./");
    if (!folder)
        return INVALID_HANDLE_VALUE;
    std::error_code error;
    // Programs count on the order that NTFS keeps.
    std::multimap<std::string, std::string> sorted;
    for (const auto& entry : std::filesystem::directory_iterator(*folder, error))
        sorted.emplace(in_capitals(entry.path().filename()), entry.path().filename());
    if (error)
        return fail(path_error(error.value(), *folder), INVALID_HANDLE_VALUE);
    const auto search = std::make_shared<Search>();
    search->folder = std::filesystem::absolute(*folder) / "";
    const std::string wanted = in_capitals(pattern.substr(name_start));
    for (const char* name : {".", ".."}) {
        if (fits_pattern(wanted, name))
            search->names.emplace_back(name);
    }
    for (const auto& [capitals, name] : sorted) {
        if (fits_pattern(wanted, capitals))
            search->names.push_back(name);
    }
    return add_object(search);
}

template <class Char, class Data>
HANDLE find_first(const Char* pattern, Data* found) {
    HANDLE search = guarded([&] { return start_search(to_utf8(pattern)); }, INVALID_HANDLE_VALUE);
    if (search == INVALID_HANDLE_VALUE || find_next(search, found))
        return search;
    remove_object(search);
    return fail(found ? ERROR_FILE_NOT_FOUND : ERROR_NOACCESS, INVALID_HANDLE_VALUE);
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HANDLE FindFirstFileA(LPCSTR pattern, LPWIN32_FIND_DATAA found) {
    return find_first(pattern, found);
}

HANDLE FindFirstFileW(LPCWSTR pattern, LPWIN32_FIND_DATAW found) {
    return find_first(pattern, found);
}

BOOL FindNextFileA(HANDLE search, LPWIN32_FIND_DATAA found) {
    return find_next(search, found);
}

BOOL FindNextFileW(HANDLE search, LPWIN32_FIND_DATAW found) {
    return find_next(search, found);
}

BOOL FindClose(HANDLE search) {
    return take_handle<Search>(search) ? TRUE : fail(ERROR_INVALID_HANDLE);
}
