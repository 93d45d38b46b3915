#pragma once

#include "../conformance/foreign.hpp"
#include "module/functions.hpp"

#include <filesystem>

namespace test {

/// The test's module, loaded from a file of its own, and so with a copy of glport of its own.
class Plugin {
public:
    Plugin();
    Plugin(const Plugin&) = delete;
    Plugin& operator=(const Plugin&) = delete;
    ~Plugin();

    const PluginFunctions* operator->() const { return functions_; }

    /// Opens its objects on the target.
    void open() const;
    /// The driver has its context on this thread.
    Finding is_current() const;
    /// Runs `work` inside its ScopedCurrent.
    void scoped(std::function<void()> work) const;

    void unload();
    /// The system may keep a module after unload().
    [[nodiscard]] bool is_in_memory() const;

private:
    std::filesystem::path file_;
    void* module_ = nullptr;
    const PluginFunctions* functions_ = nullptr;
};

} // namespace test
