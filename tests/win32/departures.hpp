#pragma once

// Every place where Wine departs from the documented rule, which glport::win32 follows. A test
// checks the documented result unless the constant for its case is true.
namespace wine {

#ifdef _WIN32
inline constexpr bool system_dlls = true;
#else
inline constexpr bool system_dlls = false;
#endif

/// CreateWindow gives ERROR_CLASS_DOES_NOT_EXIST, not ERROR_CANNOT_FIND_WND_CLASS.
inline constexpr bool says_unknown_class_does_not_exist = system_dlls;

/// PostThreadMessage to no thread gives ERROR_INVALID_PARAMETER, not ERROR_INVALID_THREAD_ID.
inline constexpr bool calls_unknown_thread_a_bad_parameter = system_dlls;

/// The system's classes have other atoms than on Windows.
inline constexpr bool has_other_class_atoms = system_dlls;

/// What GL draws to a child window does not reach the screen of the tests' X server, so only the
/// calls are checked.
inline constexpr bool hides_frames_of_children = system_dlls;

/// CreateIconIndirect makes an icon from bitmaps that have been deleted.
inline constexpr bool takes_deleted_bitmaps = system_dlls;

/// TrackMouseEvent sends no WM_MOUSELEAVE if the pointer has left already.
inline constexpr bool tracks_only_from_inside = system_dlls;

/// A queue takes more than 10,000 posted messages.
inline constexpr bool has_no_queue_limit = system_dlls;

/// W10: wglMakeCurrent(NULL, NULL) fails when nothing is current.
inline constexpr bool refuses_idle_release = system_dlls;

/// W11: a failed bind leaves the former context current.
inline constexpr bool keeps_context_after_failed_bind = system_dlls;

/// G1: the context of a thread that has ended stays busy.
inline constexpr bool keeps_context_of_ended_thread = system_dlls;

/// W3: only 32-bit bitmaps are drawn rightly, none is refused, GL cannot read their pixels, and a
/// context stays on the bitmap that it was bound to.
inline constexpr bool has_crude_bitmaps = system_dlls;

/// wglShareLists refuses a destination that has ever been current.
inline constexpr bool shares_only_with_unused_context = system_dlls;

/// SwapBuffers does nothing with no context current, and fails on a DC released while current.
inline constexpr bool swaps_only_current_dc = system_dlls;

/// ChoosePixelFormat gives no depth buffer for a depth of 0.
inline constexpr bool takes_no_depth_literally = system_dlls;

/// A bad version or profile sets no error, and a DC with no format gives ERROR_INVALID_HANDLE.
inline constexpr bool omits_some_error_codes = system_dlls;

/// Unknown context attributes are ignored, and a bad pbuffer size ends the process.
inline constexpr bool checks_few_arguments = system_dlls;

/// WGL_ARB_pixel_format_float is listed, but no such format can be chosen for a pbuffer.
inline constexpr bool has_no_float_pbuffer = system_dlls;

/// A frame that has begun, even with just the first bind, keeps its size until the swap.
inline constexpr bool resizes_only_at_swap = system_dlls;

} // namespace wine
