#pragma once

#include <functional>

namespace glport::win32 {

/// Runs `action` when the calling thread ends, whoever started it: after glport has released its
/// context, and before its handle is signaled. exit() runs none, so static destructors find all
/// as it was.
void at_thread_exit(std::function<void()> action);

} // namespace glport::win32
