"""Another client of scripts/run-on's private X server: it drops files, and reads the screen."""

import ctypes
from ctypes import c_char_p, c_int, c_long, c_ulong, c_void_p

CLIENT_MESSAGE, SELECTION_REQUEST, SELECTION_NOTIFY = 33, 30, 31
# Each field of the events that are used here takes the room of a long.
Event = c_long * 24


class Client:
    def __init__(self) -> None:
        self.xlib = ctypes.CDLL("libX11.so.6")
        self.xlib.XOpenDisplay.restype = c_void_p
        self.display = c_void_p(self.xlib.XOpenDisplay(None))
        self.root = self.call("XDefaultRootWindow")

    def call(self, name: str, *arguments: object) -> int:
        function = getattr(self.xlib, name)
        function.restype = c_ulong
        return function(self.display, *(c_long(a) if isinstance(a, int) else a for a in arguments))

    def atom(self, name: str) -> int:
        return self.call("XInternAtom", c_char_p(name.encode()), 0)

    def send(self, window: int, *fields: int) -> None:
        self.call("XSendEvent", window, 0, 0, Event(fields[0], 0, 0, 0, *fields[1:]))
        self.call("XSync", 0)

    def drop(self, window: int, uris: bytes) -> None:
        """Plays the source's part in the XDND protocol."""
        source = self.call("XCreateSimpleWindow", self.root, 0, 0, 1, 1, 0, 0, 0)
        kind = self.atom("text/uri-list")
        self.call("XSetSelectionOwner", self.atom("XdndSelection"), source, 0)
        for name, data in (
            ("XdndEnter", (5 << 24, kind)),
            ("XdndPosition", (0, 0, 0, self.atom("XdndActionCopy"))),
            ("XdndDrop", ()),
        ):
            self.send(window, CLIENT_MESSAGE, window, self.atom(name), 32, source, *data)
        event = Event()
        while c_int(event[0]).value != SELECTION_REQUEST:
            self.call("XNextEvent", event)
        requestor, selection, target, place, time = event[5:10]
        self.call("XChangeProperty", requestor, place, kind, 8, 0, c_char_p(uris), len(uris))
        self.send(requestor, SELECTION_NOTIFY, requestor, selection, target, place, time)

    def red_pixels(self) -> dict[int, tuple[int, int]]:
        """The first place of each colour that is half red, among every fourth pixel."""
        image = c_void_p(self.call("XGetImage", self.root, 0, 0, 800, 600, -1, 2))
        found: dict[int, tuple[int, int]] = {}
        for y in range(0, 600, 4):
            for x in range(0, 800, 4):
                color = self.xlib.XGetPixel(image, x, y) & 0xFFFFFF
                if color >> 16 >= 0x7F and color >> 16 > (color & 0xFF) + 0x70:
                    found.setdefault(color, (x, y))
        self.xlib.XDestroyImage(image)
        return found
