#include "gl.hpp"

#include "must.hpp"

#include <glport/current.hpp>

namespace sample {
namespace {

void attach_shader(GLuint program, GLenum stage, const char* source) {
    const char* parts[] = {"#version 330 core\n", source};
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 2, parts, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

} // namespace

void load_gl() {
#define SAMPLE_LOAD(type, name) name = reinterpret_cast<type>(glport::get_proc_address(#name));
    SAMPLE_GL_FUNCTIONS(SAMPLE_LOAD)
}

GLuint make_program(const char* vertex, const char* fragment) {
    const GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, vertex);
    attach_shader(program, GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (!linked) {
        char log[1024] = "";
        glGetProgramInfoLog(program, sizeof log, nullptr, log);
        fail(log);
    }
    return program;
}

void use_program(GLuint program) {
    GLuint vertex_array = 0;
    glGenVertexArrays(1, &vertex_array);
    glBindVertexArray(vertex_array);
    glUseProgram(program);
}

void use_triangle_program() {
    const char* vertex = R"(
        const vec2 corners[3] = vec2[](vec2(0, 0.8), vec2(-0.8, -0.8), vec2(0.8, -0.8));
        out vec3 tint;
        void main() {
            gl_Position = vec4(corners[gl_VertexID], 0, 1);
            tint = mat3(1)[gl_VertexID];
        })";
    const char* fragment = R"(
        in vec3 tint;
        out vec4 colour;
        void main() { colour = vec4(tint, 1); })";
    use_program(make_program(vertex, fragment));
}

void draw_triangle(glport::Size size) {
    glViewport(0, 0, size.width, size.height);
    glClearColor(0.1f, 0.1f, 0.2f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

void draw_triangle_into(GLuint texture, glport::Size size) {
    GLint program = 0;
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    if (program == 0)
        use_triangle_program();
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    draw_triangle(size);
    glDeleteFramebuffers(1, &framebuffer);
    glFinish();
}

void use_texture_program() {
    use_program(make_program(fill_viewport, R"(
        uniform sampler2D image;
        in vec2 uv;
        out vec4 colour;
        void main() { colour = texture(image, uv); })"));
}

void draw_texture(GLuint texture, glport::Size size) {
    glViewport(0, 0, size.width, size.height);
    // Binding it again is what makes another context's changes count here.
    glBindTexture(GL_TEXTURE_2D, texture);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

const char* const fill_viewport = R"(
    out vec2 uv;
    void main() {
        uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2;
        gl_Position = vec4(uv * 2 - 1, 0, 1);
    })";

GLuint make_texture(int width, int height, const void* rgba, GLint filter) {
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return texture;
}

} // namespace sample
