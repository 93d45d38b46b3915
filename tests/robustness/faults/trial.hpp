#pragma once

#include "../common.hpp"
#include "injector.hpp"

namespace test::faults {

/// One run of a scenario, in which at most one call fails.
class Trial {
public:
    explicit Trial(const Fault& fault) : fault_(fault) {}

    /// Makes the call with the fault armed. If that fails, checks the error, runs `after_failure`,
    /// and makes the call again, which must work.
    template <class Call>
    auto attempt(Call call, const std::function<void()>& after_failure = {}) {
        begin();
        auto result = call();
        end();
        if (result)
            return accept_success(), must(std::move(result));
        accept_failure(result.error(), after_failure);
        return must(call());
    }

    /// For a bind, with W11.
    template <class Call>
    void attempt_bind(Call call, const std::function<void()>& after_failure = {}) {
        attempt(call, [&] {
            must(is_unbound());
            if (after_failure)
                after_failure();
        });
    }

    /// Errors that the call may give whatever the cause.
    std::vector<Errc> also_right;
    /// What the call does to each function.
    std::map<Function*, long> calls;
    bool struck = false;

private:
    void begin();
    void end();
    void accept_success() const;
    void accept_failure(const glport::Error& error, const std::function<void()>& after) const;

    Fault fault_;
};

/// Runs the scenario with no fault, and then once for each native call and each allocation that its
/// attempt makes, and each cause. No run may leave a native object behind. Of a loop's thousands of
/// like calls, only the first `most_calls` fail.
void sweep(const std::function<void(Trial&)>& scenario, long most_calls = 20);

/// Fails the next call of one function, whether or not the caller then survives it.
template <class Call>
auto with_fault(std::string_view function, Cause cause, Call call) {
    arm({&function_named(function), 0, cause});
    auto result = call();
    must(Finding{disarm(), std::string(function) + " was not called"});
    return result;
}

} // namespace test::faults
