#ifndef GLPORT_WINUSER_ICONS_H
#define GLPORT_WINUSER_ICONS_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define IS_INTRESOURCE(name) (((ULONG_PTR)(name) >> 16) == 0)
#define MAKEINTRESOURCEA(id) ((LPSTR)(ULONG_PTR)(WORD)(id))
#define MAKEINTRESOURCEW(id) ((LPWSTR)(ULONG_PTR)(WORD)(id))
#define MAKEINTRESOURCE GLPORT_WIN32_AW(MAKEINTRESOURCE)

#define IDC_ARROW MAKEINTRESOURCE(32512)
#define IDC_IBEAM MAKEINTRESOURCE(32513)
#define IDC_WAIT MAKEINTRESOURCE(32514)
#define IDC_CROSS MAKEINTRESOURCE(32515)
#define IDC_UPARROW MAKEINTRESOURCE(32516)
#define IDC_SIZENWSE MAKEINTRESOURCE(32642)
#define IDC_SIZENESW MAKEINTRESOURCE(32643)
#define IDC_SIZEWE MAKEINTRESOURCE(32644)
#define IDC_SIZENS MAKEINTRESOURCE(32645)
#define IDC_SIZEALL MAKEINTRESOURCE(32646)
#define IDC_NO MAKEINTRESOURCE(32648)
#define IDC_HAND MAKEINTRESOURCE(32649)
#define IDC_APPSTARTING MAKEINTRESOURCE(32650)
#define IDC_HELP MAKEINTRESOURCE(32651)

#define IDI_APPLICATION MAKEINTRESOURCE(32512)
#define IDI_HAND MAKEINTRESOURCE(32513)
#define IDI_QUESTION MAKEINTRESOURCE(32514)
#define IDI_EXCLAMATION MAKEINTRESOURCE(32515)
#define IDI_ASTERISK MAKEINTRESOURCE(32516)
#define IDI_WINLOGO MAKEINTRESOURCE(32517)
#define IDI_SHIELD MAKEINTRESOURCE(32518)
#define IDI_ERROR IDI_HAND
#define IDI_WARNING IDI_EXCLAMATION
#define IDI_INFORMATION IDI_ASTERISK

#ifdef OEMRESOURCE
#define OCR_NORMAL 32512
#define OCR_IBEAM 32513
#define OCR_WAIT 32514
#define OCR_CROSS 32515
#define OCR_UP 32516
#define OCR_SIZENWSE 32642
#define OCR_SIZENESW 32643
#define OCR_SIZEWE 32644
#define OCR_SIZENS 32645
#define OCR_SIZEALL 32646
#define OCR_NO 32648
#define OCR_HAND 32649
#define OCR_APPSTARTING 32650
#endif

#define ICON_SMALL 0
#define ICON_BIG 1
#define ICON_SMALL2 2
#define IMAGE_BITMAP 0
#define IMAGE_ICON 1
#define IMAGE_CURSOR 2
#define LR_DEFAULTCOLOR 0x0
#define LR_MONOCHROME 0x1
#define LR_COLOR 0x2
#define LR_LOADFROMFILE 0x10
#define LR_DEFAULTSIZE 0x40
#define LR_VGACOLOR 0x80
#define LR_CREATEDIBSECTION 0x2000
#define LR_SHARED 0x8000

typedef struct _ICONINFO {
    BOOL fIcon;
    DWORD xHotspot;
    DWORD yHotspot;
    HBITMAP hbmMask;
    HBITMAP hbmColor;
} ICONINFO, *PICONINFO;

/* A Linux program has no resources, so these load the system's images, or files. */
WINUSERAPI HCURSOR WINAPI LoadCursorA(HINSTANCE instance, LPCSTR name);
WINUSERAPI HCURSOR WINAPI LoadCursorW(HINSTANCE instance, LPCWSTR name);
#define LoadCursor GLPORT_WIN32_AW(LoadCursor)
WINUSERAPI HICON WINAPI LoadIconA(HINSTANCE instance, LPCSTR name);
WINUSERAPI HICON WINAPI LoadIconW(HINSTANCE instance, LPCWSTR name);
#define LoadIcon GLPORT_WIN32_AW(LoadIcon)
WINUSERAPI HANDLE WINAPI LoadImageA(HINSTANCE instance, LPCSTR name, UINT type, int width,
                                    int height, UINT flags);
WINUSERAPI HANDLE WINAPI LoadImageW(HINSTANCE instance, LPCWSTR name, UINT type, int width,
                                    int height, UINT flags);
#define LoadImage GLPORT_WIN32_AW(LoadImage)
WINUSERAPI HCURSOR WINAPI LoadCursorFromFileA(LPCSTR name);
WINUSERAPI HCURSOR WINAPI LoadCursorFromFileW(LPCWSTR name);
#define LoadCursorFromFile GLPORT_WIN32_AW(LoadCursorFromFile)

WINUSERAPI HICON WINAPI CreateIconIndirect(PICONINFO parts);
WINUSERAPI HICON WINAPI CreateIcon(HINSTANCE instance, int width, int height, BYTE planes,
                                   BYTE bits, const BYTE* mask, const BYTE* colors);
WINUSERAPI HCURSOR WINAPI CreateCursor(HINSTANCE instance, int hot_x, int hot_y, int width,
                                       int height, const void* mask, const void* colors);
WINUSERAPI HICON WINAPI CreateIconFromResource(PBYTE data, DWORD size, BOOL is_icon, DWORD version);
WINUSERAPI HICON WINAPI CreateIconFromResourceEx(PBYTE data, DWORD size, BOOL is_icon,
                                                 DWORD version, int width, int height, UINT flags);
WINUSERAPI HICON WINAPI CopyIcon(HICON icon);
#define CopyCursor CopyIcon
WINUSERAPI BOOL WINAPI GetIconInfo(HICON icon, PICONINFO parts);
WINUSERAPI BOOL WINAPI DestroyIcon(HICON icon);
WINUSERAPI BOOL WINAPI DestroyCursor(HCURSOR cursor);

GLPORT_WIN32_END

#endif
