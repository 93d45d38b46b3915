#ifndef GLPORT_DWMAPI_H
#define GLPORT_DWMAPI_H

#include <windef.h>
#include <winerror.h>

GLPORT_WIN32_BEGIN

#define DWM_BB_ENABLE 0x1
#define DWM_BB_BLURREGION 0x2
#define DWM_BB_TRANSITIONONMAXIMIZED 0x4

typedef struct _DWM_BLURBEHIND {
    DWORD dwFlags;
    BOOL fEnable;
    HRGN hRgnBlur;
    BOOL fTransitionOnMaximized;
} DWM_BLURBEHIND, *PDWM_BLURBEHIND;

typedef struct _MARGINS {
    int cxLeftWidth;
    int cxRightWidth;
    int cyTopHeight;
    int cyBottomHeight;
} MARGINS, *PMARGINS;

enum DWMWINDOWATTRIBUTE {
    DWMWA_EXTENDED_FRAME_BOUNDS = 9,
    DWMWA_CLOAKED = 14,
    DWMWA_USE_IMMERSIVE_DARK_MODE = 20
};

WINUSERAPI HRESULT WINAPI DwmIsCompositionEnabled(BOOL* enabled);
/* Both make the alpha that GL draws show what is behind the window. Nothing is blurred. */
WINUSERAPI HRESULT WINAPI DwmEnableBlurBehindWindow(HWND window, const DWM_BLURBEHIND* blur);
WINUSERAPI HRESULT WINAPI DwmExtendFrameIntoClientArea(HWND window, const MARGINS* margins);
WINUSERAPI HRESULT WINAPI DwmGetColorizationColor(DWORD* color, BOOL* opaque);
WINUSERAPI HRESULT WINAPI DwmGetWindowAttribute(HWND window, DWORD attribute, PVOID value,
                                                DWORD size);
WINUSERAPI HRESULT WINAPI DwmSetWindowAttribute(HWND window, DWORD attribute, LPCVOID value,
                                                DWORD size);
WINUSERAPI HRESULT WINAPI DwmFlush(void);

GLPORT_WIN32_END

#endif
