#include "tally.hpp"

#include <support/listener.hpp>
#include <support/target.hpp>
#include <support/window.hpp>

#include <cstdio>
#include <map>

namespace test::tally {
namespace {

struct Row {
    int passed = 0;
    int failed = 0;
    int not_applicable = 0;
};

std::map<std::string, Row> rows;
std::map<std::string, int> runs_lacking;
std::string row_name;
bool failed = false;
const char* lacking = nullptr;

void print_notes() {
    for (const auto& [capability, runs] : runs_lacking)
        std::printf("note: %s lacks %s (runs not applicable: %d)\n", target().name.c_str(),
                    capability.c_str(), runs);
    if (!window_system().can_capture())
        std::puts("note: this desktop allows no screenshots, so no window was checked on screen");
}

struct Tally : Listener {
    explicit Tally(const doctest::ContextOptions&) {}

    void test_case_start(const doctest::TestCaseData& test) override {
        // A driver may end the process without flushing what has been reported so far.
        std::fflush(stdout);
        const std::string name = test.m_name;
        row_name = name.substr(0, name.find(':'));
    }
    void log_assert(const doctest::AssertData& assertion) override {
        failed = failed || assertion.m_failed;
    }
    void log_message(const doctest::MessageData& message) override {
        failed = failed || !(message.m_severity & doctest::assertType::is_warn);
    }
    void test_case_exception(const doctest::TestCaseException&) override {
        ++rows[row_name].failed;
    }
    void test_run_end(const doctest::TestRunStats&) override {
        bool started = false;
        for (const auto& [name, row] : rows) {
            std::printf("tally: %-9s %3d passed %3d failed %3d not applicable\n", name.c_str(),
                        row.passed, row.failed, row.not_applicable);
            started = started || row.passed || row.not_applicable;
        }
        if (started)
            print_notes();
        std::fflush(stdout);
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
    Row& row = rows[row_name];
    if (failed) {
        ++row.failed;
    } else if (lacking) {
        ++row.not_applicable;
        ++runs_lacking[lacking];
    } else {
        ++row.passed;
    }
}

} // namespace test::tally
