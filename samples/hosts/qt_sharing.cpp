// A glport thread draws a texture, and Qt 6 shows it with its own context.

#include "../common/gl.hpp"
#include "../common/must.hpp"
#include "../common/picture.hpp"

#include <glport/glport.hpp>

#include <QGuiApplication>
#include <QOpenGLContext>
#include <QWindow>

#include <thread>

namespace sample {

/// Call with Qt's context current.
GLuint draw_on_another_thread(glport::Size size) {
    const auto qt = must(glport::adopt_current());
    auto options = core_3_3;
    options.share = &qt.context;
    const auto context = must(qt.device.create_context(qt.context.format(), options));

    const GLuint texture = make_texture(size.width, size.height, nullptr, GL_LINEAR);
    glFinish();
    std::thread([&] {
        must(context.make_current_surfaceless());
        draw_triangle_into(texture, size);
    }).join();
    return texture;
}

class TextureWindow final : public QWindow {
public:
    explicit TextureWindow(const char* screenshot) : screenshot_(screenshot) {
        QSurfaceFormat core;
        core.setVersion(3, 3);
        core.setProfile(QSurfaceFormat::CoreProfile);
        setSurfaceType(OpenGLSurface);
        setFormat(core);
        context_.setFormat(core);
        if (!context_.create())
            fail("Qt cannot make a context.");
    }

protected:
    void exposeEvent(QExposeEvent* /*event*/) override {
        if (!isExposed() || !context_.makeCurrent(this))
            return;
        if (texture_ == 0) {
            load_gl();
            texture_ = draw_on_another_thread({640, 480});
            use_texture_program();
        }
        const QSize pixels = size() * devicePixelRatio();
        draw_texture(texture_, {pixels.width(), pixels.height()});
        if (screenshot_) {
            Picture().add_frame({pixels.width(), pixels.height()}).save(screenshot_);
            QCoreApplication::exit();
        }
        context_.swapBuffers(this);
    }

private:
    const char* screenshot_;
    QOpenGLContext context_;
    GLuint texture_ = 0;
};

} // namespace sample

int main(int argc, char** argv) {
    const char* screenshot = sample::picture_path(argc, argv);
    const QGuiApplication application(argc, argv);
    sample::TextureWindow window(screenshot);
    window.resize(640, 480);
    window.show();
    return QGuiApplication::exec();
}
