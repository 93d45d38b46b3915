#pragma once

#include <glport/device.hpp>

#include "support/text.hpp"

#include <memory>

namespace glport::detail {

/// The way between a public handle and the state behind it.
struct Access {
    template <class Handle>
    static const auto& state(const Handle& handle) noexcept {
        return handle.state_;
    }

    template <class Handle, class State>
    static Handle handle(State state) noexcept {
        Handle handle;
        handle.state_ = std::move(state);
        return handle;
    }

    static WindowLink link(std::weak_ptr<SurfaceState> surface) noexcept {
        WindowLink link;
        link.surface_ = std::move(surface);
        return link;
    }
};

inline Error dead_handle(const char* kind) noexcept {
    return refusal(Errc::invalid_handle, "the {} handle is empty, moved from or destroyed", kind);
}

} // namespace glport::detail
