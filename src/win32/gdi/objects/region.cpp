#include "gdi/objects/object.hpp"

#include <mutex>

using namespace glport::win32;

namespace {

class Region final : public GdiObject {
public:
    Region() : GdiObject(OBJ_REGION) {}

    int describe(int /*size*/, void* /*description*/, bool /*wide*/) const override {
        return fail<int>(ERROR_INVALID_HANDLE);
    }

    /// All zeros if the region is empty.
    RECT box() const {
        const std::lock_guard lock(mutex_);
        return box_;
    }

    void set(int left, int top, int right, int bottom) {
        const std::lock_guard lock(mutex_);
        box_ = left == right || top == bottom ? RECT{}
                                              : RECT{std::min(left, right), std::min(top, bottom),
                                                     std::max(left, right), std::max(top, bottom)};
    }

private:
    mutable std::mutex mutex_;
    RECT box_{};
};

int complexity(const RECT& box) noexcept {
    return box.left == box.right ? NULLREGION : SIMPLEREGION;
}

} // namespace

HRGN CreateRectRgn(int left, int top, int right, int bottom) {
    return guarded([&] {
        const auto region = std::make_shared<Region>();
        region->set(left, top, right, bottom);
        return add_gdi_handle<HRGN>(region);
    });
}

HRGN CreateRectRgnIndirect(const RECT* box) {
    return box ? CreateRectRgn(box->left, box->top, box->right, box->bottom)
               : fail<HRGN>(ERROR_INVALID_PARAMETER);
}

BOOL SetRectRgn(HRGN handle, int left, int top, int right, int bottom) {
    const auto region = checked_object<Region>(handle);
    if (region)
        region->set(left, top, right, bottom);
    return region != nullptr;
}

int GetRgnBox(HRGN handle, LPRECT box) {
    const auto region = checked_object<Region>(handle);
    if (!region || !box)
        return region ? fail<int>(ERROR_INVALID_PARAMETER) : RGN_ERROR;
    *box = region->box();
    return complexity(*box);
}

int OffsetRgn(HRGN region, int x, int y) {
    const auto moved = [](LONG place, int by) {
        return static_cast<int>(std::int64_t{place} + by);
    };
    RECT box{};
    const int kind = GetRgnBox(region, &box);
    if (kind == SIMPLEREGION)
        SetRectRgn(region, moved(box.left, x), moved(box.top, y), moved(box.right, x),
                   moved(box.bottom, y));
    return kind;
}

BOOL PtInRegion(HRGN region, int x, int y) {
    RECT box{};
    GetRgnBox(region, &box);
    return x >= box.left && x < box.right && y >= box.top && y < box.bottom;
}

BOOL EqualRgn(HRGN one, HRGN other) {
    RECT a{};
    RECT b{};
    return GetRgnBox(one, &a) && GetRgnBox(other, &b) && std::memcmp(&a, &b, sizeof a) == 0;
}
