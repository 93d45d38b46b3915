#pragma once

// The GL functions that the samples use. In a real program glad, libepoxy or GLEW does this.

#include <GL/glcorearb.h>

#define SAMPLE_GL_FUNCTIONS(X)                                                                     \
    X(PFNGLATTACHSHADERPROC, glAttachShader)                                                       \
    X(PFNGLBINDTEXTUREPROC, glBindTexture)                                                         \
    X(PFNGLBINDVERTEXARRAYPROC, glBindVertexArray)                                                 \
    X(PFNGLCLEARPROC, glClear)                                                                     \
    X(PFNGLCLEARCOLORPROC, glClearColor)                                                           \
    X(PFNGLCOMPILESHADERPROC, glCompileShader)                                                     \
    X(PFNGLCREATEPROGRAMPROC, glCreateProgram)                                                     \
    X(PFNGLCREATESHADERPROC, glCreateShader)                                                       \
    X(PFNGLDELETESHADERPROC, glDeleteShader)                                                       \
    X(PFNGLDELETESYNCPROC, glDeleteSync)                                                           \
    X(PFNGLDRAWARRAYSPROC, glDrawArrays)                                                           \
    X(PFNGLFENCESYNCPROC, glFenceSync)                                                             \
    X(PFNGLFINISHPROC, glFinish)                                                                   \
    X(PFNGLGENTEXTURESPROC, glGenTextures)                                                         \
    X(PFNGLGENVERTEXARRAYSPROC, glGenVertexArrays)                                                 \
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

/// Call with a context current, before other threads use GL.
void load_gl();

/// Compiles and links GLSL 3.30, given without its #version line.
GLuint make_program(const char* vertex, const char* fragment);

/// Uses the program, and binds the vertex array that a core context needs even with no buffers.
void use_program(GLuint program);

/// Uses a program that draws a red, green and blue triangle from 3 vertices.
void use_triangle_program();

/// For make_program: fills the viewport from 3 vertices, and passes on `in vec2 uv` from 0 to 1.
extern const char* const fill_viewport;

/// A bound RGBA texture.
GLuint make_texture(int width, int height, const void* rgba, GLint filter);

} // namespace sample
