#include <support/child.hpp>

#include <support/listener.hpp>

#include <cstdio>
#include <cstdlib>

#ifdef _WIN32
#include <windows.h>
#define popen _popen
#define pclose _pclose
#else
#include <unistd.h>
#endif

namespace test {
namespace {

std::string start_line(const std::string& test_name) {
    return "[started " + test_name + "]";
}

/// Proves to the parent that the child's body ran, even if it ends in exit().
struct AnnounceChild : Listener {
    explicit AnnounceChild(const doctest::ContextOptions&) {}

    void test_case_start(const doctest::TestCaseData& test) override {
        if (std::string(test.m_name).starts_with("child:")) {
            std::puts(start_line(test.m_name).c_str());
            std::fflush(stdout);
        }
    }
};
REGISTER_LISTENER("announce-child", 0, AnnounceChild);

std::string command_for(const std::string& test_name) {
    const std::string rest = " --no-skip --minimal \"--test-case=" + test_name + "\" 2>&1";
#ifdef _WIN32
    char path[MAX_PATH] = {};
    GetModuleFileNameA(nullptr, path, MAX_PATH);
    // cmd.exe strips the outer pair of quotes.
    return std::string("\"\"") + path + "\"" + rest + "\"";
#else
    return "exec /proc/" + std::to_string(getpid()) + "/exe" + rest;
#endif
}

} // namespace

Finding run_child(const std::string& name) {
    const std::string test_name = "child:" + name;
#ifdef _WIN32
    // If the child were the one to start Wine's desktop, that would inherit the pipe and keep it.
    GetDesktopWindow();
#endif
    std::FILE* pipe = popen(command_for(test_name).c_str(), "r");
    if (!pipe)
        return {false, "could not start " + test_name};
    std::string output;
    for (int c = std::fgetc(pipe); c != EOF; c = std::fgetc(pipe))
        output += static_cast<char>(c);
    if (const int status = pclose(pipe); status != 0)
        return {false, "status " + std::to_string(status) + " after:\n" + output};
    const std::string started = start_line(test_name) + "\n";
    const std::size_t at = output.find(started);
    if (at == std::string::npos)
        return {false, test_name + " did not run:\n" + output};
    return {true, output.erase(at, started.size())};
}

void set_variable(const char* name, const char* value) {
#ifdef _WIN32
    _putenv_s(name, value ? value : "");
#else
    if (value)
        setenv(name, value, 1);
    else
        unsetenv(name);
#endif
}

} // namespace test
