#pragma once

#include <support/image.hpp>

#include <optional>

namespace test {

/// A part of the screen, from its top left. None unless the compositor is Weston run with --debug.
std::optional<Image> weston_screenshot(int left, int top, glport::Size size);

} // namespace test
