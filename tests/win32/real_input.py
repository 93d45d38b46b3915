#!/usr/bin/env python3
"""Works the keyboard, mouse and window manager of scripts/run-on's private X server, and checks
what programs/echo.c receives. usage: real_input.py PROGRAM"""

import contextlib
import os
import queue
import re
import subprocess
import sys
import threading
import time
from collections.abc import Callable

PATIENCE = 60


def xdotool(*arguments: str) -> str:
    return subprocess.check_output(["xdotool", *arguments], text=True, timeout=PATIENCE).strip()


def answer_of(*query: str) -> str:
    """Empty while xdotool has none."""
    ended = subprocess.run(["xdotool", *query], capture_output=True, text=True, check=False)
    return ended.stdout.strip()


def wait_until(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError
        time.sleep(0.02)


class Echo:
    def __init__(self, program: str) -> None:
        command = ["wine", program] if program.endswith(".exe") else [program]
        self.process = subprocess.Popen(
            [*command, "one", 'two "words"'], stdout=subprocess.PIPE, text=True
        )
        self.lines: queue.Queue[str] = queue.Queue()
        threading.Thread(target=self.read, daemon=True).start()

    def read(self) -> None:
        for line in self.process.stdout or ():
            self.lines.put(line.strip())

    def expect(self, *patterns: str) -> None:
        """Waits for these lines in this order. Others may come between them."""
        for pattern in patterns:
            seen: list[str] = []
            while not seen or not re.fullmatch(pattern, seen[-1]):
                try:
                    seen.append(self.lines.get(timeout=PATIENCE))
                except queue.Empty:
                    sys.exit(f"expected {pattern!r}, and got only {seen}")

    def expect_quit(self) -> None:
        if self.process.wait(PATIENCE) != 3:
            sys.exit(f"the exit status is {self.process.returncode}, not WM_QUIT's")

    def repeat(self, command: str, line: str) -> None:
        def has_arrived() -> bool:
            xdotool(*command.split())
            return line in [self.lines.get() for _ in range(self.lines.qsize())]

        wait_until(has_arrived)

    def after(self, command: str, *patterns: str) -> None:
        xdotool(*command.split())
        self.expect(*patterns)


def check_keyboard(echo: Echo) -> None:
    echo.after("key a", "down 41 001e shift=0", "char 61", "up 41 c01e shift=0")
    echo.after("key shift+1", "down 10 002a shift=1", "down 31 0002 shift=1", "char 21")
    echo.after("key Left", "down 25 014b shift=0", "up 25 c14b shift=0")
    echo.after("key Escape", "down 1b 0001 shift=0", "char 1b")
    echo.after("key Return", "down 0d 001c shift=0", "char 0d")
    echo.after("key minus", "down bd 000c shift=0", "char 2d")
    echo.after("key ctrl+c", "down 11 001d shift=0", "down 43 002e shift=0", "char 03")
    echo.after("key alt+x", "sysdown 12 2038 shift=0", "sysdown 58 202d shift=0", "syschar 78")
    echo.after("keydown w", "down 57 0011 shift=0", "down 57 4011 shift=0", "char 77")
    echo.after("keyup w", "up 57 c011 shift=0")


def check_mouse(echo: Echo) -> None:
    """Starts with the pointer at 33, 44 in the window."""
    echo.after("mousemove_relative 7 6", "move 0 40,50")
    echo.after("mousedown 1", "left-down 1 40,50")
    echo.after("mousemove_relative 10 10", "move 1 50,60")
    echo.after("mouseup 1", "left-up 0 50,60")
    echo.after("click 4 click 5", "wheel 120", "wheel -120")
    echo.after("keydown shift mousedown 3", "right-down 6 50,60")
    echo.after("mouseup 3 keyup shift", "up 10 c02a shift=0")


def check_window_manager(echo: Echo, window: str) -> None:
    echo.after(f"windowactivate --sync {window} key F2", "renamed")
    wait_until(lambda: xdotool("getwindowname", window) == "café")
    echo.after(f"windowsize {window} 420 260", "size 0 420x260", "paint 1")
    echo.after(f"windowminimize {window}", "size 1 0x0")
    echo.after(f"windowactivate --sync {window}", "size 0 420x260", "paint 1")
    echo.after("key F5", r"size 2 12\d\dx\d{3,}")
    echo.after("key F5", "size 0 420x260")
    echo.after("key F6", "size 0 1280x1024")


def check_message_box(echo: Echo, window: str) -> None:
    xdotool("key", "F3")
    wait_until(lambda: answer_of("getactivewindow") not in ("", window))
    echo.after("key Escape", "answer 2")


def check_on_x11(echo: Echo) -> None:
    wait_until(lambda: answer_of("getactivewindow") != "")
    window = xdotool("getactivewindow")
    check_keyboard(echo)
    echo.after("keydown F1", "cursor 33,44 held=1")
    xdotool("keyup", "F1")
    check_mouse(echo)
    check_message_box(echo, window)
    check_window_manager(echo, window)


def check_on_wayland(echo: Echo) -> None:
    """Weston's screen is a window of the X server, in its top left corner."""
    # It takes the pointer's place only when that enters, and adds up moves from there.
    xdotool("mousemove", "900", "700", "mousemove", "400", "300")
    # Nothing outside tells when Weston has given the new window its keyboard.
    echo.repeat("key b", "up 42 c030 shift=0")
    check_keyboard(echo)
    echo.after("key F5", "size 2 800x600", "paint 1")
    echo.after("key F5", "size 0 300x200", "paint 1")
    echo.after("key F6", "size 0 800x600", "paint 1")
    echo.repeat("mousemove 30 40 mousemove 33 44", "move 0 33,44")
    check_mouse(echo)


def check_outside_destruction(echo: Echo) -> None:
    echo.expect("paint 1")
    echo.after("search --sync --onlyvisible --name ^echo.window$ windowclose", "close")
    echo.expect_quit()


def start_window_manager(stack: contextlib.ExitStack) -> None:
    quiet = subprocess.DEVNULL
    manager = subprocess.Popen(["openbox", "--sm-disable"], stdout=quiet, stderr=quiet)
    stack.enter_context(manager)
    stack.callback(manager.kill)

    # A request that arrives while it starts lies unread until the next one, so see it obey first.
    def obeys() -> bool:
        answer_of("set_num_desktops", "7")
        return answer_of("get_num_desktops") == "7"

    wait_until(obeys)


def main() -> None:
    if "GLPORT_SERVER_PID" not in os.environ:
        sys.exit("This types and clicks, so run it through scripts/run-on.")
    on_wayland = "WAYLAND_DISPLAY" in os.environ
    with contextlib.ExitStack() as stack:
        if not on_wayland:
            start_window_manager(stack)
        echo = Echo(sys.argv[1])
        stack.callback(echo.process.kill)
        if on_wayland:
            os.environ["DISPLAY"] = os.environ["GLPORT_WESTON_DISPLAY"]
        echo.expect("arguments 1", "focus", "size 0 300x200", "paint 1")
        (check_on_wayland if on_wayland else check_on_x11)(echo)
        echo.after("key alt+F4", "close")
        echo.expect_quit()
        if not on_wayland and not sys.argv[1].endswith(".exe"):
            echo = Echo(sys.argv[1])
            stack.callback(echo.process.kill)
            check_outside_destruction(echo)


if __name__ == "__main__":
    main()
