#include <wingdi.h>

#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "gdi/bitmap/dib.hpp"
#include "gdi/drawable.hpp"

#include <array>

using namespace glport::win32;

namespace {

struct Brush : Object {
    explicit Brush(bool is_stock) : stock(is_stock) {}
    const bool stock;
};

struct StockBrushes {
    StockBrushes() {
        for (HGDIOBJ& handle : handles)
            handle = add_object(std::make_shared<Brush>(true));
    }
    std::array<HGDIOBJ, NULL_BRUSH + 1> handles{};
};

} // namespace

HGDIOBJ GetStockObject(int which) {
    if (which < WHITE_BRUSH || which > NULL_BRUSH)
        return fail<HGDIOBJ>(ERROR_INVALID_PARAMETER);
    return guarded([&] { return immortal<StockBrushes>().handles[which]; });
}

HBRUSH CreateSolidBrush(COLORREF /*color*/) {
    return guarded([] { return add_handle<HBRUSH>(std::make_shared<Brush>(false)); });
}

// The pixels of a bitmap last for as long as a DC or a context uses them.
BOOL DeleteObject(HGDIOBJ handle) {
    return guarded([&] {
        if (find_handle<Dc>(handle))
            return DeleteDC(static_cast<HDC>(handle));
        const auto brush = find_handle<Brush>(handle);
        const auto dib = find_handle<Dib>(handle);
        if (!brush && !dib)
            return fail(ERROR_INVALID_HANDLE);
        if (brush ? !brush->stock : dib != stock_bitmap())
            remove_object(handle);
        return TRUE;
    });
}
