#pragma once

// This folder is compiled once as glport::sdl and once as glport::sdl3. GLPORT_SDL is the namespace
// of the library being built, and calls.hpp has what the two versions of SDL spell differently.

#ifdef GLPORT_SDL3_BUILDING
#include <glport/sdl3.hpp>

#include <SDL3/SDL.h>
#define GLPORT_SDL sdl3
#define GLPORT_SDL_NAME "glport::sdl3"
#define GLPORT_SDL_DRIVER_VARIABLE "SDL_VIDEO_DRIVER"
#else
#include <glport/sdl.hpp>

#include <SDL.h>
#define GLPORT_SDL sdl
#define GLPORT_SDL_NAME "glport::sdl"
#define GLPORT_SDL_DRIVER_VARIABLE "SDL_VIDEODRIVER"
#endif
