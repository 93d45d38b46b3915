#include "../stage.hpp"

#include <pthread.h>

using namespace test;

namespace {

/// Binds when it is destroyed, as a thread's cache of GL objects does to free them.
struct LateBinder {
    ~LateBinder() { *bound = context->make_current(*surface).has_value(); }

    const Context* context;
    const Surface* surface;
    bool* bound;
};

} // namespace

SCENARIO_ON(on_each_kind, "G1: a thread that ends in pthread_exit releases its context") {
    struct Work {
        const Canvas& canvas;
        Context context;
        bool bound = false;
    } work{stage.canvas(), stage.context()};
    pthread_t thread{};
    const auto body = [](void* data) -> void* {
        auto& [canvas, context, bound] = *static_cast<Work*>(data);
        bound = context.make_current(canvas.surface).has_value();
        pthread_exit(nullptr);
    };
    must(Finding{pthread_create(&thread, nullptr, body, &work) == 0, "pthread_create failed"});
    pthread_join(thread, nullptr);
    CHECK(work.bound);
    CHECK(is_free(work.context, work.canvas.surface));
}

SCENARIO_ON(on_each_kind, "G1: a context that a thread_local's destructor binds is released too") {
    Surface& surface = stage.canvas().surface;
    const Context context = stage.context();
    bool bound = false;
    Worker().run([&] {
        // Made before the thread's first bind, so destroyed after whatever that registers.
        thread_local const LateBinder binder{&context, &surface, &bound};
        bind(context, surface);
    });
    CHECK(bound);
    CHECK(is_free(context, surface));
    CHECK(succeeds(surface.destroy()));
}
