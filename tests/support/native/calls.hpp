#pragma once

#include <stdexcept>
#include <string>

#ifndef _WIN32
#include <dlfcn.h>
#endif

namespace test {

/// Passes on the result of a native call, or ends the test if that is null or false.
template <class T>
T checked(T result, const char* call) {
    if (!result)
        throw std::runtime_error(std::string("The test's own ") + call + " failed.");
    return result;
}

#ifndef _WIN32
/// A function of a driver library. Linking the library would hide whether glport loads it itself.
#define LOADED(library, function)                                                                  \
    ([] {                                                                                          \
        static const auto address = reinterpret_cast<decltype(&(function))>(                       \
            checked(dlsym(checked(dlopen(library, RTLD_LAZY), library), #function), #function));   \
        return address;                                                                            \
    }())
#endif

} // namespace test
