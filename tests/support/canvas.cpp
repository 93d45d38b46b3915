#include <support/canvas.hpp>

#include <support/probe.hpp>
#include <support/target.hpp>
#include <support/worker.hpp>

namespace test {

Canvas::Canvas(const glport::Device& device, const glport::PixelFormat& format, Kind kind,
               glport::Size first_size, const BitmapShape& shape)
    : size(first_size), device_(&device), kind_(kind) {
    switch (kind) {
    case Kind::window:
        window = window_system().create_window(size);
        surface = must(device.create_window_surface(format, window->native()));
        window->attach(surface.window_link());
        break;
    case Kind::offscreen: surface = must(device.create_offscreen(format, size)); break;
    case Kind::bitmap:
        memory = std::make_unique<BitmapMemory>(size, shape);
        surface = must(device.create_bitmap_surface(format, memory->bitmap()));
        break;
    }
}

Image Canvas::picture() const {
    if (window)
        return window->capture();
    if (memory)
        return memory->read();
    if (surface && glport::current_read_surface() == surface.id())
        return read_pixels(size);
    Image image;
    Worker().run([&] {
        const glport::Context reader = must(create_context(*device_, surface));
        bind(reader, surface);
        image = read_pixels(size);
    });
    return image;
}

Finding Canvas::shows(const Image& expected) const {
    const auto look = [&] { return same(picture(), expected); };
    if (kind_ == Kind::window)
        return window_system().can_capture() ? eventually(look) : Finding{};
    Finding finding = look();
    return finding && memory ? memory->padding_intact() : finding;
}

Finding Canvas::presents(Color color) const {
    paint(color);
    Finding swapped = succeeds(surface.swap());
    return swapped ? shows(color) : swapped;
}

glport::Result<void> Canvas::resize(glport::Size new_size) {
    if (window)
        window->resize(new_size);
    glport::Result<void> resized = surface.resize(new_size);
    if (resized)
        size = new_size;
    return resized;
}

} // namespace test
