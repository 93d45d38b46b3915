#include "x11/error_hooks.hpp"

#include "os/copies.hpp"
#include "os/unloading.hpp"
#include "x11/connection.hpp"
#include "x11/handler_chain.hpp"

#include <X11/Xproto.h>

#include <algorithm>
#include <list>

namespace glport::detail::x11 {
namespace {

struct Hooked {
    Connection* connection = nullptr;
    int shm_opcode = -1;
    bool closing = false;
    /// Only for a borrowed display, and shared by all who borrow it.
    std::shared_ptr<ErrorHookLinks> links;
};

// Hooks run with the display locked, so no Xlib call on a display is made under this mutex.
struct Hooks {
    std::mutex mutex;
    std::mutex borrowing; ///< Taken first, to hook or unhook a borrowed display.
    std::list<Hooked> hooked;
    IoHandlerLink io_handler; ///< Joined only while a private connection is open.

    /// An entry that is closing may share its address with a display that has just been opened.
    Hooked* find(Display* display) noexcept {
        Hooked* found = nullptr;
        for (Hooked& entry : hooked)
            if (entry.connection->display == display &&
                (!found || found->closing || OwnCalls::under_way(*entry.connection)))
                found = &entry;
        return found;
    }
};

/// Drivers copy pixels on any thread at any time, so such an error says nothing about a call of
/// glport's that happens to be under way.
bool comes_from_drawing(const XErrorEvent& error, int shm_opcode) noexcept {
    return error.request_code == shm_opcode ||
           (error.request_code >= X_CreateGC && error.request_code <= X_GetImage);
}

Bool on_error(Display* display, XErrorEvent* error, void* wire) {
    auto& hooks = immortal<Hooks>();
    std::unique_lock lock(hooks.mutex);
    const Hooked* entry = hooks.find(display);
    if (!entry)
        return True;
    // Mesa tries XShmAttach under a handler of its own, to learn whether the server is remote.
    constexpr int shm_attach = 1;
    if (error->request_code == entry->shm_opcode && error->minor_code == shm_attach &&
        error->error_code == BadAccess)
        return True;
    if (entry->connection->borrowed && !OwnCalls::under_way(*entry->connection)) {
        const ErrorHook former = entry->links->former(error->error_code);
        lock.unlock();
        return former ? former(display, error, wire) : True;
    }
    if (!comes_from_drawing(*error, entry->shm_opcode))
        entry->connection->note_error(error->error_code);
    return False;
}

// Xlib has no such handler for one connection, and its default one exits.
int on_io_error(Display* display) {
    auto& hooks = immortal<Hooks>();
    std::unique_lock lock(hooks.mutex);
    if (const Hooked* entry = hooks.find(display); entry && !entry->connection->borrowed)
        return 0;
    const XIOErrorHandler former = hooks.io_handler.former();
    lock.unlock();
    return former ? former(display) : 0;
}

void in_place_of_exit(Display* display, void* connection) {
    static_cast<Connection*>(connection)->note_server_gone();
    // The driver goes on making requests, also in the application's own GL calls.
    discard_requests(display);
    api().XSetAfterFunction(display, [](Display* broken) { return discard_requests(broken), 0; });
    // Xlib has locked every other thread out, since it expects to exit.
    api().XUnlockDisplay(display);
}

void set_private_hooks(Display* display, ErrorHook hook) noexcept {
    for (int code = 1; code < ErrorHookLinks::codes; ++code)
        api().XESetWireToError(display, code, hook);
}

std::shared_ptr<ErrorHookLinks> links_of_other_borrower(Hooks& hooks, Display* display) noexcept {
    const std::lock_guard lock(hooks.mutex);
    for (const Hooked& entry : hooks.hooked)
        if (entry.links && entry.connection->display == display)
            return entry.links;
    return nullptr;
}

// A plug-in may be unloaded with devices that it never closed. This runs after its destructors.
[[gnu::destructor(102)]] void remove_hooks_left_behind() {
    if (process_is_ending() || module_is_program() || shared_by_copies().drivers_inherited)
        return;
    auto& hooks = immortal<Hooks>();
    for (const Hooked& entry : hooks.hooked) {
        if (entry.links) {
            entry.links->leave();
            continue;
        }
        set_private_hooks(entry.connection->display, nullptr);
        api().XSetAfterFunction(entry.connection->display, nullptr);
        if (api().XSetIOErrorExitHandler)
            api().XSetIOErrorExitHandler(entry.connection->display, nullptr, nullptr);
    }
    hooks.io_handler.leave();
}

} // namespace

bool is_private(Display* display) noexcept {
    auto& hooks = immortal<Hooks>();
    const std::lock_guard lock(hooks.mutex);
    const Hooked* entry = hooks.find(display);
    return entry && !entry->closing && !entry->connection->borrowed;
}

void install_hooks(Connection& connection) {
    Display* const display = connection.display;
    auto& hooks = immortal<Hooks>();
    std::list<Hooked> added(1);
    Hooked& entry = added.front();
    entry.connection = &connection;
    std::unique_lock borrowing(hooks.borrowing, std::defer_lock);
    if (connection.borrowed) {
        borrowing.lock();
        entry.links = links_of_other_borrower(hooks, display);
        if (!entry.links)
            entry.links = std::make_shared<ErrorHookLinks>(display, on_error);
    } else {
        set_private_hooks(display, on_error);
    }
    {
        const std::lock_guard lock(hooks.mutex);
        if (!connection.borrowed && api().XSetIOErrorExitHandler)
            hooks.io_handler.join(on_io_error);
        hooks.hooked.splice(hooks.hooked.end(), added);
    }
    if (!connection.borrowed && api().XSetIOErrorExitHandler)
        api().XSetIOErrorExitHandler(display, in_place_of_exit, &connection);
    if (int opcode = 0, unused = 0;
        api().XQueryExtension(display, "MIT-SHM", &opcode, &unused, &unused)) {
        const std::lock_guard lock(hooks.mutex);
        entry.shm_opcode = opcode;
    }
}

void remove_hooks(Connection& connection) noexcept {
    auto& hooks = immortal<Hooks>();
    std::unique_lock borrowing(hooks.borrowing, std::defer_lock);
    if (connection.borrowed)
        borrowing.lock();
    std::unique_lock lock(hooks.mutex);
    const auto entry =
        std::find_if(hooks.hooked.begin(), hooks.hooked.end(),
                     [&](const Hooked& each) { return each.connection == &connection; });
    entry->closing = true;
    lock.unlock();
    if (!connection.borrowed)
        api().XCloseDisplay(connection.display);
    else if (entry->links.use_count() == 1)
        entry->links->leave();
    lock.lock();
    hooks.hooked.erase(entry);
    const auto is_own = [](const Hooked& each) { return !each.connection->borrowed; };
    if (connection.borrowed || std::any_of(hooks.hooked.begin(), hooks.hooked.end(), is_own) ||
        hooks.io_handler.leave())
        return;
    lock.unlock();
    never_unload_module();
}

} // namespace glport::detail::x11
