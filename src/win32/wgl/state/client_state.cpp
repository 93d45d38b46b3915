// Pixel storage modes, and vertex arrays in the program's memory.

#include "wgl/state/pixel_store.hpp"
#include "wgl/state/recorder.hpp"

namespace glport::win32 {
namespace {

using SetPointer = void (*)(GLint size, GLenum type, GLsizei stride, const void* pointer);

/// A name of 0 is for an argument that the array's setter does not have.
void record_array(Recorder& r, GLenum array, SetPointer set, GLenum size, GLenum type,
                  GLenum stride, GLenum address) {
    void* pointer = nullptr;
    glGetPointerv(address, &pointer);
    r.then([set, pointer,
            layout = std::array{gl_integer(size), gl_integer(type), gl_integer(stride)}] {
        set(layout[0], layout[1], layout[2], pointer);
    });
    r.switches({array}, glEnableClientState, glDisableClientState);
}

void record_fixed_arrays(Recorder& r) {
    record_array(r, GL_VERTEX_ARRAY, glVertexPointer, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE,
                 GL_VERTEX_ARRAY_STRIDE, GL_VERTEX_ARRAY_POINTER);
    record_array(r, GL_COLOR_ARRAY, glColorPointer, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE,
                 GL_COLOR_ARRAY_STRIDE, GL_COLOR_ARRAY_POINTER);
    record_array(r, GL_SECONDARY_COLOR_ARRAY, GLPORT_GL(glSecondaryColorPointer),
                 GL_SECONDARY_COLOR_ARRAY_SIZE, GL_SECONDARY_COLOR_ARRAY_TYPE,
                 GL_SECONDARY_COLOR_ARRAY_STRIDE, GL_SECONDARY_COLOR_ARRAY_POINTER);
    record_array(
        r, GL_NORMAL_ARRAY, [](GLint, auto... rest) { glNormalPointer(rest...); }, 0,
        GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE, GL_NORMAL_ARRAY_POINTER);
    record_array(
        r, GL_INDEX_ARRAY, [](GLint, auto... rest) { glIndexPointer(rest...); }, 0,
        GL_INDEX_ARRAY_TYPE, GL_INDEX_ARRAY_STRIDE, GL_INDEX_ARRAY_POINTER);
    record_array(
        r, GL_FOG_COORD_ARRAY,
        [](GLint, auto... rest) {
            GLPORT_GL(glFogCoordPointer)
            (rest...);
        },
        0, GL_FOG_COORD_ARRAY_TYPE, GL_FOG_COORD_ARRAY_STRIDE, GL_FOG_COORD_ARRAY_POINTER);
    record_array(
        r, GL_EDGE_FLAG_ARRAY, [](GLint, GLenum, auto... rest) { glEdgeFlagPointer(rest...); }, 0,
        0, GL_EDGE_FLAG_ARRAY_STRIDE, GL_EDGE_FLAG_ARRAY_POINTER);
    const auto select_unit = GLPORT_GL(glClientActiveTexture);
    for (GLint unit = 0; unit < gl_integer(GL_MAX_TEXTURE_COORDS); ++unit)
        r.with(GL_CLIENT_ACTIVE_TEXTURE, select_unit, GL_TEXTURE0 + unit, [&] {
            record_array(r, GL_TEXTURE_COORD_ARRAY, glTexCoordPointer, GL_TEXTURE_COORD_ARRAY_SIZE,
                         GL_TEXTURE_COORD_ARRAY_TYPE, GL_TEXTURE_COORD_ARRAY_STRIDE,
                         GL_TEXTURE_COORD_ARRAY_POINTER);
        });
    r.call(select_unit, {GL_CLIENT_ACTIVE_TEXTURE});
}

void record_generic_array(Recorder& r, GLuint index) {
    const auto property = [&](GLenum name) {
        GLint value = 0;
        GLPORT_GL(glGetVertexAttribiv)(index, name, &value);
        return value;
    };
    void* pointer = nullptr;
    GLPORT_GL(glGetVertexAttribPointerv)(index, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
    const GLint size = property(GL_VERTEX_ATTRIB_ARRAY_SIZE);
    const GLint type = property(GL_VERTEX_ATTRIB_ARRAY_TYPE);
    const GLint stride = property(GL_VERTEX_ATTRIB_ARRAY_STRIDE);
    const bool normalized = property(GL_VERTEX_ATTRIB_ARRAY_NORMALIZED);
    if (property(GL_VERTEX_ATTRIB_ARRAY_INTEGER))
        r.then([=] { GLPORT_GL(glVertexAttribIPointer)(index, size, type, stride, pointer); });
    else
        r.then([=] {
            GLPORT_GL(glVertexAttribPointer)(index, size, type, normalized, stride, pointer);
        });
    r.then([index, divisor = property(GL_VERTEX_ATTRIB_ARRAY_DIVISOR),
            on = property(GL_VERTEX_ATTRIB_ARRAY_ENABLED)] {
        GLPORT_GL(glVertexAttribDivisor)(index, divisor);
        (on ? GLPORT_GL(glEnableVertexAttribArray) : GLPORT_GL(glDisableVertexAttribArray))(index);
    });
}

} // namespace

void record_client_state(Recorder& r) {
    r.parameters(glPixelStorei,
                 {GL_PACK_SWAP_BYTES, GL_PACK_LSB_FIRST, GL_PACK_ROW_LENGTH, GL_PACK_IMAGE_HEIGHT,
                  GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_IMAGES, GL_PACK_ALIGNMENT,
                  GL_UNPACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH,
                  GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS,
                  GL_UNPACK_SKIP_IMAGES, GL_UNPACK_ALIGNMENT});
    if (has_fixed_function(r.info))
        record_fixed_arrays(r);
    // In a core profile, arrays exist only in vertex array objects.
    for (GLint index = 0;
         r.info.profile != Profile::core && index < gl_integer(GL_MAX_VERTEX_ATTRIBS); ++index)
        record_generic_array(r, index);
}

} // namespace glport::win32
