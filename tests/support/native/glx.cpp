#include <support/native.hpp>
#include <support/native/calls.hpp>

#include <GL/glx.h>

#define GLX(name) LOADED("libGL.so.1", glX##name)

namespace test {
namespace {

Display* application_display() {
    static Display* const display = checked(XOpenDisplay(nullptr), "XOpenDisplay");
    return display;
}

struct ForeignGlx : ForeignContext {
    ForeignGlx() {
        Display* display = application_display();
        const int wanted[] = {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_RED_SIZE, 8, None};
        int count = 0;
        GLXFBConfig* configs =
            checked(GLX(ChooseFBConfig)(display, DefaultScreen(display), wanted, &count),
                    "glXChooseFBConfig");
        const int size[] = {GLX_PBUFFER_WIDTH, side, GLX_PBUFFER_HEIGHT, side, None};
        binding.display = display;
        binding.draw = binding.read = GLX(CreatePbuffer)(display, configs[0], size);
        binding.context = GLX(CreateNewContext)(display, configs[0], GLX_RGBA_TYPE, nullptr, True);
        XFree(configs);
        checked(binding.context, "glXCreateNewContext");
    }
    ~ForeignGlx() override {
        GLX(DestroyContext)(application_display(), static_cast<GLXContext>(binding.context));
        GLX(DestroyPbuffer)(application_display(), binding.draw);
        XSync(application_display(), False);
    }
};

struct Glx final : NativeApi {
    [[nodiscard]] NativeBinding current() const override {
        return {GLX(GetCurrentDisplay)(), GLX(GetCurrentContext)(), GLX(GetCurrentDrawable)(),
                GLX(GetCurrentReadDrawable)()};
    }
    void bind(const NativeBinding& to) const override {
        checked(GLX(MakeContextCurrent)(static_cast<Display*>(to.display), to.draw, to.read,
                                        static_cast<GLXContext>(to.context)),
                "glXMakeContextCurrent");
    }
    void release() const override {
        if (Display* display = GLX(GetCurrentDisplay)())
            bind({display});
    }
    [[nodiscard]] std::unique_ptr<ForeignContext> create_foreign() const override {
        return std::make_unique<ForeignGlx>();
    }
    [[nodiscard]] std::optional<int> swap_interval() const override {
        const NativeBinding now = current();
        unsigned interval = 0;
        GLX(QueryDrawable)
        (static_cast<Display*>(now.display), now.draw, GLX_SWAP_INTERVAL_EXT, &interval);
        return static_cast<int>(interval);
    }
};

} // namespace

const NativeApi& native_glx() {
    static const Glx api;
    return api;
}

} // namespace test
