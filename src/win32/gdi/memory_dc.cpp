#include "gdi/memory_dc.hpp"

#include <wingdi.h>

#include "base/last_error.hpp"

namespace glport::win32 {

HBITMAP MemoryDrawable::select(std::shared_ptr<Dib> bitmap) {
    std::shared_ptr<Target> former_target;
    const std::lock_guard lock(mutex_);
    if (closed_)
        return fail<HBITMAP>(ERROR_INVALID_HANDLE);
    if (bitmap != bitmap_) {
        if (bitmap != stock_bitmap() && bitmap->selected.exchange(true))
            return fail<HBITMAP>(ERROR_BUSY);
        former_target = retire_target();
        bitmap_.swap(bitmap);
        bitmap->selected = false;
    }
    return bitmap->handle;
}

void MemoryDrawable::close() noexcept {
    Drawable::close();
    const std::lock_guard lock(mutex_);
    std::exchange(bitmap_, stock_bitmap())->selected = false;
}

std::shared_ptr<Target> MemoryDrawable::make_target(const Format& format) {
    // It has no pixels to give to glport, which would blame that and not its depth.
    if (bitmap_ == stock_bitmap())
        return fail(ERROR_INVALID_PIXEL_FORMAT, nullptr);
    auto target = new_target(Target::Kind::bitmap, format,
                             format.device->create_bitmap_surface(format.native, bitmap_->bitmap));
    if (target)
        target->bitmap = bitmap_;
    return target;
}

} // namespace glport::win32

using namespace glport::win32;

HDC CreateCompatibleDC(HDC dc) {
    if (dc && !checked_dc(dc))
        return nullptr;
    return guarded([] { return std::make_shared<MemoryDrawable>()->acquire_dc(); });
}

HGDIOBJ SelectObject(HDC handle, HGDIOBJ object) {
    return guarded([&]() -> HGDIOBJ {
        const auto dc = checked_dc(handle);
        auto* const memory = dc ? dynamic_cast<MemoryDrawable*>(dc->drawable.get()) : nullptr;
        auto bitmap = find_handle<Dib>(object);
        if (!memory || !bitmap)
            return fail<HGDIOBJ>(ERROR_INVALID_HANDLE);
        HBITMAP former = memory->select(std::move(bitmap));
        if (former && former != object)
            follow_selected_bitmap(handle);
        return former;
    });
}
