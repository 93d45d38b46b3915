#pragma once

// Each plug-in may hold a copy of glport, hidden from the others, while Xlib and the drivers exist
// once. This is the little that the copies must agree on. Windows needs none of it.

#include <atomic>
#include <mutex>

namespace glport::detail {

/// Pairs of pointers, of which the same may be there many times. Lock it around each use.
class SharedList {
public:
    void lock() { mutex_.lock(); }
    void unlock() noexcept { mutex_.unlock(); }

    /// Throws std::bad_alloc.
    void add(const void* key, void* value = nullptr);
    /// Takes out one such pair.
    void remove(const void* key, const void* value = nullptr) noexcept;
    [[nodiscard]] bool contains(const void* key) const noexcept {
        return any_of(key, [](void*) { return true; });
    }

    template <class Test>
    bool any_of(const void* key, Test test) const {
        for (const Entry* entry = first_; entry; entry = entry->next)
            if (entry->key == key && test(entry->value))
                return true;
        return false;
    }

private:
    struct Entry {
        Entry* next;
        const void* key;
        void* value;
    };

    std::mutex mutex_;
    Entry* first_ = nullptr;
};

/// Copies of other releases read this too. After any change to it, or to what its lists hold, raise
/// the layout number in copies.cpp.
struct SharedByCopies {
    std::atomic<int> copies{0};
    /// Devices whose driver is running.
    std::atomic<int> devices{0};
    /// This process is a child of fork, and its drivers were running or being called at the time.
    std::atomic<bool> drivers_inherited{false};
    /// An entry for each device on an EGLDisplay that glport initialised.
    SharedList egl_displays;
    /// The links of x11/handler_chain.hpp.
    SharedList x_io_handlers;
    SharedList x_error_hooks;
};

SharedByCopies& shared_by_copies() noexcept;

} // namespace glport::detail
