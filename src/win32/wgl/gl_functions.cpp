#include "wgl/gl_functions.hpp"

#include "base/immortal.hpp"
#include "wgl/state/gl_call.hpp"

#include <dlfcn.h>

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace glport::win32 {
namespace {

/// A version or extension, and its functions.
struct Provider {
    std::string_view name;
    std::string_view functions;
};

constexpr Provider providers[] = {
#include "wgl/gl_providers.inc"
};

template <class Visit>
void for_each_word(std::string_view text, Visit visit) {
    while (!text.empty()) {
        const std::size_t length = std::min(text.find(' '), text.size());
        visit(text.substr(0, length));
        text.remove_prefix(std::min(length + 1, text.size()));
    }
}

struct Index {
    Index() {
        for (const Provider& provider : providers)
            for_each_word(provider.functions,
                          [&](std::string_view name) { by_function.emplace(name, &provider); });
    }
    std::unordered_multimap<std::string_view, const Provider*> by_function;
};

template <class Test>
bool any_provider(std::string_view function, Test test) {
    const auto [first, last] = immortal<Index>().by_function.equal_range(function);
    return std::any_of(first, last, [&](const auto& entry) { return test(*entry.second); });
}

std::unordered_set<std::string_view> current_extensions(const ContextInfo& info) {
    std::unordered_set<std::string_view> names;
    if (info.version.major >= 3) {
        auto* const get_name = gl_function<const char*(GLenum, GLuint)>("glGetStringi");
        GLint count = 0;
        glGetIntegerv(GL_NUM_EXTENSIONS, &count);
        for (GLint i = 0; i < count; ++i)
            if (const char* const name = get_name(GL_EXTENSIONS, i))
                names.insert(name);
    } else if (const auto* const list = reinterpret_cast<const char*>(glGetString(GL_EXTENSIONS))) {
        for_each_word(list, [&](std::string_view name) { names.insert(name); });
    }
    return names;
}

bool is_within_version(std::string_view provider, const ContextInfo& info) noexcept {
    const std::string_view prefix = info.api == Api::gles ? "GL_ES_VERSION_" : "GL_VERSION_";
    if (!provider.starts_with(prefix) || provider.size() != prefix.size() + 3)
        return false;
    return Version{provider[prefix.size()] - '0', provider.back() - '0'} <= info.version;
}

} // namespace

bool is_gl_1_1(std::string_view name) {
    return any_provider(name, [](const Provider& provider) {
        return provider.name == "GL_VERSION_1_0" || provider.name == "GL_VERSION_1_1";
    });
}

bool context_has(std::string_view name, const ContextInfo& info, std::vector<bool>& features) {
    if (features.empty()) {
        const auto listed = current_extensions(info);
        // Loaders that wait for the first call may ask between glBegin and glEnd, where GL tells
        // nothing.
        if (listed.empty())
            return any_provider(name, [](const Provider&) { return true; });
        features.reserve(std::size(providers));
        for (const Provider& provider : providers)
            features.push_back(is_within_version(provider.name, info) ||
                               listed.contains(provider.name));
    }
    return any_provider(
        name, [&](const Provider& provider) -> bool { return features[&provider - providers]; });
}

PROC libgl_symbol(const char* name) noexcept {
    // This library is linked to it, so it is there.
    static void* const libgl = dlopen("libGL.so.1", RTLD_LAZY);
    return reinterpret_cast<PROC>(dlsym(libgl, name));
}

} // namespace glport::win32
