#pragma once

#include <glport/backend.hpp>
#include <glport/context.hpp>

#include <cstdint>
#include <memory>
#include <optional>

namespace test {

struct NativeBinding {
    void* display = nullptr;
    void* context = nullptr;
    std::uintptr_t draw = 0;
    std::uintptr_t read = 0;

    bool operator==(const NativeBinding&) const = default;
};

/// A context and a drawable that the application made with no help from glport.
struct ForeignContext {
    static constexpr int side = 16;

    virtual ~ForeignContext() = default;
    NativeBinding binding;
};

/// WGL, GLX or EGL, called behind glport's back. Any thread. A failed call ends the test.
class NativeApi {
public:
    [[nodiscard]] virtual NativeBinding current() const = 0;
    virtual void bind(const NativeBinding& binding) const = 0;
    virtual void release() const = 0;
    /// Current nowhere. Release it before dropping it.
    [[nodiscard]] virtual std::unique_ptr<ForeignContext> create_foreign() const = 0;
    [[nodiscard]] virtual glport::Priority priority_of(void* /*display*/, void* /*context*/) const {
        return glport::Priority::normal;
    }
    /// That of the current drawable, where the API can be asked.
    [[nodiscard]] virtual std::optional<int> swap_interval() const { return {}; }

protected:
    ~NativeApi() = default;
};

/// By default that of the target.
const NativeApi& native_api(glport::Backend backend = glport::Backend::automatic);

const NativeApi& native_wgl();
const NativeApi& native_glx();
const NativeApi& native_egl();

} // namespace test
