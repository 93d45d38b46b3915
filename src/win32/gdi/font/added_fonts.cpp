// Fonts that the program brings along.

#include "gdi/font/font_list.hpp"

#include "base/immortal.hpp"
#include "base/path.hpp"
#include "base/text.hpp"
#include "gdi/font/font.hpp"

#include <list>

namespace glport::win32 {
namespace {

constexpr std::size_t largest_font_file = 64 << 20;
constexpr long most_faces_in_file = 256;

struct FontResource final : Object {
    std::string path; ///< Empty if it came from memory.
    std::vector<ListedFont> fonts;
};

/// The latest first. Under font_mutex().
struct FontResources : std::list<std::shared_ptr<FontResource>> {};

/// Null, with the last error set, unless the bytes hold a font.
std::shared_ptr<FontResource> add_resource(std::string path, std::vector<BYTE> bytes) {
    auto resource = std::make_shared<FontResource>();
    resource->path = std::move(path);
    FontSource source{.bytes = std::make_shared<std::vector<BYTE>>(std::move(bytes))};
    const std::lock_guard lock(font_mutex());
    if (!freetype().library)
        return fail(ERROR_MOD_NOT_FOUND, nullptr);
    for (long count = 1; source.index < count; ++source.index) {
        const FacePointer face = open_face(source);
        if (!face)
            return fail(ERROR_INVALID_DATA, nullptr);
        count = std::min(face->num_faces, most_faces_in_file);
        const std::wstring family = widen(face->family_name);
        const TT_OS2* const os2 = os2_table(face.get());
        const bool bold = face->style_flags & FT_STYLE_FLAG_BOLD;
        resource->fonts.push_back({source,
                                   {family, family + L" " + widen(face->style_name)},
                                   os2    ? os2->usWeightClass
                                   : bold ? FW_BOLD
                                          : FW_NORMAL,
                                   (face->style_flags & FT_STYLE_FLAG_ITALIC) != 0});
    }
    immortal<FontResources>().push_front(resource);
    return resource;
}

int add_font_file(const std::string& name) {
    const InputFile file = open_input_file(name);
    if (!file.stream)
        return 0;
    if (file.size > largest_font_file)
        return fail<int>(ERROR_NOT_ENOUGH_MEMORY);
    std::vector<BYTE> bytes(file.size);
    if (bytes.empty() || std::fread(bytes.data(), bytes.size(), 1, file.stream.get()) != 1)
        return fail<int>(ERROR_INVALID_DATA);
    const auto resource = add_resource(resolve_path(name).value_or(name), std::move(bytes));
    return resource ? static_cast<int>(resource->fonts.size()) : 0;
}

/// Fonts that are in use keep their bytes.
template <class Test>
BOOL remove_resource(Test test, DWORD error) {
    const std::lock_guard lock(font_mutex());
    auto& resources = immortal<FontResources>();
    const auto found = std::find_if(resources.begin(), resources.end(), test);
    if (found == resources.end())
        return fail(error);
    resources.erase(found);
    return TRUE;
}

BOOL remove_font_file(const std::string& name) {
    const std::string path = resolve_path(name).value_or(name);
    return remove_resource(
        [&](const auto& resource) { return !name.empty() && resource->path == path; },
        ERROR_FILE_NOT_FOUND);
}

} // namespace

std::vector<ListedFont> added_fonts() {
    std::vector<ListedFont> fonts;
    for (const auto& resource : immortal<FontResources>())
        fonts.insert(fonts.end(), resource->fonts.begin(), resource->fonts.end());
    return fonts;
}

} // namespace glport::win32

using namespace glport::win32;

int AddFontResourceA(LPCSTR file) {
    return guarded([&] { return add_font_file(file ? file : ""); });
}

int AddFontResourceW(LPCWSTR file) {
    return guarded([&] { return add_font_file(narrow(widen(file))); });
}

int AddFontResourceExA(LPCSTR file, DWORD /*flags*/, PVOID /*reserved*/) {
    return AddFontResourceA(file);
}

int AddFontResourceExW(LPCWSTR file, DWORD /*flags*/, PVOID /*reserved*/) {
    return AddFontResourceW(file);
}

BOOL RemoveFontResourceA(LPCSTR file) {
    return guarded([&] { return remove_font_file(file ? file : ""); });
}

BOOL RemoveFontResourceW(LPCWSTR file) {
    return guarded([&] { return remove_font_file(narrow(widen(file))); });
}

BOOL RemoveFontResourceExA(LPCSTR file, DWORD /*flags*/, PVOID /*reserved*/) {
    return RemoveFontResourceA(file);
}

BOOL RemoveFontResourceExW(LPCWSTR file, DWORD /*flags*/, PVOID /*reserved*/) {
    return RemoveFontResourceW(file);
}

HANDLE AddFontMemResourceEx(PVOID data, DWORD size, PVOID /*reserved*/, DWORD* count) {
    if (!data || size == 0 || !count)
        return fail<HANDLE>(ERROR_INVALID_PARAMETER);
    if (size > largest_font_file)
        return fail<HANDLE>(ERROR_NOT_ENOUGH_MEMORY);
    return guarded([&]() -> HANDLE {
        const auto* const bytes = static_cast<const BYTE*>(data);
        const auto resource = add_resource({}, {bytes, bytes + size});
        if (!resource)
            return nullptr;
        *count = resource->fonts.size();
        return add_object(resource);
    });
}

BOOL RemoveFontMemResourceEx(HANDLE handle) {
    const auto taken = take_handle<FontResource>(handle);
    return guarded([&] {
        return remove_resource([&](const auto& resource) { return resource == taken; },
                               ERROR_INVALID_HANDLE);
    });
}
