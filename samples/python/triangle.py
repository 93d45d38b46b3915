"""Draws a triangle with no display and saves it as a PNG, with nothing but the standard library.

usage: python3 triangle.py LIBRARY PICTURE.png

LIBRARY is the path or name of a shared build of glport, such as libglport.so.2.
"""

import ctypes
import struct
import sys
import zlib
from collections.abc import Callable
from ctypes import byref, c_char_p, c_float, c_int, c_size_t, c_ssize_t, c_uint, c_uint64, c_void_p
from pathlib import Path

WIDTH, HEIGHT = 640, 480
BACKEND_EGL, PLATFORM_HEADLESS, PIXEL_LAYOUT_RGB8 = 3, 4, 3
GL_TRIANGLES, GL_COLOR_BUFFER_BIT = 0x0004, 0x4000


class Sized(ctypes.Structure):
    """A struct of glport.h. It may leave out fields at its end, which then count as zero."""

    _fields_ = [("struct_size", c_size_t)]

    def __init__(self, **fields: int) -> None:
        super().__init__(ctypes.sizeof(self), **fields)


class DeviceOptions(Sized):
    _fields_ = [("backend", c_int), ("platform", c_int)]


class PixelFormat(Sized):
    _fields_ = [("native_config", c_size_t), ("device", c_uint64), ("native_visual", c_uint64),
                ("id", c_int), ("red_bits", c_int)]


class Bitmap(Sized):
    _fields_ = [("pixels", c_void_p), ("width", c_int), ("height", c_int), ("stride", c_ssize_t),
                ("layout", c_int), ("row_order", c_int)]


class Glport:
    def __init__(self, library: str) -> None:
        self.library = ctypes.CDLL(library)
        self.library.glport_last_error_message.restype = c_char_p
        self.library.glport_get_proc_address.restype = c_void_p

    def call(self, name: str, *arguments: object) -> None:
        if self.library[f"glport_{name}"](*arguments) != 0:
            raise RuntimeError(self.library.glport_last_error_message().decode())

    def create(self, name: str, *arguments: object) -> c_void_p:
        """Calls a function whose last argument receives a handle."""
        handle = c_void_p()
        self.call(name, *arguments, byref(handle))
        return handle

    def gl(self, name: str, *parameters: type) -> Callable[..., None]:
        address = self.library.glport_get_proc_address(name.encode())
        return ctypes.CFUNCTYPE(None, *parameters)(address)


def draw(glport: Glport) -> None:
    glport.gl("glClearColor", *[c_float] * 4)(1, 1, 1, 1)
    glport.gl("glClear", c_uint)(GL_COLOR_BUFFER_BIT)
    color = glport.gl("glColor3f", *[c_float] * 3)
    vertex = glport.gl("glVertex2f", *[c_float] * 2)
    glport.gl("glBegin", c_uint)(GL_TRIANGLES)
    for rgb, corner in (((1, 0, 0), (0, 0.8)), ((0, 1, 0), (-0.8, -0.8)), ((0, 0, 1), (0.8, -0.8))):
        color(*rgb)
        vertex(*corner)
    glport.gl("glEnd")()


def render(glport: Glport) -> bytes:
    """The picture's RGB bytes, from the top row down."""
    options = DeviceOptions(backend=BACKEND_EGL, platform=PLATFORM_HEADLESS)
    device = glport.create("device_open", byref(options))
    pixel_format = PixelFormat()
    glport.call("device_choose_format", device, None, byref(pixel_format))

    pixels = ctypes.create_string_buffer(WIDTH * HEIGHT * 3)
    bitmap = Bitmap(pixels=ctypes.addressof(pixels), width=WIDTH, height=HEIGHT, layout=PIXEL_LAYOUT_RGB8)
    surface = glport.create("device_create_bitmap_surface", device, byref(pixel_format), byref(bitmap))
    context = glport.create("device_create_context", device, byref(pixel_format), None)

    glport.call("context_make_current", context, surface)
    draw(glport)
    glport.call("release_current")  # The pixels are now up to date.

    glport.call("context_destroy", context)
    glport.call("surface_destroy", surface)
    glport.call("device_close", device)
    return pixels.raw


def as_png(pixels: bytes) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    stride = WIDTH * 3
    unfiltered = b"".join(b"\0" + pixels[row:row + stride] for row in range(0, len(pixels), stride))
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", WIDTH, HEIGHT, 8, 2, 0, 0, 0))
            + chunk(b"IDAT", zlib.compress(unfiltered)) + chunk(b"IEND", b""))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    try:
        Path(sys.argv[2]).write_bytes(as_png(render(Glport(sys.argv[1]))))
    except (OSError, RuntimeError) as error:
        sys.exit(str(error))
