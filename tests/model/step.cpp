#include "step.hpp"

#include <string_view>

namespace model {
namespace {

struct Recipe {
    const char* name;
    int weight;
    std::string_view operands; ///< device, context, surface, format, sHare, colouR
};

// In the order of Action. Slow steps are rare, and creation outweighs destruction so that most
// handles are live.
constexpr Recipe recipes[] = {
    {"open_device", 300, "d"},
    {"drop_device", 1, "d"},
    {"create_window", 200, "sdf"},
    {"create_offscreen", 200, "sdf"},
    {"create_bitmap", 100, "sdf"},
    {"create_context", 500, "cdfh"},
    {"bind", 2800, "cs"},
    {"bind_surfaceless", 200, "c"},
    {"release", 500, ""},
    {"foreign_bind", 300, ""},
    {"guard", 400, "cs"},
    {"sync", 50, ""},
    {"draw", 900, "r"},
    {"swap", 500, "s"},
    {"lose_window", 6, "s"},
    {"destroy_context", 28, "c"},
    {"destroy_surface", 30, "s"},
    {"drop_context", 10, "c"},
    {"drop_surface", 10, "s"},
    {"start_thread", 400, ""},
    {"exit_thread", 80, ""},
};

} // namespace

const char* name_of(Action action) {
    return recipes[static_cast<int>(action)].name;
}

Step random_step(std::mt19937_64& random) {
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    int total = 0;
    for (const Recipe& recipe : recipes)
        total += recipe.weight;
    int action = 0;
    for (int ticket = below(total); ticket >= recipes[action].weight; ++action)
        ticket -= recipes[action].weight;
    // Mostly the first device and format, so that most pairs match.
    return {static_cast<Action>(action),
            below(thread_slots),
            below(6) == 0,
            below(context_slots),
            below(surface_slots),
            below(6) == 0,
            below(3) == 0 ? below(context_slots) : none,
            below(7)};
}

std::string describe(const Step& step) {
    std::string text = std::string("thread ") + std::to_string(step.thread) + ": ";
    text += name_of(step.action);
    const auto add = [&](char letter, const char* label, int value) {
        if (recipes[static_cast<int>(step.action)].operands.find(letter) != std::string::npos &&
            value != none)
            text += label + std::to_string(value);
    };
    add('c', " context ", step.context);
    add('s', " surface ", step.surface);
    add('d', " device ", step.device);
    add('f', " format ", step.format);
    add('h', " sharing with context ", step.share);
    add('r', " colour ", step.color);
    return text;
}

} // namespace model
