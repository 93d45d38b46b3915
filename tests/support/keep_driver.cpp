// Mesa unloads its driver with the last display. LeakSanitizer then reports what the driver's
// globals held, such as the cache map that it makes on AMD processors, in frames that have no name
// for a suppression to match. So under that sanitizer the driver stays.

#include <dlfcn.h>
#include <link.h>

#include <string_view>

// Weak, since an object library of a program may have this source too.
extern "C" [[gnu::weak, gnu::visibility("default")]] int dlclose(void* handle) noexcept {
    link_map* library = nullptr;
    if (dlinfo(handle, RTLD_DI_LINKMAP, &library) == 0 &&
        std::string_view(library->l_name).ends_with("_dri.so"))
        return 0;
    return reinterpret_cast<decltype(&dlclose)>(dlsym(RTLD_NEXT, "dlclose"))(handle);
}
