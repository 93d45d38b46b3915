#pragma once

// Mesa finds a connection's drawables in a hash table whose lookups reorder a bucket, and only a
// bind locks it. So where two drawables share a bucket, a swap beside another thread's bind can
// lose the frame, hang or crash. A lock of glport's would be held through a swap's wait for the
// refresh; instead each drawable gets an id that has a bucket to itself.

#include <X11/Xlib.h>

#include <array>
#include <atomic>
#include <cstddef>

namespace glport::detail::glx {

/// The buckets that one device's drawables are in.
class DrawableIds {
public:
    /// Passes over ids until the connection's next one has a free bucket. If none of the next 256
    /// has, which takes 60 live drawables or more, the drawable has to share.
    void skip_to_free_bucket(Display* display) const noexcept;
    /// Both ignore None.
    void add(XID drawable) noexcept;
    void remove(XID drawable) noexcept;

    static std::size_t bucket_of(XID drawable) noexcept;

private:
    static constexpr std::size_t buckets = 512;
    std::array<std::atomic<int>, buckets> drawables_in_{};
};

} // namespace glport::detail::glx
