#pragma once

#include "support/immortal.hpp"

#include <map>
#include <memory>
#include <mutex>

namespace glport::detail {

/// The T that everyone in the process shares for this key, for as long as anyone holds it.
template <class T, class Key>
std::shared_ptr<T> shared_by_key(const Key& key) {
    struct Table {
        // Recursive because a shared_ptr that fails to allocate calls its deleter at once.
        std::recursive_mutex mutex;
        std::map<Key, std::weak_ptr<T>> entries;
    };
    auto& table = immortal<Table>();
    const std::lock_guard lock(table.mutex);
    auto& entry = table.entries[key];
    auto object = entry.lock();
    if (!object) {
        object.reset(new T(), [&table, key](T* unused) {
            delete unused;
            const std::lock_guard deleter_lock(table.mutex);
            const auto found = table.entries.find(key);
            if (found != table.entries.end() && found->second.expired())
                table.entries.erase(found);
        });
        entry = object;
    }
    return object;
}

} // namespace glport::detail
