"""Reads the project files of Visual Studio, from version 6 on. It takes the release configuration."""

from __future__ import annotations

import re
from fnmatch import fnmatch
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

from target import Finding, Target
from windows_files import SOURCE_SUFFIXES, PortError, find, read_text

# Where one project has several, the first counts.
PROJECT_SUFFIXES = (".vcxproj", ".vcproj", ".dsp")
SOLUTION_SUFFIXES = (".sln", ".slnx", ".dsw")
# CMake's build type decides these.
BUILD_TYPE_MACROS = ("NDEBUG", "_DEBUG")


class Project:
    """Turns what a project file says into a target."""

    def __init__(self, file: Path) -> None:
        self.file = file
        self.text = read_text(file)
        self.target = Target(file.stem)
        self.references: list[Path] = []
        {".vcxproj": self._read_vcxproj, ".vcproj": self._read_vcproj, ".dsp": self._read_dsp}[file.suffix.lower()]()

    def _locate(self, written: str) -> Path | None:
        solution = next((folder for folder in self.file.parents[:4] if any(folder.glob("*.sln"))), self.file.parent)
        path = re.sub(r"(?i)\$\((ProjectDir|MSBuildProjectDirectory|MSBuildThisFileDirectory)\)",
                      lambda _: f"{self.file.parent}/", unquote(written.strip().strip('"')))
        path = re.sub(r"(?i)\$\(SolutionDir\)", lambda _: f"{solution}/", path)
        return find(self.file.parent, path)

    def _report_absent(self, what: str, written: str) -> None:
        line = self.text.count("\n", 0, max(self.text.find(written), 0)) + 1
        self.target.findings.append(Finding(self.file, line, f"{what} {written} was not found, and is left out"))

    def _add_source(self, written: str) -> None:
        if not written.strip().strip('"').lower().endswith(SOURCE_SUFFIXES):
            return
        if "*" in written:
            folder, _, pattern = written.replace("\\", "/").rpartition("/")
            base = self._locate(folder.split("**")[0] or ".")
            files = sorted(base.rglob("*") if "**" in folder else base.glob("*")) if base else []
            found = [file for file in files if fnmatch(file.name.lower(), pattern.lower())]
        else:
            found = [file for file in [self._locate(written)] if file and file.is_file()]
        if not found:
            self._report_absent("the source", written)
        self.target.sources += [file for file in found if file not in self.target.sources]

    def _add_settings(self, folders: list[str], definitions: list[str]) -> None:
        for written in filter(None, map(str.strip, folders)):
            if folder := self._locate(written):
                self.target.include_folders.append(folder)
            # One that is built from a variable is the system's, or that of a library from elsewhere.
            elif not re.search(r"[$%]\(", written):
                self._report_absent("the include folder", written)
        self.target.definitions += [name for name in map(str.strip, definitions)
                                    if name and not re.search(r"[$%]\(", name) and name not in BUILD_TYPE_MACROS]

    def _xml(self, root_name: str) -> ElementTree.Element:
        try:
            root = ElementTree.fromstring(re.sub(r"\A\s*<\?xml.*?\?>", lambda found: "\n" * found[0].count("\n"),
                                                 self.text, flags=re.S))
        except ElementTree.ParseError as error:
            raise PortError(f"{self.file} is not a whole project file: {error}.") from None
        for element in root.iter():
            element.tag = element.tag.rpartition("}")[2]
        if root.tag != root_name:
            raise PortError(f"{self.file} is not a Visual Studio project: it starts with <{root.tag}>.")
        return root

    def _read_vcxproj(self) -> None:
        root = self._xml("Project")
        chosen = choose([item.get("Include", "") for item in root.iter("ProjectConfiguration")]).lower()

        def applies(element: ElementTree.Element) -> bool:
            compared = re.findall(r"\$\((?:Configuration|Platform)\)'\s*==\s*'([^']*)'", element.get("Condition", ""))
            return all(value.lower() in (chosen, *chosen.split("|")) for value in compared)

        def select(*tags: str, under: ElementTree.Element = root) -> list[ElementTree.Element]:
            children = [child for child in under.findall(tags[0]) if applies(child)]
            return [end for child in children for end in select(*tags[1:], under=child)] if tags[1:] else children

        def setting(*tags: str, under: ElementTree.Element = root) -> str:
            return ";".join((element.text or "").strip() for element in select(*tags, under=under))

        def compiler_setting(name: str) -> str:
            return setting("ItemDefinitionGroup", "ClCompile", name)

        for item in select("ItemGroup", "ClCompile"):
            if setting("ExcludedFromBuild", under=item).lower() != "true":
                for written in item.get("Include", "").split(";"):
                    self._add_source(written)
        self._add_settings(
            f"{compiler_setting('AdditionalIncludeDirectories')};{setting('PropertyGroup', 'IncludePath')}".split(";"),
            compiler_setting("PreprocessorDefinitions").split(";"))
        target = self.target
        if "Unicode" in setting("PropertyGroup", "CharacterSet"):
            target.definitions += ["UNICODE", "_UNICODE"]
        target.is_library = "Library" in setting("PropertyGroup", "ConfigurationType")
        target.compiled_as_cpp = "CompileAsCpp" in compiler_setting("CompileAs")
        if standard := re.search(r"stdcpp(\d\d|latest)", compiler_setting("LanguageStandard")):
            target.standard = int(standard[1].replace("latest", "20"))
        forced = map(self._locate, filter(None, compiler_setting("ForcedIncludeFiles").split(";")))
        target.forced_includes = [file for file in forced if file]
        target.set_entry_point(setting("ItemDefinitionGroup", "Link", "EntryPointSymbol"))
        others = (self._locate(item.get("Include", "")) for item in select("ItemGroup", "ProjectReference"))
        self.references = [file for file in others if file and file.suffix.lower() in PROJECT_SUFFIXES]

    def _read_vcproj(self) -> None:
        root = self._xml("VisualStudioProject")
        configurations = {item.get("Name", ""): item for item in root.iter("Configuration")}
        chosen = choose(list(configurations))
        for file in root.iter("File"):
            if not any(item.get("Name") == chosen and item.get("ExcludedFromBuild", "").lower() == "true"
                       for item in file.findall("FileConfiguration")):
                self._add_source(file.get("RelativePath", ""))
        configuration = configurations.get(chosen, root)
        if configuration.get("CharacterSet") == "1":
            self.target.definitions += ["UNICODE", "_UNICODE"]
        self.target.is_library = configuration.get("ConfigurationType") in ("2", "4")
        for tool in configuration.findall("Tool"):
            if tool.get("Name") == "VCCLCompilerTool":
                self._add_settings(*(re.split("[;,]", tool.get(name, ""))
                                     for name in ("AdditionalIncludeDirectories", "PreprocessorDefinitions")))
            self.target.set_entry_point(tool.get("EntryPointSymbol", ""))

    def _read_dsp(self) -> None:
        if "Microsoft Developer Studio" not in self.text:
            raise PortError(f"{self.file} is not a Visual Studio project.")
        for written, properties in re.findall(r"^SOURCE=(.*)((?:\n(?!SOURCE=|# End).*)*)", self.text, re.M):
            if properties.count("PROP Exclude_From_Build 1") < max(properties.count("$(CFG)"), 1):
                self._add_source(written)
        compiler, linker = ((re.findall(rf"^# ADD {tool} (.*)", self.text, re.M) or [""])[0] for tool in ("CPP", "LINK32"))
        self._add_settings(*([quoted or bare for quoted, bare in re.findall(rf'/{letter} *(?:"([^"]*)"|(\S+))', compiler)]
                             for letter in "ID"))
        self.target.is_library = bool(re.search(r"TARGTYPE.*Library", self.text))
        if entry := re.search(r'/entry:"?(\w+)', linker, re.I):
            self.target.set_entry_point(entry[1])


def choose(configurations: list[str]) -> str:
    return min(configurations, default="",
               key=lambda name: ("release" not in name.lower(), not name.lower().endswith(("x64", "win32"))))


def projects_of_solution(file: Path) -> list[Path]:
    written = re.findall(r'["=]([^"=\n]+\.(?:vcxproj|vcproj|dsp))\b', read_text(file), re.I)
    projects = {name: find(file.parent, name) for name in written}
    for name, project in projects.items():
        if not project:
            raise PortError(f"{file} names {name}, which was not found.")
    return [project for project in projects.values() if project]


def read_projects(files: list[Path]) -> list[Target]:
    """With the projects that they refer to."""
    files = list(files)
    targets = []
    for file in files:
        project = Project(file)
        files += [other for other in project.references if other not in files]
        targets.append(project.target)
    return targets
