#ifndef GLPORT_NEW_H
#define GLPORT_NEW_H

#ifdef __cplusplus
#include <new>
using std::set_new_handler;
#endif

#endif
