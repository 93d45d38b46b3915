#include "core/state/registry.hpp"

#include "core/state/context_state.hpp"
#include "core/state/surface_state.hpp"
#include "support/immortal.hpp"

#include <map>

namespace glport::detail {
namespace {

template <class State, class Key>
class Table {
public:
    static Table& get() { return immortal<Table>(); }

    void add(Key key, const std::shared_ptr<State>& state) {
        const std::lock_guard lock(mutex_);
        entries_[key] = state;
    }

    void remove(Key key) noexcept {
        const std::lock_guard lock(mutex_);
        entries_.erase(key);
    }

    std::shared_ptr<State> find(Key key) noexcept {
        const std::lock_guard lock(mutex_);
        const auto found = entries_.find(key);
        return found == entries_.end() ? nullptr : found->second.lock();
    }

    std::vector<std::shared_ptr<State>> all() {
        std::vector<std::shared_ptr<State>> states;
        const std::lock_guard lock(mutex_);
        states.reserve(entries_.size());
        for (const auto& entry : entries_)
            if (auto state = entry.second.lock())
                states.push_back(std::move(state));
        return states;
    }

private:
    std::mutex mutex_;
    std::map<Key, std::weak_ptr<State>> entries_;
};

using Devices = Table<DeviceState, DeviceId>;
using Surfaces = Table<SurfaceState, SurfaceId>;
using Contexts = Table<ContextState, void*>;

} // namespace

void enrol(const std::shared_ptr<DeviceState>& device) {
    Devices::get().add(device->id, device);
}

void enrol(const std::shared_ptr<SurfaceState>& surface) {
    Surfaces::get().add(surface->id, surface);
}

void enrol(const std::shared_ptr<ContextState>& context) {
    Contexts::get().add(context->handle, context);
}

void strike_off(const DeviceState& device) noexcept {
    Devices::get().remove(device.id);
}

void strike_off(const SurfaceState& surface) noexcept {
    Surfaces::get().remove(surface.id);
}

void strike_off(const ContextState& context) noexcept {
    Contexts::get().remove(context.handle);
}

std::shared_ptr<ContextState> find_context(void* handle) noexcept {
    return Contexts::get().find(handle);
}

std::vector<std::shared_ptr<DeviceState>> live_devices() {
    return Devices::get().all();
}

std::vector<std::shared_ptr<SurfaceState>> live_surfaces() {
    return Surfaces::get().all();
}

std::uint64_t next_serial() noexcept {
    static std::atomic<std::uint64_t> last{0};
    return ++last;
}

} // namespace glport::detail
