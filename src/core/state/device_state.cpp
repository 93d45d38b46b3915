#include "core/state/device_state.hpp"

#include "core/process/exit_guard.hpp"
#include "core/state/driver_trials.hpp"
#include "core/state/registry.hpp"
#include "support/exceptions.hpp"

#include <algorithm>

namespace glport::detail {
namespace {

std::atomic<const Driver*> latest{nullptr};

} // namespace

const Driver* latest_driver() noexcept {
    return latest;
}

std::shared_ptr<DeviceState> DeviceState::create(const Driver& driver,
                                                 std::unique_ptr<NativeDevice> native) {
    install_exit_guard(driver.backend, DriverStage::opened);
    auto device = std::make_shared<DeviceState>(driver, std::move(native));
    DeviceRegistry::add(device->id, device);
    latest = &driver;
    return device;
}

DeviceState::DeviceState(const Driver& its_driver, std::unique_ptr<NativeDevice> its_native)
    : id{next_serial()}, driver(its_driver), native(std::move(its_native)),
      platform(native->info().platform) {
    native->workarounds = Workarounds(native->info(), {}, native->mesa_driver);
    note_device_opened();
}

DeviceState::~DeviceState() {
    if (!drivers_are_inherited())
        DeviceRegistry::remove(id);
    dispose(native);
    note_device_closed(platform);
}

bool DeviceState::has_format_with(Capability capability) noexcept {
    using Test = bool (*)(const PixelFormat&);
    static constexpr std::pair<Capability, Test> tests[] = {
        {Capability::multisample, [](const PixelFormat& format) { return format.samples > 0; }},
        {Capability::srgb, [](const PixelFormat& format) { return format.srgb; }},
        {Capability::float_formats,
         [](const PixelFormat& format) { return format.floating_point; }},
        {Capability::transparent_windows,
         [](const PixelFormat& format) { return format.transparent; }},
        {Capability::stereo, [](const PixelFormat& format) { return format.stereo; }},
        {Capability::single_buffer,
         [](const PixelFormat& format) { return !format.double_buffered; }},
    };
    const DriverCall call;
    if (!call || std::none_of(std::begin(tests), std::end(tests),
                              [&](const auto& test) { return test.first == capability; }))
        return false;
    return *without_exceptions([&]() -> Result<bool> {
        const std::lock_guard lock(mutex_);
        if (!format_capabilities_) {
            const auto all = formats(nullptr);
            if (!all)
                return false;
            std::vector<Capability> found;
            for (const auto& [named, test] : tests)
                if (std::any_of(all->begin(), all->end(), test))
                    found.push_back(named);
            format_capabilities_ = std::move(found);
        }
        return std::count(format_capabilities_->begin(), format_capabilities_->end(), capability) >
               0;
    });
}

template <class Trial>
bool DeviceState::passes(Capability capability, Trial trial) {
    const std::lock_guard lock(trials_mutex_);
    if (const auto known = trials_.find(capability); known != trials_.end())
        return known->second;
    const std::optional<bool> passed = trial();
    if (passed)
        trials_[capability] = *passed;
    return passed.value_or(true);
}

bool DeviceState::confirms(Capability capability) noexcept {
    const bool gles = capability == Capability::gles1 || capability == Capability::gles2 ||
                      capability == Capability::gles3;
    const DriverCall call;
    if (!gles || !call || !native->workarounds.has(Workaround::try_gles_before_declaring))
        return true;
    return without_exceptions([&]() -> Result<bool> {
               return passes(capability, [&] { return makes_gles_context(*this, capability); });
           })
        .value_or(true);
}

Result<std::vector<PixelFormat>> DeviceState::formats(const FormatRequest* request) {
    auto listed = native->formats(request);
    // Without a wish for samples, the chooser takes a format that has none.
    if (!native->workarounds.has(Workaround::try_multisampled_pbuffers) ||
        (request && request->samples == 0))
        return listed;
    const auto multisampled = [](const PixelFormat& format) { return format.samples > 0; };
    const auto first = std::find_if(listed->begin(), listed->end(), multisampled);
    if (first != listed->end() &&
        !passes(Capability::multisample, [&] { return draws_offscreen(*this, *first); }))
        std::erase_if(*listed, multisampled);
    return listed;
}

Result<void> DeviceState::require(Capability capability) const noexcept {
    if (supports(capability))
        return {};
    return lacks(capability);
}

Error DeviceState::lacks(Capability capability) const noexcept {
    return refusal(Errc::unsupported,
                   "this {} device on the {} platform lacks the capability '{}'; ask "
                   "Device::supports first",
                   to_string(driver.backend), to_string(platform), to_string(capability));
}

Result<std::unique_ptr<NativeContext>>
DeviceState::create_native_context(const PixelFormat& format, const ContextRecipe& recipe) const {
    auto context = native->create_context(format, recipe);
    if (context)
        install_exit_guard(driver.backend, DriverStage::context_created);
    return context;
}

Result<std::unique_ptr<NativeContext>>
DeviceState::create_helper_context(const PixelFormat& format, std::uintptr_t drawable) const {
    ContextRecipe recipe{{}, nullptr, drawable, false};
    const bool desktop = supports(Capability::opengl);
    recipe.options.api = desktop ? Api::opengl : Api::gles;
    recipe.options.version = desktop ? Version{1, 0} : Version{2, 0};
    return create_native_context(format, recipe);
}

SharedFormat DeviceState::remember(PixelFormat format) {
    format.device = id;
    const std::lock_guard lock(mutex_);
    auto found = formats_.find(format.id);
    if (found == formats_.end())
        found = formats_.emplace(format.id, std::make_shared<PixelFormat>(format)).first;
    return found->second;
}

Result<SharedFormat> DeviceState::look_up(const PixelFormat& format) {
    if (format.device && format.device != id)
        return refusal(
            Errc::device_mismatch,
            "the format belongs to device {}, not to device {}; choose it on this device",
            format.device.value, id.value);
    const std::lock_guard lock(mutex_);
    const auto found = formats_.find(format.id);
    if (!format.device || found == formats_.end())
        return refusal(Errc::invalid_argument,
                       "the pixel format is empty or made up; get one from Device::choose_format "
                       "or Device::formats");
    return found->second;
}

} // namespace glport::detail
