#pragma once

#include <support/native/calls.hpp>

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <vector>

namespace test {

/// Another program, which runs for as long as this lives.
class Spawned {
public:
    explicit Spawned(std::vector<std::string> words) {
        std::vector<char*> arguments(words.size() + 1);
        for (std::size_t index = 0; index < words.size(); ++index)
            arguments[index] = words[index].data();
        checked(
            posix_spawnp(&process_, arguments[0], nullptr, nullptr, arguments.data(), environ) == 0,
            arguments[0]);
    }
    Spawned(const Spawned&) = delete;
    Spawned& operator=(const Spawned&) = delete;
    ~Spawned() {
        kill(process_, SIGTERM);
        waitpid(process_, nullptr, 0);
    }

private:
    pid_t process_ = 0;
};

} // namespace test
