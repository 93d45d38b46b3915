#include "os/library.hpp"

#include "support/text.hpp"

#include <dlfcn.h>
#include <link.h>

#include <algorithm>
#include <cstdlib>

namespace glport::detail {
namespace {

std::string_view file_name(std::string_view path) noexcept {
    return path.substr(path.rfind('/') + 1);
}

/// Whether a list in the form of LD_PRELOAD has this file, in any folder.
bool names_file(std::string_view list, std::string_view file) noexcept {
    while (!list.empty()) {
        const std::string_view entry = list.substr(0, list.find_first_of(": "));
        if (!entry.empty() && file_name(entry) == file)
            return true;
        list.remove_prefix(std::min(list.size(), entry.size() + 1));
    }
    return false;
}

} // namespace

Library::Library(std::initializer_list<const char*> names) {
    for (const char* name : names) {
        handle_ = dlopen(name, RTLD_LAZY | RTLD_LOCAL | RTLD_NODELETE);
        if (handle_) {
            name_ = name;
            problem_.clear();
            return;
        }
        problem_ +=
            text("{}cannot load {} ({})", problem_.empty() ? "" : ", ", name, or_empty(dlerror()));
    }
}

Result<void> Library::status() const {
    if (problem_.empty())
        return {};
    return Error{Errc::backend_unavailable, 0, problem_};
}

bool Library::is_loaded(std::initializer_list<const char*> names) noexcept {
    const auto matches = [](dl_phdr_info* object, std::size_t, void* wanted) {
        const std::string_view file = file_name(object->dlpi_name);
        for (const char* name : *static_cast<decltype(names)*>(wanted))
            if (file.starts_with(name))
                return 1;
        return 0;
    };
    return dl_iterate_phdr(matches, &names) != 0;
}

// A lookup through a handle passes over what LD_PRELOAD has put in front, and so would hide
// glport's calls from debuggers and overlays. Any other global namesake, such as that of a
// browser engine's own EGL, is no wrapper.
void* Library::symbol(const char* name) const noexcept {
    void* const own = handle_ ? dlsym(handle_, name) : nullptr;
    const char* const preloaded = std::getenv("LD_PRELOAD");
    if (!own || !preloaded)
        return own;
    void* const first = dlsym(RTLD_DEFAULT, name);
    Dl_info source{};
    if (!first || first == own || dladdr(first, &source) == 0 ||
        !names_file(preloaded, file_name(source.dli_fname)))
        return own;
    // A wrapper finds the real function with RTLD_NEXT, which sees only global libraries.
    dlopen(name_, RTLD_LAZY | RTLD_NOLOAD | RTLD_GLOBAL);
    return first;
}

} // namespace glport::detail
