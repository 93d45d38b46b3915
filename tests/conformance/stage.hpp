#pragma once

#include <support/support.hpp>

#include <list>

namespace test {

using glport::Capability;
using glport::Context;
using glport::Errc;
using glport::Surface;

/// What one run of a scenario works with. It keeps the canvases until the scenario's threads and
/// contexts are gone.
class Stage {
public:
    Stage(Kind surface_kind, const BitmapShape& bitmap_shape, bool warm = false);
    ~Stage();

    /// Of this run's kind.
    Canvas& canvas(glport::Size size = default_size);
    Canvas& canvas_with(const glport::PixelFormat& other, glport::Size size = default_size);
    Canvas& canvas(Kind other);
    Canvas& canvas_on_another_device();
    [[nodiscard]] Context context(const glport::ContextOptions& options = {}) const;
    [[nodiscard]] Context context_sharing(const Context& other) const;

    /// Fit for the same surfaces as `format`, with another depth buffer.
    [[nodiscard]] glport::PixelFormat other_format() const;
    /// Every kind of surface that the device has.
    [[nodiscard]] std::vector<Kind> kinds() const;
    /// Ends the run as not applicable unless the device declares the capability.
    void needs(Capability capability) const;

    /// Whether the device declares the capability. Checks that the request for it succeeded if so,
    /// and that it was refused by name if not.
    template <class T>
    [[nodiscard]] bool granted(Capability capability, const glport::Result<T>& request,
                               const char* file = __builtin_FILE(),
                               int line = __builtin_LINE()) const {
        const bool declared = device.supports(capability);
        must(declared ? succeeds(request)
                      : fails(request, Errc::unsupported, to_string(capability)),
             file, line);
        return declared;
    }

    const glport::Device& device;
    const glport::PixelFormat format;
    const Kind kind;
    const BitmapShape shape;

private:
    const bool warm_;
    std::list<glport::Device> other_devices_;
    std::list<Canvas> canvases_;
};

/// A thread with a context of its own, which has shown a frame on the canvas and stays bound to it.
struct Renderer {
    Renderer(const Stage& stage, const Canvas& canvas, Color color);

    Context context;
    Worker thread;
};

enum Kinds : unsigned {
    on_window = 1,
    on_offscreen = 2,
    on_bitmap = 4,
    on_padded_bitmap = 8,
    on_each_kind = on_window | on_offscreen | on_bitmap,
    on_all = on_each_kind | on_padded_bitmap,
    /// A context's first bind takes the general way, and so does any bind of a bitmap. In these
    /// runs each context of the stage has been bound before, so that the quick bind is reached.
    on_warm = 16,
    on_both_binds = on_all | on_warm,
};

/// Runs the scenario as one subcase for each kind of surface.
void play(unsigned kinds, void (*scenario)(Stage&));

/// The name starts with the row of the table that it counts for, then a colon.
#define SCENARIO_ON(kinds, name) SCENARIO_AS(DOCTEST_ANONYMOUS(scenario), kinds, name)
#define SCENARIO_AS(function, kinds, name)                                                         \
    static void function(Stage&);                                                                  \
    TEST_CASE(name) {                                                                              \
        play(kinds, function);                                                                     \
    }                                                                                              \
    static void function([[maybe_unused]] Stage& stage)

inline void release(const char* file = __builtin_FILE(), int line = __builtin_LINE()) {
    must(glport::release_current(), file, line);
}

/// Stands for "no surface" in bind() and is_bound().
inline const Surface surfaceless;

/// Destroys an object by dropping its handle.
template <class Handle>
void drop(Handle& handle) {
    handle = Handle();
}

} // namespace test
