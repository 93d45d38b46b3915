"""Measures, prints each figure and target as Markdown, and exits with 1 if one is beyond its limit."""

import argparse
import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import chart
import count
import measure
import publish
import tables
import targets
from measure import LINUX, Programs, Samples
from results import Results, summarise

RUN_SECONDS = 280
LEAST_ROUNDS = 3


def output_of(command: str) -> str:
    return subprocess.run(command, shell=True, text=True, capture_output=True, check=False).stdout.strip()


def found(pattern: str, text: str) -> str:
    match = re.search(pattern, text)
    return match[1] if match else "unknown"


def describe_setting(programs: Programs, rounds: int) -> dict[str, str]:
    cache = (programs.linux.parent / "CMakeCache.txt").read_text()
    driver = output_of("wflinfo --platform glx --api gl")
    packages = {"SDL2": "sdl2", "GLFW": "glfw3", "waffle": "waffle-1"}
    if "sdl3" in programs.loopers("glx"):
        packages["SDL3"] = found("SDL3_DIR:PATH=(.*)", cache) + "/../../pkgconfig/sdl3.pc"
    peers = [f"{name} {output_of(f'pkg-config --modversion {package}')}" for name, package in packages.items()]
    return {
        "glport": f"{found('CMAKE_PROJECT_VERSION:STATIC=(.*)', cache)}, built by "
                  + output_of(found("CMAKE_CXX_COMPILER:.*=(.*)", cache) + " --version").partition("\n")[0],
        "Machine": f"{os.cpu_count()} cores of {found('model name.*: (.*)', Path('/proc/cpuinfo').read_text())}",
        "Driver": f"{found('renderer string: (.*)', driver)}, {found('(Mesa .*)', driver)}",
        "Peers": ", ".join([*peers, "Wine " + found(r"wine-(\S+)", output_of("wine --version"))]),
        "Rounds": str(rounds),
    }


def count_all(programs: Programs, briefly: bool) -> Samples:
    print("Counting", file=sys.stderr)
    samples: Samples = {}
    # One at a time, since each contestant's window sends events to the others'.
    for backend in LINUX:
        samples |= count.frame_calls(programs, backend)
    if not briefly:
        with ThreadPoolExecutor() as pool:
            for counted in pool.map(lambda backend: count.instructions_and_bytes(programs, backend), LINUX):
                samples |= counted
    return samples


def time_all(programs: Programs, wanted: int | None, deadline: float, into: Samples) -> int:
    """Runs the wanted rounds, or else as many as fit, and returns their number."""
    rounds, longest = 0, 0.0
    while rounds < (wanted or LEAST_ROUNDS) or (not wanted and time.monotonic() + longest < deadline):
        rounds += 1
        print(f"Round {rounds}", file=sys.stderr)
        start = time.monotonic()
        measure.time_round(programs, False, into)
        longest = max(longest, time.monotonic() - start)
    return rounds


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("linux", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("windows", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--rounds", type=int, help="rounds of new processes (default: what fits in 5 minutes)")
    parser.add_argument("--check", action="store_true",
                        help="run each work once, and judge only a frame's round trips and system calls")
    parser.add_argument("--publish", action="store_true",
                        help="also rewrite the figures and the chart of docs/performance.md")
    arguments = parser.parse_args()
    if arguments.publish and arguments.check:
        parser.error("--check measures too little for --publish")
    if arguments.rounds is not None and arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    programs = Programs(arguments.linux, arguments.windows)

    deadline = time.monotonic() + RUN_SECONDS
    with measure.wine_running(programs):
        samples = count_all(programs, arguments.check)
        if arguments.check:
            rounds, judged = 1, targets.FRAME_COUNTS
            measure.time_round(programs, True, samples)
        else:
            rounds, judged = time_all(programs, arguments.rounds, deadline, samples), targets.TARGETS
    results = Results(describe_setting(programs, rounds), summarise(samples), targets.score_all(samples, judged))

    print("\n".join(tables.sections(results).values()))
    if not arguments.check:
        results.save(programs.linux / "results.json")
        (programs.linux / "performance.svg").write_text(chart.draw(results))
        print(f"Saved results.json and performance.svg in {programs.linux}", file=sys.stderr)
    if arguments.publish:
        publish.publish(results)
    regressions = targets.regressions(results.scores)
    print("\n".join(regressions) or "Nothing is beyond its limit.")
    return 1 if regressions else 0


if __name__ == "__main__":
    sys.exit(main())
