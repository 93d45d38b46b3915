#pragma once

#include "base/window_graphics.hpp"
#include "gdi/objects/object.hpp"
#include "gdi/target.hpp"

#include <map>
#include <thread>
#include <utility>

namespace glport::win32 {

class Drawable;

struct Dc : Object {
    explicit Dc(std::shared_ptr<Drawable> its_drawable) : drawable(std::move(its_drawable)) {}

    const std::shared_ptr<Drawable> drawable;
    HDC handle = nullptr;
    /// How often it has been handed out and not released. At 0 the handle counts as stale.
    std::atomic<long> references{0};
    /// The thread that took a cached DC, which alone may release it. Empty if several did.
    std::thread::id holder;

    /// The font, brush or palette, by its OBJ_ constant. Null stands for the default one.
    [[nodiscard]] std::shared_ptr<GdiObject> selected(DWORD type) const;
    /// Returns the former one, likewise.
    std::shared_ptr<GdiObject> select(const std::shared_ptr<GdiObject>& object);
    void clear_selection() noexcept;

private:
    mutable std::mutex mutex_;
    std::map<DWORD, std::shared_ptr<GdiObject>> selection_;
};

/// What DCs lead to: a window, the screen, a memory DC's bitmap or a pbuffer. It has the pixel
/// format and the surface. Any thread may call any member; those that fail set the last error.
class Drawable : public std::enable_shared_from_this<Drawable> {
public:
    enum class Sharing {
        cached,  ///< Each GetDC has its own DC until ReleaseDC.
        counted, ///< One DC, which is stale while each use of it has been released.
        owned,   ///< One DC, which ReleaseDC leaves alone.
        created  ///< One DC, and DeleteDC ends the drawable.
    };

    explicit Drawable(Sharing its_sharing) : sharing(its_sharing) {}
    virtual ~Drawable() = default;

    [[nodiscard]] virtual const Result<Device>& device() const { return process_device(); }
    [[nodiscard]] virtual HWND window() const noexcept { return nullptr; }

    /// Null until it is set.
    [[nodiscard]] const Format* format() const noexcept { return format_; }
    /// Succeeds once, and after that only for the same format.
    bool set_format(const Format& format);
    std::shared_ptr<Target> target();

    HDC acquire_dc();
    /// Fails on a thread other than the holder, if `only_by_holder`.
    bool release_dc(Dc& dc, bool only_by_holder = false);

    /// Makes its DCs stale. The surface goes when no thread draws to it.
    virtual void close() noexcept;

    const Sharing sharing;

protected:
    /// Called with mutex_ held. This one makes a hidden pixel, which serves the screen: programs
    /// bind that only to load functions or to draw to framebuffer objects.
    virtual std::shared_ptr<Target> make_target(const Format& format);

    static std::shared_ptr<Target> new_target(Target::Kind kind, const Format& format,
                                              Result<Surface> surface);
    /// With mutex_ held. The next use makes a new target.
    std::shared_ptr<Target> retire_target() noexcept;

    std::mutex mutex_;
    bool closed_ = false;

private:
    std::atomic<const Format*> format_{nullptr};
    std::shared_ptr<Target> target_;
    std::vector<std::shared_ptr<Dc>> dcs_;
};

// These give null, with the last error set, for a bad handle.
std::shared_ptr<Dc> checked_dc(HDC handle) noexcept;
const Formats* formats_of(HDC handle);

/// From wgl/: if this thread draws to a DC that has a new bitmap or native window, its drawing goes
/// there from now on.
void follow_new_target() noexcept;

} // namespace glport::win32
