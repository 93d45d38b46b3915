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

#define SND_SYNC 0x0
#define SND_ASYNC 0x1
#define SND_NODEFAULT 0x2
#define SND_MEMORY 0x4
#define SND_LOOP 0x8
#define SND_NOSTOP 0x10
#define SND_PURGE 0x40
#define SND_NOWAIT 0x2000
#define SND_ALIAS 0x10000
#define SND_FILENAME 0x20000

/* Plays a WAV file of up to 64 MiB. There are no system sounds, and no default one. */
WINMMAPI BOOL WINAPI PlaySoundA(LPCSTR sound, HMODULE library, DWORD flags);
WINMMAPI BOOL WINAPI PlaySoundW(LPCWSTR sound, HMODULE library, DWORD flags);
#define PlaySound GLPORT_WIN32_AW(PlaySound)
WINMMAPI BOOL WINAPI sndPlaySoundA(LPCSTR sound, UINT flags);
WINMMAPI BOOL WINAPI sndPlaySoundW(LPCWSTR sound, UINT flags);
#define sndPlaySound GLPORT_WIN32_AW(sndPlaySound)

GLPORT_WIN32_END

#endif
