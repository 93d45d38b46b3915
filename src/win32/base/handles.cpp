#include "base/handles.hpp"

#include "base/immortal.hpp"

#include <cstdint>
#include <mutex>
#include <unordered_map>

namespace glport::win32 {
namespace {

// Above atoms, resource ids and the other small numbers that programs pass in place of handles.
constexpr std::uintptr_t first_handle = 0x0100'0000;
constexpr std::uintptr_t last_handle = 0x7fff'fff0;

struct Table {
    std::mutex mutex;
    std::unordered_map<const void*, std::shared_ptr<Object>> objects;
    std::uintptr_t latest = first_handle;
};

} // namespace

void* add_object(std::shared_ptr<Object> object) {
    auto& table = immortal<Table>();
    const std::lock_guard lock(table.mutex);
    void* handle = nullptr;
    do {
        table.latest = table.latest < last_handle ? table.latest + 4 : first_handle;
        handle = reinterpret_cast<void*>(table.latest);
    } while (table.objects.contains(handle));
    table.objects[handle] = std::move(object);
    return handle;
}

std::mutex& handle_table_mutex() {
    return immortal<Table>().mutex;
}

std::shared_ptr<Object> find_object(const void* handle) noexcept {
    auto& table = immortal<Table>();
    const std::lock_guard lock(table.mutex);
    const auto found = table.objects.find(handle);
    return found == table.objects.end() ? nullptr : found->second;
}

std::shared_ptr<Object> remove_object(const void* handle) noexcept {
    auto& table = immortal<Table>();
    const std::lock_guard lock(table.mutex);
    auto node = table.objects.extract(handle);
    return node ? std::move(node.mapped()) : nullptr;
}

} // namespace glport::win32
