#include "imitation.hpp"

#include "glx/api.hpp"
#include "glx/drawable_ids.hpp"

#include <deque>
#include <set>

namespace {

using Glx = test::Imitation<glport::detail::glx::api>;

const char* only_mesa_swap_control(Display*, int) {
    return "GLX_MESA_swap_control";
}

} // namespace

TEST_SUITE("glx") {
    TEST_CASE_FIXTURE(Glx, "GLX with no extensions") {
        fake.glXQueryExtensionsString = [](Display*, int) { return ""; };
        fake.glXCreateContextAttribsARB = [](Display*, GLXFBConfig, GLXContext, Bool, const int*) {
            FAIL_CHECK("called without its extension");
            return GLXContext();
        };
        const test::Scene scene;
        CHECK(scene.canvas.presents(test::red));
        test::check_plain_contexts(scene);
    }

    TEST_CASE_FIXTURE(Glx, "an X error from another thread's drawing refuses no creation") {
        fake.glXCreatePbuffer = [](Display* display, GLXFBConfig config, const int* attributes) {
            // Outside the window, which is BadMatch.
            CHECK(!XGetImage(display, DefaultRootWindow(display), -1, -1, 1, 1, 1, ZPixmap));
            return real().glXCreatePbuffer(display, config, attributes);
        };
        const test::Scene scene(test::Kind::offscreen);
        test::paint(test::red);
        CHECK(test::reads(scene.canvas.size, test::red));
    }

    TEST_CASE_FIXTURE(Glx, "the swap interval starts at 1 where the driver's starts at 0") {
        static std::vector<unsigned> intervals;
        fake.glXQueryExtensionsString = only_mesa_swap_control;
        fake.glXSwapIntervalMESA = [](unsigned interval) {
            intervals.push_back(interval);
            return 0;
        };
        const test::Scene scene;
        CHECK(scene.canvas.presents(test::red));
        CHECK(scene.canvas.presents(test::blue));
        CHECK(intervals == std::vector{1U});
    }

    TEST_CASE_FIXTURE(Glx, "a driver that never waits for a refresh still shows frames") {
        fake.glXQueryExtensionsString = only_mesa_swap_control;
        fake.glXSwapIntervalMESA = [](unsigned interval) { return interval ? GLX_BAD_VALUE : 0; };
        const test::Scene scene;
        CHECK(test::fails(scene.canvas.surface.set_swap_interval(1), glport::Errc::driver_error));
        CHECK(scene.canvas.presents(test::red));
    }

    TEST_CASE_FIXTURE(Glx, "a stereo format is listed, and chosen only when asked for") {
        fake.glXGetFBConfigAttrib = [](Display* display, GLXFBConfig config, int name, int* value) {
            return real().glXGetFBConfigAttrib(
                display, config, name == GLX_STEREO ? GLX_ACCUM_RED_SIZE : name, value);
        };
        const glport::Device device = test::open_device();
        CHECK(device.supports(glport::Capability::stereo));
        CHECK(test::must(device.choose_format({.stereo = true})).accum_bits > 0);
        CHECK_FALSE(test::must(device.choose_format()).stereo);
    }

#ifdef __GLIBC__
    // The race itself takes seconds to show, so this checks its cause.
    TEST_CASE("60 live surfaces each have a bucket of Mesa's drawable table to themselves") {
        const auto bucket_of = glport::detail::glx::DrawableIds::bucket_of;
        // With no glport, threads hang or lose swaps on the first pair and not on the second.
        CHECK(bucket_of(0x200001) == bucket_of(0x200005));
        CHECK(bucket_of(0x200001) != bucket_of(0x200003));

        const glport::Device device = test::open_device();
        const glport::PixelFormat format = test::must(device.choose_format());
        const test::Kind kinds[] = {test::Kind::window, test::Kind::offscreen, test::Kind::bitmap};
        std::deque<test::Canvas> live;
        // More of each kind than there are buckets within reach, so freed ones must be used again.
        for (int made = 0; made < 900; ++made) {
            if (live.size() == 60)
                live.pop_front();
            live.emplace_back(device, format, kinds[made % 3], glport::Size{4, 4});
            std::set<std::size_t> buckets;
            for (const test::Canvas& canvas : live)
                buckets.insert(bucket_of(canvas.surface.native_handle()));
            REQUIRE(buckets.size() == live.size());
        }
    }
#endif
}
