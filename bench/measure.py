"""Runs the contestants and gathers their figures."""

import json
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from shlex import quote

LINUX = ("glx", "egl")
PEERS = ("sdl2", "glfw", "waffle")
CROWDS = (10, 100, 1000)
WORKS = ("query", "repeat", "switch", "bind_release", "hand_over", "frame", "two_threads",
         "two_windows", "create")
WIN32_WORKS = ("repeat", "switch", "bind_release", "frame")
COUNTED_STEPS = 1000

# By backend, contestant and work. The lists of one work are in the same order of heats.
Samples = dict[tuple[str, str, str], list[float]]


@dataclass
class Programs:
    linux: Path
    windows: Path

    def command(self, backend: str, contestant: str, mode: str, wrapper: str = "") -> str:
        if backend == "wgl":
            name = "wgl" if contestant == "bare" else contestant
            return f"wine {quote(str(self.windows / f'bench_{name}.exe'))} wgl {mode}"
        name = {"bare": f"bare_{backend}", "win32": "wgl"}.get(contestant, contestant)
        program = quote(str(self.linux / f"bench_{name}"))
        return f"GLPORT_BACKEND={backend} {wrapper} {program} {backend} {mode}"


@dataclass
class Count:
    """For one step of a work."""

    instructions: float = 0
    outside_calls: dict[str, float] = field(default_factory=dict)


def contestants_of(backend: str) -> tuple[str, ...]:
    return ("bare", "glport") + (PEERS if backend in LINUX else ())


def entries(programs: Programs, backend: str, crowds: tuple[int, ...]) -> list[str]:
    found = []
    for name in contestants_of(backend):
        # A GLFW context is its window.
        works = [work for work in WORKS if name != "glfw" or work not in ("two_windows", "create")]
        found.append(f"{backend}/{name}:{','.join(works)}:{programs.command(backend, name, '0')}")
    if backend in LINUX:
        command = programs.command(backend, "win32", "0")
        found.append(f"{backend}/win32:{','.join(WIN32_WORKS)}:{command}")
        found += [f"{backend}/{name}{crowd}:crowd:{programs.command(backend, name, str(crowd))}"
                  for name in ("bare", "glport") for crowd in crowds]
    return found


def referee(programs: Programs, descriptions: list[str], repetitions: int, into: Samples) -> None:
    output = subprocess.run(
        [programs.linux / "bench_referee", "--benchmark_format=json",
         "--benchmark_enable_random_interleaving=true", f"--benchmark_repetitions={repetitions}",
         *descriptions],
        check=True, stdout=subprocess.PIPE).stdout
    for run in json.loads(output)["benchmarks"]:
        for counter, value in run.items():
            if run["run_type"] == "iteration" and "/" in counter:
                backend, contestant, work = counter.split("/")
                into[backend, contestant, work].append(value)


def time_all(programs: Programs, rounds: int, repetitions: int, crowds: tuple[int, ...]) -> Samples:
    """Each round starts new processes, since where a process lies in memory moves its figures."""
    samples: Samples = defaultdict(list)
    backends = (*LINUX, "wgl")
    working = [entry for backend in backends for entry in entries(programs, backend, crowds)]
    starting = [f"{backend}/{name}:first_frame:{programs.command(backend, name, 'first_frame')}"
                for backend in backends for name in contestants_of(backend)]
    for done in range(rounds):
        print(f"Round {done + 1} of {rounds}", file=sys.stderr)
        referee(programs, working, repetitions, samples)
        referee(programs, starting, max(1, repetitions // 4), samples)
    return samples


def read_dump(dump: Path) -> Count:
    """Adds up glport's functions in a callgrind dump, and what they call outside glport."""
    count = Count()
    in_glport = False
    binary = callee = ""
    after_call = False
    for line in dump.read_text().splitlines():
        key, _, value = line.partition("=")
        if key == "ob":
            binary = value
        elif key == "fn":
            in_glport = is_glport(binary, value)
        elif key == "cob":
            callee = value
        elif key == "cfn":
            callee = "" if is_glport(callee or binary, value) else value
        elif key == "calls":
            if in_glport and callee:
                calls = int(value.split()[0]) / COUNTED_STEPS
                count.outside_calls[callee] = count.outside_calls.get(callee, 0) + calls
            callee = ""
            after_call = True
        elif line[:1].isdigit():
            # The line after a call holds the cost of the callee.
            if in_glport and not after_call:
                count.instructions += int(line.split()[1])
            after_call = False
    count.instructions /= COUNTED_STEPS
    return count


def is_glport(binary: str, function: str) -> bool:
    return "libglport" in binary or ("glport::" in function and not re.search("bench::|Rig", function))


def count_instructions(programs: Programs, backend: str, contestant: str, crowd: int,
                       works: tuple[str, ...]) -> dict[str, Count]:
    with tempfile.TemporaryDirectory() as folder:
        callgrind = ("valgrind -q --tool=callgrind --instr-atstart=no --compress-strings=no "
                     f"--compress-pos=no --callgrind-out-file={quote(folder)}/dump")
        subprocess.run(programs.command(backend, contestant, str(crowd), callgrind), shell=True,
                       input="".join(f"{work} {COUNTED_STEPS}\n" for work in works), text=True,
                       check=True, stdout=subprocess.DEVNULL)
        return {work: read_dump(Path(folder, f"dump.{n}")) for n, work in enumerate(works, 1)}


def own_memory(programs: Programs, backend: str) -> dict[str, int]:
    output = subprocess.run(["env", f"GLPORT_BACKEND={backend}", programs.linux / "bench_own_memory"],
                            check=True, stdout=subprocess.PIPE, text=True).stdout
    return {kind: int(size) for kind, size in map(str.split, output.splitlines())}
