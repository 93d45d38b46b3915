#ifndef GLPORT_VERSIONHELPERS_H
#define GLPORT_VERSIONHELPERS_H

#include <windows.h>

static __inline__ BOOL IsWindowsVersionOrGreater(WORD major, WORD minor, WORD service_pack) {
    const DWORD own = LOBYTE(GetVersion()) << 16 | HIBYTE(GetVersion());
    const DWORD wanted = (DWORD)major << 16 | minor;
    return own > wanted || (own == wanted && service_pack == 0);
}

#define IsWindowsXPOrGreater() IsWindowsVersionOrGreater(5, 1, 0)
#define IsWindowsVistaOrGreater() IsWindowsVersionOrGreater(6, 0, 0)
#define IsWindows7OrGreater() IsWindowsVersionOrGreater(6, 1, 0)
#define IsWindows7SP1OrGreater() IsWindowsVersionOrGreater(6, 1, 1)
#define IsWindows8OrGreater() IsWindowsVersionOrGreater(6, 2, 0)
#define IsWindows8Point1OrGreater() IsWindowsVersionOrGreater(6, 3, 0)
#define IsWindows10OrGreater() IsWindowsVersionOrGreater(10, 0, 0)

#endif
