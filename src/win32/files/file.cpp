#include "files/file.hpp"

#include "kernel/calendar.hpp"

#include <wincon.h>

#include <fcntl.h>
#include <sys/stat.h>

namespace glport::win32 {
namespace {

HANDLE add_file(int descriptor, bool readable, bool writable) {
    std::shared_ptr<File> file;
    try {
        file = std::make_shared<File>(descriptor, readable, writable);
    } catch (const std::bad_alloc&) {
        close(descriptor);
        throw;
    }
    return add_object(file);
}

HANDLE open_file(const std::string& path, DWORD access, DWORD disposition, DWORD flags) {
    if (disposition < CREATE_NEW || disposition > TRUNCATE_EXISTING)
        return fail(ERROR_INVALID_PARAMETER, INVALID_HANDLE_VALUE);
    const bool readable = access & (GENERIC_READ | GENERIC_ALL | FILE_READ_DATA);
    const bool anywhere = access & (GENERIC_WRITE | GENERIC_ALL | FILE_WRITE_DATA);
    const bool writable = anywhere || (access & FILE_APPEND_DATA);
    if (disposition == TRUNCATE_EXISTING && !anywhere)
        return fail(ERROR_INVALID_PARAMETER, INVALID_HANDLE_VALUE);
    const int how =
        O_CLOEXEC | O_NOCTTY |
        (!writable  ? O_RDONLY
         : readable ? O_RDWR
                    : O_WRONLY) |
        (writable && !anywhere ? O_APPEND : 0) | (flags & FILE_FLAG_WRITE_THROUGH ? O_DSYNC : 0) |
        (disposition == CREATE_ALWAYS || disposition == TRUNCATE_EXISTING ? O_TRUNC : 0);
    const bool may_create = disposition != OPEN_EXISTING && disposition != TRUNCATE_EXISTING;

    int descriptor = may_create ? open(path.c_str(), how | O_CREAT | O_EXCL,
                                       flags & FILE_ATTRIBUTE_READONLY ? 0444 : 0666)
                                : -1;
    const bool existed = may_create && descriptor < 0 && errno == EEXIST;
    if (existed && disposition == CREATE_NEW)
        return fail(ERROR_FILE_EXISTS, INVALID_HANDLE_VALUE);
    if (existed || !may_create)
        descriptor = open(path.c_str(), how);
    if (descriptor < 0)
        return fail(path_error(errno, path), INVALID_HANDLE_VALUE);
    struct stat status {};
    if (fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode) &&
        !(flags & FILE_FLAG_BACKUP_SEMANTICS)) {
        close(descriptor);
        return fail(ERROR_ACCESS_DENIED, INVALID_HANDLE_VALUE);
    }
    return fail(existed ? ERROR_ALREADY_EXISTS : ERROR_SUCCESS,
                add_file(descriptor, readable, writable));
}

template <class Char>
HANDLE create_file(const Char* path, DWORD access, DWORD disposition, DWORD flags) {
    return with_path(
        path,
        [&](const std::string& resolved) {
            if (!is_console_name(resolved.c_str()))
                return open_file(resolved, access, disposition, flags);
            const bool input =
                strcasecmp(resolved.c_str(), "CONIN$") == 0 || !(access & GENERIC_WRITE);
            return add_object(
                std::make_shared<File>(input ? STDIN_FILENO : STDOUT_FILENO, input, !input, true));
        },
        INVALID_HANDLE_VALUE);
}

/// `step` moves some bytes, given how many are done, and returns as read and write do.
template <class Step>
BOOL transfer(const File& file, bool allowed, DWORD bytes, LPDWORD done, LPOVERLAPPED position,
              Step step) {
    if (!allowed)
        return fail(ERROR_ACCESS_DENIED);
    if (position) {
        const auto offset =
            static_cast<off_t>(ULONGLONG{position->OffsetHigh} << 32 | position->Offset);
        lseek(file.descriptor, offset == -1 ? 0 : offset, offset == -1 ? SEEK_END : SEEK_SET);
    }
    DWORD total = 0;
    for (bool more = bytes > 0; more && total < bytes;) {
        const ssize_t count = step(total, more);
        if (count < 0 && errno != EINTR)
            return succeeded(false);
        total += count > 0 ? static_cast<DWORD>(count) : 0;
        more = count < 0 || (more && count > 0);
    }
    if (done)
        *done = total;
    if (position)
        position->InternalHigh = total;
    return position && bytes > 0 && total == 0 ? fail(ERROR_HANDLE_EOF) : TRUE;
}

} // namespace

bool read_attributes(int descriptor, const char* path, WIN32_FILE_ATTRIBUTE_DATA& data) noexcept {
    struct statx status {};
    if (statx(descriptor, path, descriptor == AT_FDCWD ? 0 : AT_EMPTY_PATH,
              STATX_BASIC_STATS | STATX_BTIME, &status) != 0)
        return false;
    const auto convert = [](statx_timestamp time) {
        return to_file_time(time.tv_sec, time.tv_nsec);
    };
    const bool folder = S_ISDIR(status.stx_mode);
    const ULONGLONG size = folder ? 0 : status.stx_size;
    data = {folder ? DWORD{FILE_ATTRIBUTE_DIRECTORY} : DWORD{FILE_ATTRIBUTE_ARCHIVE},
            convert(status.stx_mask & STATX_BTIME ? status.stx_btime : status.stx_mtime),
            convert(status.stx_atime),
            convert(status.stx_mtime),
            static_cast<DWORD>(size >> 32),
            static_cast<DWORD>(size)};
    if (!folder && !(status.stx_mode & 0222))
        data.dwFileAttributes |= FILE_ATTRIBUTE_READONLY;
    return true;
}

} // namespace glport::win32

using namespace glport::win32;

HANDLE CreateFileA(LPCSTR path, DWORD access, DWORD /*sharing*/, LPSECURITY_ATTRIBUTES /*security*/,
                   DWORD disposition, DWORD flags, HANDLE /*model*/) {
    return create_file(path, access, disposition, flags);
}

HANDLE CreateFileW(LPCWSTR path, DWORD access, DWORD /*sharing*/,
                   LPSECURITY_ATTRIBUTES /*security*/, DWORD disposition, DWORD flags,
                   HANDLE /*model*/) {
    return create_file(path, access, disposition, flags);
}

BOOL ReadFile(HANDLE handle, LPVOID buffer, DWORD bytes, LPDWORD done, LPOVERLAPPED position) {
    if (done)
        *done = 0;
    return with_file(handle, [&](const File& file) {
        return transfer(file, file.readable, bytes, done, position, [&](DWORD total, bool& more) {
            const ssize_t count =
                read(file.descriptor, static_cast<char*>(buffer) + total, bytes - total);
            // A pipe or a terminal gives what it has.
            more = count > 0 && static_cast<DWORD>(count) < bytes - total &&
                   GetFileType(handle) == FILE_TYPE_DISK;
            return count;
        });
    });
}

BOOL WriteFile(HANDLE handle, LPCVOID buffer, DWORD bytes, LPDWORD done, LPOVERLAPPED position) {
    if (done)
        *done = 0;
    return with_file(handle, [&](const File& file) {
        return transfer(file, file.writable, bytes, done, position,
                        [&](DWORD total, bool& /*more*/) {
                            return write(file.descriptor, static_cast<const char*>(buffer) + total,
                                         bytes - total);
                        });
    });
}

BOOL FlushFileBuffers(HANDLE handle) {
    return with_file(handle, [](const File& file) {
        return file.writable ? succeeded(fsync(file.descriptor) == 0 || errno == EINVAL)
                             : fail(ERROR_ACCESS_DENIED);
    });
}

DWORD GetFileType(HANDLE handle) {
    return with_file<DWORD>(handle, [](const File& file) {
        struct stat status {};
        if (!succeeded(fstat(file.descriptor, &status) == 0))
            return FILE_TYPE_UNKNOWN;
        if (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode))
            return FILE_TYPE_PIPE;
        return S_ISCHR(status.st_mode) ? FILE_TYPE_CHAR : FILE_TYPE_DISK;
    });
}

BOOL GetFileSizeEx(HANDLE handle, PLARGE_INTEGER size) {
    return with_file(handle, [&](const File& file) {
        struct stat status {};
        if (!size || fstat(file.descriptor, &status) != 0)
            return size ? succeeded(false) : fail(ERROR_NOACCESS);
        size->QuadPart = status.st_size;
        return TRUE;
    });
}

DWORD GetFileSize(HANDLE handle, LPDWORD high_part) {
    LARGE_INTEGER size{};
    if (!GetFileSizeEx(handle, &size))
        return INVALID_FILE_SIZE;
    if (high_part)
        *high_part = static_cast<DWORD>(size.HighPart);
    return size.LowPart == INVALID_FILE_SIZE ? fail(NO_ERROR, size.LowPart) : size.LowPart;
}

BOOL SetFilePointerEx(HANDLE handle, LARGE_INTEGER distance, PLARGE_INTEGER reached, DWORD origin) {
    static_assert(FILE_BEGIN == SEEK_SET && FILE_CURRENT == SEEK_CUR && FILE_END == SEEK_END);
    return with_file(handle, [&](const File& file) {
        if (origin > FILE_END)
            return fail(ERROR_INVALID_PARAMETER);
        const off_t offset = lseek(file.descriptor, distance.QuadPart, static_cast<int>(origin));
        if (offset < 0)
            return distance.QuadPart < 0 && errno == EINVAL ? fail(ERROR_NEGATIVE_SEEK)
                                                            : succeeded(false);
        if (reached)
            reached->QuadPart = offset;
        return TRUE;
    });
}

DWORD SetFilePointer(HANDLE handle, LONG distance, PLONG high_part, DWORD origin) {
    LARGE_INTEGER offset{};
    offset.QuadPart = distance;
    if (high_part)
        offset.HighPart = *high_part;
    if (!SetFilePointerEx(handle, offset, &offset, origin))
        return INVALID_SET_FILE_POINTER;
    if (high_part)
        *high_part = offset.HighPart;
    return offset.LowPart == INVALID_SET_FILE_POINTER ? fail(NO_ERROR, offset.LowPart)
                                                      : offset.LowPart;
}

BOOL SetEndOfFile(HANDLE handle) {
    return with_file(handle, [](const File& file) {
        if (!file.writable)
            return fail(ERROR_ACCESS_DENIED);
        return succeeded(ftruncate(file.descriptor, lseek(file.descriptor, 0, SEEK_CUR)) == 0);
    });
}

BOOL GetFileTime(HANDLE handle, LPFILETIME creation, LPFILETIME access, LPFILETIME write) {
    return with_file(handle, [&](const File& file) {
        WIN32_FILE_ATTRIBUTE_DATA data{};
        if (!read_attributes(file.descriptor, "", data))
            return succeeded(false);
        if (creation)
            *creation = data.ftCreationTime;
        if (access)
            *access = data.ftLastAccessTime;
        if (write)
            *write = data.ftLastWriteTime;
        return TRUE;
    });
}

BOOL SetFileTime(HANDLE handle, const FILETIME* /*creation*/, const FILETIME* access,
                 const FILETIME* write) {
    const auto convert = [](const FILETIME* time) {
        timespec unchanged{};
        unchanged.tv_nsec = UTIME_OMIT;
        const bool given = time && time->dwHighDateTime <= MAXLONG &&
                           (time->dwHighDateTime || time->dwLowDateTime);
        return given ? to_timespec(*time) : unchanged;
    };
    const timespec times[] = {convert(access), convert(write)};
    return with_file(
        handle, [&](const File& file) { return succeeded(futimens(file.descriptor, times) == 0); });
}
