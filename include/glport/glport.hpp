/// \file
/// The whole C++ API, in one header.

#pragma once

#include <glport/backend.hpp>
#include <glport/bitmap.hpp>
#include <glport/capability.hpp>
#include <glport/color.hpp>
#include <glport/context.hpp>
#include <glport/current.hpp>
#include <glport/device.hpp>
#include <glport/error.hpp>
#include <glport/format.hpp>
#include <glport/geometry.hpp>
#include <glport/gpu.hpp>
#include <glport/id.hpp>
#include <glport/interop.hpp>
#include <glport/log.hpp>
#include <glport/native_attribute.hpp>
#include <glport/result.hpp>
#include <glport/surface.hpp>
#include <glport/version.hpp>
#include <glport/window.hpp>
