#pragma once

#include "driver/driver.hpp"

#include <map>
#include <mutex>

namespace glport::detail {

/// A format that the device has handed out. There is one for each id, so a context fits a surface
/// exactly when they point to the same.
using SharedFormat = std::shared_ptr<const PixelFormat>;

class DeviceState {
public:
    static std::shared_ptr<DeviceState> create(const Driver& driver,
                                               std::unique_ptr<NativeDevice> native);
    DeviceState(const Driver& its_driver, std::unique_ptr<NativeDevice> its_native);
    DeviceState(const DeviceState&) = delete;
    DeviceState& operator=(const DeviceState&) = delete;
    ~DeviceState();

    [[nodiscard]] bool supports(Capability capability) const noexcept {
        return native->supports(capability);
    }
    /// For the capabilities that are about formats. An extension's name does not prove that one
    /// exists.
    [[nodiscard]] bool has_format_with(Capability capability) noexcept;
    /// For a capability that the backend has declared: false if a trial shows otherwise.
    [[nodiscard]] bool confirms(Capability capability) noexcept;
    /// As NativeDevice::formats, without those that a trial shows not to work.
    Result<std::vector<PixelFormat>> formats(const FormatRequest* request);
    /// Errc::unsupported, naming the capability, unless the device has it.
    Result<void> require(Capability capability) const noexcept;
    [[nodiscard]] Error lacks(Capability capability) const noexcept;

    /// Stamps a format from the backend with this device, and remembers it.
    SharedFormat remember(PixelFormat format);
    /// Trusts only the device and id of a format that comes from the caller.
    Result<SharedFormat> look_up(const PixelFormat& format);

    Result<std::unique_ptr<NativeContext>> create_native_context(const PixelFormat& format,
                                                                 const ContextRecipe& recipe) const;
    /// A context for glport's own work on a surface, so that the caller's GL state is never
    /// touched.
    Result<std::unique_ptr<NativeContext>> create_helper_context(const PixelFormat& format,
                                                                 std::uintptr_t drawable) const;

    const DeviceId id;
    const Driver& driver;
    std::unique_ptr<NativeDevice> native;
    const Platform platform;

private:
    template <class Trial>
    bool passes(Capability capability, Trial trial);

    std::mutex trials_mutex_; ///< Taken after `mutex_`.
    std::map<Capability, bool> trials_;
    std::mutex mutex_;
    std::map<int, SharedFormat> formats_;
    std::optional<std::vector<Capability>> format_capabilities_;
};

/// The driver of the device that opened last, or null.
const Driver* latest_driver() noexcept;

} // namespace glport::detail
