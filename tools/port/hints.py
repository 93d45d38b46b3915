"""Advice for the Windows names and headers that GL programs most often need and the layer lacks."""

from __future__ import annotations

import re

THIRTY_TWO_BITS = ("This works only in a 32-bit program, on Windows too. Build it as one, or keep pointers in a "
                   "LONG_PTR with SetWindowLongPtr and GWLP_USERDATA.")
FOR_VARIABLE = "Visual C++ 6 kept a for variable after its loop. Declare it in front of the loop."

# For each family: its names without A or W, its headers without .h, and what to do.
FAMILIES = [
    (r"GWL_(USERDATA|WNDPROC|HINSTANCE|HWNDPARENT)|GCL_(HICON|HCURSOR|HBRBACKGROUND)", "", THIRTY_TWO_BITS),
    (r"Reg(Open|Close|Create|Delete|Enum|Query|Set|Get)(Key|Value)\w*|P?HKEY(_\w+)?|KEY_(READ|WRITE|ALL_ACCESS)|REG_(SZ|DWORD|BINARY)"
     r"|(Get|Write)PrivateProfile\w+", "winreg", "There is no registry, and no INI reader. Keep settings in a file of your own."),
    (r"(Find|Load|Lock|Free|Sizeof)Resource(Ex)?|HRSRC|Load(String|Bitmap|Accelerators)|TranslateAccelerator|RT_(RCDATA|BITMAP)|SND_RESOURCE",
     "afxres|winres", "There are no resources. Put the data in files, and load those."),
    (r"(Create|CreatePopup|Load|Append|Insert|Destroy|Set|Get|GetSub|GetSystem|TrackPopup|Check|Enable)Menu(Item)?\w*|DrawMenuBar|M[FI][TSIM]*_[A-Z]+|TPM_\w+",
     "", "There are no menus. Use keys, or draw a menu in GL with a library such as Dear ImGui."),
    (r"DialogBox\w*|(Create|End)Dialog\w*|\w*Dlg(Item|Button|Ctrl)\w*|IsDialogMessage|DLGPROC|WM_INITDIALOG|InitCommonControls(Ex)?|(BS|BM|BN|CB|CBS|LB|EM|ES|SS|TBM)_[A-Z]+",
     "commctrl|uxtheme", "There are no dialogs or controls. Draw them in GL, or put a toolkit around the GL window."),
    (r"Get(Open|Save)FileName|OPENFILENAME|OFN_\w+|Choose(Color|Font)", "commdlg",
     "There are no common dialogs. Take the file from the command line, or from WM_DROPFILES."),
    (r"Co(Initialize|Uninitialize|CreateInstance|TaskMem)\w*|Ole\w+|I(Unknown|Picture|Stream)|(CLS|I)ID_\w+", "objbase|ole2|olectl|oleauto|unknwn|comdef|atlbase|wincodec|wrl.*",
     "There is no COM. For images, use a library such as stb_image."),
    (r"(Ext)?TextOut|DrawText(Ex)?|(Fill|Frame)Rect|MoveToEx|LineTo|Rectangle|Ellipse|SetPixel|CreatePen|Set(TextColor|BkMode|BkColor)|Stretch(Blt|DIBits)|Gdiplus\w*",
     "gdiplus", "GDI does not draw here. Draw with GL; wglUseFontBitmaps gives it text."),
    (r"aux(Solid|Wire|Init|Main|Key|Mouse|Reshape|Idle|Swap)\w+", "", "Of glaux, only the loading of images is provided. Use GLU or GLUT."),
    (r"DirectInput\w*|LPDIRECTINPUT\w*|DIK_\w+|XInput\w+|XINPUT_\w+|joy[A-Z]\w+|JOYINFO(EX)?", "dinput|xinput",
     "Use window messages or raw input for keys and the mouse, and SDL for gamepads."),
    (r"(wave|midi)(Out|In)\w+|mci[A-Z]\w+|mmio[A-Z]\w+|HWAVEOUT|WAVE(HDR|FORMATEX)|DirectSound\w*|Beep", "dsound|xaudio2|mmreg|mmdeviceapi|audioclient",
     "Only PlaySound is provided. Use SDL's audio, or a library such as miniaudio."),
    (r"P?AVI[A-Z]\w+|DrawDib\w+|PGETFRAME", "vfw|dshow|mfapi", "There is no video. Decode with FFmpeg or GStreamer."),
    (r"Direct3D\w+|D3D\w+|ID3D\w+|IDXGI\w+", r"d3d\w*|dxgi\w*|ddraw", "There is no Direct3D. Leave that renderer out."),
    (r"WSA[A-Z]\w+|SOCKET|closesocket", "winsock2?|ws2tcpip|wininet", "Use the sockets of <sys/socket.h>, which are nearly the same."),
    (r"CreateProcess|WinExec|PROCESS_INFORMATION", "tlhelp32|psapi", "Use posix_spawn for programs, and /proc to look at them."),
    (r"(Suspend|Terminate)Thread", "", "Let the thread stop itself, when an event is set."),
    (r"time(Set|Kill)Event|(Create|Set)WaitableTimer(Ex)?", "", "Use SetTimer, or a thread that waits with a time-out."),
    (r"SH[A-Z]\w+Path\w*|Path[A-Z]\w+", "shlobj|shlwapi", "Use std::filesystem for paths, and $XDG_CONFIG_HOME for settings."),
    (r"Imm[A-Z]\w+", "imm", "There is no IME interface. Composed text arrives as WM_CHAR."),
    (r"__(try|except|finally)|SetUnhandledExceptionFilter", "dbghelp|excpt", "There is no structured exception handling. Leave it out."),
    (r"_?_asm", "", "GCC does not read Microsoft's inline assembly. Write it in C, or with intrinsics."),
    (r"C(Wnd|WinApp|String|Dialog|View)", r"afx\w*", "There is no MFC. Open the window with CreateWindow."),
    (r"cg[A-Z]\w+|CG(context|program|parameter|profile)", r"cg/\w+", "Cg is discontinued. Rewrite the shaders in GLSL."),
]


def hint_for_name(name: str) -> str:
    return next((hint for names, _, hint in FAMILIES if re.fullmatch(f"(?:{names})[AW]?", name)), "")


def hint_for_header(spelling: str) -> str:
    name = spelling.replace("\\", "/").lower()
    return next((hint for _, headers, hint in FAMILIES if headers and re.fullmatch(rf"(?:{headers})\.h", name)), "")
