// The scanf_s family, which gives the C library one field at a time.

#include "base/format.hpp"
#include "base/text.hpp"
#include "crt/errors.hpp"

#include <corecrt.h>

#include <algorithm>
#include <memory>
#include <string_view>

namespace glport::win32 {
namespace {

struct ScanField {
    /// The text in front of the field, and the percent sign.
    std::string prefix;
    bool skipped = false;
    unsigned long width = 0;
    std::string size;
    /// A letter, or a set with its brackets. Empty at the end of the format.
    std::string type;
};

ScanField read_scan_field(std::string_view& format) {
    const auto take = [&](std::size_t count) {
        std::string taken(format.substr(0, count));
        format.remove_prefix(taken.size());
        return taken;
    };
    ScanField field;
    field.prefix = take(format.find('%'));
    field.prefix += take(1);
    field.skipped = !take(format.starts_with('*') ? 1 : 0).empty();
    field.width = strtoul(take(format.find_first_not_of("0123456789")).c_str(), nullptr, 10);
    field.size = take(format.find_first_not_of("hlLjztwI2346"));
    if (field.size.starts_with('I'))
        field.size = field.size == "I64" ? "ll" : field.size == "I" ? "z" : "";
    const std::size_t set_end = format.find(']', format.starts_with("[^") ? 3 : 2);
    field.type = take(format.starts_with('[') ? std::min(set_end, format.size()) + 1 : 1);
    return field;
}

class Scanner {
public:
    Scanner(const char* text, FILE* stream, bool wide)
        : text_(text), stream_(stream), wide_(wide) {}

    int scan(const char* whole_format, va_list given) {
        if (!whole_format || (!text_ && !stream_))
            return fail_with_errno(EINVAL, EOF);
        va_copy(values_, given);
        int assigned = 0;
        const bool whole = guarded_with_errno(false, [&] {
            for (std::string_view format = whole_format; !format.empty();) {
                if (!scan_field(read_scan_field(format), assigned))
                    return false;
            }
            return true;
        });
        va_end(values_);
        return !whole && ended_ && assigned == 0 ? EOF : assigned;
    }

private:
    template <class... Target>
    bool match(const std::string& format, Target... target) {
        int length = -1;
        const std::string counted = format + "%n";
        ended_ = (text_ ? sscanf(text_ + position_, counted.c_str(), target..., &length)
                        : fscanf(stream_, counted.c_str(), target..., &length)) == EOF;
        position_ += std::max(length, 0);
        return length >= 0;
    }

    bool scan_field(const ScanField& field, int& assigned) {
        const std::string width = field.width ? std::to_string(field.width) : "";
        if (field.type.empty() || field.type == "%")
            return !(field.type.empty() && field.prefix.ends_with('%')) &&
                   match(field.prefix + field.type);
        if (field.skipped)
            return match(field.prefix + '*' + width + field.type);
        void* target = va_arg(values_, void*);
        if (!target)
            return fail_with_errno(EINVAL, false);
        if (field.type == "n") {
            const bool matched = match(field.prefix.substr(0, field.prefix.size() - 1));
            *static_cast<int*>(target) = position_;
            return matched;
        }
        const bool is_text =
            std::string_view("sScC[").find(field.type[0]) != std::string_view::npos;
        const bool matched = is_text
                                 ? scan_text(field, target, va_arg(values_, unsigned))
                                 : match(field.prefix + width + field.size + field.type, target);
        assigned += matched ? 1 : 0;
        return matched;
    }

    bool scan_text(const ScanField& field, void* target, unsigned size) {
        const bool other_kind = field.type == "S" || field.type == "C";
        const bool wide = field.size.empty() ? wide_ != other_kind : field.size != "h";
        const bool characters = field.type == "c" || field.type == "C";
        // One more than fits shows that it does not. A wide character has up to four bytes.
        const auto most = std::clamp(size * (wide ? 4ULL : 1ULL), 1ULL, 1ULL << 30);
        const unsigned long long width = field.width ? field.width : characters ? 1 : most;
        if (characters && width > size)
            return fail_with_errno(ENOMEM, false);
        char* read = nullptr;
        const std::string type = characters ? "c" : field.type == "S" ? "s" : field.type;
        const bool matched =
            match(field.prefix + std::to_string(std::min(width, most)) + 'm' + type, &read);
        const std::unique_ptr<char, void (*)(void*)> owner(read, free);
        if (!matched)
            return false;
        const std::string text = characters ? std::string(read, width) : std::string(read);
        return wide ? store(widen(text.c_str()), target, size, !characters)
                    : store(text, target, size, !characters);
    }

    template <class Char>
    static bool store(const std::basic_string<Char>& text, void* target, unsigned size,
                      bool ended) {
        const std::size_t count = text.size() + (ended ? 1 : 0);
        if (count <= size)
            std::copy_n(text.c_str(), count, static_cast<Char*>(target));
        else if (size > 0)
            *static_cast<Char*>(target) = 0;
        return count <= size || fail_with_errno(ENOMEM, false);
    }

    const char* text_;
    FILE* stream_;
    bool wide_;
    va_list values_{};
    int position_ = 0;
    bool ended_ = false;
};

int scan_wide(const wchar_t* text, const wchar_t* format, va_list values) {
    if (!text || !format)
        return fail_with_errno(EINVAL, EOF);
    return guarded_with_errno(EOF, [&] {
        return Scanner(narrow(text).c_str(), nullptr, true).scan(narrow(format).c_str(), values);
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

int scanf_s(const char* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, Scanner(nullptr, stdin, false).scan(format, values));
}

int fscanf_s(FILE* stream, const char* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, Scanner(nullptr, stream, false).scan(format, values));
}

int sscanf_s(const char* text, const char* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, Scanner(text, nullptr, false).scan(format, values));
}

int swscanf_s(const wchar_t* text, const wchar_t* format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, scan_wide(text, format, values));
}
