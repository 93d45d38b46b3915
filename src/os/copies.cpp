#include "os/copies.hpp"

#include "os/unloading.hpp"
#include "support/immortal.hpp"

#include <link.h>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <new>
#include <utility>

extern "C" {
/// Null outside the module's life, and if memory ran out.
[[gnu::used]] glport::detail::SharedByCopies* glport_shared_by_copies = nullptr;
}

// Copies export nothing, so they find each other by an ELF note, which leads to that pointer.
asm(R"(
    .pushsection .note.glport, "a", %note
    .balign 4
    .long 8, 4, 1
    .asciz "glport1"
    .long glport_shared_by_copies - .
    .popsection
)");

namespace glport::detail {
namespace {

struct Note {
    ElfW(Nhdr) header;
    char name[8];
    std::int32_t distance; ///< From here to the pointer.
};
/// As above. It ends in the layout number.
constexpr char note_name[] = "glport1";

SharedByCopies* find_in_notes(std::uintptr_t place, std::uintptr_t end) noexcept {
    const auto padded = [](std::uintptr_t size) { return (size + 3) / 4 * 4; };
    while (place + sizeof(Note) <= end) {
        const Note& note = *reinterpret_cast<const Note*>(place);
        if (note.header.n_namesz == sizeof note_name &&
            std::memcmp(note.name, note_name, sizeof note_name) == 0)
            return *reinterpret_cast<SharedByCopies**>(place + offsetof(Note, distance) +
                                                       note.distance);
        place += sizeof note.header + padded(note.header.n_namesz) + padded(note.header.n_descsz);
    }
    return nullptr;
}

int join_module(dl_phdr_info* module, std::size_t, void*) {
    for (int index = 0; index < module->dlpi_phnum && !glport_shared_by_copies; ++index) {
        const auto& segment = module->dlpi_phdr[index];
        const std::uintptr_t start = module->dlpi_addr + segment.p_vaddr;
        if (segment.p_type == PT_NOTE && segment.p_align == 4)
            glport_shared_by_copies = find_in_notes(start, start + segment.p_memsz);
    }
    return glport_shared_by_copies != nullptr;
}

// The loader runs these for one module at a time, before and after the module's C++ objects.
[[gnu::constructor(101)]] void join_copies() {
    if (dl_iterate_phdr(join_module, nullptr) == 0)
        if (void* const memory = std::malloc(sizeof(SharedByCopies)))
            glport_shared_by_copies = new (memory) SharedByCopies;
    ++shared_by_copies().copies;
}

[[gnu::destructor(101)]] void leave_copies() {
    if (!process_is_ending() && !module_is_program() && --shared_by_copies().copies == 0)
        std::free(std::exchange(glport_shared_by_copies, nullptr));
}

} // namespace

SharedByCopies& shared_by_copies() noexcept {
    return glport_shared_by_copies ? *glport_shared_by_copies : immortal<SharedByCopies>();
}

// Not operator new, which a module may have to itself, while any copy may free an entry.
void SharedList::add(const void* key, void* value) {
    void* const memory = std::malloc(sizeof(Entry));
    if (!memory)
        throw std::bad_alloc();
    first_ = new (memory) Entry{first_, key, value};
}

void SharedList::remove(const void* key, const void* value) noexcept {
    for (Entry** place = &first_; *place; place = &(*place)->next)
        if ((*place)->key == key && (*place)->value == value)
            return std::free(std::exchange(*place, (*place)->next));
}

} // namespace glport::detail
