// Has Google Benchmark time the contestants in turn, in short samples and in random order.
//
//   referee [--benchmark_...] NAME:WORK,...:COMMAND...
//
// Each contestant times itself (see contestants/serve.hpp), so it may run under Wine.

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
#include <memory>
#include <sstream>
#include <stdexcept>

namespace {

constexpr double sample_nanoseconds = 2e6;

class Process {
public:
    explicit Process(const std::string& command) {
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
            throw std::runtime_error("the contestant did not do the work");
        return value;
    }

    double nanoseconds_a_step(const std::string& work, long count) {
        dprintf(requests_, "%s %ld\n", work.c_str(), count);
        return answer() / static_cast<double>(count);
    }

private:
    pid_t id_ = 0;
    int requests_ = -1;
    std::FILE* answers_ = nullptr;
};

void add(const std::string& name, const std::function<double(benchmark::State&)>& sample) {
    benchmark::RegisterBenchmark(name.c_str(),
                                 [sample](benchmark::State& state) {
                                     for ([[maybe_unused]] auto iteration : state)
                                         state.SetIterationTime(sample(state) / 1e9);
                                 })
        ->UseManualTime()
        ->Iterations(1);
}

void add_first_frame(const std::string& name, const std::string& command) {
    add(name, [command](benchmark::State& state) {
        const auto start = std::chrono::steady_clock::now();
        Process process(command);
        state.counters["peak_kib"] = process.answer();
        return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start)
            .count();
    });
}

void add_work(const std::string& name, const std::shared_ptr<Process>& process,
              const std::string& work) {
    long count = 4;
    for (int guess = 0; guess < 2; ++guess)
        count = std::clamp(
            static_cast<long>(sample_nanoseconds / process->nanoseconds_a_step(work, count)), 4L,
            1'000'000L);
    add(name, [=](benchmark::State&) { return process->nanoseconds_a_step(work, count); });
}

void add_contestant(const std::string& description) {
    std::istringstream fields(description);
    std::string name;
    std::string works;
    std::string command;
    std::getline(std::getline(std::getline(fields, name, ':'), works, ':'), command);
    name += '/';
    if (works == "first_frame")
        return add_first_frame(name + works, command);
    const auto process = std::make_shared<Process>(command);
    std::istringstream list(works);
    for (std::string work; std::getline(list, work, ',');)
        add_work(name + work, process, work);
}

} // namespace

int main(int argc, char** argv) {
    std::signal(SIGPIPE, SIG_IGN);
    benchmark::Initialize(&argc, argv);
    try {
        for (int n = 1; n < argc; ++n)
            add_contestant(argv[n]);
        benchmark::RunSpecifiedBenchmarks();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "referee: %s\n", error.what());
        return 1;
    }
    benchmark::ClearRegisteredBenchmarks();
}
