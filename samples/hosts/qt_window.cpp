// Qt 6 makes the window and handles input, and glport makes the context.

#include "../common/gl.hpp"
#include "../common/must.hpp"
#include "../common/picture.hpp"

#include <glport/glport.hpp>

#include <QGuiApplication>
#include <QWindow>

namespace sample {

class TriangleWindow final : public QWindow {
public:
    explicit TriangleWindow(const char* screenshot) : screenshot_(screenshot) {
        // Qt then paints nothing there itself.
        setSurfaceType(OpenGLSurface);
    }

protected:
    // Qt sends this when the window appears, is uncovered or changes size.
    void exposeEvent(QExposeEvent* /*event*/) override {
        if (!isExposed())
            return;
        if (!context_)
            start();
        // Qt may have a context of its own current on this thread.
        const glport::ScopedCurrent bound(context_, surface_);
        if (!bound)
            fail(bound.error().message);
        const auto pixels = must(surface_.size());
        draw_triangle(pixels);
        if (screenshot_) {
            Picture().add_frame(pixels).save(screenshot_);
            QCoreApplication::exit();
        }
        must(surface_.swap());
    }

private:
    void start() {
        const auto device = must(glport::Device::open({.platform = glport::Platform::x11}));
        surface_ = must(device.create_window_surface(must(device.choose_format()),
                                                     glport::NativeWindow::x11(winId())));
        context_ = must(device.create_context(surface_, core_3_3));
        const glport::ScopedCurrent bound(context_, surface_);
        if (!bound)
            fail(bound.error().message);
        load_gl();
        use_triangle_program();
    }

    const char* screenshot_;
    glport::Surface surface_;
    glport::Context context_;
};

} // namespace sample

int main(int argc, char** argv) {
    const char* screenshot = sample::picture_path(argc, argv);
    qputenv("QT_QPA_PLATFORM", "xcb");
    const QGuiApplication application(argc, argv);
    sample::TriangleWindow window(screenshot);
    window.resize(640, 480);
    window.show();
    return QGuiApplication::exec();
}
