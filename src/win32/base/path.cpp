#include "base/path.hpp"

#include "base/last_error.hpp"
#include "base/text.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <climits>
#include <vector>

namespace glport::win32 {
namespace {

std::atomic<bool> windows_habits{false};
// Not a std::string, because files are opened from thread-local and static destructors too.
thread_local char ambiguity[1024];

bool exists(const std::string& path) {
    struct stat status {};
    return lstat(path.c_str(), &status) == 0;
}

struct CloseFolder {
    void operator()(DIR* folder) const noexcept { closedir(folder); }
};

std::vector<std::string> names_in_any_case(const std::string& folder, const std::string& name) {
    std::vector<std::string> found;
    const std::unique_ptr<DIR, CloseFolder> entries(opendir(folder.empty() ? "." : folder.c_str()));
    const std::wstring wanted = widen(name.c_str());
    while (const dirent* entry = entries ? readdir(entries.get()) : nullptr) {
        if (same_name(widen(entry->d_name), wanted))
            found.emplace_back(entry->d_name);
    }
    std::sort(found.begin(), found.end());
    return found;
}

void report_ambiguity(const std::string& path, const std::string& one, const std::string& other) {
    std::snprintf(ambiguity, sizeof ambiguity,
                  "\"%s\" could be \"%s\" or \"%s\", which differ only in letter case.",
                  path.c_str(), one.c_str(), other.c_str());
    const std::string line = "glport: " + ambiguous_path_message() + "\n";
    // fopen and streams have no other way to say it.
    if (has_windows_habits())
        std::fputs(line.c_str(), stderr);
    else
        OutputDebugStringA(line.c_str());
}

} // namespace

std::optional<std::string> resolve_path(std::string_view path) {
    const std::string written(path);
    if (written.size() >= PATH_MAX || exists(written))
        return written;
    if (strcasecmp(written.c_str(), "NUL") == 0)
        return "/dev/null";
    std::string resolved;
    for (std::size_t start = 0; start < written.size();) {
        const std::size_t end = std::min(written.find_first_of("\\/", start), written.size());
        std::string name = written.substr(start, end - start);
        if (!name.empty() && !exists(resolved + name)) {
            const auto found = names_in_any_case(resolved, name);
            if (found.size() > 1) {
                report_ambiguity(written, resolved + found[0], resolved + found[1]);
                return fail<std::optional<std::string>>(ERROR_DUP_NAME);
            }
            if (!found.empty())
                name = found[0];
        }
        resolved += end < written.size() ? name + '/' : name;
        start = end + 1;
    }
    return resolved;
}

std::string ambiguous_path_message() {
    return ambiguity;
}

DWORD path_error(int code, const std::string& resolved) {
    const std::string folder = resolved.substr(0, resolved.rfind('/') + 1);
    if (code == ENOENT && (resolved.empty() || (!folder.empty() && !exists(folder))))
        return ERROR_PATH_NOT_FOUND;
    return windows_error_from_errno(code);
}

bool has_windows_habits() noexcept {
    return windows_habits;
}

void enable_windows_habits() noexcept {
    windows_habits = true;
}

char path_separator() noexcept {
    return windows_habits ? '\\' : '/';
}

std::string with_path_separators(std::string path) {
    std::replace(path.begin(), path.end(), '/', path_separator());
    return path;
}

std::string program_path() {
    char path[PATH_MAX] = {};
    return readlink("/proc/self/exe", path, sizeof path - 1) > 0 ? with_path_separators(path) : "";
}

bool is_console_name(const char* path) noexcept {
    return strcasecmp(path, "CON") == 0 || strcasecmp(path, "CONIN$") == 0 ||
           strcasecmp(path, "CONOUT$") == 0;
}

InputFile open_input_file(std::string_view path) {
    const auto resolved = resolve_path(path);
    if (!resolved)
        return {};
    const int descriptor = open(resolved->c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0)
        return fail<InputFile>(path_error(errno, *resolved));
    struct stat64 status {};
    const bool regular = fstat64(descriptor, &status) == 0 && S_ISREG(status.st_mode);
    InputFile file;
    file.stream.reset(regular ? fdopen(descriptor, "rb") : nullptr);
    file.size = static_cast<std::uint64_t>(status.st_size);
    if (file.stream)
        return file;
    close(descriptor);
    return fail<InputFile>(regular ? ERROR_NOT_ENOUGH_MEMORY : ERROR_ACCESS_DENIED);
}

} // namespace glport::win32
