#pragma once

#include <support/image.hpp>

namespace wgl_test {

using namespace test;

/// Where the windows are. The one thing in these tests that is not the same source everywhere.
Image screenshot();

} // namespace wgl_test
