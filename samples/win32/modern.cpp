// A core profile, reached through a dummy window and context. Escape quits.
// With --check it draws one frame, and its exit code says whether the pixels were right.

#include "window.hpp"

#include <GL/glext.h>
#include <GL/wglext.h>

#include <cstring>
#include <initializer_list>

#define LOAD(Type, name)                                                                           \
    const auto name = reinterpret_cast<Type>(                                                      \
        reinterpret_cast<void (*)()>(need(wglGetProcAddress(#name), #name)))

namespace {

const char* const vertex_shader = R"(#version 330 core
uniform float time;
void main() {
    float angle = time + 2.0944 * gl_VertexID;
    gl_Position = vec4(0.8 * sin(angle), 0.8 * cos(angle), 0, 1);
})";

const char* const fragment_shader = R"(#version 330 core
out vec4 color;
void main() { color = vec4(1, 0.6, 0, 1); })";

/// The functions that make a modern context can only be loaded with an old one current, and a
/// window keeps its first format. Hence the dummy.
HGLRC create_core_context(HDC dc) {
    HWND dummy = create_window(L"");
    HDC dummy_dc = dc_with_basic_format(dummy);
    HGLRC dummy_context = need(wglCreateContext(dummy_dc), "wglCreateContext");
    need(wglMakeCurrent(dummy_dc, dummy_context), "wglMakeCurrent");
    LOAD(PFNWGLCHOOSEPIXELFORMATARBPROC, wglChoosePixelFormatARB);
    LOAD(PFNWGLCREATECONTEXTATTRIBSARBPROC, wglCreateContextAttribsARB);
    wglDeleteContext(dummy_context);
    DestroyWindow(dummy);

    // clang-format off
    const int format_attributes[] = {
        WGL_DRAW_TO_WINDOW_ARB, TRUE,
        WGL_DOUBLE_BUFFER_ARB, TRUE,
        WGL_PIXEL_TYPE_ARB, WGL_TYPE_RGBA_ARB,
        WGL_COLOR_BITS_ARB, 24,
        0};
    const int context_attributes[] = {
        WGL_CONTEXT_MAJOR_VERSION_ARB, 3,
        WGL_CONTEXT_MINOR_VERSION_ARB, 3,
        WGL_CONTEXT_PROFILE_MASK_ARB, WGL_CONTEXT_CORE_PROFILE_BIT_ARB,
        0};
    // clang-format on
    int format = 0;
    UINT count = 0;
    wglChoosePixelFormatARB(dc, format_attributes, nullptr, 1, &format, &count);
    PIXELFORMATDESCRIPTOR description{};
    DescribePixelFormat(dc, format, sizeof description, &description);
    need(count > 0 && SetPixelFormat(dc, format, &description), "SetPixelFormat");
    return need(wglCreateContextAttribsARB(dc, nullptr, context_attributes), "OpenGL 3.3");
}

void use_shaders() {
    LOAD(PFNGLCREATEPROGRAMPROC, glCreateProgram);
    LOAD(PFNGLCREATESHADERPROC, glCreateShader);
    LOAD(PFNGLSHADERSOURCEPROC, glShaderSource);
    LOAD(PFNGLCOMPILESHADERPROC, glCompileShader);
    LOAD(PFNGLATTACHSHADERPROC, glAttachShader);
    LOAD(PFNGLLINKPROGRAMPROC, glLinkProgram);
    LOAD(PFNGLUSEPROGRAMPROC, glUseProgram);
    LOAD(PFNGLGENVERTEXARRAYSPROC, glGenVertexArrays);
    LOAD(PFNGLBINDVERTEXARRAYPROC, glBindVertexArray);

    const GLuint program = glCreateProgram();
    for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 1, stage == GL_VERTEX_SHADER ? &vertex_shader : &fragment_shader,
                       nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    GLuint no_vertices = 0;
    glGenVertexArrays(1, &no_vertices);
    glBindVertexArray(no_vertices);
}

} // namespace

int main(int argc, char** argv) {
    const bool checking = argc > 1 && std::strcmp(argv[1], "--check") == 0;
    HWND window = create_window(L"Modern WGL");
    HDC dc = GetDC(window);
    HGLRC context = create_core_context(dc);
    need(wglMakeCurrent(dc, context), "wglMakeCurrent");
    LOAD(PFNWGLSWAPINTERVALEXTPROC, wglSwapIntervalEXT);
    LOAD(PFNGLUNIFORM1FPROC, glUniform1f);
    wglSwapIntervalEXT(1);
    use_shaders();
    ShowWindow(window, SW_SHOW);

    bool right = true;
    const DWORD start = GetTickCount();
    while (handle_messages()) {
        fit_viewport(window);
        glClearColor(0.1f, 0.1f, 0.2f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glUniform1f(0, static_cast<float>(GetTickCount() - start) / 1000);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        if (checking) {
            right = centre_pixel() == RGB(255, 153, 0);
            PostQuitMessage(0);
        }
        SwapBuffers(dc);
    }

    wglDeleteContext(context);
    DestroyWindow(window);
    return right ? 0 : 1;
}
