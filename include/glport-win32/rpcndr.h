#ifndef GLPORT_RPCNDR_H
#define GLPORT_RPCNDR_H

#ifdef __cplusplus
/* In a namespace, so that -Wshadow says nothing of variables with this name. */
namespace glport_rpcndr {
typedef unsigned char byte;
}
using namespace glport_rpcndr;
#else
typedef unsigned char byte;
#endif

#endif
