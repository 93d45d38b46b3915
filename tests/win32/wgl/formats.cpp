#include "fixture.hpp"

using namespace wgl_test;

namespace {

PIXELFORMATDESCRIPTOR chosen(const PIXELFORMATDESCRIPTOR& wanted) {
    return described(screen_dc(), worked(ChoosePixelFormat(screen_dc(), &wanted)));
}

int attribute(int format, int name) {
    int value = -1;
    worked(wgl().format_ints(screen_dc(), format, 0, 1, &name, &value));
    return value;
}

} // namespace

TEST_CASE("ChoosePixelFormat gives the closest match") {
    PIXELFORMATDESCRIPTOR wanted = wanting(double_buffered);
    CHECK(chosen(wanted).cRedBits == 8);
    CHECK(chosen(wanted).cAlphaBits == 8);
    CHECK(chosen(wanted).cStencilBits == 8);
    CHECK((chosen(wanted).dwFlags & PFD_DOUBLEBUFFER));
    CHECK_FALSE((chosen(wanting(PFD_DRAW_TO_WINDOW)).dwFlags & PFD_DOUBLEBUFFER));

    wanted.cDepthBits = wanted.cStencilBits = wanted.cAccumBits = wanted.cAuxBuffers = 200;
    CHECK(chosen(wanted).cDepthBits >= 24);
    CHECK(chosen(wanted).cStencilBits == 8);
    wanted.cDepthBits = wanted.cStencilBits = wanted.cAccumBits = wanted.cAuxBuffers = 0;
    if (!wine::takes_no_depth_literally)
        CHECK(chosen(wanted).cDepthBits > 0);
    wanted.dwFlags |= PFD_DEPTH_DONTCARE;
    CHECK(chosen(wanted).cDepthBits == 0);
}

TEST_CASE("DescribePixelFormat gives the number of formats") {
    HDC display = worked(CreateDCA("DISPLAY", nullptr, nullptr, nullptr));
    const int count = DescribePixelFormat(display, 0, 0, nullptr);
    REQUIRE(count > 1);
    PIXELFORMATDESCRIPTOR description{};
    for (int format = 1; format <= count; ++format) {
        REQUIRE(DescribePixelFormat(display, format, sizeof description, &description) == count);
        REQUIRE(description.nSize == sizeof description);
        REQUIRE((description.dwFlags & PFD_SUPPORT_OPENGL));
    }
    for (const int format : {0, -1, 1 << 20})
        CHECK(DescribePixelFormat(display, format, sizeof description, &description) == 0);
    CHECK(GetDeviceCaps(display, BITSPIXEL) == 32);
    CHECK(GetDeviceCaps(display, HORZRES) == GetSystemMetrics(SM_CXSCREEN));
    CHECK(DeleteDC(display));
    CHECK_FALSE(CreateDCW(L"no such driver", nullptr, nullptr, nullptr));
}

TEST_CASE("a window takes one format, before any context" * doctest::test_suite("windows")) {
    const Window window(0);
    CHECK(GetPixelFormat(window.dc) == 0);
    CHECK(REFUSED(wglCreateContext(window.dc), ERROR_INVALID_PIXEL_FORMAT));
    const Context context(Window().dc);
    if (!wine::omits_some_error_codes)
        CHECK(REFUSED(wglMakeCurrent(window.dc, context), ERROR_INVALID_PIXEL_FORMAT));
    for (const int format : {0, -1, 1 << 20})
        CHECK_FALSE(SetPixelFormat(window.dc, format, nullptr));

    CHECK(SetPixelFormat(window.dc, 2, nullptr));
    CHECK(SetPixelFormat(window.dc, 2, nullptr));
    CHECK_FALSE(SetPixelFormat(window.dc, 1, nullptr));
    CHECK(GetPixelFormat(window.dc) == 2);
}

TEST_CASE("WGL_ARB_pixel_format agrees with DescribePixelFormat") {
    const int count = DescribePixelFormat(screen_dc(), 0, 0, nullptr);
    CHECK(attribute(0, WGL_NUMBER_PIXEL_FORMATS_ARB) >= count);
    for (int format = 1; format <= count; ++format) {
        const PIXELFORMATDESCRIPTOR d = described(screen_dc(), format);
        REQUIRE(attribute(format, WGL_RED_BITS_ARB) == d.cRedBits);
        REQUIRE(attribute(format, WGL_ALPHA_BITS_ARB) == d.cAlphaBits);
        REQUIRE(attribute(format, WGL_DEPTH_BITS_ARB) == d.cDepthBits);
        REQUIRE(attribute(format, WGL_STENCIL_BITS_ARB) == d.cStencilBits);
        REQUIRE(attribute(format, WGL_DOUBLE_BUFFER_ARB) == !!(d.dwFlags & PFD_DOUBLEBUFFER));
    }
    const int name = WGL_GREEN_BITS_ARB;
    FLOAT bits = 0;
    CHECK(wgl().format_floats(screen_dc(), 1, 0, 1, &name, &bits));
    CHECK(bits == described(screen_dc(), 1).cGreenBits);
    CHECK_FALSE(wgl().format_floats(screen_dc(), 1 << 20, 0, 1, &name, &bits));
}

TEST_CASE("wglChoosePixelFormatARB gives only formats that meet the request") {
    const int wanted[] = {
        WGL_DEPTH_BITS_ARB, 17, WGL_STENCIL_BITS_ARB, 1, WGL_DOUBLE_BUFFER_ARB, TRUE, 0};
    int formats[3] = {};
    UINT count = 0;
    REQUIRE(wgl().choose_format(screen_dc(), wanted, nullptr, 2, formats, &count));
    REQUIRE(count == 2);
    CHECK(formats[2] == 0);
    for (UINT i = 0; i < count; ++i) {
        CHECK(attribute(formats[i], WGL_DEPTH_BITS_ARB) >= 17);
        CHECK(attribute(formats[i], WGL_STENCIL_BITS_ARB) >= 1);
        CHECK(attribute(formats[i], WGL_DOUBLE_BUFFER_ARB));
    }
    CHECK(format_with({WGL_DEPTH_BITS_ARB, 200}) == 0);
}

TEST_CASE("multisample, sRGB and float formats are what they say") {
    const auto draw_with = [](const char* extension, int name, int value, auto check) {
        if (!wgl().has(extension))
            return;
        INFO(std::string(extension));
        const int format =
            format_with({WGL_DRAW_TO_PBUFFER_ARB, TRUE, WGL_DOUBLE_BUFFER_ARB, TRUE, name, value});
        if (wine::lists_extensions_without_formats && format == 0)
            return;
        HPBUFFERARB pbuffer = worked(wgl().create_pbuffer(screen_dc(), format, 8, 8, nullptr));
        HDC dc = wgl().pbuffer_dc(pbuffer);
        {
            const Context context(dc);
            context.bind(dc);
            check();
        }
        wgl().release_pbuffer_dc(pbuffer, dc);
        CHECK(wgl().destroy_pbuffer(pbuffer));
    };
    draw_with("WGL_ARB_multisample", WGL_SAMPLES_ARB, 2,
              [] { CHECK(gl_integer(GL_SAMPLES) >= 2); });
    draw_with("WGL_EXT_framebuffer_sRGB", WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB, TRUE, [] {
        glEnable(GL_FRAMEBUFFER_SRGB);
        clear(rgb(0, 0, 128));
        glDisable(GL_FRAMEBUFFER_SRGB);
        CHECK(pixel() == doctest::Approx(188).epsilon(0.02));
    });
    if (!wine::has_no_float_pbuffer)
        draw_with("WGL_ARB_pixel_format_float", WGL_PIXEL_TYPE_ARB, WGL_TYPE_RGBA_FLOAT_ARB, [] {
            GLfloat seen[4] = {};
            glClearColor(1.0F / 8192, 0, 0, 1);
            glClear(GL_COLOR_BUFFER_BIT);
            glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, seen);
            CHECK(seen[0] == 1.0F / 8192);
        });
}

TEST_CASE("pbuffers check their arguments, and know their size") {
    Pbuffer pbuffer;
    const int format = GetPixelFormat(pbuffer.dc);
    const auto create = wgl().create_pbuffer;
    CHECK(REFUSED(create(screen_dc(), 0, 8, 8, nullptr), ERROR_INVALID_PIXEL_FORMAT));
    if (!wine::checks_few_arguments) {
        CHECK(REFUSED(create(screen_dc(), format, 0, 8, nullptr), ERROR_INVALID_DATA));
        CHECK(REFUSED(create(screen_dc(), format, 8, -1, nullptr), ERROR_INVALID_DATA));
        CHECK(REFUSED(create(screen_dc(), format, 1 << 30, 8, nullptr), ERROR_NO_SYSTEM_RESOURCES));

        const int or_largest[] = {WGL_PBUFFER_LARGEST_ARB, TRUE, 0};
        HPBUFFERARB largest = worked(create(screen_dc(), format, 1 << 30, 1, or_largest));
        int width = 0;
        CHECK(wgl().query_pbuffer(largest, WGL_PBUFFER_WIDTH_ARB, &width));
        CHECK((width >= 1024 && width <= attribute(format, WGL_MAX_PBUFFER_WIDTH_ARB)));
        CHECK(wgl().destroy_pbuffer(largest));
    }
    int value = -1;
    CHECK(wgl().query_pbuffer(pbuffer.handle, WGL_PBUFFER_HEIGHT_ARB, &value));
    CHECK(value == side);
    CHECK(wgl().query_pbuffer(pbuffer.handle, WGL_PBUFFER_LOST_ARB, &value));
    CHECK(value == FALSE);

    CHECK((wine::makes_many_pbuffer_dcs || wgl().pbuffer_dc(pbuffer.handle) == pbuffer.dc));
    HPBUFFERARB handle = std::exchange(pbuffer.handle, nullptr);
    CHECK(wgl().release_pbuffer_dc(handle, pbuffer.dc) == 1);
    CHECK(wgl().destroy_pbuffer(handle));
    CHECK(REFUSED(wgl().destroy_pbuffer(handle), ERROR_INVALID_HANDLE));
    CHECK(REFUSED(wgl().pbuffer_dc(handle), ERROR_INVALID_HANDLE));
}

TEST_CASE("WGL_ARB_make_current_read reads from one DC and draws to another") {
    const Pbuffer source;
    const Pbuffer destination;
    const Context context(source.dc);
    context.bind(source.dc);
    clear(yellow);
    REQUIRE(wgl().make_current(destination.dc, source.dc, context));
    CHECK(wglGetCurrentDC() == destination.dc);
    CHECK(wgl().current_read_dc() == source.dc);
    clear(blue);
    CHECK(pixel() == yellow);
    context.bind(destination.dc);
    CHECK(wgl().current_read_dc() == destination.dc);
    CHECK(pixel() == blue);
}

TEST_CASE("a request for colour-index mode is refused, and TRUE passes for acceleration") {
    PIXELFORMATDESCRIPTOR wanted = wanting(double_buffered);
    wanted.iPixelType = PFD_TYPE_COLORINDEX;
    CHECK_FALSE(ChoosePixelFormat(screen_dc(), &wanted));
    CHECK(format_with({WGL_ACCELERATION_ARB, TRUE}) != 0);
}

TEST_CASE("a stereo format is chosen if there is one, and says so") {
    const PIXELFORMATDESCRIPTOR wanted = wanting(double_buffered | PFD_STEREO);
    const int chosen = worked(ChoosePixelFormat(screen_dc(), &wanted));
    const bool exists = format_with({WGL_STEREO_ARB, TRUE}) != 0;
    CHECK(((described(screen_dc(), chosen).dwFlags & PFD_STEREO) != 0) == exists);
}
