#pragma once

#include "gdi/drawable.hpp"

#include <GL/gl.h>
#include <GL/wglext.h>

#include <map>

namespace glport::win32 {

/// What WGL_ARB_render_texture adds to a pbuffer.
struct RenderTexture {
    /// Takes an attribute of wglCreatePbufferARB. False if it has no such name or value.
    bool set_up(int name, int value) noexcept;
    [[nodiscard]] bool suits(const Format& pixels, Size size) const noexcept;
    [[nodiscard]] std::optional<int> query(int name) const noexcept;

    int format = WGL_NO_TEXTURE_ARB;
    int target = WGL_NO_TEXTURE_ARB;
    bool mipmapped = false;

    /// A cube map's face and a mipmap level. GL draws to one at a time, and the rest wait here.
    using Place = std::pair<int, int>;
    Place current{WGL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB, 0};
    std::map<Place, std::vector<GLuint>> images;
};

class Pbuffer final : public Object, public Drawable {
public:
    Pbuffer(const Result<Device>& device, Size size, bool or_largest)
        : Drawable(Sharing::counted), device_(device), size_(size), or_largest_(or_largest) {}

    const Result<Device>& device() const override { return device_; }
    /// Fixed once it has its format.
    [[nodiscard]] Size size() const noexcept { return size_; }

    std::mutex texture_mutex;
    RenderTexture texture;

private:
    std::shared_ptr<Target> make_target(const Format& format) override;

    const Result<Device>& device_;
    Size size_;
    const bool or_largest_;
};

} // namespace glport::win32
