#ifndef GLPORT_DIRECT_H
#define GLPORT_DIRECT_H

#include <corecrt/types.h>
#include <unistd.h>

_CRTIMP int _chdir(const char* path);
_CRTIMP int _mkdir(const char* path);
_CRTIMP int _rmdir(const char* path);
_CRTIMP char* _getcwd(char* buffer, int size);

#endif
