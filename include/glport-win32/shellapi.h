#ifndef GLPORT_SHELLAPI_H
#define GLPORT_SHELLAPI_H

/* For CommandLineToArgvW. */
#include <winbase.h>
#include <windef.h>

GLPORT_WIN32_BEGIN

#define SE_ERR_FNF 2
#define SE_ERR_PNF 3
#define SE_ERR_ACCESSDENIED 5
#define SE_ERR_OOM 8
#define SE_ERR_NOASSOC 31

DECLARE_HANDLE(HDROP);

WINUSERAPI void WINAPI DragAcceptFiles(HWND window, BOOL accept);
WINUSERAPI UINT WINAPI DragQueryFileA(HDROP drop, UINT index, LPSTR name, UINT capacity);
WINUSERAPI UINT WINAPI DragQueryFileW(HDROP drop, UINT index, LPWSTR name, UINT capacity);
#define DragQueryFile GLPORT_WIN32_AW(DragQueryFile)
WINUSERAPI BOOL WINAPI DragQueryPoint(HDROP drop, POINT* point);
WINUSERAPI void WINAPI DragFinish(HDROP drop);

/* Opens a document, a folder or a URL with the desktop's program for it. It starts no program. */
WINUSERAPI HINSTANCE WINAPI ShellExecuteA(HWND owner, LPCSTR verb, LPCSTR file, LPCSTR parameters,
                                          LPCSTR folder, int show);
WINUSERAPI HINSTANCE WINAPI ShellExecuteW(HWND owner, LPCWSTR verb, LPCWSTR file,
                                          LPCWSTR parameters, LPCWSTR folder, int show);
#define ShellExecute GLPORT_WIN32_AW(ShellExecute)

GLPORT_WIN32_END

#endif
