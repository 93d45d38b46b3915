#pragma once

#include <cstdio>
#include <string>

namespace test {

/// The target's display server, started for one test so that it can be killed. Only for a child,
/// since it points the environment at itself.
class Server {
public:
    Server();
    Server(const Server&) = delete;
    Server& operator=(const Server&) = delete;
    ~Server() { kill(); }

    /// Returns once it is gone. The environment goes on naming it.
    void kill();

private:
    int run_on_ = 0;
    int pid_ = 0;
    int lifeline_ = -1;
};

/// What a shell command prints, and then a line such as "status 0".
std::string output_of(const std::string& command);

} // namespace test
