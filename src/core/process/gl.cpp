#include "core/process/gl.hpp"

#include "support/text.hpp"

#include <cstdlib>
#include <cstring>

namespace glport::detail::gl {
namespace {

const char* get_string(const Driver& driver, Enum name) noexcept {
    const char* string = Function<const char*(Enum)>(driver, "glGetString")(name);
    return string ? string : "";
}

int get_integer(const Driver& driver, Enum name) noexcept {
    int value = 0;
    Function<void(Enum, int*)>(driver, "glGetIntegerv")(name, &value);
    return value;
}

} // namespace

bool is_gles(const Driver& driver) noexcept {
    return std::string_view(get_string(driver, version)).starts_with("OpenGL ES");
}

Version read_version(const Driver& driver) noexcept {
    const char* digits = std::strpbrk(get_string(driver, version), "0123456789");
    if (!digits)
        return {};
    char* end = nullptr;
    const long major = std::strtol(digits, &end, 10);
    const long minor = *end == '.' ? std::strtol(end + 1, nullptr, 10) : 0;
    return {static_cast<int>(major), static_cast<int>(minor)};
}

// Asks only what the version has, so that it leaves no GL error behind for the caller to find.
ContextInfo read_info(const Driver& driver, const ContextOptions& requested) {
    ContextInfo info;
    info.vendor = get_string(driver, vendor);
    info.renderer = get_string(driver, renderer);
    info.version_string = get_string(driver, version);
    info.version = read_version(driver);
    const bool gles = is_gles(driver);
    info.api = gles ? Api::gles : Api::opengl;

    const bool has_flags = info.version >= (gles ? Version{3, 2} : Version{3, 0});
    const int flags = has_flags ? get_integer(driver, context_flags) : 0;
    const bool has_all_flags = info.version >= (gles ? Version{3, 2} : Version{4, 5});
    const auto flag = [&](int bit, bool asked) {
        return (flags & bit) || (asked && !has_all_flags);
    };
    info.forward_compatible = flag(forward_compatible_bit, requested.forward_compatible);
    info.debug = flag(debug_bit, requested.debug);
    info.robust = flag(robust_bit, requested.robust);
    info.no_error = flag(no_error_bit, requested.no_error);

    if (!gles) {
        const bool core = info.version >= Version{3, 2} &&
                          (get_integer(driver, context_profile_mask) & core_profile_bit);
        info.profile = core ? Profile::core : Profile::compatibility;
    }
    if (requested.release_behavior == ReleaseBehavior::none &&
        get_integer(driver, context_release_behavior) == 0)
        info.release_behavior = ReleaseBehavior::none;
    return info;
}

void set_default_framebuffer_state(const Driver& driver, const ContextInfo& info,
                                   Workarounds workarounds, Size size,
                                   bool double_buffered) noexcept {
    for (const char* name : {"glViewport", "glScissor"})
        Function<void(int, int, int, int)>(driver, name)(0, 0, size.width, size.height);
    const bool version_3 = info.version >= Version{3, 0};
    if (info.api == Api::gles && !version_3)
        return;

    // Surfaceless work may have left framebuffer objects bound, whose buffers are the caller's.
    const int draw_object = version_3 ? get_integer(driver, draw_framebuffer_binding) : 0;
    const int read_object = version_3 ? get_integer(driver, read_framebuffer_binding) : 0;
    const auto bind_objects = [&](int draw, int read) {
        if (draw_object == 0 && read_object == 0)
            return;
        const Function<void(Enum, int)> bind_framebuffer(driver, "glBindFramebuffer");
        bind_framebuffer(draw_framebuffer, draw);
        bind_framebuffer(read_framebuffer, read);
    };
    bind_objects(0, 0);
    const Enum buffer = double_buffered || info.api == Api::gles ? back : front;
    const bool as_back_left = buffer == back && workarounds.has(Workaround::draw_to_back_left);
    if (info.api == Api::gles)
        Function<void(int, const Enum*)>(driver, "glDrawBuffers")(1, &buffer);
    else
        Function<void(Enum)>(driver, "glDrawBuffer")(as_back_left ? back_left : buffer);
    Function<void(Enum)>(driver, "glReadBuffer")(buffer);
    bind_objects(draw_object, read_object);
}

int stored_value(const Driver& driver, float grey) noexcept {
    Function<void(float, float, float, float)>(driver, "glClearColor")(grey, grey, grey, 1);
    Function<void(unsigned)>(driver, "glClear")(color_buffer_bit);
    unsigned char pixel[4] = {};
    Function<void(int, int, int, int, Enum, Enum, void*)>(driver, "glReadPixels")(
        0, 0, 1, 1, rgba, unsigned_byte, pixel);
    return pixel[1];
}

SrgbEncoding find_srgb_encoding(const Driver& driver) noexcept {
    // Half is stored as 128, or encoded as 188.
    const auto encodes = [&] { return stored_value(driver, 0.5F) > 160; };
    if (encodes())
        return SrgbEncoding::by_default;
    Function<void(Enum)>(driver, "glEnable")(framebuffer_srgb);
    return encodes() ? SrgbEncoding::when_enabled : SrgbEncoding::never;
}

Function<Enum()> reset_status_function(const Driver& driver, const ContextInfo& info) noexcept {
    if (!info.robust)
        return {};
    const bool gles = info.api == Api::gles;
    if (info.version >= (gles ? Version{3, 2} : Version{4, 5}))
        return {driver, "glGetGraphicsResetStatus"};
    return {driver, gles ? "glGetGraphicsResetStatusEXT" : "glGetGraphicsResetStatusARB"};
}

} // namespace glport::detail::gl
