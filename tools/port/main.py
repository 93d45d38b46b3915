"""Writes a CMakeLists.txt for Windows GL sources, and reports what is left to port.

It changes no source and overwrites nothing.
"""

from __future__ import annotations

import argparse
import os
import shlex
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from aliases import SEARCHED, Aliases
from check import Check
from cmake_lists import cmake_lists
from compiler import Layer, compiler_for
from discovery import files_under, find_targets, follow_includes, note_needs
from target import Finding, Target
from windows_files import PortError


def shown(path: Path) -> str:
    relative = os.path.relpath(path)
    return str(path) if relative.startswith("..") else relative


def parse_arguments(layer: Layer) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="glport-port", description=__doc__,
        epilog="The exit status is 0 if nothing is left to port, 1 if something is, and 2 for an error. "
               "CC, CXX, CFLAGS and CXXFLAGS choose the compiler that checks the sources.")
    parser.add_argument("path", help="a folder of sources, one source, or a Visual Studio project or solution")
    parser.add_argument("-o", "--output", metavar="FOLDER", help="write CMakeLists.txt there, not beside the sources")
    parser.add_argument("--no-check", action="store_true", help="do not compile the sources to see what is left")
    parser.add_argument("--include-flags", metavar="FOLDER",
                        help="for builds without CMake: write headers to FOLDER that let includes have any letter "
                             "case and backslashes, print the compiler's flag for them, and do nothing else")
    parser.add_argument("--version", action="version", version=f"glport-port {layer.version}")
    return parser.parse_args()


def write_new_file(folder: Path, text: str) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    present = [path for path in folder.iterdir() if path.name.lower() == "cmakelists.txt"]
    if present:
        print(f"{shown(present[0])} exists, and is left as it is. --output names another folder.")
        return
    with open(folder / "CMakeLists.txt", "xb") as file:
        file.write(os.fsencode(text))
    print(f"Wrote {shown(folder / 'CMakeLists.txt')}.")


def check(target: Target, layer: Layer) -> list[Finding]:
    with tempfile.TemporaryDirectory(prefix="glport-port-") as scratch:
        findings = Check(target, layer, Path(scratch)).run()
    # Sources that come without their project may count on Visual Studio's default character set.
    if "UNICODE" not in target.definitions and any("wchar_t" in finding.text for finding in findings):
        wide = replace(target, definitions=[*target.definitions, "UNICODE", "_UNICODE"])
        left = check(wide, layer)
        if len(left) < len(findings):
            target.definitions = wide.definitions
            return left
    return findings


def print_findings(findings: set[Finding]) -> None:
    groups: dict[str, list[Finding]] = {}
    for finding in sorted(findings):
        groups.setdefault(finding.hint, []).append(finding)
    for hint, group in sorted(groups.items(), key=lambda item: not item[0]):
        print()
        for finding in group:
            print(f"{shown(finding.file)}:{finding.line}: {finding.text}")
        if hint:
            print(f"  Hint: {hint}")
    print(f"\n{len(findings)} {'thing is' if len(findings) == 1 else 'things are'} left to port.")


def port(arguments: argparse.Namespace, layer: Layer) -> int:
    path = Path(os.path.abspath(arguments.path))
    folder = path if path.is_dir() else path.parent
    found = find_targets(path)
    targets = [target for target in found if target.sources]
    files = files_under(folder)
    system = list(compiler_for(any(target.is_cpp(source) for target in targets for source in target.sources)).system_folders)
    for target in targets:
        note_needs(target, follow_includes(target, layer.include_folders, system, files))

    if arguments.include_flags:
        output = Path(os.path.abspath(arguments.include_flags))
        folders = list(dict.fromkeys(folder for target in targets for folder in target.include_folders))
        Aliases([source for target in targets for source in target.sources], folders + layer.include_folders, system).write(output)
        print(shlex.join(f"-I{folder}" for folder in [output / SEARCHED, *folders]))
        return 0

    findings = {finding for target in found for finding in target.findings}
    if not arguments.no_check:
        findings.update(finding for target in targets for finding in check(target, layer))
    output = Path(os.path.abspath(arguments.output or folder))
    write_new_file(output, cmake_lists(targets[0].name, targets, output, layer.prefix))
    if findings:
        print_findings(findings)
        return 1
    build = shlex.quote(shown(output / "build"))
    print("The sources were not checked." if arguments.no_check else "Nothing is left to port.",
          f"To build:\n  cmake -S {shlex.quote(shown(output))} -B {build} && cmake --build {build}")
    return 0


def main(layer: Layer) -> int:
    arguments = parse_arguments(layer)
    sys.stdout.reconfigure(errors="surrogateescape")  # type: ignore[union-attr]
    try:
        return port(arguments, layer)
    except (PortError, OSError) as error:
        print(f"glport-port: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
