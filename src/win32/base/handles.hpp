#pragma once

#include <memory>
#include <mutex>

namespace glport::win32 {

/// Anything that a Windows handle can name. Its dynamic type is the handle's kind.
class Object {
public:
    Object() = default;
    Object(const Object&) = delete;
    Object& operator=(const Object&) = delete;
    virtual ~Object() = default;
};

// Any thread may call these, during exit too. No object is destroyed under the table's lock.

/// Handles fit in 31 bits, as programs assume, and are not reused until that range has run out.
void* add_object(std::shared_ptr<Object> object);
std::shared_ptr<Object> find_object(const void* handle) noexcept;
std::shared_ptr<Object> remove_object(const void* handle) noexcept;

/// To hold across a fork.
std::mutex& handle_table_mutex();

template <class Handle>
Handle add_handle(std::shared_ptr<Object> object) {
    return static_cast<Handle>(add_object(std::move(object)));
}

/// Null for a null, stale, made-up or wrong-kind handle. Sets no error.
template <class T>
std::shared_ptr<T> find_handle(const void* handle) noexcept {
    return std::dynamic_pointer_cast<T>(find_object(handle));
}

/// As find_handle, and the handle is stale afterwards. Of threads that race, one gets the object.
template <class T>
std::shared_ptr<T> take_handle(const void* handle) noexcept {
    return find_handle<T>(handle) ? std::dynamic_pointer_cast<T>(remove_object(handle)) : nullptr;
}

} // namespace glport::win32
