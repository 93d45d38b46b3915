/// \file
/// Working beside code that calls WGL, GLX or EGL itself.

#pragma once

#include <glport/device.hpp>

namespace glport {

/// Handles for objects that other code made and still owns.
struct Adopted {
    Device device;   ///< A device on the context's display.
    Context context; ///< The context that was current.
    Surface surface; ///< Its draw surface; empty if it was bound with none.
};

/// Wraps the context and draw surface that other code made current on this thread. They stay
/// current, and obey glport's rules from now on. The device can make surfaces and sharing contexts.
/// EGL does not name its window system, so there it makes no windows, and on Wayland no surfaces.
///
/// Destroying or dropping the handles only makes glport forget: it neither releases nor deletes.
/// Their owner must keep the objects and their display alive until then.
/// Errors: not_current, invalid_argument (glport already knows the context), unsupported_format.
GLPORT_API Result<Adopted> adopt_current() noexcept;

/// Brings this thread's record up to date after other code has changed the driver's binding. A
/// context that glport does not know is recorded as none, and stays bound in the driver.
/// Errors: context_busy, if other code bound a context that another thread holds; it is released.
GLPORT_API Result<void> sync_current() noexcept;

} // namespace glport
