#pragma once

#include "version.hpp"

namespace glport::GLPORT_SDL {

/// For destructors of statics: whether the module that holds this code is going while the process
/// goes on. At exit SDL is best left alone, since a thread that is gone may hold its locks.
bool module_is_unloading();

/// Whether SDL's connection and windows are those of a parent that has forked this process. Any
/// call that reaches them would act on the parent's behalf.
bool sdl_is_inherited();

/// Comes before anything is made. Errors: device_lost, if SDL is inherited.
Result<void> claim_sdl();

} // namespace glport::GLPORT_SDL
