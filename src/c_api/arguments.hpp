#pragma once

// Reading and filling the caller's arguments, whose structs may be older or newer than ours.

#include "last_error.hpp"

#include <glport/format.hpp>
#include <glport/native_attribute.hpp>

#include <string>
#include <vector>

namespace glport::detail::c_api {

/// What an argument points to. Throws invalid_argument for NULL.
template <class T>
T& required(T* pointer, const char* name) {
    if (!pointer)
        refuse(Errc::invalid_argument, std::string("the argument '") + name + "' is NULL");
    return *pointer;
}

/// The same for a place to put a new handle, which is NULL until the call has worked.
template <class Handle>
Handle*& new_handle(Handle** place, const char* name) {
    return required(place, name) = nullptr;
}

void read_struct(const void* theirs, void* ours, std::size_t our_size, const char* name);
void write_struct(void* theirs, const void* ours, std::size_t our_size, const char* name);

/// Fields that the caller's struct lacks are zero. Those that ours lacks must be.
template <class T>
T read_struct(const T* theirs, const char* name) {
    T ours{};
    read_struct(&required(theirs, name), &ours, sizeof ours, name);
    return ours;
}

/// Fills as much as the caller's struct holds, with zeros where ours ends.
template <class T>
void write_struct(T* theirs, const T& ours, const char* name) {
    write_struct(&required(theirs, name), &ours, sizeof ours, name);
}

template <class T>
const T& element(const std::vector<T>& list, std::size_t index, const char* name) {
    if (index >= list.size())
        refuse(Errc::invalid_argument, std::string("there is no ") + name + " with index " +
                                           std::to_string(index) + "; the count is " +
                                           std::to_string(list.size()));
    return list[index];
}

/// Cuts the text to fit, with its final zero.
void write_text(char* place, std::size_t capacity, const std::string& text) noexcept;

NativeAttributes read_attributes(const glport_native_attribute* items, std::size_t count) noexcept;

PixelFormat read_format(const glport_pixel_format* format);
void write_format(glport_pixel_format* place, const PixelFormat& format);

} // namespace glport::detail::c_api
