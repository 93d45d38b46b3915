#include <support/native/weston_screenshot.hpp>

#include <support/native/calls.hpp>

#include <cstdio>
#include <mutex>

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_PNG
#define STBI_NO_LINEAR
#include <stb/stb_image.h>

namespace test {

std::optional<Image> weston_screenshot(int left, int top, glport::Size size) {
    static std::mutex one_at_a_time;
    const std::lock_guard lock(one_at_a_time);
    // The tool picks the file's name itself, in one of these two folders.
    std::FILE* png = checked(popen("d=$(mktemp -d) && cd \"$d\" && {"
                                   " XDG_PICTURES_DIR=$d timeout 60 weston-screenshooter >&2 &&"
                                   " cat ./*.png; rm -r \"$d\"; } 2>/dev/null",
                                   "r"),
                             "popen");
    int width = 0;
    int height = 0;
    std::vector<stbi_uc> file(1 << 16);
    std::size_t length = 0;
    while ((length += std::fread(&file[length], 1, file.size() - length, png)) == file.size())
        file.resize(2 * length);
    pclose(png);
    stbi_uc* screen =
        stbi_load_from_memory(file.data(), static_cast<int>(length), &width, &height, nullptr, 4);
    std::optional<Image> image;
    if (screen && left + size.width <= width && top + size.height <= height)
        image = Image::of(size, [&](int x, int y) {
            const int at = 4 * ((top + y) * width + left + x);
            return rgb(screen[at], screen[at + 1], screen[at + 2]);
        });
    stbi_image_free(screen);
    return image;
}

} // namespace test
