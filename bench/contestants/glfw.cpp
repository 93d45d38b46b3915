#include "serve_rig.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

namespace {

struct Rig {
    using Target = GLFWwindow*;
    using Context = GLFWwindow*;
    static constexpr bool context_is_window = true;

    explicit Rig(const std::string& backend) {
        bench::must(glfwInit(), "glfwInit");
        glfwWindowHint(GLFW_CONTEXT_CREATION_API,
                       backend == "egl" ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API);
    }

    Target window() {
        return bench::must(
            glfwCreateWindow(bench::window_side, bench::window_side, "", nullptr, nullptr),
            "glfwCreateWindow");
    }
    Context context(Target window) { return window; }
    void destroy(Context window) { glfwDestroyWindow(window); }
    bool bind(Context window, Target) {
        glfwMakeContextCurrent(window);
        return true;
    }
    bool release() { return bind(nullptr, nullptr); }
    bool has_current() { return glfwGetCurrentContext() != nullptr; }
    bool swap(Target window) {
        glfwSwapBuffers(window);
        return true;
    }
    void no_vsync(Target) { glfwSwapInterval(0); }
    static void* proc(const char* name) {
        return reinterpret_cast<void*>(glfwGetProcAddress(name));
    }
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve_rig<Rig>(argc, argv);
}
