#pragma once

#include <glport/glport.hpp>

template <class... Arguments>
void call_gl(const char* name, Arguments... arguments) {
    reinterpret_cast<void (*)(Arguments...)>(glport::get_proc_address(name))(arguments...);
}

/// Clears the surface to green and reads a pixel back.
inline bool draws_on(const glport::Device& device, const glport::Surface& surface) {
    const auto context = device.create_context(surface);
    if (!context->make_current(surface))
        return false;
    constexpr unsigned color_buffer_bit = 0x4000, rgba = 0x1908, unsigned_byte = 0x1401;
    unsigned char pixel[4] = {};
    call_gl("glClearColor", 0.0f, 1.0f, 0.0f, 1.0f);
    call_gl("glClear", color_buffer_bit);
    call_gl("glReadPixels", 0, 0, 1, 1, rgba, unsigned_byte, &pixel[0]);
    return pixel[0] == 0 && pixel[1] == 255 && surface.swap();
}
