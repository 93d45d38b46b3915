#include "process.hpp"

#ifdef _WIN32
#include <windows.h>
#else
#include <unistd.h>

#include <atomic>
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

bool sdl_is_inherited() {
    return false;
}

Result<void> claim_sdl() {
    return {};
}
#else
namespace {

std::atomic<pid_t> claimant{0};
bool unloading = false;

// dlclose runs this before the destructors of the module's statics, and exit runs it after them.
[[gnu::destructor]] void note_unloading() {
    unloading = true;
}

} // namespace

bool module_is_unloading() {
    return unloading;
}

bool sdl_is_inherited() {
    const pid_t known = claimant;
    return known != 0 && known != getpid();
}

Result<void> claim_sdl() {
    if (sdl_is_inherited() && SDL_GetCurrentVideoDriver()) {
        return Error{Errc::device_lost, 0,
                     "SDL's display belongs to the parent of this forked process. Fork before "
                     "opening a device, or start the worker with exec."};
    }
    claimant = getpid();
    return {};
}
#endif

} // namespace glport::GLPORT_SDL
