#pragma once

#include <support/gl.hpp>
#include <support/image.hpp>

#include <glport/context.hpp>
#include <glport/surface.hpp>

// What the driver really has on the calling thread.
namespace test {

/// Each context carries a number in its GL state, which tells it from the others on any backend.
/// Gives the current context this id's number, unless it has one.
void mark(glport::ContextId id);
/// GL calls reach the context with this mark; for an empty id, they reach none.
Finding driver_has(glport::ContextId id);

/// Binds, marks and checks with is_bound, or ends the test. An empty surface binds surfaceless.
void bind(const glport::Context& context, const glport::Surface& surface,
          const char* file = __builtin_FILE(), int line = __builtin_LINE());

/// glport's record, the native queries and the mark all name this pair. Marks a new context.
Finding is_bound(const glport::Context& context, const glport::Surface& surface);
Finding is_bound(const glport::Context& context, const glport::Surface& draw,
                 const glport::Surface& read);
/// They all say that nothing is current.
Finding is_unbound();

/// Another thread can bind the pair. It releases it again.
Finding is_free(const glport::Context& context, const glport::Surface& surface);

/// These draw to the current framebuffer, and do not flush.
void paint(Color color);
void paint(const Image& image);

Image read_pixels(glport::Size size);
/// Every pixel of the read buffer has this colour.
Finding reads(glport::Size size, Color color);

/// A small texture of the current context's share group. The group frees it.
class Texture {
public:
    /// Finished, so that every context of the group sees it.
    explicit Texture(Color color);

    /// Leaves the work unflushed, and the texture's framebuffer bound.
    void paint_unflushed(Color color) const;
    Finding holds(Color color) const;
    [[nodiscard]] bool exists() const { return gl::is_texture(name_); }

private:
    [[nodiscard]] gl::Name attach() const;

    gl::Name name_ = 0;
};

} // namespace test
