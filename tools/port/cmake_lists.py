"""Writes the text of a CMakeLists.txt."""

from __future__ import annotations

import os
import re
from pathlib import Path

from target import Target


def argument(text: str) -> str:
    return text if re.fullmatch(r"[\w./=+:-]+", text) else '"' + re.sub(r'[\\"$;]', r"\\\g<0>", text) + '"'


def command(name: str, head: str, arguments: list[str]) -> list[str]:
    if not arguments:
        return []
    words = [argument(word) for word in dict.fromkeys(arguments)]
    line = f"{name}({head} {' '.join(words)})"
    return [line if len(line) <= 100 else f"{name}({head}\n    " + "\n    ".join(words) + ")"]


def target_lines(target: Target, libraries: list[str], folder: Path) -> list[str]:
    def relative(paths: list[Path]) -> list[str]:
        return [os.path.relpath(path, folder) for path in paths]

    name = target.name
    lines = (command("add_library", f"{name} STATIC", relative(target.sources)) if target.is_library
             else command("add_executable", name, relative(target.sources)))
    for language, usual in (("C", (".c",)), ("CXX", (".cc", ".cpp", ".cxx"))):
        odd = [source for source in target.sources
               if target.is_cpp(source) == (language == "CXX") and source.suffix not in usual]
        lines += [f"set_source_files_properties({argument(source)} PROPERTIES LANGUAGE {language})" for source in relative(odd)]
    if any(map(target.is_cpp, target.sources)):
        lines.append(f"set_target_properties({name} PROPERTIES CXX_STANDARD {target.standard})")
    lines += command("target_include_directories", f"{name} PRIVATE", relative(target.include_folders))
    lines += command("target_compile_definitions", f"{name} PRIVATE", target.definitions)
    lines += command("target_precompile_headers", f"{name} PRIVATE", relative(target.forced_includes))
    linked = [] if target.is_library else libraries
    return lines + command("target_link_libraries", f"{name} PRIVATE",
                           [*linked, "glport::win32_habits", *(f"PkgConfig::{package}" for package in target.packages)])


def cmake_lists(name: str, targets: list[Target], folder: Path, prefix: Path | None) -> str:
    hint = f" HINTS {argument(str(prefix))}" if prefix and str(prefix) not in ("/usr", "/usr/local") else ""
    lines = ["cmake_minimum_required(VERSION 3.21)", f"project({argument(name)} C CXX)", "",
             f"find_package(glport REQUIRED COMPONENTS win32_habits{hint})"]
    packages = sorted({package for target in targets for package in target.packages})
    lines += ["find_package(PkgConfig REQUIRED)"] if packages else []
    lines += [f"pkg_check_modules({package} REQUIRED IMPORTED_TARGET {package})" for package in packages]
    libraries = [target.name for target in targets if target.is_library]
    for target in targets:
        lines += ["", *target_lines(target, libraries, folder)]
    return "\n".join(lines) + "\n"
