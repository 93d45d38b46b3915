#pragma once

#include "stage.hpp"

namespace test {

/// A context of the application's own, current from its making to its end.
class Foreign {
public:
    explicit Foreign(const NativeApi& api = native_api())
        : api_(api), context_(api.create_foreign()) {
        bind();
    }
    ~Foreign() { api_.release(); }

    void bind() const { api_.bind(binding()); }
    [[nodiscard]] const NativeBinding& binding() const { return context_->binding; }

    /// The driver has it, and it draws.
    Finding is_current() const {
        if (api_.current() != binding())
            return {false, "the driver does not have the foreign context and its drawable"};
        paint(cyan);
        return reads(size, cyan);
    }

    static constexpr glport::Size size{ForeignContext::side, ForeignContext::side};

private:
    const NativeApi& api_;
    std::unique_ptr<ForeignContext> context_;
};

} // namespace test
