#include "glx/drawable_ids.hpp"

#include "x11/api.hpp"

#include <cstdint>
#include <cstdlib>

namespace glport::detail::glx {
namespace {

/// Mesa takes these from the C library's generator, which only glibc lets us run on the side.
std::array<std::int32_t, 256> draw_byte_weights() noexcept {
    std::array<std::int32_t, 256> weights{};
#ifdef __GLIBC__
    constexpr unsigned mesa_seed = 37;
    alignas(std::int32_t) char state[256];
    random_data generator{};
    initstate_r(mesa_seed, state, sizeof state, &generator);
    for (std::int32_t& weight : weights)
        random_r(&generator, &weight);
#endif
    return weights;
}

} // namespace

std::size_t DrawableIds::bucket_of(XID drawable) noexcept {
    static const auto weights = draw_byte_weights();
    std::size_t sum = 0;
    for (XID rest = drawable; rest != 0; rest /= weights.size())
        sum = 2 * sum + static_cast<std::size_t>(weights[rest % weights.size()]);
    return sum % buckets;
}

void DrawableIds::skip_to_free_bucket(Display* display) const noexcept {
    constexpr XID reach = 256;
    const XID next = x11::take_id(display) + 1;
    for (XID ahead = 0; ahead < reach; ++ahead) {
        if (drawables_in_[bucket_of(next + ahead)] != 0)
            continue;
        for (XID skipped = 0; skipped < ahead; ++skipped)
            x11::take_id(display);
        return;
    }
}

void DrawableIds::add(XID drawable) noexcept {
    if (drawable != None)
        ++drawables_in_[bucket_of(drawable)];
}

void DrawableIds::remove(XID drawable) noexcept {
    if (drawable != None)
        --drawables_in_[bucket_of(drawable)];
}

} // namespace glport::detail::glx
