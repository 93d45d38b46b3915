// The functions that take any kind of GDI object, and those that put one into a DC.

#include "gdi/selection.hpp"

#include "gdi/font/font.hpp"
#include "gdi/memory_dc.hpp"
#include "gdi/objects/brush.hpp"

namespace glport::win32 {
namespace {

std::shared_ptr<GdiObject> stock_object(int which) {
    if (which >= WHITE_BRUSH && which <= NULL_BRUSH)
        return stock_brush(which);
    if (which == DEFAULT_PALETTE)
        return stock_palette();
    return stock_font(which);
}

std::shared_ptr<GdiObject> default_object(DWORD type) {
    switch (type) {
    case OBJ_BRUSH: return stock_object(WHITE_BRUSH);
    case OBJ_FONT: return stock_object(SYSTEM_FONT);
    case OBJ_PAL: return stock_object(DEFAULT_PALETTE);
    default: return nullptr;
    }
}

HGDIOBJ select_into(Dc& dc, const std::shared_ptr<GdiObject>& object) {
    const auto former = dc.select(object);
    return (former ? former : default_object(object->type))->handle;
}

HGDIOBJ select_bitmap(Dc& dc, const std::shared_ptr<GdiBitmap>& bitmap) {
    auto* const memory = dynamic_cast<MemoryDrawable*>(dc.drawable.get());
    if (!memory)
        return fail<HGDIOBJ>(ERROR_INVALID_HANDLE);
    HBITMAP former = memory->select(bitmap);
    if (former && former != bitmap->handle)
        follow_new_target();
    return former;
}

int describe_object(HANDLE handle, int size, LPVOID description, bool wide) {
    const auto object = checked_object<GdiObject>(handle);
    return object ? guarded([&] { return object->describe(size, description, wide); }) : 0;
}

} // namespace

std::shared_ptr<GdiObject> current_object(const Dc& dc, DWORD type) {
    auto object = dc.selected(type);
    return object ? object : default_object(type);
}

} // namespace glport::win32

using namespace glport::win32;

HGDIOBJ GetStockObject(int which) {
    return guarded([&] {
        const auto object = stock_object(which);
        return object ? object->handle : fail<HGDIOBJ>(ERROR_INVALID_PARAMETER);
    });
}

HGDIOBJ SelectObject(HDC dc_handle, HGDIOBJ handle) {
    return guarded([&] {
        const auto dc = checked_dc(dc_handle);
        const auto object = find_handle<GdiObject>(handle);
        const DWORD type = dc && object ? object->type : 0;
        if (type == OBJ_BITMAP)
            return select_bitmap(*dc, std::static_pointer_cast<GdiBitmap>(object));
        return type == OBJ_FONT || type == OBJ_BRUSH ? select_into(*dc, object)
                                                     : fail<HGDIOBJ>(ERROR_INVALID_HANDLE);
    });
}

HGDIOBJ GetCurrentObject(HDC dc, UINT type) {
    return guarded([&] {
        if (!checked_dc(dc))
            return HGDIOBJ{};
        const auto object = type == OBJ_BITMAP ? bitmap_in(dc) : selected_in<GdiObject>(dc, type);
        return object ? object->handle : fail<HGDIOBJ>(ERROR_INVALID_PARAMETER);
    });
}

BOOL DeleteObject(HGDIOBJ handle) {
    if (find_handle<Dc>(handle))
        return DeleteDC(static_cast<HDC>(handle));
    const auto object = checked_object<GdiObject>(handle);
    if (object && !object->stock)
        remove_object(handle);
    return object != nullptr;
}

DWORD GetObjectType(HGDIOBJ handle) {
    if (const auto object = find_handle<GdiObject>(handle))
        return object->type;
    const auto dc = checked_dc(static_cast<HDC>(handle));
    if (!dc)
        return 0;
    return dynamic_cast<MemoryDrawable*>(dc->drawable.get()) ? OBJ_MEMDC : OBJ_DC;
}

int GetObjectA(HANDLE object, int size, LPVOID description) {
    return describe_object(object, size, description, false);
}

int GetObjectW(HANDLE object, int size, LPVOID description) {
    return describe_object(object, size, description, true);
}

HPALETTE SelectPalette(HDC handle, HPALETTE palette_handle, BOOL /*background*/) {
    return guarded([&] {
        const auto dc = checked_dc(handle);
        const auto palette = checked_object<Palette>(palette_handle);
        return static_cast<HPALETTE>(dc && palette ? select_into(*dc, palette) : nullptr);
    });
}

// The rest answer as Windows does on a true-colour screen, which has no system palette.

UINT RealizePalette(HDC dc) {
    return checked_dc(dc) ? 0 : GDI_ERROR;
}

UINT GetSystemPaletteEntries(HDC dc, UINT first, UINT count, LPPALETTEENTRY entries) {
    constexpr UINT size = 256;
    constexpr UINT each_end = 10;
    // Programs ignore the result, and expect the reserved colours at both ends all the same.
    return guarded([&] {
        for (UINT i = 0; entries && i < count && checked_dc(dc); ++i) {
            const UINT index = first + i;
            const bool reserved = index < each_end || (index >= size - each_end && index < size);
            entries[i] =
                reserved ? stock_palette()
                               ->entries[index < each_end ? index : index - (size - 2 * each_end)]
                         : PALETTEENTRY{};
        }
        return UINT{0};
    });
}

UINT GetSystemPaletteUse(HDC dc) {
    return checked_dc(dc) ? SYSPAL_STATIC : SYSPAL_ERROR;
}

UINT SetSystemPaletteUse(HDC dc, UINT /*use*/) {
    return fail<UINT>(checked_dc(dc) ? ERROR_NOT_SUPPORTED : ERROR_INVALID_HANDLE, SYSPAL_ERROR);
}
