"""Reads files and follows paths as Windows does."""

from __future__ import annotations

import codecs
import os
import re
from functools import lru_cache
from pathlib import Path

LARGEST_FILE = 64 << 20
SOURCE_SUFFIXES = (".c", ".cc", ".cpp", ".cxx", ".c++")

COMMENT_OR_LITERAL = re.compile(r'''//(?:\\\n|[^\n])*|/\*.*?(?:\*/|\Z)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*\'''', re.S)


class PortError(Exception):
    """A fault in the input, with a message for the user."""


class AmbiguousPath(PortError):
    pass


def is_utf16(data: bytes) -> bool:
    return data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or b"\0" in data[:2]


def read_text(path: Path) -> str:
    """Takes UTF-8, UTF-16 and the Western code page, and gives each line end as a line feed."""
    if not path.is_file():
        raise PortError(f"{path} is not a file.")
    if path.stat().st_size > LARGEST_FILE:
        raise PortError(f"{path} is larger than {LARGEST_FILE >> 20} MiB.")
    data = path.read_bytes()
    if is_utf16(data):
        big_endian = data.startswith((codecs.BOM_UTF16_BE, b"\0"))
        text = data.decode("utf-16-be" if big_endian else "utf-16-le", "replace")
    else:
        try:
            text = data.decode("utf-8")
        except UnicodeDecodeError:
            text = data.decode("cp1252", "replace")
    return re.sub(r"\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a"))


def without_comments(text: str) -> str:
    """Keeps the line numbers."""
    return COMMENT_OR_LITERAL.sub(
        lambda found: found[0] if found[0][0] != "/" else " " + "\n" * found[0].count("\n"), text)


@lru_cache(maxsize=None)
def _names_by_case(folder: Path) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    try:
        for name in sorted(os.listdir(folder)):
            names.setdefault(name.lower(), []).append(name)
    except OSError:
        pass
    return names


def find(folder: Path, spelling: str, all_alike: bool = False) -> Path | None:
    """Follows a path in any letter case and with backslashes. An exact match wins."""
    path = Path("/") if spelling.startswith("/") else folder
    for part in filter(None, re.split(r"[\\/]", spelling)):
        names = [part] if part in (".", "..") else _names_by_case(path).get(part.lower(), [])
        if not names:
            return None
        if part not in names and len(names) > 1 and not all_alike:
            raise AmbiguousPath(f"{spelling} could be {path / names[0]} or {path / names[1]}, "
                                "which differ only in letter case.")
        path /= part if part in names else names[0]
    return Path(os.path.normpath(path))


def is_within(path: Path, folder: Path) -> bool:
    return path == folder or folder in path.parents
