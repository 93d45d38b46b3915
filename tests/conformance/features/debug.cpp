#include "../stage.hpp"

#include <glport/interop.hpp>
#include <glport/log.hpp>

using namespace test;

namespace {

const std::string failure_text = "invalid_handle";

/// GLPORT_DEBUG is read when a device opens, and holds for the process, so each use is a child.
class Logged {
public:
    Logged(const char* variable, bool with_callback) {
        set_variable("GLPORT_DEBUG", variable);
        if (with_callback)
            glport::set_log_callback(
                [](const char* message, void* log) { *static_cast<std::string*>(log) += message; },
                &log_);
        stage_ = std::make_unique<Stage>(Kind::offscreen, BitmapShape{});
        surface_ = &stage_->canvas().surface;
        context_ = stage_->context();
    }
    ~Logged() { glport::set_log_callback(nullptr); }

    // Each returns what the callback got meanwhile.
    std::string behave() {
        bind(context_, *surface_);
        must(surface_->swap());
        must(stage_->context().info());
        bind(context_, surfaceless);
        release();
        return std::exchange(log_, {});
    }
    std::string fail_a_call() {
        CHECK(fails(Surface().swap(), Errc::invalid_handle));
        return std::exchange(log_, {});
    }
    std::string drift() {
        bind(context_, *surface_);
        native_api().release();
        static_cast<void>(context_.make_current(*surface_));
        must(glport::sync_current());
        return std::exchange(log_, {});
    }

private:
    std::string log_;
    std::unique_ptr<Stage> stage_;
    const Surface* surface_ = nullptr;
    Context context_;
};

Finding never_mentions(const Finding& child, const std::string& part) {
    return {child && !mentions(child.seen, part), child.seen};
}

} // namespace

CHILD_PROGRAM("debug to callback") {
    Logged logged("1", true);
    CHECK(logged.behave() == std::string());
    CHECK(mentions(logged.fail_a_call(), failure_text));
    CHECK(!logged.drift().empty());
    CHECK(logged.behave() == std::string());
}

CHILD_PROGRAM("debug to stderr") {
    Logged("1", false).fail_a_call();
}

CHILD_PROGRAM("debug off") {
    for (const char* variable : {static_cast<const char*>(nullptr), "0"})
        for (const bool with_callback : {true, false}) {
            Logged logged(variable, with_callback);
            CHECK(logged.fail_a_call() + logged.drift() == std::string());
        }
}

SCENARIO_ON(on_offscreen, "debug: GLPORT_DEBUG reports drift and failed calls to the callback") {
    CHECK(never_mentions(run_child("debug to callback"), failure_text));
}

SCENARIO_ON(on_offscreen, "debug: with no callback the reports go to stderr") {
    const Finding child = run_child("debug to stderr");
    CHECK(child);
    CHECK(mentions(child.seen, failure_text));
}

SCENARIO_ON(on_offscreen, "debug: without the variable nothing is reported") {
    CHECK(never_mentions(run_child("debug off"), failure_text));
}
