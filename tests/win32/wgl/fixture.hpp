#pragma once

#include <windows.h>

#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/wglext.h>

#include "departures.hpp"

#include <support/image.hpp>
#include <support/worker.hpp>

#include <memory>

namespace wgl_test {

using namespace test;

inline constexpr int side = 48;
inline constexpr DWORD double_buffered = PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER;

/// False on the target with no display server.
bool has_display();

template <class Handle>
Handle made_up() {
    return reinterpret_cast<Handle>(std::uintptr_t{0x7badbee0});
}

/// The call gave FALSE or NULL, and this error.
#define REFUSED(call, code) ::wgl_test::refused((SetLastError(0), static_cast<bool>(call)), code)
Finding refused(bool succeeded, DWORD code);
/// Ends the test unless the call gave TRUE or a handle. Safe on threads that run at once.
template <class T>
T worked(T result, const char* file = __builtin_FILE(), int line = __builtin_LINE()) {
    if (!result)
        must({false, "failed with error " + std::to_string(GetLastError())}, file, line);
    return result;
}

/// 32-bit colour, with depth and stencil.
PIXELFORMATDESCRIPTOR wanting(DWORD flags);
PIXELFORMATDESCRIPTOR described(HDC dc, int format);

/// Something to draw to, `side` pixels square unless told otherwise.
struct Drawable {
    Drawable() = default;
    Drawable(const Drawable&) = delete;
    Drawable& operator=(const Drawable&) = delete;
    virtual ~Drawable() = default;

    HDC dc = nullptr;
};

struct Window : Drawable {
    /// Flags of 0 leave it with no pixel format.
    explicit Window(DWORD flags = double_buffered, bool own_dc = false);
    ~Window() override;
    void destroy();

    HWND handle = nullptr;
};

/// A DIB section.
struct Picture {
    explicit Picture(int bits = 32, int height = side, int width = side);
    Picture(const Picture&) = delete;
    Picture& operator=(const Picture&) = delete;
    ~Picture() { DeleteObject(handle); }

    /// Of a 32-bit one, by its place in memory.
    [[nodiscard]] Color at(int index) const { return static_cast<DWORD*>(pixels)[index] & white; }

    HBITMAP handle = nullptr;
    void* pixels = nullptr;
};

struct MemoryDc : Drawable {
    explicit MemoryDc(int bits = 32, int height = side, int width = side);
    ~MemoryDc() override { DeleteDC(dc); }

    Picture picture;
};

struct Pbuffer : Drawable {
    Pbuffer();
    ~Pbuffer() override;

    HPBUFFERARB handle = nullptr;
};

enum class Kind { window, memory, pbuffer };
std::unique_ptr<Drawable> make_drawable(Kind kind);
/// Runs the rest of the test once for each kind that the target has.
Kind each_kind();
/// For tests of contexts, to which the kind is all the same.
std::unique_ptr<Drawable> any_drawable();

struct Context {
    explicit Context(HDC dc) : handle(worked(wglCreateContext(dc))) {}
    explicit Context(HGLRC created) : handle(worked(created)) {}
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
    ~Context() { wglDeleteContext(handle); }

    operator HGLRC() const { return handle; }
    void bind(HDC dc) const { worked(wglMakeCurrent(dc, handle)); }

    HGLRC handle;
};

void release();
void clear(Color color);
/// From the read buffer, counted from the bottom left.
Color pixel(int x = 1, int y = 1);
/// Both WGL and the driver say so.
Finding nothing_is_current();
void pump_messages();

/// Loaded in the usual way, through a context that is gone by the time they are called.
struct Extensions {
    std::string names;
    PFNWGLCHOOSEPIXELFORMATARBPROC choose_format;
    PFNWGLGETPIXELFORMATATTRIBIVARBPROC format_ints;
    PFNWGLGETPIXELFORMATATTRIBFVARBPROC format_floats;
    PFNWGLCREATECONTEXTATTRIBSARBPROC create_context;
    PFNWGLMAKECONTEXTCURRENTARBPROC make_current;
    PFNWGLGETCURRENTREADDCARBPROC current_read_dc;
    PFNWGLCREATEPBUFFERARBPROC create_pbuffer;
    PFNWGLGETPBUFFERDCARBPROC pbuffer_dc;
    PFNWGLRELEASEPBUFFERDCARBPROC release_pbuffer_dc;
    PFNWGLDESTROYPBUFFERARBPROC destroy_pbuffer;
    PFNWGLQUERYPBUFFERARBPROC query_pbuffer;
    PFNWGLSWAPINTERVALEXTPROC set_interval;
    PFNWGLGETSWAPINTERVALEXTPROC interval;

    /// Says so in the test's output if it does not.
    [[nodiscard]] bool has(const std::string& name) const;
};
/// The first call leaves nothing current.
const Extensions& wgl();

template <class Pointer>
Pointer as(PROC address) {
    return reinterpret_cast<Pointer>(reinterpret_cast<void (*)()>(address));
}

/// From the current context.
template <class Pointer>
Pointer loaded(const char* name) {
    return as<Pointer>(worked(wglGetProcAddress(name)));
}

/// A file in the working folder, for as long as this lives.
struct TemporaryFile {
    explicit TemporaryFile(const std::vector<BYTE>& bytes);
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;
    ~TemporaryFile();

    const std::string name = "Graphics-" + std::to_string(GetCurrentProcessId()) + ".tmp";
};

GLint gl_integer(GLenum name);

/// The best format with these attributes, or 0.
int format_with(std::vector<int> attributes);
/// The screen's DC, which stays.
HDC screen_dc();

} // namespace wgl_test
