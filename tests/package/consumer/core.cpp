// A user of glport::glport, built outside the checkout.

#include <glport/glport.hpp>

#include "draw.hpp"

#include <cstdio>

int main() {
    const auto device = glport::Device::open();
    const auto surface = device->create_offscreen(*device->choose_format(), {8, 8});
    if (!device)
        std::puts(device.error().message.c_str());
    if (!device || !draws_on(*device, *surface))
        return 1;
    for (const auto backend : glport::built_backends())
        std::printf("%s ", to_string(backend));
    std::printf("built, %s drew\n", to_string(device->backend()));
}
