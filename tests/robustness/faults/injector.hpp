#pragma once

// Stands between glport and each native function in its tables, to count the calls and fail one.

#include <glport/error.hpp>

#include <atomic>
#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <type_traits>
#include <vector>

namespace test::faults {

/// What a failed call gives as its reason.
enum class Cause { memory, other, gpu_reset };

enum class Manner {
    refuses, ///< It does nothing, and returns its failure value.
    reports, ///< It does its work, and reports a failure all the same.
    answers, ///< Its failure is a lasting answer, such as "no such window" or "no such feature".
    never,   ///< It has no way to fail.
};

/// How a function differs from the usual, which is to refuse by returning 0.
struct Rule {
    std::vector<std::string_view> names;
    Manner manner = Manner::refuses;
    std::intptr_t failure_value = 0;
    /// What its failure means whatever the cause.
    std::optional<glport::Errc> means = {};
};

/// Each object that one of `makers` returns must go to one of `destroyers`.
struct Resource {
    std::vector<std::string_view> makers;
    std::vector<std::string_view> destroyers;
};

struct Library {
    std::vector<Rule> rules;
    std::vector<Resource> resources;
    /// Gives the reason in the library's own way. `first` is the call's first argument.
    void (*report)(Cause cause, const void* first);
};

struct Function {
    std::string_view name;
    Rule rule;
    const Library* library = nullptr;
    std::atomic<long> calls = 0;
    std::atomic<long> objects_returned = 0;
    /// Called in a run with no fault, and so not only as a way round one.
    std::atomic<bool> in_use = false;
    bool has_failed = false;
};

/// The call to fail, counted from 0.
struct Fault {
    Function* function = nullptr;
    int call = 0;
    Cause cause = Cause::memory;
};

Function& function_named(std::string_view name);
Function& register_function(std::string_view name, const Library& library);
std::map<std::string_view, Function>& all_functions();
/// Of each kind of native object, named after its first maker.
std::map<std::string_view, long> live_objects();

void arm(const Fault& fault);
/// Whether the fault has struck.
bool disarm();
/// Counts a call, and gives a cause if it is the one to fail.
std::optional<Cause> strikes(Function& function) noexcept;

template <class Return, class... Arguments>
Return call_or_fail(Function& function, Return (*real)(Arguments...), Arguments... arguments) {
    if (const auto cause = strikes(function)) {
        if (function.rule.manner == Manner::reports)
            real(arguments...);
        const void* first = nullptr;
        const auto note = [&](auto argument) {
            if constexpr (std::is_convertible_v<decltype(argument), const void*>)
                first = first ? first : argument;
        };
        (note(arguments), ..., static_cast<void>(note));
        function.library->report(*cause, first);
        if constexpr (std::is_pointer_v<Return>)
            return reinterpret_cast<Return>(function.rule.failure_value);
        else
            return static_cast<Return>(function.rule.failure_value);
    }
    if constexpr (std::is_void_v<Return>) {
        real(arguments...);
    } else {
        Return result = real(arguments...);
        function.objects_returned += result != Return();
        return result;
    }
}

/// `Key` tells apart functions that have one type.
template <auto Key, class Return, class... Arguments>
void intercept(Return (*&slot)(Arguments...), std::string_view name, const Library& library) {
    static Function& function = register_function(name, library);
    static std::atomic<Return (*)(Arguments...)> real;
    if (!slot)
        return;
    real = slot;
    slot = [](Arguments... arguments) { return call_or_fail(function, real.load(), arguments...); };
}

// Each puts the injector into one backend's tables.
void intercept_allocations();
void intercept_x11();
void intercept_glx();
void intercept_egl();
void intercept_wayland();
void intercept_wgl();

/// What glport gets when it looks up a GL function. Only these two can report a failure.
void intercept_gl(std::string_view name, void (*&address)());
inline constexpr std::string_view gl_error = "glGetError", gl_reset = "glGetGraphicsResetStatus";

} // namespace test::faults

#define INTERCEPT(name) intercept<&Api::name>(api().name, #name, library);
#define INTERCEPT_TYPED(type, name) INTERCEPT(name)
