#include "../foreign.hpp"

using namespace test;
using glport::ScopedCurrent;

SCENARIO_ON(on_each_kind, "scopes: guards nest and each restores what it found") {
    const Canvas& outer = stage.canvas();
    const Canvas& inner = stage.canvas();
    const Context first = stage.context();
    const Context second = stage.context();
    {
        const ScopedCurrent outer_scope(first, outer.surface);
        CHECK(outer_scope);
        CHECK(is_bound(first, outer.surface));
        paint(red);
        {
            const ScopedCurrent loading_scope(first);
            CHECK(is_bound(first, surfaceless));
            {
                const ScopedCurrent inner_scope(second, inner.surface);
                CHECK(is_bound(second, inner.surface));
                CHECK(inner.presents(green));
            }
            CHECK(is_bound(first, surfaceless));
        }
        CHECK(is_bound(first, outer.surface));
        CHECK(reads(outer.size, red));
        CHECK(is_free(second, inner.surface));
    }
    CHECK(is_unbound());
}

SCENARIO_ON(on_each_kind, "scopes: a guard restores a separate read surface") {
    stage.needs(Capability::separate_read);
    const Surface& one = stage.canvas().surface;
    const Surface& two = stage.canvas().surface;
    const Context context = stage.context();
    must(context.make_current(one, two));
    {
        const ScopedCurrent scope(context, two, one);
        CHECK(is_bound(context, two, one));
    }
    CHECK(is_bound(context, one, two));
}

SCENARIO_ON(on_each_kind, "scopes: a guard restores a context that glport did not make") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    const Foreign foreign;
    {
        const ScopedCurrent scope(context, canvas.surface);
        CHECK(is_bound(context, canvas.surface));
        CHECK(canvas.presents(red));
    }
    CHECK(foreign.is_current());
    CHECK(!glport::current_context());
    CHECK(is_free(context, canvas.surface));
    CHECK(canvas.shows(red));
}

SCENARIO_ON(on_each_kind, "scopes: a guard whose bind failed still restores") {
    const Surface& surface = stage.canvas().surface;
    const Context context = stage.context();
    bind(context, surface);
    {
        const ScopedCurrent scope(context, stage.canvas_with(stage.other_format()).surface);
        must(Finding{!scope, "the guard bound a surface of another format"});
        CHECK(scope.error().code == Errc::format_mismatch);
        CHECK(is_unbound());
    }
    CHECK(is_bound(context, surface));
}

SCENARIO_ON(on_each_kind, "scopes: restoring fails if the former context was taken or destroyed") {
    const Surface& surface = stage.canvas().surface;
    const Context context = stage.context();
    Context former = stage.context();
    Worker thief;
    for (const Errc error : {Errc::context_busy, Errc::invalid_handle}) {
        bind(former, surface);
        ScopedCurrent scope(context, surface);
        thief.run([&] {
            must(error == Errc::context_busy ? former.make_current_surfaceless()
                                             : former.destroy());
        });
        CHECK(fails(scope.restore(), error));
        CHECK(is_unbound());
        thief.run([] { release(); });
        CHECK(succeeds(scope.restore()));
        CHECK(is_unbound());
    }
}
