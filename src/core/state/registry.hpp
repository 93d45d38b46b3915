#pragma once

// Finds glport's objects by their native handles, for living beside other GL code.

#include <glport/id.hpp>

#include "support/immortal.hpp"

#include <atomic>
#include <map>
#include <memory>
#include <mutex>
#include <vector>

namespace glport::detail {

/// The live objects of one kind. It keeps none of them alive.
template <class State, class Key>
class Registry {
public:
    static void add(Key key, const std::shared_ptr<State>& state) {
        auto& all = immortal<Registry>();
        const std::lock_guard lock(all.mutex_);
        all.entries_[key] = state;
    }

    static void remove(Key key) noexcept {
        auto& all = immortal<Registry>();
        const std::lock_guard lock(all.mutex_);
        all.entries_.erase(key);
    }

    static std::shared_ptr<State> find(Key key) noexcept {
        auto& all = immortal<Registry>();
        const std::lock_guard lock(all.mutex_);
        const auto found = all.entries_.find(key);
        return found == all.entries_.end() ? nullptr : found->second.lock();
    }

    static std::vector<std::shared_ptr<State>> live() {
        std::vector<std::shared_ptr<State>> states;
        auto& all = immortal<Registry>();
        const std::lock_guard lock(all.mutex_);
        states.reserve(all.entries_.size());
        for (const auto& entry : all.entries_)
            if (auto state = entry.second.lock())
                states.push_back(std::move(state));
        return states;
    }

private:
    std::mutex mutex_;
    std::map<Key, std::weak_ptr<State>> entries_;
};

using DeviceRegistry = Registry<DeviceState, DeviceId>;
using SurfaceRegistry = Registry<SurfaceState, SurfaceId>;
/// By native handle.
using ContextRegistry = Registry<ContextState, void*>;

/// A number that no object has had.
inline std::uint64_t next_serial() noexcept {
    static std::atomic<std::uint64_t> last{0};
    return ++last;
}

} // namespace glport::detail
