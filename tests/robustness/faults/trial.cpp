#include "trial.hpp"

namespace test::faults {
namespace {

/// The failure was a lasting answer, so the next attempt needs new objects.
struct StartAgain {};

std::vector<Cause> causes_for(const Function& function) {
    const Rule& rule = function.rule;
    if (rule.manner == Manner::never)
        return {};
    if (rule.manner != Manner::refuses || rule.means)
        return {Cause::memory};
    return {Cause::memory, Cause::other};
}

Trial run(const std::function<void(Trial&)>& scenario, const Fault& fault) {
    Trial trial(fault);
    try {
        try {
            scenario(trial);
        } catch (const StartAgain&) {
            Trial next({});
            scenario(next);
        }
        must(glport::release_current());
    } catch (const std::exception& failure) {
        FAIL_CHECK(std::string(failure.what()));
    }
    return trial;
}

} // namespace

void Trial::begin() {
    for (auto& entry : all_functions())
        calls[&entry.second] = 0;
    for (auto& [function, count] : calls)
        count = -function->calls;
    arm(fault_);
}

void Trial::end() {
    struck = disarm();
    for (auto& [function, count] : calls)
        count += function->calls;
}

void Trial::accept_success() const {
    if (struck && fault_.function->rule.manner == Manner::answers)
        throw StartAgain();
}

void Trial::accept_failure(const glport::Error& error, const std::function<void()>& after) const {
    must(Finding{struck, "with no fault: " + describe(error)});
    const Rule& rule = fault_.function->rule;
    const Errc expected = rule.means.value_or(fault_.cause == Cause::memory ? Errc::out_of_memory
                                                                            : Errc::driver_error);
    // The error for a binding that could not be put back has no cause in it.
    const bool not_restored = error.code == Errc::driver_error && mentions(error.message, "former");
    const bool right = error.code == expected || not_restored ||
                       std::count(also_right.begin(), also_right.end(), error.code) > 0;
    must(Finding{right, describe(error) + ", and not " + to_string(expected)});
    must(Finding{!error.message.empty(), "the error has no message"});
    if (after)
        after();
    if (rule.manner == Manner::answers)
        throw StartAgain();
}

void sweep(const std::function<void(Trial&)>& scenario, long most_calls) {
    // The first run makes what a device keeps.
    run(scenario, {});
    auto live = live_objects();
    for (const auto& entry : run(scenario, {}).calls) {
        Function& function = *entry.first;
        const long most = function.name == "operator new" ? 3 * most_calls : most_calls;
        const std::vector<Cause> causes = causes_for(function);
        for (int call = 0; call < std::min(entry.second, most); ++call)
            for (std::size_t index = 0; index < causes.size(); ++index) {
                // Past its first calls, a function gets each cause in turn.
                if (call >= 2 && index != call % causes.size())
                    continue;
                INFO("call ", call, " of ", std::string(function.name), " fails, cause ", index);
                run(scenario, {&function, call, causes[index]});
                const auto now = live_objects();
                for (const auto& kind : now)
                    CHECK_MESSAGE(kind.second <= live[kind.first], std::string(kind.first));
                live = now;
            }
    }
}

} // namespace test::faults
