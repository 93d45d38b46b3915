/// \file
/// The C API, for C99 and for bindings to other languages.
///
/// Each function does what the C++ function that it names does, with the same errors, and any
/// thread may call it. These rules hold throughout:
///
/// - A call that can fail returns a glport_status, and glport_last_error_message() then says why.
/// - A handle is a number that only looks like a pointer. One that is NULL, destroyed or of another
///   kind gives GLPORT_ERROR_INVALID_HANDLE. A call that fails to make a handle gives NULL.
/// - Set `struct_size` to the struct's `sizeof`, whether glport reads the struct or fills it.
/// - Zero is the default of every field. An `int` that says "whether" is 0 for no.

#ifndef GLPORT_GLPORT_H
#define GLPORT_GLPORT_H

#include <glport/export.hpp>
#include <glport/version.hpp>

#include <stddef.h>
#include <stdint.h>

/// \cond
// In C++ too, an enum then holds any value that a caller may pass.
#ifdef __cplusplus
#define GLPORT_AS_INT : int
extern "C" {
#else
#define GLPORT_AS_INT
#endif
/// \endcond

/// \name Errors
/// @{

/// How a call went. The failures are those of glport::Errc.
typedef enum glport_status GLPORT_AS_INT {
    GLPORT_OK = 0,                         ///< It worked.
    GLPORT_ERROR_INVALID_HANDLE = 1,       ///< A handle is NULL, destroyed or of another kind.
    GLPORT_ERROR_INVALID_ARGUMENT = 2,     ///< A value makes no sense, or is beyond a limit.
    GLPORT_ERROR_CONTEXT_BUSY = 3,         ///< The context is current on another thread.
    GLPORT_ERROR_SURFACE_BUSY = 4,         ///< A context is current on the surface.
    GLPORT_ERROR_FORMAT_MISMATCH = 5,      ///< The context and the surface differ in format.
    GLPORT_ERROR_DEVICE_MISMATCH = 6,      ///< The objects belong to different devices.
    GLPORT_ERROR_NOT_CURRENT = 7,          ///< This thread lacks the binding that the call needs.
    GLPORT_ERROR_SURFACE_LOST = 8,         ///< The window is gone.
    GLPORT_ERROR_CONTEXT_LOST = 9,         ///< The GPU was reset.
    GLPORT_ERROR_DEVICE_LOST = 10,         ///< The display is gone, or the process is exiting.
    GLPORT_ERROR_UNSUPPORTED = 11,         ///< The device or this release lacks a feature.
    GLPORT_ERROR_UNSUPPORTED_FORMAT = 12,  ///< There is no such pixel format.
    GLPORT_ERROR_UNSUPPORTED_VERSION = 13, ///< There is no such GL version or profile.
    GLPORT_ERROR_BACKEND_UNAVAILABLE = 14, ///< No device could be opened.
    GLPORT_ERROR_OUT_OF_MEMORY = 15,       ///< Memory or handles ran out.
    GLPORT_ERROR_DRIVER_ERROR = 16,        ///< The driver failed for a reason of its own.
} glport_status;

/// \cond
typedef char glport_needs_enums_as_wide_as_int[sizeof(glport_status) == sizeof(int) ? 1 : -1];
/// \endcond

/// The status as a word, such as "context_busy" or "ok".
GLPORT_API const char* glport_status_name(glport_status status);

/// Why this thread's latest failed call failed, or "" if none has. The text lasts until the
/// thread's next failure. A call that works leaves it alone.
GLPORT_API const char* glport_last_error_message(void);

/// The EGL error, X error code or GetLastError value of that failure; 0 where glport refused.
GLPORT_API int64_t glport_last_error_native_code(void);

/// Receives the reports that GLPORT_DEBUG=1 turns on.
typedef void (*glport_log_callback)(const char* message, void* user);

/// Sends reports to `callback`, or to stderr if it is NULL. See glport::set_log_callback.
GLPORT_API void glport_set_log_callback(glport_log_callback callback, void* user);

/// @}
/// \name The library
/// @{

/// The most handles that can exist at once, of all kinds together.
#define GLPORT_MAX_HANDLES 65536
/// The longest side of a surface that glport allocates.
#define GLPORT_MAX_SURFACE_SIDE 16384
/// The most pixels, times samples, of a surface that glport allocates.
#define GLPORT_MAX_SURFACE_SAMPLES 67108864
/// The longest list of native attributes.
#define GLPORT_MAX_NATIVE_ATTRIBUTES 64

/// The version of the library that is running. Any of the pointers may be NULL.
GLPORT_API void glport_get_version(int* major, int* minor, int* patch);

/// The native API that makes contexts.
typedef enum glport_backend GLPORT_AS_INT {
    GLPORT_BACKEND_AUTOMATIC = 0, ///< Let the variable GLPORT_BACKEND or the display decide.
    GLPORT_BACKEND_WGL = 1,       ///< WGL, on Windows.
    GLPORT_BACKEND_GLX = 2,       ///< GLX, on X11.
    GLPORT_BACKEND_EGL = 3,       ///< EGL, on X11, on Wayland or with no display.
} glport_backend;

/// The window system under a backend.
typedef enum glport_platform GLPORT_AS_INT {
    GLPORT_PLATFORM_AUTOMATIC = 0, ///< The best one that is running.
    GLPORT_PLATFORM_WIN32 = 1,     ///< Windows.
    GLPORT_PLATFORM_X11 = 2,       ///< An X server.
    GLPORT_PLATFORM_WAYLAND = 3,   ///< A Wayland compositor.
    GLPORT_PLATFORM_HEADLESS = 4,  ///< No display, and so no windows.
} glport_platform;

/// An optional feature. glport::Capability says more of each.
typedef enum glport_capability GLPORT_AS_INT {
    GLPORT_CAPABILITY_WINDOWS = 0,                 ///< Window surfaces.
    GLPORT_CAPABILITY_OPENGL = 1,                  ///< Desktop GL contexts.
    GLPORT_CAPABILITY_CORE_PROFILE = 2,            ///< The core profile.
    GLPORT_CAPABILITY_GLES2 = 3,                   ///< OpenGL ES 2 contexts.
    GLPORT_CAPABILITY_GLES3 = 4,                   ///< OpenGL ES 3 contexts.
    GLPORT_CAPABILITY_DEBUG_CONTEXT = 5,           ///< Debug contexts.
    GLPORT_CAPABILITY_FORWARD_COMPATIBLE = 6,      ///< Forward-compatible contexts.
    GLPORT_CAPABILITY_NO_ERROR = 7,                ///< Contexts that check no GL call.
    GLPORT_CAPABILITY_ROBUSTNESS = 8,              ///< Robust contexts.
    GLPORT_CAPABILITY_FLUSH_CONTROL = 9,           ///< Switches that do not flush.
    GLPORT_CAPABILITY_MULTISAMPLE = 10,            ///< Formats with samples.
    GLPORT_CAPABILITY_SRGB = 11,                   ///< sRGB formats.
    GLPORT_CAPABILITY_FLOAT_FORMATS = 12,          ///< Floating-point formats.
    GLPORT_CAPABILITY_SINGLE_BUFFER = 13,          ///< Formats with no back buffer.
    GLPORT_CAPABILITY_SEPARATE_READ = 14,          ///< A read surface other than the draw surface.
    GLPORT_CAPABILITY_NATIVE_SURFACELESS = 15,     ///< Surfaceless binds need no hidden buffer.
    GLPORT_CAPABILITY_SHARED_BACK_BUFFER = 16,     ///< Threads on one surface share its buffer.
    GLPORT_CAPABILITY_SWAP_INTERVAL = 17,          ///< glport_surface_set_swap_interval().
    GLPORT_CAPABILITY_ADAPTIVE_SWAP_INTERVAL = 18, ///< Negative swap intervals.
    GLPORT_CAPABILITY_BUFFER_AGE = 19,             ///< glport_surface_get_buffer_age().
    GLPORT_CAPABILITY_SWAP_WITH_DAMAGE = 20,       ///< glport_surface_swap_with_damage().
    GLPORT_CAPABILITY_GPU_SELECTION = 21,          ///< Listing and choosing GPUs.
    GLPORT_CAPABILITY_TRANSPARENT_WINDOWS = 22,    ///< Formats for transparent windows.
    GLPORT_CAPABILITY_GLES1 = 23,                  ///< OpenGL ES 1.1 contexts.
    GLPORT_CAPABILITY_STEREO = 24,                 ///< Formats with left and right buffers.
    GLPORT_CAPABILITY_CONTEXT_PRIORITY = 25,       ///< Contexts of low or high priority.
    GLPORT_CAPABILITY_NATIVE_ATTRIBUTES = 26, ///< Attributes that go to the driver as they are.
    GLPORT_CAPABILITY_XCB = 27,               ///< Devices on an XCB connection.
    GLPORT_CAPABILITY_COLOR_SPACES = 28,      ///< Colour spaces other than sRGB.
} glport_capability;

/// Whether this build of the library has the backend.
GLPORT_API glport_status glport_backend_is_built(glport_backend backend, int* built);
/// Reads a backend's name, as glport::parse_backend does.
GLPORT_API glport_status glport_parse_backend(const char* name, glport_backend* backend);
/// The backend's name, such as "glx".
GLPORT_API const char* glport_backend_name(glport_backend backend);
/// The platform's name, such as "wayland".
GLPORT_API const char* glport_platform_name(glport_platform platform);
/// How many capabilities the running library knows. They are numbered from 0.
GLPORT_API glport_status glport_get_capability_count(size_t* count);
/// The capability's name, such as "buffer_age".
GLPORT_API const char* glport_capability_name(glport_capability capability);

/// A GPU as EGL lists it. Strings that the driver does not give are empty, and long ones are cut.
typedef struct glport_gpu {
    size_t struct_size;        ///< `sizeof(glport_gpu)`.
    int index;                 ///< For glport_device_options::gpu.
    int software;              ///< Whether it renders on the CPU.
    char vendor[256];          ///< Who made the GPU or its driver.
    char name[256];            ///< The renderer's name.
    char drm_node[256];        ///< Such as /dev/dri/card0.
    char drm_render_node[256]; ///< Such as /dev/dri/renderD128.
} glport_gpu;

/// How many GPUs a headless device can choose from. See glport::list_gpus.
GLPORT_API glport_status glport_get_gpu_count(size_t* count);
/// Describes one of them, counting from 0.
GLPORT_API glport_status glport_get_gpu(size_t index, glport_gpu* gpu);

/// A name and value that go to the driver as they are, in a list with no terminator. It will never
/// grow. See glport::NativeAttributes.
typedef struct glport_native_attribute {
    int name;  ///< A constant of WGL, GLX or EGL.
    int value; ///< Its value.
} glport_native_attribute;

/// @}
/// \name Colour
/// @{

/// How the display is to read a surface's colours. glport::ColorSpace says more of each.
typedef enum glport_color_space GLPORT_AS_INT {
    GLPORT_COLOR_SPACE_SRGB = 0,                   ///< What an ordinary window has.
    GLPORT_COLOR_SPACE_DISPLAY_P3 = 1,             ///< The P3 gamut, which GL can encode.
    GLPORT_COLOR_SPACE_DISPLAY_P3_LINEAR = 2,      ///< The P3 gamut, with linear values.
    GLPORT_COLOR_SPACE_DISPLAY_P3_PASSTHROUGH = 3, ///< The P3 gamut, encoded by the program.
    GLPORT_COLOR_SPACE_SCRGB = 4,                  ///< sRGB extended beyond 0 to 1.
    GLPORT_COLOR_SPACE_SCRGB_LINEAR = 5,           ///< The same with linear values.
    GLPORT_COLOR_SPACE_BT2020_LINEAR = 6,          ///< The BT.2020 gamut, with linear values.
    GLPORT_COLOR_SPACE_BT2020_PQ = 7,              ///< The BT.2020 gamut with the PQ curve.
    GLPORT_COLOR_SPACE_BT2020_HLG = 8,             ///< The BT.2020 gamut with the HLG curve.
} glport_color_space;

/// When GL turns the linear colours that it writes to a surface into sRGB.
typedef enum glport_srgb_encoding GLPORT_AS_INT {
    GLPORT_SRGB_ENCODING_NEVER = 0,        ///< Colours are stored as they are written.
    GLPORT_SRGB_ENCODING_WHEN_ENABLED = 1, ///< Only while GL_FRAMEBUFFER_SRGB is enabled.
    GLPORT_SRGB_ENCODING_BY_DEFAULT = 2,   ///< From the start, as in OpenGL ES.
} glport_srgb_encoding;

/// The colour space's name, such as "bt2020_pq".
GLPORT_API const char* glport_color_space_name(glport_color_space space);
/// The encoding's name, such as "when_enabled".
GLPORT_API const char* glport_srgb_encoding_name(glport_srgb_encoding encoding);

/// @}
/// \name Devices
/// @{

/// A connection to a driver. See glport::Device.
typedef struct glport_device glport_device;

/// Which driver and display to use. glport::DeviceOptions says more of each field.
typedef struct glport_device_options {
    size_t struct_size;       ///< `sizeof(glport_device_options)`.
    glport_backend backend;   ///< A backend that is named never falls back to another.
    glport_platform platform; ///< Nor does a platform.
    const char* display_name; ///< In place of DISPLAY or WAYLAND_DISPLAY. Needs `platform`.
    void* native_display;     ///< Your wl_display, Display or DC. Needs `platform`.
    int use_gpu;              ///< Whether `gpu` counts.
    int gpu;                  ///< Opens a headless device on the GPU with this index.
    const char* drm_node;     ///< Opens a headless device on the GPU with this node.
    int xcb_screen;           ///< The screen of the windows on `xcb_connection`.
    void* xcb_connection;     ///< Your xcb_connection_t, in place of `native_display`.
    /// Called once with `user`, on any thread, when the device and all its objects are gone or the
    /// device fails to open. The owner of `native_display` can let go then.
    void (*on_closed)(void* user);
    void* user; ///< For `on_closed`.
} glport_device_options;

/// What a device runs on. Its strings and lists last as long as the device's handle.
typedef struct glport_device_info {
    size_t struct_size;       ///< `sizeof(glport_device_info)`.
    glport_backend backend;   ///< The backend in use.
    glport_platform platform; ///< The window system in use.
    const char* vendor;       ///< Of the WGL, GLX or EGL implementation.
    const char* version;      ///< Of that implementation, and not of GL.
    const char* extensions;   ///< Its extensions, separated by spaces.
    void* native_display;     ///< The Display, wl_display or DC that the driver uses.
    void* egl_display;        ///< The EGLDisplay, or NULL on another backend.

    const glport_color_space* color_spaces; ///< Those that the driver lists, besides sRGB.
    size_t color_space_count;               ///< The number of entries in `color_spaces`.
} glport_device_info;

/// Connects to a driver. NULL options take the best that works. See glport::Device::open.
GLPORT_API glport_status glport_device_open(const glport_device_options* options,
                                            glport_device** device);
/// Ends the handle. The connection stays until the device's surfaces and contexts are gone too.
GLPORT_API glport_status glport_device_close(glport_device* device);
/// The device's id, which each of its formats carries.
GLPORT_API glport_status glport_device_get_id(glport_device* device, uint64_t* id);
/// The driver's strings and native handles.
GLPORT_API glport_status glport_device_get_info(glport_device* device, glport_device_info* info);
/// Whether the device has an optional feature.
GLPORT_API glport_status glport_device_supports(glport_device* device, glport_capability capability,
                                                int* supported);

/// @}
/// \name Pixel formats
/// @{

/// One of a device's formats. `device` and `id` identify it. See glport::PixelFormat.
typedef struct glport_pixel_format {
    size_t struct_size;      ///< `sizeof(glport_pixel_format)`.
    uintptr_t native_config; ///< The GLXFBConfig, the EGLConfig, or the Windows format index.
    uint64_t device;         ///< The id of the device that offers it.
    uint64_t native_visual;  ///< The X11 VisualID, or 0.
    int id;                  ///< Its number on that device.
    int red_bits;            ///< Bits of red in each pixel.
    int green_bits;          ///< Bits of green.
    int blue_bits;           ///< Bits of blue.
    int alpha_bits;          ///< Bits of alpha.
    int depth_bits;          ///< Bits of the depth buffer.
    int stencil_bits;        ///< Bits of the stencil buffer.
    int accum_bits;          ///< Bits of the accumulation buffer, all four channels together.
    int samples;             ///< Samples in each pixel; 0 without multisampling.
    int srgb;                ///< Whether GL can encode what it writes as sRGB.
    int floating_point;      ///< Whether the colour channels are floating-point.
    int double_buffered;     ///< Whether a window has a back buffer.
    int window;              ///< Whether it is fit for window surfaces.
    int offscreen;           ///< Whether it is fit for offscreen surfaces.
    int transparent;         ///< Whether it is fit for transparent windows.
    int stereo;              ///< Whether it has left and right buffers.
} glport_pixel_format;

/// The surfaces that a format must be fit for.
typedef enum glport_format_use GLPORT_AS_INT {
    GLPORT_FORMAT_USE_ALL = 0,       ///< Every kind that the device has.
    GLPORT_FORMAT_USE_WINDOW = 1,    ///< Windows.
    GLPORT_FORMAT_USE_OFFSCREEN = 2, ///< Offscreen buffers and bitmaps.
} glport_format_use;

/// The format to find. Bits and samples are minimums, so start from GLPORT_FORMAT_REQUEST_INIT
/// unless any depth of colour will do. See glport::FormatRequest.
typedef struct glport_format_request {
    size_t struct_size;    ///< `sizeof(glport_format_request)`.
    int red_bits;          ///< The fewest bits of red.
    int green_bits;        ///< The fewest bits of green.
    int blue_bits;         ///< The fewest bits of blue.
    int alpha_bits;        ///< The fewest bits of alpha.
    int depth_bits;        ///< The fewest bits of depth.
    int stencil_bits;      ///< The fewest bits of stencil.
    int samples;           ///< The fewest samples in each pixel.
    int srgb;              ///< Whether sRGB is required.
    int floating_point;    ///< Whether the channels are floating-point. Matched exactly.
    int single_buffered;   ///< Whether there is no back buffer. Matched exactly.
    glport_format_use use; ///< The surfaces that it is for.
    int transparent;       ///< Whether it must be fit for transparent windows.
    int stereo;            ///< Whether it has left and right buffers. Matched exactly.
    int reserved;          ///< Zero.
} glport_format_request;

/// The usual request: RGBA 8/8/8/8, depth 24, stencil 8, double-buffered.
#define GLPORT_FORMAT_REQUEST_INIT                                                                 \
    { sizeof(glport_format_request), 8, 8, 8, 8, 24, 8, 0, 0, 0, 0, GLPORT_FORMAT_USE_ALL, 0, 0, 0 }

/// Finds the format that meets the request with least to spare. NULL is the usual request.
/// See glport::Device::choose_format.
GLPORT_API glport_status glport_device_choose_format(glport_device* device,
                                                     const glport_format_request* request,
                                                     glport_pixel_format* format);
/// How many formats the device has. See glport::Device::formats.
GLPORT_API glport_status glport_device_get_format_count(glport_device* device, size_t* count);
/// Describes one of them, counting from 0.
GLPORT_API glport_status glport_device_get_format(glport_device* device, size_t index,
                                                  glport_pixel_format* format);
/// Writes a line about the format into `text`, cut to `capacity` bytes with the final zero.
GLPORT_API glport_status glport_describe_format(const glport_pixel_format* format, char* text,
                                                size_t capacity);

/// @}
/// \name Surfaces
/// @{

/// What a context draws to: a window, an offscreen buffer or a bitmap. See glport::Surface.
typedef struct glport_surface glport_surface;

/// What glport_native_window::handle is.
typedef enum glport_window_kind GLPORT_AS_INT {
    GLPORT_WINDOW_KIND_NONE = 0,    ///< Nothing yet.
    GLPORT_WINDOW_KIND_HWND = 1,    ///< An HWND.
    GLPORT_WINDOW_KIND_HDC = 2,     ///< An HDC.
    GLPORT_WINDOW_KIND_X11 = 3,     ///< An Xlib or XCB window that the server has already made.
    GLPORT_WINDOW_KIND_WAYLAND = 4, ///< A wl_surface on the device's wl_display.
} glport_window_kind;

/// A window that the caller owns. See glport::NativeWindow.
typedef struct glport_native_window {
    size_t struct_size;      ///< `sizeof(glport_native_window)`.
    glport_window_kind kind; ///< What `handle` is.
    int width;               ///< Wayland only: the width in buffer pixels.
    int height;              ///< Wayland only: the height in buffer pixels.
    int transparent;         ///< Whether each frame's alpha lets what is behind show through.
    uintptr_t handle;        ///< The window system's name for the window.
    /// Optional. Each swap asks it first, and 0 has the effect of glport_window_link_destroyed().
    int (*is_alive)(void* user);
    void* user; ///< For `is_alive`.
} glport_native_window;

/// How a bitmap stores one pixel. See glport::PixelLayout.
typedef enum glport_pixel_layout GLPORT_AS_INT {
    GLPORT_PIXEL_LAYOUT_BGRA8 = 0,    ///< Blue, green, red and alpha bytes.
    GLPORT_PIXEL_LAYOUT_BGR8 = 1,     ///< Blue, green and red bytes.
    GLPORT_PIXEL_LAYOUT_RGBA8 = 2,    ///< Red, green, blue and alpha bytes.
    GLPORT_PIXEL_LAYOUT_RGB8 = 3,     ///< Red, green and blue bytes.
    GLPORT_PIXEL_LAYOUT_RGB565 = 4,   ///< Little-endian 16 bits, red highest.
    GLPORT_PIXEL_LAYOUT_RGB555 = 5,   ///< Little-endian 16 bits, red highest, top bit unused.
    GLPORT_PIXEL_LAYOUT_INDEXED8 = 6, ///< A palette index in each byte.
    GLPORT_PIXEL_LAYOUT_INDEXED4 = 7, ///< Two indices in each byte, the left one in the high half.
    GLPORT_PIXEL_LAYOUT_MONO1 = 8,    ///< Always refused, as Windows refuses it.
} glport_pixel_layout;

/// Which row of a bitmap comes first in memory.
typedef enum glport_row_order GLPORT_AS_INT {
    GLPORT_ROW_ORDER_TOP_DOWN = 0,  ///< The top row, as in most image files.
    GLPORT_ROW_ORDER_BOTTOM_UP = 1, ///< The bottom row, as in GL.
} glport_row_order;

/// Pixels in the caller's memory, which must outlive the surface and its last binding.
/// glport::Bitmap says when they are read and written.
typedef struct glport_bitmap {
    size_t struct_size;         ///< `sizeof(glport_bitmap)`.
    void* pixels;               ///< The lowest address, whatever the row order.
    int width;                  ///< Pixels across.
    int height;                 ///< Pixels down.
    ptrdiff_t stride;           ///< Bytes from one row to the next; 0 for rows with no padding.
    glport_pixel_layout layout; ///< How each pixel is stored.
    glport_row_order row_order; ///< Which row comes first.
    const uint32_t* palette;    ///< 0x00RRGGBB entries for indexed layouts; copied.
    size_t palette_size;        ///< The number of entries in `palette`.
} glport_bitmap;

/// A rectangle in pixels, measured from the bottom left corner as in GL. It will never grow.
typedef struct glport_rect {
    int x;      ///< The left edge.
    int y;      ///< The bottom edge.
    int width;  ///< Pixels to the right of `x`.
    int height; ///< Pixels above `y`.
} glport_rect;

/// What is rarely needed of a window or offscreen surface. See glport::SurfaceOptions.
typedef struct glport_surface_options {
    size_t struct_size;                               ///< `sizeof(glport_surface_options)`.
    glport_color_space color_space;                   ///< sRGB, or one that the device lists.
    const glport_native_attribute* native_attributes; ///< More for the driver's call.
    size_t native_attribute_count;                    ///< How many those are.
} glport_surface_options;

/// Makes a surface on your window. The options may be NULL.
/// See glport::Device::create_window_surface.
GLPORT_API glport_status glport_device_create_window_surface(glport_device* device,
                                                             const glport_pixel_format* format,
                                                             const glport_native_window* window,
                                                             const glport_surface_options* options,
                                                             glport_surface** surface);
/// Makes a surface that is never shown. The options may be NULL.
/// See glport::Device::create_offscreen.
GLPORT_API glport_status glport_device_create_offscreen(glport_device* device,
                                                        const glport_pixel_format* format,
                                                        int width, int height,
                                                        const glport_surface_options* options,
                                                        glport_surface** surface);
/// Makes a surface on your memory. See glport::Device::create_bitmap_surface.
GLPORT_API glport_status glport_device_create_bitmap_surface(glport_device* device,
                                                             const glport_pixel_format* format,
                                                             const glport_bitmap* bitmap,
                                                             glport_surface** surface);
/// Frees the surface and ends the handle. While a context is current on it, this gives
/// GLPORT_ERROR_SURFACE_BUSY and the handle stays.
GLPORT_API glport_status glport_surface_destroy(glport_surface* surface);
/// Ends the handle and never refuses. A surface that is current is freed when its last thread lets
/// go. This is the one for a garbage collector's finalizer.
GLPORT_API glport_status glport_surface_drop(glport_surface* surface);
/// The surface's id, to compare with glport_current_surface_id().
GLPORT_API glport_status glport_surface_get_id(glport_surface* surface, uint64_t* id);
/// The format that the surface was made with.
GLPORT_API glport_status glport_surface_get_format(glport_surface* surface,
                                                   glport_pixel_format* format);
/// The size of the next frame, in pixels. See glport::Surface::size.
GLPORT_API glport_status glport_surface_get_size(glport_surface* surface, int* width, int* height);
/// Reports a window's new size, or replaces an offscreen buffer. See glport::Surface::resize.
GLPORT_API glport_status glport_surface_resize(glport_surface* surface, int width, int height);
/// Presents a window's back buffer, or flushes another surface. See glport::Surface::swap.
GLPORT_API glport_status glport_surface_swap(glport_surface* surface);
/// Swaps, with a promise that only these rectangles changed; none means all.
GLPORT_API glport_status glport_surface_swap_with_damage(glport_surface* surface,
                                                         const glport_rect* damage, size_t count);
/// Flushes this thread's context, and brings a bitmap up to date. See glport::Surface::flush.
GLPORT_API glport_status glport_surface_flush(glport_surface* surface);
/// Sets how many refreshes each swap waits for. See glport::Surface::set_swap_interval.
GLPORT_API glport_status glport_surface_set_swap_interval(glport_surface* surface, int interval);
/// The interval that was last set, or 1 if none was.
GLPORT_API glport_status glport_surface_get_swap_interval(glport_surface* surface, int* interval);
/// How many swaps ago the back buffer was drawn. See glport::Surface::buffer_age.
GLPORT_API glport_status glport_surface_get_buffer_age(glport_surface* surface, int* age);
/// The GLXDrawable, EGLSurface or HDC. See glport::Surface::native_handle.
GLPORT_API glport_status glport_surface_get_native_handle(glport_surface* surface,
                                                          uintptr_t* handle);

/// Lets a window's owner tell its surface what happens to the window. Once the surface is gone,
/// calls on the link succeed and do nothing. See glport::WindowLink.
typedef struct glport_window_link glport_window_link;

/// Makes a link to the surface, which glport_window_link_drop() ends.
GLPORT_API glport_status glport_surface_create_window_link(glport_surface* surface,
                                                           glport_window_link** link);
/// Reports a new size, and never rebinds the calling thread's context.
GLPORT_API glport_status glport_window_link_resized(glport_window_link* link, int width,
                                                    int height);
/// Reports a new size that came with a new scale. See glport::WindowLink::rescaled.
GLPORT_API glport_status glport_window_link_rescaled(glport_window_link* link, int width,
                                                     int height);
/// Reports whether the window is shown. While it is not, a swap presents nothing.
GLPORT_API glport_status glport_window_link_set_visible(glport_window_link* link, int visible);
/// Reports that the window is about to be destroyed. Wayland needs this.
GLPORT_API glport_status glport_window_link_destroyed(glport_window_link* link);
/// Whether the surface is gone.
GLPORT_API glport_status glport_window_link_expired(glport_window_link* link, int* expired);
/// Ends the link's handle, and leaves the surface alone.
GLPORT_API glport_status glport_window_link_drop(glport_window_link* link);

/// @}
/// \name Contexts
/// @{

/// A GL context. See glport::Context.
typedef struct glport_context glport_context;

/// The family of GL that a context speaks.
typedef enum glport_api GLPORT_AS_INT {
    GLPORT_API_OPENGL = 0, ///< Desktop OpenGL.
    GLPORT_API_GLES = 1,   ///< OpenGL ES.
} glport_api;

/// The profile of a desktop GL context.
typedef enum glport_profile GLPORT_AS_INT {
    GLPORT_PROFILE_ANY = 0,           ///< Compatibility where the driver has it, else core.
    GLPORT_PROFILE_CORE = 1,          ///< Without the features that GL 3.1 removed.
    GLPORT_PROFILE_COMPATIBILITY = 2, ///< With them.
} glport_profile;

/// Whether a switch or release flushes the context.
typedef enum glport_release_behavior GLPORT_AS_INT {
    GLPORT_RELEASE_BEHAVIOR_FLUSH = 0, ///< It does, as on Windows.
    GLPORT_RELEASE_BEHAVIOR_NONE = 1,  ///< It does not, so call glFlush yourself.
} glport_release_behavior;

/// How soon the GPU turns to a context's work.
typedef enum glport_priority GLPORT_AS_INT {
    GLPORT_PRIORITY_NORMAL = 0, ///< As any context.
    GLPORT_PRIORITY_LOW = 1,    ///< For work in the background.
    GLPORT_PRIORITY_HIGH = 2,   ///< It often needs a privilege.
} glport_priority;

/// The context to make. glport::ContextOptions says more of each field.
typedef struct glport_context_options {
    size_t struct_size;                       ///< `sizeof(glport_context_options)`.
    glport_api api;                           ///< Desktop GL or OpenGL ES.
    int version_major;                        ///< The lowest version that will do; 0.0 takes any.
    int version_minor;                        ///< Its second number.
    glport_profile profile;                   ///< Desktop GL only.
    int debug;                                ///< Whether it is a debug context.
    int forward_compatible;                   ///< Whether deprecated features are left out.
    int no_error;                             ///< Whether the driver skips its checks.
    int robust;                               ///< Whether buffer access is robust.
    glport_release_behavior release_behavior; ///< Whether a switch or release flushes it.
    glport_priority priority;                 ///< One that is not granted is refused.
    glport_context* share;                    ///< A context to share objects with, or NULL.
    const glport_native_attribute* native_attributes; ///< More for the driver's call.
    size_t native_attribute_count;                    ///< How many those are.
} glport_context_options;

/// What the driver made. The strings last as long as the context's handle.
typedef struct glport_context_info {
    size_t struct_size;                       ///< `sizeof(glport_context_info)`.
    glport_api api;                           ///< Desktop GL or OpenGL ES.
    int version_major;                        ///< The version that the context has.
    int version_minor;                        ///< Its second number.
    glport_profile profile;                   ///< GLPORT_PROFILE_ANY for OpenGL ES.
    int debug;                                ///< Whether it is a debug context.
    int forward_compatible;                   ///< Whether deprecated features are left out.
    int no_error;                             ///< Whether the driver skips its checks.
    int robust;                               ///< Whether buffer access is robust.
    glport_release_behavior release_behavior; ///< Whether a switch or release flushes it.
    glport_priority priority;                 ///< The priority that was granted.
    const char* vendor;                       ///< GL_VENDOR.
    const char* renderer;                     ///< GL_RENDERER.
    const char* version_string;               ///< GL_VERSION.
    size_t workaround_count;                  ///< For glport_context_get_workaround().
} glport_context_info;

/// A habit of the driver that glport works around. The strings last as long as the context's
/// handle.
typedef struct glport_workaround_info {
    size_t struct_size; ///< `sizeof(glport_workaround_info)`.
    const char* name;   ///< Such as "swap_after_resize".
    const char* reason; ///< A sentence on what would break without it.
} glport_workaround_info;

/// Makes a context for every surface with this format. It starts out current nowhere. NULL options
/// take any desktop GL. See glport::Device::create_context.
GLPORT_API glport_status glport_device_create_context(glport_device* device,
                                                      const glport_pixel_format* format,
                                                      const glport_context_options* options,
                                                      glport_context** context);
/// Deletes the context and ends the handle. If it is current here, it is flushed and released
/// first. On another thread, this gives GLPORT_ERROR_CONTEXT_BUSY and the handle stays.
GLPORT_API glport_status glport_context_destroy(glport_context* context);
/// Ends the handle and never refuses. A context that is current on another thread is freed when
/// that lets go. This is the one for a garbage collector's finalizer.
GLPORT_API glport_status glport_context_drop(glport_context* context);
/// The context's id, to compare with glport_current_context_id().
GLPORT_API glport_status glport_context_get_id(glport_context* context, uint64_t* id);
/// The format of the surfaces that the context can draw to.
GLPORT_API glport_status glport_context_get_format(glport_context* context,
                                                   glport_pixel_format* format);
/// The version, profile and flags that the driver gave. See glport::Context::info.
GLPORT_API glport_status glport_context_get_info(glport_context* context,
                                                 glport_context_info* info);
/// One of the workarounds in effect, counting from 0.
GLPORT_API glport_status glport_context_get_workaround(glport_context* context, size_t index,
                                                       glport_workaround_info* workaround);
/// The GLXContext, EGLContext or HGLRC.
GLPORT_API glport_status glport_context_get_native_handle(glport_context* context, void** handle);

/// When contexts of this API encode what they write to the surface.
/// See glport::Surface::srgb_encoding.
GLPORT_API glport_status glport_surface_get_srgb_encoding(glport_surface* surface, glport_api api,
                                                          glport_srgb_encoding* encoding);

/// @}
/// \name Binding
/// @{

/// Binds the pair to this thread. Binding it again makes no driver call. After any failure, a bad
/// handle included, the thread has no context. See glport::Context::make_current.
GLPORT_API glport_status glport_context_make_current(glport_context* context,
                                                     glport_surface* surface);
/// The same, with another surface to read from.
GLPORT_API glport_status glport_context_make_current_read(glport_context* context,
                                                          glport_surface* draw,
                                                          glport_surface* read);
/// The same with no surface. See glport::Context::make_current_surfaceless.
GLPORT_API glport_status glport_context_make_current_surfaceless(glport_context* context);
/// Flushes and frees this thread's context, if it has one. See glport::release_current.
GLPORT_API glport_status glport_release_current(void);

/// The id of this thread's context, or 0. It makes no driver call.
GLPORT_API uint64_t glport_current_context_id(void);
/// The id of the surface that this thread draws to, or 0.
GLPORT_API uint64_t glport_current_surface_id(void);
/// The id of the surface that this thread reads from, or 0.
GLPORT_API uint64_t glport_current_read_surface_id(void);

/// A GL function of any signature. Cast it to the right type before calling it.
typedef void (*glport_proc)(void);

/// Any GL function, or NULL. Load with a context current. See glport::get_proc_address.
GLPORT_API glport_proc glport_get_proc_address(const char* name);

/// A binding that remembers what was current before it. See glport::ScopedCurrent.
typedef struct glport_scope glport_scope;

/// Binds the pair until glport_scope_end(). If the bind fails, the former binding is restored at
/// once and there is no scope to end.
GLPORT_API glport_status glport_scope_begin(glport_context* context, glport_surface* surface,
                                            glport_scope** scope);
/// The same, with another surface to read from.
GLPORT_API glport_status glport_scope_begin_read(glport_context* context, glport_surface* draw,
                                                 glport_surface* read, glport_scope** scope);
/// The same with no surface.
GLPORT_API glport_status glport_scope_begin_surfaceless(glport_context* context,
                                                        glport_scope** scope);
/// Restores the former binding, even one that glport did not make, and ends the handle whether or
/// not that works. Any thread but the one that began the scope gets GLPORT_ERROR_INVALID_ARGUMENT.
GLPORT_API glport_status glport_scope_end(glport_scope* scope);

/// Makes handles for the context and surface that other code has current on this thread.
/// `*surface` is NULL if it has none. See glport::adopt_current.
GLPORT_API glport_status glport_adopt_current(glport_device** device, glport_context** context,
                                              glport_surface** surface);
/// Call after other code has changed this thread's binding. See glport::sync_current.
GLPORT_API glport_status glport_sync_current(void);

/// @}

#ifdef __cplusplus
}
#endif

#undef GLPORT_AS_INT

#endif
