"""Puts each fault of tests/conformance/mutations.toml into a copy of the checkout, and runs the
scenarios of its rule, which must fail."""

import argparse
import os
import shutil
import subprocess
import sys
import tomllib
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from conformance import programs
from conformance_table import RULES

FAULTS = Path("tests/conformance/mutations.toml")
COPY = Path("build/mutate").resolve()
SECONDS_FOR_A_RULE = 120


@dataclass(frozen=True)
class Fault:
    name: str
    file: str
    was: str
    now: str
    target: str = "glx"

    @property
    def rule(self) -> str:
        return self.name.partition("-")[0]


def complaints(faults: list[Fault]) -> list[str]:
    found = [f"{rule} has no fault." for rule in RULES if all(rule != each.rule for each in faults)]
    for fault in faults:
        path = Path(fault.file)
        count = path.read_text().count(fault.was) if path.exists() else 0
        if count != 1:
            found.append(f"{fault.name}: its text is in {path} {count} times, and must be there once.")
    return found


def refresh_copy() -> None:
    """Files that are the same keep their times, so the build is incremental."""
    wanted = {path for path in Path().iterdir() if path.is_file()}
    for folder in Path().iterdir():
        if folder.is_dir() and folder.name not in ("build", ".git"):
            wanted |= {path for path in folder.rglob("*") if path.is_file()}
            for copied in (COPY / folder).rglob("*"):
                if copied.is_file() and copied.relative_to(COPY) not in wanted:
                    copied.unlink()
    for path in wanted:
        copied = COPY / path
        if not copied.exists() or copied.read_bytes() != path.read_bytes():
            copied.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(path, copied)


def run(*command: str, **variables: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, env=os.environ | variables, text=True, errors="replace",
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)


def cmake(*arguments: str) -> None:
    if (result := run("cmake", *arguments)).returncode:
        sys.exit(f"{result.stdout[-4000:]}\nThe copy in {COPY} does not build.")


def build(*targets: str) -> None:
    cmake("--build", "--preset", "dev", "--parallel", str(os.cpu_count()), "--target", *targets)


@cache
def programs_for(rule: str, target: str) -> list[Path]:
    paths = (Path(command[2]) for command, _ in programs("dev", target))
    return [path for path in paths
            if f"\n{rule}:" in run(str(path), "--list-test-cases", f"--test-case={rule}:*").stdout]


@cache
def check_passes_unchanged(rule: str, target: str) -> None:
    if not programs_for(rule, target):
        sys.exit(f"{rule} has no scenario on {target}.")
    if scenario := failing_scenario(rule, target):
        sys.exit(f"'{scenario}' fails on {target} with no fault put in.")


def failing_scenario(rule: str, target: str) -> str | None:
    for program in programs_for(rule, target):
        result = run("scripts/run-on", target, "timeout", "-s", "KILL", str(SECONDS_FOR_A_RULE),
                     str(program), f"--test-case={rule}:*", GLPORT_TEST_SUPERVISED="1")
        begun = [line for line in result.stdout.splitlines() if line.startswith("scenario: ")]
        if not begun:
            sys.exit(f"{result.stdout}\nNo scenario of {rule} began on {target}.")
        if result.returncode:
            return begun[-1].removeprefix("scenario: ")
    return None


def catcher_of(fault: Fault) -> str | None:
    path = Path(fault.file)
    original = path.read_text()
    try:
        path.write_text(original.replace(fault.was, fault.now))
        build(*(program.name for program in programs_for(fault.rule, fault.target)))
        return failing_scenario(fault.rule, fault.target)
    finally:
        path.write_text(original)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/mutate", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME",
                        help="a rule or a fault, where * matches any text (default: all)")
    parser.add_argument("--list", action="store_true",
                        help="only check that each fault still applies, and print the names")
    arguments = parser.parse_args()

    faults = [Fault(name, **fields) for name, fields in tomllib.loads(FAULTS.read_text()).items()]
    if found := complaints(faults):
        sys.exit("\n".join([*found, f"Bring {FAULTS} up to date."]))
    chosen = [] if arguments.names else faults
    for name in arguments.names:
        named = [each for each in faults if name == each.rule or fnmatchcase(each.name, name)]
        if not named:
            parser.error(f"there is no fault '{name}'; --list prints them")
        chosen += [each for each in named if each not in chosen]
    if arguments.list:
        print(*(fault.name for fault in chosen), sep="\n")
        return 0

    print(f"Building a copy in {COPY}", file=sys.stderr)
    refresh_copy()
    os.chdir(COPY)
    cmake("--preset", "dev")
    build("conformance_programs")
    for fault in chosen:
        check_passes_unchanged(fault.rule, fault.target)

    caught = 0
    # Faults in one file follow each other, so that each costs one compilation.
    for fault in sorted(chosen, key=lambda each: each.file):
        print(f"{fault.name:36}", end=" ", flush=True)
        scenario = catcher_of(fault)
        print(f"caught by '{scenario}'" if scenario else "SURVIVED")
        caught += bool(scenario)
    print(f"{caught} of {len(chosen)} faults were caught.")
    return 0 if caught == len(chosen) else 1


if __name__ == "__main__":
    sys.exit(main())
