#!/usr/bin/env python3
"""Plays the desktop for programs/desktop.c on scripts/run-on's private servers: the window manager,
the clipboard, drags, drops and the compositor. usage: desktop.py PROGRAM"""

import contextlib
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from real_input import PATIENCE, Echo, answer_of, start_window_manager, wait_until, xdotool
from x11_client import Client


def output_of(*command: str) -> str:
    return subprocess.run(command, capture_output=True, timeout=PATIENCE, check=False).stdout.decode()


def corner_of(window: str) -> str:
    lines = output_of("xwininfo", "-id", window).splitlines()
    return ",".join(line.split()[-1] for line in lines if "Absolute upper-left" in line)


def activate() -> str:
    window = xdotool("search", "--sync", "--onlyvisible", "--name", "^desktop$")
    xdotool("windowactivate", "--sync", window)
    return window


def check_placement(echo: Echo, window: str) -> None:
    """The title bar stays on the screen, and a place that is saved and restored does not creep."""
    wait_until(lambda: corner_of(window) == "100,100")
    echo.after("key r", "done R")
    activate()
    wait_until(lambda: corner_of(window) == "100,100")
    echo.repeat("key p", "place 100,100 300x200")
    top = output_of("xprop", "-id", window, "_NET_FRAME_EXTENTS").split(", ")[2]
    echo.after("key t", "done T")
    wait_until(lambda: corner_of(window) == f"100,{top}")
    echo.repeat("key p", f"place 100,{top} 300x200")


def check_clipboard(echo: Echo) -> None:
    echo.after("key c", "copied 1")
    wait_until(lambda: output_of("xclip", "-selection", "clipboard", "-o") == "thé\nvert")
    with subprocess.Popen(
        ["xclip", "-selection", "clipboard", "-quiet"], stdin=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as owner:
        assert owner.stdin
        owner.stdin.write("café\nnoir".encode())
        owner.stdin.close()
        try:
            echo.repeat("key v", "pasted 1")
        finally:
            owner.kill()


def check_pointer(echo: Echo, window: str) -> None:
    echo.after(f"mousemove --window {window} 30 40", "move 30,40")
    Client().drop(int(window), b"file:///a\r\nfile:///b%20c.png\r\n")
    echo.expect("drop 2 /b c.png 30,40")
    echo.after("mousemove 900 700", "leave")
    echo.after(f"mousemove --window {window} 30 40", "move 30,40")
    check_mouse_look(echo)


def check_mouse_look(echo: Echo) -> None:
    """The mouse goes much further than the window is wide."""
    echo.after("key l", "looking 1")
    for step in range(1, 5):
        echo.after(f"mousemove_relative -- {200 + step} -7", rf"travel {200 * step + step * (step + 1) // 2},{-7 * step}")
    echo.after("key u", "looking 0")


def drag(echo: Echo, key: str, *patterns: str) -> None:
    echo.after(f"key {key}", f"done {key.upper()}")
    echo.after("mousemove_relative 5 5 mousedown 1", "grip")
    echo.after("mousemove_relative 20 30 mouseup 1", *patterns)


def check_drags(echo: Echo, window: str) -> None:
    left, top = map(int, corner_of(window).split(","))
    echo.after(f"mousemove --window {window} 50 50", "move 50,50")
    drag(echo, "h", f"place {left + 20},{top + 30} 300x200")
    drag(echo, "b", f"place {left + 20},{top + 30} 320x230")
    drag(echo, "m", f"place {left + 40},{top + 60} 320x230")
    wait_until(lambda: corner_of(window) == f"{left + 40},{top + 60}")


def check_layout(echo: Echo) -> None:
    echo.after("key k", "layout Y 40")
    subprocess.check_call(["setxkbmap", "de"])
    echo.repeat("key k", "layout Z 22")


def check_transparency(echo: Echo, stack: contextlib.ExitStack) -> None:
    """The compositor's background is half grey, and the window half red."""
    compositor = stack.enter_context(subprocess.Popen(["xcompmgr"], stderr=subprocess.DEVNULL))
    stack.callback(compositor.kill)
    client = Client()
    wait_until(lambda: client.call("XGetSelectionOwner", client.atom("_NET_WM_CM_S0")) != 0)
    for key, shows_grey in (("g", True), ("o", False)):
        echo.after(f"key {key}", "glass 1", "paint 1")
        wait_until(lambda grey=shows_grey: [c & 0xFF > 0x30 for c in client.red_pixels()] == [grey])
        activate()
    compositor.kill()


def check_decoration(echo: Echo, window: str) -> None:
    echo.after("key d", "decorated")
    for name, value in (
        ("_NET_WM_ICON", "2, 1, 4294901760, 4278190080"),
        ("_NET_WM_WINDOW_OPACITY", "85899"),
        ("_GTK_THEME_VARIANT", '"dark"'),
    ):
        kind = "8u" if name.startswith("_GTK") else "32c"
        query = ("xprop", "-id", window, "-f", name, kind, " $0+", name)
        wait_until(lambda query=query, value=value: value in output_of(*query))


def check_message_box(echo: Echo) -> None:
    """Closing a Yes/No box answers nothing, and the box ends with the program."""
    main_window = activate()

    def box() -> str:
        return answer_of("getactivewindow").replace(main_window, "")

    def box_process() -> str:
        return output_of("pgrep", "-P", str(echo.process.pid)).strip()

    def open_box() -> str:
        activate()
        xdotool("key", "a")
        wait_until(lambda: box() != "" and box_process() != "")
        return box_process()

    first = open_box()
    xdotool("key", "alt+F4")
    wait_until(lambda: box_process() not in ("", first))
    echo.repeat("key Return", "answer 7")
    last = open_box()
    echo.process.kill()
    wait_until(lambda: output_of("ps", "-o", "state=", "-p", last).strip() in ("", "Z"))


def check_on_x11(echo: Echo, stack: contextlib.ExitStack) -> None:
    window = activate()
    check_placement(echo, window)
    check_clipboard(echo)
    check_pointer(echo, window)
    check_drags(echo, window)
    check_layout(echo)
    check_transparency(echo, stack)
    check_decoration(echo, activate())
    check_message_box(echo)


def check_on_wayland(echo: Echo) -> None:
    """Weston's screen is a window of the X server, in its top left corner."""
    client = Client()

    def corner() -> tuple[int, int]:
        wait_until(lambda: bool(client.red_pixels()))
        return min(client.red_pixels().values())

    echo.repeat("key k", "layout Y 40")
    echo.after("key c", "copied 1")
    left, top = corner()
    xdotool("mousemove", str(left + 50), str(top + 50))
    for key in "hm":
        echo.after(f"key {key}", f"done {key.upper()}")
        echo.after("mousemove_relative 1 1 mousedown 1", "grip")
        # The compositor takes over a little later, and nothing tells when.
        wait_until(lambda: xdotool("mousemove_relative", "4", "0") == "" and corner()[0] > left)
        xdotool("mouseup", "1")
        left = corner()[0]
    echo.after("key g", "glass 1", "paint 1")


def main() -> None:
    if "GLPORT_SERVER_PID" not in os.environ:
        sys.exit("This types and clicks, so run it through scripts/run-on.")
    on_wayland = "WAYLAND_DISPLAY" in os.environ
    with contextlib.ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        (folder / "xdg-open").write_text(f'#!/bin/sh\necho "$1" >"{folder}/opened"\n')
        (folder / "xdg-open").chmod(0o755)
        (folder / "opened").touch()
        os.environ["PATH"] = f"{folder}:{os.environ['PATH']}"
        if not on_wayland:
            start_window_manager(stack)
        echo = Echo(sys.argv[1])
        stack.callback(echo.process.kill)
        if on_wayland:
            os.environ["DISPLAY"] = os.environ["GLPORT_WESTON_DISPLAY"]
        echo.expect("paint 1")
        if not on_wayland:
            activate()
        xdotool("mousemove", "900", "700", "mousemove", "700", "500")
        echo.repeat("key e", "opened 1")
        wait_until(lambda: (folder / "opened").read_text() == "test:page\n")
        if on_wayland:
            check_on_wayland(echo)
        else:
            check_on_x11(echo, stack)


if __name__ == "__main__":
    main()
