#include "user/native/wayland.hpp"

#include "base/immortal.hpp"
#include "user/native/libraries.hpp"

#include <winuser.h>

#include <sys/mman.h>
#include <unistd.h>

#include <cstring>
#include <map>
#include <string_view>
#include <utility>

namespace glport::win32 {
namespace {

// The numbers of the requests and events that are used here, from the protocols.
enum Opcode : std::uint32_t {
    destroy_object = 0,
    display_get_registry = 1,
    registry_bind = 0,
    registry_global = 0,
    compositor_create_surface = 0,
    compositor_create_region = 1,
    surface_attach = 1,
    surface_damage = 2,
    surface_set_input_region = 5,
    surface_commit = 6,
    subcompositor_get_subsurface = 1,
    subsurface_set_position = 1,
    subsurface_place_above = 2,
    subsurface_set_desync = 5,
    shm_create_pool = 0,
    pool_create_buffer = 0,
    pool_destroy = 1,
    seat_get_pointer = 0,
    seat_get_keyboard = 1,
    seat_capabilities = 0,
    pointer_button = 3,
    keyboard_keymap = 0,
    toplevel_move = 5,
    toplevel_resize = 6
};

constexpr std::uint32_t seat_version = 3;
constexpr std::uint32_t has_pointer = 1;
constexpr std::uint32_t has_keyboard = 2;
constexpr std::uint32_t left_button = 0x110;
constexpr std::uint32_t format_xrgb8888 = 1;

union Argument {
    std::int32_t file;
    std::uint32_t number;
    const char* text;
};

template <class... Arguments>
void request(void* proxy, Opcode opcode, Arguments... arguments) {
    wayland_symbol<void(void*, std::uint32_t, ...)>("wl_proxy_marshal")(proxy, opcode,
                                                                        arguments...);
}

const void* interface_named(const std::string& name) {
    return wayland_symbol<const void>((name + "_interface").c_str());
}

template <class... Arguments>
void* create(const char* type, void* proxy, Opcode opcode, Arguments... arguments) {
    return wayland_symbol<void*(void*, std::uint32_t, const void*, ...)>(
        "wl_proxy_marshal_constructor")(proxy, opcode, interface_named(type), nullptr,
                                        arguments...);
}

void destroy(void* proxy, Opcode opcode = destroy_object) {
    if (!proxy)
        return;
    request(proxy, opcode);
    wayland_symbol<void(void*)>("wl_proxy_destroy")(proxy);
}

void set_queue(void* proxy, void* queue) {
    wayland_symbol<void(void*, void*)>("wl_proxy_set_queue")(proxy, queue);
}

// The objects of one connection. Their events wait in a queue of their own.
class Globals {
public:
    explicit Globals(void* display)
        : display_(display),
          queue_(wayland_symbol<void*(void*)>("wl_display_create_queue")(display)) {
        void* wrapper = wayland_symbol<void*(void*)>("wl_proxy_create_wrapper")(display);
        set_queue(wrapper, queue_);
        registry_ = create("wl_registry", wrapper, display_get_registry);
        wayland_symbol<void(void*)>("wl_proxy_wrapper_destroy")(wrapper);
        listen<&Globals::on_registry>(registry_);
        // The first brings the globals, and the second what the seat has.
        round_trip();
        round_trip();
    }

    void watch_pointer(void (*on_press)()) {
        if (std::exchange(on_press_, on_press) || !(capabilities_ & has_pointer))
            return;
        void* pointer = create("wl_pointer", seat, seat_get_pointer);
        set_queue(pointer, nullptr);
        listen<&Globals::on_pointer>(pointer);
    }

    std::string read_keymap() {
        if (!(capabilities_ & has_keyboard))
            return {};
        void* keyboard = create("wl_keyboard", seat, seat_get_keyboard);
        listen<&Globals::on_keyboard>(keyboard);
        round_trip();
        destroy(keyboard);
        return std::exchange(keymap_, {});
    }

    void* compositor = nullptr;
    void* subcompositor = nullptr;
    void* shm = nullptr;
    void* seat = nullptr;
    std::uint32_t press_serial = 0;

private:
    template <void (Globals::*handler)(std::uint32_t, const Argument*)>
    void listen(void* proxy) {
        using Dispatcher = int(void*, void*, std::uint32_t, const void*, const Argument*);
        Dispatcher* const dispatch = [](void* self, void*, std::uint32_t opcode, const void*,
                                        const Argument* arguments) {
            (static_cast<Globals*>(self)->*handler)(opcode, arguments);
            return 0;
        };
        wayland_symbol<int(void*, Dispatcher*, void*, void*)>("wl_proxy_add_dispatcher")(
            proxy, dispatch, this, nullptr);
    }

    void round_trip() {
        wayland_symbol<int(void*, void*)>("wl_display_roundtrip_queue")(display_, queue_);
    }

    void on_registry(std::uint32_t opcode, const Argument* arguments) {
        const auto bind = [&](void*& global, const char* type, std::uint32_t version) {
            if (opcode != registry_global || global ||
                std::string_view(arguments[1].text) != type || arguments[2].number < version)
                return false;
            global = wayland_symbol<void*(void*, std::uint32_t, const void*, std::uint32_t, ...)>(
                "wl_proxy_marshal_constructor_versioned")(
                registry_, registry_bind, interface_named(type), version, arguments[0].number, type,
                version, nullptr);
            return true;
        };
        bind(compositor, "wl_compositor", 1);
        bind(subcompositor, "wl_subcompositor", 1);
        bind(shm, "wl_shm", 1);
        if (bind(seat, "wl_seat", seat_version))
            listen<&Globals::on_seat>(seat);
    }

    void on_seat(std::uint32_t opcode, const Argument* arguments) {
        if (opcode == seat_capabilities)
            capabilities_ = arguments[0].number;
    }

    void on_pointer(std::uint32_t opcode, const Argument* arguments) {
        if (opcode != pointer_button || arguments[3].number == 0)
            return;
        press_serial = arguments[0].number;
        if (arguments[2].number == left_button)
            on_press_();
    }

    void on_keyboard(std::uint32_t opcode, const Argument* arguments) {
        if (opcode != keyboard_keymap)
            return;
        const std::size_t size = arguments[2].number;
        if (void* text = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, arguments[1].file, 0);
            text != MAP_FAILED) {
            keymap_.assign(static_cast<const char*>(text), size);
            munmap(text, size);
        }
        close(arguments[1].file);
    }

    void* const display_;
    void* const queue_;
    void* registry_ = nullptr;
    std::uint32_t capabilities_ = 0;
    void (*on_press_)() = nullptr;
    std::string keymap_;
};

Globals& globals_of(void* display) {
    return immortal<std::map<void*, Globals>>().try_emplace(display, display).first->second;
}

class WaylandChild final : public NativeChild {
public:
    explicit WaylandChild(const Globals& globals)
        : globals_(globals),
          surface_(create("wl_surface", globals.compositor, compositor_create_surface)) {
        // Its events are of no use, and must not pile up.
        set_queue(surface_, nullptr);
        void* nowhere = create("wl_region", globals.compositor, compositor_create_region);
        request(surface_, surface_set_input_region, nowhere);
        destroy(nowhere);
    }

    ~WaylandChild() override {
        destroy(role_);
        destroy(surface_);
    }

    [[nodiscard]] NativeWindow window(Size size) const override {
        return NativeWindow::wayland(surface_, size);
    }

    void place(const ChildPlacement& placement) override {
        if (void* next = reinterpret_cast<void*>(placement.parent); next != parent_) {
            parent_ = next;
            destroy(std::exchange(role_, nullptr));
            if (parent_) {
                role_ = create("wl_subsurface", globals_.subcompositor,
                               subcompositor_get_subsurface, surface_, parent_);
                request(role_, subsurface_set_desync);
            }
        }
        if (role_)
            request(role_, subsurface_set_position, placement.rect.left, placement.rect.top);
    }

    void stack_above(const NativeChild* below) override {
        request(role_, subsurface_place_above,
                below ? static_cast<const WaylandChild*>(below)->surface_ : parent_);
    }

private:
    const Globals& globals_;
    void* const surface_;
    void* parent_ = nullptr;
    void* role_ = nullptr;
};

// A surface with no buffer is not shown, and neither are its subsurfaces.
class WaylandBackdrop final : public Backdrop {
public:
    WaylandBackdrop(void* shm, void* surface) : shm_(shm), surface_(surface) {}
    ~WaylandBackdrop() override { destroy(buffer_); }

    void resize(Size size) override {
        if (size == size_ || !shm_)
            return;
        // A file that was never written is black, and takes no memory.
        const int stride = size.width * 4;
        const int bytes = stride * size.height;
        const int file = memfd_create("glport backdrop", MFD_CLOEXEC);
        if (file < 0)
            return;
        if (ftruncate(file, bytes) == 0) {
            size_ = size;
            void* pool = create("wl_shm_pool", shm_, shm_create_pool, file, bytes);
            void* former =
                std::exchange(buffer_, create("wl_buffer", pool, pool_create_buffer, 0, size.width,
                                              size.height, stride, format_xrgb8888));
            set_queue(buffer_, nullptr);
            destroy(pool, pool_destroy);
            request(surface_, surface_attach, buffer_, 0, 0);
            request(surface_, surface_damage, 0, 0, size.width, size.height);
            request(surface_, surface_commit);
            destroy(former);
        }
        close(file);
    }

private:
    void* const shm_;
    void* const surface_;
    void* buffer_ = nullptr;
    Size size_;
};

} // namespace

std::unique_ptr<NativeChild> make_wayland_child(void* display) {
    const Globals& globals = globals_of(display);
    return globals.compositor && globals.subcompositor ? std::make_unique<WaylandChild>(globals)
                                                       : nullptr;
}

std::unique_ptr<Backdrop> make_wayland_backdrop(void* display, std::uintptr_t surface) {
    return std::make_unique<WaylandBackdrop>(globals_of(display).shm,
                                             reinterpret_cast<void*>(surface));
}

void commit_wayland_surface(std::uintptr_t surface) {
    request(reinterpret_cast<void*>(surface), surface_commit);
}

void watch_wayland_pointer(void* display, void (*on_press)()) {
    globals_of(display).watch_pointer(on_press);
}

void begin_wayland_drag(void* display, void* xdg_toplevel, int part) {
    // From HTLEFT to HTBOTTOMRIGHT.
    constexpr std::uint32_t edges[] = {4, 8, 1, 5, 9, 2, 6, 10};
    const Globals& globals = globals_of(display);
    if (!xdg_toplevel || !globals.seat)
        return;
    if (part == HTCAPTION)
        request(xdg_toplevel, toplevel_move, globals.seat, globals.press_serial);
    else
        request(xdg_toplevel, toplevel_resize, globals.seat, globals.press_serial,
                edges[part - HTLEFT]);
}

std::string wayland_keymap(void* display) {
    return globals_of(display).read_keymap();
}

} // namespace glport::win32
