// Prints the heap bytes that glport itself holds for each object. The linker sends the allocations
// of this program and of the static library here, and leaves the driver's alone.

#include "contestants/x11_window.hpp"

#include <glport/glport.hpp>

#include <malloc.h>

#include <cstdio>
#include <vector>

namespace {

long live_bytes = 0;

template <class Make>
long bytes_for_each(int count, Make make) {
    std::vector<decltype(make())> objects;
    objects.reserve(count);
    const long before = live_bytes;
    for (int n = 0; n < count; ++n) {
        objects.push_back(make());
        bench::must(objects.back().has_value(), "making an object");
    }
    return (live_bytes - before) / count;
}

} // namespace

// operator new(size_t), operator delete(void*) and operator delete(void*, size_t).
extern "C" void* __wrap__Znwm(std::size_t size) {
    void* block = bench::must(std::malloc(size), "malloc");
    live_bytes += static_cast<long>(malloc_usable_size(block));
    return block;
}
extern "C" void __wrap__ZdlPv(void* block) {
    live_bytes -= static_cast<long>(malloc_usable_size(block));
    std::free(block);
}
extern "C" void __wrap__ZdlPvm(void* block, std::size_t) {
    __wrap__ZdlPv(block);
}

int main() {
    Display* const display = bench::open_display();
    const glport::Device device = *glport::Device::open();
    const glport::PixelFormat format = *device.choose_format();
    const auto offscreen = [&] { return device.create_offscreen(format, {16, 16}); };
    const glport::Surface surface = *offscreen();
    const auto window = [&] {
        return device.create_window_surface(
            format, glport::NativeWindow::x11(bench::open_window(display, format.native_visual)));
    };
    const auto bound_context = [&] {
        auto context = device.create_context(surface);
        bench::must(context->make_current(surface).has_value(), "a bind");
        return context;
    };
    std::printf("offscreen %ld\n", bytes_for_each(1000, offscreen));
    std::printf("window %ld\n", bytes_for_each(100, window));
    std::printf("context %ld\n", bytes_for_each(100, bound_context));
}
