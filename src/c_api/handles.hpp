#pragma once

// A handle is a slot of one table and that slot's generation, so a stale one is recognised without
// reading freed memory. The table takes no lock, so a forked child cannot hang on it, and has no
// destructor, so it works during exit.

#include "last_error.hpp"

#include <memory>
#include <string>

namespace glport::detail::c_api {

enum class HandleKind { device, surface, window_link, context, scope };

const char* name_of(HandleKind kind) noexcept;

/// What a handle stands for.
struct Object {
    explicit Object(HandleKind its_kind) noexcept : kind(its_kind) {}
    Object(const Object&) = delete;
    Object& operator=(const Object&) = delete;
    virtual ~Object() = default;

    const HandleKind kind;
};

/// Throws out_of_memory when the table is full.
void* open_handle(std::unique_ptr<Object> object);

struct Slot;

/// Keeps a handle's object alive for one call, even if another thread closes the handle meanwhile.
class Pin {
public:
    /// Empty unless the handle is open and of this kind.
    Pin(const void* handle, HandleKind kind) noexcept;
    Pin(const Pin&) = delete;
    Pin& operator=(const Pin&) = delete;
    ~Pin();

    [[nodiscard]] Object* object() const noexcept { return object_; }

    /// Ends the handle. The object goes with the last Pin. False if another thread was first.
    [[nodiscard]] bool close() const noexcept;

private:
    Slot* slot_ = nullptr;
    Object* object_ = nullptr;
};

[[noreturn]] void refuse_handle(const void* handle, HandleKind kind);

/// A Pin that throws invalid_handle rather than be empty.
template <class T>
class Use {
public:
    explicit Use(const typename T::Handle* handle) : pin_(handle, T::its_kind) {
        if (!pin_.object())
            refuse_handle(handle, T::its_kind);
    }

    T* operator->() const noexcept { return static_cast<T*>(pin_.object()); }

    void close() const {
        if (!pin_.close())
            refuse_handle(this, T::its_kind);
    }

private:
    Pin pin_;
};

template <class T, class... Arguments>
typename T::Handle* make_handle(Arguments&&... arguments) {
    return static_cast<typename T::Handle*>(
        open_handle(std::make_unique<T>(std::forward<Arguments>(arguments)...)));
}

} // namespace glport::detail::c_api
