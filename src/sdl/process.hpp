#pragma once

#include "version.hpp"

namespace glport::GLPORT_SDL {

/// For destructors of statics: whether the module that holds this code is going while the process
/// goes on. At exit SDL is best left alone, since a thread that is gone may hold its locks.
bool module_is_unloading();

} // namespace glport::GLPORT_SDL
