// The rules of docs/contract.md, in WGL's words.

#include "fixture.hpp"

#include <atomic>

using namespace wgl_test;

namespace {

/// Two drawables of one kind and format, and a context for each.
struct Pair {
    const Kind kind = each_kind();
    const std::unique_ptr<Drawable> one = make_drawable(kind);
    const std::unique_ptr<Drawable> two = make_drawable(kind);
    const Context first{one->dc};
    const Context second{two->dc};
};

} // namespace

TEST_CASE_FIXTURE(Pair, "W1 a new context has its DC's format and is current nowhere") {
    CHECK(nothing_is_current());
    first.bind(one->dc);
    GLint depth = -1;
    glGetIntegerv(GL_DEPTH_BITS, &depth);
    CHECK(depth == described(one->dc, GetPixelFormat(one->dc)).cDepthBits);
}

TEST_CASE("W2 a context outlives the DC that it was made for") {
    const Kind kind = each_kind();
    const Context context(make_drawable(kind)->dc);
    const auto later = make_drawable(kind);
    context.bind(later->dc);
    clear(green);
    CHECK(pixel() == green);
}

TEST_CASE("W3 a monochrome bitmap is refused") {
    const Picture picture(1);
    HDC dc = worked(CreateCompatibleDC(nullptr));
    worked(SelectObject(dc, picture.handle));
    const auto wanted = wanting(PFD_DRAW_TO_BITMAP);
    const int format = worked(ChoosePixelFormat(dc, &wanted));
    if (!wine::has_crude_bitmaps) {
        CHECK(REFUSED(SetPixelFormat(dc, format, &wanted), ERROR_INVALID_PIXEL_FORMAT));
        CHECK(REFUSED(wglCreateContext(dc), ERROR_INVALID_PIXEL_FORMAT));
    }
    CHECK(DeleteDC(dc));
}

TEST_CASE_FIXTURE(Pair, "W3 W4 W5 drawing lands on the bound DC, of any with the format") {
    first.bind(one->dc);
    clear(red);
    first.bind(two->dc);
    clear(blue);
    second.bind(one->dc);
    CHECK(pixel() == red);
    second.bind(two->dc);
    CHECK(pixel(side - 1, side - 1) == blue);
}

TEST_CASE("W6 a DC with another format is refused" * doctest::test_suite("windows")) {
    const Window window;
    const Context context(window.dc);
    const Window other(0);
    PIXELFORMATDESCRIPTOR wanted = wanting(double_buffered);
    SUBCASE("no depth buffer") {
        wanted.dwFlags |= PFD_DEPTH_DONTCARE;
        wanted.cDepthBits = wanted.cStencilBits = 0;
    }
    SUBCASE("no back buffer") {
        wanted = wanting(PFD_DRAW_TO_WINDOW);
    }
    worked(SetPixelFormat(other.dc, ChoosePixelFormat(other.dc, &wanted), nullptr));
    REQUIRE(GetPixelFormat(other.dc) != GetPixelFormat(window.dc));
    CHECK(REFUSED(wglMakeCurrent(other.dc, context), ERROR_INVALID_PIXEL_FORMAT));
}

TEST_CASE_FIXTURE(Pair, "W7 binding another context frees the former for any thread") {
    first.bind(one->dc);
    clear(red);
    second.bind(two->dc);
    Worker().run([&] {
        first.bind(one->dc);
        CHECK(pixel() == red);
        release();
    });
}

TEST_CASE_FIXTURE(Pair, "W8 W18 another thread can neither bind nor delete a current context") {
    first.bind(one->dc);
    Worker().run([&] {
        CHECK(REFUSED(wglMakeCurrent(two->dc, first), ERROR_BUSY));
        CHECK(REFUSED(wglDeleteContext(first), ERROR_BUSY));
        CHECK(nothing_is_current());
    });
    clear(cyan);
    CHECK(pixel() == cyan);
    release();
    CHECK(wglMakeCurrent(two->dc, first));
}

TEST_CASE_FIXTURE(Pair, "W8 of threads that race for a context, one wins") {
    std::atomic<int> winners = 0;
    together(8, [&](int, const Rendezvous& meet) {
        const bool won = wglMakeCurrent(one->dc, first);
        winners += won;
        must({won || GetLastError() == ERROR_BUSY, "an error other than ERROR_BUSY"});
        meet();
        if (won)
            release();
    });
    CHECK(winners == 1);
}

TEST_CASE("W9 W10 W11 W17 each way of leaving a context flushes it") {
    const MemoryDc memory;
    const MemoryDc other;
    const Context context(memory.dc);
    const Context next(other.dc);
    context.bind(memory.dc);
    clear(yellow);
    SUBCASE("switch") {
        next.bind(other.dc);
    }
    SUBCASE("release") {
        release();
    }
    SUBCASE("failed bind") {
        if (wine::keeps_context_after_failed_bind)
            return;
        CHECK_FALSE(wglMakeCurrent(made_up<HDC>(), next));
    }
    SUBCASE("delete") {
        CHECK(wglDeleteContext(context));
    }
    CHECK(memory.picture.at(0) == yellow);
}

TEST_CASE_FIXTURE(Pair, "W10 a release ignores its DC, and succeeds with nothing current") {
    for (HDC dc : {one->dc, two->dc, made_up<HDC>(), HDC{}}) {
        first.bind(one->dc);
        CHECK(wglMakeCurrent(dc, nullptr));
        CHECK(nothing_is_current());
    }
    CHECK(wglMakeCurrent(one->dc, nullptr));
    CHECK(wglMakeCurrent(nullptr, nullptr) == !wine::refuses_idle_release);
}

TEST_CASE_FIXTURE(Pair, "W11 a failed bind leaves nothing current, and the former context free") {
    Worker holder;
    holder.run([&] { second.bind(two->dc); });
    const std::pair<HDC, HGLRC> bad_binds[] = {
        {one->dc, made_up<HGLRC>()}, {made_up<HDC>(), first}, {nullptr, first}, {one->dc, second}};
    for (const auto& [dc, context] : bad_binds) {
        first.bind(one->dc);
        CHECK_FALSE(wglMakeCurrent(dc, context));
        if (wine::keeps_context_after_failed_bind)
            continue;
        CHECK(nothing_is_current());
        Worker().run([&] { first.bind(one->dc); });
    }
    holder.run(release);
}

TEST_CASE_FIXTURE(Pair, "W12 GL calls with no context do nothing") {
    first.bind(one->dc);
    clear(green);
    release();
    clear(red);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    glFlush();
    glFinish();
    first.bind(one->dc);
    CHECK(pixel() == green);
}

TEST_CASE_FIXTURE(Pair, "W13 the queries answer for the calling thread") {
    first.bind(one->dc);
    Worker().run([&] {
        CHECK(nothing_is_current());
        second.bind(two->dc);
        CHECK(wglGetCurrentContext() == second.handle);
        CHECK(wglGetCurrentDC() == two->dc);
        release();
    });
    CHECK(wglGetCurrentContext() == first.handle);
    CHECK(wglGetCurrentDC() == one->dc);
}

TEST_CASE_FIXTURE(Pair, "W14 threads draw at the same time") {
    together(2, [&](int index, const Rendezvous& meet) {
        (index ? first : second).bind((index ? one : two)->dc);
        for (int frame = 0; frame < 20; ++frame) {
            clear(nth_color(frame + index));
            meet();
            must({pixel() == nth_color(frame + index), "another thread's colour"});
        }
        release();
    });
}

TEST_CASE_FIXTURE(Pair, "W16 a DC that is given up while current is drawn to until the release") {
    first.bind(one->dc);
    if (kind == Kind::window)
        CHECK(ReleaseDC(WindowFromDC(one->dc), one->dc));
    else if (kind == Kind::memory)
        CHECK(DeleteDC(one->dc));
    else
        CHECK(wgl().release_pbuffer_dc(static_cast<Pbuffer&>(*one).handle, one->dc));
    clear(magenta);
    CHECK(pixel() == magenta);
    CHECK(wglGetCurrentDC() == one->dc);
    release();
    CHECK(REFUSED(wglMakeCurrent(one->dc, first), ERROR_INVALID_HANDLE));
}

TEST_CASE_FIXTURE(Pair, "W17 deleting the current context releases it, and the DC stays") {
    first.bind(one->dc);
    clear(blue);
    CHECK(wglDeleteContext(first));
    CHECK(nothing_is_current());
    second.bind(one->dc);
    CHECK(pixel() == blue);
}

TEST_CASE_FIXTURE(Pair, "G1 a thread that ends gives up its context") {
    if (wine::keeps_context_of_ended_thread)
        return;
    Worker().run([&] {
        first.bind(one->dc);
        clear(cyan);
    });
    first.bind(one->dc);
    CHECK(pixel() == cyan);
}

TEST_CASE_FIXTURE(Pair, "G2 a null, deleted, made-up or wrong-kind handle is refused") {
    second.bind(two->dc);
    worked(wglDeleteContext(second));
    for (HGLRC bad : {second.handle, made_up<HGLRC>(), reinterpret_cast<HGLRC>(one->dc), HGLRC{}}) {
        CHECK(REFUSED(wglDeleteContext(bad), ERROR_INVALID_HANDLE));
        CHECK(REFUSED(wglShareLists(first, bad), ERROR_INVALID_HANDLE));
        CHECK(REFUSED(wglShareLists(bad, first), ERROR_INVALID_HANDLE));
        if (bad)
            CHECK(REFUSED(wglMakeCurrent(one->dc, bad), ERROR_INVALID_HANDLE));
    }
    for (HDC bad : {made_up<HDC>(), reinterpret_cast<HDC>(first.handle), HDC{}}) {
        CHECK(REFUSED(wglMakeCurrent(bad, first), ERROR_INVALID_HANDLE));
        CHECK(REFUSED(wglCreateContext(bad), ERROR_INVALID_HANDLE));
        CHECK(REFUSED(SwapBuffers(bad), ERROR_INVALID_HANDLE));
        CHECK(REFUSED(SetPixelFormat(bad, 1, nullptr), ERROR_INVALID_HANDLE));
        CHECK(REFUSED(DescribePixelFormat(bad, 1, 0, nullptr), ERROR_INVALID_HANDLE));
        CHECK(GetPixelFormat(bad) == 0);
        CHECK_FALSE(DeleteDC(bad));
        CHECK_FALSE(ReleaseDC(nullptr, bad));
        CHECK_FALSE(WindowFromDC(bad));
    }
    CHECK(wglMakeCurrent(one->dc, first));
}

TEST_CASE_FIXTURE(Pair, "G7 only the first bind sets the viewport") {
    GLint viewport[4] = {};
    first.bind(one->dc);
    glGetIntegerv(GL_VIEWPORT, viewport);
    CHECK(viewport[2] == side);
    glViewport(0, 0, 5, 5);
    first.bind(two->dc);
    glGetIntegerv(GL_VIEWPORT, viewport);
    CHECK(viewport[2] == 5);
}
