#include "base/format.hpp"

#include "base/text.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <type_traits>

namespace glport::win32 {
namespace {

constexpr long long widest_field = 1 << 24;

template <class Char>
class Printer {
public:
    using String = std::basic_string<Char>;

    Printer(const Char* format, va_list values) : next_(format) { va_copy(values_, values); }
    Printer(const Printer&) = delete;
    Printer& operator=(const Printer&) = delete;
    ~Printer() { va_end(values_); }

    std::optional<String> print() {
        while (*next_) {
            if (!take("%"))
                output_ += *next_++;
            else if (!read_field() || !print_field())
                return std::nullopt;
        }
        return std::move(output_);
    }

private:
    enum class Size { usual, tiny, half, long32, long64, long_double };

    bool take(std::string_view text) {
        if (!std::equal(text.begin(), text.end(), next_,
                        [](char a, Char b) { return Char(a) == b; }))
            return false;
        next_ += text.size();
        return true;
    }

    long long read_number() {
        if (take("*"))
            return va_arg(values_, int);
        long long number = 0;
        while (*next_ >= '0' && *next_ <= '9')
            number = std::min(number * 10 + (*next_++ - '0'), widest_field + 1);
        return number;
    }

    Size read_size() {
        if (take("I64") || take("ll") || take("j"))
            return Size::long64;
        if (take("I32") || take("l") || take("w"))
            return Size::long32;
        if (take("I") || take("z") || take("t"))
            return sizeof(void*) == 8 ? Size::long64 : Size::usual;
        if (take("hh"))
            return Size::tiny;
        return take("h") ? Size::half : take("L") ? Size::long_double : Size::usual;
    }

    bool read_field() {
        flags_.clear();
        while (*next_ == '-' || *next_ == '+' || *next_ == ' ' || *next_ == '#' || *next_ == '0')
            flags_ += static_cast<char>(*next_++);
        width_ = read_number();
        precision_ = take(".") ? read_number() : -1;
        size_ = read_size();
        return *next_ && std::llabs(width_) <= widest_field;
    }

    template <class T>
    bool print_number(const char* size, Char type, T value) {
        if (precision_ > widest_field)
            return false;
        const std::string field = '%' + flags_ + "*.*" + size + static_cast<char>(type);
        const auto print = [&](char* buffer, std::size_t room) {
            return std::snprintf(buffer, room, field.c_str(), static_cast<int>(width_),
                                 static_cast<int>(precision_), value);
        };
        std::string digits(static_cast<std::size_t>(std::max(print(nullptr, 0), 0)), '\0');
        print(digits.data(), digits.size() + 1);
        output_.append(digits.begin(), digits.end());
        return true;
    }

    template <class From>
    static String convert(const std::basic_string<From>& text) {
        if constexpr (std::is_same_v<From, Char>)
            return text;
        else if constexpr (std::is_same_v<From, char>)
            return widen(text.c_str());
        else
            return narrow(text);
    }

    template <class From>
    String read_string() {
        const From* text = va_arg(values_, const From*);
        if (!text)
            return convert<char>("(null)");
        std::basic_string<From> part;
        for (long long left = precision_; left != 0 && *text; --left)
            part += *text++;
        return convert(part);
    }

    template <class From>
    String read_character() {
        return convert(std::basic_string<From>(1, static_cast<From>(va_arg(values_, int))));
    }

    bool print_padded(const String& text) {
        const auto width = static_cast<std::size_t>(std::llabs(width_));
        const String padding(width - std::min(width, text.size()), ' ');
        const bool left = width_ < 0 || flags_.find('-') != std::string::npos;
        output_ += left ? text + padding : padding + text;
        return true;
    }

    bool print_field() {
        const Char type = *next_++;
        const bool other_kind = type == 'S' || type == 'C';
        const bool wide = size_ == Size::long32 ||
                          (size_ != Size::half && std::is_same_v<Char, wchar_t> != other_kind);
        const auto is_one_of = [&](std::string_view types) {
            return std::any_of(types.begin(), types.end(), [&](char c) { return Char(c) == type; });
        };
        if (is_one_of("diouxX") && size_ == Size::long64)
            return print_number("ll", type, va_arg(values_, long long));
        if (is_one_of("diouxX")) {
            const char* size = size_ == Size::tiny ? "hh" : size_ == Size::half ? "h" : "";
            return print_number(size, type, va_arg(values_, int));
        }
        if (is_one_of("aAeEfFgG") && size_ == Size::long_double)
            return print_number("L", type, va_arg(values_, long double));
        if (is_one_of("aAeEfFgG"))
            return print_number("", type, va_arg(values_, double));
        if (is_one_of("sS"))
            return print_padded(wide ? read_string<wchar_t>() : read_string<char>());
        if (is_one_of("cC"))
            return print_padded(wide ? read_character<wchar_t>() : read_character<char>());
        if (type == 'p') {
            precision_ = 2 * sizeof(void*);
            return print_number("z", 'X', reinterpret_cast<std::size_t>(va_arg(values_, void*)));
        }
        output_ += type;
        return type == '%';
    }

    const Char* next_;
    va_list values_;
    String output_;
    std::string flags_;
    long long width_ = 0;
    long long precision_ = -1;
    Size size_ = Size::usual;
};

} // namespace

template <class Char>
std::optional<std::basic_string<Char>> print_to_string(const Char* format,
                                                       va_list values) noexcept {
    try {
        return format ? Printer<Char>(format, values).print() : std::nullopt;
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

template std::optional<std::string> print_to_string(const char*, va_list) noexcept;
template std::optional<std::wstring> print_to_string(const wchar_t*, va_list) noexcept;

} // namespace glport::win32
