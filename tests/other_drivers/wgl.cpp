#include "imitation.hpp"

#include "core/state/access.hpp"
#include "core/state/device_state.hpp"
#include "wgl/device.hpp"

#include <set>

namespace test {
namespace {

using Wgl = Imitation<glport::detail::wgl::api>;
using glport::detail::wgl::Extensions;

Extensions& extensions_of(const glport::Device& device) {
    auto& native = *glport::detail::Access::state(device)->native;
    return static_cast<glport::detail::wgl::Device&>(native).extensions;
}

std::intptr_t no_address = 0;

PROC WINAPI find_nothing(const char*) {
    return reinterpret_cast<PROC>(no_address);
}

/// Says that each odd format belongs to Windows' own GL 1.1.
int WINAPI describe_mixed(HDC dc, int index, UINT size, PIXELFORMATDESCRIPTOR* descriptor) {
    const int count = Wgl::real().DescribePixelFormat(dc, index, size, descriptor);
    if (descriptor && index % 2 != 0)
        descriptor->dwFlags = (descriptor->dwFlags & ~PFD_GENERIC_ACCELERATED) | PFD_GENERIC_FORMAT;
    return count;
}

DWORD refusal = 0;

HGLRC WINAPI refuse_context(HDC, HGLRC, const int*) {
    SetLastError(refusal);
    return nullptr;
}

decltype(Extensions::create_context) real_create_context = nullptr;
std::set<HGLRC> live_contexts;
HGLRC busy_context = nullptr;

HGLRC WINAPI create_unless_busy(HDC dc, HGLRC share, const int* attributes) {
    refusal = 0xC0070000 | ERROR_INVALID_OPERATION;
    if (share && share == busy_context)
        return refuse_context(dc, share, attributes);
    return *live_contexts.insert(real_create_context(dc, share, attributes)).first;
}

BOOL WINAPI delete_counted(HGLRC context) {
    live_contexts.erase(context);
    return Wgl::real().wglDeleteContext(context);
}

int failures_left = 0;

BOOL WINAPI bind_unreliably(HDC dc, HGLRC context) {
    if (!context || failures_left-- <= 0)
        return Wgl::real().wglMakeCurrent(dc, context);
    SetLastError(0xC0070000 | ERROR_TRANSFORM_NOT_SUPPORTED);
    return FALSE;
}

std::map<HGLRC, int> intervals;

int WINAPI context_interval() {
    return intervals[wglGetCurrentContext()];
}

BOOL WINAPI set_context_interval(int interval) {
    intervals[wglGetCurrentContext()] = interval;
    return TRUE;
}

} // namespace

TEST_SUITE("wgl") {
    TEST_CASE_FIXTURE(Wgl, "each odd value of wglGetProcAddress means no function") {
        const Scene scene;
        fake.wglGetProcAddress = find_nothing;
        for (no_address = -1; no_address <= 3; ++no_address)
            CHECK((glport::get_proc_address("glBindBuffer") == nullptr));
    }

    TEST_CASE_FIXTURE(Wgl, "WGL with no extensions") {
        no_address = 1;
        fake.wglGetProcAddress = find_nothing;
        fake.DescribePixelFormat = describe_mixed;
        auto device = open_device();
        fake.wglGetProcAddress = real().wglGetProcAddress;
        const Scene scene(Kind::window, std::move(device));
        for (const auto& format : must(scene.device.formats()))
            CHECK(format.id % 2 == 0);
        CHECK(fails(scene.device.create_offscreen(scene.format, {1, 1}), Errc::unsupported_format));
        paint(red);
        CHECK(reads(scene.canvas.size, red));
        check_plain_contexts(scene);
    }

    TEST_CASE("error codes with high bits set") {
        const Scene scene;
        extensions_of(scene.device).create_context = refuse_context;
        const auto refused = [&](DWORD code, const glport::ContextOptions& options) {
            refusal = 0xC0070000 | code;
            auto context = scene.device.create_context(scene.format, options);
            REQUIRE_FALSE(context);
            CHECK(context.error().native_code == refusal);
            return context.error().code;
        };
        glport::ContextOptions options;
        CHECK(refused(0x2095, options) == Errc::unsupported_version);
        CHECK(refused(ERROR_NO_SYSTEM_RESOURCES, options) == Errc::out_of_memory);
        options.version = {3, 3};
        options.share = &scene.context;
        CHECK(refused(ERROR_INVALID_OPERATION, options) == Errc::driver_error);
    }

    TEST_CASE_FIXTURE(Wgl, "G9 where a context that is current elsewhere cannot be shared with") {
        auto device = open_device();
        Extensions& extensions = extensions_of(device);
        extensions.vendor = "NVIDIA Corporation";
        real_create_context = std::exchange(extensions.create_context, create_unless_busy);
        fake.wglDeleteContext = delete_counted;
        {
            const Scene scene(Kind::offscreen, std::move(device));
            busy_context = wglGetCurrentContext();
            const Texture texture(green);
            Worker().run([&] {
                glport::ContextOptions options;
                options.share = &scene.context;
                const auto loader = must(scene.device.create_context(scene.format, options));
                must(loader.make_current_surfaceless());
                CHECK(texture.holds(green));
                CHECK(live_contexts.size() == 3);
            });
        }
        CHECK(live_contexts.empty());
    }

    TEST_CASE_FIXTURE(Wgl, "a bind that fails for a moment is tried again, but not for ever") {
        const Scene scene(Kind::offscreen);
        fake.wglMakeCurrent = bind_unreliably;
        must(glport::release_current());
        failures_left = 2;
        bind(scene.context, scene.canvas.surface);
        must(glport::release_current());
        failures_left = INT_MAX;
        CHECK(fails(scene.context.make_current(scene.canvas.surface), Errc::driver_error));
        CHECK(is_unbound());
    }

    TEST_CASE("a window keeps its swap interval where the driver has one for each context") {
        const Scene scene;
        extensions_of(scene.device).swap_interval = set_context_interval;
        extensions_of(scene.device).get_swap_interval = context_interval;
        const Canvas other(scene.device, scene.format, Kind::window);
        const auto second = must(scene.device.create_context(scene.format));
        must(other.surface.set_swap_interval(2));
        for (const glport::Context* context : {&scene.context, &second})
            for (const Canvas* canvas : {&scene.canvas, &other}) {
                must(context->make_current(canvas->surface));
                must(canvas->surface.swap());
                CHECK(context_interval() == (canvas == &other ? 2 : 1));
            }
    }
}

} // namespace test
