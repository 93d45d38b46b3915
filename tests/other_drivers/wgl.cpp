#include "imitation.hpp"

#include "core/state/access.hpp"
#include "core/state/device_state.hpp"
#include "wgl/device.hpp"

#include <map>
#include <set>

namespace test {
namespace {

using Wgl = Imitation<glport::detail::wgl::api>;
using glport::detail::wgl::Extensions;

Extensions& extensions_of(const glport::Device& device) {
    auto& native = *glport::detail::Access::state(device)->native;
    return static_cast<glport::detail::wgl::Device&>(native).extensions;
}

/// A device with the workarounds that this vendor's driver gets on Windows itself.
glport::Device open_device_of(const char* vendor) {
    auto device = open_device();
    auto& native = *glport::detail::Access::state(device)->native;
    glport::DeviceInfo info = native.info();
    info.vendor = vendor;
    info.extensions.clear();
    native.workarounds = glport::detail::Workarounds(info);
    return device;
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

decltype(Extensions::make_current_read) real_make_current_read = nullptr;

/// As in Mesa's Windows driver, GL 1.1 calls stay with the context that wglMakeCurrent last bound.
BOOL WINAPI bind_behind_opengl32(HDC draw, HDC read, HGLRC context) {
    return wglGetCurrentContext() != context || real_make_current_read(draw, read, context);
}

/// Windows' rule that a DC ends with the thread that got it, and that no other may release it. And
/// Mesa's pbuffers, which are hidden windows: Wine ends those with their thread as Windows does.
struct ThreadBoundWgl : Wgl {
    static inline std::map<HDC, HANDLE> getters;
    static inline std::set<HANDLE> pbuffers;
    static inline int wrong_releases = 0;

    static HDC WINAPI get_dc(HWND window) {
        HDC dc = real().GetDC(window);
        getters[dc] =
            OpenThread(SYNCHRONIZE | THREAD_QUERY_INFORMATION, FALSE, GetCurrentThreadId());
        return dc;
    }
    static int WINAPI release_dc(HWND window, HDC dc) {
        if (const auto getter = getters.extract(dc)) {
            wrong_releases += GetThreadId(getter.mapped()) != GetCurrentThreadId();
            CloseHandle(getter.mapped());
        }
        return real().ReleaseDC(window, dc);
    }
    static BOOL WINAPI bind_live_dc(HDC dc, HGLRC context) {
        const auto getter = getters.find(dc);
        if (getter == getters.end() || WaitForSingleObject(getter->second, 0) == WAIT_TIMEOUT)
            return real().wglMakeCurrent(dc, context);
        SetLastError(ERROR_INVALID_HANDLE);
        return FALSE;
    }
    static HANDLE WINAPI create_pbuffer(HDC, int format, int width, int height, const int*) {
        return *pbuffers.insert(hidden_window(format, width, height)).first;
    }
    static HWND hidden_window(int format, int width, int height) {
        HWND window = CreateWindowExW(0, L"STATIC", L"", WS_POPUP, 0, 0, width, height, nullptr,
                                      nullptr, nullptr, nullptr);
        HDC dc = GetDC(window);
        const PIXELFORMATDESCRIPTOR unused{};
        SetPixelFormat(dc, format, &unused);
        ReleaseDC(window, dc);
        return window;
    }
    static BOOL WINAPI destroy_pbuffer(HANDLE pbuffer) {
        return DestroyWindow(static_cast<HWND>(pbuffer)) && pbuffers.erase(pbuffer) == 1;
    }
    static HDC WINAPI get_pbuffer_dc(HANDLE pbuffer) { return get_dc(static_cast<HWND>(pbuffer)); }
    static int WINAPI release_pbuffer_dc(HANDLE pbuffer, HDC dc) {
        return release_dc(static_cast<HWND>(pbuffer), dc);
    }

    ThreadBoundWgl() {
        fake.GetDC = get_dc;
        fake.ReleaseDC = release_dc;
        fake.wglMakeCurrent = bind_live_dc;
        Extensions& extensions = extensions_of(device);
        extensions.create_pbuffer = create_pbuffer;
        extensions.get_pbuffer_dc = get_pbuffer_dc;
        extensions.release_pbuffer_dc = release_pbuffer_dc;
        extensions.destroy_pbuffer = destroy_pbuffer;
    }

    static void check_all_freed_rightly() {
        CHECK(std::exchange(wrong_releases, 0) == 0);
        CHECK(std::exchange(getters, {}).empty());
        CHECK(std::exchange(pbuffers, {}).empty());
    }

    /// Of the kind, from a thread that then ends. The canvas has the window or memory for it.
    glport::Surface surface_from_ended_thread(Kind kind, std::optional<Canvas>& canvas) const {
        glport::Surface surface;
        if (kind == Kind::window) {
            canvas.emplace(device, format, kind);
            canvas->surface = {};
            Worker().run([&] {
                surface = must(device.create_window_surface(format, canvas->window->native()));
            });
        } else {
            Worker().run(
                [&] { surface = std::move(canvas.emplace(device, format, kind).surface); });
        }
        return surface;
    }

    glport::Device device = open_device_of("Mesa");
    glport::PixelFormat format = must(device.choose_format());
};

} // namespace

TEST_SUITE("wgl") {
    TEST_CASE_FIXTURE(Wgl, "each odd value of wglGetProcAddress means no function") {
        const Scene scene;
        fake.wglGetProcAddress = find_nothing;
        for (const std::intptr_t odd_value : {-1, 0, 1, 2, 3}) {
            no_address = odd_value;
            CHECK((glport::get_proc_address("glBindBuffer") == nullptr));
        }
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
        auto device = open_device_of("NVIDIA Corporation");
        Extensions& extensions = extensions_of(device);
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
        const Scene scene(Kind::offscreen, open_device_of("NVIDIA Corporation"));
        fake.wglMakeCurrent = bind_unreliably;
        must(glport::release_current());
        failures_left = 2;
        bind(scene.context, scene.canvas.surface);
        must(glport::release_current());
        failures_left = INT_MAX;
        CHECK(fails(scene.context.make_current(scene.canvas.surface), Errc::driver_error));
        CHECK(is_unbound());
    }

    TEST_CASE("a bind with a read surface reaches GL 1.1 where only wglMakeCurrent does that") {
        const Scene scene(Kind::offscreen, open_device_of("Mesa"));
        real_make_current_read =
            std::exchange(extensions_of(scene.device).make_current_read, bind_behind_opengl32);
        paint(green);
        const Canvas draw(scene.device, scene.format, Kind::offscreen);
        const auto second = must(scene.device.create_context(scene.format));
        must(second.make_current(draw.surface, scene.canvas.surface));
        CHECK(is_bound(second, draw.surface, scene.canvas.surface));
        paint(red);
        CHECK(reads(draw.size, green));
        must(second.make_current(draw.surface));
        CHECK(reads(draw.size, red));
    }

    TEST_CASE_FIXTURE(ThreadBoundWgl, "G1 and G3 where a DC or pbuffer belongs to its thread") {
        for (const Kind kind : {Kind::window, Kind::offscreen, Kind::bitmap}) {
            CAPTURE(static_cast<int>(kind));
            std::optional<Canvas> canvas;
            auto surface = surface_from_ended_thread(kind, canvas);
            auto context = must(device.create_context(surface));
            Worker().run([&] {
                bind(context, surface);
                paint(green);
            });
            Worker last_user;
            last_user.run([&] {
                bind(context, surface);
                CHECK(reads(canvas->size, green));
            });
            surface = {};
            context = {};
            CHECK_FALSE(getters.empty());
            last_user.exit();
            check_all_freed_rightly();
        }
    }

    TEST_CASE_FIXTURE(ThreadBoundWgl, "G1 and G3 for the pbuffer of a surfaceless bind") {
        auto context = must(device.create_context(format));
        std::optional<Texture> texture;
        Worker().run([&] {
            bind(context, {});
            texture.emplace(green);
        });
        CHECK(pbuffers.size() == 1);
        bind(context, {});
        CHECK(texture->holds(green));
        context = {};
        check_all_freed_rightly();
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
