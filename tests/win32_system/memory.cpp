#include "scratch.hpp"

TEST_CASE("moveable memory keeps its handle and its bytes as it grows") {
    HGLOBAL memory = GlobalAlloc(GHND, 4);
    auto* text = static_cast<char*>(GlobalLock(memory));
    REQUIRE(text);
    CHECK(GlobalHandle(text) == memory);
    CHECK(GlobalLock(memory) == text);
    CHECK((GlobalFlags(memory) & GMEM_LOCKCOUNT) == 2);
    lstrcpyA(text, "abc");
    CHECK(GlobalUnlock(memory));
    CHECK_FAILS(GlobalUnlock(memory), FALSE, NO_ERROR);
    CHECK_FAILS(GlobalUnlock(memory), FALSE, ERROR_NOT_LOCKED);
    CHECK(GlobalReAlloc(memory, 100'000, GHND) == memory);
    CHECK(GlobalSize(memory) == 100'000);
    text = static_cast<char*>(GlobalLock(memory));
    CHECK(std::string(text) == "abc");
    CHECK(text[99'999] == 0);
    GlobalUnlock(memory);
    CHECK(GlobalFree(memory) == nullptr);
    CHECK_FAILS(GlobalLock(memory), nullptr, ERROR_INVALID_HANDLE);
}

TEST_CASE("fixed memory is its own address") {
    HLOCAL memory = LocalAlloc(LPTR, 10);
    CHECK(LocalLock(memory) == memory);
    CHECK_FAILS(LocalUnlock(memory), FALSE, ERROR_NOT_LOCKED);
    memory = LocalReAlloc(memory, 5000, LMEM_MOVEABLE);
    CHECK(LocalSize(memory) == 5000);
    CHECK(LocalFree(memory) == nullptr);
    CHECK(LocalFree(nullptr) == nullptr);
}

TEST_CASE("a heap gives, grows and takes back blocks") {
    HANDLE heap = HeapCreate(0, 0, 0);
    auto* numbers = static_cast<int*>(HeapAlloc(heap, HEAP_ZERO_MEMORY, 8));
    REQUIRE(numbers);
    numbers[1] = 7;
    numbers = static_cast<int*>(HeapReAlloc(heap, HEAP_ZERO_MEMORY, numbers, 4000));
    CHECK(numbers[0] + numbers[1] + numbers[999] == 7);
    CHECK(HeapSize(heap, 0, numbers) == 4000);
    CHECK(HeapFree(heap, 0, numbers));
    CHECK(HeapDestroy(heap));
    CHECK(HeapFree(GetProcessHeap(), 0, HeapAlloc(GetProcessHeap(), 0, 1)));
}

TEST_CASE("pages are reserved, committed, protected and given back") {
    auto* base = static_cast<char*>(VirtualAlloc(nullptr, 1 << 20, MEM_RESERVE, PAGE_NOACCESS));
    REQUIRE(base);
    CHECK(reinterpret_cast<UINT_PTR>(base) % 0x10000 == 0);
    char* page = base + 0x10000;
    DWORD former = 0;
    CHECK_FAILS(VirtualProtect(page, 1, PAGE_READONLY, &former), FALSE, ERROR_INVALID_ADDRESS);
    REQUIRE(VirtualAlloc(page + 5, 10, MEM_COMMIT, PAGE_READWRITE) == page);
    *page = 1;
    CHECK(VirtualProtect(page, 1, PAGE_READONLY, &former));
    CHECK(former == PAGE_READWRITE);
    CHECK(VirtualFree(page, 1, MEM_DECOMMIT));
    REQUIRE(VirtualAlloc(page, 1, MEM_COMMIT, PAGE_READWRITE) == page);
    CHECK(*page == 0);
    CHECK_FAILS(VirtualFree(base, 1, MEM_RELEASE), FALSE, ERROR_INVALID_PARAMETER);
    CHECK(VirtualFree(base, 0, MEM_RELEASE));
    CHECK_FALSE(VirtualFree(base, 0, MEM_RELEASE));
    CHECK_FAILS(VirtualAlloc(nullptr, 0, MEM_COMMIT, PAGE_READWRITE), nullptr,
                ERROR_INVALID_PARAMETER);
    CHECK_FALSE(VirtualAlloc(nullptr, SIZE_MAX - 1, MEM_COMMIT, PAGE_READWRITE));
}
