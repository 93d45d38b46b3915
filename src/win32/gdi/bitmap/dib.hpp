#pragma once

#include "base/handles.hpp"

#include <windef.h>

#include <glport/bitmap.hpp>

#include <atomic>
#include <cstdlib>
#include <vector>

namespace glport::win32 {

/// A device-independent bitmap.
struct Dib : Object {
    ~Dib() override { std::free(bitmap.pixels); }

    HBITMAP handle = nullptr;
    Bitmap bitmap;
    int bits_per_pixel = 1;
    std::vector<std::uint32_t> palette;
    /// A bitmap is in one DC at most.
    std::atomic<bool> selected{false};
};

/// The monochrome pixel that each memory DC starts with. It is never deleted, and never `selected`.
const std::shared_ptr<Dib>& stock_bitmap();

} // namespace glport::win32
