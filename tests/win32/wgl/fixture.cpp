#include "fixture.hpp"

#include <cstdio>
#include <cstdlib>
#include <fstream>

namespace wgl_test {
namespace {

const char* window_class(bool own_dc) {
    const char* const name = own_dc ? "own DC" : "common DC";
    WNDCLASSA description{};
    description.style = own_dc ? CS_OWNDC : 0;
    description.lpfnWndProc = DefWindowProcA;
    description.lpszClassName = name;
    RegisterClassA(&description);
    return name;
}

void set_format(HDC dc, const PIXELFORMATDESCRIPTOR& wanted) {
    worked(SetPixelFormat(dc, worked(ChoosePixelFormat(dc, &wanted)), &wanted));
}

template <class Pointer>
void load(Pointer& pointer, const char* name) {
    pointer = as<Pointer>(worked(wglGetProcAddress(name)));
}

Extensions load_extensions() {
    const auto dummy = any_drawable();
    const Context context(dummy->dc);
    context.bind(dummy->dc);
    PFNWGLGETEXTENSIONSSTRINGARBPROC names = nullptr;
    load(names, "wglGetExtensionsStringARB");
    Extensions loaded{std::string(" ") + worked(names(dummy->dc)) + " "};
    load(loaded.choose_format, "wglChoosePixelFormatARB");
    load(loaded.format_ints, "wglGetPixelFormatAttribivARB");
    load(loaded.format_floats, "wglGetPixelFormatAttribfvARB");
    load(loaded.create_context, "wglCreateContextAttribsARB");
    load(loaded.make_current, "wglMakeContextCurrentARB");
    load(loaded.current_read_dc, "wglGetCurrentReadDCARB");
    load(loaded.create_pbuffer, "wglCreatePbufferARB");
    load(loaded.pbuffer_dc, "wglGetPbufferDCARB");
    load(loaded.release_pbuffer_dc, "wglReleasePbufferDCARB");
    load(loaded.destroy_pbuffer, "wglDestroyPbufferARB");
    load(loaded.query_pbuffer, "wglQueryPbufferARB");
    load(loaded.set_interval, "wglSwapIntervalEXT");
    load(loaded.interval, "wglGetSwapIntervalEXT");
    return loaded;
}

} // namespace

bool has_display() {
    const char* const target = std::getenv("GLPORT_TARGET");
    return !target || target != std::string("egl-headless");
}

Finding refused(bool succeeded, DWORD code) {
    // Drivers on Windows put a facility in the high half.
    const DWORD error = LOWORD(GetLastError());
    return {!succeeded && error == code, succeeded ? "success" : "error " + std::to_string(error)};
}

PIXELFORMATDESCRIPTOR wanting(DWORD flags) {
    PIXELFORMATDESCRIPTOR wanted{sizeof wanted, 1, flags | PFD_SUPPORT_OPENGL, PFD_TYPE_RGBA, 32};
    wanted.cDepthBits = 24;
    wanted.cStencilBits = 8;
    return wanted;
}

PIXELFORMATDESCRIPTOR described(HDC dc, int format) {
    PIXELFORMATDESCRIPTOR description{};
    worked(DescribePixelFormat(dc, format, sizeof description, &description));
    return description;
}

Window::Window(DWORD flags, bool own_dc)
    : handle(worked(CreateWindowExA(0, window_class(own_dc), "test", WS_POPUP, 100, 100, side, side,
                                    nullptr, nullptr, nullptr, nullptr))) {
    dc = worked(GetDC(handle));
    if (flags)
        set_format(dc, wanting(flags));
}

Window::~Window() {
    if (handle)
        DestroyWindow(handle);
}

void Window::destroy() {
    worked(DestroyWindow(std::exchange(handle, nullptr)));
}

Picture::Picture(int bits, int height, int width) {
    struct {
        BITMAPINFOHEADER header;
        RGBQUAD colors[3];
    } info{{sizeof info.header, width, height, 1, static_cast<WORD>(bits), BI_RGB},
           {{0, 0, 0}, {0, 0, 255}, {255, 0, 0}}};
    info.header.biClrUsed = bits > 8 ? 0 : bits == 1 ? 2 : 3;
    handle = worked(CreateDIBSection(nullptr, reinterpret_cast<BITMAPINFO*>(&info), DIB_RGB_COLORS,
                                     &pixels, nullptr, 0));
}

MemoryDc::MemoryDc(int bits, int height, int width) : picture(bits, height, width) {
    dc = worked(CreateCompatibleDC(nullptr));
    worked(SelectObject(dc, picture.handle));
    PIXELFORMATDESCRIPTOR wanted = wanting(PFD_DRAW_TO_BITMAP);
    wanted.cColorBits = bits;
    set_format(dc, wanted);
}

Pbuffer::Pbuffer() {
    const int format =
        worked(format_with({WGL_DRAW_TO_PBUFFER_ARB, TRUE, WGL_RED_BITS_ARB, 8,
                            WGL_DOUBLE_BUFFER_ARB, TRUE, WGL_PIXEL_TYPE_ARB, WGL_TYPE_RGBA_ARB}));
    handle = worked(wgl().create_pbuffer(screen_dc(), format, side, side, nullptr));
    dc = worked(wgl().pbuffer_dc(handle));
}

Pbuffer::~Pbuffer() {
    if (handle) {
        wgl().release_pbuffer_dc(handle, dc);
        wgl().destroy_pbuffer(handle);
    }
}

std::unique_ptr<Drawable> make_drawable(Kind kind) {
    switch (kind) {
    case Kind::window: return std::make_unique<Window>();
    case Kind::memory: return std::make_unique<MemoryDc>();
    default: return std::make_unique<Pbuffer>();
    }
}

Kind each_kind() {
    wgl();
    Kind kind = Kind::pbuffer;
    if (has_display())
        SUBCASE("window") {
            kind = Kind::window;
        }
    if (!wine::has_crude_bitmaps)
        SUBCASE("memory DC") {
            kind = Kind::memory;
        }
    SUBCASE("pbuffer") {}
    return kind;
}

std::unique_ptr<Drawable> any_drawable() {
    return make_drawable(has_display() ? Kind::window : Kind::memory);
}

void release() {
    worked(wglMakeCurrent(nullptr, nullptr));
}

void clear(Color color) {
    const auto channel = [&](int shift) { return static_cast<float>(color >> shift & 0xff) / 255; };
    glClearColor(channel(16), channel(8), channel(0), 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

Color pixel(int x, int y) {
    GLubyte seen[4] = {1, 2, 3};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, seen);
    return rgb(seen[0], seen[1], seen[2]);
}

Finding nothing_is_current() {
    if (wglGetCurrentContext() || wglGetCurrentDC())
        return {false, "WGL has a current context or DC"};
    return {glGetString(GL_VERSION) == nullptr, "whether GL answers"};
}

void pump_messages() {
    for (MSG message; PeekMessageA(&message, nullptr, 0, 0, PM_REMOVE);)
        DispatchMessageA(&message);
}

bool Extensions::has(const std::string& name) const {
    const bool listed = names.find(" " + name + " ") != std::string::npos;
    if (!listed)
        MESSAGE("skipped, as the device has no ", name);
    return listed;
}

const Extensions& wgl() {
    static const Extensions& extensions = *new Extensions(load_extensions());
    return extensions;
}

TemporaryFile::TemporaryFile(const std::vector<BYTE>& bytes) {
    std::ofstream(name, std::ios::binary)
        .write(reinterpret_cast<const char*>(bytes.data()),
               static_cast<std::streamsize>(bytes.size()));
}

TemporaryFile::~TemporaryFile() {
    std::remove(name.c_str());
}

GLint gl_integer(GLenum name) {
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

int format_with(std::vector<int> attributes) {
    attributes.push_back(0);
    int format = 0;
    UINT count = 0;
    wgl().choose_format(screen_dc(), attributes.data(), nullptr, 1, &format, &count);
    return count > 0 ? format : 0;
}

HDC screen_dc() {
    static HDC dc = worked(GetDC(nullptr));
    return dc;
}

} // namespace wgl_test
