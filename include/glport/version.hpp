#pragma once

// The build reads the project's version from here.
#define GLPORT_VERSION_MAJOR 1
#define GLPORT_VERSION_MINOR 0
#define GLPORT_VERSION_PATCH 0
