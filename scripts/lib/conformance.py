"""Runs the conformance programs for scripts/conformance, and prints the table.

Each argument is STACK:TARGET:PRESET:RENDERER, where RENDERER is a regular expression.
"""

import json
import os
import re
import select
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TextIO

from conformance_table import Column, Scenario, print_table, read_known_faults

KNOWN_FAULTS = Path("tests/conformance/known-faults.txt")
LOGS = Path("build/conformance")
SECONDS_FOR_A_SCENARIO = 180
STATUS_STACK_GONE = 69

interrupted = threading.Event()


def programs(preset: str, target: str) -> Iterator[tuple[list[str], dict[str, str]]]:
    """The command and variables of each of CTest's conformance tests on the target."""
    listing = subprocess.check_output(["ctest", "--preset", preset, "--show-only=json-v1",
                                       "-L", "^conformance$", "-R", rf"\.{target}$"])
    for test in json.loads(listing)["tests"]:
        properties = {each["name"]: each["value"] for each in test["properties"]}
        yield test["command"], dict(each.split("=", 1) for each in properties["ENVIRONMENT"])


def stop(process: subprocess.Popen[bytes]) -> None:
    """Ends a run-on with its program and servers, and first lets it clean up."""
    os.killpg(process.pid, signal.SIGTERM)
    try:
        process.wait(20)
    except subprocess.TimeoutExpired:
        os.killpg(process.pid, signal.SIGKILL)


def lines_of(process: subprocess.Popen[bytes]) -> Iterator[str]:
    """Its output. Once a scenario has begun, a long silence stops the process."""
    assert process.stdout
    pending, silent_seconds, begun = b"", 0, False
    while not interrupted.is_set() and silent_seconds < SECONDS_FOR_A_SCENARIO:
        if not select.select([process.stdout], [], [], 1)[0]:
            if process.poll() is not None:
                return
            silent_seconds += begun
            continue
        chunk = os.read(process.stdout.fileno(), 65536)
        if not chunk:
            return
        *lines, pending = (pending + chunk).split(b"\n")
        for line in lines:
            if line.startswith(b"scenario: "):
                silent_seconds, begun = 0, True
            yield line.decode(errors="replace").rstrip()
    stop(process)
    yield "Interrupted." if interrupted.is_set() else f"Stopped after {silent_seconds} s."


def run_once(column: Column, command: list[str], variables: dict[str, str], log: TextIO) -> bool:
    """Runs scenarios in one process, on new servers. Returns whether some may remain."""
    scenario: Scenario | None = None
    output: list[str] = []
    with subprocess.Popen(command, env=os.environ | variables, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          start_new_session=True) as process:
        for line in lines_of(process):
            print(line, file=log, flush=True)
            kind, _, rest = line.partition(": ")
            if kind == "scenario":
                # It has failed unless it lives to say otherwise.
                scenario = Scenario(rest, failed=1)
                column.scenarios.append(scenario)
                output = scenario.output
            elif kind == "runs" and scenario:
                counts = map(int, re.findall(r"\d+", rest))
                scenario.passed, scenario.failed, scenario.lacking = counts
            elif kind == "lacks":
                column.lacks[rest] += 1
            elif kind == "note":
                column.notes.add(rest)
            elif kind == "renderer":
                column.renderers.add(rest)
            elif re.match("Installing |Unpacking ", line):
                print(line, file=sys.stderr)
            elif line:
                output.append(line)
    if scenario and scenario.failed:
        return not interrupted.is_set()
    if process.returncode == STATUS_STACK_GONE:
        column.gone = "\n".join(output)
    elif process.returncode:
        column.errors.append("\n".join([f"The run ended with status {process.returncode}:",
                                        *output[-30:]]))
    return False


def run_column(argument: str) -> Column:
    stack, target, preset, renderer = argument.split(":", 3)
    column = Column(stack, target)
    path = LOGS / (f"{target}.log" if stack == "system" else f"{stack}.{target}.log")
    print(f"Running {column} (log: {path})\n", end="", file=sys.stderr)
    with path.open("w") as log:
        for command, variables in programs(preset, target):
            variables |= {"GLPORT_STACK": stack, "GLPORT_TEST_SUPERVISED": "1"}
            before = len(column.scenarios)
            while run_once(column, [*command, f"--first={len(column.scenarios) - before + 1}"],
                           variables, log):
                pass
            if interrupted.is_set() or not column.scenarios:
                return column
    if not column.renderers or not all(re.search(renderer, got) for got in column.renderers):
        column.errors.append(f"The renderer should match '{renderer}'.")
    return column


def main() -> int:
    known_faults = read_known_faults(KNOWN_FAULTS)
    LOGS.mkdir(parents=True, exist_ok=True)
    for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
        signal.signal(number, lambda *_: interrupted.set())
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        ran = pool.map(lambda each: None if interrupted.is_set() else run_column(each), sys.argv[1:])
        columns = [column for column in ran if column]
    if interrupted.is_set():
        return 130
    for column in columns:
        column.apply(known_faults)
    passed = print_table(columns)
    if all(column.gone for column in columns):
        return STATUS_STACK_GONE
    print("Conformance passed." if passed else "Conformance FAILED.")
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
