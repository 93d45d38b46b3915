/// \file
/// The version of glport that these headers belong to.

#pragma once

// The build reads the project's version from here.
/// The first number of the version.
#define GLPORT_VERSION_MAJOR 1
/// Rises with a release that adds features.
#define GLPORT_VERSION_MINOR 1
/// Rises with a release that only mends faults.
#define GLPORT_VERSION_PATCH 0
