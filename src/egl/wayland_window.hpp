#pragma once

#include "egl/drawables.hpp"
#include "wayland/client.hpp"

namespace glport::detail::egl {

/// The size that the next frame must have after WindowLink::rescaled. Any thread.
class RequiredSize {
public:
    void set(Size size) {
        const std::lock_guard lock(mutex_);
        size_ = size;
    }
    /// For a later resize.
    void update(Size size) {
        const std::lock_guard lock(mutex_);
        if (size_)
            size_ = size;
    }
    /// The first frame that is admitted ends the requirement.
    template <class Measure>
    bool admits(Measure frame_size) {
        const std::lock_guard lock(mutex_);
        if (size_ && *size_ != frame_size())
            return false;
        size_.reset();
        return true;
    }

private:
    std::mutex mutex_;
    std::optional<Size> size_;
};

/// An EGLSurface on a wl_egl_window of its own. Where the driver allows it, several take turns to
/// put frames on one wl_surface (W15).
class WaylandWindow final : public Swappable {
public:
    WaylandWindow(Device& device, wayland::Connection& connection,
                  wayland::Owned<wl_proxy> own_surface = {})
        : Swappable(device), connection_(connection), own_surface_(std::move(own_surface)) {}
    ~WaylandWindow() override { destroy_surface(); }

    Result<void> open(const WindowRecipe& recipe, void* surface, Size size);

    Result<Size> measure(Size told) override;
    void fit(Size size) override;
    void drop_frames_of_other_sizes(Size size) override { required_.set(size); }
    Result<void> refresh() override;
    Result<std::unique_ptr<WindowDrawable>> make_sibling() override;
    Result<void> swap(std::span<const Rect> damage) override;
    Result<void> set_swap_interval(int interval) override;

    /// As swap, for a frame whose size another drawable answers for.
    Result<void> swap(std::span<const Rect> damage, RequiredSize& required);
    /// Whether the driver's next frame has the size that was last asked for.
    bool has_wanted_size();
    /// With the surface current. A swap does it too, which on some drivers loses that frame.
    Result<void> stop_driver_waiting();

private:
    Result<void> attach();
    Size wanted();
    void set_swapping(bool swapping);

    const wayland::Api& wl_ = wayland::api();
    wayland::Connection& connection_;
    wayland::Owned<wl_proxy> own_surface_;
    wayland::FramePacer pacer_;
    wayland::Owned<wl_egl_window> window_;
    WindowRecipe recipe_;
    bool paced_ = true;
    bool driver_waits_ = true;
    RequiredSize required_;

    std::mutex mutex_;
    Size wanted_;
    bool swapping_ = false;
    bool resize_pending_ = false;
};

} // namespace glport::detail::egl
