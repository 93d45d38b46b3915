#include "wgl/thread_state.hpp"

#include "base/last_error.hpp"

#include <glport/current.hpp>

#include <pthread.h>

#include <system_error>

namespace glport::win32 {

// A key, unlike a thread_local object, leaves the state alone while static destructors run, and
// frees one that another key's destructor has made.
ThreadState& ThreadState::create() {
    static const pthread_key_t key = [] {
        pthread_key_t created{};
        const int error = pthread_key_create(&created, [](void* state) {
            // The state may hold the last reference to a bitmap that the release writes to.
            if (of_this_thread_->binding.id && of_this_thread_->binding.id == current_context())
                static_cast<void>(release_current());
            of_this_thread_ = nullptr;
            delete static_cast<ThreadState*>(state);
        });
        if (error != 0)
            throw std::system_error(error, std::generic_category());
        return created;
    }();
    auto thread = std::make_unique<ThreadState>();
    if (pthread_setspecific(key, thread.get()) != 0)
        throw std::bad_alloc();
    of_this_thread_ = thread.release();
    return *of_this_thread_;
}

/// Drops stale handles, seldom enough to cost a constant for each new one.
void ThreadState::make_room() {
    if (contexts_.size() + dcs_.size() < next_sweep_)
        return;
    const auto stale = [](const auto& entry) { return !find_object(entry.first); };
    std::erase_if(contexts_, stale);
    std::erase_if(dcs_, stale);
    next_sweep_ = 2 * (contexts_.size() + dcs_.size()) + 16;
}

RenderContext* ThreadState::context(HGLRC handle) {
    if (const auto known = contexts_.find(handle); known != contexts_.end()) [[likely]]
        return known->second.get();
    auto context = find_handle<RenderContext>(handle);
    if (!context)
        return fail(ERROR_INVALID_HANDLE, nullptr);
    make_room();
    return (contexts_[handle] = std::move(context)).get();
}

std::shared_ptr<Target> ThreadState::target(HDC handle) {
    if (bound_target(handle))
        return binding.draw;
    if (const auto known = dcs_.find(handle); known != dcs_.end()) [[likely]] {
        auto target = known->second.target.lock();
        if (target && !target->retired && known->second.dc->references > 0) [[likely]]
            return target;
    }
    auto dc = checked_dc(handle);
    auto target = dc ? dc->drawable->target() : nullptr;
    if (target) {
        make_room();
        dcs_[handle] = {std::move(dc), target};
    }
    return target;
}

} // namespace glport::win32
