#pragma once

// The C++ objects behind each kind of handle.

#include "handles.hpp"

#include <glport/glport.hpp>

#include <atomic>
#include <vector>

namespace glport::detail::c_api {

/// The first value that any thread offers, kept so that C can point into it.
template <class T>
class Kept {
public:
    Kept() = default;
    Kept(const Kept&) = delete;
    Kept& operator=(const Kept&) = delete;
    ~Kept() { delete value_.load(); }

    const T& first(T offered) {
        T* kept = value_;
        if (!kept) {
            auto made = std::make_unique<T>(std::move(offered));
            if (value_.compare_exchange_strong(kept, made.get()))
                kept = made.release();
        }
        return *kept;
    }

    template <class Make>
    const T& made_once(Make make) {
        const T* kept = value_;
        return kept ? *kept : first(make());
    }

private:
    std::atomic<T*> value_{nullptr};
};

template <class CHandle, HandleKind Kind, class Value>
struct Holder : Object {
    using Handle = CHandle;
    static constexpr HandleKind its_kind = Kind;

    explicit Holder(Value held) noexcept : Object(Kind), value(std::move(held)) {}

    Value value;
};

struct DeviceObject : Holder<glport_device, HandleKind::device, Device> {
    using Holder::Holder;

    Kept<DeviceInfo> info;
    Kept<std::vector<PixelFormat>> formats;
};

struct ContextObject : Holder<glport_context, HandleKind::context, Context> {
    using Holder::Holder;

    Kept<ContextInfo> info;
};

using SurfaceObject = Holder<glport_surface, HandleKind::surface, Surface>;
using LinkObject = Holder<glport_window_link, HandleKind::window_link, WindowLink>;

/// For what C++ answers with an empty value, once another thread has destroyed the object.
template <class Owner, class Answer>
Answer while_alive(const Owner& owner, Answer answer, const char* name) {
    if (!owner)
        refuse(Errc::invalid_handle, std::string("the ") + name + " was destroyed");
    return answer;
}

template <class T>
glport_status drop(typename T::Handle* handle) noexcept {
    // Outside `call`, so that it works in a forked child.
    if (const Pin pin(handle, T::its_kind); pin.object() && pin.close())
        return GLPORT_OK;
    return call([&] { refuse_handle(handle, T::its_kind); });
}

/// The handle ends if the object does, which it may in spite of an error.
template <class T>
glport_status destroy(typename T::Handle* handle) noexcept {
    return call([&] {
        const Pin pin(handle, T::its_kind);
        auto* object = static_cast<T*>(pin.object());
        if (!object)
            refuse_handle(handle, T::its_kind);
        auto destroyed = object->value.destroy();
        if (destroyed || !object->value)
            static_cast<void>(pin.close());
        take(std::move(destroyed));
    });
}

} // namespace glport::detail::c_api
