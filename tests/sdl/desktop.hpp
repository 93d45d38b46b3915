#pragma once

#include <support/image.hpp>

#include <memory>

struct SDL_Window;

// The screen, keyboard and mouse, from outside SDL. Positions are pixels from the top left.
namespace desktop {

test::Image screenshot();
/// Bits for each pixel of the screen.
int depth();
void click(int x, int y);
void type_letter_a();
/// Moves the pointer out of the way, because Weston's shows in screenshots.
void park_pointer();
/// Has the window system make the window larger.
void enlarge(SDL_Window* window);

#ifndef _WIN32
/// Windows are blended for as long as the result is kept.
std::shared_ptr<void> start_compositor();
#endif

/// False under Wine, where llvmpipe's frames in a child window never reach the screen.
bool shows_child_windows();

} // namespace desktop
