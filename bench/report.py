"""Measures, prints each figure and target as Markdown, and exits with 1 if a target is missed."""

import argparse
import sys
from pathlib import Path
from statistics import median

import chart
import measure
import results
from measure import LINUX, PEERS, Count, Programs, Samples
from results import BACKENDS, TITLES

# Between processes that run the same code, medians differ by up to this much.
NOISE = 1.03


def print_table(heading: list[str], rows: list[list[str]]) -> None:
    print()
    for row in (heading, ["---"] * len(heading), *rows):
        print(f"| {' | '.join(row)} |")


def report_figures(samples: Samples, saved: Path, picture: Path) -> None:
    figures = results.summarise(samples)
    for backend in BACKENDS:
        print_table([backend.upper(), *results.columns_of(backend)], results.rows_of(figures, backend))
    saved.write_text(results.as_json(figures))
    picture.write_text(chart.draw(figures))
    print(f"Saved {saved}, and drew {picture}", file=sys.stderr)


class Targets:
    """Each row is one target, with a figure for each backend."""

    def __init__(self) -> None:
        self.rows: dict[tuple[str, str], dict[str, str]] = {}
        self.missed = 0

    def at_most(self, what: str, backend: str, figure: float, limit: float) -> None:
        met = figure <= limit
        self.missed += not met
        text = f"{figure:.0f}" if limit > 10 else f"{figure:.3f}" if limit else f"{figure:g}"
        row = self.rows.setdefault((what, f"{limit:g}"), {})
        row[backend] = f"{text} {'met' if met else 'MISSED'}"

    def note(self, what: str, backend: str, figure: float) -> None:
        """A figure that has no target."""
        self.rows.setdefault((what, "-"), {})[backend] = f"{figure:.3f}"

    def print(self) -> None:
        print_table(["Target", "At most", *map(str.upper, BACKENDS)],
                    [[*key, *(row.get(backend, "-") for backend in BACKENDS)]
                     for key, row in self.rows.items()])


def judge_times(targets: Targets, samples: Samples, backend: str, crowds: tuple[int, ...]) -> None:
    def peak_mib(name: str) -> float:
        return median(samples[backend, name, "peak_kib"]) / 1024

    def ratio(name: str, other: str, work: str, other_on: str = backend) -> float:
        """The median over the heats."""
        pairs = zip(samples[backend, name, work], samples[other_on, other, work], strict=True)
        return median(ours / theirs for ours, theirs in pairs)

    def against(work: str, label: str, others: tuple[str, ...], limit: float) -> None:
        worst = max(ratio("glport", other, work) for other in others)
        targets.at_most(f"{TITLES[work]}: to {label}", backend, worst, limit)

    binds = ("switch", "bind_release", "hand_over")
    for work in (*binds, "frame", "create"):
        against(work, "bare", ("bare",), 1.05)
    scaling = ratio("glport", "bare", "two_threads") / ratio("glport", "bare", "switch")
    targets.at_most("Slowdown from a second thread: to bare", backend, scaling, NOISE)
    against("first_frame", "bare", ("bare",), 1.10)
    targets.at_most("Peak memory: MiB above bare", backend, peak_mib("glport") - peak_mib("bare"), 2)
    if backend not in LINUX:
        return
    against("query", "the fastest peer", PEERS, 1)
    against("repeat", "SDL2", ("sdl2",), 0.5)
    for work in binds:
        against(work, "the fastest peer", PEERS, NOISE)
    if backend == "glx":
        against("two_windows", "SDL2 and waffle", ("sdl2", "waffle"), 0.1)
    against("first_frame", "the fastest peer", PEERS, 1)
    for work in measure.WIN32_WORKS:
        what = f"glport::win32, {TITLES[work].lower()}"
        targets.at_most(f"{what}: to bare", backend, ratio("win32", "bare", work), 1.10)
        targets.at_most(f"{what}: to Wine", backend, ratio("win32", "bare", work, "wgl"), 1)
    # Mostly the driver's cache misses, so judge_counts judges glport's share.
    for crowd in crowds:
        targets.note(f"Bind among {crowd} surfaces: to bare", backend,
                     ratio(f"glport{crowd}", f"bare{crowd}", "crowd"))


def judge_counts(targets: Targets, programs: Programs, backend: str) -> None:
    def judge(what: str, count: Count, instructions: int, native_calls: int) -> None:
        targets.at_most(f"{what}: own instructions", backend, count.instructions, instructions)
        targets.at_most(f"{what}: calls out of glport, beyond {native_calls}", backend,
                        round(sum(count.outside_calls.values()) - native_calls, 2), 0)

    counts = measure.count_instructions(programs, backend, "glport", 0, ("repeat", "switch"))
    judge(TITLES["repeat"], counts["repeat"], 20, 0)
    judge(TITLES["switch"], counts["switch"], 100, 1)
    for crowd in measure.CROWDS:
        count = measure.count_instructions(programs, backend, "glport", crowd, ("crowd",))["crowd"]
        targets.at_most(f"Bind among {crowd} surfaces: own instructions", backend,
                        count.instructions, 100)
    repeat = measure.count_instructions(programs, backend, "win32", 0, ("repeat",))["repeat"]
    targets.at_most("glport::win32, bind the current pair: driver calls", backend,
                    sum(calls for name, calls in repeat.outside_calls.items()
                        if "tls_get_addr" not in name), 0)
    for kind, size in measure.own_memory(programs, backend).items():
        targets.at_most(f"Own bytes for each {kind}", backend, size, 1023)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("linux", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("windows", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--rounds", type=int, default=20, help="rounds of 20 heats (default 20)")
    parser.add_argument("--check", action="store_true",
                        help="take one sample of each work, and fail only if one does not run")
    parser.add_argument("--publish", action="store_true",
                        help="replace the results and the chart that docs/performance.md shows")
    arguments = parser.parse_args()
    if arguments.publish and arguments.check:
        parser.error("--check measures too little for --publish")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    programs = Programs(arguments.linux, arguments.windows)
    crowds = measure.CROWDS[:1] if arguments.check else measure.CROWDS
    rounds, repetitions = (1, 1) if arguments.check else (arguments.rounds, 20)

    samples = measure.time_all(programs, rounds, repetitions, crowds)
    if arguments.publish:
        report_figures(samples, Path("bench/results.json"), Path("docs/images/performance.svg"))
    else:
        report_figures(samples, arguments.linux / "results.json", arguments.linux / "performance.svg")
    if arguments.check:
        return 0
    targets = Targets()
    for backend in BACKENDS:
        judge_times(targets, samples, backend, crowds)
    print("Counting instructions", file=sys.stderr)
    for backend in LINUX:
        judge_counts(targets, programs, backend)
    targets.print()
    print(f"\n{targets.missed} missed")
    return 1 if targets.missed else 0


if __name__ == "__main__":
    sys.exit(main())
