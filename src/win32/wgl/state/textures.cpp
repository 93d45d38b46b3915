// Texture bindings, and the default textures. These have the name 0 and belong to one context.

#include "wgl/state/pixel_store.hpp"
#include "wgl/state/recorder.hpp"

namespace glport::win32 {
namespace {

struct TextureTarget {
    GLenum target, binding;
};

constexpr TextureTarget texture_targets[] = {
    {GL_TEXTURE_1D, GL_TEXTURE_BINDING_1D},
    {GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D},
    {GL_TEXTURE_3D, GL_TEXTURE_BINDING_3D},
    {GL_TEXTURE_1D_ARRAY, GL_TEXTURE_BINDING_1D_ARRAY},
    {GL_TEXTURE_2D_ARRAY, GL_TEXTURE_BINDING_2D_ARRAY},
    {GL_TEXTURE_RECTANGLE, GL_TEXTURE_BINDING_RECTANGLE},
    {GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP},
};

/// False if there is no such image.
bool record_image(Recorder& r, GLenum target, GLint level) {
    const auto property = [&](GLenum name) {
        GLint value = 0;
        glGetTexLevelParameteriv(target, level, name, &value);
        return value;
    };
    const GLint width = property(GL_TEXTURE_WIDTH);
    const GLint height = property(GL_TEXTURE_HEIGHT);
    const GLint depth = std::max(property(GL_TEXTURE_DEPTH), 1);
    if (width == 0)
        return false;
    const GLenum layout = property(GL_TEXTURE_DEPTH_SIZE) > 0 ? GL_DEPTH_COMPONENT : GL_RGBA;
    const bool bytes = layout == GL_RGBA && property(GL_TEXTURE_RED_SIZE) == 8;
    const GLenum type = bytes ? GL_UNSIGNED_BYTE : GL_FLOAT;
    std::vector<GLuint> texels(std::size_t{bytes ? 1U : 4U} * width * height * depth);
    const PlainPixelStore plain(r.info);
    glGetTexImage(target, level, layout, type, texels.data());
    r.then([=, info = r.info, format = property(GL_TEXTURE_INTERNAL_FORMAT),
            data = std::move(texels)] {
        const PlainPixelStore also_plain(info);
        if (target == GL_TEXTURE_1D)
            glTexImage1D(target, level, format, width, 0, layout, type, data.data());
        else if (target == GL_TEXTURE_3D || target == GL_TEXTURE_2D_ARRAY)
            GLPORT_GL(glTexImage3D)
        (target, level, format, width, height, depth, 0, layout, type, data.data());
        else glTexImage2D(target, level, format, width, height, 0, layout, type, data.data());
    });
    return true;
}

void record_images(Recorder& r, GLenum target) {
    const bool cube = target == GL_TEXTURE_CUBE_MAP;
    for (GLenum face = 0; face < (cube ? 6 : 1); ++face)
        for (GLint level = 0;
             record_image(r, cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target, level);)
            ++level;
}

void record_bindings(Recorder& r) {
    for (GLint unit = 0; unit < gl_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS); ++unit)
        r.with(GL_ACTIVE_TEXTURE, GLPORT_GL(glActiveTexture), GL_TEXTURE0 + unit, [&] {
            for (const TextureTarget& kind : texture_targets)
                r.call_for(glBindTexture, kind.target, {kind.binding});
        });
}

} // namespace

void record_textures(Recorder& r) {
    if (!r.wants(GL_TEXTURE_BIT))
        return;
    if (r.wants(texture_bindings))
        record_bindings(r);
    r.call(GLPORT_GL(glActiveTexture), {GL_ACTIVE_TEXTURE});
    for (const TextureTarget& kind : texture_targets) {
        if (gl_integer(kind.binding) != 0)
            continue;
        Recorder texture(r.info, r.groups);
        // OpenGL ES cannot read a texture.
        if (r.wants(ungrouped_state) && r.info.api == Api::opengl)
            record_images(texture, kind.target);
        texture.parameters(glGetTexParameterfv, glTexParameterfv, kind.target,
                           {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_S,
                            GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R, GL_TEXTURE_BORDER_COLOR,
                            GL_TEXTURE_PRIORITY, GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD,
                            GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL, GL_TEXTURE_LOD_BIAS,
                            GL_TEXTURE_COMPARE_MODE, GL_TEXTURE_COMPARE_FUNC, GL_DEPTH_TEXTURE_MODE,
                            GL_GENERATE_MIPMAP, GL_TEXTURE_MAX_ANISOTROPY_EXT});
        // The other context may have a texture of its own there, which is not to change.
        r.then([kind, steps = std::move(texture.snapshot.steps)] {
            const GLint bound = gl_integer(kind.binding);
            glBindTexture(kind.target, 0);
            for (const auto& step : steps)
                step();
            glBindTexture(kind.target, bound);
        });
    }
}

} // namespace glport::win32
