#include <support/window.hpp>

#include <atomic>

namespace test {
namespace {

// The tiles fill 800x600 pixels, the smallest screen that the tests run on.
constexpr int columns = 8;
constexpr int rows = 6;
constexpr int tile_side = max_window_side + 4;
std::atomic<bool> taken[columns * rows];
std::atomic<unsigned> next_tile;

/// Goes round the screen, so that a new window does not lie on the last picture of an old one.
int take_tile() {
    for (int tries = 0; tries < columns * rows; ++tries) {
        const int tile = static_cast<int>(next_tile++ % (columns * rows));
        if (!taken[tile].exchange(true))
            return tile;
    }
    throw std::runtime_error("The screen has no room for another test window.");
}

} // namespace

Window::Window() : tile_(take_tile()) {}

Window::~Window() {
    taken[tile_] = false;
}

int Window::left() const {
    return tile_ % columns * tile_side;
}

int Window::top() const {
    return tile_ / columns * tile_side;
}

} // namespace test
