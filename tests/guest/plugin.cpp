#include "plugin.hpp"

#include <support/native/calls.hpp>

#ifdef _WIN32
#include <process.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace test {

Plugin::Plugin() {
    static int count = 0;
    const std::filesystem::path original = GLPORT_MODULE;
    file_ = std::filesystem::temp_directory_path() /
            ("glport-plugin-" + std::to_string(getpid()) + "-" + std::to_string(++count));
    file_ += original.extension();
    std::filesystem::remove(file_);
    std::filesystem::copy_file(original, file_);
#ifdef _WIN32
    HMODULE module = checked(LoadLibraryW(file_.c_str()), "LoadLibrary");
    module_ = module;
    void* const exported = reinterpret_cast<void*>(GetProcAddress(module, "plugin_functions"));
#else
    module_ = dlopen(file_.c_str(), RTLD_NOW);
    // The loader knows files by their inodes too, so this one stays until the end.
    must(Finding{module_ != nullptr, module_ ? "" : dlerror()});
    void* const exported = dlsym(module_, "plugin_functions");
#endif
    functions_ = static_cast<const PluginFunctions*>(checked(exported, "plugin_functions"));
}

Plugin::~Plugin() {
    if (module_) {
        functions_->close();
        unload();
    }
    std::error_code still_in_use;
    std::filesystem::remove(file_, still_in_use);
}

void Plugin::open() const {
    const glport::DeviceOptions options = device_options();
    must(Finding{functions_->open(options.backend, options.platform, options.native_display),
                 "the plug-in could not open its objects"});
}

Finding Plugin::is_current() const {
    return {native_api().current().context == functions_->native_context(),
            "whether the driver has the plug-in's context"};
}

void Plugin::scoped(std::function<void()> work) const {
    const auto call = [](void* function) { (*static_cast<std::function<void()>*>(function))(); };
    must(Finding{functions_->scoped(call, &work), "the plug-in's guard failed"});
}

void Plugin::unload() {
#ifdef _WIN32
    FreeLibrary(static_cast<HMODULE>(std::exchange(module_, nullptr)));
#else
    dlclose(std::exchange(module_, nullptr));
#endif
}

bool Plugin::is_in_memory() const {
#ifdef _WIN32
    return GetModuleHandleW(file_.c_str()) != nullptr;
#else
    void* const module = dlopen(file_.c_str(), RTLD_NOW | RTLD_NOLOAD);
    return module && dlclose(module) == 0;
#endif
}

} // namespace test
