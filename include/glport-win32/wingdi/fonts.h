/* Fonts and their measures. wglUseFontBitmaps and wglUseFontOutlines draw them. */
#ifndef GLPORT_WINGDI_FONTS_H
#define GLPORT_WINGDI_FONTS_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define FW_DONTCARE 0
#define FW_THIN 100
#define FW_EXTRALIGHT 200
#define FW_ULTRALIGHT 200
#define FW_LIGHT 300
#define FW_NORMAL 400
#define FW_REGULAR 400
#define FW_MEDIUM 500
#define FW_SEMIBOLD 600
#define FW_DEMIBOLD 600
#define FW_BOLD 700
#define FW_EXTRABOLD 800
#define FW_ULTRABOLD 800
#define FW_HEAVY 900
#define FW_BLACK 900

#define ANSI_CHARSET 0
#define DEFAULT_CHARSET 1
#define SYMBOL_CHARSET 2
#define MAC_CHARSET 77
#define SHIFTJIS_CHARSET 128
#define HANGEUL_CHARSET 129
#define HANGUL_CHARSET 129
#define JOHAB_CHARSET 130
#define GB2312_CHARSET 134
#define CHINESEBIG5_CHARSET 136
#define GREEK_CHARSET 161
#define TURKISH_CHARSET 162
#define VIETNAMESE_CHARSET 163
#define HEBREW_CHARSET 177
#define ARABIC_CHARSET 178
#define BALTIC_CHARSET 186
#define RUSSIAN_CHARSET 204
#define THAI_CHARSET 222
#define EASTEUROPE_CHARSET 238
#define OEM_CHARSET 255

#define OUT_DEFAULT_PRECIS 0
#define OUT_STRING_PRECIS 1
#define OUT_CHARACTER_PRECIS 2
#define OUT_STROKE_PRECIS 3
#define OUT_TT_PRECIS 4
#define OUT_DEVICE_PRECIS 5
#define OUT_RASTER_PRECIS 6
#define OUT_TT_ONLY_PRECIS 7
#define OUT_OUTLINE_PRECIS 8
#define OUT_SCREEN_OUTLINE_PRECIS 9
#define OUT_PS_ONLY_PRECIS 10

#define CLIP_DEFAULT_PRECIS 0
#define CLIP_CHARACTER_PRECIS 1
#define CLIP_STROKE_PRECIS 2
#define CLIP_MASK 0x0f
#define CLIP_LH_ANGLES 0x10
#define CLIP_TT_ALWAYS 0x20
#define CLIP_DFA_DISABLE 0x40
#define CLIP_EMBEDDED 0x80

#define DEFAULT_QUALITY 0
#define DRAFT_QUALITY 1
#define PROOF_QUALITY 2
#define NONANTIALIASED_QUALITY 3
#define ANTIALIASED_QUALITY 4
#define CLEARTYPE_QUALITY 5
#define CLEARTYPE_NATURAL_QUALITY 6

#define DEFAULT_PITCH 0
#define FIXED_PITCH 1
#define VARIABLE_PITCH 2
#define MONO_FONT 8
#define FF_DONTCARE 0x00
#define FF_ROMAN 0x10
#define FF_SWISS 0x20
#define FF_MODERN 0x30
#define FF_SCRIPT 0x40
#define FF_DECORATIVE 0x50

#define TMPF_FIXED_PITCH 0x01
#define TMPF_VECTOR 0x02
#define TMPF_TRUETYPE 0x04
#define TMPF_DEVICE 0x08

#define LF_FACESIZE 32
#define LF_FULLFACESIZE 64
#define FR_PRIVATE 0x10
#define FR_NOT_ENUM 0x20

typedef struct tagLOGFONTA {
    LONG lfHeight;
    LONG lfWidth;
    LONG lfEscapement;
    LONG lfOrientation;
    LONG lfWeight;
    BYTE lfItalic;
    BYTE lfUnderline;
    BYTE lfStrikeOut;
    BYTE lfCharSet;
    BYTE lfOutPrecision;
    BYTE lfClipPrecision;
    BYTE lfQuality;
    BYTE lfPitchAndFamily;
    CHAR lfFaceName[LF_FACESIZE];
} LOGFONTA, *PLOGFONTA, *LPLOGFONTA;

typedef struct tagLOGFONTW {
    LONG lfHeight;
    LONG lfWidth;
    LONG lfEscapement;
    LONG lfOrientation;
    LONG lfWeight;
    BYTE lfItalic;
    BYTE lfUnderline;
    BYTE lfStrikeOut;
    BYTE lfCharSet;
    BYTE lfOutPrecision;
    BYTE lfClipPrecision;
    BYTE lfQuality;
    BYTE lfPitchAndFamily;
    WCHAR lfFaceName[LF_FACESIZE];
} LOGFONTW, *PLOGFONTW, *LPLOGFONTW;

typedef GLPORT_WIN32_AW(LOGFONT) LOGFONT, *PLOGFONT, *LPLOGFONT;

typedef struct tagTEXTMETRICA {
    LONG tmHeight;
    LONG tmAscent;
    LONG tmDescent;
    LONG tmInternalLeading;
    LONG tmExternalLeading;
    LONG tmAveCharWidth;
    LONG tmMaxCharWidth;
    LONG tmWeight;
    LONG tmOverhang;
    LONG tmDigitizedAspectX;
    LONG tmDigitizedAspectY;
    BYTE tmFirstChar;
    BYTE tmLastChar;
    BYTE tmDefaultChar;
    BYTE tmBreakChar;
    BYTE tmItalic;
    BYTE tmUnderlined;
    BYTE tmStruckOut;
    BYTE tmPitchAndFamily;
    BYTE tmCharSet;
} TEXTMETRICA, *PTEXTMETRICA, *LPTEXTMETRICA;

typedef struct tagTEXTMETRICW {
    LONG tmHeight;
    LONG tmAscent;
    LONG tmDescent;
    LONG tmInternalLeading;
    LONG tmExternalLeading;
    LONG tmAveCharWidth;
    LONG tmMaxCharWidth;
    LONG tmWeight;
    LONG tmOverhang;
    LONG tmDigitizedAspectX;
    LONG tmDigitizedAspectY;
    WCHAR tmFirstChar;
    WCHAR tmLastChar;
    WCHAR tmDefaultChar;
    WCHAR tmBreakChar;
    BYTE tmItalic;
    BYTE tmUnderlined;
    BYTE tmStruckOut;
    BYTE tmPitchAndFamily;
    BYTE tmCharSet;
} TEXTMETRICW, *PTEXTMETRICW, *LPTEXTMETRICW;

typedef GLPORT_WIN32_AW(TEXTMETRIC) TEXTMETRIC, *PTEXTMETRIC, *LPTEXTMETRIC;

typedef struct _ABC {
    int abcA;
    UINT abcB;
    int abcC;
} ABC, *PABC, *LPABC;

typedef struct _ABCFLOAT {
    FLOAT abcfA;
    FLOAT abcfB;
    FLOAT abcfC;
} ABCFLOAT, *PABCFLOAT, *LPABCFLOAT;

WINGDIAPI HFONT WINAPI CreateFontA(int height, int width, int escapement, int orientation,
                                   int weight, DWORD italic, DWORD underline, DWORD strike_out,
                                   DWORD charset, DWORD out_precision, DWORD clip_precision,
                                   DWORD quality, DWORD pitch_and_family, LPCSTR face);
WINGDIAPI HFONT WINAPI CreateFontW(int height, int width, int escapement, int orientation,
                                   int weight, DWORD italic, DWORD underline, DWORD strike_out,
                                   DWORD charset, DWORD out_precision, DWORD clip_precision,
                                   DWORD quality, DWORD pitch_and_family, LPCWSTR face);
#define CreateFont GLPORT_WIN32_AW(CreateFont)
WINGDIAPI HFONT WINAPI CreateFontIndirectA(const LOGFONTA* description);
WINGDIAPI HFONT WINAPI CreateFontIndirectW(const LOGFONTW* description);
#define CreateFontIndirect GLPORT_WIN32_AW(CreateFontIndirect)

/* A font that is added is private to the process, whatever the flags say. */
WINGDIAPI int WINAPI AddFontResourceA(LPCSTR file);
WINGDIAPI int WINAPI AddFontResourceW(LPCWSTR file);
#define AddFontResource GLPORT_WIN32_AW(AddFontResource)
WINGDIAPI int WINAPI AddFontResourceExA(LPCSTR file, DWORD flags, PVOID reserved);
WINGDIAPI int WINAPI AddFontResourceExW(LPCWSTR file, DWORD flags, PVOID reserved);
#define AddFontResourceEx GLPORT_WIN32_AW(AddFontResourceEx)
WINGDIAPI BOOL WINAPI RemoveFontResourceA(LPCSTR file);
WINGDIAPI BOOL WINAPI RemoveFontResourceW(LPCWSTR file);
#define RemoveFontResource GLPORT_WIN32_AW(RemoveFontResource)
WINGDIAPI BOOL WINAPI RemoveFontResourceExA(LPCSTR file, DWORD flags, PVOID reserved);
WINGDIAPI BOOL WINAPI RemoveFontResourceExW(LPCWSTR file, DWORD flags, PVOID reserved);
#define RemoveFontResourceEx GLPORT_WIN32_AW(RemoveFontResourceEx)
WINGDIAPI HANDLE WINAPI AddFontMemResourceEx(PVOID data, DWORD size, PVOID reserved, DWORD* count);
WINGDIAPI BOOL WINAPI RemoveFontMemResourceEx(HANDLE resource);

WINGDIAPI int WINAPI GetTextFaceA(HDC dc, int size, LPSTR name);
WINGDIAPI int WINAPI GetTextFaceW(HDC dc, int size, LPWSTR name);
#define GetTextFace GLPORT_WIN32_AW(GetTextFace)
WINGDIAPI BOOL WINAPI GetTextMetricsA(HDC dc, LPTEXTMETRICA metrics);
WINGDIAPI BOOL WINAPI GetTextMetricsW(HDC dc, LPTEXTMETRICW metrics);
#define GetTextMetrics GLPORT_WIN32_AW(GetTextMetrics)
WINGDIAPI BOOL WINAPI GetTextExtentPointA(HDC dc, LPCSTR text, int length, LPSIZE size);
WINGDIAPI BOOL WINAPI GetTextExtentPointW(HDC dc, LPCWSTR text, int length, LPSIZE size);
#define GetTextExtentPoint GLPORT_WIN32_AW(GetTextExtentPoint)
WINGDIAPI BOOL WINAPI GetTextExtentPoint32A(HDC dc, LPCSTR text, int length, LPSIZE size);
WINGDIAPI BOOL WINAPI GetTextExtentPoint32W(HDC dc, LPCWSTR text, int length, LPSIZE size);
#define GetTextExtentPoint32 GLPORT_WIN32_AW(GetTextExtentPoint32)
WINGDIAPI BOOL WINAPI GetTextExtentExPointA(HDC dc, LPCSTR text, int length, int most_width,
                                            LPINT fitting, LPINT ends, LPSIZE size);
WINGDIAPI BOOL WINAPI GetTextExtentExPointW(HDC dc, LPCWSTR text, int length, int most_width,
                                            LPINT fitting, LPINT ends, LPSIZE size);
#define GetTextExtentExPoint GLPORT_WIN32_AW(GetTextExtentExPoint)

/* The A forms number characters as Windows-1252 does. */
WINGDIAPI BOOL WINAPI GetCharWidthA(HDC dc, UINT first, UINT last, LPINT widths);
WINGDIAPI BOOL WINAPI GetCharWidthW(HDC dc, UINT first, UINT last, LPINT widths);
#define GetCharWidth GLPORT_WIN32_AW(GetCharWidth)
WINGDIAPI BOOL WINAPI GetCharWidth32A(HDC dc, UINT first, UINT last, LPINT widths);
WINGDIAPI BOOL WINAPI GetCharWidth32W(HDC dc, UINT first, UINT last, LPINT widths);
#define GetCharWidth32 GLPORT_WIN32_AW(GetCharWidth32)
WINGDIAPI BOOL WINAPI GetCharWidthFloatA(HDC dc, UINT first, UINT last, PFLOAT widths);
WINGDIAPI BOOL WINAPI GetCharWidthFloatW(HDC dc, UINT first, UINT last, PFLOAT widths);
#define GetCharWidthFloat GLPORT_WIN32_AW(GetCharWidthFloat)
WINGDIAPI BOOL WINAPI GetCharABCWidthsA(HDC dc, UINT first, UINT last, LPABC widths);
WINGDIAPI BOOL WINAPI GetCharABCWidthsW(HDC dc, UINT first, UINT last, LPABC widths);
#define GetCharABCWidths GLPORT_WIN32_AW(GetCharABCWidths)
WINGDIAPI BOOL WINAPI GetCharABCWidthsFloatA(HDC dc, UINT first, UINT last, LPABCFLOAT widths);
WINGDIAPI BOOL WINAPI GetCharABCWidthsFloatW(HDC dc, UINT first, UINT last, LPABCFLOAT widths);
#define GetCharABCWidthsFloat GLPORT_WIN32_AW(GetCharABCWidthsFloat)

GLPORT_WIN32_END

#endif
