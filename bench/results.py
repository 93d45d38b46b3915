"""What is kept of a run."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path
from statistics import median, quantiles

from measure import Samples

TITLES = {
    "query": "Query the current context",
    "repeat": "Bind the current pair",
    "switch": "Switch pairs",
    "bind_release": "Bind and release",
    "hand_over": "Hand over and back",
    "two_windows": "One context, two windows",
    "frame": "Frame on 4 windows",
    "two_threads": "Switch on two threads",
    "create": "Create and destroy a context",
    "first_frame": "Start to first frame",
    "peak_kib": "Peak memory",
    "size": "Ask the window's size",
    "loop": "Loop at 64 x 64",
    "loop_hd": "Loop at 1920 x 1080",
    "loader_50": "Frame beside a loader, median",
    "loader_99": "Frame beside a loader, 99th percentile",
    "peek_message": "`PeekMessage`",
    "client_rect": "`GetClientRect`",
    "cursor_pos": "`GetCursorPos`",
    "set_cursor_pos": "`SetCursorPos`",
    "moved_cursor_pos": "`GetCursorPos`, soon after `SetCursorPos`",
    "key_state": "`GetAsyncKeyState`",
    "window_text": "`SetWindowText`",
    "game_frame": "A game's frame",
    "titled_frame": "A game's frame with a new title",
    "memory_dc": "Memory DC, clear and `glFinish`",
    "memory_dc_bound": "Memory DC, with a bind and a release",
}
NAMES = {"bare": "Bare", "glport": "glport", "sdl2": "SDL2", "sdl3": "SDL3", "glfw": "GLFW", "waffle": "waffle",
         "win32": "`glport::win32`"}
BACKENDS = {"glx": "GLX", "egl": "EGL", "wayland": "Wayland", "headless": "Headless", "wgl": "WGL"}
TIME_UNITS = [(1e9, "s"), (1e6, "ms"), (1e3, "µs"), (1, "ns")]


@dataclass
class Results:
    # What was measured, and on what.
    setting: dict[str, str]
    # By "backend/work" and contestant: the median in nanoseconds, KiB or a count, and half the
    # distance between the quartiles as a percentage of it.
    figures: dict[str, dict[str, list[float]]]
    # By the title of a target, and backend.
    scores: dict[str, dict[str, float]]

    @staticmethod
    def load(path: Path) -> "Results":
        return Results(**json.loads(path.read_text()))

    def save(self, path: Path) -> None:
        """With a line for each work and target."""
        def block(lines: dict[str, object]) -> str:
            return ",\n".join(f"    {json.dumps(key)}: {json.dumps(value)}" for key, value in lines.items())

        parts = (f'  "{name}": {{\n{block(lines)}\n  }}' for name, lines in asdict(self).items())
        path.write_text("{\n" + ",\n".join(parts) + "\n}\n")

    def figure(self, backend: str, name: str, work: str) -> list[float] | None:
        return self.figures.get(f"{backend}/{work}", {}).get(name)


def summarise(samples: Samples) -> dict[str, dict[str, list[float]]]:
    figures: dict[str, dict[str, list[float]]] = {}
    for (backend, name, work), values in samples.items():
        middle = median(values)
        low, _, high = quantiles(values) if len(values) > 1 else (middle,) * 3
        spread = round(50 * (high - low) / middle) if middle else 0
        figures.setdefault(f"{backend}/{work}", {})[name] = [float(f"{middle:.6g}"), spread]
    return dict(sorted(figures.items()))


def with_unit(value: float, work: str = "") -> str:
    units = [(1024, "MiB")] if work == "peak_kib" else TIME_UNITS
    value = float(f"{value:.3g}") if units is TIME_UNITS else value
    scale, unit = next((pair for pair in units if value >= pair[0]), units[-1])
    return f"{value / scale:.3g} {unit}"
