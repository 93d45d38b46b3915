// GLFW makes the window and handles input, and glport makes the context.

#include "../common/gl.hpp"
#include "../common/must.hpp"
#include "../common/picture.hpp"

#include <glport/glport.hpp>

#define GLFW_INCLUDE_NONE
#define GLFW_EXPOSE_NATIVE_X11
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>

using namespace sample;

namespace {

void draw_until_closed(GLFWwindow* window, const char* screenshot) {
    // glport has a connection of its own, on which the window must exist by now.
    XSync(glfwGetX11Display(), False);
    const auto device = must(glport::Device::open(
        {.platform = glport::Platform::x11, .native_display = glfwGetX11Display()}));
    const auto format = must(device.choose_format());
    const auto surface = must(
        device.create_window_surface(format, glport::NativeWindow::x11(glfwGetX11Window(window))));
    const auto context = must(device.create_context(surface, core_3_3));
    must(context.make_current(surface));
    load_gl();
    use_triangle_program();

    while (!glfwWindowShouldClose(window)) {
        glfwPollEvents();
        const auto size = must(surface.size());
        draw_triangle(size);
        if (screenshot) {
            sample::Picture().add_frame(size).save(screenshot);
            glfwSetWindowShouldClose(window, GLFW_TRUE);
        }
        must(surface.swap());
    }
}

} // namespace

int main(int argc, char** argv) {
    const char* screenshot = picture_path(argc, argv);

    glfwSetErrorCallback([](int /*code*/, const char* reason) { std::puts(reason); });
#ifdef GLFW_PLATFORM_X11
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
    if (!glfwInit())
        fail("GLFW cannot start.");
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    GLFWwindow* window = glfwCreateWindow(640, 480, "GLFW and glport", nullptr, nullptr);
    if (!window)
        fail("GLFW cannot make a window.");
    draw_until_closed(window, screenshot);
    glfwTerminate();
}
