#include "../common.hpp"
#include "server.hpp"

#include <support/native/calls.hpp>

#include <unistd.h>

using namespace test;

namespace {

using Names = std::vector<std::string>;

/// Empty files of these names come first on the library path.
std::string open_without(const Names& libraries, const std::string& variables = {}) {
    char folder[] = "/tmp/glport.XXXXXX";
    checked(mkdtemp(folder), "mkdtemp");
    std::string files;
    for (const std::string& library : libraries) {
        const std::string file = folder + ("/" + library);
        std::fclose(checked(std::fopen(file.c_str(), "w"), "fopen"));
        files += " " + file;
    }
    std::string output = output_of(variables + " LD_LIBRARY_PATH=" + folder +
                                   " '" GLPORT_TRY_OPEN "' " + target().name + files);
    rmdir(folder);
    return output;
}

std::vector<Names> needed_libraries() {
    std::vector<Names> needed{target().backend == glport::Backend::glx
                                  ? Names{"libGLX.so.0", "libGL.so.1"}
                                  : Names{"libEGL.so.1"}};
    if (target().platform == glport::Platform::x11)
        needed.push_back({"libX11.so.6"});
    if (target().platform == glport::Platform::wayland)
        needed.insert(needed.end(), {{"libwayland-client.so.0"}, {"libwayland-egl.so.1"}});
    return needed;
}

} // namespace

TEST_CASE("missing library: the error names it, and a device opens once it is there") {
    for (const Names& libraries : needed_libraries()) {
        const std::string output = open_without(libraries);
        CHECK(mentions(output, "before: backend_unavailable"));
        CHECK(mentions(output, "cannot load " + libraries[0]));
        // Mesa needs this one too, and libglvnd looks for drivers only once.
        if (libraries[0] != "libwayland-client.so.0")
            CHECK(mentions(output, "after: bound"));
        CHECK(mentions(output, "status 0"));
    }
}

TEST_CASE("missing library: a dispatch library with no driver behind it gives an error") {
    std::string output =
        open_without({"libGLX_mesa.so.0", "libGLX_indirect.so.0", "libEGL_mesa.so.0"});
    CHECK(mentions(output, "before: backend_unavailable"));
    CHECK(mentions(output, "status 0"));

    // Mesa's GLX then falls back to indirect rendering, which the server refuses (G16).
    output = open_without(
        {}, "LIBGL_DRIVERS_PATH=/nonexistent LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=nonexistent");
    CHECK(mentions(output, "before: backend_unavailable"));
    CHECK(mentions(output, "status 0"));
}
