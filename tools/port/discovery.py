"""Finds the programs in a folder or a project file, and what their sources need."""

from __future__ import annotations

import os
import re
from pathlib import Path

from aliases import Aliases, includes_of
from target import Target
from visual_studio import PROJECT_SUFFIXES, SOLUTION_SUFFIXES, projects_of_solution, read_projects
from windows_files import SOURCE_SUFFIXES, PortError, is_within, read_text, without_comments

ENTRY_POINT = re.compile(r"\b(?:(?:w|_t)?(?:main|WinMain)(?:CRTStartup)?)\s*\([^;{}]*\)\s*(?:try\s*)?(?:#.*\s*)*\{")
ENTRY_OPTION = re.compile(r'#\s*pragma\s+comment\s*\(\s*linker\s*,.*?/entry:(?:\\")?(\w+)', re.I)
PACKAGES = {r"gl/(glu|glaux|glew|(free)?glut)\.h": "glu", r"gl/glew\.h": "glew", r"gl/(free)?glut\.h": "glut",
            r"ft2build\.h": "freetype2", r"zlib\.h": "zlib", r"png\.h": "libpng", r"jpeglib\.h": "libjpeg",
            r"(al/)?al\.h": "openal", r"il/il\.h": "IL", r"assimp/.*": "assimp"}
STANDARDS = {17: r"<(any|charconv|filesystem|optional|string_view|variant)>|\bif\s+constexpr\b|std::(clamp|size)\b",
             20: r"<(bit|compare|concepts|format|numbers|ranges|source_location|span)>"}


def files_under(folder: Path) -> list[Path]:
    files = []
    for parent, folders, names in os.walk(folder):
        is_build = "CMakeCache.txt" in names and Path(parent) != folder
        folders[:] = sorted(name for name in folders if not is_build and name[0] != "." and name != "CMakeFiles")
        files += [Path(parent, name) for name in sorted(names) if not is_build and name[0] != "."]
    return [file for file in files if file.is_file()]


def newest_projects(files: list[Path]) -> list[Path]:
    projects: dict[str, Path] = {}
    for suffix in PROJECT_SUFFIXES:
        for file in files:
            if file.suffix.lower() == suffix:
                projects.setdefault(str(file.with_suffix("")).lower(), file)
    return list(projects.values())


def targets_of_sources(folder: Path, files: list[Path]) -> list[Target]:
    """One program for each entry point. The sources nearest to it are its own."""
    sources = [file for file in files if file.suffix.lower() in SOURCE_SUFFIXES]
    included = {re.split(r"[\\/]", include.spelling)[-1].lower() for file in sources for include in includes_of(file)}
    sources = [file for file in sources if file.name.lower() not in included]
    texts = {file: without_comments(read_text(file)) for file in sources}
    entries = [file for file in sources if ENTRY_POINT.search(texts[file]) or ENTRY_OPTION.search(texts[file])]
    if len(entries) <= 1:
        # A header may hold the entry point, as sokol_app.h does.
        has_entry = bool(entries) or any(ENTRY_POINT.search(read_text(file)) for file in files if file.suffix.lower() in (".h", ".hpp"))
        return [Target(folder.name, sources, is_library=not has_entry)]
    targets = {entry: Target(entry.stem, [entry]) for entry in entries}
    for entry, target in targets.items():
        if entry.parent != folder and sum(other.parent == entry.parent for other in entries) == 1:
            target.name = entry.parent.name
    for source in sources:
        if source not in targets:
            nearest = next(parent for parent in source.parents if any(is_within(entry, parent) for entry in entries))
            for entry, target in targets.items():
                target.sources += [source] if is_within(entry, nearest) else []
    return list(targets.values())


def follow_includes(target: Target, layer_folders: list[Path], system: list[Path], files: list[Path]) -> Aliases:
    """Adds the folders of the headers that are among `files` but would not be found."""
    while True:
        aliases = Aliases(target.sources + target.forced_includes, target.include_folders + layer_folders, system)
        for include in aliases.missing:
            parts = [part.lower() for part in re.split(r"[\\/]+", include.spelling)]
            folders = [file.parents[len(parts) - 1] for file in files
                       if [part.lower() for part in file.parts[-len(parts):]] == parts]
            folders.sort(key=lambda folder: -len(os.path.commonpath([folder, include.file])))
            if folders and folders[0] not in target.include_folders:
                target.include_folders.append(folders[0])
                break
        else:
            return aliases


def note_needs(target: Target, aliases: Aliases) -> None:
    """Finds the libraries, the C++ standard and the entry point that the sources ask for."""
    spellings = {include.spelling.replace("\\", "/").lower() for file in aliases.files for include in includes_of(file)}
    own = {source.name.lower() for source in target.sources}
    bundled = {"glew": "glew.c", "zlib": "inflate.c", "libpng": "png.c", "libjpeg": "jdapimin.c"}
    for pattern, package in PACKAGES.items():
        names = (f"gl/{spelling}" if "/" not in spelling and spelling.startswith("gl") else spelling for spelling in spellings)
        if any(re.fullmatch(pattern, name) for name in names) and bundled.get(package) not in own:
            target.packages.append(package)
    for file in sorted(aliases.files):
        text = without_comments(read_text(file))
        if entry := ENTRY_OPTION.search(text):
            target.set_entry_point(entry[1])
        # What a library header includes is mostly under a test for the standard.
        if "__cplusplus >" not in text and "__has_include" not in text:
            target.standard = max([target.standard, *(year for year, sign in STANDARDS.items() if re.search(sign, text))])


def find_targets(path: Path) -> list[Target]:
    suffix = path.suffix.lower()
    if path.is_dir():
        files = files_under(path)
        projects = newest_projects(files)
        targets = read_projects(projects) if projects else targets_of_sources(path, files)
    elif not path.exists():
        raise PortError(f"{path} does not exist.")
    elif suffix in PROJECT_SUFFIXES + SOLUTION_SUFFIXES:
        targets = read_projects(projects_of_solution(path) if suffix in SOLUTION_SUFFIXES else [path])
    elif suffix in SOURCE_SUFFIXES:
        targets = [Target(path.stem, [path])]
    else:
        raise PortError(f"{path} is not a folder, a source, or a file of one of these kinds: "
                        f"{', '.join(PROJECT_SUFFIXES + SOLUTION_SUFFIXES)}.")
    if not any(target.sources for target in targets):
        causes = [finding.text for target in targets for finding in target.findings]
        raise PortError(f"{path} has no C or C++ sources" + (f": {causes[0]}." if causes else "."))

    taken = {"all", "clean", "help", "install", "package", "test"}
    for target in targets:
        target.name = re.sub(r"[^A-Za-z0-9_+-]+", "_", target.name).strip("_-") or "program"
        while target.name in taken:
            target.name += "_"
        taken.add(target.name)
    return targets
