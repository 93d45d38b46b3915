#include "departures.hpp"
#include "recorder.hpp"

#include <shellapi.h>

#include <cstring>

namespace {

template <class Value>
HGLOBAL global_copy(const Value& value) {
    HGLOBAL memory = GlobalAlloc(GMEM_MOVEABLE, sizeof value);
    std::memcpy(GlobalLock(memory), &value, sizeof value);
    GlobalUnlock(memory);
    return memory;
}

std::string clipboard_text(UINT format = CF_TEXT) {
    HANDLE memory = GetClipboardData(format);
    std::string text = memory ? static_cast<const char*>(GlobalLock(memory)) : "none";
    GlobalUnlock(memory);
    return text;
}

} // namespace

TEST_CASE("the clipboard keeps what it is given, and converts text") {
    Recorder recorder(WS_POPUP);
    CHECK_FAILS(EmptyClipboard(), FALSE, ERROR_CLIPBOARD_NOT_OPEN);
    CHECK_FAILS(CloseClipboard(), FALSE, ERROR_CLIPBOARD_NOT_OPEN);
    const UINT own_format = RegisterClipboardFormatA("glport shapes");
    const DWORD sequence = GetClipboardSequenceNumber();
    REQUIRE(OpenClipboard(recorder.window));
    CHECK(GetOpenClipboardWindow() == recorder.window);
    on_new_thread([] { CHECK_FALSE(OpenClipboard(nullptr)); });
    CHECK(EmptyClipboard());
    CHECK(SetClipboardData(own_format, global_copy("shapes")));
    CHECK(SetClipboardData(CF_UNICODETEXT, global_copy(L"one\r\ntwo")));
    CHECK(CloseClipboard());

    CHECK(GetClipboardSequenceNumber() != sequence);
    CHECK(GetClipboardOwner() == recorder.window);
    CHECK(IsClipboardFormatAvailable(CF_TEXT));
    UINT wanted[] = {CF_DIB, own_format};
    CHECK(GetPriorityClipboardFormat(wanted, 2) == static_cast<int>(own_format));
    char name[20] = "";
    CHECK(GetClipboardFormatNameA(own_format, name, sizeof name) == 13);
    REQUIRE(OpenClipboard(nullptr));
    CHECK(EnumClipboardFormats(0) == own_format);
    CHECK(EnumClipboardFormats(own_format) == CF_UNICODETEXT);
    CHECK(clipboard_text() == "one\r\ntwo");
    CHECK(clipboard_text(own_format) == "shapes");
    CHECK(clipboard_text(CF_DIB) == "none");
    CHECK(EmptyClipboard());
    CHECK(CloseClipboard());
    recorder.await(WM_DESTROYCLIPBOARD);
    CHECK(CountClipboardFormats() == 0);
}

TEST_CASE("the clipboard's owner is asked for data that it promised") {
    Recorder recorder(WS_POPUP);
    recorder.on[WM_RENDERFORMAT] = [](WPARAM format, LPARAM) {
        return SetClipboardData(static_cast<UINT>(format), global_copy("late")) == nullptr;
    };
    REQUIRE(OpenClipboard(recorder.window));
    EmptyClipboard();
    SetClipboardData(CF_TEXT, nullptr);
    CHECK(clipboard_text() == "late");
    CloseClipboard();
}

TEST_CASE("a drop lists its files") {
    struct {
        DWORD offset = 20;
        POINT place{3, 4};
        BOOL outside_client = FALSE;
        BOOL wide = TRUE;
        wchar_t names[16] = L"/a.txt\0/b c\0";
    } const contents;
    auto* const drop = static_cast<HDROP>(global_copy(contents));
    char name[8] = "";
    wchar_t wide_name[8] = L"";
    POINT place{};
    CHECK(DragQueryFileA(drop, 0xffffffff, nullptr, 0) == 2);
    CHECK(DragQueryFileW(drop, 0, nullptr, 0) == 6);
    CHECK(DragQueryFileA(drop, 1, name, sizeof name) == 4);
    CHECK(std::string(name) == "/b c");
    DragQueryFileW(drop, 0, wide_name, 3);
    CHECK((std::wstring(wide_name) == L"/a"));
    CHECK(DragQueryFileA(drop, 2, name, sizeof name) == 0);
    CHECK(DragQueryPoint(drop, &place));
    CHECK(place.y == 4);
    DragFinish(drop);

    const Recorder recorder(WS_POPUP);
    DragAcceptFiles(recorder.window, TRUE);
    CHECK(GetWindowLongA(recorder.window, GWL_EXSTYLE) == WS_EX_ACCEPTFILES);
    CHECK(reinterpret_cast<INT_PTR>(ShellExecuteA(nullptr, "open", "no such file.txt", nullptr,
                                                  nullptr, SW_SHOW)) == SE_ERR_FNF);
}
