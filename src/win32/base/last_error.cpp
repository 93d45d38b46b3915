#include "base/last_error.hpp"

#include <cerrno>

namespace glport::win32 {
namespace {
thread_local DWORD last_error = ERROR_SUCCESS;
}

DWORD windows_error(const Error& error) noexcept {
    switch (error.code) {
    case Errc::invalid_handle:
    case Errc::surface_lost: return ERROR_INVALID_HANDLE;
    case Errc::context_busy:
    case Errc::surface_busy: return ERROR_BUSY;
    case Errc::format_mismatch:
    case Errc::device_mismatch:
    case Errc::unsupported_format: return ERROR_INVALID_PIXEL_FORMAT;
    case Errc::invalid_argument: return ERROR_INVALID_PARAMETER;
    case Errc::unsupported:
    case Errc::unsupported_version: return ERROR_NOT_SUPPORTED;
    case Errc::not_current: return ERROR_INVALID_OPERATION;
    case Errc::out_of_memory: return ERROR_NOT_ENOUGH_MEMORY;
    case Errc::backend_unavailable: return ERROR_BAD_DRIVER;
    case Errc::context_lost:
    case Errc::device_lost: return ERROR_DEVICE_NOT_CONNECTED;
    default: return ERROR_GEN_FAILURE;
    }
}

DWORD windows_error_from_errno(int code) noexcept {
    switch (code) {
    case ENOENT: return ERROR_FILE_NOT_FOUND;
    case ENOTDIR: return ERROR_PATH_NOT_FOUND;
    case EMFILE:
    case ENFILE: return ERROR_TOO_MANY_OPEN_FILES;
    case EACCES:
    case EPERM:
    case EISDIR:
    case EBADF: return ERROR_ACCESS_DENIED;
    case ENOMEM: return ERROR_NOT_ENOUGH_MEMORY;
    case EXDEV: return ERROR_NOT_SAME_DEVICE;
    case EROFS: return ERROR_WRITE_PROTECT;
    case EBUSY:
    case ETXTBSY: return ERROR_SHARING_VIOLATION;
    case EINVAL: return ERROR_INVALID_PARAMETER;
    case EPIPE: return ERROR_BROKEN_PIPE;
    case ESPIPE: return ERROR_SEEK;
    case ENOSPC:
    case EDQUOT: return ERROR_DISK_FULL;
    case ENOTEMPTY: return ERROR_DIR_NOT_EMPTY;
    case EEXIST: return ERROR_ALREADY_EXISTS;
    case ENAMETOOLONG: return ERROR_FILENAME_EXCED_RANGE;
    case EFBIG: return ERROR_FILE_TOO_LARGE;
    case EFAULT: return ERROR_NOACCESS;
    case ELOOP: return ERROR_CANT_RESOLVE_FILENAME;
    default: return ERROR_GEN_FAILURE;
    }
}

} // namespace glport::win32

DWORD GetLastError() {
    return glport::win32::last_error;
}

void SetLastError(DWORD code) {
    glport::win32::last_error = code;
    // P/Invoke's SetLastError=true saves errno on this platform.
    errno = static_cast<int>(code);
}
