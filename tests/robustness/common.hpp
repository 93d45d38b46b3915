#pragma once

#include <support/support.hpp>

#include <algorithm>
#include <mutex>
#include <thread>
#include <vector>

namespace test {

using glport::Capability;
using glport::Context;
using glport::Device;
using glport::Errc;
using glport::PixelFormat;
using glport::Result;
using glport::Size;
using glport::Surface;

inline constexpr Size tiny{8, 6};

inline const PixelFormat& shared_format() {
    static const PixelFormat format = must(shared_device().choose_format());
    return format;
}

/// For a device on the server that the environment names now, apart from the test's windows.
inline glport::DeviceOptions own_connection() {
    return {.backend = target().backend, .platform = target().platform};
}

/// These are on the shared device.
inline Context new_context(const glport::ContextOptions& options = {}) {
    return must(shared_device().create_context(shared_format(), options));
}
inline Canvas new_canvas(Kind kind) {
    return {shared_device(), shared_format(), kind, tiny};
}

inline std::vector<Kind> kinds_of(const Device& device) {
    if (device.supports(Capability::windows))
        return {Kind::window, Kind::offscreen, Kind::bitmap};
    return {Kind::offscreen, Kind::bitmap};
}

inline std::string name_of(Kind kind) {
    return kind == Kind::window ? "window" : kind == Kind::offscreen ? "offscreen" : "bitmap";
}

/// False, with a message, on a target that declares no windows.
inline bool has_windows() {
    const bool has = shared_device().supports(Capability::windows);
    if (!has)
        MESSAGE("not applicable: the device lacks the capability 'windows'");
    return has;
}

/// Held for a frame, where Mesa or libxcb fails if two threads are inside it as a window changes or
/// goes. docs/testing.md lists those cases.
inline std::unique_lock<std::mutex> take_turn_if(bool needed) {
    static std::mutex turn;
    std::this_thread::yield();
    return needed ? std::unique_lock(turn) : std::unique_lock<std::mutex>();
}

/// The call worked, or failed with one of these codes.
template <class T>
Finding at_worst(const Result<T>& result, std::initializer_list<Errc> codes) {
    Finding finding = succeeds(result);
    finding.holds = result || std::count(codes.begin(), codes.end(), result.error().code) > 0;
    return finding;
}

/// The current context draws to its surface.
inline Finding draws(Color color, Size size = tiny) {
    paint(color);
    return reads(size, color);
}

/// The device makes a surface and a context, which draw.
inline Finding works(const Device& device, Kind kind = Kind::offscreen) {
    const Canvas canvas(device, must(device.choose_format()), kind, tiny);
    const Context context = must(device.create_context(canvas.surface));
    bind(context, canvas.surface);
    return draws(green);
}

/// A device that can tell when it and all of its objects have been freed.
class WatchedDevice {
public:
    explicit WatchedDevice(glport::DeviceOptions options = device_options()) {
        token_ = options.keep_alive = std::make_shared<int>();
        device = must(Device::open(options));
        format = must(device.choose_format());
    }

    Finding closes() {
        device = {};
        return {token_.expired(), "whether an object still holds the device"};
    }

    Device device;
    PixelFormat format;

private:
    std::weak_ptr<void> token_;
};

} // namespace test
