#pragma once

#include <new>

namespace glport::detail {

/// The one T of the process. It is never destroyed, because handles may be dropped during exit,
/// and not on the heap, because a plug-in that is unloaded would leak it.
template <class T>
T& immortal() {
    alignas(T) static unsigned char storage[sizeof(T)];
    static T* const object = new (storage) T();
    return *object;
}

} // namespace glport::detail
