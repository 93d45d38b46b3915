#pragma once

#include "base/last_error.hpp"
#include "base/path.hpp"
#include "base/text.hpp"
#include "kernel/wait.hpp"

#include <unistd.h>

#include <cerrno>

namespace glport::win32 {

/// A descriptor behind a handle. It closes any but the three standard ones.
struct File final : Waitable {
    File(int opened, bool may_read, bool may_write, bool is_standard = false)
        : descriptor(opened), readable(may_read), writable(may_write), standard(is_standard) {}
    ~File() override {
        if (!standard)
            close(descriptor);
    }
    [[nodiscard]] bool is_signaled(DWORD /*thread_id*/) const override { return true; }

    const int descriptor;
    const bool readable;
    const bool writable;
    const bool standard;
};

/// Of `path`, or of the descriptor if `path` is empty. False with errno set on failure.
bool read_attributes(int descriptor, const char* path, WIN32_FILE_ATTRIBUTE_DATA& data) noexcept;

inline BOOL succeeded(bool success) noexcept {
    return success ? TRUE : fail(windows_error_from_errno(errno));
}

template <class T = BOOL, class Use>
T with_file(HANDLE handle, Use use, T failure = T{}) noexcept {
    const auto file = find_handle<File>(handle);
    return file ? guarded([&]() -> T { return use(*file); }, failure)
                : fail(ERROR_INVALID_HANDLE, failure);
}

/// Calls `use` with the host's name for the path.
template <class T = BOOL, class Char, class Use>
T with_path(const Char* path, Use use, T failure = T{}) noexcept {
    return guarded(
        [&]() -> T {
            const auto resolved = resolve_path(to_utf8(path));
            return resolved ? use(*resolved) : failure;
        },
        failure);
}

} // namespace glport::win32
