#include "gdi/objects/brush.hpp"

#include "base/immortal.hpp"

#include <vector>

namespace glport::win32 {
namespace {

struct StockBrushes {
    StockBrushes() {
        for (const int grey : {255, 192, 128, 64, 0})
            all.push_back(make_stock(std::make_shared<Brush>(BS_SOLID, RGB(grey, grey, grey))));
        all.push_back(make_stock(std::make_shared<Brush>(BS_NULL, 0)));
    }
    std::vector<std::shared_ptr<Brush>> all;
};

} // namespace

const std::shared_ptr<Brush>& stock_brush(int which) {
    return immortal<StockBrushes>().all[which];
}

} // namespace glport::win32

using namespace glport::win32;

HBRUSH CreateSolidBrush(COLORREF color) {
    return guarded(
        [&] { return add_gdi_handle<HBRUSH>(std::make_shared<Brush>(BS_SOLID, color)); });
}
