"""Checks the includes of src against src/layers.txt, and that the picture of that table is current.

With --draw it writes the picture.
"""

import re
import sys
from pathlib import Path

SOURCE = Path("src")
PICTURE = Path("docs/images/layers.svg")
MOST_FILES = 22
BACKENDS = {"wgl", "glx", "egl", "x11", "wayland"}

Library = list[list[str]]


def read_libraries() -> list[Library]:
    text = re.sub(r"#.*", "", (SOURCE / "layers.txt").read_text())
    return [[line.split() for line in part.splitlines() if line.strip()] for part in text.split("---")]


def folder_of(file: Path) -> str:
    return file.parent.relative_to(SOURCE).as_posix()


def included_by(file: Path) -> list[Path]:
    names = re.findall(r'^#include "(.*)"', file.read_text(), re.MULTILINE)
    roots = (file.parent, SOURCE / file.relative_to(SOURCE).parts[0], SOURCE)
    found = (next((root / name for root in roots if (root / name).exists()), None) for name in names)
    return [path.resolve().relative_to(Path.cwd()) for path in found if path]


def faults(libraries: list[Library]) -> list[str]:
    allowed: dict[str, set[str]] = {}
    for library in libraries:
        for depth, line in enumerate(library):
            below = {folder for lower in library[depth + 1:] for folder in lower}
            for folder in line:
                # The core knows a backend only through the driver interface.
                allowed[folder] = {folder} | (below - BACKENDS if folder.startswith("core/") else below)
    files = [file for file in sorted(SOURCE.rglob("*")) if file.suffix in (".c", ".cpp", ".h", ".hpp")]
    folders = [folder_of(file) for file in files]
    found = [f"src/{folder} is in only one of src and src/layers.txt"
             for folder in sorted(set(folders) ^ set(allowed))]
    found += [f"src/{folder} has more than {MOST_FILES} files; split it by job"
              for folder in allowed if folders.count(folder) > MOST_FILES]
    for file, folder in zip(files, folders):
        found += [f"{file} includes {other}, which is not below it" for other in included_by(file)
                  if folder in allowed and folder_of(other) not in allowed[folder]]
    return found


def draw(libraries: list[Library]) -> str:
    width, step, gap = 640, 30, 4
    colours = ("#dbeafe", "#dcfce7", "#fef3c7")
    shapes = []
    y = gap
    for index, library in enumerate(libraries):
        if index:
            shapes.append(f'<text x="{width / 2:g}" y="{y + 17}" font-style="italic">public headers</text>')
            y += step
        for line in library:
            share = (width - gap) / len(line)
            for column, folder in enumerate(line):
                x = gap + column * share
                shapes.append(f'<rect x="{x:.0f}" y="{y}" width="{share - gap:.0f}" height="{step - gap}" '
                              f'rx="4" fill="{colours[index % len(colours)]}" stroke="#64748b"/>'
                              f'<text x="{x + (share - gap) / 2:.0f}" y="{y + 17}">{folder}</text>')
            y += step
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{y}" '
                      'font-family="sans-serif" font-size="13" text-anchor="middle">',
                      '<rect width="100%" height="100%" fill="white"/>', *shapes, "</svg>", ""])


def main() -> int:
    libraries = read_libraries()
    if sys.argv[1:] == ["--draw"]:
        PICTURE.write_text(draw(libraries))
    found = faults(libraries)
    if PICTURE.read_text() != draw(libraries):
        found.append(f"{PICTURE} is out of date; run python3 scripts/lib/layers.py --draw")
    for fault in found:
        print(fault)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
