// The C API from start to end: clears a bitmap in this program's memory, and checks a pixel.
// On Linux it needs no display server.

#include <glport/glport.h>

#include <stdio.h>
#include <stdlib.h>

#if defined(_WIN32) && !defined(_WIN64)
#define GL_CALL __stdcall
#else
#define GL_CALL
#endif

// glport declares no GL functions. A larger program would take these from a loader.
typedef void(GL_CALL* ClearColor)(float red, float green, float blue, float alpha);
typedef void(GL_CALL* Clear)(unsigned mask);
enum { color_buffer_bit = 0x4000 };

static void must(glport_status status) {
    if (status != GLPORT_OK) {
        fprintf(stderr, "%s: %s\n", glport_status_name(status), glport_last_error_message());
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    glport_device* device = NULL;
    must(glport_device_open(NULL, &device));

    glport_format_request request = GLPORT_FORMAT_REQUEST_INIT;
    request.use = GLPORT_FORMAT_USE_OFFSCREEN;
    glport_pixel_format format = {.struct_size = sizeof format};
    must(glport_device_choose_format(device, &request, &format));

    static unsigned char pixels[64][64][4];
    const glport_bitmap bitmap = {.struct_size = sizeof bitmap,
                                  .pixels = pixels,
                                  .width = 64,
                                  .height = 64,
                                  .layout = GLPORT_PIXEL_LAYOUT_RGBA8};
    glport_surface* surface = NULL;
    must(glport_device_create_bitmap_surface(device, &format, &bitmap, &surface));

    int has_opengl = 0;
    must(glport_device_supports(device, GLPORT_CAPABILITY_OPENGL, &has_opengl));
    const glport_context_options options = {
        .struct_size = sizeof options, .api = has_opengl ? GLPORT_API_OPENGL : GLPORT_API_GLES};
    glport_context* context = NULL;
    must(glport_device_create_context(device, &format, &options, &context));
    glport_context_info info = {.struct_size = sizeof info};
    must(glport_context_get_info(context, &info));

    must(glport_context_make_current(context, surface));
    ((ClearColor)glport_get_proc_address("glClearColor"))(1, 1, 0, 1);
    ((Clear)glport_get_proc_address("glClear"))(color_buffer_bit);
    must(glport_release_current()); // The pixels are now up to date.

    const unsigned char* pixel = pixels[32][32];
    printf("%s drew %d, %d, %d\n", info.renderer, pixel[0], pixel[1], pixel[2]);

    must(glport_context_destroy(context));
    must(glport_surface_destroy(surface));
    must(glport_device_close(device));
    return pixel[0] == 255 && pixel[1] == 255 && pixel[2] == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
