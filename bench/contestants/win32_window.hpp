#pragma once

#include "works.hpp"

#include <windows.h>

namespace bench {

inline HWND open_window() {
    WNDCLASSA type{};
    type.style = CS_OWNDC;
    type.lpfnWndProc = DefWindowProcA;
    type.lpszClassName = "bench";
    RegisterClassA(&type);
    return must(CreateWindowExA(0, "bench", "", WS_POPUP | WS_VISIBLE, 0, 0, window_side,
                                window_side, nullptr, nullptr, nullptr, nullptr),
                "CreateWindowEx");
}

} // namespace bench
