"""Finds what is left to port in a target. The compiler decides, so code that is switched off does not count."""

from __future__ import annotations

import os
import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

from aliases import SEARCHED, Aliases
from compiler import Layer, compiler_for, package_flags, run
from dialect import write_copies
from hints import FOR_VARIABLE, THIRTY_TWO_BITS, hint_for_header, hint_for_name
from target import Finding, Target
from windows_files import COMMENT_OR_LITERAL, is_within

DIAGNOSTIC = re.compile(r"^(.+?):(\d+):(?:\d+:)? (?:fatal )?(error|warning): (.*?)(?: \[-[^\]]*\])?$", re.M)
UNDECLARED = re.compile(
    r"'(?:::)?(\w+)' (?:was not declared|does not name a type|has not been declared|undeclared)"
    r"|(?:unknown type name|declaration of function|undeclared identifier|undeclared function|no arguments to) '(\w+)'"
    r"|no (?:member|type) named '(\w+)' in the global namespace")
LOSES_POINTER = re.compile(r"loses precision|from pointer to (?:integer of different size|smaller)|to smaller integer type")
STARTS_EXPRESSION = {"return", "else", "case", "do", "new", "delete", "throw", "sizeof", "const", "static", "extern",
                     "typedef", "inline", "virtual", "volatile", "public"}

Line = tuple[Path, int, str]


class Preprocessed:
    """The output of the preprocessor, parted into the program's own lines and the rest."""

    def __init__(self, text: str, own_files: set[Path]) -> None:
        self.lines: list[Line] = []
        self.absent_headers = set(re.findall(r"^\s*#pragma glport_absent (\d+)", text, re.M))
        self.known: set[str] = set()
        parts = re.split(r'^# (\d+) "(.*)".*\n', text, flags=re.M)
        for number, name, code in zip(parts[1::3], parts[2::3], parts[3::3]):
            unescaped = os.fsencode(name).decode("unicode_escape").encode("latin-1")
            file = Path(os.path.normpath(os.fsdecode(unescaped)))
            if file in own_files:
                lines = COMMENT_OR_LITERAL.sub('""', code).split("\n")
                self.lines += [(file, int(number) + offset, line) for offset, line in enumerate(lines)]
            else:
                self.known.update(re.findall(r"\w+", code))
        self.code = "\n".join(line for _, _, line in self.lines)

    def words_before(self, name: str) -> set[str]:
        """Where the name is declared, its type is one of them."""
        return set(re.findall(rf"(\w+)[ \t*]+{name}\b", self.code)) - STARTS_EXPRESSION

    def missing_names(self, undeclared: set[str]) -> set[str]:
        names = {name for name in undeclared if (name[0].isupper() or name[0] == "_" or hint_for_name(name))
                 and not self.words_before(name) & undeclared}
        # After an error a compiler skips code, and the names in it.
        unknown = set(re.findall(r"(?<![\w.>])[A-Za-z_]\w+", self.code)) - self.known
        for enumerators in re.findall(r"\benum\b[^{;]*\{([^}]*)", self.code):
            unknown -= set(re.findall(r"\w+", enumerators))
        return names | {name for name in unknown if hint_for_name(name) and not self.words_before(name)}


def explain(source: Preprocessed, diagnostics: str) -> list[Finding]:
    messages = [(Path(os.path.normpath(file)), int(line), kind, text) for file, line, kind, text in DIAGNOSTIC.findall(diagnostics)]
    named = {text: found[1] or found[2] or found[3] for *_, text in messages if (found := UNDECLARED.search(text))}
    missing = source.missing_names(set(named.values())) if named else set()
    findings = [Finding(file, line, f"missing name {name}", hint_for_name(name))
                for file, line, code in source.lines for name in missing & set(re.findall(r"(?<![\w.])(?<!->)\w+", code))]
    places = {(finding.file, finding.line) for finding in findings}
    for file, line, kind, text in messages:
        name = named.get(text)
        if LOSES_POINTER.search(text):
            findings.append(Finding(file, line, "a pointer is cut to 32 bits", THIRTY_TWO_BITS))
        elif name and name not in missing and re.search(rf"\bfor\s*\(\s*\w[\w :]*[ *]{name}\s*=", source.code):
            findings.append(Finding(file, line, f"{name} is used after its loop", FOR_VARIABLE))
        # While names or headers are missing, most other errors only follow from that.
        elif kind == "error" and not missing and not source.absent_headers and (file, line) not in places:
            findings.append(Finding(file, line, f"error: {text}"))
    return findings


class Check:
    def __init__(self, target: Target, layer: Layer, scratch: Path) -> None:
        self.target = target
        self.layer = layer
        self.scratch = scratch
        self.findings: list[Finding] = []
        self.package_flags: list[str] = []
        for package in target.packages:
            flags = package_flags(package)
            self.package_flags += flags or []
            if flags is None:
                self.findings.append(Finding(target.sources[0], 1, f"the library {package} is not installed",
                                             "Install its development package, so that pkg-config finds it."))
        self.aliases = self._follow_includes()
        self.own_files = self.aliases.files
        self._use_mended_copies()
        self._follow_includes().write(scratch / "aliases")
        self._write_stand_ins()

    def _follow_includes(self) -> Aliases:
        target = self.target
        packages = [Path(flag[2:]) for flag in self.package_flags if flag.startswith("-I")]
        system = compiler_for(any(map(target.is_cpp, target.sources))).system_folders
        return Aliases(target.sources + target.forced_includes, target.include_folders + self.layer.include_folders,
                       [*packages, *system])

    def _use_mended_copies(self) -> None:
        copies = write_copies(self.own_files, self.target.include_folders, self.scratch / "copies")
        if copies:
            self.target = replace(self.target, **{field: [copies.get(path, path) for path in getattr(self.target, field)]
                                                  for field in ("sources", "include_folders", "forced_includes")})

    def _write_stand_ins(self) -> None:
        """A header that is absent would stop the compiler, so each gets a stand-in that says when it is read."""
        self.absent = sorted({include.spelling for include in self.aliases.missing})
        stand_ins = Aliases([], [], [])
        for index, spelling in enumerate(self.absent):
            stand_ins.add(spelling, f"#pragma glport_absent {index}\n")
        stand_ins.write(self.scratch / "absent")

    def _command(self, source: Path) -> list[str]:
        target = self.target
        cpp = target.is_cpp(source)
        compiler = compiler_for(cpp)
        return [*compiler.command, *(flag for flag in self.layer.flags if cpp or flag != "-fpermissive"),
                *([f"-std=gnu++{target.standard}"] if cpp else []),
                *(self.layer.clang_flags if cpp and compiler.is_clang else []),
                *(["-ferror-limit=0"] if compiler.is_clang else []),
                *(f"-I{folder}" for folder in [self.scratch / "aliases" / SEARCHED, *target.include_folders]),
                *(f"-isystem{folder}" for folder in self.layer.include_folders
                  if folder not in compiler.system_folders),
                *self.package_flags, f"-idirafter{self.scratch / 'absent' / SEARCHED}",
                *(f"-D{definition}" for definition in target.definitions),
                *(f"-include{file}" for file in target.forced_includes), str(source)]

    def _check_source(self, source: Path) -> list[Finding]:
        compiled = run([*self._command(source), "-fsyntax-only", "-fdiagnostics-color=never"])
        if compiled.returncode == 0 and not self.absent and not LOSES_POINTER.search(compiled.stderr):
            return []
        preprocessed = Preprocessed(run([*self._command(source), "-E"]).stdout, self.own_files)
        absent = {self.absent[int(index)] for index in preprocessed.absent_headers}
        findings = explain(preprocessed, compiled.stderr) + [
            Finding(include.file, include.line, f"missing header {include.spelling}", hint_for_header(include.spelling))
            for include in self.aliases.missing if include.spelling in absent]
        if compiled.returncode != 0 and not findings:
            return [Finding(source, 1, f"the compiler failed: {compiled.stderr.strip()[:200]}")]
        return findings

    def run(self) -> list[Finding]:
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            found = [finding for findings in pool.map(self._check_source, self.target.sources) for finding in findings]
        # The only errors in the forwarding headers are those of includes that fit two files.
        ambiguous = [Finding(include.file, include.line, message) for include, message in self.aliases.ambiguous]
        found = [finding for finding in found if not is_within(finding.file, self.scratch / "aliases")]
        return self.findings + found + ambiguous
