#include "base/last_error.hpp"
#include "gdi/drawable.hpp"
#include "wgl/extensions.hpp"

#include <algorithm>

namespace glport::win32 {
namespace {

class Pbuffer final : public Object, public Drawable {
public:
    Pbuffer(const Result<Device>& device, Size size, bool or_largest)
        : Drawable(Sharing::cached), device_(device), size_(size), or_largest_(or_largest) {}

    const Result<Device>& device() const override { return device_; }
    /// Fixed once it has its format.
    [[nodiscard]] Size size() const noexcept { return size_; }

private:
    std::shared_ptr<Target> make_target(const Format& format) override {
        if (!format.native.offscreen)
            return fail(ERROR_INVALID_PIXEL_FORMAT, nullptr);
        if (or_largest_)
            size_ = {std::min(size_.width, max_surface_side),
                     std::min(size_.height, max_surface_side)};
        auto surface = device_->create_offscreen(format.native, size_);
        while (!surface && or_largest_ && size_ != Size{1, 1}) {
            (size_.width > size_.height ? size_.width : size_.height) /= 2;
            surface = device_->create_offscreen(format.native, size_);
        }
        if (!surface)
            return fail(ERROR_NO_SYSTEM_RESOURCES, nullptr);
        return new_target(Target::Kind::offscreen, format, std::move(surface));
    }

    const Result<Device>& device_;
    Size size_;
    const bool or_largest_;
};

} // namespace

HPBUFFERARB wglCreatePbufferARB(HDC handle, int index, int width, int height,
                                const int* attributes) {
    return guarded([&]() -> HPBUFFERARB {
        const auto dc = checked_dc(handle);
        const Formats* const formats = dc ? formats_of(dc->drawable->device()) : nullptr;
        if (!formats)
            return nullptr;
        const Format* const format = format_at(*formats, index);
        if (!format)
            return fail(ERROR_INVALID_PIXEL_FORMAT, nullptr);
        if (width <= 0 || height <= 0)
            return fail(ERROR_INVALID_DATA, nullptr);
        bool or_largest = false;
        for (const int* pair = attributes; pair && pair[0] != 0; pair += 2) {
            if (pair[0] != WGL_PBUFFER_LARGEST_ARB)
                return fail(ERROR_INVALID_DATA, nullptr);
            or_largest = pair[1] != 0;
        }
        auto pbuffer =
            std::make_shared<Pbuffer>(dc->drawable->device(), Size{width, height}, or_largest);
        return pbuffer->set_format(*format) ? add_handle<HPBUFFERARB>(std::move(pbuffer)) : nullptr;
    });
}

HDC wglGetPbufferDCARB(HPBUFFERARB handle) {
    const auto pbuffer = find_handle<Pbuffer>(handle);
    return guarded(
        [&] { return pbuffer ? pbuffer->acquire_dc() : fail<HDC>(ERROR_INVALID_HANDLE); });
}

int wglReleasePbufferDCARB(HPBUFFERARB handle, HDC dc_handle) {
    const auto pbuffer = find_handle<Pbuffer>(handle);
    if (!pbuffer)
        return fail<int>(ERROR_INVALID_HANDLE);
    const auto dc = checked_dc(dc_handle);
    if (!dc || dc->drawable != pbuffer)
        return fail<int>(ERROR_DC_NOT_FOUND);
    pbuffer->release_dc(*dc);
    return 1;
}

BOOL wglDestroyPbufferARB(HPBUFFERARB handle) {
    const auto pbuffer = take_handle<Pbuffer>(handle);
    if (!pbuffer)
        return fail(ERROR_INVALID_HANDLE);
    pbuffer->close();
    return TRUE;
}

BOOL wglQueryPbufferARB(HPBUFFERARB handle, int attribute, int* value) {
    const auto pbuffer = find_handle<Pbuffer>(handle);
    if (!pbuffer)
        return fail(ERROR_INVALID_HANDLE);
    if (!value)
        return fail(ERROR_INVALID_DATA);
    switch (attribute) {
    case WGL_PBUFFER_WIDTH_ARB: *value = pbuffer->size().width; return TRUE;
    case WGL_PBUFFER_HEIGHT_ARB: *value = pbuffer->size().height; return TRUE;
    // Only a change of display mode on Windows takes the memory away.
    case WGL_PBUFFER_LOST_ARB: *value = FALSE; return TRUE;
    default: return fail(ERROR_INVALID_DATA);
    }
}

} // namespace glport::win32
