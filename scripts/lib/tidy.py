"""Runs clang-tidy on the source files named on stdin, as the given build folders compile them.

Each file is checked once, and once more for Windows if it has a branch for that.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT = Path.cwd()
# For files that no build here compiles, such as the programs that the package test builds.
PLAIN_FLAGS = ["-Iinclude", "-Iinclude/glport-win32", "-isystem", "/usr/include/SDL2"]
if "SDL3_ROOT" in os.environ:
    PLAIN_FLAGS += ["-isystem", f"{os.environ['SDL3_ROOT']}/include"]
OPTIONAL_HEADER = re.compile(r"^#include <(?:SDL3/|Q|gtk/|GLFW/).*>", re.MULTILINE)


def sources_in(unit: Path) -> set[Path]:
    if unit.parent.name != "Unity":
        return {unit}
    return {Path(name).resolve() for name in re.findall(r'#include "(.*)"', unit.read_text())}


@cache
def mingw_flags(compiler: str) -> list[str]:
    """clang does not find the C++ library of Debian's MinGW by itself."""
    search = subprocess.run([compiler, "-xc++", "-E", "-v", os.devnull], check=True, text=True,
                            capture_output=True).stderr
    folders = re.findall(r"^ (/\S*/c\+\+\S*)$", search, re.MULTILINE)
    return ["--target=x86_64-w64-mingw32", "-nostdinc++", *(f"-isystem{name}" for name in folders)]


def flags_of(command: str) -> tuple[list[str], bool]:
    words = [word for word in shlex.split(command) if Path(word).name != "ccache"]
    windows = "mingw" in Path(words[0]).name
    gcc_only = ("-W", "-fno-keep-inline-dllexport")
    flags = [word for word in words[1:words.index("-o")] if not word.startswith(gcc_only)]
    return flags + (mingw_flags(words[0]) if windows else []), windows


def lacks_header(source: Path) -> bool:
    """Whether it needs an optional package that is not installed."""
    includes = "\n".join(OPTIONAL_HEADER.findall(source.read_text()))
    return bool(includes) and subprocess.run(["c++", "-xc++", "-E", *PLAIN_FLAGS, "-"], text=True,
                                             input=includes, capture_output=True).returncode != 0


def plan(sources: set[Path], builds: list[str]) -> list[tuple[Path, list[str]]]:
    unchecked = set(sources)
    windows_branches = {source for source in sources if "_WIN32" in source.read_text()}
    jobs = []
    for build in builds:
        for entry in json.loads(Path(build, "compile_commands.json").read_text()):
            unit = Path(entry["file"]).resolve()
            flags, windows = flags_of(entry["command"])
            held = sources_in(unit) if unit.exists() else set()
            if held & unchecked or (windows and held & windows_branches):
                jobs.append((unit, flags))
                unchecked -= held
                windows_branches -= held if windows else set()
    for source in sorted(unchecked):
        if lacks_header(source):
            print(f"clang-tidy: skipping {source.relative_to(ROOT)}, whose headers are not installed")
            continue
        standard = "-std=c++20" if source.suffix == ".cpp" else "-std=c11"
        jobs.append((source, [standard, *PLAIN_FLAGS]))
    return jobs


def check(job: tuple[Path, list[str]]) -> bool:
    unit, flags = job
    result = subprocess.run(["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", unit,
                             "--", *flags], text=True, capture_output=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    sources = {Path(name).resolve() for name in sys.stdin.read().split("\0") if name}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(check, plan(sources, sys.argv[1:])))
    print(f"clang-tidy: {len(sources)} files in {len(passed)} units, {passed.count(False)} with findings")
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
