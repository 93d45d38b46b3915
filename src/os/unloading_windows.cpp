#include "os/unloading.hpp"

#include <windows.h>

#include <cstdlib>

extern "C" IMAGE_DOS_HEADER __ImageBase;

namespace glport::detail {

bool module_is_unloading() noexcept {
    return false;
}

bool module_is_program() noexcept {
    return GetModuleHandleW(nullptr) == reinterpret_cast<HMODULE>(&__ImageBase);
}

void call_at_exit_or_unload(void (*handler)()) noexcept {
    std::atexit(handler);
}

} // namespace glport::detail
