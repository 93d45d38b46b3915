"""Saved results as Markdown."""

from collections.abc import Callable

from measure import BINDS, GAME, HEIGHTS, LAYOUTS, LINUX, LOOP, MEMORY_DC, MOVING_CURSOR, THREADS, binders
from results import BACKENDS, NAMES, TITLES, Results, with_unit
from targets import TARGETS, WITH_WAYLAND, WITH_WINE, Target

LOOPERS = ("glport", "sdl2", "sdl3", "glfw")
# A backend and a contestant.
Column = tuple[str, str]


def table(heading: list[str], rows: list[list[str]]) -> str:
    """Leaves out the rows that have no figure."""
    rows = [row for row in rows if set(row[1:]) != {"-"}]
    return "".join(f"| {' | '.join(row)} |\n" for row in (heading, ["---"] * len(heading), *rows)) if rows else ""


def cell(results: Results, column: Column, work: str, show: Callable[[float], str]) -> str:
    figure = results.figure(*column, work)
    return show(figure[0]) if figure else "-"


def times(results: Results, corner: str, columns: dict[str, Column], works: tuple[str, ...]) -> str:
    def time(column: Column, work: str) -> str:
        figure = results.figure(*column, work)
        return f"{with_unit(figure[0], work)} ±{figure[1]:.0f}%" if figure else "-"

    return table([corner, *columns],
                 [[TITLES[work], *(time(column, work) for column in columns.values())] for work in works])


def on(backend: str, names: tuple[str, ...]) -> dict[str, Column]:
    return {NAMES[name]: (backend, name) for name in names}


def setting(results: Results) -> list[str]:
    return ["".join(f"- {name}: {text}\n" for name, text in results.setting.items())]


def loop(results: Results) -> list[str]:
    return [times(results, BACKENDS[backend], on(backend, LOOPERS), LOOP) for backend in WITH_WAYLAND]


def counts(results: Results) -> list[str]:
    works = {"size": TITLES["size"], "loop": "Frame"}
    kinds = {"round_trips": "round trips", "system_calls": "system calls"}

    def row(backend: str, work: str, kind: str) -> list[str]:
        game = cell(results, (backend, "win32"), f"game_frame_{kind}", "{:g}".format) if work == "loop" else "-"
        return [f"{works[work]} on {BACKENDS[backend]}: {kinds[kind]}",
                *(cell(results, (backend, name), f"{work}_{kind}", "{:g}".format) for name in LOOPERS), game]

    return [table(["Count", *(NAMES[name] for name in (*LOOPERS, "win32"))],
                  [row(backend, work, kind) for backend in LINUX for work in works for kind in kinds])]


def game(results: Results) -> list[str]:
    columns = {"Wine": ("wgl", "bare"), "On GLX": ("glx", "win32"), "On EGL": ("egl", "win32"),
               "Bare GLX": ("glx", "bare"), "Bare EGL": ("egl", "bare")}
    return [times(results, "Work", columns, GAME + MOVING_CURSOR + MEMORY_DC)]


def layouts(results: Results) -> list[str]:
    def share(layout: str, work: str) -> str:
        copy = results.figure("headless", "memcpy", work)
        return cell(results, ("headless", layout), work,
                    lambda time: f"{with_unit(time)}, {copy[0] / time:.0%}") if copy else "-"

    return [table(["Layout", "Write back", "Change, bind and release"],
                  [[f"`{layout}`", share(layout, "write"), share(layout, "change")]
                   for layout in ("memcpy", *LAYOUTS)])]


def sizes(results: Results) -> list[str]:
    def row(height: int) -> list[str]:
        width = height * 16 // 9
        return [f"{width} x {height}",
                *(cell(results, ("headless", name), f"read_back_{height}", show) for name in ("bare", "glport")
                  for show in (with_unit, lambda time: f"{time / (width * height):.2f} ns"))]

    return [table(["Pixels", "Bare", "For each pixel", "glport", "For each pixel"], [*map(row, HEIGHTS)])]


def jobs(results: Results) -> list[str]:
    columns = on("headless", ("bare", "glport", "waffle"))
    return [table(["Threads", *columns],
                  [[str(threads), *(cell(results, column, f"jobs_{threads}", lambda time: f"{1e9 / time:.0f}")
                                    for column in columns.values())] for threads in THREADS])]


def binds(results: Results) -> list[str]:
    return [times(results, BACKENDS[backend], on(backend, binders(backend) + ("win32",) * (backend in LINUX)),
                  (*BINDS, "first_frame", "peak_kib")) for backend in WITH_WINE]


def targets(results: Results) -> list[str]:
    def verdict(target: Target, backend: str) -> str:
        score = results.scores[target.title].get(backend)
        if score is None:
            return "-"
        text = f"{score:.0f}" if score == round(score) or score >= 100 else f"{score:.3f}"
        if score > target.limit:
            return f"**{text} regressed**"
        return f"**{text} missed**" if target.goal is not None and score > target.goal else text

    return [table(["Target", "Goal", "Limit", *BACKENDS.values()],
                  [[target.title, "-" if target.goal is None else f"{target.goal:g}", f"{target.limit:g}",
                    *(verdict(target, backend) for backend in BACKENDS)]
                   for target in TARGETS if target.title in results.scores])]


def sections(results: Results) -> dict[str, str]:
    """By the names that docs/performance.md marks their places with."""
    return {make.__name__: "\n".join(filter(None, make(results))) or "These results do not include this work.\n"
            for make in (setting, loop, counts, game, layouts, sizes, jobs, binds, targets)}
