#include "server.hpp"

#include <support/child.hpp>
#include <support/native/calls.hpp>
#include <support/target.hpp>

#include <csignal>

#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

namespace test {
namespace {

/// Far above the numbers that servers pick, so that no other takes it over once ours is gone.
std::string display_number() {
    return std::to_string(1000 + getpid() % 50000);
}

std::string read_line(int file) {
    std::string line;
    for (char c = 0; read(file, &c, 1) == 1 && c != '\n';)
        line += c;
    return line;
}

} // namespace

Server::Server() {
    int ends[2] = {};
    checked(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0, "socketpair");
    lifeline_ = ends[0];
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, ends[1], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, ends[1], STDOUT_FILENO);
    const std::string number = "GLPORT_X_DISPLAY=:" + display_number();
    const char* script = "echo $GLPORT_SERVER_PID; echo $XDG_RUNTIME_DIR; exec cat";
    const char* command[] = {"env", number.c_str(), GLPORT_RUN_ON, target().name.c_str(),
                             "sh",  "-c",           script,        nullptr};
    const int failed =
        posix_spawnp(&run_on_, "env", &files, nullptr, const_cast<char**>(command), environ);
    posix_spawn_file_actions_destroy(&files);
    close(ends[1]);
    checked(failed == 0, "posix_spawnp");
    pid_ = std::atoi(read_line(lifeline_).c_str());
    checked(pid_ > 0, "start of a server");
    set_variable("XDG_RUNTIME_DIR", read_line(lifeline_).c_str());
    // With no host, Xlib would go on to try a TCP port.
    if (target().platform == glport::Platform::x11)
        set_variable("DISPLAY", ("unix/:" + display_number()).c_str());
}

void Server::kill() {
    if (pid_ == 0)
        return;
    ::kill(std::exchange(pid_, 0), SIGKILL);
    close(lifeline_);
    waitpid(run_on_, nullptr, 0);
    if (target().platform == glport::Platform::x11)
        unlink(("/tmp/.X11-unix/X" + display_number()).c_str());
}

std::string output_of(const std::string& command) {
    std::FILE* pipe = checked(popen((command + " 2>&1; echo status $?").c_str(), "r"), "popen");
    std::string output;
    for (int c = std::fgetc(pipe); c != EOF; c = std::fgetc(pipe))
        output += static_cast<char>(c);
    pclose(pipe);
    return output;
}

} // namespace test
