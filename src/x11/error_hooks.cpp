#include "x11/error_hooks.hpp"

#include "support/shared_by_key.hpp"
#include "x11/connection.hpp"

#include <X11/Xproto.h>

#include <algorithm>
#include <list>

namespace glport::detail::x11 {
namespace {

constexpr int error_codes = 256;

struct Hooked {
    Connection* connection = nullptr;
    int shm_opcode = -1;
    bool closing = false;
    /// A borrowed display's former hooks by error code, shared by all who borrow it.
    std::shared_ptr<std::vector<ErrorHook>> former;
};

// Hooks run with the display locked, so no Xlib call on a display is made under this mutex.
struct Hooks {
    std::mutex mutex;
    std::mutex borrowing; ///< Taken first, to hook or unhook a borrowed display.
    std::list<Hooked> hooked;
    XIOErrorHandler former_io_handler = nullptr;
    bool io_handler_installed = false;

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
        const ErrorHook former = (*entry->former)[error->error_code];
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
    const XIOErrorHandler former = hooks.former_io_handler;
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

/// Ours is installed only while a private connection is open. Under the mutex.
void update_io_handler(Hooks& hooks) noexcept {
    const bool needed =
        std::any_of(hooks.hooked.begin(), hooks.hooked.end(),
                    [](const Hooked& entry) { return !entry.connection->borrowed; });
    if (!api().XSetIOErrorExitHandler || needed == hooks.io_handler_installed)
        return;
    if (needed) {
        hooks.former_io_handler = api().XSetIOErrorHandler(on_io_error);
        hooks.io_handler_installed = true;
        return;
    }
    // A handler that was set after ours stays, and may go on calling ours.
    const XIOErrorHandler latest = api().XSetIOErrorHandler(hooks.former_io_handler);
    hooks.io_handler_installed = latest != on_io_error;
    if (latest != on_io_error)
        api().XSetIOErrorHandler(latest);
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
        entry.former = shared_by_key<std::vector<ErrorHook>>(display);
    }
    if (!entry.former || entry.former->empty()) {
        std::vector<ErrorHook> former(error_codes);
        for (int code = 1; code < error_codes; ++code)
            former[code] = api().XESetWireToError(display, code, on_error);
        if (entry.former)
            *entry.former = std::move(former);
    }
    {
        const std::lock_guard lock(hooks.mutex);
        hooks.hooked.splice(hooks.hooked.end(), added);
        update_io_handler(hooks);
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
    else if (entry->former.use_count() == 1)
        for (int code = 1; code < error_codes; ++code)
            api().XESetWireToError(connection.display, code, (*entry->former)[code]);
    lock.lock();
    hooks.hooked.erase(entry);
    update_io_handler(hooks);
}

} // namespace glport::detail::x11
