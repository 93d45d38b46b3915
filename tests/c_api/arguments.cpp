// What goes in and comes out: structs of other releases, bad arguments, and the C++ API's answers.

#include "rig.hpp"

#include <glport/glport.hpp>

#include <cstddef>
#include <cstring>

using namespace test;

namespace {

constexpr glport_status bad_argument = GLPORT_ERROR_INVALID_ARGUMENT;

template <class Struct>
struct Later {
    Struct known;
    std::size_t added = 0;
};

std::string described(const glport_pixel_format& format) {
    char text[200];
    must(ok(glport_describe_format(&format, text, sizeof text)));
    return text;
}

} // namespace

TEST_CASE("C structs: an earlier release's is neither read nor written past its end") {
    const Rig rig;
    glport_format_request request = GLPORT_FORMAT_REQUEST_INIT;
    request.samples = 9999;
    request.struct_size = offsetof(glport_format_request, samples);
    glport_pixel_format format;
    std::memset(&format, 0x55, sizeof format);
    format.struct_size = offsetof(glport_pixel_format, green_bits);
    CHECK(ok(glport_device_choose_format(rig.device, &request, &format)));
    CHECK(format.id == rig.format.id);
    CHECK(format.green_bits == 0x55555555);
    CHECK(format.struct_size == offsetof(glport_pixel_format, green_bits));

    glport_surface* surface = nullptr;
    CHECK(ok(glport_device_create_offscreen(rig.device, &format, 1, 1, nullptr, &surface)));
    CHECK(ok(glport_context_make_current(rig.context, surface)));
    CHECK(ok(glport_surface_drop(surface)));
}

TEST_CASE("C structs: a later release's works until it sets a field that this one lacks") {
    const Rig rig;
    Later<glport_format_request> request{GLPORT_FORMAT_REQUEST_INIT};
    request.known.struct_size = sizeof request;
    Later<glport_pixel_format> format{{.struct_size = sizeof format}, 7};
    CHECK(ok(glport_device_choose_format(rig.device, &request.known, &format.known)));
    CHECK(format.known.id == rig.format.id);
    CHECK(format.added == 0);
    request.added = 1;
    CHECK(gives(glport_device_choose_format(rig.device, &request.known, &format.known),
                GLPORT_ERROR_UNSUPPORTED, "later release"));
}

TEST_CASE("C structs: a struct_size that was left out or is wrong is refused") {
    const Rig rig;
    for (const std::size_t size : {std::size_t{0}, sizeof(void*), std::size_t{21}, SIZE_MAX - 7}) {
        glport_pixel_format format{.struct_size = size};
        CHECK(gives(glport_surface_get_format(rig.surface, &format), bad_argument, "struct_size"));
        glport_context* context = rig.context;
        CHECK(gives(glport_device_create_context(rig.device, &format, nullptr, &context),
                    bad_argument, "struct_size"));
        CHECK(!context);
    }
}

TEST_CASE("C arguments: NULL and senseless ones are refused by name") {
    const Rig rig;
    glport_surface* surface = nullptr;
    glport_context* context = nullptr;
    glport_device* device = nullptr;
    auto format = sized<glport_pixel_format>();
    int number = 0;
    CHECK(gives(glport_device_open(nullptr, nullptr), bad_argument, "'device'"));
    CHECK(gives(glport_parse_backend(nullptr, nullptr), bad_argument, "NULL"));
    CHECK(gives(glport_device_get_info(rig.device, nullptr), bad_argument, "'info'"));
    CHECK(gives(glport_device_get_format(rig.device, SIZE_MAX, &format), bad_argument, "index"));
    CHECK(gives(glport_surface_get_size(rig.surface, &number, nullptr), bad_argument, "'height'"));
    CHECK(gives(glport_device_create_offscreen(rig.device, nullptr, 1, 1, nullptr, &surface),
                bad_argument, "'format'"));
    CHECK(gives(glport_device_create_offscreen(rig.device, &rig.format, -1, 1, nullptr, &surface),
                bad_argument));
    CHECK(gives(glport_device_create_bitmap_surface(rig.device, &rig.format, nullptr, &surface),
                bad_argument, "'bitmap'"));
    CHECK(gives(
        glport_device_create_window_surface(rig.device, &rig.format, nullptr, nullptr, &surface),
        bad_argument, "'window'"));
    CHECK(gives(glport_scope_begin(rig.context, rig.surface, nullptr), bad_argument, "'scope'"));
    CHECK(gives(glport_adopt_current(&device, &context, nullptr), bad_argument, "'surface'"));
    CHECK(!glport_get_proc_address(nullptr));

    auto opening = sized<glport_device_options>();
    opening.backend = static_cast<glport_backend>(-5);
    CHECK(
        gives(glport_device_open(&opening, &device), GLPORT_ERROR_BACKEND_UNAVAILABLE, "unknown"));
    glport_context_options options = rig.options;
    options.profile = static_cast<glport_profile>(99);
    CHECK(gives(glport_device_create_context(rig.device, &rig.format, &options, &context),
                bad_argument));
    options = rig.options;
    options.native_attribute_count = 1;
    CHECK(glport_device_create_context(rig.device, &rig.format, &options, &context) != GLPORT_OK);
    auto surface_options = sized<glport_surface_options>();
    surface_options.color_space = static_cast<glport_color_space>(99);
    CHECK(gives(
        glport_device_create_offscreen(rig.device, &rig.format, 1, 1, &surface_options, &surface),
        bad_argument));
    CHECK(std::string(glport_status_name(static_cast<glport_status>(-1))) == "unknown");

    char text[8] = "-------";
    CHECK(ok(glport_describe_format(&rig.format, text, 0)));
    CHECK(ok(glport_describe_format(&rig.format, text, 4)));
    CHECK(std::memcmp(text, "for\0---", 8) == 0);
}

TEST_CASE("C errors: each thread keeps its own message until its next failure") {
    glport_backend backend{};
    const std::string name(3000, 'x');
    CHECK(gives(glport_parse_backend(name.c_str(), &backend), bad_argument));
    const std::string message = glport::parse_backend(name).error().message;
    Worker().run([] {
        CHECK(std::string(glport_last_error_message()).empty());
        CHECK(gives(glport_surface_swap(nullptr), GLPORT_ERROR_INVALID_HANDLE, "NULL"));
    });
    CHECK(ok(glport_parse_backend(" EGL", &backend)));
    CHECK(backend == GLPORT_BACKEND_EGL);
    CHECK(glport_last_error_message() == message);
    CHECK(glport_last_error_native_code() == 0);
}

TEST_CASE("C answers: a device describes itself and its formats as in C++") {
    const Rig rig;
    const glport::Device& device = shared_device();
    const glport::DeviceInfo wanted = must(device.info());
    auto info = sized<glport_device_info>();
    CHECK(ok(glport_device_get_info(rig.device, &info)));
    const char* const vendor = info.vendor;
    CHECK(ok(glport_device_get_info(rig.device, &info)));
    CHECK(static_cast<const void*>(vendor) == info.vendor);
    CHECK(info.vendor == wanted.vendor);
    CHECK(info.version == wanted.version);
    CHECK(info.extensions == wanted.extensions);

    CHECK(info.color_space_count == wanted.color_spaces.size());
    CHECK(std::string(glport_backend_name(info.backend)) == to_string(wanted.backend));
    CHECK(std::string(glport_platform_name(info.platform)) == to_string(wanted.platform));
    int built = 0;
    CHECK(ok(glport_backend_is_built(info.backend, &built)));
    CHECK(built);

    std::size_t count = 0;
    CHECK(ok(glport_get_capability_count(&count)));
    REQUIRE(count == glport::all_capabilities().size());
    for (const glport::Capability capability : glport::all_capabilities())
        CHECK(rig.supports(static_cast<glport_capability>(capability)) ==
              device.supports(capability));

    const auto formats = must(device.formats());
    CHECK(ok(glport_device_get_format_count(rig.device, &count)));
    REQUIRE(count == formats.size());
    for (std::size_t index = 0; index < count; ++index) {
        auto format = sized<glport_pixel_format>();
        const glport::PixelFormat& twin = formats[index];
        CHECK(ok(glport_device_get_format(rig.device, index, &format)));
        CHECK(described(format) == to_string(twin));
        CHECK((format.window == twin.window && format.offscreen == twin.offscreen &&
               format.transparent == twin.transparent && format.stereo == twin.stereo &&
               format.accum_bits == twin.accum_bits && format.native_visual == twin.native_visual));
    }

    const auto gpus = glport::list_gpus();
    CHECK((glport_get_gpu_count(&count) == GLPORT_OK) == gpus.has_value());
    for (std::size_t index = 0; index < gpus->size(); ++index) {
        auto gpu = sized<glport_gpu>();
        CHECK(ok(glport_get_gpu(index, &gpu)));
        CHECK(gpu.name == (*gpus)[index].name);
        CHECK((gpu.software != 0) == (*gpus)[index].software);
    }
}

TEST_CASE("C answers: each field of a format request counts as in C++") {
    const Rig rig;
    const auto agree = [&](const glport_format_request& request,
                           const glport::FormatRequest& twin) {
        auto format = sized<glport_pixel_format>();
        const glport_status status = glport_device_choose_format(rig.device, &request, &format);
        const auto wanted = shared_device().choose_format(twin);
        CHECK((status == GLPORT_OK ? described(format) : glport_last_error_message()) ==
              (wanted ? to_string(*wanted) : wanted.error().message));
    };
    const glport_format_request usual = GLPORT_FORMAT_REQUEST_INIT;
    agree(usual, {});
    const auto vary = [&](auto field, int value, const glport::FormatRequest& twin) {
        glport_format_request request = usual;
        request.*field = value;
        agree(request, twin);
    };
    using Request = glport_format_request;
    vary(&Request::red_bits, 31, {.red_bits = 31});
    vary(&Request::green_bits, 31, {.green_bits = 31});
    vary(&Request::blue_bits, 31, {.blue_bits = 31});
    vary(&Request::alpha_bits, 31, {.alpha_bits = 31});
    vary(&Request::depth_bits, 31, {.depth_bits = 31});
    vary(&Request::stencil_bits, 31, {.stencil_bits = 31});
    vary(&Request::samples, 4, {.samples = 4});
    vary(&Request::srgb, 1, {.srgb = true});
    vary(&Request::floating_point, 1, {.floating_point = true});
    vary(&Request::single_buffered, 1, {.double_buffered = false});
    vary(&Request::transparent, 1, {.transparent = true});
    vary(&Request::stereo, 1, {.stereo = true});
}

TEST_CASE("C answers: each context option reaches the driver or is refused") {
    const Rig rig;
    const auto make = [&](const glport_context_options& options, glport_capability needs,
                          auto granted) {
        glport_context* context = nullptr;
        const glport_status status =
            glport_device_create_context(rig.device, &rig.format, &options, &context);
        if (!rig.supports(needs)) {
            CHECK(status != GLPORT_OK);
            return;
        }
        auto info = sized<glport_context_info>();
        CHECK(ok(status));
        CHECK(ok(glport_context_get_info(context, &info)));
        CHECK(granted(info));
        CHECK(ok(glport_context_make_current(context, rig.surface)));
        CHECK(std::string(info.renderer) == gl::get_string(gl::renderer));
        CHECK(std::string(info.version_string) == gl::get_string(gl::version));
        auto workaround = sized<glport_workaround_info>();
        for (std::size_t index = 0; index < info.workaround_count; ++index) {
            CHECK(ok(glport_context_get_workaround(context, index, &workaround)));
            CHECK(std::strlen(workaround.reason) > std::strlen(workaround.name));
        }
        CHECK(gives(glport_context_get_workaround(context, info.workaround_count, &workaround),
                    bad_argument));
        CHECK(ok(glport_context_destroy(context)));
    };
    constexpr std::size_t size = sizeof(glport_context_options);
    const glport_api api = rig.options.api;
    make({.struct_size = size,
          .version_major = 3,
          .version_minor = 3,
          .profile = GLPORT_PROFILE_CORE,
          .forward_compatible = 1},
         GLPORT_CAPABILITY_CORE_PROFILE,
         [](auto& info) { return info.profile == GLPORT_PROFILE_CORE && info.forward_compatible; });
    make({.struct_size = size, .api = GLPORT_API_GLES, .version_major = 1, .version_minor = 1},
         GLPORT_CAPABILITY_GLES1,
         [](auto& info) { return info.api == GLPORT_API_GLES && info.version_major == 1; });
    make({.struct_size = size, .api = api, .debug = 1}, GLPORT_CAPABILITY_DEBUG_CONTEXT,
         [](auto& info) { return info.debug; });
    make({.struct_size = size, .api = api, .no_error = 1}, GLPORT_CAPABILITY_NO_ERROR,
         [](auto& info) { return info.no_error; });
    make({.struct_size = size, .api = api, .robust = 1}, GLPORT_CAPABILITY_ROBUSTNESS,
         [](auto& info) { return info.robust; });
    make({.struct_size = size, .api = api, .release_behavior = GLPORT_RELEASE_BEHAVIOR_NONE},
         GLPORT_CAPABILITY_FLUSH_CONTROL,
         [](auto& info) { return info.release_behavior == GLPORT_RELEASE_BEHAVIOR_NONE; });
    make({.struct_size = size, .api = api, .priority = GLPORT_PRIORITY_LOW},
         GLPORT_CAPABILITY_CONTEXT_PRIORITY,
         [](auto& info) { return info.priority == GLPORT_PRIORITY_LOW; });
}
