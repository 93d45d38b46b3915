#pragma once

#include <GL/gl.h>
#include <GL/wglext.h>

#include <glport/device.hpp>

#include <string_view>

namespace glport::win32 {

struct NamedFunction {
    template <class Function>
    NamedFunction(std::string_view its_name, Function* function) noexcept
        : name(its_name), address(reinterpret_cast<PROC>(function)) {}

    std::string_view name;
    PROC address;
};

/// Null unless a WGL extension of the device has the function.
PROC extension_function(const Device& device, std::string_view name) noexcept;

// As on Windows these are not exported, so programs are free to name their pointers after them.

HGLRC wglCreateContextAttribsARB(HDC dc, HGLRC share, const int* attributes);

BOOL wglChoosePixelFormatARB(HDC dc, const int* int_attributes, const FLOAT* float_attributes,
                             UINT capacity, int* indices, UINT* count);
BOOL wglGetPixelFormatAttribivARB(HDC dc, int index, int layer, UINT count, const int* names,
                                  int* values);
BOOL wglGetPixelFormatAttribfvARB(HDC dc, int index, int layer, UINT count, const int* names,
                                  FLOAT* values);

HPBUFFERARB wglCreatePbufferARB(HDC dc, int index, int width, int height, const int* attributes);
HDC wglGetPbufferDCARB(HPBUFFERARB pbuffer);
int wglReleasePbufferDCARB(HPBUFFERARB pbuffer, HDC dc);
BOOL wglDestroyPbufferARB(HPBUFFERARB pbuffer);
BOOL wglQueryPbufferARB(HPBUFFERARB pbuffer, int attribute, int* value);

BOOL wglBindTexImageARB(HPBUFFERARB pbuffer, int buffer);
BOOL wglReleaseTexImageARB(HPBUFFERARB pbuffer, int buffer);
BOOL wglSetPbufferAttribARB(HPBUFFERARB pbuffer, const int* attributes);

BOOL wglSwapIntervalEXT(int interval);
int wglGetSwapIntervalEXT();

} // namespace glport::win32
