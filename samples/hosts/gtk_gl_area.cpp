// A glport context takes turns with a GTK GL area's on GTK's thread, and draws what the area shows.

#include "../common/gl.hpp"
#include "../common/must.hpp"
#include "../common/picture.hpp"

#include <glport/glport.hpp>

#include <gtk/gtk.h>

using namespace sample;

namespace {

constexpr glport::Size texture_size{640, 480};

struct View {
    const char* screenshot = nullptr;
    glport::Context context;
    GLuint texture = 0;
};

void on_realize(GtkGLArea* area, View* view) {
    gtk_gl_area_make_current(area);
    if (const GError* error = gtk_gl_area_get_error(area))
        fail(error->message);
    // GTK goes on owning and binding its context, so glport forgets it at the end of this function.
    const auto gtk = must(glport::adopt_current());
    auto options = core_3_3;
    options.share = &gtk.context;
    view->context = must(gtk.device.create_context(gtk.context.format(), options));

    load_gl();
    use_texture_program();
    view->texture = make_texture(texture_size.width, texture_size.height, nullptr, GL_LINEAR);
    glFinish();
}

gboolean on_render(GtkGLArea* area, GdkGLContext* /*gtk_context*/, View* view) {
    {
        const glport::ScopedCurrent bound(view->context);
        if (!bound)
            fail(bound.error().message);
        draw_triangle_into(view->texture, texture_size);
    }
    // GTK's context is current again, with the area's framebuffer still bound.
    auto* const widget = GTK_WIDGET(area);
    const int scale = gtk_widget_get_scale_factor(widget);
    const glport::Size pixels{gtk_widget_get_allocated_width(widget) * scale,
                              gtk_widget_get_allocated_height(widget) * scale};
    draw_texture(view->texture, pixels);
    if (view->screenshot) {
        Picture().add_frame(pixels).save(view->screenshot);
        gtk_main_quit();
    }
    return TRUE;
}

} // namespace

int main(int argc, char** argv) {
    View view{picture_path(argc, argv)};
    gtk_init(nullptr, nullptr);

    GtkWidget* area = gtk_gl_area_new();
    gtk_gl_area_set_required_version(GTK_GL_AREA(area), 3, 3);
    gtk_widget_set_size_request(area, texture_size.width, texture_size.height);
    g_signal_connect(area, "realize", G_CALLBACK(on_realize), &view);
    g_signal_connect(area, "render", G_CALLBACK(on_render), &view);

    GtkWidget* window = gtk_window_new(GTK_WINDOW_TOPLEVEL);
    g_signal_connect(window, "destroy", G_CALLBACK(gtk_main_quit), nullptr);
    gtk_container_add(GTK_CONTAINER(window), area);
    gtk_widget_show_all(window);
    gtk_main();
}
