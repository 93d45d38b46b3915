#if __has_include(<GL/glew.h>)
#include <GL/glew.h>
#endif
#include <windows.h>

extern "C" int run_c_dialect(void);

int WINAPI WinMain(HINSTANCE, HINSTANCE, LPSTR, int) {
    return 1;
}

// On Windows the program would start here, whatever else it defines.
void WinMainCRTStartup() {
    ExitProcess(run_c_dialect());
}
