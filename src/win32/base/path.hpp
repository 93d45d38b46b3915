#pragma once

#include <windef.h>

#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace glport::win32 {

/// The host's name for a Windows path, which may have any letter case and backslashes. An exact
/// match wins. What does not exist stays as written, so the result can be created.
/// Fails with ERROR_DUP_NAME if two names fit that differ only in case.
std::optional<std::string> resolve_path(std::string_view path);

/// Names both files of the thread's latest ERROR_DUP_NAME.
std::string ambiguous_path_message();

/// The last error for an `errno` on a resolved path. It tells a missing file from a missing folder.
DWORD path_error(int code, const std::string& resolved);

/// Whether the program links glport::win32_habits.
bool has_windows_habits() noexcept;
void enable_windows_habits() noexcept;

/// For paths that the program is given. It is a backslash only where fopen takes one.
char path_separator() noexcept;
std::string with_path_separators(std::string path);

/// The full path of the executable, in the form for the program.
std::string program_path();

/// CON, CONIN$ or CONOUT$.
bool is_console_name(const char* path) noexcept;

struct CloseFile {
    void operator()(std::FILE* file) const noexcept { std::fclose(file); }
};

struct InputFile {
    std::unique_ptr<std::FILE, CloseFile> stream;
    std::uint64_t size = 0;
};

/// Opens a regular file by its Windows path, close-on-exec. It never waits for a pipe or a device.
/// On failure the stream is null and the last error is set.
InputFile open_input_file(std::string_view path);

} // namespace glport::win32
