// The functions that take a path and give no handle.

#include "files/file.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <filesystem>

namespace glport::win32 {
namespace {

namespace fs = std::filesystem;

/// `change` returns 0, or sets errno.
template <class Char, class Change>
BOOL change_path(const Char* path, Change change) {
    return with_path(path, [&](const std::string& resolved) {
        return change(resolved.c_str()) == 0 ? TRUE : fail(path_error(errno, resolved));
    });
}

template <class Char>
BOOL get_attributes(const Char* path, GET_FILEEX_INFO_LEVELS level, void* data) {
    if (level != GetFileExInfoStandard || !data)
        return fail(ERROR_INVALID_PARAMETER);
    return change_path(path, [&](const char* resolved) {
        return read_attributes(AT_FDCWD, resolved, *static_cast<WIN32_FILE_ATTRIBUTE_DATA*>(data))
                   ? 0
                   : -1;
    });
}

template <class Char>
DWORD get_attribute_bits(const Char* path) {
    WIN32_FILE_ATTRIBUTE_DATA data{};
    return get_attributes(path, GetFileExInfoStandard, &data) ? data.dwFileAttributes
                                                              : INVALID_FILE_ATTRIBUTES;
}

BOOL copy_resolved(const std::string& from, const std::string& to, bool replace) {
    std::error_code error;
    if (access(from.c_str(), F_OK) != 0)
        return fail(path_error(errno, from));
    if (fs::copy_file(from, to,
                      replace ? fs::copy_options::overwrite_existing : fs::copy_options::none,
                      error))
        return TRUE;
    return fail(error.value() == EEXIST ? ERROR_FILE_EXISTS : path_error(error.value(), to));
}

template <class Char>
BOOL copy_file(const Char* from, const Char* to, bool replace) {
    return with_path(from, [&](const std::string& source) {
        return with_path(
            to, [&](const std::string& target) { return copy_resolved(source, target, replace); });
    });
}

template <class Char>
BOOL move_file(const Char* from, const Char* to, DWORD flags) {
    const bool replace = flags & MOVEFILE_REPLACE_EXISTING;
    return with_path(from, [&](const std::string& source) {
        return with_path(to, [&](std::string target) {
            // A file may take its own name in another case.
            if (const std::string name = to_utf8(to); target == source)
                target = target.substr(0, target.rfind('/') + 1) +
                         name.substr(name.find_last_of("\\/") + 1);
            if (access(source.c_str(), F_OK) != 0)
                return fail(path_error(errno, source));
            if (!replace && target != source && access(target.c_str(), F_OK) == 0)
                return fail(ERROR_ALREADY_EXISTS);
            if (rename(source.c_str(), target.c_str()) == 0)
                return TRUE;
            if (errno != EXDEV || !(flags & MOVEFILE_COPY_ALLOWED))
                return fail(path_error(errno, target));
            return copy_resolved(source, target, replace) ? succeeded(unlink(source.c_str()) == 0)
                                                          : FALSE;
        });
    });
}

int make_folder(const char* path) {
    return mkdir(path, 0777);
}

template <class Char>
DWORD get_full_path(const Char* path, DWORD size, Char* buffer, Char** name) {
    return guarded([&]() -> DWORD {
        std::string written = to_utf8(path);
        std::replace(written.begin(), written.end(), '\\', '/');
        std::error_code error;
        std::string full = fs::absolute(written, error).lexically_normal();
        if (error || written.empty())
            return fail<DWORD>(written.empty() ? ERROR_INVALID_NAME : ERROR_PATH_NOT_FOUND);
        if (full.size() > 1 && full.ends_with('/') && !written.ends_with('/'))
            full.pop_back();
        const DWORD length = copy_or_measure(with_path_separators(full), buffer, size);
        if (name && buffer && length < size) {
            const auto start =
                std::basic_string_view(buffer).rfind(static_cast<Char>(path_separator())) + 1;
            *name = buffer[start] ? buffer + start : nullptr;
        }
        return length;
    });
}

template <class Char>
DWORD get_temporary_folder(DWORD size, Char* buffer) {
    return guarded([&] {
        const char* chosen = std::getenv("TMPDIR");
        const std::string folder = fs::path(chosen && *chosen ? chosen : P_tmpdir) / "";
        return copy_or_measure(with_path_separators(folder), buffer, size);
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

DWORD GetFileAttributesA(LPCSTR path) {
    return get_attribute_bits(path);
}

DWORD GetFileAttributesW(LPCWSTR path) {
    return get_attribute_bits(path);
}

BOOL GetFileAttributesExA(LPCSTR path, GET_FILEEX_INFO_LEVELS level, LPVOID data) {
    return get_attributes(path, level, data);
}

BOOL GetFileAttributesExW(LPCWSTR path, GET_FILEEX_INFO_LEVELS level, LPVOID data) {
    return get_attributes(path, level, data);
}

BOOL DeleteFileA(LPCSTR path) {
    return change_path(path, unlink);
}

BOOL DeleteFileW(LPCWSTR path) {
    return change_path(path, unlink);
}

BOOL CopyFileA(LPCSTR from, LPCSTR to, BOOL keep_existing) {
    return copy_file(from, to, !keep_existing);
}

BOOL CopyFileW(LPCWSTR from, LPCWSTR to, BOOL keep_existing) {
    return copy_file(from, to, !keep_existing);
}

BOOL MoveFileA(LPCSTR from, LPCSTR to) {
    return move_file(from, to, MOVEFILE_COPY_ALLOWED);
}

BOOL MoveFileW(LPCWSTR from, LPCWSTR to) {
    return move_file(from, to, MOVEFILE_COPY_ALLOWED);
}

BOOL MoveFileExA(LPCSTR from, LPCSTR to, DWORD flags) {
    return move_file(from, to, flags);
}

BOOL MoveFileExW(LPCWSTR from, LPCWSTR to, DWORD flags) {
    return move_file(from, to, flags);
}

BOOL CreateDirectoryA(LPCSTR path, LPSECURITY_ATTRIBUTES /*security*/) {
    return change_path(path, make_folder);
}

BOOL CreateDirectoryW(LPCWSTR path, LPSECURITY_ATTRIBUTES /*security*/) {
    return change_path(path, make_folder);
}

BOOL RemoveDirectoryA(LPCSTR path) {
    return change_path(path, rmdir);
}

BOOL RemoveDirectoryW(LPCWSTR path) {
    return change_path(path, rmdir);
}

BOOL SetCurrentDirectoryA(LPCSTR path) {
    return change_path(path, chdir);
}

BOOL SetCurrentDirectoryW(LPCWSTR path) {
    return change_path(path, chdir);
}

DWORD GetCurrentDirectoryA(DWORD size, LPSTR buffer) {
    return GetFullPathNameA(".", size, buffer, nullptr);
}

DWORD GetCurrentDirectoryW(DWORD size, LPWSTR buffer) {
    return GetFullPathNameW(L".", size, buffer, nullptr);
}

DWORD GetTempPathA(DWORD size, LPSTR buffer) {
    return get_temporary_folder(size, buffer);
}

DWORD GetTempPathW(DWORD size, LPWSTR buffer) {
    return get_temporary_folder(size, buffer);
}

DWORD GetFullPathNameA(LPCSTR path, DWORD size, LPSTR buffer, LPSTR* name) {
    return get_full_path(path, size, buffer, name);
}

DWORD GetFullPathNameW(LPCWSTR path, DWORD size, LPWSTR buffer, LPWSTR* name) {
    return get_full_path(path, size, buffer, name);
}
