#pragma once

namespace glport::win32 {

/// The process's one T. It is never destroyed, because programs call Windows functions from
/// static destructors and from threads that are still running at exit.
template <class T>
T& immortal() {
    static T* const instance = new T;
    return *instance;
}

} // namespace glport::win32
