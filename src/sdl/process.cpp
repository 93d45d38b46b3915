#include "process.hpp"

#ifdef _WIN32
#include <windows.h>
#endif

namespace glport::GLPORT_SDL {

#ifdef _WIN32
bool module_is_unloading() {
    static const char in_this_module = 0;
    HMODULE module = nullptr;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS |
                           GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       &in_this_module, &module);
    const auto process_is_ending = reinterpret_cast<BOOLEAN(NTAPI*)()>(reinterpret_cast<void (*)()>(
        GetProcAddress(GetModuleHandleA("ntdll.dll"), "RtlDllShutdownInProgress")));
    return module != GetModuleHandleA(nullptr) && !(process_is_ending && process_is_ending());
}
#else
namespace {

bool unloading = false;

// dlclose runs this before the destructors of the module's statics, and exit runs it after them.
[[gnu::destructor]] void note_unloading() {
    unloading = true;
}

} // namespace

bool module_is_unloading() {
    return unloading;
}
#endif

} // namespace glport::GLPORT_SDL
