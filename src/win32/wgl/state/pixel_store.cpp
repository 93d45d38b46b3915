#include "wgl/state/pixel_store.hpp"

#include "wgl/state/gl_call.hpp"

namespace glport::win32 {

PlainPixelStore::PlainPixelStore(const ContextInfo& info) {
    const auto reset = [&](std::initializer_list<GLenum> modes, GLint plain) {
        for (const GLenum mode : modes)
            if (const GLint value = gl_integer(mode); value != plain) {
                modes_.emplace_back(mode, value);
                glPixelStorei(mode, plain);
            }
    };
    const bool desktop = info.api == Api::opengl;
    reset({GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT}, 1);
    if (desktop)
        reset({GL_PACK_SWAP_BYTES, GL_PACK_LSB_FIRST, GL_UNPACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST,
               GL_PACK_IMAGE_HEIGHT, GL_PACK_SKIP_IMAGES},
              0);
    if (desktop || info.version.major >= 3)
        reset({GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_UNPACK_ROW_LENGTH,
               GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_IMAGE_HEIGHT,
               GL_UNPACK_SKIP_IMAGES},
              0);
    if (info.version < (desktop ? Version{2, 1} : Version{3, 0}))
        return;
    buffers_ = {{GL_PIXEL_PACK_BUFFER, gl_integer(GL_PIXEL_PACK_BUFFER_BINDING)},
                {GL_PIXEL_UNPACK_BUFFER, gl_integer(GL_PIXEL_UNPACK_BUFFER_BINDING)}};
    for (const auto& [target, buffer] : buffers_)
        GLPORT_GL(glBindBuffer)(target, 0);
}

PlainPixelStore::~PlainPixelStore() {
    for (const auto& [mode, value] : modes_)
        glPixelStorei(mode, value);
    for (const auto& [target, buffer] : buffers_)
        GLPORT_GL(glBindBuffer)(target, buffer);
}

} // namespace glport::win32
