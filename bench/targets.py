"""Each target has a goal, and a regression limit that lies outside the noise of a quiet machine."""

from collections.abc import Callable
from dataclasses import dataclass
from statistics import median

from measure import CROWDS, GAME_CALLS, HEIGHTS, LAYOUTS, LINUX, PEERS, THREADS, Samples
from results import TITLES

# Takes the samples and a backend.
Score = Callable[[Samples, str], float]
WITH_WINE = (*LINUX, "wgl")
WITH_WAYLAND = (*LINUX, "wayland")
HEADLESS = ("headless",)


@dataclass
class Target:
    title: str
    goal: float | None
    limit: float
    score: Score
    backends: tuple[str, ...] = LINUX


def paired(ours: list[float], theirs: list[float]) -> float:
    return median(a / b for a, b in zip(ours, theirs, strict=True))


def ratio(work: str, *others: str, name: str = "glport", others_on: str = "") -> Score:
    """To the fastest of the others that ran."""
    def score(samples: Samples, backend: str) -> float:
        ours = samples[backend, name, work]
        keys = [(others_on or backend, other, work) for other in others]
        return max(paired(ours, samples[key]) for key in keys if key in samples)
    return score


def between(work: str, other_work: str, name: str = "glport", scale: float = 1) -> Score:
    return lambda samples, on: scale * paired(samples[on, name, work], samples[on, name, other_work])


def value(work: str, name: str = "glport", unit: float = 1) -> Score:
    return lambda samples, on: median(samples[on, name, work]) / unit


def excess(work: str, other: str, unit: float = 1) -> Score:
    return lambda samples, on: value(work, unit=unit)(samples, on) - value(work, other, unit)(samples, on)


def beyond_sdl2(count: str) -> Score:
    return lambda samples, on: samples[on, "win32", f"game_frame_{count}"][0] - samples[on, "sdl2", f"loop_{count}"][0]


def second_thread(samples: Samples, backend: str) -> float:
    return ratio("two_threads", "bare")(samples, backend) / ratio("switch", "bare")(samples, backend)


def to_bare(work: str, goal: float, limit: float) -> Target:
    return Target(f"{TITLES[work]}: to bare", goal, limit, ratio(work, "bare"), WITH_WINE)


def to_peers(work: str, goal: float, limit: float) -> Target:
    return Target(f"{TITLES[work]}: to the fastest peer", goal, limit, ratio(work, *PEERS))


def loop_to(work: str, label: str, others: tuple[str, ...], goal: float | None, limit: float) -> Target:
    return Target(f"{TITLES[work]}: to {label}", goal, limit, ratio(work, *others), WITH_WAYLAND)


def win32_to(other: str, work: str, goal: float | None, limit: float) -> Target:
    title = TITLES[work][0].lower() + TITLES[work][1:]
    return Target(f"`glport::win32`, {title}: to {other}", goal, limit,
                  ratio(work, "bare", name="win32", others_on="wgl" if other == "Wine" else ""))


LAYOUT_LIMITS = dict(zip(LAYOUTS, (2.5, 4, 5, 7, 12, 8, 8, 18, 22), strict=True))

# The counts that --check holds.
FRAME_COUNTS = [
    Target("Ask the window's size: round trips", 0, 0, value("size_round_trips")),
    Target("Ask the window's size: system calls", None, 1, value("size_system_calls")),
    Target("Loop: round trips beyond SDL2's", 0, 0, excess("loop_round_trips", "sdl2")),
    Target("Loop: system calls beyond SDL2's", None, 6, excess("loop_system_calls", "sdl2")),
    Target("`glport::win32`, a game's frame: round trips beyond SDL2's", 0, 0, beyond_sdl2("round_trips")),
    Target("`glport::win32`, a game's frame: system calls beyond SDL2's", None, 0, beyond_sdl2("system_calls")),
]

TARGETS = [
    Target("Ask the window's size: µs", 2, 3, value("size", unit=1000), WITH_WAYLAND),
    loop_to("loop", "SDL2 and GLFW", ("sdl2", "glfw"), 1, 1.3),
    loop_to("loop", "SDL3", ("sdl3",), None, 1.3),
    loop_to("loop_hd", "the fastest peer", ("sdl2", "sdl3", "glfw"), None, 1.6),
    loop_to("loader_50", "SDL2", ("sdl2",), None, 1.5),
    loop_to("loader_99", "SDL2", ("sdl2",), None, 4),
    *FRAME_COUNTS,

    *(win32_to("Wine", work, 1, 1.25) for work in GAME_CALLS),
    win32_to("Wine", "set_cursor_pos", 1, 1.6),
    win32_to("Wine", "moved_cursor_pos", 1, 4),
    win32_to("Wine", "game_frame", None, 1.3),
    win32_to("Wine", "titled_frame", None, 2),
    win32_to("bare", "memory_dc", 1.2, 1.6),
    win32_to("Wine", "memory_dc", 1, 3),
    Target("`glport::win32`, memory DC with a bind and a release: to without", 1.5, 6,
           between("memory_dc_bound", "memory_dc", "win32")),
    *(Target(f"Write a bitmap back, `{layout}`: to `memcpy`", None, limit,
             ratio("write", "memcpy", name=layout), HEADLESS) for layout, limit in LAYOUT_LIMITS.items()),
    Target("A bitmap's time for each pixel: 8K to 4K", 1, 1.5,
           between(f"read_back_{HEIGHTS[-1]}", f"read_back_{HEIGHTS[-2]}", scale=1 / 4), HEADLESS),
    *(Target(f"Headless jobs, {threads} at once: to bare", None, 1.4, ratio(f"jobs_{threads}", "bare"), HEADLESS)
      for threads in THREADS),

    to_bare("switch", 1.05, 1.25),
    to_bare("bind_release", 1.05, 1.25),
    to_bare("hand_over", 1.05, 1.5),
    to_bare("frame", 1.05, 1.2),
    to_bare("create", 1.05, 1.25),
    Target("Slowdown from a second thread: to bare", 1.03, 1.25, second_thread, WITH_WINE),
    to_bare("first_frame", 1.1, 1.3),
    Target("Peak memory: MiB above bare", 2, 3, excess("peak_kib", "bare", 1024), WITH_WINE),
    to_peers("query", 1, 1),
    Target(f"{TITLES['repeat']}: to SDL2", 0.5, 0.5, ratio("repeat", "sdl2")),
    to_peers("switch", 1.03, 1.25),
    to_peers("bind_release", 1.03, 1.25),
    to_peers("hand_over", 1.03, 1.5),
    Target(f"{TITLES['two_windows']}: to SDL2 and waffle", 0.1, 0.1, ratio("two_windows", "sdl2", "waffle"), ("glx",)),
    to_peers("first_frame", 1, 1.25),
    win32_to("bare", "repeat", 1.1, 1.1),
    win32_to("Wine", "repeat", 1, 1),
    win32_to("bare", "switch", 1.1, 1.3),
    win32_to("Wine", "switch", 1, 1.15),
    win32_to("bare", "bind_release", 1.1, 1.3),
    win32_to("Wine", "bind_release", 1, 1.15),
    win32_to("bare", "two_windows", 1.1, 1.4),
    win32_to("bare", "frame", 1.1, 1.25),
    win32_to("Wine", "frame", 1, 1.25),
    *(Target(f"Bind among {crowd} surfaces: to bare", None, 2, ratio(f"crowd_{crowd}", "bare")) for crowd in CROWDS),

    Target(f"{TITLES['repeat']}: own instructions", 20, 20, value("repeat_instructions")),
    Target(f"{TITLES['repeat']}: calls out of glport", 0, 0, value("repeat_calls")),
    Target(f"{TITLES['switch']}: own instructions", 100, 100, value("switch_instructions")),
    Target(f"{TITLES['switch']}: calls out of glport", 1, 1, value("switch_calls")),
    *(Target(f"Bind among {crowd} surfaces: own instructions", 100, 100, value(f"crowd_{crowd}_instructions"))
      for crowd in CROWDS),
    Target("`glport::win32`, bind the current pair: driver calls", 0, 0, value("repeat_calls", "win32")),
    Target("`glport::win32`, bind and release: own instructions", None, 600,
           value("bind_release_instructions", "win32")),
    Target("`glport::win32`, one context, two windows: own instructions", None, 450,
           value("two_windows_instructions", "win32")),
    *(Target(f"Own bytes for each {kind}", 1023, 1023, value(f"{kind}_bytes"))
      for kind in ("offscreen", "window", "context")),
]


def score_all(samples: Samples, targets: list[Target]) -> dict[str, dict[str, float]]:
    scores: dict[str, dict[str, float]] = {}
    for target in targets:
        for backend in target.backends:
            if target.title.endswith("SDL3") and (backend, "sdl3", "loop") not in samples:
                continue
            scores.setdefault(target.title, {})[backend] = round(target.score(samples, backend), 3)
    return scores


def regressions(scores: dict[str, dict[str, float]]) -> list[str]:
    return [f"{target.title}, on {backend}: {score:g} is beyond the limit of {target.limit:g}"
            for target in TARGETS for backend, score in scores.get(target.title, {}).items() if score > target.limit]
