#include "fixture.hpp"

#include <optional>

using namespace wgl_test;

namespace {

struct TexturePbuffer {
    explicit TexturePbuffer(int target) {
        const int format =
            worked(format_with({WGL_DRAW_TO_PBUFFER_ARB, TRUE, WGL_BIND_TO_TEXTURE_RGBA_ARB, TRUE,
                                WGL_RED_BITS_ARB, 8, WGL_DOUBLE_BUFFER_ARB, TRUE}));
        const int attributes[] = {WGL_TEXTURE_FORMAT_ARB,
                                  WGL_TEXTURE_RGBA_ARB,
                                  WGL_TEXTURE_TARGET_ARB,
                                  target,
                                  WGL_MIPMAP_TEXTURE_ARB,
                                  target == WGL_TEXTURE_CUBE_MAP_ARB,
                                  0};
        handle = worked(wgl().create_pbuffer(screen_dc(), format, 4, 4, attributes));
        dc = wgl().pbuffer_dc(handle);
        context.emplace(dc).bind(dc);
    }
    ~TexturePbuffer() {
        context.reset();
        wgl().release_pbuffer_dc(handle, dc);
        wgl().destroy_pbuffer(handle);
    }

    HPBUFFERARB handle;
    HDC dc;
    std::optional<Context> context;
};

Color last_texel(GLenum target, int level = 0) {
    Color texels[16] = {};
    glGetTexImage(target, level, GL_BGRA, GL_UNSIGNED_BYTE, texels);
    return texels[(16 >> 2 * level) - 1] & white;
}

} // namespace

TEST_CASE("WGL_ARB_render_texture gives a pbuffer's pixels to another context's texture") {
    if (!wgl().has("WGL_ARB_render_texture"))
        return;
    const Pbuffer plain;
    const Context context(plain.dc);
    const TexturePbuffer source(WGL_TEXTURE_2D_ARB);
    const auto bind = loaded<PFNWGLBINDTEXIMAGEARBPROC>("wglBindTexImageARB");
    for (const Color color : {green, magenta}) {
        source.context->bind(source.dc);
        clear(color);
        context.bind(plain.dc);
        glBindTexture(GL_TEXTURE_2D, 1);
        glPixelStorei(GL_UNPACK_SKIP_ROWS, 9);
        CHECK(bind(source.handle, WGL_BACK_LEFT_ARB));
        CHECK(last_texel(GL_TEXTURE_2D) == color);
        CHECK(gl_integer(GL_UNPACK_SKIP_ROWS) == 9);
        CHECK(loaded<PFNWGLRELEASETEXIMAGEARBPROC>("wglReleaseTexImageARB")(source.handle,
                                                                            WGL_BACK_LEFT_ARB));
    }
    CHECK_FALSE(bind(plain.handle, WGL_FRONT_LEFT_ARB));
    int target = 0;
    CHECK(wgl().query_pbuffer(source.handle, WGL_TEXTURE_TARGET_ARB, &target));
    CHECK(target == WGL_TEXTURE_2D_ARB);
}

TEST_CASE("a pbuffer keeps each face and level of a cube map") {
    if (wine::renders_only_flat_textures)
        return;
    const TexturePbuffer cube(WGL_TEXTURE_CUBE_MAP_ARB);
    const auto choose = [&](int face, int level) {
        const int place[] = {WGL_CUBE_MAP_FACE_ARB, WGL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB + face,
                             WGL_MIPMAP_LEVEL_ARB, level, 0};
        return loaded<PFNWGLSETPBUFFERATTRIBARBPROC>("wglSetPbufferAttribARB")(cube.handle, place);
    };
    for (int image = 0; image < 12; ++image) {
        CHECK(choose(image % 6, image / 6));
        clear(nth_color(image));
    }
    CHECK(choose(2, 0));
    CHECK(pixel() == nth_color(2));
    CHECK(REFUSED(choose(0, 3), ERROR_INVALID_DATA));
    CHECK(loaded<PFNWGLBINDTEXIMAGEARBPROC>("wglBindTexImageARB")(cube.handle, WGL_FRONT_LEFT_ARB));
    for (int image = 0; image < 12; ++image)
        CHECK(last_texel(GL_TEXTURE_CUBE_MAP_POSITIVE_X + image % 6, image / 6) ==
              nth_color(image));
}
