/* It includes nothing, and may define the types of <windows.h> in its own way. */
typedef unsigned short WCHAR;
static const untyped = 3;

__forceinline int twice(int number) {
    return 2 * number;
}

static int getline(void) {
    return untyped;
}

int run_c_dialect(void) {
    char text[8];
    float* other_type = &untyped;
    sprintf_s(text, _countof(text), "%I64d", (__int64)twice(getline()));
    return other_type && strcmp(text, "6") == 0 ? 0 : 1;
}
