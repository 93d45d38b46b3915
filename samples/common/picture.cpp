#include "picture.hpp"

#include "gl.hpp"
#include "must.hpp"

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#include <stb_image_write.h>

#include <cerrno>
#include <cstring>

namespace sample {

Rgba* Picture::grow(glport::Size size) {
    if (!pixels.empty() && size.width != width)
        fail("The parts of a picture must be equally wide.");
    width = size.width;
    const std::size_t start = pixels.size();
    pixels.resize(start + static_cast<std::size_t>(size.width) * size.height);
    return &pixels[start];
}

Picture& Picture::add_frame(glport::Size size) {
    Rgba* row = grow(size);
    for (int y = size.height - 1; y >= 0; --y, row += width)
        glReadPixels(0, y, width, 1, GL_RGBA, GL_UNSIGNED_BYTE, row);
    return *this;
}

void Picture::save(const char* path) const {
    // stb's own file writer does not notice a full disk.
    const auto write = [](void* file, void* bytes, int count) {
        std::fwrite(bytes, 1, count, static_cast<std::FILE*>(file));
    };
    const int height = static_cast<int>(pixels.size()) / width;
    std::FILE* file = std::fopen(path, "wb");
    if (!file || !stbi_write_png_to_func(write, file, width, height, 4, pixels.data(), 0) ||
        std::ferror(file) || std::fclose(file) != 0) {
        fail(std::string("Cannot write ") + path + ": " + std::strerror(errno));
    }
    std::printf("Wrote %s\n", path);
}

const char* picture_path(int argc, char** argv, const char* fallback) {
    if (argc < 2)
        return fallback;
    if (argc == 2 && argv[1][0] != '-')
        return argv[1];
    const bool asked = std::strcmp(argv[1], "--help") == 0;
    std::fprintf(asked ? stdout : stderr,
                 "usage: %s [FILE.png]\nWith a file, saves one picture there and exits.\n",
                 argv[0]);
    std::exit(asked ? EXIT_SUCCESS : 2);
}

} // namespace sample
