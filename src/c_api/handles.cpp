#include "handles.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cstdint>

namespace glport::detail::c_api {

struct Slot {
    /// The generation in the high half, then `open_bit`, then the number of pins.
    std::atomic<std::uint64_t> word;
    /// The Object, or in a free slot the free list's link.
    std::atomic<std::uintptr_t> content;
};

namespace {

constexpr int index_bits = 16;
constexpr std::uint32_t slot_count = 1U << index_bits;
static_assert(slot_count == GLPORT_MAX_HANDLES);

constexpr std::uint64_t low_half = 0xffffffff, open_bit = 0x80000000, one_generation = low_half + 1;
constexpr std::uint64_t last_generation =
    std::min<std::uint64_t>(UINTPTR_MAX >> index_bits, low_half);

// The system gives memory only to the pages that are used, and takes it back with a plug-in.
constinit Slot slots[slot_count]{};
constinit std::atomic<std::uint32_t> slots_ever_used{0};
/// The top slot's index plus one, below a count of pushes that tells a stale top from a new one.
constinit std::atomic<std::uint64_t> free_slots{0};

Slot* take_slot() noexcept {
    for (std::uint64_t top = free_slots; top & low_half;) {
        Slot& slot = slots[(top & low_half) - 1];
        if (free_slots.compare_exchange_weak(top, (top & ~low_half) | (slot.content & low_half)))
            return &slot;
    }
    for (std::uint32_t used = slots_ever_used; used < slot_count;)
        if (slots_ever_used.compare_exchange_weak(used, used + 1))
            // Four apart, so that threads with their own handles share no cache line.
            return &slots[std::rotl(static_cast<std::uint16_t>(used), 2)];
    return nullptr;
}

void free_slot(Slot& slot) noexcept {
    const std::unique_ptr<Object> object(reinterpret_cast<Object*>(slot.content.load()));
    // A slot that has no generation left is never used again, so that no handle is.
    if (slot.word / one_generation == last_generation)
        return;
    const auto link = static_cast<std::uint64_t>(&slot - slots) + 1;
    std::uint64_t top = free_slots;
    do
        slot.content = static_cast<std::uintptr_t>(top & low_half);
    while (!free_slots.compare_exchange_weak(top, (top & ~low_half) + one_generation + link));
}

} // namespace

const char* name_of(HandleKind kind) noexcept {
    constexpr const char* names[] = {"device", "surface", "window link", "context", "scope"};
    return names[static_cast<int>(kind)];
}

void* open_handle(std::unique_ptr<Object> object) {
    Slot* const slot = take_slot();
    if (!slot)
        refuse(Errc::out_of_memory,
               "all " + std::to_string(slot_count) + " handles are in use; drop some first");
    slot->content = reinterpret_cast<std::uintptr_t>(object.release());
    const std::uint64_t generation = (slot->word += one_generation + open_bit) / one_generation;
    return reinterpret_cast<void*>(static_cast<std::uintptr_t>(generation << index_bits) |
                                   static_cast<std::uintptr_t>(slot - slots));
}

Pin::Pin(const void* handle, HandleKind kind) noexcept {
    const auto number = reinterpret_cast<std::uintptr_t>(handle);
    Slot& slot = slots[number % slot_count];
    std::uint64_t word = slot.word;
    do
        if (word / one_generation != number >> index_bits || !(word & open_bit))
            return;
    while (!slot.word.compare_exchange_weak(word, word + 1));
    slot_ = &slot;
    if (auto* object = reinterpret_cast<Object*>(slot.content.load()); object->kind == kind)
        object_ = object;
}

Pin::~Pin() {
    if (slot_ && (--slot_->word & low_half) == 0)
        free_slot(*slot_);
}

bool Pin::close() const noexcept {
    return (slot_->word.fetch_and(~open_bit) & open_bit) != 0;
}

void refuse_handle(const void* handle, HandleKind kind) {
    const std::string name = name_of(kind);
    refuse(Errc::invalid_handle, "the " + name + " handle " +
                                     (handle ? "was destroyed, or is not a " + name : "is NULL"));
}

} // namespace glport::detail::c_api
