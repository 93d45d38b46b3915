#pragma once

#include <glport/result.hpp>

#include "support/immortal.hpp"

#include <atomic>
#include <initializer_list>
#include <memory>
#include <string>

namespace glport::detail {

/// The process's table of a library's functions.
template <class Table>
class Loaded {
public:
    static Table& table() {
        Table* const later = retried_;
        return later ? *later : immortal<Table>();
    }

    /// Whether the table is whole. If not, it tries again: what kept a library from loading, such
    /// as a lack of file descriptors, may have passed.
    static Result<void> load() {
        if (table().status())
            return {};
        auto next = std::make_unique<Table>();
        auto status = next->status();
        if (Table* none = nullptr; status && retried_.compare_exchange_strong(none, next.get()))
            static_cast<void>(next.release());
        return status;
    }

private:
    static inline std::atomic<Table*> retried_{nullptr};
};

/// A driver or window-system library, loaded at run time and never unloaded: drivers leave threads
/// and exit handlers behind.
class Library {
public:
    /// Loads the first of these that exists.
    explicit Library(std::initializer_list<const char*> names);

    template <class Pointer>
    void find(Pointer& pointer, const char* name) const noexcept {
        pointer = reinterpret_cast<Pointer>(symbol(name));
    }

    /// As find, but a missing symbol makes status() a failure.
    template <class Pointer>
    void require(Pointer& pointer, const char* name) {
        find(pointer, name);
        if (!pointer && problem_.empty())
            problem_ = std::string(name_) + " has no " + name;
    }

    Result<void> status() const;

    /// Whether anyone in the process has loaded a file whose name starts with one of these.
    static bool is_loaded(std::initializer_list<const char*> names) noexcept;

    /// Whether one is loaded, and Table can be filled from it.
    /// Asking what is current must not load a library that nobody uses.
    template <class Table>
    static bool in_use(std::initializer_list<const char*> names) noexcept {
        static std::atomic<bool> known{false};
        if (!known && is_loaded(names) && Loaded<Table>::table().library.problem_.empty())
            known = true;
        return known;
    }

private:
    [[nodiscard]] void* symbol(const char* name) const noexcept;

    void* handle_ = nullptr;
    const char* name_ = "";
    std::string problem_;
};

} // namespace glport::detail
