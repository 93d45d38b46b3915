// Calls the layer by Windows' own library names, which pinvoke.exe.config maps to it.
using System;
using System.Runtime.InteropServices;
using System.Threading;

static class PInvoke
{
    [DllImport("gdi32.dll")] static extern IntPtr CreateCompatibleDC(IntPtr dc);
    [DllImport("gdi32.dll")] static extern IntPtr CreateDIBSection(
        IntPtr dc, int[] header, uint usage, out IntPtr pixels, IntPtr section, uint offset);
    [DllImport("gdi32.dll")] static extern IntPtr SelectObject(IntPtr dc, IntPtr bitmap);
    [DllImport("gdi32.dll")] static extern int ChoosePixelFormat(IntPtr dc, int[] wanted);
    [DllImport("gdi32.dll")] static extern bool SetPixelFormat(IntPtr dc, int format, int[] wanted);
    [DllImport("opengl32.dll", SetLastError = true)] static extern IntPtr wglCreateContext(IntPtr dc);
    [DllImport("opengl32.dll", SetLastError = true)] static extern bool wglDeleteContext(IntPtr gl);
    [DllImport("opengl32.dll", SetLastError = true)] static extern bool wglMakeCurrent(
        IntPtr dc, IntPtr gl);
    [DllImport("opengl32.dll")] static extern void glClearColor(float r, float g, float b, float a);
    [DllImport("opengl32.dll")] static extern void glClear(uint buffers);
    [DllImport("opengl32.dll")] static extern void glFinish();

    static int failures;

    static void Expect(string what, int seen, int expected)
    {
        Console.WriteLine("{0}: {1}, expected {2}", what, seen, expected);
        if (seen != expected)
            ++failures;
    }

    static int ErrorOf(bool succeeded)
    {
        return succeeded ? 0 : Marshal.GetLastWin32Error();
    }

    static int Main()
    {
        int[] header = { 40, 8, 8, 1 | 32 << 16, 0, 0, 0, 0, 0, 0 };
        int[] wanted = { 40 | 1 << 16, 0x28, 32 << 8, 0, 0, 0, 0, 0, 0, 0 };
        IntPtr pixels;
        IntPtr dc = CreateCompatibleDC(IntPtr.Zero);
        SelectObject(dc, CreateDIBSection(dc, header, 0, out pixels, IntPtr.Zero, 0));
        Expect("no format", ErrorOf(wglCreateContext(dc) != IntPtr.Zero), 2000);
        SetPixelFormat(dc, ChoosePixelFormat(dc, wanted), wanted);
        IntPtr gl = wglCreateContext(dc);
        Expect("bind", ErrorOf(wglMakeCurrent(dc, gl)), 0);

        glClearColor(1, 0, 1, 0);
        glClear(0x4000);
        glFinish();
        Expect("pixel", Marshal.ReadInt32(pixels) & 0xffffff, 0xff00ff);

        var other = new Thread(() => Expect("busy", ErrorOf(wglMakeCurrent(dc, gl)), 170));
        other.Start();
        other.Join();
        Expect("made-up DC", ErrorOf(wglMakeCurrent(new IntPtr(0x1234), gl)), 6);
        Expect("delete", ErrorOf(wglDeleteContext(gl)), 0);
        Expect("deleted context", ErrorOf(wglMakeCurrent(dc, gl)), 6);
        return failures;
    }
}
