#pragma once

#include <glport/backend.hpp>

/// What the module exports, as `plugin_functions`. It has one device, surface and context.
struct PluginFunctions {
    bool (*open)(glport::Backend backend, glport::Platform platform, void* native_display);
    /// Takes the host's current context in place of its own.
    bool (*adopt)();
    void (*close)();
    /// Loses its objects without dropping them.
    void (*leak)();
    bool (*bind)();
    /// Calls `work` inside a ScopedCurrent.
    bool (*scoped)(void (*work)(void*), void* argument);
    void* (*native_context)();
    bool (*has_current)();
    /// Makes a thread_local whose destructor calls `work`.
    void (*at_thread_exit)(void (*work)());
    /// Has a static destructor use a ScopedCurrent.
    void (*bind_when_unloaded)();
};
