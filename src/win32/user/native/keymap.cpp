#include "user/native/keymap.hpp"

#include "user/native/libraries.hpp"

#include <cstdint>
#include <string_view>

namespace glport::win32 {
namespace {

// XKB's key codes are Linux's, plus this.
constexpr unsigned first_key_code = 8;

template <class Function>
Function* xkb_function(const char* name) {
    static void* const library = dlopen("libxkbcommon.so.0", RTLD_LAZY);
    return library ? reinterpret_cast<Function*>(dlsym(library, name)) : nullptr;
}

wchar_t character_of(std::uint32_t symbol) {
    if (symbol <= 0xff)
        return static_cast<wchar_t>(symbol);
    auto* const to_utf32 = xkb_function<std::uint32_t(std::uint32_t)>("xkb_keysym_to_utf32");
    const std::uint32_t character = to_utf32 ? to_utf32(symbol) : 0;
    return static_cast<wchar_t>(character >= ' ' ? character : 0);
}

// Only the keys whose characters depend on the layout are asked for.
template <class Symbol>
Keymap keymap_of(Symbol symbol) {
    Keymap keymap = us_keymap();
    for (unsigned scan = 0; scan < keymap.size(); ++scan) {
        if (keymap[scan][0] <= L' ')
            continue;
        for (unsigned level = 0; level < keymap[scan].size(); ++level)
            keymap[scan][level] = character_of(symbol(scan + first_key_code, level));
    }
    return keymap;
}

} // namespace

Keymap us_keymap() {
    // Each character's index is its scan code.
    constexpr std::string_view plain = "  1234567890-=  qwertyuiop[]  asdfghjkl;'` \\zxcvbnm,./";
    constexpr std::string_view shifted = "  !@#$%^&*()_+  QWERTYUIOP{}  ASDFGHJKL:\"~ |ZXCVBNM<>?";
    Keymap keymap{};
    for (std::size_t scan = 0; scan < plain.size(); ++scan) {
        if (plain[scan] != ' ')
            keymap[scan] = {static_cast<wchar_t>(plain[scan]), static_cast<wchar_t>(shifted[scan])};
    }
    keymap[0x39] = {L' ', L' '};
    keymap[0x56] = {L'\\', L'|'};
    return keymap;
}

Keymap x11_keymap(void* display) {
    // An XkbStateRec, which starts with the group.
    alignas(long) std::array<unsigned char, 32> state{};
    constexpr unsigned core_keyboard = 0x100;
    call_xlib("XkbGetState", display, core_keyboard, static_cast<void*>(state.data()));
    auto* const symbol_at =
        xlib_function<unsigned long(void*, unsigned, int, int)>("XkbKeycodeToKeysym");
    return keymap_of([&](unsigned key, unsigned level) {
        // A key that is the same in all groups has only the first.
        const int group = symbol_at(display, key, state[0], 0) != 0 ? state[0] : 0;
        return static_cast<std::uint32_t>(symbol_at(display, key, group, static_cast<int>(level)));
    });
}

Keymap parse_keymap(const std::string& text) {
    auto* const new_context = xkb_function<void*(int)>("xkb_context_new");
    void* context = new_context && !text.empty() ? new_context(0) : nullptr;
    if (!context)
        return us_keymap();
    constexpr int text_format = 1;
    void* parsed = xkb_function<void*(void*, const char*, int, int)>("xkb_keymap_new_from_string")(
        context, text.c_str(), text_format, 0);
    xkb_function<void(void*)>("xkb_context_unref")(context);
    if (!parsed)
        return us_keymap();
    auto* const symbols_at =
        xkb_function<int(void*, unsigned, unsigned, unsigned, const std::uint32_t**)>(
            "xkb_keymap_key_get_syms_by_level");
    const Keymap keymap = keymap_of([&](unsigned key, unsigned level) {
        const std::uint32_t* symbols = nullptr;
        return symbols_at(parsed, key, 0, level, &symbols) == 1 ? *symbols : 0;
    });
    xkb_function<void(void*)>("xkb_keymap_unref")(parsed);
    return keymap;
}

} // namespace glport::win32
