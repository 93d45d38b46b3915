// Binding and drawing through the C API, seen in the driver and in the pixels.

#include "rig.hpp"

using namespace test;

TEST_CASE("C binding: the current pair is bound again with no driver call") {
    const Rig rig;
    rig.bind();
    const NativeBinding binding = native_api().current();
    // A call to the driver would undo this release, which glport knows nothing of.
    native_api().release();
    rig.bind();
    CHECK(!native_api().current().context);
    CHECK(ok(glport_sync_current()));
    CHECK(glport_current_context_id() == 0);
    rig.bind();
    CHECK(native_api().current() == binding);
}

TEST_CASE("C binding: any failure leaves the thread with no context") {
    const Rig rig;
    rig.bind();
    CHECK(gives(glport_context_make_current(nullptr, rig.surface), GLPORT_ERROR_INVALID_HANDLE,
                "context"));
    CHECK(is_unbound());
    rig.bind();
    CHECK(gives(glport_context_make_current(rig.context, nullptr), GLPORT_ERROR_INVALID_HANDLE,
                "surface"));
    CHECK(is_unbound());
    rig.bind();
    CHECK(gives(glport_context_make_current_read(rig.context, rig.surface, nullptr),
                GLPORT_ERROR_INVALID_HANDLE));
    CHECK(is_unbound());
}

TEST_CASE("C binding: contexts share objects, read another surface and go surfaceless") {
    const Rig rig, other;
    rig.bind();
    paint(cyan);
    const Texture texture(red);

    glport_context_options options = rig.options;
    options.share = rig.context;
    glport_context* sharing = nullptr;
    CHECK(ok(glport_device_create_context(rig.device, &rig.format, &options, &sharing)));
    CHECK(ok(glport_context_make_current_surfaceless(sharing)));
    CHECK(glport_current_surface_id() == 0);
    CHECK(texture.holds(red));
    CHECK(ok(glport_context_destroy(sharing)));

    if (!rig.supports(GLPORT_CAPABILITY_SEPARATE_READ))
        return;
    std::uint64_t draw = 0, read = 0;
    CHECK(ok(glport_surface_get_id(other.surface, &draw)));
    CHECK(ok(glport_surface_get_id(rig.surface, &read)));
    CHECK(ok(glport_context_make_current_read(rig.context, other.surface, rig.surface)));
    CHECK(glport_current_surface_id() == draw);
    CHECK(glport_current_read_surface_id() == read);
    paint(yellow);
    CHECK(reads(default_size, cyan));
}

TEST_CASE("C scopes: they restore the former binding, on their own thread only") {
    const Rig outer, inner;
    outer.bind();
    glport_scope* scope = nullptr;
    CHECK(ok(glport_scope_begin(inner.context, inner.surface, &scope)));
    CHECK(inner.is_current());
    Worker().run(
        [&] { CHECK(gives(glport_scope_end(scope), GLPORT_ERROR_INVALID_ARGUMENT, "thread")); });
    CHECK(ok(glport_scope_end(scope)));
    CHECK(outer.is_current());
    CHECK(gives(glport_scope_end(scope), GLPORT_ERROR_INVALID_HANDLE));

    CHECK(ok(glport_scope_begin_surfaceless(inner.context, &scope)));
    CHECK(glport_current_surface_id() == 0);
    CHECK(ok(glport_scope_end(scope)));

    Worker holder;
    holder.run([&] { inner.bind(); });
    CHECK(gives(glport_scope_begin_read(inner.context, outer.surface, outer.surface, &scope),
                GLPORT_ERROR_CONTEXT_BUSY));
    CHECK(!scope);
    CHECK(outer.is_current());
}

TEST_CASE("C interop: another's context is adopted, and stays bound when its handles go") {
    glport_device* device = nullptr;
    glport_context* context = nullptr;
    glport_surface* surface = nullptr;
    CHECK(gives(glport_adopt_current(&device, &context, &surface), GLPORT_ERROR_NOT_CURRENT));
    const auto foreign = native_api().create_foreign();
    native_api().bind(foreign->binding);
    CHECK(ok(glport_adopt_current(&device, &context, &surface)));
    void* handle = nullptr;
    CHECK(ok(glport_context_get_native_handle(context, &handle)));
    CHECK(handle == foreign->binding.context);
    CHECK((!surface || ok(glport_surface_drop(surface))));
    CHECK(ok(glport_context_drop(context)));
    CHECK(ok(glport_device_close(device)));
    CHECK(native_api().current() == foreign->binding);
    native_api().release();
}

TEST_CASE("C surfaces: an offscreen one is resized, and a bitmap is drawn to in its own layout") {
    const Rig rig;
    rig.bind();
    glport::Size size;
    CHECK(ok(glport_surface_resize(rig.surface, 9, 5)));
    CHECK(ok(glport_surface_get_size(rig.surface, &size.width, &size.height)));
    CHECK((size == glport::Size{9, 5}));
    std::uintptr_t drawable = 0;
    CHECK(ok(glport_surface_get_native_handle(rig.surface, &drawable)));
    CHECK(drawable == native_api().current().draw);

    BitmapMemory memory(default_size,
                        {glport::PixelLayout::indexed8, glport::RowOrder::bottom_up, 3});
    const glport::Bitmap twin = memory.bitmap();
    const glport_bitmap bitmap{sizeof bitmap,
                               twin.pixels,
                               twin.size.width,
                               twin.size.height,
                               twin.stride,
                               GLPORT_PIXEL_LAYOUT_INDEXED8,
                               GLPORT_ROW_ORDER_BOTTOM_UP,
                               twin.palette,
                               twin.palette_size};
    glport_surface* surface = nullptr;
    CHECK(ok(glport_device_create_bitmap_surface(rig.device, &rig.format, &bitmap, &surface)));
    CHECK(ok(glport_context_make_current(rig.context, surface)));
    paint(Image::pattern(default_size));
    CHECK(ok(glport_surface_flush(surface)));
    CHECK(same(memory.read(), Image::pattern(default_size)));
    CHECK(memory.padding_intact());
    CHECK(ok(glport_release_current()));
    CHECK(ok(glport_surface_destroy(surface)));

    glport_srgb_encoding encoding{};
    const Canvas canvas(shared_device(), must(shared_device().choose_format()), Kind::offscreen);
    CHECK(ok(glport_surface_get_srgb_encoding(rig.surface, rig.options.api, &encoding)));
    CHECK(std::string(glport_srgb_encoding_name(encoding)) ==
          to_string(must(canvas.surface.srgb_encoding(static_cast<glport::Api>(rig.options.api)))));
}

TEST_CASE("C surfaces: a window shows its frames until its owner says that it is gone") {
    const Rig rig;
    if (!rig.supports(GLPORT_CAPABILITY_WINDOWS)) {
        MESSAGE("skipped: no capability 'windows'");
        return;
    }
    for (const bool through_link : {true, false}) {
        const auto window = window_system().create_window(default_size);
        const glport::NativeWindow twin = window->native();
        int alive = 1;
        const glport_native_window native{
            .struct_size = sizeof native,
            .kind = static_cast<glport_window_kind>(twin.kind),
            .width = twin.size.width,
            .height = twin.size.height,
            .handle = twin.handle,
            .is_alive = [](void* flag) { return *static_cast<int*>(flag); },
            .user = &alive};
        glport_surface* surface = nullptr;
        glport_window_link* link = nullptr;
        CHECK(ok(glport_device_create_window_surface(rig.device, &rig.format, &native, nullptr,
                                                     &surface)));
        CHECK(ok(glport_surface_create_window_link(surface, &link)));
        window->attach({});
        CHECK(ok(glport_window_link_resized(link, default_size.width, default_size.height)));
        CHECK(ok(glport_window_link_rescaled(link, default_size.width, default_size.height)));
        CHECK(ok(glport_window_link_set_visible(link, 1)));
        CHECK(ok(glport_context_make_current(rig.context, surface)));
        paint(Image::pattern(default_size));
        CHECK(ok(glport_surface_swap(surface)));
        if (window_system().can_capture())
            CHECK(
                eventually([&] { return same(window->capture(), Image::pattern(default_size)); }));

        const auto as_supported = [&](glport_status status, glport_capability needs) {
            return gives(status, rig.supports(needs) ? GLPORT_OK : GLPORT_ERROR_UNSUPPORTED);
        };
        int number = -1;
        CHECK(as_supported(glport_surface_set_swap_interval(surface, 0),
                           GLPORT_CAPABILITY_SWAP_INTERVAL));
        CHECK(as_supported(glport_surface_get_swap_interval(surface, &number),
                           GLPORT_CAPABILITY_SWAP_INTERVAL));
        CHECK(number == (rig.supports(GLPORT_CAPABILITY_SWAP_INTERVAL) ? 0 : -1));
        CHECK(as_supported(glport_surface_get_buffer_age(surface, &number),
                           GLPORT_CAPABILITY_BUFFER_AGE));
        const glport_rect damage{1, 2, 3, 4};
        CHECK(as_supported(glport_surface_swap_with_damage(surface, &damage, 1),
                           GLPORT_CAPABILITY_SWAP_WITH_DAMAGE));

        if (through_link)
            CHECK(ok(glport_window_link_destroyed(link)));
        else
            alive = 0;
        CHECK(gives(glport_surface_swap(surface), GLPORT_ERROR_SURFACE_LOST));
        CHECK(ok(glport_release_current()));
        CHECK(ok(glport_surface_drop(surface)));
        CHECK(ok(glport_window_link_expired(link, &number)));
        CHECK(number == 1);
        CHECK(ok(glport_window_link_drop(link)));
    }
}
