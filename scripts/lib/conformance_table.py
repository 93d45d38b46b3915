"""What the conformance suite gave on each stack and target, and whether that passes."""

import sys
from collections import Counter
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from itertools import groupby
from pathlib import Path

RULES = [f"W{n}" for n in range(1, 19)] + [f"G{n}" for n in range(1, 17)]
# With no display there are no windows, and Windows has no fork.
RULES_WITHOUT_SUBJECT = {"egl-headless": {"G4", "G11", "G12"}, "wgl": {"G15"}}


@dataclass
class KnownFault:
    stacks: list[str]
    targets: list[str]
    scenario: str
    reason: str


def read_known_faults(path: Path) -> list[KnownFault]:
    faults = []
    for number, line in enumerate(path.read_text().splitlines(), 1):
        if not line.strip() or line.startswith("#"):
            continue
        fields = [each.strip() for each in line.split("|", 3)]
        if len(fields) != 4 or not all(fields):
            sys.exit(f"{path}:{number}: expected STACKS | TARGETS | SCENARIO | REASON")
        faults.append(KnownFault(fields[0].split(), fields[1].split(), fields[2], fields[3]))
    return faults


@dataclass
class Scenario:
    """The numbers count runs, one for each kind of surface."""

    name: str
    passed: int = 0
    failed: int = 0
    lacking: int = 0
    known: bool = False
    output: list[str] = field(default_factory=list)

    @property
    def row(self) -> str:
        return self.name.partition(":")[0]


@dataclass
class Column:
    stack: str
    target: str
    scenarios: list[Scenario] = field(default_factory=list)
    renderers: set[str] = field(default_factory=set)
    lacks: Counter[str] = field(default_factory=Counter)
    notes: set[str] = field(default_factory=set)
    errors: list[str] = field(default_factory=list)
    gone: str = ""

    def __str__(self) -> str:
        return f"{self.stack} on {self.target}"

    def apply(self, faults: list[KnownFault]) -> None:
        for fault in faults:
            if self.stack not in fault.stacks or self.target not in fault.targets:
                continue
            listed = [each for each in self.scenarios if fnmatchcase(each.name, fault.scenario)]
            if self.scenarios and not listed:
                self.errors.append(f"The known fault '{fault.scenario}' names no scenario.")
            for scenario in listed:
                scenario.known = True
                if scenario.failed:
                    self.notes.add(f"known fault in '{scenario.name}': {fault.reason}")
                else:
                    self.errors.append(f"'{scenario.name}' is listed as a known fault, but it did "
                                       "not fail. Take it off the list.")

    def cell(self, row: str) -> tuple[str, bool]:
        """The text, and whether it passes."""
        if self.gone:
            return "-", True
        scenarios = [each for each in self.scenarios if each.row == row]
        if failed := sum(each.failed for each in scenarios if not each.known):
            return f"FAILED {failed}", False
        if known := sum(each.failed for each in scenarios):
            return f"known {known}", True
        if passed := sum(each.passed for each in scenarios):
            return f"ok {passed}", True
        lacks_feature = row not in RULES and any(each.lacking for each in scenarios)
        if lacks_feature or row in RULES_WITHOUT_SUBJECT.get(self.target, ()):
            return "n/a", True
        return "NOT RUN", False


def print_failures(column: Column) -> None:
    for scenario in column.scenarios:
        if scenario.failed and not scenario.known:
            print(f"\n{column} failed '{scenario.name}'", *scenario.output[:30], sep="\n",
                  file=sys.stderr)


def print_grid(columns: list[Column], rows: list[str]) -> None:
    grid = [[column.target.removeprefix("egl-") if len(columns) > 5 else column.target,
             *(column.cell(row)[0] for row in rows)] for column in columns]
    widths = [max(map(len, texts)) + 2 for texts in grid]
    first = max(map(len, rows)) + 1
    heading = " " * first
    for stack, group in groupby(range(len(columns)), lambda index: columns[index].stack):
        indices = list(group)
        widths[indices[-1]] += max(0, len(stack) + 2 - sum(widths[index] for index in indices))
        heading += stack.ljust(sum(widths[index] for index in indices))
    print(heading.rstrip())
    for line, name in enumerate(["rule", *rows]):
        cells = (texts[line].ljust(width) for texts, width in zip(grid, widths))
        print((name.ljust(first) + "".join(cells)).rstrip())
    print("\nEach number counts runs: one scenario on one kind of surface.")
    if len(columns) > 5:
        print("x11, wayland and headless are EGL's.")


def print_table(columns: list[Column]) -> bool:
    """Returns whether everything passed."""
    features = {scenario.row for column in columns for scenario in column.scenarios} - set(RULES)
    rows = RULES + sorted(features)
    for column in columns:
        print_failures(column)
    print_grid(columns, rows)
    for column in columns:
        print(f"{column}: {column.gone or ', '.join(sorted(column.renderers)) or 'no renderer'}")
        if column.lacks:
            lacks = (f"{name} ({runs})" for name, runs in sorted(column.lacks.items()))
            print("  not applicable for lack of", ", ".join(lacks))
        for note in sorted(column.notes):
            print(" ", note)
        for error in column.errors:
            print("  FAILED.", error)
    return all(not column.errors and all(column.cell(row)[1] for row in rows) for column in columns)
