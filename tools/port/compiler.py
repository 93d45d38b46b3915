"""Runs the user's compiler as the build will."""

from __future__ import annotations

import os
import re
import shlex
import subprocess
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from windows_files import PortError


@dataclass
class Layer:
    """Where glport::win32_habits is, and the flags that it adds."""
    version: str
    prefix: Path | None
    include_folders: list[Path]
    flags: list[str]
    clang_flags: list[str]


def run(command: list[str]) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8",
                              errors="surrogateescape", env={**os.environ, "LC_ALL": "C"}, check=False)
    except OSError as error:
        raise PortError(f"{command[0]} could not be run: {error.strerror}.") from None


@dataclass(frozen=True)
class Compiler:
    command: tuple[str, ...]
    is_clang: bool
    system_folders: tuple[Path, ...]


@lru_cache(maxsize=None)
def compiler_for(cpp: bool) -> Compiler:
    """It heeds the variables that CMake does, so CXXFLAGS=-m32 checks a 32-bit program."""
    name, default, language = ("CXX", "c++", "c++") if cpp else ("CC", "cc", "c")
    command = [*shlex.split(os.environ.get(name) or default),
               *shlex.split(os.environ.get("CXXFLAGS" if cpp else "CFLAGS", "")), "-x", language]
    probe = run([*command, "-E", "-v", os.devnull])
    if probe.returncode != 0:
        raise PortError(f"{shlex.join(command)} does not work: {probe.stderr.strip().splitlines()[-1:]}")
    folders = re.findall(r"^ (/.*)$", probe.stderr.partition("#include <...>")[2], re.M)
    return Compiler(tuple(command), "clang version" in probe.stderr, tuple(Path(os.path.normpath(name)) for name in folders))


@lru_cache(maxsize=None)
def package_flags(package: str) -> list[str] | None:
    result = run(["pkg-config", "--cflags", package])
    return shlex.split(result.stdout) if result.returncode == 0 else None
