"""Writes a forwarding header for each include that only Windows would find.

A header of the system that the program includes gets one too, which shows it Linux.
"""

from __future__ import annotations

import argparse
import os
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from windows_files import AmbiguousPath, PortError, find, is_within, read_text, without_comments

# The folder to search lies this deep, so that a spelling that starts with ".." stays inside.
SEARCHED = Path("_/_/_/_/_/_")
MARKER = "written-by-glport"
INCLUDE = re.compile(r'^[ \t]*#[ \t]*include[ \t]*(?:"([^"\n]+)"|<([^>\n]+)>)', re.M)
C_HEADERS = {f"{name}.h" for name in """assert ctype errno fcntl fenv float inttypes limits locale malloc
    math memory setjmp signal stdarg stddef stdint stdio stdlib string time wchar wctype""".split()}


@dataclass(frozen=True)
class Include:
    file: Path
    line: int
    spelling: str
    quoted: bool


def includes_of(file: Path) -> list[Include]:
    text = without_comments(read_text(file))
    return [Include(file, text.count("\n", 0, found.start()) + 1, found[1] or found[2], bool(found[1]))
            for found in INCLUDE.finditer(text)]


def is_in_layer(path: Path) -> bool:
    """The layer has each of its headers in several spellings."""
    return "glport-win32" in path.parts


class Aliases:
    """Follows the includes of some sources."""

    def __init__(self, sources: list[Path], folders: list[Path], system: list[Path]) -> None:
        self.folders = folders + system
        self.system = system
        self.headers: dict[str, str] = {}
        self.missing: list[Include] = []
        self.ambiguous: list[tuple[Include, str]] = []
        self.files: set[Path] = set()
        self._targets: dict[str, Path] = {}
        waiting = [(source, ()) for source in reversed(sources)]
        while waiting:
            file, outer = waiting.pop()
            if file not in self.files:
                self.files.add(file)
                found = (self._follow(include, outer) for include in includes_of(file))
                waiting += [(header, (file.parent, *outer)) for header in found if header]
        for include, message in self.ambiguous:
            self.add(include.spelling, '#error "' + message.replace("\\", "/").replace('"', "'") + '"\n')

    def _is_installed(self, header: Path) -> bool:
        return any(is_within(header, folder) for folder in self.system)

    def _follow(self, include: Include, outer: tuple[Path, ...]) -> Path | None:
        """Returns the header if it is the program's own."""
        spelling = include.spelling
        own = [include.file.parent] if include.quoted else []
        exact = next((folder / spelling for folder in own + self.folders
                      if "\\" not in spelling and os.path.isfile(folder / spelling)), None)
        # Microsoft's compiler also looks beside each file that led to this one.
        folders = own + list(outer if include.quoted else ()) + self.folders
        try:
            found = (find(folder, spelling, all_alike=is_in_layer(folder)) for folder in folders)
            header = Path(os.path.normpath(exact)) if exact else next(
                (path for path in found if path and path.is_file()), None)
        except AmbiguousPath as error:
            self.ambiguous.append((include, str(error)))
            return None
        if not header:
            self.missing.append(include)
            return None
        is_own = not self._is_installed(header) and not is_in_layer(header)
        if not is_own:
            self._forward_to_installed(spelling, header, bool(exact))
        elif not exact:
            other = self._targets.setdefault(spelling, header)
            self.add(spelling, f'#include "{header}"\n')
            if other != header:
                self.ambiguous.append((include, f"{spelling} means {other} in one place and {header} in "
                                                "another. Spell one of them as its file is."))
        return header if is_own else None

    def _forward_to_installed(self, spelling: str, header: Path, exact: bool) -> None:
        depth = len([part for part in re.split(r"[\\/]", spelling) if part])
        name = "/".join(header.parts[-depth:])
        if not exact:
            self.add(spelling, f"#include <{name}>\n")
        if self._is_installed(header) and asks_for_platform(header, name):
            self.headers[name] = ("#pragma GCC system_header\n#include <habits/enter_system.h>\n"
                                  f"#include_next <{name}>\n#include <habits/leave_system.h>\n")

    def add(self, spelling: str, text: str) -> None:
        self.headers[spelling] = text
        # Clang turns the backslashes into slashes first.
        slashed = re.sub(r"[\\/]+", "/", spelling)
        if slashed != spelling and text != f"#include <{slashed}>\n":
            self.headers[slashed] = text

    def write(self, output: Path) -> None:
        """Touches only what has changed, so that nothing is compiled again without need."""
        if output.is_dir() and any(output.iterdir()) and not (output / MARKER).exists():
            raise PortError(f"{output} is not empty, and glport did not make it. Name a new folder.")
        (output / SEARCHED).mkdir(parents=True, exist_ok=True)
        wanted = {Path(os.path.normpath(output / SEARCHED / spelling)): text
                  for spelling, text in self.headers.items()}
        wanted[output / MARKER] = ""
        for path in list(output.rglob("*")):
            if path.is_file() and path not in wanted:
                path.unlink()
        for path, text in wanted.items():
            data = os.fsencode(text)
            if is_within(path, output) and (not path.is_file() or path.read_bytes() != data):
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(data)


def asks_for_platform(header: Path, name: str) -> bool:
    """GL's own headers work either way, and the C and C++ libraries are seen to already."""
    if re.fullmatch(r"GL/w?gl(ew|ext|u|corearb)?\.h|KHR/.*", name) or is_in_layer(header):
        return False
    return not {"c++", "gcc", "clang"} & set(header.parts) and name not in C_HEADERS


def absolute(paths: list[str]) -> list[Path]:
    return [Path(os.path.abspath(path)) for path in paths if path]


def run_step(step: Callable[[Path, list[Path], list[Path], list[Path]], None]) -> int:
    """The command line of the steps that glport-habits.cmake runs."""
    parser = argparse.ArgumentParser()
    parser.add_argument("output")
    for option in ("--sources", "--include", "--system"):
        parser.add_argument(option, nargs="*", default=[])
    arguments = parser.parse_args()
    output = Path(os.path.abspath(arguments.output))
    sources = [path for path in absolute(arguments.sources)
               if path.is_file() and re.fullmatch(r"\.(c|h)(c|h|pp|xx|\+\+)?", path.suffix, re.I)]
    folders = [path for path in absolute(arguments.include) if not is_within(path, output)]
    try:
        step(output, sources, folders, absolute(arguments.system))
    except (PortError, OSError) as error:
        print(f"glport: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(run_step(lambda output, *inputs: Aliases(*inputs).write(output)))
