#!/usr/bin/env python3
"""Works the keyboard, mouse and window manager of scripts/run-on's private X server, and checks
what programs/echo.c receives. usage: real_input.py PROGRAM"""

import os
import queue
import re
import subprocess
import sys
import threading
import time

PATIENCE = 60


def xdotool(*arguments: str) -> str:
    return subprocess.check_output(["xdotool", *arguments], text=True, timeout=PATIENCE).strip()


def find_window(title: str) -> str:
    return xdotool("search", "--sync", "--onlyvisible", "--name", f"^{title}$")


class Echo:
    def __init__(self, program: str) -> None:
        command = ["wine", program] if program.endswith(".exe") else [program]
        self.process = subprocess.Popen([*command, "one", 'two "words"'], stdout=subprocess.PIPE, text=True)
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


def check_mouse(echo: Echo, window: str) -> None:
    echo.after("keydown F1", "cursor 33,44 held=1")
    xdotool("keyup", "F1")
    echo.after("mousemove_relative 7 6", "move 0 40,50")
    echo.after("mousedown 1", "left-down 1 40,50")
    echo.after("mousemove_relative 10 10", "move 1 50,60")
    echo.after("mouseup 1", "left-up 0 50,60")
    echo.after("click 4 click 5", "wheel 120", "wheel -120")
    echo.after("keydown ctrl mousedown 3", "right-down a 50,60")
    xdotool("mouseup", "3", "keyup", "ctrl", "key", "Escape")
    echo.after(f"windowactivate --sync {window} key F2", "renamed")


def check_window_manager(echo: Echo, window: str) -> None:
    if find_window("caf..?") != window:
        sys.exit("the title is on another window")
    echo.after(f"windowsize {window} 420 260", "size 0 420x260", "paint")
    echo.after(f"windowminimize {window}", "size 1 0x0")
    echo.after(f"windowactivate --sync {window}", "size 0 420x260", "paint")
    echo.after("key F5", r"size 2 12\d\dx\d{3,}")
    echo.after("key F5", "size 0 420x260")
    echo.after("key F6", "size 0 1280x1024")


def check_message_box(echo: Echo) -> None:
    xdotool("key", "F3")
    xdotool("windowactivate", "--sync", find_window("question"))
    echo.after("key Escape", "answer 2")


def main() -> None:
    if "GLPORT_SERVER_PID" not in os.environ:
        sys.exit("This types and clicks, so run it through scripts/run-on.")
    manager = subprocess.Popen(["openbox", "--sm-disable"], stderr=subprocess.DEVNULL)
    while subprocess.run(["xdotool", "get_desktop"], capture_output=True, check=False).returncode:
        if manager.poll() is not None:
            sys.exit("openbox did not start")
        time.sleep(0.02)
    echo = Echo(sys.argv[1])
    try:
        echo.expect("arguments 1", "focus", "size 0 300x200", "paint")
        window = find_window("echo window")
        xdotool("windowactivate", "--sync", window)
        check_keyboard(echo)
        check_mouse(echo, window)
        check_message_box(echo)
        check_window_manager(echo, window)
        echo.after("key alt+F4", "close")
        if echo.process.wait(PATIENCE) != 3:
            sys.exit(f"the exit status is {echo.process.returncode}, not WM_QUIT's")
    finally:
        for process in (echo.process, manager):
            process.kill()
            process.wait()


if __name__ == "__main__":
    main()
