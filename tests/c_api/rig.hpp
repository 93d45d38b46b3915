#pragma once

#include <support/support.hpp>

#include <glport/glport.h>

#include <utility>

namespace test {

inline Finding gives(glport_status status, glport_status wanted, const std::string& naming = {}) {
    const std::string message = status == GLPORT_OK ? "" : glport_last_error_message();
    return {status == wanted && (status == GLPORT_OK || !message.empty()) &&
                mentions(message, naming).holds,
            std::string(glport_status_name(status)) + " (" + message + ")"};
}

inline Finding ok(glport_status status) {
    return gives(status, GLPORT_OK);
}

template <class Struct>
Struct sized() {
    return {.struct_size = sizeof(Struct)};
}

inline glport_device_options c_device_options() {
    const glport::DeviceOptions options = device_options();
    return {.struct_size = sizeof(glport_device_options),
            .backend = static_cast<glport_backend>(options.backend),
            .platform = static_cast<glport_platform>(options.platform),
            .native_display = options.native_display};
}

/// An offscreen surface and a context on a device that all rigs share, current nowhere.
struct Rig {
    Rig() {
        static glport_device* const shared = [] {
            glport_device* opened = nullptr;
            const glport_device_options opening = c_device_options();
            must(ok(glport_device_open(&opening, &opened)));
            return opened;
        }();
        device = shared;
        must(ok(glport_device_choose_format(device, nullptr, &format)));
        if (!supports(GLPORT_CAPABILITY_OPENGL))
            options.api = GLPORT_API_GLES;
        must(ok(glport_device_create_offscreen(device, &format, default_size.width,
                                               default_size.height, nullptr, &surface)));
        must(ok(glport_device_create_context(device, &format, &options, &context)));
    }
    Rig(const Rig&) = delete;
    Rig& operator=(const Rig&) = delete;
    ~Rig() {
        glport_release_current();
        glport_context_drop(context);
        glport_surface_drop(surface);
    }

    [[nodiscard]] bool supports(glport_capability capability) const {
        int supported = 0;
        must(ok(glport_device_supports(device, capability, &supported)));
        return supported != 0;
    }

    void bind() const { must(ok(glport_context_make_current(context, surface))); }

    /// The driver has this rig's context current, and glport says so too.
    [[nodiscard]] bool is_current() const {
        void* handle = nullptr;
        std::uint64_t id = 0;
        must(ok(glport_context_get_native_handle(context, &handle)));
        must(ok(glport_context_get_id(context, &id)));
        return native_api().current().context == handle && glport_current_context_id() == id;
    }

    glport_device* device = nullptr;
    glport_pixel_format format = sized<glport_pixel_format>();
    glport_context_options options = sized<glport_context_options>();
    glport_surface* surface = nullptr;
    glport_context* context = nullptr;
};

} // namespace test
