#include "injector.hpp"

#include <algorithm>
#include <new>
#include <utility>

namespace test::faults {
namespace {

Fault armed;
std::atomic<Function*> armed_function = nullptr;
std::atomic<int> calls_to_go = 0;
Function* allocation = nullptr;

void report_nothing(Cause, const void*) {}

} // namespace

std::map<std::string_view, Function>& all_functions() {
    static auto& functions = *new std::map<std::string_view, Function>;
    return functions;
}

Function& function_named(std::string_view name) {
    return all_functions().at(name);
}

Function& register_function(std::string_view name, const Library& library) {
    Function& function = all_functions()[name];
    function.name = name;
    function.library = &library;
    for (const Rule& rule : library.rules)
        if (std::count(rule.names.begin(), rule.names.end(), name) > 0)
            function.rule = rule;
    return function;
}

std::map<std::string_view, long> live_objects() {
    std::map<std::string_view, long> live;
    for (const auto& entry : all_functions()) {
        const Function& function = entry.second;
        const auto is_in = [&](const auto& names) {
            return std::count(names.begin(), names.end(), function.name);
        };
        for (const Resource& resource : function.library->resources)
            live[resource.makers[0]] += is_in(resource.makers) * function.objects_returned -
                                        is_in(resource.destroyers) * function.calls;
    }
    return live;
}

void arm(const Fault& fault) {
    armed = fault;
    calls_to_go = fault.call;
    armed_function = fault.function;
}

bool disarm() {
    armed_function = nullptr;
    return calls_to_go < 0;
}

std::optional<Cause> strikes(Function& function) noexcept {
    ++function.calls;
    if (!armed_function)
        function.in_use = true;
    if (armed_function != &function || calls_to_go-- != 0)
        return {};
    function.has_failed = true;
    return armed.cause;
}

void intercept_allocations() {
    static const Library library{
        {{{"operator new"}, Manner::refuses, 0, glport::Errc::out_of_memory}}, {}, report_nothing};
    allocation = &register_function("operator new", library);
}

void intercept_gl(std::string_view name, void (*&address)()) {
    constexpr int out_of_memory = 0x0505, guilty_context_reset = 0x8253;
    static const Library library{
        {{{gl_error}, Manner::refuses, out_of_memory, glport::Errc::out_of_memory},
         {{gl_reset}, Manner::answers, guilty_context_reset, glport::Errc::context_lost}},
        {},
        report_nothing};
    auto query = reinterpret_cast<unsigned (*)()>(address);
    if (name == gl_error)
        intercept<&gl_error>(query, gl_error, library);
    else if (name.starts_with(gl_reset))
        intercept<&gl_reset>(query, gl_reset, library);
    address = reinterpret_cast<void (*)()>(query);
}

} // namespace test::faults

// The linker sends this program's own calls of operator new here, and leaves the driver's alone.
extern "C" void* real_new(std::size_t size) __asm__("__real_" GLPORT_OPERATOR_NEW);
extern "C" void* failing_new(std::size_t size) __asm__("__wrap_" GLPORT_OPERATOR_NEW);

void* failing_new(std::size_t size) {
    using namespace test::faults;
    if (allocation && strikes(*allocation))
        throw std::bad_alloc();
    return real_new(size);
}
