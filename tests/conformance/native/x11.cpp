// What the owner of an X window sees of glport, and servers other than the suite's own.

#include "../stage.hpp"

#include <support/native/spawned.hpp>

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <xcb/xcb.h>

using namespace test;
using glport::NativeWindow;

namespace {

constexpr int side = 60;

/// An application's connection, and a window that it draws on demand.
class Owner {
public:
    Owner(const std::string& display_name, int depth, int visual_class)
        : display(checked(XOpenDisplay(display_name.c_str()), "XOpenDisplay")), depth_(depth) {
        XVisualInfo visual{};
        checked(XMatchVisualInfo(display, DefaultScreen(display), depth, visual_class, &visual),
                "XMatchVisualInfo");
        XSetWindowAttributes attributes{};
        attributes.colormap = XCreateColormap(display, root(), visual.visual, AllocNone);
        attributes.event_mask = ExposureMask | EnterWindowMask | LeaveWindowMask;
        attributes.override_redirect = True;
        window = XCreateWindow(
            display, root(), 20, 20, side, side, 0, depth, InputOutput, visual.visual,
            CWColormap | CWEventMask | CWBorderPixel | CWOverrideRedirect, &attributes);
        XWarpPointer(display, None, root(), 0, 0, 0, 0, 0, 0);
        XMapRaised(display, window);
        XSync(display, True);
    }
    Owner(const Owner&) = delete;
    Owner& operator=(const Owner&) = delete;
    ~Owner() { XCloseDisplay(display); }

    void check_events() {
        XSync(display, True);
        XSetWindowAttributes attributes{};
        attributes.override_redirect = True;
        const ::Window above = XCreateWindow(display, root(), 30, 30, 10, 10, 0, CopyFromParent,
                                             InputOutput, nullptr, CWOverrideRedirect, &attributes);
        XMapRaised(display, above);
        XDestroyWindow(display, above);
        // The server keeps the pixels of a top-level window with alpha, and never asks for them.
        if (depth_ != 32)
            CHECK(is_exposed_at(15, 15));

        XUnmapWindow(display, window);
        XMapWindow(display, window);
        CHECK(is_exposed_at(0, 0));

        XResizeWindow(display, window, side - 9, side - 9);
        CHECK(is_exposed_at(side - 10, side - 10));

        // The window that has the pointer also decides the cursor and, by default, the focus.
        XWarpPointer(display, None, window, 0, 0, 0, 0, 5, 5);
        XSync(display, False);
        XEvent event{};
        CHECK(XCheckTypedWindowEvent(display, window, EnterNotify, &event));
        CHECK(event.xcrossing.subwindow == None);
        CHECK(event.xcrossing.detail == NotifyAncestor);
    }

    Display* const display;
    ::Window window = 0;

private:
    [[nodiscard]] ::Window root() const { return DefaultRootWindow(display); }

    Finding is_exposed_at(int x, int y) {
        return eventually([&] {
            for (XEvent event; XCheckTypedWindowEvent(display, window, Expose, &event);) {
                const XExposeEvent& area = event.xexpose;
                if (x >= area.x && x < area.x + area.width && y >= area.y &&
                    y < area.y + area.height)
                    return Finding{};
            }
            return Finding{false, "no Expose event for that pixel"};
        });
    }

    const int depth_;
};

/// DISPLAY names it for as long as it runs.
class Server {
public:
    explicit Server(std::vector<std::string> screens) {
        int ends[2] = {};
        checked(pipe(ends) == 0, "pipe");
        screens.insert(screens.begin(), {"Xvfb", "-nolisten", "tcp", "-noreset", "-displayfd",
                                         std::to_string(ends[1])});
        process_.emplace(screens);
        close(ends[1]);
        for (char digit = 0; read(ends[0], &digit, 1) == 1 && digit != '\n';)
            name += digit;
        close(ends[0]);
        set_variable("DISPLAY", name.c_str());
    }
    Server(const Server&) = delete;
    Server& operator=(const Server&) = delete;
    ~Server() { set_variable("DISPLAY", former.c_str()); }

    std::string name = ":";
    const std::string former = checked(std::getenv("DISPLAY"), "look at DISPLAY");

private:
    std::optional<Spawned> process_;
};

glport::Device open_on(const std::string& display_name,
                       glport::Backend backend = target().backend) {
    return must(glport::Device::open({backend, glport::Platform::x11, display_name}));
}

void draw_once(const Context& context, const Surface& surface) {
    bind(context, surface);
    paint(green);
    must(surface.swap());
}

/// Goes through each reason for which glport puts a child window over the owner's.
void check_owner_is_served(const glport::Device& device, const std::string& name) {
    const glport::PixelFormat plain = must(device.choose_format());
    std::vector<std::tuple<int, int, glport::PixelFormat>> cases{
        {24, TrueColor, plain}, {24, DirectColor, plain}, {32, TrueColor, plain}};
    if (const auto with_alpha = device.choose_format({.transparent = true}))
        cases.insert(cases.end(), {{24, TrueColor, *with_alpha}, {32, TrueColor, *with_alpha}});
    for (const auto& [depth, visual_class, its_format] : cases)
        for (const bool second_drawable : {false, true}) {
            const glport::PixelFormat format = its_format;
            const std::string which = std::to_string(depth) + ' ' + std::to_string(visual_class) +
                                      ' ' + to_string(format);
            INFO(which, ", second drawable ", second_drawable);
            Owner owner(name, depth, visual_class);
            const NativeWindow window = NativeWindow::x11(owner.window);
            const Surface first =
                second_drawable ? must(device.create_window_surface(format, window)) : Surface();
            const Surface surface = must(device.create_window_surface(format, window));
            const Context context = must(create_context(device, format));
            draw_once(context, surface);
            owner.check_events();
        }
}

} // namespace

SCENARIO_ON(on_window, "G12: the owner gets its exposures and its pointer past a child window") {
    check_owner_is_served(stage.device, "");
}

SCENARIO_ON(on_window, "G12: the same holds on an X server's second screen") {
    const Server server({"-screen", "0", "200x200x24", "-screen", "1", "200x200x24"});
    check_owner_is_served(open_on(server.name + ".1"), server.name + ".1");
}

SCENARIO_ON(on_window, "G12: glport's own changes to its child window are no exposures") {
    Owner owner("", 24, DirectColor);
    const Surface surface =
        must(stage.device.create_window_surface(stage.format, NativeWindow::x11(owner.window)));
    const Context context = stage.context();
    const Context second = stage.context();
    Worker thread;
    for (int round = 0; round < 3; ++round) {
        draw_once(context, surface);
        thread.run([&] { draw_once(second, surface); });
    }
    // Exposures arrive in order, so the first must be this one.
    XSetWindowAttributes attributes{};
    attributes.override_redirect = True;
    const ::Window above =
        XCreateWindow(owner.display, DefaultRootWindow(owner.display), 30, 30, 7, 7, 0,
                      CopyFromParent, InputOutput, nullptr, CWOverrideRedirect, &attributes);
    XMapRaised(owner.display, above);
    XDestroyWindow(owner.display, above);
    XEvent event{};
    must(eventually([&] {
        return Finding{XCheckTypedWindowEvent(owner.display, owner.window, Expose, &event) != 0,
                       "no Expose event"};
    }));
    CHECK(event.xexpose.width == 7);
}

SCENARIO_ON(on_window,
            "G16: on a screen of depth 16 or 30 a window is drawn, or the error says why") {
    for (const int depth : {16, 30}) {
        INFO("depth ", depth);
        const Server server({"-screen", "0", "200x200x" + std::to_string(depth)});
        const glport::Device device = open_on(server.name);
        const auto format = device.choose_format();
        if (!format) {
            CHECK(device.backend() == glport::Backend::egl);
            CHECK(fails(format, Errc::unsupported_format, "depth " + std::to_string(depth)));
            continue;
        }
        const Owner owner(server.name, depth, TrueColor);
        const Surface surface =
            must(device.create_window_surface(*format, NativeWindow::x11(owner.window)));
        const Context context = must(create_context(device, *format));
        draw_once(context, surface);
        CHECK(eventually([&] {
            XImage* shot = XGetImage(owner.display, DefaultRootWindow(owner.display), 25, 25, 1, 1,
                                     AllPlanes, ZPixmap);
            const bool is_green =
                (XGetPixel(shot, 0, 0) & (shot->red_mask | shot->green_mask | shot->blue_mask)) ==
                shot->green_mask;
            XDestroyImage(shot);
            return Finding{is_green, "the window is not green"};
        }));
    }
}

SCENARIO_ON(on_window, "devices: a device on an XCB connection draws to its windows") {
    const Server server({"-screen", "0", "200x200x24", "-screen", "1", "200x200x24"});
    const std::unique_ptr<xcb_connection_t, void (*)(xcb_connection_t*)> owner(
        xcb_connect(server.name.c_str(), nullptr), xcb_disconnect);
    xcb_connection_t* const connection = owner.get();
    auto screens = xcb_setup_roots_iterator(xcb_get_setup(connection));
    xcb_screen_next(&screens);
    const xcb_window_t window = xcb_generate_id(connection);
    xcb_create_window(connection, XCB_COPY_FROM_PARENT, window, screens.data->root, 0, 0, side,
                      side, 0, XCB_WINDOW_CLASS_INPUT_OUTPUT, XCB_COPY_FROM_PARENT, 0, nullptr);
    std::free(xcb_request_check(connection, xcb_map_window_checked(connection, window)));

    glport::DeviceOptions options{
        .backend = target().backend, .xcb_connection = connection, .xcb_screen = 1};
    const glport::Device device = must(glport::Device::open(options));
    CHECK(device.supports(Capability::xcb));
    const Surface surface =
        must(device.create_window_surface(must(device.choose_format()), NativeWindow::xcb(window)));
    const Context context = must(create_context(device, surface));
    draw_once(context, surface);
    CHECK(eventually([&] {
        auto* shot = xcb_get_image_reply(
            connection,
            xcb_get_image(connection, XCB_IMAGE_FORMAT_Z_PIXMAP, window, 5, 5, 1, 1, ~0U), nullptr);
        const std::uint8_t* pixel = xcb_get_image_data(checked(shot, "xcb_get_image"));
        const bool is_green = rgb(pixel[2], pixel[1], pixel[0]) == green;
        std::free(shot);
        return Finding{is_green, "the window is not green"};
    }));

    // The connection decides the server, and DISPLAY does not.
    set_variable("DISPLAY", server.former.c_str());
    const glport::Device elsewhere = must(glport::Device::open(options));
    CHECK(DisplayString(must(elsewhere.info()).native_display) == server.name + ".1");
    if (const auto format = elsewhere.choose_format(); !format)
        CHECK(fails(format, Errc::unsupported_format, "DISPLAY"));

    options.xcb_screen = 2;
    CHECK(fails(glport::Device::open(options), Errc::backend_unavailable, ".2"));
    options.platform = glport::Platform::wayland;
    CHECK(fails(glport::Device::open(options), Errc::invalid_argument, "xcb_connection"));
}
