#include "user/state/icon.hpp"

#include "base/immortal.hpp"

#include <winuser.h>

#include <map>

namespace glport::win32 {
namespace {

struct SystemImages {
    std::map<std::pair<bool, WORD>, IconRef> images;

    SystemImages() {
        for (const LPCSTR name :
             {IDC_ARROW, IDC_IBEAM, IDC_WAIT, IDC_CROSS, IDC_UPARROW, IDC_SIZENWSE, IDC_SIZENESW,
              IDC_SIZEWE, IDC_SIZENS, IDC_SIZEALL, IDC_NO, IDC_HAND, IDC_HELP, IDC_APPSTARTING})
            add(true, LOWORD(name));
        for (WORD id = LOWORD(IDI_APPLICATION); id <= LOWORD(IDI_SHIELD); ++id)
            add(false, id);
    }

    void add(bool is_cursor, WORD id) {
        const auto image = std::make_shared<Icon>();
        image->is_cursor = is_cursor;
        image->system_id = id;
        image->handle = add_handle<HICON>(image);
        images[{is_cursor, id}] = image;
    }

    [[nodiscard]] IconRef find(bool is_cursor, WORD id) const {
        const auto found = images.find({is_cursor, id});
        return found != images.end() ? found->second : nullptr;
    }
};

} // namespace

IconRef system_cursor(WORD id) {
    return immortal<SystemImages>().find(true, id);
}

IconRef system_icon(WORD id) {
    return immortal<SystemImages>().find(false, id);
}

} // namespace glport::win32
