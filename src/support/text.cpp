// Only this file compiles fmt's implementation, so users need not link fmt.
#define FMT_HEADER_ONLY

#include "support/text.hpp"

#include <fmt/format.h>

namespace glport::detail {

std::string format_text(const char* pattern, fmt::format_args arguments) noexcept {
    try {
        return fmt::vformat(pattern, arguments);
    } catch (const std::bad_alloc&) {
        return {};
    }
}

bool has_word(const char* list, std::string_view word) noexcept {
    std::string_view rest = list ? list : "";
    while (!rest.empty()) {
        const auto end = rest.find(' ');
        if (rest.substr(0, end) == word)
            return true;
        rest.remove_prefix(end == std::string_view::npos ? rest.size() : end + 1);
    }
    return false;
}

} // namespace glport::detail
