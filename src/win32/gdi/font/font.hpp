#pragma once

#include "gdi/font/face.hpp"
#include "gdi/objects/object.hpp"

#include <mutex>

namespace glport::win32 {

/// FreeType serves one thread at a time.
std::mutex& font_mutex();

/// What an HFONT names. No library is loaded and no file is read until it is first used.
class Font final : public GdiObject {
public:
    explicit Font(const LOGFONTW& logical);
    ~Font() override;

    int describe(int size, void* description, bool wide) const override;

    /// Returns `use(face)`, which runs with font_mutex() held.
    template <class Use>
    auto with_face(Use use) {
        const std::lock_guard lock(font_mutex());
        return use(face());
    }

private:
    Face& face();

    LOGFONTW logical_;
    std::unique_ptr<Face> face_;
};

/// Null unless `which` names one.
std::shared_ptr<Font> stock_font(int which);

/// The character that a number means to a W function, or in Windows-1252 to an A function.
char32_t character_of(UINT number, bool wide) noexcept;

} // namespace glport::win32
