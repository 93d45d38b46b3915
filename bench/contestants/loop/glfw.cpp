#include "loop.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

namespace {

using bench::must;

class Window {
public:
    Window(const std::string& backend, bench::Size size) {
        must(glfwInit(), "glfwInit");
        glfwWindowHint(GLFW_CONTEXT_CREATION_API,
                       backend == "glx" ? GLFW_NATIVE_CONTEXT_API : GLFW_EGL_CONTEXT_API);
        window_ = create(size, true, nullptr);
        raise_and_bind();
        glfwSwapInterval(0);
    }

    void raise_and_bind() {
        glfwFocusWindow(window_);
        glfwMakeContextCurrent(window_);
    }
    static void pump() { glfwPollEvents(); }
    bench::Size size() {
        bench::Size size;
        glfwGetFramebufferSize(window_, &size.width, &size.height);
        return size;
    }
    bool swap() {
        glfwSwapBuffers(window_);
        return true;
    }
    void open_loader() { loader_ = create({1, 1}, false, window_); }
    bool bind_loader() {
        glfwMakeContextCurrent(loader_);
        return glfwGetCurrentContext() == loader_;
    }
    static void release_loader() { glfwMakeContextCurrent(nullptr); }
    static void* proc(const char* name) {
        return reinterpret_cast<void*>(glfwGetProcAddress(name));
    }

private:
    static GLFWwindow* create(bench::Size size, bool visible, GLFWwindow* share) {
        glfwWindowHint(GLFW_VISIBLE, visible);
        return must(glfwCreateWindow(size.width, size.height, "", nullptr, share),
                    "glfwCreateWindow");
    }

    GLFWwindow* window_ = nullptr;
    GLFWwindow* loader_ = nullptr;
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve<bench::Loop<Window>>(argc, argv);
}
