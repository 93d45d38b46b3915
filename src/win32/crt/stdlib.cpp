#include "base/path.hpp"
#include "crt/errors.hpp"

#include <conio.h>
#include <corecrt.h>

#include <malloc.h>
#include <poll.h>
#include <sys/random.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <bit>

namespace glport::win32 {
namespace {

void store_path_part(char* buffer, std::size_t size, std::string_view part) {
    if (buffer)
        buffer[part.copy(buffer, size - 1)] = '\0';
}

errno_t split_time(tm* parts, const time_t* time, tm* (*split)(const time_t*, tm*)) {
    return parts && time && *time >= 0 && split(time, parts) ? 0 : fail_with_errno(EINVAL);
}

/// While it lives, a terminal gives each key at once and does not show it.
class RawTerminal {
public:
    RawTerminal() : is_terminal_(tcgetattr(STDIN_FILENO, &former_) == 0) {
        termios raw = former_;
        raw.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
        raw.c_iflag &= ~static_cast<tcflag_t>(ICRNL);
        raw.c_cc[VMIN] = 1;
        if (is_terminal_)
            tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    }
    RawTerminal(const RawTerminal&) = delete;
    RawTerminal& operator=(const RawTerminal&) = delete;
    ~RawTerminal() {
        if (is_terminal_)
            tcsetattr(STDIN_FILENO, TCSANOW, &former_);
    }
    [[nodiscard]] bool is_terminal() const { return is_terminal_; }

private:
    termios former_{};
    bool is_terminal_;
};

} // namespace
} // namespace glport::win32

using namespace glport::win32;

void* _aligned_malloc(size_t bytes, size_t alignment) {
    if (!std::has_single_bit(alignment))
        return fail_with_errno<void*>(EINVAL, nullptr);
    void* memory = nullptr;
    const int code = posix_memalign(&memory, std::max(alignment, sizeof(void*)), bytes);
    return code == 0 ? memory : fail_with_errno<void*>(code, nullptr);
}

void* _aligned_realloc(void* memory, size_t bytes, size_t alignment) {
    void* moved = bytes > 0 ? _aligned_malloc(bytes, alignment) : nullptr;
    if (moved && memory)
        memcpy(moved, memory, std::min(bytes, malloc_usable_size(memory)));
    if (moved || bytes == 0)
        free(memory);
    return moved;
}

void _aligned_free(void* memory) {
    free(memory);
}

void _splitpath(const char* path, char* drive, char* folder, char* name, char* extension) {
    std::string_view rest = path ? path : "";
    const auto take = [&](char* buffer, std::size_t size, std::size_t count) {
        store_path_part(buffer, size, rest.substr(0, count));
        rest.remove_prefix(std::min(count, rest.size()));
    };
    take(drive, _MAX_DRIVE, rest.size() > 1 && rest[1] == ':' ? 2 : 0);
    take(folder, _MAX_DIR, rest.find_last_of("\\/") + 1);
    take(name, _MAX_FNAME, rest.rfind('.'));
    take(extension, _MAX_EXT, rest.size());
}

void _makepath(char* path, const char* drive, const char* folder, const char* name,
               const char* extension) {
    if (!path)
        return;
    if (drive && *drive) {
        *path++ = *drive;
        *path++ = ':';
    }
    path = stpcpy(path, folder ? folder : "");
    if (folder && *folder && path[-1] != '\\' && path[-1] != '/')
        *path++ = path_separator();
    path = stpcpy(path, name ? name : "");
    if (extension && *extension && *extension != '.')
        *path++ = '.';
    stpcpy(path, extension ? extension : "");
}

errno_t _dupenv_s(char** value, size_t* size, const char* name) {
    if (!value || !name)
        return fail_with_errno(EINVAL);
    const char* found = getenv(name);
    *value = _strdup(found);
    if (size)
        *size = *value ? strlen(*value) + 1 : 0;
    return found && !*value ? ENOMEM : 0;
}

errno_t _putenv_s(const char* name, const char* value) {
    if (!name || !value)
        return fail_with_errno(EINVAL);
    return (*value ? setenv(name, value, 1) : unsetenv(name)) == 0 ? 0 : errno;
}

int _putenv(const char* assignment) {
    const char* sign = assignment ? strchr(assignment, '=') : nullptr;
    if (!sign)
        return fail_with_errno(EINVAL, -1);
    return guarded_with_errno(-1, [&] {
        return _putenv_s(std::string(assignment, sign).c_str(), sign + 1) == 0 ? 0 : -1;
    });
}

errno_t rand_s(unsigned* number) {
    if (!number)
        return fail_with_errno(EINVAL);
    return getrandom(number, sizeof *number, 0) < 0 ? errno : 0;
}

errno_t localtime_s(tm* parts, const time_t* time) {
    return split_time(parts, time, localtime_r);
}

errno_t gmtime_s(tm* parts, const time_t* time) {
    return split_time(parts, time, gmtime_r);
}

int _getch() {
    fflush(stdout);
    const RawTerminal terminal;
    unsigned char key = 0;
    return read(STDIN_FILENO, &key, 1) == 1 ? key : EOF;
}

int _kbhit() {
    const RawTerminal terminal;
    pollfd input{STDIN_FILENO, POLLIN, 0};
    return terminal.is_terminal() && poll(&input, 1, 0) > 0;
}
