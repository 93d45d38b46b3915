"""Makes mended copies of sources that Microsoft's compiler takes and no flag of GCC or Clang does.

It prints a CMake list of each file and include folder with its copy, or nothing if no file needs mending.
"""

from __future__ import annotations

import codecs
import os
import re
import sys
from pathlib import Path

from aliases import Aliases, run_step
from windows_files import COMMENT_OR_LITERAL, is_utf16, is_within, read_text

TYPELESS_VARIABLE = re.compile(
    r"(?:\A|(?<=[;{}])|^[ \t]*#.*$)\s*(?:(?:static|const|extern)\s+)+(?=(?!operator\b)[A-Za-z_]\w*\s*(?:\[\w*\]\s*)?=)", re.M)
VOID_MAIN = re.compile(r"\bvoid(?=\s+(?:_*cdecl\s+)?(?:w|_t)?main\s*\()")
WIDE_LITERAL = re.compile(rb'(?:\bL|_T\(|TEXT\()"(?:\\.|[^"\\\n])*[\x80-\xff]')


def source_bytes(file: Path) -> tuple[bytes, bool]:
    """The bytes to compile, and whether they had to be converted. Narrow literals stay as they are if they can."""
    text = read_text(file)
    data = file.read_bytes()
    try:
        data.decode("utf-8")
        convert = is_utf16(data)
    except UnicodeDecodeError:
        convert = is_utf16(data) or bool(WIDE_LITERAL.search(data))
    return (text.encode(), True) if convert else (data.removeprefix(codecs.BOM_UTF8), False)


def mended(data: bytes, is_c: bool) -> bytes:
    text = data.decode("latin-1")
    code = COMMENT_OR_LITERAL.sub(lambda found: re.sub(r"[^\n]", " ", found[0]), text)
    edits = [(found.end(), found.end(), "int ") for found in TYPELESS_VARIABLE.finditer(code) if not is_c]
    edits += [(found.start(), found.end(), "int ") for found in VOID_MAIN.finditer(code)]
    for start, end, word in sorted(edits, reverse=True):
        text = text[:start] + word + text[end:]
    return text.encode("latin-1")


def write_copies(files: set[Path], folders: list[Path], output: Path) -> dict[Path, Path]:
    """Copies all or none, since a source finds the headers beside it first. Errors still name the originals."""
    read = {file: source_bytes(file) for file in sorted(files)}
    wanted = {file: mended(data, file.suffix == ".c") for file, (data, _) in read.items()}
    if not any(converted or wanted[file] != data for file, (data, converted) in read.items()):
        return {}
    folders = [folder for folder in folders if any(is_within(file, folder) for file in files)]
    root = os.path.commonpath([*folders, *(file.parent for file in files)])
    copies = {path: output / path.relative_to(root) for path in [*wanted, *folders]}
    for folder in folders:
        copies[folder].mkdir(parents=True, exist_ok=True)
    for file, data in wanted.items():
        whole = b'#line 1 "' + re.sub(rb'["\\]', rb"\\\g<0>", os.fsencode(file)) + b'"\n' + data
        if not copies[file].is_file() or copies[file].read_bytes() != whole:
            copies[file].parent.mkdir(parents=True, exist_ok=True)
            copies[file].write_bytes(whole)
    return copies


def print_copies(output: Path, sources: list[Path], folders: list[Path], system: list[Path]) -> None:
    copies = write_copies(Aliases(sources, folders, system).files, folders, output)
    sys.stdout.buffer.write(os.fsencode(";".join(str(path) for pair in copies.items() for path in pair)))


if __name__ == "__main__":
    sys.exit(run_step(print_copies))
