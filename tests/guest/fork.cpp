// G15.

#include "plugin.hpp"

#include <glport/gpu.hpp>
#include <glport/interop.hpp>
#include <glport/log.hpp>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <future>
#include <set>
#include <thread>

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace test;

namespace {

bool is_forked = false;

/// Runs `work` in a child, and gives its wait status. Check with must() there.
int status_of_fork(const std::function<void()>& work) {
    std::fflush(nullptr);
    const pid_t child = fork();
    if (child == 0) {
        is_forked = true;
        alarm(100);
        try {
            work();
        } catch (const std::exception& failure) {
            std::fprintf(stderr, "%s\n", failure.what());
            _exit(1);
        }
        _exit(0);
    }
    int status = -1;
    waitpid(child, &status, 0);
    return status;
}

Finding in_fork(const std::function<void()>& work) {
    const int status = status_of_fork(work);
    return {status == 0, "the forked child's wait status is " + std::to_string(status)};
}

template <class... Results>
void must_be_lost(const Results&... results) {
    for (const Finding& finding : {fails(results, Errc::device_lost, "fork")...})
        must(finding);
}

void use_and_drop_inherited(const Stage& stage, Surface& surface, Context& context) {
    must(Finding{!glport::current_context(), "the child has a current context"});
    must_be_lost(context.make_current(surface), context.make_current_surfaceless(), context.info(),
                 surface.swap(), surface.flush(), surface.size(), surface.resize({3, 3}),
                 surface.set_swap_interval(0), stage.device.formats(),
                 stage.device.create_context(stage.format),
                 stage.device.create_offscreen(stage.format, {3, 3}), glport::sync_current(),
                 glport::adopt_current(), context.destroy(), surface.destroy());
    must(Finding{!glport::ScopedCurrent(context, surface), "a guard bound in the child"});
    must(fails(glport::Device::open(device_options()), Errc::device_lost, "spawn"));
    release();
    surface.window_link().set_visible(false);
    surface.window_link().destroyed();
    drop(context);
    drop(surface);
}

void open_and_draw() {
    // Not the test's own connection, which a parent may have made.
    const glport::Device device = must(glport::Device::open({target().backend, target().platform}));
    const Canvas canvas(device, must(device.choose_format()), Kind::offscreen);
    const Context context = must(create_context(device, canvas.surface));
    bind(context, canvas.surface);
    must(canvas.presents(green));
}

std::set<int> descriptors_that_exec_keeps() {
    std::set<int> kept;
    for (int descriptor = 0; descriptor < 256; ++descriptor)
        if (fcntl(descriptor, F_GETFD) == 0)
            kept.insert(descriptor);
    return kept;
}

} // namespace

// What only the parent's other threads held looks like a leak in a child.
extern "C" int __lsan_is_turned_off() {
    return is_forked;
}

SCENARIO_ON(on_each_kind, "G15: inherited objects give device_lost and the parent's are unharmed") {
    Canvas& canvas = stage.canvas();
    Context context = stage.context();
    for (const bool bound : {true, false}) {
        bind(context, canvas.surface);
        CHECK(canvas.presents(red));
        if (!bound)
            release();
        CHECK(in_fork([&] { use_and_drop_inherited(stage, canvas.surface, context); }));
        bind(context, canvas.surface);
        CHECK(canvas.presents(green));
    }
}

CHILD_PROGRAM("a fork runs the static destructors") {
    Stage stage(Kind::offscreen, {});
    const Context context = stage.context();
    Canvas& canvas = stage.canvas(stage.kinds().front());
    bind(context, canvas.surface);
    CHECK(canvas.presents(red));
    glport::Device other = open_device();
    Surface alone = must(other.create_offscreen(must(other.choose_format()), {4, 4}));
    Context spare = stage.context();
    CHECK(in_fork([&] {
        // Mesa's own handler comes later. It joins threads that a child lacks, and can crash.
        std::atexit([] { _exit(0); });
        static const auto statics = std::tuple(std::move(other), std::move(alone), std::move(spare),
                                               std::move(canvas.surface));
        std::exit(1);
    }));
    CHECK(canvas.presents(green));
    CHECK(must(alone.size()) == glport::Size{4, 4});
    // This child goes all the way. ThreadSanitizer would wait for ever in Mesa's join.
#ifndef __SANITIZE_THREAD__
    const int status = status_of_fork([] {
        std::signal(SIGSEGV, SIG_DFL);
        std::exit(0);
    });
    CHECK((status == 0 || (WIFSIGNALED(status) && WTERMSIG(status) == SIGSEGV)));
#endif
    bind(spare, canvas.surface);
    CHECK(canvas.presents(blue));
}

SCENARIO_ON(on_offscreen, "G15: a child's exit leaves the parent's static objects alone") {
    CHECK(run_child("a fork runs the static destructors"));
}

CHILD_PROGRAM("a fork while the log is locked") {
    set_variable("GLPORT_DEBUG", "1");
    Stage stage(Kind::offscreen, {});
    Surface& surface = stage.canvas().surface;
    Context context = stage.context();
    static std::promise<void> entered, forked;
    glport::set_log_callback([](const char*, void*) {
        if (is_forked)
            return;
        entered.set_value();
        forked.get_future().wait();
    });
    auto failing = std::async(std::launch::async, [] { return Surface().swap(); });
    entered.get_future().wait();
    CHECK(in_fork([&] { use_and_drop_inherited(stage, surface, context); }));
    forked.set_value();
    CHECK(fails(failing.get(), Errc::invalid_handle));
    glport::set_log_callback(nullptr);
}

SCENARIO_ON(on_offscreen, "G15: a child does not wait for a thread that was in the log callback") {
    CHECK(run_child("a fork while the log is locked"));
}

// A sanitizer's own allocator may be locked at such a fork.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

SCENARIO_ON(on_each_kind, "G15: a child does not wait for threads that were in the driver") {
    Canvas& canvas = stage.canvas();
    Context context = stage.context();
    std::atomic<bool> done{false};
    together(3, [&](int index, const Rendezvous&) {
        if (index == 0) {
            Finding children;
            for (int round = 0; round < 8 && children; ++round)
                children = in_fork([&] { use_and_drop_inherited(stage, canvas.surface, context); });
            done = true;
            return must(children);
        }
        while (!done && index == 1) {
            bind(context, canvas.surface);
            paint(red);
            must(canvas.surface.size());
            must(canvas.surface.swap());
            release();
        }
        while (!done && index == 2)
            must(stage.context().info());
    });
    bind(context, canvas.surface);
    CHECK(canvas.presents(green));
}

#endif

CHILD_PROGRAM("a fork with no device open") {
    static_cast<void>(glport::list_gpus());
    CHECK(in_fork(open_and_draw));
    open_and_draw();
    if (target().platform == glport::Platform::headless)
        CHECK(in_fork([] { must_be_lost(glport::Device::open()); }));
    else
        CHECK(in_fork(open_and_draw));
}

SCENARIO_ON(on_offscreen, "G15: a child opens a device if no driver was running at the fork") {
    CHECK(run_child("a fork with no device open"));
}

CHILD_PROGRAM("a fork beside another copy") {
    const Plugin plugin;
    plugin.open();
    CHECK(plugin->bind());
    CHECK(in_fork([] {
        must_be_lost(glport::Device::open());
        must(Finding{!Plugin()->open({}, {}, nullptr), "a copy that came later opened a device"});
    }));
    paint(green);
    CHECK(reads({4, 4}, green));
}

SCENARIO_ON(on_offscreen, "G15: a child is refused a driver that another copy was running") {
    CHECK(run_child("a fork beside another copy"));
}

SCENARIO_ON(on_offscreen, "G15: exec keeps none of a device's descriptors") {
    const std::set<int> before = descriptors_that_exec_keeps();
    const glport::Device device = must(glport::Device::open({target().backend, target().platform}));
    const Canvas canvas(device, must(device.choose_format()), Kind::offscreen);
    CHECK((descriptors_that_exec_keeps() == before));
}
