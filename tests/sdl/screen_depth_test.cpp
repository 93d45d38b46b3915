#include "desktop.hpp"
#include "fixture.hpp"

#include <support/probe.hpp>

namespace test {

// CMake runs this on X servers of other depths, where Mesa's EGL has no window format with alpha.
TEST_CASE("with no backend named, the device draws to a window" * doctest::test_suite("depth")) {
    if (const char* depth = std::getenv("GLPORT_X_DEPTH"))
        REQUIRE(desktop::depth() == std::stoi(depth));
    const Scene scene;
    scene.bind();
    paint(green);
    CHECK(reads(Scene::start_size, green));
    CHECK(succeeds(scene.surface().swap()));
}

} // namespace test
