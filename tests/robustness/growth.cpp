#include "common.hpp"
#include "process.hpp"

#include <cstdio>
#include <cstdlib>

using namespace test;

namespace {

using Amounts = std::map<std::string, long long>;

constexpr int warm_up_cycles = 15;

int cycle_count() {
    const char* variable = std::getenv("GLPORT_TEST_CYCLES");
    const int count = variable ? std::atoi(variable) : 120;
    must(Finding{count > 0, "GLPORT_TEST_CYCLES is not a positive number"});
    return count;
}

Amounts growth_over(int cycles, const std::function<void(int)>& cycle) {
    for (int index = 0; index < warm_up_cycles; ++index)
        cycle(index);
    resources_in_use();
    Amounts before = resources_in_use();
    for (int index = 0; index < cycles; ++index)
        cycle(index);
    Amounts growth = resources_in_use();
    for (auto& [name, amount] : growth)
        amount -= before[name];
    return growth;
}

void bare_cycle(int /*index*/) {
    const auto foreign = native_api().create_foreign();
    Worker().run([&] {
        native_api().bind(foreign->binding);
        paint(red);
        native_api().release();
    });
}

/// The thread ends with its context current.
void glport_cycle(int index) {
    static const std::vector<Kind> kinds = kinds_of(shared_device());
    const Canvas canvas = new_canvas(kinds[index % kinds.size()]);
    const Context context = new_context();
    Worker().run([&] {
        must(context.make_current(canvas.surface));
        paint(red);
        must(canvas.surface.swap());
    });
}

} // namespace

TEST_CASE("growth: contexts, surfaces and threads leave no more behind than on the bare driver") {
    const int cycles = cycle_count();
    const Amounts ours = growth_over(cycles, glport_cycle);
    Amounts bare = growth_over(cycles, bare_cycle);
    for (const auto& entry : ours) {
        const std::string& name = entry.first;
        std::printf("%s, %d cycles, %s: glport %+lld, bare driver %+lld\n", target().name.c_str(),
                    cycles, name.c_str(), entry.second, bare[name]);
        // Allocators keep some blocks at hand. Over a long run this is less than a byte a cycle.
        // A descriptor or handle may be in flight, while a leak shows in every third cycle.
        const long long slack = name == heap_bytes ? 8192 : 2;
        INFO(name);
        CHECK(entry.second <= std::max(bare[name], 0LL) + slack);
    }
}
