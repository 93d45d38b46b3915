#include "wgl/context.hpp"

#include <wingdi.h>

#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "gdi/drawable.hpp"
#include "wgl/binding.hpp"

#include <pthread.h>

namespace glport::win32 {

std::mutex& lifetime_mutex() {
    struct LifetimeMutex : std::mutex {
        // A forked child has no thread that could unlock it.
        LifetimeMutex() {
            pthread_atfork(nullptr, nullptr, [] { new (&lifetime_mutex()) std::mutex; });
        }
    };
    return immortal<LifetimeMutex>();
}

Result<HGLRC> create_context(const Format& format, const ContextOptions& options,
                             RenderContext* share) {
    std::unique_lock lock(lifetime_mutex(), std::defer_lock);
    ContextOptions request = options;
    if (share) {
        lock.lock();
        request.share = &share->native();
    }
    auto native = format.device->create_context(format.native, request);
    if (!native)
        return std::move(native).error();
    auto context = std::make_shared<RenderContext>(format, options, *std::move(native));
    if (share)
        context->share_group = share->share_group;
    return add_handle<HGLRC>(std::move(context));
}

} // namespace glport::win32

using namespace glport::win32;

HGLRC wglCreateContext(HDC handle) {
    return guarded([&]() -> HGLRC {
        const auto dc = checked_dc(handle);
        if (!dc)
            return nullptr;
        const Format* const format = dc->drawable->format();
        if (!format)
            return fail<HGLRC>(ERROR_INVALID_PIXEL_FORMAT);
        const auto context = create_context(*format, {}, nullptr);
        return context ? *context : fail<HGLRC>(windows_error(context.error()));
    });
}

BOOL wglDeleteContext(HGLRC handle) {
    return guarded([&] {
        const auto context = find_handle<RenderContext>(handle);
        if (!context)
            return fail(ERROR_INVALID_HANDLE);
        const bool current = handle == wglGetCurrentContext();
        if (current)
            before_release();

        const std::lock_guard lock(lifetime_mutex());
        const auto destroyed = context->native().destroy();
        if (current)
            forget_binding();
        // It is gone even if the driver complained on the way.
        if (!context->native()) {
            context->share_group.reset();
            remove_object(handle);
        }
        return destroyed ? TRUE : fail(windows_error(destroyed.error()));
    });
}
