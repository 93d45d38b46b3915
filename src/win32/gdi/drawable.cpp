#include "gdi/drawable.hpp"

#include "base/last_error.hpp"

#include <algorithm>

namespace glport::win32 {
namespace {

// Beyond this many, DCs are handed out again: `SwapBuffers(GetDC(window))` in a loop must not grow.
constexpr std::size_t most_cached_dcs = 32;

} // namespace

std::shared_ptr<GdiObject> Dc::selected(DWORD type) const {
    const std::lock_guard lock(mutex_);
    const auto found = selection_.find(type);
    return found == selection_.end() ? nullptr : found->second;
}

std::shared_ptr<GdiObject> Dc::select(const std::shared_ptr<GdiObject>& object) {
    const std::lock_guard lock(mutex_);
    return std::exchange(selection_[object->type], object);
}

void Dc::clear_selection() noexcept {
    const std::lock_guard lock(mutex_);
    selection_.clear();
}

bool Drawable::set_format(const Format& format) {
    const std::lock_guard lock(mutex_);
    if (closed_)
        return fail<bool>(ERROR_INVALID_HANDLE);
    if (format_)
        return format_ == &format || fail<bool>(ERROR_INVALID_PIXEL_FORMAT);
    target_ = make_target(format);
    if (target_)
        format_ = &format;
    return target_ != nullptr;
}

std::shared_ptr<Target> Drawable::target() {
    const std::lock_guard lock(mutex_);
    if (closed_ || !format_)
        return fail(closed_ ? ERROR_INVALID_HANDLE : ERROR_INVALID_PIXEL_FORMAT, nullptr);
    if (!target_)
        target_ = make_target(*format_);
    return target_;
}

HDC Drawable::acquire_dc() {
    const std::lock_guard lock(mutex_);
    if (closed_)
        return fail<HDC>(ERROR_INVALID_HANDLE);
    auto least_used = std::min_element(dcs_.begin(), dcs_.end(), [](const auto& a, const auto& b) {
        return a->references < b->references;
    });
    const std::size_t most = sharing == Sharing::cached ? most_cached_dcs : 1;
    if (dcs_.empty() || ((*least_used)->references > 0 && dcs_.size() < most)) {
        dcs_.reserve(dcs_.size() + 1);
        auto dc = std::make_shared<Dc>(shared_from_this());
        dc->handle = add_handle<HDC>(dc);
        least_used = dcs_.insert(dcs_.end(), std::move(dc));
    }
    Dc& dc = **least_used;
    const auto self = std::this_thread::get_id();
    dc.holder = dc.references++ == 0 || dc.holder == self ? self : std::thread::id();
    return dc.handle;
}

bool Drawable::release_dc(Dc& dc, bool only_by_holder) {
    const std::lock_guard lock(mutex_);
    if (sharing == Sharing::owned || sharing == Sharing::created || dc.references == 0)
        return true;
    if (only_by_holder && dc.holder != std::thread::id() && dc.holder != std::this_thread::get_id())
        return fail<bool>(ERROR_ACCESS_DENIED);
    if (--dc.references == 0)
        dc.clear_selection();
    return true;
}

void Drawable::close() noexcept {
    std::shared_ptr<Target> target;
    std::vector<std::shared_ptr<Dc>> dcs;
    const std::lock_guard lock(mutex_);
    closed_ = true;
    target = retire_target();
    dcs.swap(dcs_);
    for (const auto& dc : dcs) {
        dc->references = 0;
        dc->clear_selection();
        remove_object(dc->handle);
    }
}

std::shared_ptr<Target> Drawable::make_target(const Format& format) {
    return new_target(Target::Kind::offscreen, format,
                      format.device->create_offscreen(format.native, {1, 1}));
}

std::shared_ptr<Target> Drawable::new_target(Target::Kind kind, const Format& format,
                                             Result<Surface> surface) {
    if (!surface)
        return fail(windows_error(surface.error()), nullptr);
    auto target = std::make_shared<Target>();
    target->kind = kind;
    target->format = &format;
    target->surface = *std::move(surface);
    return target;
}

std::shared_ptr<Target> Drawable::retire_target() noexcept {
    if (target_)
        target_->retired = true;
    return std::move(target_);
}

std::shared_ptr<Dc> checked_dc(HDC handle) noexcept {
    auto dc = find_handle<Dc>(handle);
    return dc && dc->references > 0 ? dc : fail(ERROR_INVALID_HANDLE, nullptr);
}

const Formats* formats_of(HDC handle) {
    const auto dc = checked_dc(handle);
    return dc ? formats_of(dc->drawable->device()) : nullptr;
}

} // namespace glport::win32
