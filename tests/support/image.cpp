#include <support/image.hpp>

#include <chrono>
#include <cstdio>
#include <thread>

namespace test {

Image Image::of(glport::Size size, const std::function<Color(int, int)>& color_at) {
    Image image{size, {}};
    for (int y = 0; y < size.height; ++y)
        for (int x = 0; x < size.width; ++x)
            image.pixels.push_back(color_at(x, y));
    return image;
}

Image Image::filled(glport::Size size, Color color) {
    return of(size, [color](int, int) { return color; });
}

Image Image::pattern(glport::Size size) {
    return of(size, [size](int x, int y) {
        if (y < size.height / 3)
            return x < size.width / 4 ? red : green;
        return x < size.width - 1 ? blue : yellow;
    });
}

Finding same(const Image& seen, const Image& expected) {
    char text[96];
    if (seen.size != expected.size) {
        std::snprintf(text, sizeof text, "%dx%d pixels, not %dx%d", seen.size.width,
                      seen.size.height, expected.size.width, expected.size.height);
        return {false, text};
    }
    for (int y = 0; y < seen.size.height; ++y)
        for (int x = 0; x < seen.size.width; ++x)
            if (seen.at(x, y) != expected.at(x, y)) {
                std::snprintf(text, sizeof text, "#%06x, not #%06x, at %d,%d from the top left",
                              seen.at(x, y), expected.at(x, y), x, y);
                return {false, text};
            }
    return {true, "the expected pixels"};
}

Finding eventually(const std::function<Finding()>& look) {
    using namespace std::chrono_literals;
    // The count keeps a stalled machine from using up the time between two looks.
    constexpr int fewest_looks = 10;
    const auto limit = std::chrono::steady_clock::now() + 5s;
    for (int looks = 1;; ++looks) {
        Finding finding = look();
        if (finding || (looks >= fewest_looks && std::chrono::steady_clock::now() > limit))
            return finding;
        std::this_thread::sleep_for(5ms);
    }
}

} // namespace test
