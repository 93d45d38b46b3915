#ifndef GLPORT_MMSYSTEM_H
#define GLPORT_MMSYSTEM_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define MMSYSERR_NOERROR 0
#define TIMERR_NOERROR 0
#define TIMERR_NOCANDO 97

typedef UINT MMRESULT;

typedef struct timecaps_tag {
    UINT wPeriodMin;
    UINT wPeriodMax;
} TIMECAPS, *PTIMECAPS, *LPTIMECAPS;

WINMMAPI DWORD WINAPI timeGetTime(void);
WINMMAPI MMRESULT WINAPI timeGetDevCaps(LPTIMECAPS capabilities, UINT size);
WINMMAPI MMRESULT WINAPI timeBeginPeriod(UINT milliseconds);
WINMMAPI MMRESULT WINAPI timeEndPeriod(UINT milliseconds);

GLPORT_WIN32_END

#endif
