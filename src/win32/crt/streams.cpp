#include "base/path.hpp"
#include "base/text.hpp"
#include "crt/errors.hpp"
#include "crt/habits.h"

#include <corecrt.h>
#include <direct.h>
#include <io.h>

#include <sys/mman.h>
#include <sys/stat.h>

#include <algorithm>

namespace glport::win32 {
namespace {

constexpr off64_t largest_text_file = off64_t{256} << 20;

/// Copies a file with LF for each CR LF. False if it has none in its first part, or is not text.
bool copy_as_text(int from, int& to) {
    char part[4096];
    for (off64_t offset = 0;;) {
        const ssize_t count = pread64(from, part, sizeof part, offset);
        if (count <= 0)
            return count == 0 && to >= 0;
        std::string_view text(part, static_cast<std::size_t>(count));
        if (text.find('\0') != std::string_view::npos ||
            (to < 0 && text.find('\n') != std::string_view::npos &&
             text.find("\r\n") == std::string_view::npos))
            return false;
        if (text.size() > 1 && text.ends_with('\r'))
            text.remove_suffix(1);
        offset += static_cast<off64_t>(text.size());
        std::size_t kept = 0;
        for (std::size_t index = 0; index < text.size(); ++index) {
            if (!text.substr(index).starts_with("\r\n"))
                part[kept++] = text[index];
        }
        if (to < 0)
            to = memfd_create("text", MFD_CLOEXEC);
        if (write(to, part, kept) != static_cast<ssize_t>(kept))
            return false;
    }
}

// A converted copy keeps fseek, ftell and the descriptor true to what is read.
void read_as_text(FILE* stream) {
    const int descriptor = fileno(stream);
    struct stat64 status {};
    if (fstat64(descriptor, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size == 0 ||
        status.st_size > largest_text_file)
        return;
    int copy = -1;
    if (copy_as_text(descriptor, copy) && lseek(copy, 0, SEEK_SET) == 0)
        dup3(copy, descriptor, fcntl(descriptor, F_GETFD) & FD_CLOEXEC ? O_CLOEXEC : 0);
    if (copy >= 0)
        close(copy);
}

// The standard streams are the console. Opening /dev/stdout would truncate a file behind it.
FILE* open_console(const char* mode, FILE* stream) {
    if (stream == stdin || stream == stdout || stream == stderr)
        return stream;
    const int standard = mode[0] == 'r' ? STDIN_FILENO : STDOUT_FILENO;
    if (stream)
        return fflush(stream) == 0 && dup3(standard, fileno(stream), O_CLOEXEC) >= 0 ? stream
                                                                                     : nullptr;
    const int copy = fcntl(standard, F_DUPFD_CLOEXEC, 3);
    FILE* opened = fdopen(copy, mode[0] == 'r' ? "r" : "w");
    if (!opened && copy >= 0)
        close(copy);
    return opened;
}

FILE* open_with_libc(const char* path, const char* mode, FILE* stream) {
    return stream ? freopen64(path, mode, stream) : fopen64(path, mode);
}

template <class T, class Use>
T with_host_path(const char* path, T failure, Use use) {
    if (!path)
        return fail_with_errno(EINVAL, failure);
    return guarded_with_errno(failure, [&] {
        const auto resolved = resolve_path(path);
        return resolved ? use(resolved->c_str()) : fail_with_errno(ENOTUNIQ, failure);
    });
}

template <class Open>
errno_t store_stream(FILE** opened, Open open_stream) {
    if (!opened)
        return fail_with_errno(EINVAL);
    *opened = open_stream();
    return *opened ? 0 : errno;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

void glport_win32_enable_habits() {
    enable_windows_habits();
}

char* glport_win32_resolve_path(const char* path) {
    return with_host_path<char*>(path, nullptr, strdup);
}

FILE* glport_win32_open_stream(const char* path, const char* mode, FILE* stream,
                               GlportOpenStream open_stream) {
    if (!mode)
        return fail_with_errno<FILE*>(EINVAL, nullptr);
    if (!path && stream)
        return open_stream(path, mode, stream);
    if (path && is_console_name(path))
        return open_console(mode, stream);
    return with_host_path<FILE*>(path, nullptr, [&](const char* resolved) {
        FILE* opened = open_stream(resolved, mode, stream);
        if (opened && mode[0] == 'r' && !strpbrk(mode, "b+"))
            read_as_text(opened);
        return opened;
    });
}

errno_t freopen_s(FILE** opened, const char* path, const char* mode, FILE* stream) {
    return store_stream(
        opened, [&] { return glport_win32_open_stream(path, mode, stream, open_with_libc); });
}

errno_t fopen_s(FILE** opened, const char* path, const char* mode) {
    return freopen_s(opened, path, mode, nullptr);
}

FILE* _wfreopen(const wchar_t* path, const wchar_t* mode, FILE* stream) {
    if (!path || !mode)
        return fail_with_errno<FILE*>(EINVAL, nullptr);
    return guarded_with_errno<FILE*>(nullptr, [&] {
        return glport_win32_open_stream(narrow(path).c_str(), narrow(mode).c_str(), stream,
                                        open_with_libc);
    });
}

FILE* _wfopen(const wchar_t* path, const wchar_t* mode) {
    return _wfreopen(path, mode, nullptr);
}

errno_t _wfreopen_s(FILE** opened, const wchar_t* path, const wchar_t* mode, FILE* stream) {
    return store_stream(opened, [&] { return _wfreopen(path, mode, stream); });
}

errno_t _wfopen_s(FILE** opened, const wchar_t* path, const wchar_t* mode) {
    return _wfreopen_s(opened, path, mode, nullptr);
}

size_t fread_s(void* buffer, size_t size, size_t item_size, size_t count, FILE* stream) {
    if (item_size == 0 || count == 0)
        return 0;
    if (!buffer || !stream)
        return fail_with_errno<size_t>(EINVAL, 0);
    const size_t fitting = std::min(count, size / item_size);
    const size_t items = fread(buffer, item_size, fitting, stream);
    if (items < fitting || fitting == count || ungetc(getc(stream), stream) == EOF)
        return items;
    memset(buffer, 0, size);
    return fail_with_errno<size_t>(ERANGE, 0);
}

int _fseeki64(FILE* stream, long long offset, int origin) {
    return fseeko64(stream, offset, origin);
}

long long _ftelli64(FILE* stream) {
    return ftello64(stream);
}

int _fileno(FILE* stream) {
    return stream ? fileno(stream) : fail_with_errno(EINVAL, -1);
}

FILE* _popen(const char* command, const char* mode) {
    if (!command || !mode)
        return fail_with_errno<FILE*>(EINVAL, nullptr);
    const char direction[] = {mode[0], 'e', '\0'};
    return popen(command, direction);
}

int _open(const char* path, int flags, ...) {
    va_list values;
    va_start(values, flags);
    const bool read_only = (flags & O_CREAT) && !(va_arg(values, int) & _S_IWRITE);
    va_end(values);
    return with_host_path(path, -1, [&](const char* resolved) {
        return open(resolved, flags, read_only ? 0444 : 0666);
    });
}

long _filelength(int descriptor) {
    struct stat status {};
    return fstat(descriptor, &status) == 0 ? status.st_size : -1;
}

int _access(const char* path, int mode) {
    return with_host_path(path, -1, [&](const char* resolved) { return access(resolved, mode); });
}

int _unlink(const char* path) {
    return with_host_path(path, -1, unlink);
}

int _chdir(const char* path) {
    return with_host_path(path, -1, chdir);
}

int _mkdir(const char* path) {
    return with_host_path(path, -1, [](const char* resolved) { return mkdir(resolved, 0777); });
}

int _rmdir(const char* path) {
    return with_host_path(path, -1, rmdir);
}

char* _getcwd(char* buffer, int size) {
    char* path = getcwd(buffer, buffer ? static_cast<size_t>(std::max(size, 0)) : 0);
    if (path)
        std::replace(path, path + strlen(path), '/', path_separator());
    return path;
}
