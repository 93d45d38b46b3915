#ifndef GLPORT_WINUSER_CLIPBOARD_H
#define GLPORT_WINUSER_CLIPBOARD_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define CF_TEXT 1
#define CF_BITMAP 2
#define CF_OEMTEXT 7
#define CF_DIB 8
#define CF_UNICODETEXT 13
#define CF_HDROP 15
#define CF_LOCALE 16
#define CF_DIBV5 17
#define CF_PRIVATEFIRST 0x200
#define CF_PRIVATELAST 0x2ff

/* Text passes to and from other programs. Other formats stay in this process. */
WINUSERAPI BOOL WINAPI OpenClipboard(HWND window);
WINUSERAPI BOOL WINAPI CloseClipboard(void);
WINUSERAPI BOOL WINAPI EmptyClipboard(void);
WINUSERAPI HANDLE WINAPI SetClipboardData(UINT format, HANDLE data);
WINUSERAPI HANDLE WINAPI GetClipboardData(UINT format);
WINUSERAPI BOOL WINAPI IsClipboardFormatAvailable(UINT format);
WINUSERAPI int WINAPI CountClipboardFormats(void);
WINUSERAPI UINT WINAPI EnumClipboardFormats(UINT former);
WINUSERAPI int WINAPI GetPriorityClipboardFormat(UINT* formats, int count);
WINUSERAPI HWND WINAPI GetClipboardOwner(void);
WINUSERAPI HWND WINAPI GetOpenClipboardWindow(void);
WINUSERAPI DWORD WINAPI GetClipboardSequenceNumber(void);
WINUSERAPI UINT WINAPI RegisterClipboardFormatA(LPCSTR name);
WINUSERAPI UINT WINAPI RegisterClipboardFormatW(LPCWSTR name);
#define RegisterClipboardFormat GLPORT_WIN32_AW(RegisterClipboardFormat)
WINUSERAPI int WINAPI GetClipboardFormatNameA(UINT format, LPSTR name, int capacity);
WINUSERAPI int WINAPI GetClipboardFormatNameW(UINT format, LPWSTR name, int capacity);
#define GetClipboardFormatName GLPORT_WIN32_AW(GetClipboardFormatName)

GLPORT_WIN32_END

#endif
