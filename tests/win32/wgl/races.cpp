// Free-running threads. The sanitizer builds give these their teeth.

#include "fixture.hpp"

#include <support/child.hpp>

#include <atomic>
#include <cstdlib>
#include <thread>

using namespace wgl_test;

namespace {

// Few, because each makes a context, which takes up to a second under ThreadSanitizer.
constexpr int rounds = 4;
constexpr int steps = 40;

/// Binds, draws and releases until a handle is gone.
void draw_until_gone(HDC dc, HGLRC context, const Rendezvous& after_first_frame) {
    for (int frame = 0; wglMakeCurrent(dc, context); ++frame) {
        clear(nth_color(frame));
        glFlush();
        if (!SwapBuffers(dc))
            must(refused(false, ERROR_INVALID_HANDLE));
        release();
        if (frame == 0)
            after_first_frame();
        std::this_thread::yield();
    }
    must(refused(false, ERROR_INVALID_HANDLE));
    must(nothing_is_current());
}

void delete_once_free(HGLRC context) {
    while (!wglDeleteContext(context)) {
        must(refused(false, ERROR_BUSY));
        std::this_thread::yield();
    }
}

} // namespace

TEST_CASE("race: bind against wglDeleteContext") {
    const auto drawable = make_drawable(each_kind());
    for (int round = 0; round < rounds; ++round) {
        const Context context(drawable->dc);
        together(2, [&](int index, const Rendezvous& meet) {
            if (index == 0)
                return draw_until_gone(drawable->dc, context, meet);
            meet();
            delete_once_free(context);
        });
    }
}

TEST_CASE("race: bind against the end of the window, DC or pbuffer") {
    const Kind kind = each_kind();
    const Context context(make_drawable(kind)->dc);
    for (int round = 0; round < rounds; ++round) {
        std::atomic<HDC> dc;
        together(2, [&](int index, const Rendezvous& meet) {
            // A window is destroyed by the thread that made it.
            const auto drawable = index == 0 ? make_drawable(kind) : nullptr;
            if (drawable)
                dc = drawable->dc;
            meet();
            drawable ? meet() : draw_until_gone(dc, context, meet);
        });
    }
}

TEST_CASE("race: bind against wglShareLists") {
    const auto drawable = any_drawable();
    const Context source(drawable->dc);
    source.bind(drawable->dc);
    glBindTexture(GL_TEXTURE_2D, 5);
    release();
    for (int round = 0; round < rounds; ++round) {
        const Context destination(drawable->dc);
        together(2, [&](int index, const Rendezvous&) {
            while (index == 0 && !wglShareLists(source, destination)) {
                must(refused(false, ERROR_BUSY));
                std::this_thread::yield();
            }
            for (int step = 0; index == 1 && step < steps; ++step) {
                if (!wglMakeCurrent(drawable->dc, destination))
                    must(refused(false, ERROR_BUSY));
                std::this_thread::yield();
                release();
            }
        });
        destination.bind(drawable->dc);
        CHECK(glIsTexture(5));
        release();
    }
}

TEST_CASE("race: resize against swap" * doctest::test_suite("windows")) {
    for (const DWORD flags : {double_buffered, DWORD{PFD_DRAW_TO_WINDOW}}) {
        std::atomic<HDC> dc;
        std::atomic<bool> resizing = true;
        together(2, [&](int index, const Rendezvous& meet) {
            if (index == 0) {
                const Window window(flags);
                ShowWindow(window.handle, SW_SHOW);
                dc = window.dc;
                meet();
                for (int step = 0; step < steps; ++step, pump_messages())
                    MoveWindow(window.handle, 0, 0, 20 + step * 37 % 200, 20 + step * 3, TRUE);
                resizing = false;
                return meet();
            }
            meet();
            const Context context(dc.load());
            context.bind(dc);
            for (int frame = 0; resizing || frame < 3; ++frame) {
                clear(nth_color(frame));
                worked(SwapBuffers(dc));
            }
            clear(green);
            must({pixel(0, 20 + (steps - 1) * 3 - 1) == green, "a frame of the former size"});
            meet();
        });
    }
}

TEST_CASE("race: thread exit against wglDeleteContext and the end of the DC") {
    const Kind kind = each_kind();
    for (int round = 0; round < rounds; ++round) {
        auto drawable = make_drawable(kind);
        const Context context(drawable->dc);
        std::atomic<bool> tried = false;
        std::thread thread([&, dc = drawable->dc] {
            if (wglMakeCurrent(dc, context))
                clear(red);
            tried = true;
        });
        while (!tried)
            std::this_thread::yield();
        drawable.reset();
        delete_once_free(context);
        thread.join();
        CHECK(REFUSED(wglDeleteContext(context), ERROR_INVALID_HANDLE));
    }
}

TEST_CASE("race: threads fight over contexts and DCs") {
    const Kind kind = each_kind();
    const std::unique_ptr<Drawable> drawables[] = {make_drawable(kind), make_drawable(kind)};
    const Context contexts[] = {Context(drawables[0]->dc), Context(drawables[1]->dc)};
    std::atomic<int> holders[2] = {};
    together(4, [&](int index, const Rendezvous&) {
        for (int step = index; step < 3 * steps; ++step) {
            if (!wglMakeCurrent(drawables[step / 2 % 2]->dc, contexts[step % 2])) {
                must(refused(false, ERROR_BUSY));
                must(nothing_is_current());
                continue;
            }
            must({++holders[step % 2] == 1, "a context on two threads"});
            std::this_thread::yield();
            --holders[step % 2];
        }
    });
}

CHILD_PROGRAM("exit while others bind") {
    static std::atomic<int> running = 0;
    for (int index = 0; index < 3; ++index) {
        static std::unique_ptr<Drawable> drawables[3];
        drawables[index] = index == 0 ? make_drawable(Kind::memory) : any_drawable();
        HDC dc = drawables[index]->dc;
        std::thread([dc, context = worked(wglCreateContext(dc))] {
            for (int frame = 0;; ++frame) {
                if (wglMakeCurrent(dc, context))
                    SwapBuffers(dc);
                wglMakeCurrent(nullptr, nullptr);
                running += frame == 3;
            }
        }).detach();
    }
    while (running < 3)
        std::this_thread::yield();
    std::exit(0);
}

TEST_CASE("race: exit while other threads bind") {
    for (int round = 0; round < 2; ++round)
        CHECK(run_child("exit while others bind"));
}

CHILD_PROGRAM("threads exit as main returns") {
    static std::atomic<bool> exiting = false;
    // A thread that gets past the first exiting one would run this before that has finished.
    static std::atomic<bool> first_handler_done = false;
    std::atexit([] { first_handler_done ? void() : std::_Exit(1); });
    std::atexit([] {
        exiting = true;
        Sleep(100);
        first_handler_done = true;
    });
    for (int index = 0; index < 3; ++index)
        std::thread([] {
            while (!exiting)
                std::this_thread::yield();
            std::exit(2);
        }).detach();
}

TEST_CASE("race: several threads call exit") {
    CHECK(run_child("threads exit as main returns"));
}
