#include "world.hpp"

#include <support/listener.hpp>

#include <charconv>
#include <cstdio>

// usage: model_test [--steps=N] [--seed=N] [doctest options]
namespace {

using namespace model;

/// A long run is many short ones from a fresh start, each with the next seed, so that a failure
/// comes with few steps and is quick to repeat.
constexpr std::uint64_t episode_steps = 5000;
constexpr std::uint64_t default_steps = 2 * episode_steps;

std::uint64_t steps_wanted = default_steps;
std::uint64_t seed = 1;
std::uint64_t steps_agreed = 0;
std::vector<Step> history;
std::map<std::string, std::uint64_t> outcomes;

/// A listener, so that a crash prints the steps too.
struct PrintHistory : test::Listener {
    explicit PrintHistory(const doctest::ContextOptions&) {}

    void test_case_exception(const doctest::TestCaseException&) override {
        for (std::size_t index = 0; index < history.size(); ++index)
            std::printf("%5zu  %s\n", index + 1, describe(history[index]).c_str());
        std::printf("The last of these steps differs. Repeat it with --seed=%s --steps=%zu\n",
                    std::to_string(seed).c_str(), history.size());
        std::fflush(stdout);
    }
};
REGISTER_LISTENER("history", 1, PrintHistory);

void run_episode() {
    std::mt19937_64 random(seed);
    history.clear();
    World world;
    while (history.size() < episode_steps && steps_agreed < steps_wanted) {
        const Step step = random_step(random);
        if (!world.possible(step))
            continue;
        history.push_back(step);
        ++outcomes[std::string(name_of(step.action)) + ' ' + world.take(step)];
        ++steps_agreed;
    }
}

/// False if the argument is this option with a value that is not a number.
bool read_option(std::string_view argument, std::string_view option, std::uint64_t& value) {
    if (!argument.starts_with(option))
        return true;
    const char* end = argument.data() + argument.size();
    const auto [stop, error] = std::from_chars(argument.data() + option.size(), end, value);
    return error == std::errc() && stop == end;
}

} // namespace

TEST_CASE("glport and the driver follow the model") {
    const bool default_run = seed == 1 && steps_wanted >= default_steps;
    for (; steps_agreed < steps_wanted; ++seed)
        run_episode();
    if (!default_run)
        return;
    // A generator that stopped reaching the hard cases would otherwise pass unnoticed.
    for (const std::string outcome :
         {"bind ok", "bind context_busy", "bind format_mismatch", "bind device_mismatch",
          "bind invalid_handle", "swap ok", "swap surface_busy", "destroy_context ok",
          "destroy_context context_busy", "destroy_surface ok", "destroy_surface surface_busy",
          "drop_context ok", "drop_surface ok", "exit_thread ok", "foreign_bind ok", "guard ok",
          "guard context_busy"})
        CHECK_MESSAGE(outcomes.contains(outcome), "no step gave: ", outcome);
}

int main(int argc, char** argv) {
    for (int index = 1; index < argc; ++index)
        if (!read_option(argv[index], "--steps=", steps_wanted) ||
            !read_option(argv[index], "--seed=", seed)) {
            std::fprintf(stderr, "%s needs a whole number.\n", argv[index]);
            return 2;
        }
    const int status = doctest::Context(argc, argv).run();
    for (const auto& [outcome, count] : outcomes)
        std::printf("%10s  %s\n", std::to_string(count).c_str(), outcome.c_str());
    std::printf("%s steps agreed with the model\n", std::to_string(steps_agreed).c_str());
    return status;
}
