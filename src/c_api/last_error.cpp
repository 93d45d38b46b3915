// Each thread's latest failure. It is no thread_local: a string's destructor would keep a plug-in
// loaded, and an array would use up the little static TLS that dlopen has.

#include "last_error.hpp"

#include <glport/device.hpp>

#include <atomic>
#include <cstdlib>
#include <cstring>

#ifdef _WIN32
#include <windows.h>

extern "C" IMAGE_DOS_HEADER __ImageBase;
#else
#include <pthread.h>
#endif

namespace glport::detail::c_api {
namespace {

/// One block from malloc, in which the message follows.
struct Failure {
    std::int64_t native_code;

    char* message() noexcept { return reinterpret_cast<char*>(this + 1); }
};

// Made at the first failure, with no lock that a forked child could find held.
constexpr std::int64_t no_key_yet = -1, key_deleted = -2;
std::atomic<std::int64_t> failure_key{no_key_yet};

bool forked = false;

#ifdef _WIN32

using Key = DWORD;

void WINAPI free_failure(void* failure) {
    std::free(failure);
}
bool create_key(Key& key) noexcept {
    key = FlsAlloc(free_failure);
    return key != FLS_OUT_OF_INDEXES;
}
void delete_key(Key key) noexcept {
    FlsFree(key);
}
void* value_of(Key key) noexcept {
    return FlsGetValue(key);
}
bool set_value(Key key, void* value) noexcept {
    return FlsSetValue(key, value);
}

#else

using Key = pthread_key_t;

[[maybe_unused]] const int fork_handler = pthread_atfork(nullptr, nullptr, [] { forked = true; });

// The destructor is libc's own, so a thread that ends never calls into this module.
bool create_key(Key& key) noexcept {
    return pthread_key_create(&key, std::free) == 0;
}
void delete_key(Key key) noexcept {
    std::free(pthread_getspecific(key));
    pthread_key_delete(key);
}
void* value_of(Key key) noexcept {
    return pthread_getspecific(key);
}
bool set_value(Key key, void* value) noexcept {
    return pthread_setspecific(key, value) == 0;
}

#endif

// At exit this runs after the program's own handlers and destructors, which may still fail.
#ifndef _WIN32
[[gnu::destructor]]
#endif
void delete_key_at_unload() noexcept {
    if (const std::int64_t key = failure_key.exchange(key_deleted); key >= 0)
        delete_key(static_cast<Key>(key));
}

#ifdef _WIN32
// A program's threads run on while it exits, so only a DLL takes their messages away.
const struct AtUnload {
    ~AtUnload() {
        if (GetModuleHandleW(nullptr) != reinterpret_cast<HMODULE>(&__ImageBase))
            delete_key_at_unload();
    }
} at_unload;
#endif

Failure* last_failure() noexcept {
    const std::int64_t key = failure_key;
    return key < 0 ? nullptr : static_cast<Failure*>(value_of(static_cast<Key>(key)));
}

/// Takes over the block. Null forgets the former failure.
void keep_failure(Failure* failure) noexcept {
    std::int64_t key = failure_key;
    if (Key made{}; key == no_key_yet && create_key(made)) {
        if (failure_key.compare_exchange_strong(key, made))
            key = made;
        else
            delete_key(made);
    }
    Failure* const former = last_failure();
    const bool kept = key >= 0 && set_value(static_cast<Key>(key), failure);
    std::free(kept ? former : failure);
}

} // namespace

glport_status status_after_fork() noexcept {
    if (!forked)
        return GLPORT_OK;
    // The core reports closed drivers before it looks at the handle.
    const auto asked = Device().info();
    return asked.error().code == Errc::device_lost ? fail(asked.error()) : GLPORT_OK;
}

glport_status fail(Errc code, std::string_view message, std::int64_t native_code) noexcept {
    auto* failure = static_cast<Failure*>(std::calloc(1, sizeof(Failure) + message.size() + 1));
    if (failure) {
        failure->native_code = native_code;
        message.copy(failure->message(), message.size());
    }
    keep_failure(failure);
    return static_cast<glport_status>(code);
}

} // namespace glport::detail::c_api

const char* glport_last_error_message() {
    auto* failure = glport::detail::c_api::last_failure();
    return failure ? failure->message() : "";
}

int64_t glport_last_error_native_code() {
    const auto* failure = glport::detail::c_api::last_failure();
    return failure ? failure->native_code : 0;
}
