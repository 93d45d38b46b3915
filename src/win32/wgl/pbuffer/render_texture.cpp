// WGL_ARB_render_texture. A bind copies the pbuffer into the texture through memory, which works
// whatever the formats of the two contexts are.

#include "wgl/binding.hpp"
#include "wgl/extensions.hpp"
#include "wgl/pbuffer/pbuffer.hpp"
#include "wgl/present.hpp"
#include "wgl/state/gl_call.hpp"
#include "wgl/state/pixel_store.hpp"

#include <bit>

namespace glport::win32 {
namespace {

Size level_size(Size size, int level) noexcept {
    return {std::max(size.width >> level, 1), std::max(size.height >> level, 1)};
}

GLenum texel_type(const Pbuffer& pbuffer) noexcept {
    return pbuffer.format()->native.floating_point ? GL_FLOAT : GL_UNSIGNED_BYTE;
}

/// Puts the image that GL draws to among the others. With `next`, GL then draws to that one.
bool store_image(Pbuffer& pbuffer, std::optional<RenderTexture::Place> next = {}) {
    const auto target = pbuffer.target();
    if (!target)
        return false;
    const std::lock_guard lock(target->helper.mutex);
    if (const auto prepared = prepare_helper(*target); !prepared)
        return fail<bool>(windows_error(prepared.error()));
    const ScopedCurrent scope(target->helper.context, target->surface);
    if (!scope)
        return fail<bool>(windows_error(scope.error()));
    RenderTexture& texture = pbuffer.texture;
    const GLenum type = texel_type(pbuffer);
    Size size = level_size(pbuffer.size(), texture.current.second);
    std::vector<GLuint>& image = texture.images[texture.current];
    image.resize(std::size_t{type == GL_FLOAT ? 4U : 1U} * size.width * size.height);
    glReadPixels(0, 0, size.width, size.height, GL_RGBA, type, image.data());
    texture.current = next.value_or(texture.current);
    if (next && texture.images.contains(*next)) {
        size = level_size(pbuffer.size(), next->second);
        glDrawPixels(size.width, size.height, GL_RGBA, type, texture.images[*next].data());
    }
    return true;
}

void upload_images(const Pbuffer& pbuffer, const ContextInfo& info) {
    const RenderTexture& texture = pbuffer.texture;
    const GLenum type = texel_type(pbuffer);
    const bool alpha = texture.format == WGL_TEXTURE_RGBA_ARB;
    const GLint format = type == GL_FLOAT                 ? (alpha ? GL_RGBA32F : GL_RGB32F)
                         : alpha || info.api == Api::gles ? GL_RGBA
                                                          : GL_RGB;
    const PlainPixelStore plain(info);
    const bool cube = texture.target == WGL_TEXTURE_CUBE_MAP_ARB;
    for (const auto& [place, image] : texture.images) {
        const auto [face, level] = place;
        const Size size = level_size(pbuffer.size(), level);
        const GLenum target =
            cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face - WGL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB
                 : GL_TEXTURE_2D;
        if (texture.target == WGL_TEXTURE_1D_ARB)
            glTexImage1D(GL_TEXTURE_1D, level, format, size.width, 0, GL_RGBA, type, image.data());
        else
            glTexImage2D(target, level, format, size.width, size.height, 0, GL_RGBA, type,
                         image.data());
    }
}

/// Returns `work(pbuffer)` for a pbuffer that was made to be a texture.
template <class Work>
BOOL with_texture(HPBUFFERARB handle, int buffer, Work work) noexcept {
    return guarded([&]() -> BOOL {
        const auto pbuffer = find_handle<Pbuffer>(handle);
        if (!pbuffer)
            return fail(ERROR_INVALID_HANDLE);
        if (buffer != WGL_FRONT_LEFT_ARB && buffer != WGL_BACK_LEFT_ARB)
            return fail(ERROR_INVALID_DATA);
        const std::lock_guard lock(pbuffer->texture_mutex);
        return pbuffer->texture.format == WGL_NO_TEXTURE_ARB ? fail(ERROR_INVALID_OPERATION)
                                                             : work(*pbuffer);
    });
}

} // namespace

bool RenderTexture::set_up(int name, int value) noexcept {
    switch (name) {
    case WGL_TEXTURE_FORMAT_ARB:
        format = value;
        return value == WGL_NO_TEXTURE_ARB || value == WGL_TEXTURE_RGB_ARB ||
               value == WGL_TEXTURE_RGBA_ARB;
    case WGL_TEXTURE_TARGET_ARB:
        target = value;
        return value == WGL_NO_TEXTURE_ARB || value == WGL_TEXTURE_1D_ARB ||
               value == WGL_TEXTURE_2D_ARB || value == WGL_TEXTURE_CUBE_MAP_ARB;
    case WGL_MIPMAP_TEXTURE_ARB: mipmapped = value != 0; return true;
    default: return false;
    }
}

bool RenderTexture::suits(const Format& pixels, Size size) const noexcept {
    if (format == WGL_NO_TEXTURE_ARB || target == WGL_NO_TEXTURE_ARB)
        return format == target;
    return (format == WGL_TEXTURE_RGB_ARB || pixels.native.alpha_bits > 0) &&
           (target != WGL_TEXTURE_1D_ARB || size.height == 1) &&
           (target != WGL_TEXTURE_CUBE_MAP_ARB || size.width == size.height);
}

std::optional<int> RenderTexture::query(int name) const noexcept {
    switch (name) {
    case WGL_TEXTURE_FORMAT_ARB: return format;
    case WGL_TEXTURE_TARGET_ARB: return target;
    case WGL_MIPMAP_TEXTURE_ARB: return mipmapped;
    case WGL_CUBE_MAP_FACE_ARB: return current.first;
    case WGL_MIPMAP_LEVEL_ARB: return current.second;
    default: return std::nullopt;
    }
}

// Either name gives the buffer that GL draws to, as a pbuffer's swap changes nothing.
BOOL wglBindTexImageARB(HPBUFFERARB handle, int buffer) {
    return with_texture(handle, buffer, [](Pbuffer& pbuffer) {
        const Binding* const binding = current_binding();
        if (!binding)
            return fail(ERROR_INVALID_OPERATION);
        const auto info = binding->native->info();
        if (!info)
            return fail(windows_error(info.error()));
        if (!store_image(pbuffer))
            return FALSE;
        upload_images(pbuffer, *info);
        return TRUE;
    });
}

// The texture has a copy, so the pbuffer was free to draw to all along.
BOOL wglReleaseTexImageARB(HPBUFFERARB handle, int buffer) {
    return with_texture(handle, buffer, [](Pbuffer&) { return TRUE; });
}

BOOL wglSetPbufferAttribARB(HPBUFFERARB handle, const int* attributes) {
    return with_texture(handle, WGL_FRONT_LEFT_ARB, [&](Pbuffer& pbuffer) -> BOOL {
        const RenderTexture& texture = pbuffer.texture;
        const auto longest =
            static_cast<unsigned>(std::max(pbuffer.size().width, pbuffer.size().height));
        const int levels = texture.mipmapped ? static_cast<int>(std::bit_width(longest)) : 1;
        RenderTexture::Place next = texture.current;
        for (const int* pair = attributes; pair && pair[0] != 0; pair += 2) {
            const bool is_face = pair[1] >= WGL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB &&
                                 pair[1] <= WGL_TEXTURE_CUBE_MAP_NEGATIVE_Z_ARB;
            if (pair[0] == WGL_MIPMAP_LEVEL_ARB && pair[1] >= 0 && pair[1] < levels)
                next.second = pair[1];
            else if (pair[0] == WGL_CUBE_MAP_FACE_ARB && is_face)
                next.first = texture.target == WGL_TEXTURE_CUBE_MAP_ARB ? pair[1] : next.first;
            else
                return fail(ERROR_INVALID_DATA);
        }
        return next == texture.current || store_image(pbuffer, next);
    });
}

} // namespace glport::win32
