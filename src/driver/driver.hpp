#pragma once

// All that the core and a backend know of each other. A backend makes native calls and enforces no
// rule: the core hands it only live objects, checked arguments and features that it has declared.

#include <glport/current.hpp>
#include <glport/device.hpp>
#include <glport/gpu.hpp>

#include "driver/workarounds.hpp"

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace glport::detail {

/// One native draw target.
class NativeDrawable {
public:
    NativeDrawable() = default;
    NativeDrawable(const NativeDrawable&) = delete;
    NativeDrawable& operator=(const NativeDrawable&) = delete;
    virtual ~NativeDrawable() = default;

    /// The GLXDrawable, EGLSurface or HDC.
    std::uintptr_t handle = 0;
};

class WindowDrawable : public NativeDrawable {
public:
    /// The window's size; `told` where the window system keeps none.
    virtual Result<Size> measure(Size told) = 0;
    /// The same with no round trip, where the backend hears of each change.
    virtual Result<Size> known_size(Size told) { return measure(told); }
    /// The window has this new size. Any thread, also during a swap.
    virtual void fit(Size /*size*/) {}
    /// Before a fit to this size. Until a frame of the latest size is swapped, others are dropped.
    virtual void drop_frames_of_other_sizes(Size /*size*/) {}
    /// After a fit, before the next bind, with nothing current. It may replace `handle`.
    virtual Result<void> refresh() { return {}; }
    /// Another drawable on the same window, on devices without Capability::shared_back_buffer.
    virtual Result<std::unique_ptr<WindowDrawable>> make_sibling();

    // These are called with the drawable current.
    virtual Result<void> swap(std::span<const Rect> damage) = 0;
    /// The driver's swap alone, for a driver that measures its window only then. It may do nothing.
    virtual Result<void> swap_to_measure() { return {}; }
    virtual Result<void> set_swap_interval(int interval) = 0;
    virtual Result<int> buffer_age();

    /// The window's size when the drawable was made.
    Size first_size;
    /// Whether the driver takes up a new size at a swap, with no refresh.
    bool resizes_at_swap = true;
    /// Set by a swap that has dropped its frame, after which the drawable needs a refresh.
    bool dropped_frame = false;
};

class NativeContext {
public:
    NativeContext() = default;
    NativeContext(const NativeContext&) = delete;
    NativeContext& operator=(const NativeContext&) = delete;
    virtual ~NativeContext() = default;

    /// The GLXContext, EGLContext or HGLRC.
    void* handle = nullptr;
};

struct ContextRecipe {
    /// With a real version, and a profile other than `any` exactly where GL has profiles.
    ContextOptions options;
    void* share = nullptr;
    /// The handle of a drawable with the format, or 0.
    std::uintptr_t drawable = 0;
    /// Whether a later context may ask to share with this one.
    bool shareable = true;
};

/// SurfaceOptions, checked and copied, since a surface makes more drawables later.
struct SurfaceRecipe {
    ColorSpace color_space = ColorSpace::srgb;
    std::vector<NativeAttribute> attributes;
};

/// What adopt_current needs to know about a binding that other code made.
struct ForeignObjects {
    PixelFormat format;
    std::unique_ptr<WindowDrawable> draw;
};

class NativeDevice {
public:
    explicit NativeDevice(Backend its_backend) noexcept : backend(its_backend) {}
    NativeDevice(const NativeDevice&) = delete;
    NativeDevice& operator=(const NativeDevice&) = delete;
    virtual ~NativeDevice() = default;

    /// Asking the driver about a format is slow, so with a request the backend may leave out
    /// formats that cannot meet it. Among equals, the first is the backend's choice.
    virtual Result<std::vector<PixelFormat>> formats(const FormatRequest* request) = 0;

    virtual Result<std::unique_ptr<WindowDrawable>> create_window(const PixelFormat& format,
                                                                  const NativeWindow& window,
                                                                  const SurfaceRecipe& recipe) = 0;
    /// With a format that is not fit for it, this is the hidden pixel of a surfaceless bind.
    virtual Result<std::unique_ptr<NativeDrawable>>
    create_offscreen(const PixelFormat& format, Size size, const SurfaceRecipe& recipe) = 0;
    virtual Result<std::unique_ptr<NativeContext>> create_context(const PixelFormat& format,
                                                                  const ContextRecipe& recipe) = 0;
    virtual Result<ForeignObjects> wrap(const NativeBinding& binding) = 0;

    /// One native call each. Drawables of 0 ask for a surfaceless bind. A bind has the
    /// arguments and result of GLX and EGL, nonzero for success, so that it compiles to a jump. It
    /// throws nothing, but `noexcept` would keep GCC from that jump.
    virtual int bind(std::uintptr_t draw, std::uintptr_t read, void* context) = 0;
    virtual bool release() noexcept = 0;
    /// Why this thread's bind or release has just failed.
    virtual Error binding_error() noexcept = 0;

    /// Not for the capabilities that the list of formats shows; the core works those out.
    [[nodiscard]] bool supports(Capability capability) const noexcept {
        return (capabilities_ >> static_cast<unsigned>(capability) & 1U) != 0;
    }
    /// Whether a context made with these options binds with no drawable.
    [[nodiscard]] virtual bool binds_surfaceless(const ContextOptions& /*options*/) const noexcept {
        return supports(Capability::native_surfaceless);
    }
    [[nodiscard]] virtual int min_swap_interval(const PixelFormat& /*format*/) const { return 0; }
    [[nodiscard]] virtual int max_swap_interval(const PixelFormat& /*format*/) const {
        return INT32_MAX;
    }
    /// What to add to the message when no window format meets a request.
    [[nodiscard]] virtual std::string window_format_advice() const { return {}; }
    [[nodiscard]] virtual DeviceInfo info() const = 0;

    const Backend backend;
    /// The start of Mesa's name for its driver, such as "zink". Empty for other vendors.
    std::string mesa_driver;
    /// Those that can be known with no context. The core sets them once the device is open.
    Workarounds workarounds;
    /// As NativeBinding::display.
    void* binding_display = nullptr;
    /// From DeviceOptions. Here it outlives all that a backend's device holds.
    std::shared_ptr<void> keep_alive;

protected:
    void declare(Capability capability, bool supported) noexcept {
        const auto bit = std::uint64_t{1} << static_cast<unsigned>(capability);
        capabilities_ = supported ? capabilities_ | bit : capabilities_ & ~bit;
    }

private:
    std::uint64_t capabilities_ = 0;
};

/// Calls the object's open(), and passes the object on if that works. One that is only half open
/// cleans up in its destructor.
template <class Base, class Object, class... Arguments>
Result<std::unique_ptr<Base>> opened(std::unique_ptr<Object> object,
                                     const Arguments&... arguments) {
    if (auto result = object->open(arguments...); !result)
        return std::move(result).error();
    return std::unique_ptr<Base>(std::move(object));
}

/// A backend's entry points.
struct Driver {
    Backend backend;
    /// `options.platform` is one that this backend serves.
    Result<std::unique_ptr<NativeDevice>> (*open)(const DeviceOptions& options);
    /// A device on the display of a binding that other code made.
    Result<std::unique_ptr<NativeDevice>> (*open_foreign)(const NativeBinding& binding);
    /// Has a null context if nothing is current, or the driver cannot be loaded.
    NativeBinding (*current)() noexcept;
    /// Binds anything, on any display; with a null context it releases.
    bool (*make_current)(const NativeBinding& binding) noexcept;
    Proc (*proc_address)(const char* name) noexcept;
    /// Null where the API has no such list.
    Result<std::vector<Gpu>> (*list_gpus)();
};

inline Result<std::unique_ptr<WindowDrawable>> WindowDrawable::make_sibling() {
    return Error{Errc::surface_busy, 0,
                 "this adopted surface is current on another thread, and its driver allows only "
                 "one; release it there first"};
}

inline Result<int> WindowDrawable::buffer_age() {
    return Error{Errc::unsupported, 0, "this surface has no buffer_age"};
}

} // namespace glport::detail
