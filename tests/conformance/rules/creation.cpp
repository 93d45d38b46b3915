#include "../stage.hpp"

using namespace test;
using glport::PixelLayout;
using glport::RowOrder;

SCENARIO_ON(on_all, "W1: a context takes the device and format of its surface") {
    for (const glport::PixelFormat& format : {stage.format, stage.other_format()}) {
        const Canvas& canvas = stage.canvas_with(format);
        const Context context = must(create_context(stage.device, canvas.surface));
        CHECK(context.format() == format);
        CHECK(context.format().device == stage.device.id());
        bind(context, canvas.surface);
        CHECK(gl::integer(gl::depth_bits) == format.depth_bits);
        CHECK(gl::integer(gl::stencil_bits) == format.stencil_bits);
    }
    CHECK(fails(create_context(stage.device, stage.canvas_on_another_device().surface),
                Errc::device_mismatch));
}

SCENARIO_ON(on_all, "W1: a new context is current nowhere") {
    const Surface& surface = stage.canvas().surface;
    const Context first = must(create_context(stage.device, surface));
    CHECK(is_unbound());
    CHECK(is_free(first, surface));

    bind(first, surface);
    const Context second = must(create_context(stage.device, surface));
    CHECK(is_bound(first, surface));
    CHECK(is_free(second, stage.canvas().surface));
}

SCENARIO_ON(on_all, "W2: a context outlives the surface that it was made for") {
    Canvas& first = stage.canvas();
    const Context context = must(create_context(stage.device, first.surface));
    CHECK(succeeds(first.surface.destroy()));
    first.window.reset();
    first.memory.reset();

    const Canvas& second = stage.canvas();
    bind(context, second.surface);
    CHECK(second.presents(green));
}

SCENARIO_ON(on_all, "W3: a picture arrives whole and upright") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    CHECK(must(canvas.surface.size()) == canvas.size);
    paint(Image::pattern(canvas.size));
    CHECK(succeeds(canvas.surface.swap()));
    CHECK(canvas.shows(Image::pattern(canvas.size)));
    release();
    CHECK(canvas.shows(Image::pattern(canvas.size)));
}

SCENARIO_ON(on_offscreen, "W3: every bitmap layout and row order and stride is read and written") {
    const Context context = stage.context();
    const Image before = Image::pattern(default_size);
    const Image after = Image::of(default_size, [&](int x, int y) {
        return x >= 3 && x < 8 && y >= default_size.height - 2 ? magenta : before.at(x, y);
    });
    for (const PixelLayout layout :
         {PixelLayout::bgra8, PixelLayout::bgr8, PixelLayout::rgba8, PixelLayout::rgb8,
          PixelLayout::rgb565, PixelLayout::rgb555, PixelLayout::indexed8, PixelLayout::indexed4})
        for (const BitmapShape& shape : {BitmapShape{layout, RowOrder::top_down, 0},
                                         {layout, RowOrder::top_down, 1},
                                         {layout, RowOrder::bottom_up, 0},
                                         {layout, RowOrder::bottom_up, 12}}) {
            INFO("layout ", layout, ", row order ", shape.row_order, ", padding ", shape.padding);
            const Canvas canvas(stage.device, stage.format, Kind::bitmap, default_size, shape);
            canvas.memory->write(before);
            bind(context, canvas.surface);
            CHECK(same(read_pixels(canvas.size), before));
            gl::enable(gl::scissor_test);
            gl::scissor(3, 0, 5, 2);
            paint(magenta);
            gl::disable(gl::scissor_test);
            release();
            CHECK(canvas.shows(after));
        }
}

SCENARIO_ON(on_offscreen, "W3: a bitmap gets each colour exactly or the nearest in its palette") {
    const Context context = stage.context();
    constexpr Color orange = 0xe04123;
    for (const auto& [layout, expected] :
         {std::pair{PixelLayout::bgra8, orange}, std::pair{PixelLayout::rgb8, orange},
          std::pair{PixelLayout::indexed8, red}}) {
        const Canvas canvas(stage.device, stage.format, Kind::bitmap, default_size, {layout});
        bind(context, canvas.surface);
        paint(orange);
        release();
        CHECK(canvas.shows(expected));
    }
}

SCENARIO_ON(on_bitmap | on_padded_bitmap,
            "W3: a bitmap is up to date after a flush or swap or switch or release") {
    const Canvas& canvas = stage.canvas();
    const Surface& elsewhere = stage.canvas().surface;
    const Context context = stage.context();
    const Context other = stage.context();
    const std::function<glport::Result<void>()> updates[] = {
        [&] { return canvas.surface.flush(); },
        [&] { return canvas.surface.swap(); },
        [&] { return context.make_current(elsewhere); },
        [&] { return context.make_current_surfaceless(); },
        [&] { return other.make_current(canvas.surface); },
        [&] { return other.make_current(elsewhere); },
        glport::release_current,
    };
    for (int n = 0; const auto& update : updates) {
        INFO("update ", n);
        bind(context, canvas.surface);
        paint(nth_color(n));
        CHECK(succeeds(update()));
        CHECK(canvas.shows(nth_color(n++)));
    }
}

SCENARIO_ON(on_bitmap | on_padded_bitmap,
            "W3: moving a bitmap's pixels neither depends on GL state nor changes it") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    const Texture texture(red);
    paint(blue);
    texture.paint_unflushed(green);
    const int framebuffer = gl::integer(gl::framebuffer_binding);
    gl::pixel_store(gl::pack_row_length, 99);
    gl::enable(gl::scissor_test);
    gl::scissor(0, 0, 1, 1);
    release();
    CHECK(canvas.shows(blue));

    canvas.memory->write(Image::pattern(canvas.size));
    bind(context, canvas.surface);
    CHECK(gl::integer(gl::framebuffer_binding) == framebuffer);
    CHECK(gl::integer(gl::pack_row_length) == 99);
    CHECK(gl::is_enabled(gl::scissor_test));
    CHECK(gl::get_error() == 0);
    gl::pixel_store(gl::pack_row_length, 0);
    CHECK(texture.holds(green));
    CHECK(same(read_pixels(canvas.size), Image::pattern(canvas.size)));
}

SCENARIO_ON(on_offscreen, "W3: a large bitmap is moved whole, and the caller's changes are seen") {
    // Several strips of the read-back, and a part of one.
    constexpr glport::Size size{701, 300};
    const Context context = stage.context();
    for (const BitmapShape& shape : {BitmapShape{PixelLayout::bgra8, RowOrder::bottom_up, 0},
                                     {PixelLayout::bgra8, RowOrder::top_down, 0},
                                     {PixelLayout::rgb8, RowOrder::bottom_up, 1}}) {
        const Canvas canvas(stage.device, stage.format, Kind::bitmap, size, shape);
        bind(context, canvas.surface);
        paint(Image::pattern(size));
        must(canvas.surface.flush());
        CHECK(canvas.shows(Image::pattern(size)));
        paint(red);
        release();
        CHECK(canvas.shows(red));
        // What the buffer held at the flush is no reason to skip the upload.
        canvas.memory->write(Image::pattern(size));
        bind(context, canvas.surface);
        CHECK(same(read_pixels(size), Image::pattern(size)));
        release();
    }
}

SCENARIO_ON(on_bitmap | on_padded_bitmap, "W15: what threads draw to one bitmap is merged") {
    const Canvas& canvas = stage.canvas();
    const Context first = stage.context();
    const Context second = stage.context();
    const auto paint_columns = [&](int from, int count, Color color) {
        gl::enable(gl::scissor_test);
        gl::scissor(from, 0, count, canvas.size.height);
        paint(color);
        must(canvas.surface.flush());
    };
    bind(first, canvas.surface);
    paint_columns(0, 20, red);
    Worker thread;
    thread.run([&] {
        bind(second, canvas.surface);
        paint_columns(10, 20, green);
    });
    paint_columns(0, 5, blue);
    release();
    thread.exit();
    CHECK(canvas.shows(Image::of(canvas.size, [](int x, int) {
        return x < 5 ? blue : x < 10 ? red : x < 30 ? green : black;
    })));
}

SCENARIO_ON(on_offscreen, "W3: a monochrome bitmap is refused") {
    BitmapMemory memory(default_size, {PixelLayout::mono1});
    CHECK(fails(stage.device.create_bitmap_surface(stage.format, memory.bitmap()),
                Errc::unsupported_format));
}
