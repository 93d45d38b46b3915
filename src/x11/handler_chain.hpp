#pragma once

// Xlib keeps one handler of each kind, and whoever sets another keeps the former. Copies of glport
// come and go in any order, so one that leaves has the copy above it skip it (G14).

#include "x11/api.hpp"

#include <atomic>

namespace glport::detail::x11 {

/// Our place in the chain of handlers for a broken connection, which belongs to the process.
class IoHandlerLink {
public:
    /// Throws std::bad_alloc.
    void join(XIOErrorHandler ours);
    /// False if other code has set a handler over ours, and so may still call or restore ours. The
    /// link then stays, unless the module is being unloaded.
    bool leave() noexcept;
    [[nodiscard]] XIOErrorHandler former() const noexcept { return former_; }

private:
    // Other copies change this.
    std::atomic<XIOErrorHandler> former_{nullptr};
    XIOErrorHandler ours_ = nullptr;
};

/// Our place in the chains of one display's error hooks, one for each error code.
class ErrorHookLinks {
public:
    static constexpr int codes = 256;

    /// Throws std::bad_alloc.
    ErrorHookLinks(Display* display, ErrorHook ours);
    ErrorHookLinks(const ErrorHookLinks&) = delete;
    ErrorHookLinks& operator=(const ErrorHookLinks&) = delete;
    ~ErrorHookLinks() { leave(); }

    void leave() noexcept;
    [[nodiscard]] ErrorHook former(int code) const noexcept { return former_[code]; }

private:
    // Other copies change these.
    std::atomic<ErrorHook> former_[codes]{};
    Display* display_;
    ErrorHook ours_;
};

} // namespace glport::detail::x11
