#include "departures.hpp"
#include "recorder.hpp"

#include <array>
#include <cstdio>
#include <fstream>
#include <vector>

namespace {

using Colors = std::vector<DWORD>;

/// Of an icon that is `side` pixels square, from the top.
Colors colors_of(HICON icon, int side, ICONINFO* parts_found = nullptr) {
    ICONINFO parts{};
    REQUIRE(GetIconInfo(icon, &parts));
    BITMAP bitmap{};
    GetObjectA(parts.hbmColor, sizeof bitmap, &bitmap);
    CHECK(bitmap.bmWidth == side);
    Colors colors(static_cast<std::size_t>(side) * side);
    BITMAPINFO wanted{{sizeof wanted.bmiHeader, side, -side, 1, 32}};
    HDC dc = CreateCompatibleDC(nullptr);
    GetDIBits(dc, parts.hbmColor, 0, side, colors.data(), &wanted, DIB_RGB_COLORS);
    DeleteDC(dc);
    DeleteObject(parts.hbmColor);
    DeleteObject(parts.hbmMask);
    if (parts_found)
        *parts_found = parts;
    for (DWORD& color : colors)
        color &= 0xffffff;
    return colors;
}

template <class Value>
void append(std::string& bytes, const Value& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

/// Two by two pixels of 8 bits: red and green, over blue and white.
std::string small_image() {
    std::string bytes;
    append(bytes, BITMAPINFOHEADER{sizeof(BITMAPINFOHEADER), 2, 4, 1, 8});
    append(bytes, std::array<DWORD, 256>{0xff0000, 0x00ff00, 0x0000ff, 0xffffff});
    append(bytes, std::array<BYTE, 16>{2, 3, 0, 0, 0, 1});
    return bytes;
}

std::string cursor_file() {
    std::string bytes;
    append(bytes, std::array<WORD, 7>{0, IMAGE_CURSOR, 1, MAKEWORD(2, 2), 0, 1, 0});
    append(bytes, std::array{static_cast<DWORD>(small_image().size()), DWORD{22}});
    return bytes + small_image();
}

HICON load_file(const std::string& bytes, int side) {
    const std::string name = "cursor-" + std::to_string(GetCurrentProcessId()) + ".cur";
    std::ofstream(name, std::ios::binary) << bytes;
    HANDLE loaded = LoadImageA(nullptr, name.c_str(), IMAGE_CURSOR, side, side, LR_LOADFROMFILE);
    std::remove(name.c_str());
    return static_cast<HICON>(loaded);
}

const Colors four_colors{0xff0000, 0x00ff00, 0x0000ff, 0xffffff};

} // namespace

TEST_CASE("an icon keeps its own copy of its bitmaps") {
    const DWORD pixels[] = {0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffffff};
    const WORD mask[2]{};
    ICONINFO parts{FALSE, 1, 0, CreateBitmap(2, 2, 1, 1, mask), CreateBitmap(2, 2, 1, 32, pixels)};
    HCURSOR cursor = CreateIconIndirect(&parts);
    DeleteObject(parts.hbmMask);
    DeleteObject(parts.hbmColor);
    if (!wine::takes_deleted_bitmaps)
        CHECK_FALSE(CreateIconIndirect(&parts));
    HCURSOR copy = CopyIcon(cursor);
    CHECK(DestroyCursor(cursor));
    CHECK_FAILS(GetIconInfo(cursor, &parts), FALSE, ERROR_INVALID_CURSOR_HANDLE);
    CHECK(colors_of(copy, 2, &parts) == four_colors);
    CHECK(MAKELONG(parts.fIcon, parts.xHotspot) == MAKELONG(FALSE, 1));

    const Recorder recorder(WS_POPUP | WS_VISIBLE);
    HCURSOR former = SetCursor(copy);
    CHECK(GetCursor() == copy);
    SetCursor(former);
    const auto icon = reinterpret_cast<LPARAM>(copy);
    CHECK(SendMessageA(recorder.window, WM_SETICON, ICON_BIG, icon) == 0);
    CHECK(SendMessageA(recorder.window, WM_GETICON, ICON_BIG, 0) == icon);
    CHECK(SendMessageA(recorder.window, WM_GETICON, ICON_SMALL, 0) == 0);
    CHECK(SendMessageA(recorder.window, WM_SETICON, ICON_BIG, 0) == icon);
    CHECK(DestroyIcon(copy));
}

TEST_CASE("cursors and icons load from the system, from files and from memory") {
    CHECK(LoadImageA(nullptr, IDC_HAND, IMAGE_CURSOR, 0, 0, LR_DEFAULTSIZE | LR_SHARED) ==
          LoadCursorA(nullptr, IDC_HAND));
    ICONINFO parts{};
    CHECK(colors_of(load_file(cursor_file(), 0), 2, &parts) == four_colors);
    CHECK(parts.xHotspot == 1);
    CHECK(colors_of(load_file(cursor_file(), 8), 8).front() == 0xff0000);
    std::string image = small_image();
    CHECK(colors_of(CreateIconFromResourceEx(reinterpret_cast<PBYTE>(image.data()),
                                             static_cast<DWORD>(image.size()), TRUE, 0x30000, 0, 0,
                                             0),
                    2) == four_colors);
    CHECK_FALSE(LoadCursorFromFileA("no such file.cur"));
    CHECK_FALSE(load_file(cursor_file().substr(0, 10), 0));
}

#ifndef _WIN32
TEST_CASE("a cursor file that is cut short or claims to be huge is refused") {
    const std::string whole = cursor_file();
    for (const std::size_t length : {0U, 5U, 22U, 61U, 500U, 1101U})
        CHECK_FAILS(load_file(whole.substr(0, length), 0), nullptr, ERROR_INVALID_DATA);
    for (const std::size_t field : {5U, 21U, 29U, 33U, 37U, 57U}) {
        std::string odd = whole;
        odd[field] = '\x7f';
        CHECK_FAILS(load_file(odd, 0), nullptr, ERROR_INVALID_DATA);
    }
    CHECK_FAILS(load_file(whole, 100'000), nullptr, ERROR_INVALID_PARAMETER);
}
#endif
