"""Figures that are counted, and so do not depend on the machine's load."""

import re
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from shlex import quote

from measure import CROWDS, Programs, Samples

COUNTED_STEPS = 1000
TRACED_LOOPS, TRACED_FRAMES = 8, 2
SOCKET_CALL = re.compile(r"(writev|sendmsg|recvmsg)\((\d+),.* = [1-9]\d*$")


@dataclass
class Count:
    """For one step of a work."""

    instructions: float = 0
    outside_calls: dict[str, float] = field(default_factory=dict)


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


def run(command: str, requests: list[str]) -> str:
    return subprocess.run(command, shell=True, input="".join(f"{line}\n" for line in requests), text=True,
                          check=True, stdout=subprocess.PIPE).stdout


def under_callgrind(programs: Programs, backend: str, program: str, crowd: int,
                    works: tuple[str, ...]) -> dict[str, Count]:
    with tempfile.TemporaryDirectory() as folder:
        callgrind = ("valgrind -q --tool=callgrind --instr-atstart=no --compress-strings=no "
                     f"--compress-pos=no --callgrind-out-file={quote(folder)}/dump")
        run(programs.command(backend, program, str(crowd), callgrind),
            [f"{work} {COUNTED_STEPS}" for work in works])
        return {work: read_dump(Path(folder, f"dump.{n}")) for n, work in enumerate(works, 1)}


def instructions_and_bytes(programs: Programs, backend: str) -> Samples:
    found: Samples = {}
    for work, count in under_callgrind(programs, backend, "glport", 0, ("repeat", "switch")).items():
        found[backend, "glport", f"{work}_instructions"] = [count.instructions]
        found[backend, "glport", f"{work}_calls"] = [round(sum(count.outside_calls.values()), 2)]
    for crowd in CROWDS:
        count = under_callgrind(programs, backend, "glport", crowd, ("crowd",))["crowd"]
        found[backend, "glport", f"crowd_{crowd}_instructions"] = [count.instructions]
    layer = under_callgrind(programs, backend, "wgl", 0, ("repeat", "bind_release", "two_windows"))
    for work, count in layer.items():
        found[backend, "win32", f"{work}_instructions"] = [count.instructions]
    # A shared library calls the dynamic linker to reach a thread-local variable.
    found[backend, "win32", "repeat_calls"] = [
        sum(calls for name, calls in layer["repeat"].outside_calls.items()
            if not re.search("tls_get_addr|tlsdesc", name))]
    for kind, size in map(str.split, run(programs.command(backend, "own_memory"), []).splitlines()):
        found[backend, "glport", f"{kind}_bytes"] = [int(size)]
    return found


def round_trips(calls: list[str]) -> int:
    """A round trip is a read from a socket that follows a write to it."""
    asked: set[str] = set()
    trips = 0
    for match in filter(None, map(SOCKET_CALL.match, calls)):
        name, socket = match.groups()
        if name != "recvmsg":
            asked.add(socket)
        elif socket in asked:
            asked.remove(socket)
            trips += 1
    return trips


def frame_calls(programs: Programs, backend: str) -> Samples:
    """What the drawing thread asks of the system in a frame.

    Load and stray events only add calls, so the least of several loops is steady. llvmpipe's own
    threads are turned off, because waiting for them takes any number of calls.
    """
    found: Samples = {}
    traced = [(name, f"loop_{name}", ("size", "loop")) for name in programs.loopers(backend)]
    for name, program, works in [*traced, ("win32", "game", ("game_frame",))]:
        with tempfile.NamedTemporaryFile("r") as log:
            strace = f"BENCH_MARK_LOOPS=1 LP_NUM_THREADS=0 strace -o {quote(log.name)}"
            run(programs.command(backend, program, wrapper=strace),
                [f"{work} {TRACED_FRAMES}" for work in works] * TRACED_LOOPS)
            loops = [text.splitlines() for text in
                     re.findall(r'"loop starts"[^\n]*\n(.*?)[^\n]*"loop ends"', log.read(), re.DOTALL)]
        for index, work in enumerate(works):
            own = loops[index::len(works)]
            found[backend, name, f"{work}_round_trips"] = [min(map(round_trips, own)) / TRACED_FRAMES]
            found[backend, name, f"{work}_system_calls"] = [min(map(len, own)) / TRACED_FRAMES]
    return found
