#ifndef GLPORT_WINUSER_RAW_INPUT_H
#define GLPORT_WINUSER_RAW_INPUT_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define RIM_INPUT 0
#define RIM_INPUTSINK 1
#define RIM_TYPEMOUSE 0
#define RIM_TYPEKEYBOARD 1
#define RIM_TYPEHID 2
#define RID_INPUT 0x10000003
#define RID_HEADER 0x10000005
#define RIDEV_REMOVE 0x1
#define RIDEV_EXCLUDE 0x10
#define RIDEV_PAGEONLY 0x20
#define RIDEV_NOLEGACY 0x30
#define RIDEV_INPUTSINK 0x100
#define RIDEV_CAPTUREMOUSE 0x200
#define RIDEV_NOHOTKEYS 0x200
#define RIDEV_APPKEYS 0x400
#define RIDEV_EXINPUTSINK 0x1000
#define RIDEV_DEVNOTIFY 0x2000
#define GET_RAWINPUT_CODE_WPARAM(value) ((value)&0xff)

#define MOUSE_MOVE_RELATIVE 0
#define MOUSE_MOVE_ABSOLUTE 1
#define MOUSE_VIRTUAL_DESKTOP 0x2
#define MOUSE_ATTRIBUTES_CHANGED 0x4
#define RI_MOUSE_LEFT_BUTTON_DOWN 0x1
#define RI_MOUSE_LEFT_BUTTON_UP 0x2
#define RI_MOUSE_RIGHT_BUTTON_DOWN 0x4
#define RI_MOUSE_RIGHT_BUTTON_UP 0x8
#define RI_MOUSE_MIDDLE_BUTTON_DOWN 0x10
#define RI_MOUSE_MIDDLE_BUTTON_UP 0x20
#define RI_MOUSE_BUTTON_1_DOWN RI_MOUSE_LEFT_BUTTON_DOWN
#define RI_MOUSE_BUTTON_1_UP RI_MOUSE_LEFT_BUTTON_UP
#define RI_MOUSE_BUTTON_2_DOWN RI_MOUSE_RIGHT_BUTTON_DOWN
#define RI_MOUSE_BUTTON_2_UP RI_MOUSE_RIGHT_BUTTON_UP
#define RI_MOUSE_BUTTON_3_DOWN RI_MOUSE_MIDDLE_BUTTON_DOWN
#define RI_MOUSE_BUTTON_3_UP RI_MOUSE_MIDDLE_BUTTON_UP
#define RI_MOUSE_BUTTON_4_DOWN 0x40
#define RI_MOUSE_BUTTON_4_UP 0x80
#define RI_MOUSE_BUTTON_5_DOWN 0x100
#define RI_MOUSE_BUTTON_5_UP 0x200
#define RI_MOUSE_WHEEL 0x400
#define RI_MOUSE_HWHEEL 0x800
#define RI_KEY_MAKE 0
#define RI_KEY_BREAK 1
#define RI_KEY_E0 2
#define RI_KEY_E1 4

DECLARE_HANDLE(HRAWINPUT);

typedef struct tagRAWINPUTDEVICE {
    USHORT usUsagePage;
    USHORT usUsage;
    DWORD dwFlags;
    HWND hwndTarget;
} RAWINPUTDEVICE, *PRAWINPUTDEVICE, *LPRAWINPUTDEVICE;

typedef struct tagRAWINPUTDEVICELIST {
    HANDLE hDevice;
    DWORD dwType;
} RAWINPUTDEVICELIST, *PRAWINPUTDEVICELIST, *LPRAWINPUTDEVICELIST;

typedef struct tagRAWINPUTHEADER {
    DWORD dwType;
    DWORD dwSize;
    HANDLE hDevice;
    WPARAM wParam;
} RAWINPUTHEADER, *PRAWINPUTHEADER, *LPRAWINPUTHEADER;

typedef struct tagRAWMOUSE {
    USHORT usFlags;
    __extension__ union {
        ULONG ulButtons;
        __extension__ struct {
            USHORT usButtonFlags;
            USHORT usButtonData;
        };
    };
    ULONG ulRawButtons;
    LONG lLastX;
    LONG lLastY;
    ULONG ulExtraInformation;
} RAWMOUSE, *PRAWMOUSE, *LPRAWMOUSE;

typedef struct tagRAWKEYBOARD {
    USHORT MakeCode;
    USHORT Flags;
    USHORT Reserved;
    USHORT VKey;
    UINT Message;
    ULONG ExtraInformation;
} RAWKEYBOARD, *PRAWKEYBOARD, *LPRAWKEYBOARD;

typedef struct tagRAWHID {
    DWORD dwSizeHid;
    DWORD dwCount;
    BYTE bRawData[1];
} RAWHID, *PRAWHID, *LPRAWHID;

typedef struct tagRAWINPUT {
    RAWINPUTHEADER header;
    union {
        RAWMOUSE mouse;
        RAWKEYBOARD keyboard;
        RAWHID hid;
    } data;
} RAWINPUT, *PRAWINPUT, *LPRAWINPUT;

#define RAWINPUT_ALIGN(address) (((address) + sizeof(void*) - 1) & ~(sizeof(void*) - 1))
#define NEXTRAWINPUTBLOCK(block)                                                                   \
    ((PRAWINPUT)RAWINPUT_ALIGN((ULONG_PTR)(block) + (block)->header.dwSize))

/* The window system joins all mice into one, and all keyboards. No other device sends input. */
WINUSERAPI BOOL WINAPI RegisterRawInputDevices(const RAWINPUTDEVICE* devices, UINT count,
                                               UINT size);
WINUSERAPI UINT WINAPI GetRegisteredRawInputDevices(PRAWINPUTDEVICE devices, PUINT count,
                                                    UINT size);
WINUSERAPI UINT WINAPI GetRawInputDeviceList(PRAWINPUTDEVICELIST devices, PUINT count, UINT size);
WINUSERAPI UINT WINAPI GetRawInputData(HRAWINPUT input, UINT command, LPVOID data, PUINT size,
                                       UINT header_size);
WINUSERAPI UINT WINAPI GetRawInputBuffer(PRAWINPUT data, PUINT size, UINT header_size);
WINUSERAPI LRESULT WINAPI DefRawInputProc(PRAWINPUT* inputs, INT count, UINT header_size);

GLPORT_WIN32_END

#endif
