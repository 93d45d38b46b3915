// usage: check_sample SAMPLE PICTURE WIDTHxHEIGHT X,Y=RRGGBB...
// Runs the sample, which writes the picture, and checks it. Y counts from the top.

#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_NO_SIMD
#include <stb_image.h>

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <string>

namespace {

constexpr int tolerance = 4; // Rasterisers round differently.

bool run(const std::string& sample, const std::string& picture) {
    std::remove(picture.c_str());
    std::string command = '"' + sample + "\" \"" + picture + '"';
#ifdef _WIN32
    command = '"' + command + '"'; // cmd.exe strips the outer pair.
#endif
    return std::system(command.c_str()) == 0;
}

bool has_pixel(const stbi_uc* rgb, int width, int height, const char* probe) {
    int x = 0;
    int y = 0;
    unsigned wanted[3] = {};
    if (std::sscanf(probe, "%d,%d=%2x%2x%2x", &x, &y, &wanted[0], &wanted[1], &wanted[2]) != 5 ||
        x < 0 || y < 0 || x >= width || y >= height) {
        std::printf("%s is not a pixel of the picture\n", probe);
        return false;
    }
    const stbi_uc* pixel = rgb + 3 * (std::ptrdiff_t{y} * width + x);
    for (int channel = 0; channel < 3; ++channel) {
        if (std::abs(pixel[channel] - static_cast<int>(wanted[channel])) > tolerance) {
            std::printf("expected %s, found %02x%02x%02x\n", probe, pixel[0], pixel[1], pixel[2]);
            return false;
        }
    }
    return true;
}

} // namespace

int main(int argc, char** argv) {
    if (argc < 5 || !run(argv[1], argv[2])) {
        std::puts(argc < 5 ? "too few arguments" : "the sample failed");
        return EXIT_FAILURE;
    }
    int width = 0;
    int height = 0;
    const std::unique_ptr<stbi_uc, void (*)(void*)> rgb(
        stbi_load(argv[2], &width, &height, nullptr, 3), stbi_image_free);
    if (!rgb || std::to_string(width) + 'x' + std::to_string(height) != argv[3]) {
        std::printf("expected a picture of %s, found %dx%d\n", argv[3], width, height);
        return EXIT_FAILURE;
    }
    int wrong = 0;
    for (int i = 4; i < argc; ++i)
        wrong += !has_pixel(rgb.get(), width, height, argv[i]);
    return wrong == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
