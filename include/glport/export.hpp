/// \file
/// How names are exported from a shared library.

#pragma once

/// \def GLPORT_API
/// Marks a function that the library exports. It depends on GLPORT_SHARED, which comes with the
/// CMake target and the pkg-config flags of a shared build.
#if !defined(GLPORT_SHARED)
#define GLPORT_API
#elif !defined(_WIN32)
#define GLPORT_API __attribute__((visibility("default")))
#elif defined(GLPORT_BUILDING)
#define GLPORT_API __declspec(dllexport)
#else
#define GLPORT_API __declspec(dllimport)
#endif
