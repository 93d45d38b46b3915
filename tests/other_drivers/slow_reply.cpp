// A thread that is descheduled while it waits for the X server's reply.

#include "imitation.hpp"

#include "x11/api.hpp"

#include <dlfcn.h>

#include <latch>
#include <thread>

namespace {

struct Stall {
    std::latch reached{1};
    std::latch over{1};
};
thread_local Stall* stall_at_next_reply = nullptr;

} // namespace

// Xlib calls this in place of XCB's.
extern "C" [[gnu::visibility("default")]] void*
xcb_wait_for_reply64(void* connection, std::uint64_t request, void** error) {
    static const auto real =
        reinterpret_cast<decltype(&xcb_wait_for_reply64)>(dlsym(RTLD_NEXT, "xcb_wait_for_reply64"));
    void* const reply = real(connection, request, error);
    if (Stall* stall = std::exchange(stall_at_next_reply, nullptr)) {
        stall->reached.count_down();
        stall->over.wait();
    }
    return reply;
}

// Not on GLX, where llvmpipe's own calls to Xlib would wait for the stalled thread.
TEST_SUITE("egl-x11") {
    TEST_CASE("G4: the next swap reports a lost window while another thread waits for X") {
        test::Scene scene;
        test::Canvas other(scene.device, scene.format, test::Kind::window);
        std::function<bool()> call;
        SUBCASE("to measure a surface") {
            call = [&] { return static_cast<bool>(other.surface.resize(other.size)); };
        }
        SUBCASE("to create one") {
            call = [&] {
                return static_cast<bool>(
                    scene.device.create_window_surface(scene.format, other.window->native()));
            };
        }
        SUBCASE("to destroy one") {
            call = [&] { return static_cast<bool>(other.surface.destroy()); };
        }
        test::must(scene.canvas.surface.swap());

        Stall stall;
        bool worked = false;
        std::thread waiter([&] {
            stall_at_next_reply = &stall;
            worked = call();
        });
        stall.reached.wait();
        test::paint(test::red);
        scene.canvas.window.reset();
        CHECK(test::fails(scene.canvas.surface.swap(), glport::Errc::surface_lost));
        stall.over.count_down();
        waiter.join();
        CHECK(worked);
    }

    TEST_CASE_FIXTURE(test::Imitation<glport::detail::x11::api>,
                      "a window's new size is known with no question to the server") {
        const test::Scene scene;
        fake.XGetGeometry = nullptr;
        for (int side = 20; side < 90; ++side) {
            scene.canvas.window->resize({side, 9});
            CHECK(test::must(scene.canvas.surface.size()) == glport::Size{side, 9});
        }
        fake = real();
    }
}
