/* What GL programs use of GDI. Its drawing functions are not provided. */
#ifndef GLPORT_WINGDI_H
#define GLPORT_WINGDI_H

#include <wingdi/bitmaps.h>
#include <wingdi/dc.h>
#include <wingdi/fonts.h>
#include <wingdi/palettes.h>
#include <wingdi/regions.h>
#include <wingdi/wgl.h>

#endif
