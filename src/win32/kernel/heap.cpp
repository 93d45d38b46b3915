// Global, local and heap memory. As on Windows, the first two are blocks of the process's heap.

#include "base/handles.hpp"
#include "base/immortal.hpp"
#include "base/last_error.hpp"

#include <algorithm>
#include <cstdlib>
#include <mutex>
#include <unordered_map>
#include <utility>

namespace glport::win32 {
namespace {

struct Block {
    void* address = nullptr;
    SIZE_T size = 0;
    UINT locks = 0;
    /// Only moveable memory has one. Fixed memory goes by its address.
    void* handle = nullptr;

    [[nodiscard]] void* name() const { return handle ? handle : address; }
};

struct Heap final : Object {
    std::mutex mutex;
    std::unordered_map<const void*, Block> blocks;

    ~Heap() override {
        for (const auto& [name, block] : blocks)
            std::free(block.address);
    }

    void* allocate(SIZE_T size, bool zeroed, bool moveable) {
        const SIZE_T taken = std::max<SIZE_T>(size, 1);
        std::unique_ptr<void, void (*)(void*)> memory(
            zeroed ? std::calloc(taken, 1) : std::malloc(taken), std::free);
        if (!memory)
            return fail<void*>(ERROR_NOT_ENOUGH_MEMORY);
        const Block block{memory.get(), size, 0,
                          moveable ? add_object(std::make_shared<Object>()) : nullptr};
        const std::lock_guard lock(mutex);
        blocks[block.name()] = block;
        static_cast<void>(memory.release());
        return block.name();
    }

    /// Runs `use` under the lock.
    template <class T, class Use>
    T with_block(const void* name, T failure, Use use) {
        const std::lock_guard lock(mutex);
        const auto found = blocks.find(name);
        return found == blocks.end() ? fail(ERROR_INVALID_HANDLE, failure) : use(found->second);
    }

    void* resize(const void* name, SIZE_T size, bool zeroed, bool may_move) {
        return with_block<void*>(name, nullptr, [&](Block& block) -> void* {
            if (size > block.size && !may_move && (!block.handle || block.locks > 0))
                return fail<void*>(ERROR_NOT_ENOUGH_MEMORY);
            if (size > block.size) {
                void* grown = std::realloc(block.address, size);
                if (!grown)
                    return fail<void*>(ERROR_NOT_ENOUGH_MEMORY);
                block.address = grown;
                if (zeroed)
                    ZeroMemory(static_cast<char*>(grown) + block.size, size - block.size);
            }
            block.size = size;
            return rename(name);
        });
    }

    void* rename(const void* former_name) {
        auto node = blocks.extract(former_name);
        void* name = node.mapped().name();
        node.key() = name;
        blocks.insert(std::move(node));
        return name;
    }

    bool release(const void* name) {
        return !name || with_block(name, false, [&](const Block& block) {
            std::free(block.address);
            remove_object(block.handle);
            blocks.erase(name);
            return true;
        });
    }
};

struct ProcessHeap {
    std::shared_ptr<Heap> heap = std::make_shared<Heap>();
    HANDLE handle = add_object(heap);
};

Heap& process_heap() {
    return *immortal<ProcessHeap>().heap;
}

template <class T, class Use>
T with_heap(HANDLE handle, T failure, Use use) {
    const auto heap = find_handle<Heap>(handle);
    return heap ? guarded([&]() -> T { return use(*heap); }, failure)
                : fail(ERROR_INVALID_HANDLE, failure);
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HGLOBAL GlobalAlloc(UINT flags, SIZE_T bytes) {
    return guarded([&] {
        return process_heap().allocate(bytes, flags & GMEM_ZEROINIT, flags & GMEM_MOVEABLE);
    });
}

HGLOBAL GlobalReAlloc(HGLOBAL memory, SIZE_T bytes, UINT flags) {
    return guarded([&] {
        Heap& heap = process_heap();
        if (!(flags & GMEM_MODIFY))
            return heap.resize(memory, bytes, flags & GMEM_ZEROINIT, flags & GMEM_MOVEABLE);
        return heap.with_block<void*>(memory, nullptr, [&](Block& block) {
            if ((flags & GMEM_MOVEABLE) && !block.handle)
                block.handle = add_object(std::make_shared<Object>());
            return heap.rename(memory);
        });
    });
}

HGLOBAL GlobalFree(HGLOBAL memory) {
    return process_heap().release(memory) ? nullptr : memory;
}

LPVOID GlobalLock(HGLOBAL memory) {
    return process_heap().with_block<void*>(memory, nullptr, [](Block& block) {
        if (block.handle && block.size == 0)
            return fail<void*>(ERROR_DISCARDED);
        block.locks += block.handle && block.locks < GMEM_LOCKCOUNT ? 1 : 0;
        return block.address;
    });
}

BOOL GlobalUnlock(HGLOBAL memory) {
    return process_heap().with_block(memory, FALSE, [](Block& block) {
        if (block.handle && block.locks == 0)
            return fail(ERROR_NOT_LOCKED);
        return !block.handle || --block.locks > 0 ? TRUE : fail(NO_ERROR);
    });
}

SIZE_T GlobalSize(HGLOBAL memory) {
    return process_heap().with_block<SIZE_T>(memory, 0, [](Block& block) { return block.size; });
}

UINT GlobalFlags(HGLOBAL memory) {
    return process_heap().with_block<UINT>(memory, GMEM_INVALID_HANDLE,
                                           [](Block& block) { return block.locks; });
}

HGLOBAL GlobalHandle(LPCVOID address) {
    Heap& heap = process_heap();
    const std::lock_guard lock(heap.mutex);
    for (const auto& [name, block] : heap.blocks) {
        if (block.address == address)
            return block.name();
    }
    return fail<HGLOBAL>(ERROR_INVALID_HANDLE);
}

HLOCAL LocalAlloc(UINT flags, SIZE_T bytes) {
    return GlobalAlloc(flags, bytes);
}

HLOCAL LocalReAlloc(HLOCAL memory, SIZE_T bytes, UINT flags) {
    return GlobalReAlloc(memory, bytes, flags);
}

HLOCAL LocalFree(HLOCAL memory) {
    return GlobalFree(memory);
}

LPVOID LocalLock(HLOCAL memory) {
    return GlobalLock(memory);
}

BOOL LocalUnlock(HLOCAL memory) {
    const bool fixed =
        process_heap().with_block(memory, false, [](Block& block) { return !block.handle; });
    return fixed ? fail(ERROR_NOT_LOCKED) : GlobalUnlock(memory);
}

SIZE_T LocalSize(HLOCAL memory) {
    return GlobalSize(memory);
}

UINT LocalFlags(HLOCAL memory) {
    return GlobalFlags(memory);
}

HLOCAL LocalHandle(LPCVOID address) {
    return GlobalHandle(address);
}

HANDLE GetProcessHeap() {
    return guarded([] { return immortal<ProcessHeap>().handle; });
}

HANDLE HeapCreate(DWORD /*options*/, SIZE_T /*first_size*/, SIZE_T /*largest_size*/) {
    return guarded([] { return add_object(std::make_shared<Heap>()); });
}

BOOL HeapDestroy(HANDLE heap) {
    return heap != GetProcessHeap() && take_handle<Heap>(heap) ? TRUE : fail(ERROR_INVALID_HANDLE);
}

LPVOID HeapAlloc(HANDLE handle, DWORD flags, SIZE_T bytes) {
    return with_heap<void*>(handle, nullptr, [&](Heap& heap) {
        return heap.allocate(bytes, flags & HEAP_ZERO_MEMORY, false);
    });
}

LPVOID HeapReAlloc(HANDLE handle, DWORD flags, LPVOID address, SIZE_T bytes) {
    return with_heap<void*>(handle, nullptr, [&](Heap& heap) {
        return heap.resize(address, bytes, flags & HEAP_ZERO_MEMORY,
                           !(flags & HEAP_REALLOC_IN_PLACE_ONLY));
    });
}

BOOL HeapFree(HANDLE handle, DWORD /*flags*/, LPVOID address) {
    return with_heap(handle, FALSE, [&](Heap& heap) { return heap.release(address); });
}

SIZE_T HeapSize(HANDLE handle, DWORD /*flags*/, LPCVOID address) {
    return with_heap(handle, SIZE_MAX, [&](Heap& heap) {
        return heap.with_block(address, SIZE_MAX, [](Block& block) { return block.size; });
    });
}
