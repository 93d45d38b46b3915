#include "wgl/pbuffer/pbuffer.hpp"

#include "wgl/extensions.hpp"

#include <algorithm>

namespace glport::win32 {

std::shared_ptr<Target> Pbuffer::make_target(const Format& format) {
    if (!format.native.offscreen)
        return fail(ERROR_INVALID_PIXEL_FORMAT, nullptr);
    if (or_largest_)
        size_ = {std::min(size_.width, max_surface_side), std::min(size_.height, max_surface_side)};
    auto surface = device_->create_offscreen(format.native, size_);
    while (!surface && or_largest_ && size_ != Size{1, 1}) {
        (size_.width > size_.height ? size_.width : size_.height) /= 2;
        surface = device_->create_offscreen(format.native, size_);
    }
    if (!surface)
        return fail(ERROR_NO_SYSTEM_RESOURCES, nullptr);
    return new_target(Target::Kind::offscreen, format, std::move(surface));
}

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
        RenderTexture texture;
        for (const int* pair = attributes; pair && pair[0] != 0; pair += 2) {
            if (pair[0] == WGL_PBUFFER_LARGEST_ARB)
                or_largest = pair[1] != 0;
            else if (!texture.set_up(pair[0], pair[1]))
                return fail(ERROR_INVALID_DATA, nullptr);
        }
        if (!texture.suits(*format, {width, height}))
            return fail(ERROR_INVALID_DATA, nullptr);
        auto pbuffer =
            std::make_shared<Pbuffer>(dc->drawable->device(), Size{width, height}, or_largest);
        pbuffer->texture = std::move(texture);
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
    // Windows lets it be released more often than it was taken.
    const auto dc = find_handle<Dc>(dc_handle);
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
    default: break;
    }
    const std::lock_guard lock(pbuffer->texture_mutex);
    const auto answer = pbuffer->texture.query(attribute);
    if (answer)
        *value = *answer;
    return answer ? TRUE : fail(ERROR_INVALID_DATA);
}

} // namespace glport::win32
