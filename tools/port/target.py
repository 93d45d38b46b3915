"""What glport-port knows of a program or library, and what it has to say about one."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True, order=True)
class Finding:
    file: Path
    line: int
    text: str
    hint: str = ""


@dataclass
class Target:
    name: str
    sources: list[Path] = field(default_factory=list)
    is_library: bool = False
    include_folders: list[Path] = field(default_factory=list)
    definitions: list[str] = field(default_factory=list)
    forced_includes: list[Path] = field(default_factory=list)
    compiled_as_cpp: bool = False
    # Microsoft's default.
    standard: int = 14
    # The names that pkg-config has for the libraries that it includes.
    packages: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def set_entry_point(self, name: str) -> None:
        if name.isidentifier() and not name.endswith("CRTStartup") and name not in ("main", "WinMain"):
            self.definitions.append(f"{name}=WinMainCRTStartup")

    def is_cpp(self, source: Path) -> bool:
        return self.compiled_as_cpp or source.suffix.lower() != ".c"
