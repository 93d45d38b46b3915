// The life of a handle.

#include "rig.hpp"

#include <atomic>
#include <vector>

using namespace test;

namespace {

constexpr glport_status bad_handle = GLPORT_ERROR_INVALID_HANDLE;

/// Every call that takes a handle, with good arguments otherwise.
void check_all_calls_refuse(void* handle, const Rig& rig) {
    auto* device = static_cast<glport_device*>(handle);
    auto* surface = static_cast<glport_surface*>(handle);
    auto* context = static_cast<glport_context*>(handle);
    auto* link = static_cast<glport_window_link*>(handle);
    auto format = rig.format;
    auto device_info = sized<glport_device_info>();
    auto context_info = sized<glport_context_info>();
    auto workaround = sized<glport_workaround_info>();
    const auto window = sized<glport_native_window>();
    const auto bitmap = sized<glport_bitmap>();
    glport_surface* new_surface = nullptr;
    glport_context* new_context = nullptr;
    glport_window_link* new_link = nullptr;
    glport_scope* scope = nullptr;
    glport_srgb_encoding encoding{};
    std::uint64_t id = 0;
    std::uintptr_t drawable = 0;
    std::size_t count = 0;
    void* pointer = nullptr;
    int number = 0;
    const glport_status statuses[] = {
        glport_device_close(device),
        glport_device_get_id(device, &id),
        glport_device_get_info(device, &device_info),
        glport_device_supports(device, GLPORT_CAPABILITY_SRGB, &number),
        glport_device_choose_format(device, nullptr, &format),
        glport_device_get_format_count(device, &count),
        glport_device_get_format(device, 0, &format),
        glport_device_create_window_surface(device, &format, &window, nullptr, &new_surface),
        glport_device_create_offscreen(device, &format, 1, 1, nullptr, &new_surface),
        glport_device_create_bitmap_surface(device, &format, &bitmap, &new_surface),
        glport_device_create_context(device, &format, nullptr, &new_context),
        glport_surface_destroy(surface),
        glport_surface_drop(surface),
        glport_surface_get_id(surface, &id),
        glport_surface_get_format(surface, &format),
        glport_surface_get_size(surface, &number, &number),
        glport_surface_resize(surface, 1, 1),
        glport_surface_swap(surface),
        glport_surface_swap_with_damage(surface, nullptr, 0),
        glport_surface_flush(surface),
        glport_surface_set_swap_interval(surface, 0),
        glport_surface_get_swap_interval(surface, &number),
        glport_surface_get_buffer_age(surface, &number),
        glport_surface_get_srgb_encoding(surface, GLPORT_API_OPENGL, &encoding),
        glport_surface_get_native_handle(surface, &drawable),
        glport_surface_create_window_link(surface, &new_link),
        glport_window_link_resized(link, 1, 1),
        glport_window_link_rescaled(link, 1, 1),
        glport_window_link_set_visible(link, 0),
        glport_window_link_destroyed(link),
        glport_window_link_expired(link, &number),
        glport_window_link_drop(link),
        glport_context_destroy(context),
        glport_context_drop(context),
        glport_context_get_id(context, &id),
        glport_context_get_format(context, &format),
        glport_context_get_info(context, &context_info),
        glport_context_get_workaround(context, 0, &workaround),
        glport_context_get_native_handle(context, &pointer),
        glport_context_make_current(context, rig.surface),
        glport_context_make_current_read(rig.context, surface, rig.surface),
        glport_context_make_current_surfaceless(context),
        glport_scope_begin(rig.context, surface, &scope),
        glport_scope_begin_read(rig.context, rig.surface, surface, &scope),
        glport_scope_begin_surfaceless(context, &scope),
        glport_scope_end(static_cast<glport_scope*>(handle)),
    };
    for (const glport_status& status : statuses) {
        CAPTURE(&status - statuses);
        CHECK(status == bad_handle);
    }
}

} // namespace

TEST_CASE("C handles: NULL, stray and destroyed ones are refused by every call") {
    void* gone[2] = {};
    {
        const Rig former;
        gone[0] = former.context;
        gone[1] = former.surface;
    }
    // It takes the slots that the former one had.
    const Rig rig;
    for (void* handle : {static_cast<void*>(nullptr), gone[0], gone[1], static_cast<void*>(gone),
                         reinterpret_cast<void*>(1)})
        check_all_calls_refuse(handle, rig);

    CHECK(gives(glport_surface_drop(reinterpret_cast<glport_surface*>(rig.context)), bad_handle,
                "not a surface"));
    glport_context_options options = rig.options;
    options.share = static_cast<glport_context*>(gone[0]);
    glport_context* context = nullptr;
    CHECK(gives(glport_device_create_context(rig.device, &rig.format, &options, &context),
                bad_handle));
    rig.bind();
    CHECK(rig.is_current());
}

TEST_CASE(
    "C handles: destroy refuses what another thread uses, and drop leaves it to that thread") {
    const Rig rig;
    Worker holder;
    holder.run([&] { rig.bind(); });
    CHECK(gives(glport_context_destroy(rig.context), GLPORT_ERROR_CONTEXT_BUSY));
    CHECK(gives(glport_surface_destroy(rig.surface), GLPORT_ERROR_SURFACE_BUSY));
    CHECK(ok(glport_context_drop(rig.context)));
    CHECK(ok(glport_surface_drop(rig.surface)));
    holder.run([&] {
        paint(green);
        CHECK(reads(default_size, green));
        CHECK(gives(glport_surface_swap(rig.surface), bad_handle, "destroyed"));
        CHECK(gives(glport_context_make_current(rig.context, rig.surface), bad_handle));
        CHECK(is_unbound());
    });
}

TEST_CASE("C handles: of threads that end one while others use it, exactly one does") {
    for (int round = 0; round < 10; ++round) {
        const Rig rig;
        std::atomic<int> ended = 0;
        together(4, [&](int index, const Rendezvous& meet) {
            meet();
            if (index == 0) {
                while (glport_context_make_current(rig.context, rig.surface) == GLPORT_OK)
                    must(Finding{glport_current_context_id() != 0, "bound to nothing"});
                must(is_unbound());
            } else if (index == 1) {
                std::uint64_t id = 0;
                while (glport_surface_get_id(rig.surface, &id) == GLPORT_OK)
                    must(Finding{id != 0, "an id of 0"});
            } else {
                ended += glport_context_drop(rig.context) == GLPORT_OK;
                ended += glport_surface_drop(rig.surface) == GLPORT_OK;
            }
        });
        CHECK(ended == 2);
    }
}

TEST_CASE("C handles: threads that make and drop them at once never get the same one") {
    const Rig rig;
    together(4, [&](int, const Rendezvous& meet) {
        meet();
        for (int round = 0; round < 5000; ++round) {
            glport_window_link* link = nullptr;
            must(ok(glport_surface_create_window_link(rig.surface, &link)));
            must(ok(glport_window_link_drop(link)));
        }
    });
}

TEST_CASE("C handles: past the limit a call is refused, and works again once one is dropped") {
    const Rig rig;
    std::vector<glport_window_link*> links;
    glport_window_link* link = nullptr;
    while (glport_surface_create_window_link(rig.surface, &link) == GLPORT_OK)
        links.push_back(link);
    CHECK(links.size() == GLPORT_MAX_HANDLES - 3);
    glport_scope* scope = nullptr;
    CHECK(gives(glport_scope_begin(rig.context, rig.surface, &scope), GLPORT_ERROR_OUT_OF_MEMORY,
                "65536"));
    CHECK(is_unbound());
    for (glport_window_link* made : links)
        must(ok(glport_window_link_drop(made)));
    CHECK(ok(glport_scope_begin(rig.context, rig.surface, &scope)));
    CHECK(ok(glport_scope_end(scope)));
}

TEST_CASE("C handles: on_closed is called once, after the last object or a failure to open") {
    int calls = 0;
    glport_device_options options = c_device_options();
    options.on_closed = [](void* count) { ++*static_cast<int*>(count); };
    options.user = &calls;
    glport_device* device = nullptr;
    glport_surface* surface = nullptr;
    auto format = sized<glport_pixel_format>();
    CHECK(ok(glport_device_open(&options, &device)));
    CHECK(ok(glport_device_choose_format(device, nullptr, &format)));
    CHECK(ok(glport_device_create_offscreen(device, &format, 1, 1, nullptr, &surface)));
    CHECK(ok(glport_device_close(device)));
    CHECK(calls == 0);
    CHECK(ok(glport_surface_destroy(surface)));
    CHECK(calls == 1);

    options.use_gpu = 1;
    options.gpu = 9999;
    CHECK(glport_device_open(&options, &device) != GLPORT_OK);
    CHECK(!device);
    CHECK(calls == 2);
}
