#pragma once

#include <glport/native_attribute.hpp>

#include "support/text.hpp"

#include <span>
#include <vector>

namespace glport::detail {

inline std::span<const NativeAttribute> span_of(NativeAttributes list) noexcept {
    return {list.items, list.count};
}

/// Name and value pairs with a terminator, as all three native APIs take them.
template <int End>
class AttributeList {
public:
    void add(int name, int value) { values_.insert(values_.end() - 1, {name, value}); }

    /// Adds the caller's own, after glport's.
    Result<void> add(std::span<const NativeAttribute> attributes) {
        for (const auto& [name, value] : attributes) {
            for (std::size_t index = 0; index < values_.size(); index += 2)
                if (values_[index] == name)
                    return refusal(
                        Errc::invalid_argument,
                        "the native attribute {:#x} ends a list, or is set already; leave it out",
                        name);
            add(name, value);
        }
        return {};
    }

    [[nodiscard]] const int* data() const noexcept { return values_.data(); }

private:
    std::vector<int> values_{End};
};

} // namespace glport::detail
