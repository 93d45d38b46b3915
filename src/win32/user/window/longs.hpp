#pragma once

// What the window longs and the class longs share. Each function reads a value, and then writes
// `value` if there is one. A LONG gets no pointer that does not fit in it.

#include "base/last_error.hpp"

#include <winuser.h>

#include <cstring>
#include <optional>
#include <vector>

namespace glport::win32 {

template <class Value>
inline constexpr bool holds_pointer = sizeof(Value) == sizeof(void*);

template <class Value, class Field>
Value exchange_field(Field& field, std::optional<Value> value) {
    const auto former = static_cast<Value>(field);
    if (value)
        field = static_cast<Field>(*value);
    return former;
}

template <class Value, class Handle>
Value exchange_handle(Handle& field, std::optional<Value> value) {
    if (!holds_pointer<Value>)
        return fail<Value>(ERROR_INVALID_INDEX);
    const auto former = static_cast<Value>(reinterpret_cast<LONG_PTR>(field));
    if (value)
        field = reinterpret_cast<Handle>(static_cast<LONG_PTR>(*value));
    return former;
}

/// A procedure that a W function sets gets wide text.
template <class Value, class Holder>
Value exchange_procedure(Holder& holder, std::optional<Value> value, bool wide) {
    const bool replaces = holds_pointer<Value> && value.value_or(0) != 0;
    holder.unicode = replaces ? wide : holder.unicode;
    return exchange_handle(holder.procedure, replaces ? value : std::nullopt);
}

template <class Value>
Value exchange_extra(std::vector<unsigned char>& bytes, int index, std::optional<Value> value) {
    const auto offset = static_cast<std::size_t>(index);
    if (offset + sizeof(Value) > bytes.size())
        return fail<Value>(ERROR_INVALID_INDEX);
    Value former{};
    std::memcpy(&former, &bytes[offset], sizeof former);
    if (value)
        std::memcpy(&bytes[offset], &*value, sizeof former);
    return former;
}

} // namespace glport::win32
