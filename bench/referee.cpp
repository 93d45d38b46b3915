// Runs each work as a Google Benchmark heat, in which every contestant takes one short sample, in
// random order. A noisy machine's speed changes slowly, so the samples of one heat can be compared.
//
//   referee [--benchmark_...] BACKEND/NAME:WORK,...:COMMAND...
//
// A WORK of the form HEAT=REQUEST runs in the heat of another name. Contestants with the same
// command share a process. Each times itself (see contestants/serve.hpp), so it may run under Wine.

#include <benchmark/benchmark.h>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <functional>
#include <map>
#include <memory>
#include <random>
#include <sstream>
#include <stdexcept>

namespace {

constexpr double sample_nanoseconds = 1e6;
constexpr long least_steps = 2;

class Process {
public:
    explicit Process(const std::string& command) : command_(command) {
        int input[2];
        int output[2];
        if (pipe2(input, O_CLOEXEC) != 0 || pipe2(output, O_CLOEXEC) != 0)
            throw std::runtime_error("cannot make a pipe");
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_adddup2(&actions, input[0], STDIN_FILENO);
        posix_spawn_file_actions_adddup2(&actions, output[1], STDOUT_FILENO);
        const std::string line = "exec env " + command;
        const char* arguments[] = {"sh", "-c", line.c_str(), nullptr};
        const int error =
            posix_spawnp(&id_, "sh", &actions, nullptr, const_cast<char**>(arguments), environ);
        posix_spawn_file_actions_destroy(&actions);
        if (error != 0)
            throw std::runtime_error("cannot run " + command);
        close(input[0]);
        close(output[1]);
        requests_ = input[1];
        answers_ = fdopen(output[0], "r");
    }
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process() {
        close(requests_);
        std::fclose(answers_);
        waitpid(id_, nullptr, 0);
    }

    double answer() {
        double value = 0;
        if (std::fscanf(answers_, "%lf", &value) != 1 || value < 0)
            throw std::runtime_error("this contestant did not do its work: " + command_);
        return value;
    }

    double nanoseconds_a_step(const std::string& work, long count) {
        dprintf(requests_, "%s %ld\n", work.c_str(), count);
        return answer();
    }

private:
    std::string command_;
    pid_t id_ = 0;
    int requests_ = -1;
    std::FILE* answers_ = nullptr;
};

/// Takes one sample, in nanoseconds, and may add figures to the state.
using Sampler = std::function<double(benchmark::State&)>;

struct Entry {
    std::string name;
    Sampler sample;
};

/// By work, then by backend.
std::map<std::string, std::map<std::string, std::vector<Entry>>> heats;

Sampler first_frame_sampler(const std::string& name, const std::string& command) {
    return [=](benchmark::State& state) {
        const auto start = std::chrono::steady_clock::now();
        Process process(command);
        state.counters[name + "/peak_kib"] = process.answer();
        return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start)
            .count();
    };
}

Sampler work_sampler(const std::shared_ptr<Process>& process, const std::string& work) {
    const auto fitting = [&](long count) {
        const double step = std::max(1.0, process->nanoseconds_a_step(work, count));
        return std::max(static_cast<long>(sample_nanoseconds / step), least_steps);
    };
    long count = fitting(least_steps);
    if (count > least_steps)
        count = fitting(count);
    return [=](benchmark::State&) { return process->nanoseconds_a_step(work, count); };
}

void add_contestant(const std::string& description) {
    std::istringstream fields(description);
    std::string name;
    std::string works;
    std::string command;
    std::getline(std::getline(std::getline(fields, name, ':'), works, ':'), command);
    const std::string backend = name.substr(0, name.find('/'));
    if (works == "first_frame")
        return heats[works][backend].push_back({name, first_frame_sampler(name, command)});
    static std::map<std::string, std::weak_ptr<Process>> running;
    auto process = running[command].lock();
    if (!process)
        running[command] = process = std::make_shared<Process>(command);
    std::istringstream list(works);
    for (std::string work; std::getline(list, work, ',');) {
        const std::size_t equals = work.find('=');
        const std::string request = equals == std::string::npos ? work : work.substr(equals + 1);
        heats[work.substr(0, equals)][backend].push_back({name, work_sampler(process, request)});
    }
}

void run_heat(benchmark::State& state, const std::string& work) {
    static std::mt19937 random(std::random_device{}());
    for ([[maybe_unused]] auto iteration : state)
        for (auto& [backend, entries] : heats[work]) {
            std::shuffle(entries.begin(), entries.end(), random);
            for (const Entry& entry : entries)
                state.counters[entry.name + '/' + work] = entry.sample(state);
        }
}

} // namespace

int main(int argc, char** argv) {
    std::signal(SIGPIPE, SIG_IGN);
    benchmark::Initialize(&argc, argv);
    try {
        for (int n = 1; n < argc; ++n)
            add_contestant(argv[n]);
        for (const auto& heat : heats)
            benchmark::RegisterBenchmark(heat.first.c_str(), run_heat, heat.first)->Iterations(1);
        benchmark::RunSpecifiedBenchmarks();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "referee: %s\n", error.what());
        return 1;
    }
    heats.clear();
}
