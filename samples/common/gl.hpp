#pragma once

// The GL functions that the samples use. In a real program glad, libepoxy or GLEW does this.

#include <glport/context.hpp>
#include <glport/geometry.hpp>

#include <GL/glcorearb.h>

#define SAMPLE_GL_FUNCTIONS(X)                                                                     \
    X(PFNGLATTACHSHADERPROC, glAttachShader)                                                       \
    X(PFNGLBINDFRAMEBUFFERPROC, glBindFramebuffer)                                                 \
    X(PFNGLBINDTEXTUREPROC, glBindTexture)                                                         \
    X(PFNGLBINDVERTEXARRAYPROC, glBindVertexArray)                                                 \
    X(PFNGLCLEARPROC, glClear)                                                                     \
    X(PFNGLCLEARCOLORPROC, glClearColor)                                                           \
    X(PFNGLCOMPILESHADERPROC, glCompileShader)                                                     \
    X(PFNGLCREATEPROGRAMPROC, glCreateProgram)                                                     \
    X(PFNGLCREATESHADERPROC, glCreateShader)                                                       \
    X(PFNGLDELETEFRAMEBUFFERSPROC, glDeleteFramebuffers)                                           \
    X(PFNGLDELETESHADERPROC, glDeleteShader)                                                       \
    X(PFNGLDELETESYNCPROC, glDeleteSync)                                                           \
    X(PFNGLDRAWARRAYSPROC, glDrawArrays)                                                           \
    X(PFNGLFENCESYNCPROC, glFenceSync)                                                             \
    X(PFNGLFINISHPROC, glFinish)                                                                   \
    X(PFNGLFRAMEBUFFERTEXTUREPROC, glFramebufferTexture)                                           \
    X(PFNGLGENFRAMEBUFFERSPROC, glGenFramebuffers)                                                 \
    X(PFNGLGENTEXTURESPROC, glGenTextures)                                                         \
    X(PFNGLGENVERTEXARRAYSPROC, glGenVertexArrays)                                                 \
    X(PFNGLGETINTEGERVPROC, glGetIntegerv)                                                         \
    X(PFNGLGETPROGRAMINFOLOGPROC, glGetProgramInfoLog)                                             \
    X(PFNGLGETPROGRAMIVPROC, glGetProgramiv)                                                       \
    X(PFNGLLINKPROGRAMPROC, glLinkProgram)                                                         \
    X(PFNGLREADPIXELSPROC, glReadPixels)                                                           \
    X(PFNGLSHADERSOURCEPROC, glShaderSource)                                                       \
    X(PFNGLTEXIMAGE2DPROC, glTexImage2D)                                                           \
    X(PFNGLTEXPARAMETERIPROC, glTexParameteri)                                                     \
    X(PFNGLUSEPROGRAMPROC, glUseProgram)                                                           \
    X(PFNGLVERTEXATTRIB2FPROC, glVertexAttrib2f)                                                   \
    X(PFNGLVIEWPORTPROC, glViewport)                                                               \
    X(PFNGLWAITSYNCPROC, glWaitSync)

namespace sample {

#define SAMPLE_DECLARE(type, name) inline type name = nullptr;
SAMPLE_GL_FUNCTIONS(SAMPLE_DECLARE)
#undef SAMPLE_DECLARE

/// The context that the samples' shaders need.
inline constexpr glport::ContextOptions core_3_3{.version = {3, 3},
                                                 .profile = glport::Profile::core};

/// Call with a context current, before other threads use GL.
void load_gl();

/// Compiles and links GLSL 3.30, given without its #version line.
GLuint make_program(const char* vertex, const char* fragment);

/// Uses the program, and binds the vertex array that a core context needs even with no buffers.
void use_program(GLuint program);

/// Uses a program that draws a red, green and blue triangle from 3 vertices.
void use_triangle_program();

/// A whole frame of that triangle on dark blue. Call use_triangle_program first.
void draw_triangle(glport::Size size);

/// The same frame, finished, in a texture that other contexts of the share group can then use.
void draw_triangle_into(GLuint texture, glport::Size size);

/// Uses a program for draw_texture, which stretches a texture over a whole frame.
void use_texture_program();
void draw_texture(GLuint texture, glport::Size size);

/// For make_program: fills the viewport from 3 vertices, and passes on `in vec2 uv` from 0 to 1.
extern const char* const fill_viewport;

/// A bound RGBA texture.
GLuint make_texture(int width, int height, const void* rgba, GLint filter);

} // namespace sample
