#include "os/unloading.hpp"

#include <dlfcn.h>
#include <link.h>

#include <atomic>

// From the C++ ABI. The <cxxabi.h> of libc++ does not declare it.
extern "C" int __cxa_atexit(void (*handler)(void*), void* argument, void* module) noexcept;
extern "C" void* __dso_handle;

namespace glport::detail {
namespace {

std::atomic<bool> unloading{false};
std::atomic<bool> ending{false};

// dlclose runs this before the module's exit handlers, and exit runs it after them.
[[gnu::destructor]] void note_unloading() {
    unloading = true;
}

void run_exit_handler(void* handler) {
    if (!unloading)
        ending = true;
    reinterpret_cast<void (*)()>(handler)();
}

} // namespace

bool module_is_unloading() noexcept {
    return unloading;
}

bool process_is_ending() noexcept {
    return ending;
}

// The loader lists the program first.
bool module_is_program() noexcept {
    const auto holds_this_code = [](dl_phdr_info* program, std::size_t, void*) {
        const auto place = reinterpret_cast<ElfW(Addr)>(&unloading) - program->dlpi_addr;
        for (int index = 0; index < program->dlpi_phnum; ++index)
            if (const auto& segment = program->dlpi_phdr[index];
                segment.p_type == PT_LOAD && place - segment.p_vaddr < segment.p_memsz)
                return 1;
        return -1;
    };
    return dl_iterate_phdr(holds_this_code, nullptr) > 0;
}

void call_at_exit_or_unload(void (*handler)()) noexcept {
    __cxa_atexit(run_exit_handler, reinterpret_cast<void*>(handler), &__dso_handle);
}

void never_unload_module() noexcept {
    if (Dl_info module{}; !unloading && !module_is_program() && dladdr(&unloading, &module))
        dlopen(module.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
}

} // namespace glport::detail
