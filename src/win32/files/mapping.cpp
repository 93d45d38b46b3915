#include "base/immortal.hpp"
#include "files/file.hpp"

#include <sys/mman.h>
#include <sys/stat.h>

#include <map>

namespace glport::win32 {
namespace {

struct Mapping final : Waitable {
    std::shared_ptr<File> file;
    ULONGLONG size = 0;
    bool writable = false;

    [[nodiscard]] bool is_signaled(DWORD /*thread_id*/) const override { return true; }
};

struct Views {
    std::mutex mutex;
    std::map<const void*, SIZE_T> sizes;
};

HANDLE create_mapping(HANDLE handle, DWORD protection, ULONGLONG size, bool named) {
    const bool in_memory = handle == INVALID_HANDLE_VALUE;
    if (named)
        return fail<HANDLE>(ERROR_NOT_SUPPORTED);
    if ((protection != PAGE_READONLY && protection != PAGE_READWRITE &&
         protection != PAGE_WRITECOPY) ||
        (in_memory && size == 0))
        return fail<HANDLE>(ERROR_INVALID_PARAMETER);
    return guarded([&]() -> HANDLE {
        const auto mapping = std::make_shared<Mapping>();
        mapping->writable = protection == PAGE_READWRITE;
        mapping->file =
            in_memory ? std::make_shared<File>(memfd_create("mapping", MFD_CLOEXEC), true, true)
                      : find_handle<File>(handle);
        struct stat status {};
        if (!mapping->file || fstat(mapping->file->descriptor, &status) != 0)
            return fail<HANDLE>(in_memory ? ERROR_TOO_MANY_OPEN_FILES : ERROR_INVALID_HANDLE);
        if (!mapping->file->readable || (mapping->writable && !mapping->file->writable))
            return fail<HANDLE>(ERROR_ACCESS_DENIED);
        const auto present = static_cast<ULONGLONG>(status.st_size);
        mapping->size = size ? size : present;
        if (mapping->size == 0)
            return fail<HANDLE>(ERROR_FILE_INVALID);
        if (size > present && (!(in_memory || mapping->writable) ||
                               ftruncate(mapping->file->descriptor, static_cast<off_t>(size)) != 0))
            return fail<HANDLE>(ERROR_NOT_ENOUGH_MEMORY);
        return fail(ERROR_SUCCESS, add_object(mapping));
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HANDLE CreateFileMappingA(HANDLE file, LPSECURITY_ATTRIBUTES /*security*/, DWORD protection,
                          DWORD size_high, DWORD size_low, LPCSTR name) {
    return create_mapping(file, protection, ULONGLONG{size_high} << 32 | size_low, name && *name);
}

HANDLE CreateFileMappingW(HANDLE file, LPSECURITY_ATTRIBUTES /*security*/, DWORD protection,
                          DWORD size_high, DWORD size_low, LPCWSTR name) {
    return create_mapping(file, protection, ULONGLONG{size_high} << 32 | size_low, name && *name);
}

LPVOID MapViewOfFile(HANDLE handle, DWORD access, DWORD offset_high, DWORD offset_low,
                     SIZE_T bytes) {
    const auto mapping = find_handle<Mapping>(handle);
    if (!mapping || offset_low % 0x10000 != 0)
        return fail<LPVOID>(mapping ? ERROR_MAPPED_ALIGNMENT : ERROR_INVALID_HANDLE);
    const ULONGLONG offset = ULONGLONG{offset_high} << 32 | offset_low;
    const bool writes = access & FILE_MAP_WRITE;
    const bool copies = !writes && (access & FILE_MAP_COPY);
    if (offset >= mapping->size || bytes > mapping->size - offset || (writes && !mapping->writable))
        return fail<LPVOID>(ERROR_ACCESS_DENIED);
    const auto size =
        bytes ? bytes : static_cast<SIZE_T>(std::min<ULONGLONG>(mapping->size - offset, SIZE_MAX));
    void* view = mmap(nullptr, size, PROT_READ | (writes || copies ? PROT_WRITE : 0),
                      copies ? MAP_PRIVATE : MAP_SHARED, mapping->file->descriptor,
                      static_cast<off_t>(offset));
    if (!succeeded(view != MAP_FAILED))
        return nullptr;
    return guarded([&] {
        auto& views = immortal<Views>();
        const std::lock_guard lock(views.mutex);
        views.sizes[view] = size;
        return view;
    });
}

BOOL UnmapViewOfFile(LPCVOID view) {
    auto& views = immortal<Views>();
    const std::lock_guard lock(views.mutex);
    const auto known = views.sizes.extract(view);
    return known ? succeeded(munmap(const_cast<void*>(view), known.mapped()) == 0)
                 : fail(ERROR_INVALID_ADDRESS);
}
