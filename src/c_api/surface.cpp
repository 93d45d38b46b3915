#include "arguments.hpp"
#include "objects.hpp"

#include <cstddef>

using namespace glport;
using namespace glport::detail::c_api;

namespace {

NativeWindow read_window(const glport_native_window* window) {
    const glport_native_window given = read_struct(window, "window");
    NativeWindow read;
    read.kind = static_cast<NativeWindow::Kind>(given.kind);
    read.handle = given.handle;
    read.transparent = given.transparent != 0;
    read.size = {given.width, given.height};
    if (given.is_alive)
        read.is_alive = [ask = given.is_alive, user = given.user] { return ask(user) != 0; };
    return read;
}

SurfaceOptions read_surface_options(const glport_surface_options* options) {
    if (!options)
        return {};
    const glport_surface_options given = read_struct(options, "options");
    return {static_cast<ColorSpace>(given.color_space),
            read_attributes(given.native_attributes, given.native_attribute_count)};
}

Bitmap read_bitmap(const glport_bitmap* bitmap) {
    const glport_bitmap given = read_struct(bitmap, "bitmap");
    return {.pixels = given.pixels,
            .size = {given.width, given.height},
            .stride = given.stride,
            .layout = static_cast<PixelLayout>(given.layout),
            .row_order = static_cast<RowOrder>(given.row_order),
            .palette = given.palette,
            .palette_size = given.palette_size};
}

template <class Create>
glport_status create_surface(glport_device* device, const glport_pixel_format* format,
                             glport_surface** surface, Create create) noexcept {
    return call([&] {
        auto& made = new_handle(surface, "surface");
        const Use<DeviceObject> used(device);
        made = make_handle<SurfaceObject>(take(create(used->value, read_format(format))));
    });
}

template <class Work>
glport_status with_surface(glport_surface* surface, Work work) noexcept {
    return call([&] { work(Use<SurfaceObject>(surface)->value); });
}

template <class Work>
glport_status with_link(glport_window_link* link, Work work) noexcept {
    return call([&] { work(Use<LinkObject>(link)->value); });
}

} // namespace

glport_status glport_device_create_window_surface(glport_device* device,
                                                  const glport_pixel_format* format,
                                                  const glport_native_window* window,
                                                  const glport_surface_options* options,
                                                  glport_surface** surface) {
    return create_surface(device, format, surface, [&](const Device& on, const PixelFormat& with) {
        return on.create_window_surface(with, read_window(window), read_surface_options(options));
    });
}

glport_status glport_device_create_offscreen(glport_device* device,
                                             const glport_pixel_format* format, int width,
                                             int height, const glport_surface_options* options,
                                             glport_surface** surface) {
    return create_surface(device, format, surface, [&](const Device& on, const PixelFormat& with) {
        return on.create_offscreen(with, {width, height}, read_surface_options(options));
    });
}

glport_status glport_device_create_bitmap_surface(glport_device* device,
                                                  const glport_pixel_format* format,
                                                  const glport_bitmap* bitmap,
                                                  glport_surface** surface) {
    return create_surface(device, format, surface, [&](const Device& on, const PixelFormat& with) {
        return on.create_bitmap_surface(with, read_bitmap(bitmap));
    });
}

glport_status glport_surface_destroy(glport_surface* surface) {
    return destroy<SurfaceObject>(surface);
}

glport_status glport_surface_drop(glport_surface* surface) {
    return drop<SurfaceObject>(surface);
}

glport_status glport_surface_get_id(glport_surface* surface, uint64_t* id) {
    return with_surface(surface, [&](const Surface& it) {
        required(id, "id") = while_alive(it, it.id().value, "surface");
    });
}

glport_status glport_surface_get_format(glport_surface* surface, glport_pixel_format* format) {
    return with_surface(surface, [&](const Surface& it) {
        write_format(format, while_alive(it, it.format(), "surface"));
    });
}

glport_status glport_surface_get_size(glport_surface* surface, int* width, int* height) {
    return with_surface(surface, [&](const Surface& it) {
        int& across = required(width, "width");
        int& down = required(height, "height");
        const Size size = take(it.size());
        across = size.width;
        down = size.height;
    });
}

glport_status glport_surface_resize(glport_surface* surface, int width, int height) {
    return with_surface(surface, [&](const Surface& it) { take(it.resize({width, height})); });
}

glport_status glport_surface_swap(glport_surface* surface) {
    return with_surface(surface, [](const Surface& it) { take(it.swap()); });
}

glport_status glport_surface_swap_with_damage(glport_surface* surface, const glport_rect* damage,
                                              size_t count) {
    // Passed on uncopied, since the count has not been checked yet.
    static_assert(sizeof(Rect) == sizeof(glport_rect) &&
                  offsetof(Rect, y) == offsetof(glport_rect, y) &&
                  offsetof(Rect, width) == offsetof(glport_rect, width));
    return with_surface(surface, [&](const Surface& it) {
        take(it.swap_with_damage(reinterpret_cast<const Rect*>(damage), count));
    });
}

glport_status glport_surface_flush(glport_surface* surface) {
    return with_surface(surface, [](const Surface& it) { take(it.flush()); });
}

glport_status glport_surface_set_swap_interval(glport_surface* surface, int interval) {
    return with_surface(surface, [&](const Surface& it) { take(it.set_swap_interval(interval)); });
}

glport_status glport_surface_get_swap_interval(glport_surface* surface, int* interval) {
    return with_surface(surface, [&](const Surface& it) {
        required(interval, "interval") = take(it.swap_interval());
    });
}

glport_status glport_surface_get_buffer_age(glport_surface* surface, int* age) {
    return with_surface(surface,
                        [&](const Surface& it) { required(age, "age") = take(it.buffer_age()); });
}

glport_status glport_surface_get_srgb_encoding(glport_surface* surface, glport_api api,
                                               glport_srgb_encoding* encoding) {
    return with_surface(surface, [&](const Surface& it) {
        required(encoding, "encoding") =
            static_cast<glport_srgb_encoding>(take(it.srgb_encoding(static_cast<Api>(api))));
    });
}

glport_status glport_surface_get_native_handle(glport_surface* surface, uintptr_t* handle) {
    return with_surface(surface, [&](const Surface& it) {
        required(handle, "handle") = while_alive(it, it.native_handle(), "surface");
    });
}

glport_status glport_surface_create_window_link(glport_surface* surface,
                                                glport_window_link** link) {
    return call([&] {
        auto& made = new_handle(link, "link");
        made = make_handle<LinkObject>(Use<SurfaceObject>(surface)->value.window_link());
    });
}

glport_status glport_window_link_resized(glport_window_link* link, int width, int height) {
    return with_link(link, [&](const WindowLink& it) { it.resized({width, height}); });
}

glport_status glport_window_link_rescaled(glport_window_link* link, int width, int height) {
    return with_link(link, [&](const WindowLink& it) { it.rescaled({width, height}); });
}

glport_status glport_window_link_set_visible(glport_window_link* link, int visible) {
    return with_link(link, [&](const WindowLink& it) { it.set_visible(visible != 0); });
}

glport_status glport_window_link_destroyed(glport_window_link* link) {
    return with_link(link, [](const WindowLink& it) { it.destroyed(); });
}

glport_status glport_window_link_expired(glport_window_link* link, int* expired) {
    return with_link(link,
                     [&](const WindowLink& it) { required(expired, "expired") = it.expired(); });
}

glport_status glport_window_link_drop(glport_window_link* link) {
    return drop<LinkObject>(link);
}
