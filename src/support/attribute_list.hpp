#pragma once

#include <vector>

namespace glport::detail {

/// Name and value pairs with a terminator, as all three native APIs take them.
template <class Value, Value End>
class AttributeList {
public:
    void add(Value name, Value value) { values_.insert(values_.end() - 1, {name, value}); }
    [[nodiscard]] const Value* data() const noexcept { return values_.data(); }

private:
    std::vector<Value> values_{End};
};

} // namespace glport::detail
