#include "os/library.hpp"

#include "support/text.hpp"

#include <dlfcn.h>
#include <link.h>

#include <cstring>

namespace glport::detail {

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
        const char* slash = std::strrchr(object->dlpi_name, '/');
        const std::string_view file = slash ? slash + 1 : object->dlpi_name;
        for (const char* name : *static_cast<decltype(names)*>(wanted))
            if (file.starts_with(name))
                return 1;
        return 0;
    };
    return dl_iterate_phdr(matches, &names) != 0;
}

void* Library::symbol(const char* name) const noexcept {
    return handle_ ? dlsym(handle_, name) : nullptr;
}

} // namespace glport::detail
