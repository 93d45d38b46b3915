#include "trial.hpp"

#include "core/state/access.hpp"
#include "core/state/device_state.hpp"
#include "support/exceptions.hpp"

#include <glport/glport.hpp>

#include <set>

using namespace test;
using namespace test::faults;

namespace {

std::string description(const PixelFormat& format) {
    return to_string(format) + (format.window ? " window" : "") +
           (format.offscreen ? " offscreen " : " ") + std::to_string(format.native_visual);
}

std::string capabilities_of(const Device& device) {
    std::string names;
    for (const Capability capability : glport::all_capabilities())
        if (capability < Capability::multisample || capability > Capability::single_buffer)
            names += device.supports(capability) ? to_string(capability) + std::string(" ") : "";
    return names;
}

/// One context for checking surfaces, because making one is slow.
Finding takes_drawing(const Surface& surface) {
    static const Context context = new_context();
    must(context.make_current(surface));
    Finding finding = draws(red);
    must(surface.swap());
    must(glport::release_current());
    return finding;
}

} // namespace

TEST_CASE("faults: opening and closing a device") {
    const std::string capabilities = capabilities_of(shared_device());
    sweep([&](Trial& trial) {
        trial.also_right = {Errc::backend_unavailable};
        const auto token = std::make_shared<int>();
        glport::DeviceOptions options = own_connection();
        options.keep_alive = token;
        CHECK(capabilities_of(trial.attempt([&] { return Device::open(options); })) ==
              capabilities);
        CHECK(token.use_count() == 2);
    });
    sweep([](Trial& trial) {
        Device device = must(Device::open(own_connection()));
        trial.attempt([&] { return device = {}, Result<void>(); });
    });
}

// A format that cannot be read is left out, but none is described wrongly.
TEST_CASE("faults: listing and choosing formats") {
    const Device& device = shared_device();
    std::set<std::string> known;
    for (const PixelFormat& format : must(device.formats()))
        known.insert(description(format));
    const auto check_known = [&](const std::vector<PixelFormat>& formats) {
        for (const PixelFormat& format : formats)
            must(Finding{known.contains(description(format)), description(format)});
    };
    sweep([&](Trial& trial) { check_known(trial.attempt([&] { return device.formats(); })); }, 1);
    sweep(
        [&](Trial& trial) { check_known({trial.attempt([&] { return device.choose_format(); })}); },
        4);
    // The backend's own list, since the device remembers each format as it first saw it.
    auto& backend = *glport::detail::Access::state(device)->native;
    const glport::FormatRequest request{.use = glport::FormatUse::offscreen};
    sweep([&](Trial& trial) {
        check_known(trial.attempt([&] {
            return glport::detail::without_exceptions([&] { return backend.formats(&request); });
        }));
    });
    CHECK(must(device.formats()).size() == known.size());
}

TEST_CASE("faults: describing a device and its GPUs") {
    const std::string version = must(shared_device().info()).version;
    sweep([&](Trial& trial) {
        CHECK(trial.attempt([] { return shared_device().info(); }).version == version);
    });
    if (!shared_device().supports(Capability::gpu_selection))
        return;
    const std::size_t count = must(glport::list_gpus()).size();
    sweep([&](Trial& trial) {
        trial.also_right = {Errc::unsupported};
        CHECK(trial.attempt(glport::list_gpus).size() == count);
    });
}

TEST_CASE("faults: making and destroying a context") {
    const Canvas canvas = new_canvas(Kind::offscreen);
    const Context other = new_context();
    sweep([&](Trial& trial) {
        bind(other, canvas.surface);
        const Context context = trial.attempt(
            [&] { return shared_device().create_context(shared_format(), {.share = &other}); });
        CHECK(is_bound(other, canvas.surface));
        bind(context, canvas.surface);
    });
    sweep([&](Trial& trial) {
        Context context = new_context();
        bind(context, canvas.surface);
        // It is destroyed even if its release fails.
        trial.attempt([&] { return context ? context.destroy() : Result<void>(); });
        CHECK(is_unbound());
        CHECK(!context);
    });
}

TEST_CASE("faults: describing a context that has never been bound") {
    const Canvas canvas = new_canvas(Kind::offscreen);
    const Context other = new_context();
    const std::string version = must(other.info()).version_string;
    sweep([&](Trial& trial) {
        const Context context = new_context();
        bind(other, canvas.surface);
        const auto record_is_true = [&] {
            must(glport::current_context() ? is_bound(other, canvas.surface) : is_unbound());
        };
        CHECK(trial.attempt([&] { return context.info(); }, record_is_true).version_string ==
              version);
        record_is_true();
    });
}

TEST_CASE("faults: making and destroying a surface") {
    const Device& device = shared_device();
    const auto sweep_making = [](const std::function<Result<Surface>()>& make) {
        sweep([&](Trial& trial) { CHECK(takes_drawing(trial.attempt(make))); });
        sweep([&](Trial& trial) {
            Surface surface = must(make());
            CHECK(takes_drawing(surface));
            trial.attempt([&] { return surface.destroy(); });
        });
    };
    BitmapMemory memory(tiny, {});
    const glport::Bitmap bitmap = memory.bitmap();
    sweep_making([&] { return device.create_offscreen(shared_format(), tiny); });
    sweep_making([&] { return device.create_bitmap_surface(shared_format(), bitmap); });
    if (!has_windows())
        return;
    const auto window = window_system().create_window(tiny);
    const glport::NativeWindow native = window->native();
    const auto on_window = [&] { return device.create_window_surface(shared_format(), native); };
    sweep_making(on_window);
    // On X11 a second surface needs a child window.
    const Surface first = must(on_window());
    sweep_making(on_window);
}

TEST_CASE("faults: the first surface of a device") {
    if (target().platform != glport::Platform::wayland)
        return;
    // Only there does it take more calls than the next.
    sweep([](Trial& trial) {
        WatchedDevice watched;
        CHECK(trial.attempt([&] { return watched.device.create_offscreen(watched.format, tiny); }));
        CHECK(watched.closes());
    });
}

TEST_CASE("faults: adopting a context") {
    const auto foreign = native_api().create_foreign();
    sweep(
        [&](Trial& trial) {
            trial.also_right = {Errc::backend_unavailable, Errc::unsupported_format,
                                Errc::driver_error};
            native_api().bind(foreign->binding);
            const glport::Adopted adopted = trial.attempt(glport::adopt_current, [&] {
                must(Finding{native_api().current() == foreign->binding &&
                                 !glport::current_context(),
                             "the application's binding has changed"});
            });
            CHECK(glport::current_context() == adopted.context.id());
            CHECK(must(adopted.surface.size()) == Size{ForeignContext::side, ForeignContext::side});
            must(glport::release_current());
        },
        2);
}
