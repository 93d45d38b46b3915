#include "injector.hpp"

#include "wgl/api.hpp"

namespace test::faults {
namespace {

using namespace glport::detail::wgl;

// With the high bits that some drivers set.
void set_last_error(Cause cause, const void*) {
    SetLastError(0xC0070000 |
                 (cause == Cause::memory ? ERROR_NO_SYSTEM_RESOURCES : ERROR_GEN_FAILURE));
}

const Library& wgl_library() {
    static const Library library{
        {{{"wglDeleteContext", "wglReleasePbufferDCARB", "wglDestroyPbufferARB"}, Manner::reports},
         {{"wglGetSwapIntervalEXT"}, Manner::never},
         {{"wglGetProcAddress"}, Manner::answers, -1, glport::Errc::driver_error}},
        {{{"wglCreateContext", "wglCreateContextAttribsARB"}, {"wglDeleteContext"}},
         {{"wglCreatePbufferARB"}, {"wglDestroyPbufferARB"}},
         {{"wglGetPbufferDCARB"}, {"wglReleasePbufferDCARB"}}},
        set_last_error};
    return library;
}

template <auto Member>
void intercept_extension(std::string_view wanted, std::string_view name, PROC& address) {
    if (wanted != name)
        return;
    using Pointer = std::remove_reference_t<decltype(Extensions().*Member)>;
    auto pointer = reinterpret_cast<Pointer>(reinterpret_cast<void (*)()>(address));
    intercept<Member>(pointer, name, wgl_library());
    address = reinterpret_cast<PROC>(reinterpret_cast<void (*)()>(pointer));
}

PROC WINAPI look_up(const char* name) {
    PROC address = wglGetProcAddress(name);
#define EXTENSION(member, function)                                                                \
    intercept_extension<&Extensions::member>(name, function, address)
    EXTENSION(get_format_attributes, "wglGetPixelFormatAttribivARB");
    EXTENSION(choose_formats, "wglChoosePixelFormatARB");
    EXTENSION(create_context, "wglCreateContextAttribsARB");
    EXTENSION(make_current_read, "wglMakeContextCurrentARB");
    EXTENSION(swap_interval, "wglSwapIntervalEXT");
    EXTENSION(get_swap_interval, "wglGetSwapIntervalEXT");
    EXTENSION(create_pbuffer, "wglCreatePbufferARB");
    EXTENSION(get_pbuffer_dc, "wglGetPbufferDCARB");
    EXTENSION(release_pbuffer_dc, "wglReleasePbufferDCARB");
    EXTENSION(destroy_pbuffer, "wglDestroyPbufferARB");
#undef EXTENSION
    return address;
}

} // namespace

void intercept_wgl() {
    const Library& library = wgl_library();
    api().wglGetProcAddress = look_up;
    GLPORT_WGL_FUNCTIONS(INTERCEPT)
}

} // namespace test::faults
