"""Times the contestants."""

import json
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from shlex import quote

LINUX = ("glx", "egl")
PEERS = ("sdl2", "glfw", "waffle")
CROWDS = (10, 100, 1000)
BINDS = ("query", "repeat", "switch", "bind_release", "hand_over", "two_windows", "frame", "two_threads",
         "create")
WIN32_BINDS = ("repeat", "switch", "bind_release", "two_windows", "frame")
LOOP = ("size", "loop", "loop_hd", "loader_50", "loader_99")
GAME_CALLS = ("peek_message", "client_rect", "cursor_pos", "key_state", "window_text")
GAME = (*GAME_CALLS, "game_frame", "titled_frame")
MOVING_CURSOR = ("set_cursor_pos", "moved_cursor_pos")
MEMORY_DC = ("memory_dc", "memory_dc_bound")
THREADS = (1, 2, 16)
LAYOUTS = ("bgra8_up", "bgra8", "rgba8", "bgr8", "rgb8", "rgb565", "rgb555", "indexed8", "indexed4")
HEIGHTS = (360, 720, 1080, 2160, 4320)

# By backend, contestant and work. The lists of one work are in the same order of heats.
Samples = dict[tuple[str, str, str], list[float]]


@dataclass
class Programs:
    linux: Path
    windows: Path

    def command(self, backend: str, program: str, mode: str = "0", wrapper: str = "") -> str:
        if backend == "wgl":
            name = "wgl" if program == "bare" else program
            return f"wine {quote(str(self.windows / f'bench_{name}.exe'))} wgl {mode}"
        api = "glx" if backend == "glx" else "egl"
        path = self.linux / (f"bench_bare_{api}" if program == "bare" else f"bench_{program}")
        video = "wayland" if backend == "wayland" else "x11"
        return f"GLPORT_BACKEND={api} SDL_VIDEODRIVER={video} {wrapper} {quote(str(path))} {backend} {mode}"

    def entry(self, backend: str, name: str, works: tuple[str, ...], program: str = "", mode: str = "0") -> str:
        """One argument of the referee."""
        return f"{backend}/{name}:{','.join(works)}:{self.command(backend, program or name, mode)}"

    def loopers(self, backend: str) -> list[str]:
        """SDL3 is optional, and Debian builds GLFW for X11 alone."""
        return ["glport", "sdl2", *["sdl3"] * (self.linux / "bench_loop_sdl3").exists(),
                *["glfw"] * (backend != "wayland")]


@dataclass
class Group:
    """Contestants that run at the same time."""

    entries: list[str]
    heats: int
    launcher: tuple[str, ...] = ()


def binders(backend: str) -> tuple[str, ...]:
    return ("bare", "glport") + (PEERS if backend in LINUX else ())


def bind_entries(programs: Programs, backend: str, crowds: tuple[int, ...]) -> list[str]:
    # A GLFW context is its window.
    of_glfw = tuple(work for work in BINDS if work not in ("two_windows", "create"))
    found = [programs.entry(backend, name, of_glfw if name == "glfw" else BINDS) for name in binders(backend)]
    if backend in LINUX:
        found.append(programs.entry(backend, "win32", WIN32_BINDS, "wgl"))
        found += [programs.entry(backend, name, (f"crowd_{crowd}=crowd",), mode=str(crowd))
                  for name in ("bare", "glport") for crowd in crowds]
    return found


def groups(programs: Programs, briefly: bool) -> list[Group]:
    """`briefly` leaves out the largest crowds and pictures."""
    entry = programs.entry
    crowds, heights = (CROWDS[:1], HEIGHTS[:3]) if briefly else (CROWDS, HEIGHTS)
    backends = (*LINUX, "wgl")
    jobs = tuple(f"jobs_{threads}" for threads in THREADS)
    pictures = tuple(f"read_back_{rows}" for rows in heights)

    def loops(backend: str) -> list[str]:
        return [entry(backend, name, LOOP, f"loop_{name}") for name in programs.loopers(backend)]

    def games(works: tuple[str, ...]) -> list[str]:
        return [entry(backend, "bare" if backend == "wgl" else "win32", works, "game") for backend in backends]

    return [
        Group([each for backend in backends for each in bind_entries(programs, backend, crowds)], 12),
        Group([entry(backend, name, ("first_frame",), mode="first_frame")
               for backend in backends for name in binders(backend)], 3),
        Group([each for backend in LINUX for each in loops(backend)], 6),
        Group(loops("wayland"), 6, ("env", "GLPORT_WESTON_SEAT=idle", "scripts/run-on", "egl-wayland")),
        Group(games(GAME), 12),
        # Apart, because Wine answers GetCursorPos several times sooner for a cursor that has just moved.
        Group(games(("set_cursor_pos", "moved_cursor_pos=cursor_pos")), 12),
        # In processes of their own: under Wine 8 a window's frame fails once a memory DC has been drawn to.
        Group([*games(MEMORY_DC),
               *(entry(backend, "bare", ("memory_dc=read_back_1080",), mode="offscreen") for backend in LINUX)], 6),
        Group([entry("headless", name, jobs, mode="offscreen") for name in ("bare", "glport", "waffle")], 4),
        Group([entry("headless", "memcpy", ("write=memcpy", "change=memcpy"), "bitmaps"),
               *(entry("headless", layout, (f"write=write_{layout}", f"change=change_{layout}"), "bitmaps")
                 for layout in LAYOUTS)], 2),
        Group([entry("headless", "bare", pictures, mode="offscreen"),
               entry("headless", "glport", pictures, "bitmaps")], 2),
    ]


@contextmanager
def wine_running(programs: Programs) -> Iterator[None]:
    """Wine's services end with its last program, and starting them again would spoil samples."""
    with subprocess.Popen(programs.command("wgl", "bare"), shell=True, stdin=subprocess.PIPE):
        yield


def referee(programs: Programs, group: Group, heats: int) -> str:
    """A program under Wine now and then ends without a word, so its group gets a second try."""
    def attempt() -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [*group.launcher, programs.linux / "bench_referee", "--benchmark_format=json",
             "--benchmark_enable_random_interleaving=true", f"--benchmark_repetitions={heats}", *group.entries],
            check=False, capture_output=True, text=True)

    done = attempt()
    if done.stderr.startswith("referee: this contestant did not do its work: wine "):
        print(f"{done.stderr}Trying once more", file=sys.stderr)
        done = attempt()
    if done.returncode != 0:
        sys.exit(done.stderr or f"The referee ended with status {done.returncode}")
    return done.stdout


def time_round(programs: Programs, briefly: bool, into: Samples) -> None:
    """Each round starts new processes, since where a process lies in memory moves its figures."""
    for group in groups(programs, briefly):
        for run in json.loads(referee(programs, group, 1 if briefly else group.heats))["benchmarks"]:
            for counter, value in run.items():
                if run["run_type"] == "iteration" and "/" in counter:
                    backend, contestant, work = counter.split("/")
                    into.setdefault((backend, contestant, work), []).append(value)
