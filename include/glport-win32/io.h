/* Files by descriptor, always in binary mode. */
#ifndef GLPORT_IO_H
#define GLPORT_IO_H

#include <corecrt/types.h>
#include <fcntl.h>
#include <unistd.h>

#define _O_RDONLY O_RDONLY
#define _O_WRONLY O_WRONLY
#define _O_RDWR O_RDWR
#define _O_APPEND O_APPEND
#define _O_CREAT O_CREAT
#define _O_TRUNC O_TRUNC
#define _O_EXCL O_EXCL
#define _O_BINARY 0
#define O_BINARY 0
#define _S_IREAD S_IRUSR
#define _S_IWRITE S_IWUSR

_CRTIMP int _access(const char* path, int mode);
_CRTIMP int _unlink(const char* path);
_CRTIMP int _open(const char* path, int flags, ...);
_CRTIMP long _filelength(int descriptor);
#define _close close
#define _read read
#define _write write
#define _lseek lseek
#define _isatty isatty

#endif
