#pragma once

#include "timing.hpp"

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

inline void set_format(HDC dc, DWORD flags) {
    PIXELFORMATDESCRIPTOR wanted{sizeof wanted, 1, flags | PFD_SUPPORT_OPENGL, PFD_TYPE_RGBA, 32};
    wanted.cAlphaBits = wanted.cStencilBits = 8;
    wanted.cDepthBits = 24;
    must(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted), "SetPixelFormat");
}

inline void no_vsync() {
    if (auto* set = reinterpret_cast<void*>(wglGetProcAddress("wglSwapIntervalEXT")))
        reinterpret_cast<BOOL(WINAPI*)(int)>(set)(0);
}

inline void* opengl32_proc(const char* name) {
    return reinterpret_cast<void*>(GetProcAddress(LoadLibraryA("opengl32.dll"), name));
}

} // namespace bench
