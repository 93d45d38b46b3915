#include "core/request/format_choice.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <functional>
#include <tuple>

namespace glport::detail {
namespace {

struct Minimum {
    const char* name;
    int FormatRequest::*wanted;
    int PixelFormat::*offered;
};

constexpr Minimum minimums[] = {
    {"red_bits", &FormatRequest::red_bits, &PixelFormat::red_bits},
    {"green_bits", &FormatRequest::green_bits, &PixelFormat::green_bits},
    {"blue_bits", &FormatRequest::blue_bits, &PixelFormat::blue_bits},
    {"alpha_bits", &FormatRequest::alpha_bits, &PixelFormat::alpha_bits},
    {"depth_bits", &FormatRequest::depth_bits, &PixelFormat::depth_bits},
    {"stencil_bits", &FormatRequest::stencil_bits, &PixelFormat::stencil_bits},
    {"samples", &FormatRequest::samples, &PixelFormat::samples},
};

/// Keeps the formats that meet the request, or names the first requirement that leaves none.
Result<void> narrow(std::vector<PixelFormat>& formats, const FormatRequest& request) {
    std::string met;
    std::string unmet;
    const auto keep = [&](const std::string& requirement,
                          const std::function<bool(const PixelFormat&)>& meets) {
        if (!unmet.empty())
            return;
        std::erase_if(formats, [&](const PixelFormat& format) { return !meets(format); });
        if (formats.empty())
            unmet = requirement;
        else
            met += (met.empty() ? " together with " : ", ") + requirement;
    };
    if (request.use != FormatUse::offscreen)
        keep("window surfaces", [](const PixelFormat& format) { return format.window; });
    if (request.use != FormatUse::window)
        keep("offscreen surfaces", [](const PixelFormat& format) { return format.offscreen; });
    keep(request.double_buffered ? "a back buffer" : "single_buffer",
         [&](const PixelFormat& format) {
             return format.double_buffered == request.double_buffered;
         });
    keep(
        request.floating_point ? "floating_point" : "fixed-point colour",
        [&](const PixelFormat& format) { return format.floating_point == request.floating_point; });
    keep(request.stereo ? "stereo" : "one view",
         [&](const PixelFormat& format) { return format.stereo == request.stereo; });
    if (request.transparent)
        keep("transparent_windows", [](const PixelFormat& format) { return format.transparent; });
    if (request.srgb)
        keep("srgb", [](const PixelFormat& format) { return format.srgb; });
    for (const Minimum& minimum : minimums)
        if (const int wanted = request.*minimum.wanted; wanted > 0)
            keep(text("{} >= {}", minimum.name, wanted),
                 [&](const PixelFormat& format) { return format.*minimum.offered >= wanted; });
    if (unmet.empty())
        return {};
    return refusal(Errc::unsupported_format,
                   "no pixel format of this device has {}{}; ask for less, or see Device::formats",
                   unmet, met);
}

// What is costliest to have unasked comes first.
auto surplus(const PixelFormat& format, const FormatRequest& request) noexcept {
    return std::tuple(format.samples, format.red_bits + format.green_bits + format.blue_bits,
                      format.accum_bits, format.srgb != request.srgb, format.alpha_bits,
                      format.depth_bits, format.stencil_bits);
}

} // namespace

Result<PixelFormat> choose_format(DeviceState& device, const FormatRequest& request) {
    for (const Minimum& minimum : minimums)
        if (request.*minimum.wanted < 0)
            return refusal(Errc::invalid_argument, "FormatRequest::{} is {}; use 0 for none",
                           minimum.name, request.*minimum.wanted);
    if (request.use < FormatUse::all || request.use > FormatUse::offscreen)
        return refusal(Errc::invalid_argument, "FormatRequest::use is not a FormatUse");
    FormatRequest wanted = request;
    if (wanted.use == FormatUse::all && !device.supports(Capability::windows))
        wanted.use = FormatUse::offscreen;

    auto formats = device.formats(&wanted);
    if (formats && !narrow(*formats, wanted)) {
        // Only the whole list can show which requirement is to blame.
        formats = device.formats(nullptr);
        const auto offscreen = [](const PixelFormat& format) { return format.offscreen; };
        if (wanted.use == FormatUse::all &&
            std::none_of(formats->begin(), formats->end(), offscreen))
            wanted.use = FormatUse::window;
        if (auto narrowed = narrow(*formats, wanted); formats && !narrowed) {
            Error error = std::move(narrowed).error();
            if (wanted.use != FormatUse::offscreen)
                error.message += device.native->window_format_advice();
            return error;
        }
    }
    if (!formats)
        return std::move(formats).error();
    const auto best = std::min_element(formats->begin(), formats->end(),
                                       [&](const PixelFormat& a, const PixelFormat& b) {
                                           return surplus(a, wanted) < surplus(b, wanted);
                                       });
    return *device.remember(*best);
}

} // namespace glport::detail
