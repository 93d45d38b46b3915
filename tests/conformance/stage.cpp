#include "stage.hpp"

#include "tally.hpp"

#include <tuple>

namespace test {
namespace {

using glport::PixelLayout;
using glport::RowOrder;

struct NotApplicable {
    Capability missing;
};

// Only two, because llvmpipe compiles shaders for each bitmap. W3 goes through every layout.
constexpr BitmapShape plain{PixelLayout::bgra8, RowOrder::top_down, 0};
constexpr BitmapShape padded{PixelLayout::bgr8, RowOrder::bottom_up, 2};

void run(void (*scenario)(Stage&), Kind kind, const BitmapShape& shape, bool warm = false) {
    tally::begin_run();
    try {
        Stage stage(kind, shape, warm);
        if (kind == Kind::window)
            stage.needs(Capability::windows);
        scenario(stage);
    } catch (const NotApplicable& skip) {
        tally::lacks(to_string(skip.missing));
    } catch (const std::exception& failure) {
        FAIL_CHECK(std::string(failure.what()));
    }
    tally::end_run();
}

} // namespace

void play(unsigned kinds, void (*scenario)(Stage&)) {
    for (const auto& [flag, name, kind, shape] : {
             std::tuple{on_window, "window", Kind::window, plain},
             {on_offscreen, "offscreen", Kind::offscreen, padded},
             {on_bitmap, "bitmap bgra8 top-down", Kind::bitmap, plain},
             {on_padded_bitmap, "bitmap bgr8 bottom-up padded", Kind::bitmap, padded},
         })
        if (kinds & flag) {
            SUBCASE(name) {
                run(scenario, kind, shape);
            }
        }
    if (kinds & on_warm) {
        SUBCASE("window, quick bind") {
            run(scenario, Kind::window, plain, true);
        }
        SUBCASE("offscreen, quick bind") {
            run(scenario, Kind::offscreen, plain, true);
        }
    }
}

Renderer::Renderer(const Stage& stage, const Canvas& canvas, Color color)
    : context(stage.context()) {
    thread.run([&] {
        bind(context, canvas.surface);
        CHECK(canvas.presents(color));
    });
}

Stage::Stage(Kind surface_kind, const BitmapShape& bitmap_shape, bool warm)
    : device(shared_device()), format(must(device.choose_format())), kind(surface_kind),
      shape(bitmap_shape), warm_(warm) {
    // A thread's first bind is never the quick one.
    if (warm) {
        const Context first = must(create_context(device, format));
        bind(first, surfaceless);
        release();
    }
}

Stage::~Stage() {
    CHECK(succeeds(glport::release_current()));
}

Canvas& Stage::canvas(glport::Size size) {
    return canvas_with(format, size);
}

Canvas& Stage::canvas_with(const glport::PixelFormat& other, glport::Size size) {
    return canvases_.emplace_back(device, other, kind, size, shape);
}

Canvas& Stage::canvas(Kind other) {
    return canvases_.emplace_back(device, format, other, default_size, shape);
}

Canvas& Stage::canvas_on_another_device() {
    const glport::Device& other = other_devices_.emplace_back(open_device());
    return canvases_.emplace_back(other, must(other.choose_format()), kind, default_size, shape);
}

Context Stage::context(const glport::ContextOptions& options) const {
    Context made = must(create_context(device, format, options));
    if (warm_)
        must(is_free(made, must(device.create_offscreen(format, default_size))));
    return made;
}

Context Stage::context_sharing(const Context& other) const {
    return context({.share = &other});
}

glport::PixelFormat Stage::other_format() const {
    const glport::PixelFormat other =
        must(device.choose_format({.depth_bits = 0, .stencil_bits = 0}));
    must(Finding{other != format, "the device has no format without depth and stencil"});
    return other;
}

std::vector<Kind> Stage::kinds() const {
    if (device.supports(Capability::windows))
        return {Kind::window, Kind::offscreen, Kind::bitmap};
    return {Kind::offscreen, Kind::bitmap};
}

void Stage::needs(Capability capability) const {
    if (!device.supports(capability))
        throw NotApplicable{capability};
}

} // namespace test
