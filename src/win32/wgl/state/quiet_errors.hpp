#pragma once

#include "wgl/state/gl_call.hpp"

namespace glport::win32 {

/// While it lives, the current context's errors reach neither glGetError nor the debug output.
/// An error that was waiting is there again afterwards.
class QuietErrors {
public:
    struct Reporting {
        GLenum error = GL_NO_ERROR;
        bool debug_output = false;
    };

    QuietErrors() noexcept;
    QuietErrors(const QuietErrors&) = delete;
    QuietErrors& operator=(const QuietErrors&) = delete;
    ~QuietErrors();

    [[nodiscard]] Reporting saved() const noexcept { return saved_; }
    /// Sets what the context is left with.
    void replace_saved(Reporting reporting) noexcept { saved_ = reporting; }

private:
    Reporting saved_;
};

} // namespace glport::win32
