#include "tally.hpp"

#include <support/listener.hpp>
#include <support/target.hpp>
#include <support/window.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <map>

namespace test::tally {
namespace {

struct Runs {
    int passed = 0;
    int failed = 0;
    int not_applicable = 0;

    [[nodiscard]] std::string text() const {
        return std::to_string(passed) + " passed " + std::to_string(failed) + " failed " +
               std::to_string(not_applicable) + " not applicable";
    }
};

std::map<std::string, Runs> rows;
Runs scenario;
std::string row_name;
bool failed = false;
const char* lacking = nullptr;

/// By scripts/conformance, which follows each scenario and starts a new process after a failure.
bool supervised() {
    return std::getenv("GLPORT_TEST_SUPERVISED") != nullptr && row_name != "child";
}

/// A line of its own, whatever a driver has left unfinished on stderr.
void report(const char* kind, const std::string& text) {
    std::printf("\n%s: %s\n", kind, text.c_str());
    // A driver may end the process without flushing.
    std::fflush(stdout);
}

void report_system() try {
    const glport::Device& device = shared_device();
    const glport::PixelFormat format = must(device.choose_format());
    auto context = device.create_context(format, {.api = glport::Api::opengl});
    if (!context)
        context = device.create_context(format, {.api = glport::Api::gles});
    const glport::ContextInfo info = must(must(std::move(context)).info());
    report("renderer", info.renderer + " " + info.version_string);
    if (!window_system().can_capture())
        report("note", "this desktop allows no screenshots, so no window was checked on screen");
} catch (const std::exception& failure) {
    report("note", std::string("the renderer is unknown: ") + failure.what());
}

struct Tally : Listener {
    explicit Tally(const doctest::ContextOptions&) {}

    void test_case_start(const doctest::TestCaseData& test) override {
        const std::string name = test.m_name;
        row_name = name.substr(0, name.find(':'));
        scenario = {};
        if (supervised())
            report("scenario", name);
        std::fflush(stdout);
    }
    void log_assert(const doctest::AssertData& assertion) override {
        failed = failed || assertion.m_failed;
    }
    void log_message(const doctest::MessageData& message) override {
        failed = failed || !(message.m_severity & doctest::assertType::is_warn);
    }
    void test_case_end(const doctest::CurrentTestCaseStats& stats) override {
        if (row_name == "child")
            return;
        // An exception or a signal may have cut a run short.
        if (!stats.testCaseSuccess)
            scenario.failed = std::max(scenario.failed, 1);
        Runs& row = rows[row_name];
        row.passed += scenario.passed;
        row.failed += scenario.failed;
        row.not_applicable += scenario.not_applicable;
        if (!supervised())
            return;
        report("runs", scenario.text());
        // A failure may have left the connection or the driver in any state.
        if (scenario.failed != 0)
            std::_Exit(1);
    }
    void test_run_end(const doctest::TestRunStats& stats) override {
        if (!supervised())
            for (const auto& [name, row] : rows)
                std::printf("tally: %-9s %s\n", name.c_str(), row.text().c_str());
        if ((supervised() || !rows.empty()) && stats.numTestCasesFailed == 0)
            report_system();
    }
};
REGISTER_LISTENER("tally", 1, Tally);

} // namespace

void begin_run() {
    failed = false;
    lacking = nullptr;
}

void lacks(const char* capability) {
    lacking = capability;
}

void end_run() {
    if (failed) {
        ++scenario.failed;
    } else if (lacking) {
        ++scenario.not_applicable;
        if (supervised())
            report("lacks", lacking);
    } else {
        ++scenario.passed;
    }
}

} // namespace test::tally
