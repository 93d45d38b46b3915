#include "common.hpp"
#include "process.hpp"

#include <glport/glport.hpp>

#include <climits>

using namespace test;

namespace {

constexpr int side = glport::max_surface_side;
constexpr Size bad_sizes[] = {
    {0, 0},        {0, 4},        {4, 0},       {-1, 4},      {4, -1},        {INT_MIN, INT_MIN},
    {side + 1, 1}, {1, side + 1}, {side, side}, {8193, 8192}, {65536, 65536}, {INT_MAX, INT_MAX}};

std::uint32_t pixels[tiny.width * tiny.height];

Result<Surface> bitmap_with(const std::function<void(glport::Bitmap&)>& change) {
    glport::Bitmap bitmap{pixels, tiny};
    change(bitmap);
    return shared_device().create_bitmap_surface(shared_format(), bitmap);
}

void check_sizes(const Canvas& offscreen) {
    for (const Size size : bad_sizes) {
        const std::string named = std::to_string(size.width) + " x " + std::to_string(size.height);
        INFO(named);
        CHECK(fails(shared_device().create_offscreen(shared_format(), size), Errc::invalid_argument,
                    named));
        CHECK(fails(bitmap_with([&](auto& bitmap) { bitmap.size = size; }), Errc::invalid_argument,
                    named));
        CHECK(fails(offscreen.surface.resize(size), Errc::invalid_argument, named));
    }
}

void check_bitmaps() {
    const auto refused = [](const char* naming, void (*change)(glport::Bitmap&)) {
        return fails(bitmap_with(change), Errc::invalid_argument, naming);
    };
    const std::initializer_list<std::ptrdiff_t> strides = {
        1,       4 * tiny.width - 1, -4 * std::ptrdiff_t{tiny.width}, PTRDIFF_MIN,
        INT_MAX, PTRDIFF_MAX,        PTRDIFF_MAX / tiny.height + 1};
    for (const std::ptrdiff_t stride : strides)
        CHECK(fails(bitmap_with([&](auto& bitmap) { bitmap.stride = stride; }),
                    Errc::invalid_argument, "stride"));
    CHECK(refused("null", [](auto& bitmap) { bitmap.pixels = nullptr; }));
    CHECK(refused("layout", [](auto& bitmap) { bitmap.layout = glport::PixelLayout{99}; }));
    CHECK(refused("row_order", [](auto& bitmap) { bitmap.row_order = glport::RowOrder{99}; }));
    CHECK(refused("palette", [](auto& bitmap) { bitmap.layout = glport::PixelLayout::indexed8; }));
    CHECK(refused("palette", [](auto& bitmap) {
        bitmap.layout = glport::PixelLayout::indexed4;
        bitmap.palette = pixels;
        bitmap.palette_size = SIZE_MAX;
    }));
}

void check_windows() {
    const Device& device = shared_device();
    const auto create = [&](const glport::NativeWindow& window) {
        return device.create_window_surface(shared_format(), window);
    };
    CHECK(fails(create({}), Errc::invalid_argument, "window"));
    if (!has_windows())
        return;
    const Canvas canvas = new_canvas(Kind::window);
    glport::NativeWindow native = canvas.window->native();
    const bool wayland = device.platform() == glport::Platform::wayland;
    for (const Size size : bad_sizes) {
        CHECK(fails(canvas.surface.resize(size), Errc::invalid_argument));
        canvas.surface.window_link().resized(size);
        CHECK(must(canvas.surface.size()) == tiny);
        native.size = size;
        if (wayland)
            CHECK(fails(create(native), Errc::invalid_argument));
    }
    // A wl_surface is a pointer, which nobody can check.
    if (wayland)
        return;
    const std::uintptr_t former = window_system().create_window(tiny)->native().handle;
    for (const std::uintptr_t id : {former, std::uintptr_t{0x1ABCDEF0}, UINTPTR_MAX / 3}) {
        native.handle = id;
        CHECK(fails(create(native), Errc::surface_lost, "window"));
    }
    const auto huge = window_system().create_window(tiny);
    huge->resize({30000, 30000});
    CHECK(fails(create(huge->native()), Errc::invalid_argument, "30000 x 30000"));
}

void check_format(const PixelFormat& format, Errc code) {
    const Device& device = shared_device();
    CHECK(fails(device.create_offscreen(format, tiny), code, "format"));
    CHECK(fails(device.create_bitmap_surface(format, {pixels, tiny}), code, "format"));
    CHECK(fails(device.create_window_surface(format, {}), code, "format"));
    CHECK(fails(device.create_context(format), code, "format"));
}

void check_formats(const PixelFormat& of_another_device) {
    const Device& device = shared_device();
    check_format(of_another_device, Errc::device_mismatch);
    check_format({}, Errc::invalid_argument);
    check_format({.device = device.id(), .id = INT_MAX}, Errc::invalid_argument);
    CHECK(fails(device.choose_format({.depth_bits = -1}), Errc::invalid_argument, "depth_bits"));
    CHECK(fails(device.choose_format({.samples = INT_MAX}), Errc::unsupported_format, "samples"));
    CHECK(
        fails(device.choose_format({.use = glport::FormatUse{99}}), Errc::invalid_argument, "use"));
}

void check_contexts() {
    const auto create = [](const glport::ContextOptions& options) {
        return shared_device().create_context(shared_format(), options);
    };
    for (const glport::Version version : std::initializer_list<glport::Version>{
             {-1, 0}, {0, 1}, {1, 6}, {3, -1}, {3, 4}, {4, 99}, {99, 0}, {INT_MAX, INT_MAX}})
        CHECK(fails(create({.version = version}), Errc::unsupported_version,
                    std::to_string(version.major) + "." + std::to_string(version.minor)));
    CHECK(fails(create({.api = glport::Api{99}}), Errc::invalid_argument, "api"));
    CHECK(fails(create({.profile = glport::Profile{99}}), Errc::invalid_argument, "profile"));
    CHECK(fails(create({.release_behavior = glport::ReleaseBehavior{99}}), Errc::invalid_argument,
                "release_behavior"));
}

void check_devices() {
    CHECK(fails(Device::open({.backend = glport::Backend{99}}), Errc::backend_unavailable));
    CHECK(fails(Device::open({.platform = glport::Platform{99}}), Errc::backend_unavailable));
    CHECK(!shared_device().supports(Capability{99}));
    CHECK(!glport::get_proc_address(nullptr));
    for (const int gpu : {-1, INT_MAX})
        if (shared_device().supports(Capability::gpu_selection))
            CHECK(fails(Device::open({.gpu = gpu}), Errc::invalid_argument, "GPU"));
}

} // namespace

CHILD_PROGRAM("bad input") {
    const WatchedDevice other;
    const Canvas canvas = new_canvas(Kind::offscreen);
    const Context context = new_context();
    bind(context, canvas.surface);
    CHECK(draws(blue));
    cap_memory(std::size_t{64} << 20);

    check_sizes(canvas);
    check_bitmaps();
    check_windows();
    check_formats(other.format);
    check_contexts();
    check_devices();
    CHECK(is_bound(context, canvas.surface));
    CHECK(reads(tiny, blue));
}

TEST_CASE("bad input: each is refused by name under a cap on memory, and disturbs nothing") {
    CHECK(run_child("bad input"));
}
