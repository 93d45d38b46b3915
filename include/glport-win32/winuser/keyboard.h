#ifndef GLPORT_WINUSER_KEYBOARD_H
#define GLPORT_WINUSER_KEYBOARD_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define VK_LBUTTON 0x1
#define VK_RBUTTON 0x2
#define VK_CANCEL 0x3
#define VK_MBUTTON 0x4
#define VK_XBUTTON1 0x5
#define VK_XBUTTON2 0x6
#define VK_BACK 0x8
#define VK_TAB 0x9
#define VK_CLEAR 0xc
#define VK_RETURN 0xd
#define VK_SHIFT 0x10
#define VK_CONTROL 0x11
#define VK_MENU 0x12
#define VK_PAUSE 0x13
#define VK_CAPITAL 0x14
#define VK_KANA 0x15
#define VK_KANJI 0x19
#define VK_ESCAPE 0x1b
#define VK_CONVERT 0x1c
#define VK_NONCONVERT 0x1d
#define VK_ACCEPT 0x1e
#define VK_MODECHANGE 0x1f
#define VK_SPACE 0x20
#define VK_PRIOR 0x21
#define VK_NEXT 0x22
#define VK_END 0x23
#define VK_HOME 0x24
#define VK_LEFT 0x25
#define VK_UP 0x26
#define VK_RIGHT 0x27
#define VK_DOWN 0x28
#define VK_SELECT 0x29
#define VK_PRINT 0x2a
#define VK_EXECUTE 0x2b
#define VK_SNAPSHOT 0x2c
#define VK_INSERT 0x2d
#define VK_DELETE 0x2e
#define VK_HELP 0x2f
#define VK_LWIN 0x5b
#define VK_RWIN 0x5c
#define VK_APPS 0x5d
#define VK_SLEEP 0x5f
#define VK_NUMPAD0 0x60
#define VK_NUMPAD1 0x61
#define VK_NUMPAD2 0x62
#define VK_NUMPAD3 0x63
#define VK_NUMPAD4 0x64
#define VK_NUMPAD5 0x65
#define VK_NUMPAD6 0x66
#define VK_NUMPAD7 0x67
#define VK_NUMPAD8 0x68
#define VK_NUMPAD9 0x69
#define VK_MULTIPLY 0x6a
#define VK_ADD 0x6b
#define VK_SEPARATOR 0x6c
#define VK_SUBTRACT 0x6d
#define VK_DECIMAL 0x6e
#define VK_DIVIDE 0x6f
#define VK_F1 0x70
#define VK_F2 0x71
#define VK_F3 0x72
#define VK_F4 0x73
#define VK_F5 0x74
#define VK_F6 0x75
#define VK_F7 0x76
#define VK_F8 0x77
#define VK_F9 0x78
#define VK_F10 0x79
#define VK_F11 0x7a
#define VK_F12 0x7b
#define VK_F13 0x7c
#define VK_F14 0x7d
#define VK_F15 0x7e
#define VK_F16 0x7f
#define VK_F17 0x80
#define VK_F18 0x81
#define VK_F19 0x82
#define VK_F20 0x83
#define VK_F21 0x84
#define VK_F22 0x85
#define VK_F23 0x86
#define VK_F24 0x87
#define VK_NUMLOCK 0x90
#define VK_SCROLL 0x91
#define VK_LSHIFT 0xa0
#define VK_RSHIFT 0xa1
#define VK_LCONTROL 0xa2
#define VK_RCONTROL 0xa3
#define VK_LMENU 0xa4
#define VK_RMENU 0xa5
#define VK_BROWSER_BACK 0xa6
#define VK_BROWSER_FORWARD 0xa7
#define VK_BROWSER_REFRESH 0xa8
#define VK_BROWSER_STOP 0xa9
#define VK_BROWSER_SEARCH 0xaa
#define VK_BROWSER_FAVORITES 0xab
#define VK_BROWSER_HOME 0xac
#define VK_VOLUME_MUTE 0xad
#define VK_VOLUME_DOWN 0xae
#define VK_VOLUME_UP 0xaf
#define VK_MEDIA_NEXT_TRACK 0xb0
#define VK_MEDIA_PREV_TRACK 0xb1
#define VK_MEDIA_STOP 0xb2
#define VK_MEDIA_PLAY_PAUSE 0xb3
#define VK_LAUNCH_MAIL 0xb4
#define VK_LAUNCH_MEDIA_SELECT 0xb5
#define VK_LAUNCH_APP1 0xb6
#define VK_LAUNCH_APP2 0xb7
#define VK_OEM_1 0xba
#define VK_OEM_PLUS 0xbb
#define VK_OEM_COMMA 0xbc
#define VK_OEM_MINUS 0xbd
#define VK_OEM_PERIOD 0xbe
#define VK_OEM_2 0xbf
#define VK_OEM_3 0xc0
#define VK_OEM_4 0xdb
#define VK_OEM_5 0xdc
#define VK_OEM_6 0xdd
#define VK_OEM_7 0xde
#define VK_OEM_8 0xdf
#define VK_OEM_102 0xe2
#define VK_PROCESSKEY 0xe5
#define VK_PACKET 0xe7
#define VK_ATTN 0xf6
#define VK_CRSEL 0xf7
#define VK_EXSEL 0xf8
#define VK_EREOF 0xf9
#define VK_PLAY 0xfa
#define VK_ZOOM 0xfb
#define VK_PA1 0xfd
#define VK_OEM_CLEAR 0xfe

#define KF_EXTENDED 0x100
#define KF_ALTDOWN 0x2000
#define KF_REPEAT 0x4000
#define KF_UP 0x8000

#define MAPVK_VK_TO_VSC 0
#define MAPVK_VSC_TO_VK 1
#define MAPVK_VK_TO_CHAR 2
#define MAPVK_VSC_TO_VK_EX 3
#define MAPVK_VK_TO_VSC_EX 4
#define KL_NAMELENGTH 9

DECLARE_HANDLE(HKL);

WINUSERAPI SHORT WINAPI GetKeyState(int key);
WINUSERAPI SHORT WINAPI GetAsyncKeyState(int key);
WINUSERAPI BOOL WINAPI GetKeyboardState(PBYTE keys);
WINUSERAPI BOOL WINAPI SetKeyboardState(LPBYTE keys);

/* There is one HKL, which stands for whichever layout the desktop has at the time. */
WINUSERAPI HKL WINAPI GetKeyboardLayout(DWORD thread);
WINUSERAPI int WINAPI GetKeyboardLayoutList(int capacity, HKL* layouts);
WINUSERAPI BOOL WINAPI GetKeyboardLayoutNameA(LPSTR name);
WINUSERAPI BOOL WINAPI GetKeyboardLayoutNameW(LPWSTR name);
#define GetKeyboardLayoutName GLPORT_WIN32_AW(GetKeyboardLayoutName)
WINUSERAPI UINT WINAPI MapVirtualKeyA(UINT code, UINT kind);
WINUSERAPI UINT WINAPI MapVirtualKeyW(UINT code, UINT kind);
#define MapVirtualKey GLPORT_WIN32_AW(MapVirtualKey)
WINUSERAPI UINT WINAPI MapVirtualKeyExA(UINT code, UINT kind, HKL layout);
WINUSERAPI UINT WINAPI MapVirtualKeyExW(UINT code, UINT kind, HKL layout);
#define MapVirtualKeyEx GLPORT_WIN32_AW(MapVirtualKeyEx)
WINUSERAPI SHORT WINAPI VkKeyScanA(CHAR character);
WINUSERAPI SHORT WINAPI VkKeyScanW(WCHAR character);
#define VkKeyScan GLPORT_WIN32_AW(VkKeyScan)
WINUSERAPI SHORT WINAPI VkKeyScanExA(CHAR character, HKL layout);
WINUSERAPI SHORT WINAPI VkKeyScanExW(WCHAR character, HKL layout);
#define VkKeyScanEx GLPORT_WIN32_AW(VkKeyScanEx)
WINUSERAPI int WINAPI GetKeyNameTextA(LONG details, LPSTR name, int capacity);
WINUSERAPI int WINAPI GetKeyNameTextW(LONG details, LPWSTR name, int capacity);
#define GetKeyNameText GLPORT_WIN32_AW(GetKeyNameText)
WINUSERAPI int WINAPI ToUnicode(UINT key, UINT scan, const BYTE* keys, LPWSTR text, int capacity,
                                UINT flags);
WINUSERAPI int WINAPI ToUnicodeEx(UINT key, UINT scan, const BYTE* keys, LPWSTR text, int capacity,
                                  UINT flags, HKL layout);
WINUSERAPI int WINAPI ToAscii(UINT key, UINT scan, const BYTE* keys, LPWORD text, UINT flags);
WINUSERAPI int WINAPI ToAsciiEx(UINT key, UINT scan, const BYTE* keys, LPWORD text, UINT flags,
                                HKL layout);

GLPORT_WIN32_END

#endif
