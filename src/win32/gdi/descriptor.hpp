#pragma once

#include <wingdi.h>

#include "gdi/formats.hpp"

namespace glport::win32 {

PIXELFORMATDESCRIPTOR descriptor_of(const Format& format) noexcept;

} // namespace glport::win32
