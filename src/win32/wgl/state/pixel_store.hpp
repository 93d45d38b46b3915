#pragma once

#include <glport/context.hpp>

#include <GL/gl.h>

#include <utility>
#include <vector>

namespace glport::win32 {

/// Whether the context has display lists and the rest of what GL 3.1 removed.
inline bool has_fixed_function(const ContextInfo& info) noexcept {
    return info.api == Api::opengl && info.profile != Profile::core && !info.forward_compatible;
}

/// While it lives, the current context takes and gives rows of pixels in memory with no padding,
/// whatever the program has set.
class PlainPixelStore {
public:
    explicit PlainPixelStore(const ContextInfo& info);
    PlainPixelStore(const PlainPixelStore&) = delete;
    PlainPixelStore& operator=(const PlainPixelStore&) = delete;
    ~PlainPixelStore();

private:
    std::vector<std::pair<GLenum, GLint>> modes_;
    std::vector<std::pair<GLenum, GLint>> buffers_;
};

} // namespace glport::win32
