"""Tries the installed glport-port and glport::win32_habits on small projects, saved as Windows saves them."""

import os
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

PROGRAM = r'''#include <WinDows.h>
#include <gL\gL.h>
#include "inc\VALUE.h"
int WINAPI WinMain(HINSTANCE, HINSTANCE, LPSTR, int) { return VALUE; }
'''

VCXPROJ = r'''<?xml version="1.0" encoding="utf-8"?>
<Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
  <ItemGroup>
    <ProjectConfiguration Include="Debug|x64"/><ProjectConfiguration Include="Release|x64"/>
  </ItemGroup>
  <PropertyGroup><CharacterSet>Unicode</CharacterSet></PropertyGroup>
  <ItemDefinitionGroup Condition="'$(Configuration)|$(Platform)'=='Debug|x64'">
    <ClCompile><PreprocessorDefinitions>BASE=1</PreprocessorDefinitions></ClCompile>
  </ItemDefinitionGroup>
  <ItemDefinitionGroup Condition="'$(Configuration)|$(Platform)'=='Release|x64'">
    <ClCompile>
      <PreprocessorDefinitions>BASE=40;%(PreprocessorDefinitions)</PreprocessorDefinitions>
      <AdditionalIncludeDirectories>$(ProjectDir)..\third party;$(SDK)\include</AdditionalIncludeDirectories>
    </ClCompile>
    <Link><EntryPointSymbol>start</EntryPointSymbol></Link>
  </ItemDefinitionGroup>
  <ItemGroup>
    <ClCompile Include="source\CAFÉ.cpp"/>
    <ClCompile Include="old.cpp"><ExcludedFromBuild>true</ExcludedFromBuild></ClCompile>
  </ItemGroup>
</Project>
'''

VCPROJ = r'''<?xml version="1.0" encoding="Windows-1252"?>
<VisualStudioProject><Configurations><Configuration Name="Release|Win32">
<Tool Name="VCCLCompilerTool" PreprocessorDefinitions="NDEBUG;BASE=40" AdditionalIncludeDirectories="&quot;..\third party&quot;"/>
</Configuration></Configurations><Files><File RelativePath=".\source\CAFÉ.cpp"/></Files></VisualStudioProject>
'''

DSP = r'''# Microsoft Developer Studio Project File - Name="game" - Package Owner=<4>
# ADD CPP /nologo /I "..\third party" /D "NDEBUG" /D BASE=40 /c
# Begin Source File

SOURCE=".\source\CAFÉ.cpp"
# End Source File
'''


def run(*command, **options):
    return subprocess.run([str(word) for word in command], text=True, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, **options)


def setUpModule():
    global prefix
    scratch = tempfile.TemporaryDirectory()
    unittest.addModuleCleanup(scratch.cleanup)
    prefix = Path(scratch.name)
    run("cmake", "--install", os.environ["GLPORT_BUILD"], "--prefix", prefix, check=True)


class Port(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name, "My Game (old)")

    def save(self, name, text, encoding="utf-8-sig"):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_bytes(text.replace("\n", "\r\n").encode(encoding))

    def expect(self, status, *command, **options):
        result = run(*command, cwd=self.folder, **options)
        self.assertEqual(result.returncode, status, result.stdout)
        return result.stdout

    def port(self, status, *arguments):
        return self.expect(status, prefix / "bin/glport-port", *arguments)

    def save_game(self):
        self.save("game/Source/Café.CPP", "#include <windows.h>\n#include <Two.H>\n"
                  "void start() { ExitProcess(BASE + TWO + lstrlenW(TEXT(\"\"))); }\n")
        self.save("third party/two.h", "#define TWO 2\n")

    def test_a_folder_becomes_a_program(self):
        self.save("main.cpp", PROGRAM)
        self.save("Inc/Value.h", "#include <deep.h>\n// café\n", "cp1252")
        self.save("lib/include/Deep.h", "#define VALUE 7\n")
        self.assertIn("Nothing is left to port", self.port(0, "."))
        self.expect(0, "cmake", "-GNinja", "-B", "build")
        self.expect(0, "cmake", "--build", "build")
        self.expect(7, self.folder / "build/My_Game_old")

        self.save("lib/include/DEEP.h", "#define VALUE 8\n")
        report = self.port(1, ".")
        self.assertRegex(report, r"Value.h:1: deep.h could be .*/DEEP.h or .*/Deep.h")

    def test_what_no_flag_allows_is_compiled_from_copies(self):
        self.save("main.cpp", '#include "Resource.h"\nconst untyped = 2; // const a = 1;\n'
                  'void main() { exit(ID + untyped + __LINE__ + (L"é"[0] == 0xe9)); }\n', "cp1252")
        self.save("resource.h", "#define ID 10\n", "utf-16")
        self.port(0, ".")
        self.expect(0, "cmake", "-GNinja", "-B", "build")
        self.expect(0, "cmake", "--build", "build")
        self.expect(16, self.folder / "build/My_Game_old")
        self.save("resource.h", "#define ID 20\n", "utf-16")
        self.expect(0, "cmake", "--build", "build")
        self.expect(26, self.folder / "build/My_Game_old")

    def test_a_project_file_becomes_a_program(self):
        self.save_game()
        self.save("game/game.vcxproj", VCXPROJ, "utf-16")
        self.port(0, "game/game.vcxproj", "--output", "linux")
        self.expect(0, "cmake", "-GNinja", "-S", "linux", "-B", "build")
        self.expect(0, "cmake", "--build", "build")
        self.expect(42, self.folder / "build/game")

    def test_each_kind_of_project_in_each_encoding(self):
        self.save_game()
        for suffix, text in (("vcxproj", VCXPROJ), ("vcproj", VCPROJ), ("dsp", DSP)):
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"):
                with self.subTest(suffix=suffix, encoding=encoding):
                    self.save(f"game/game.{suffix}", text, encoding)
                    self.save("all.sln", f'Project("{{1}}") = "game", "GAME\\game.{suffix}", "{{2}}"\n', encoding)
                    self.port(0, "all.sln", "--no-check")
                    written = (self.folder / "CMakeLists.txt").read_text(encoding="utf-8")
                    (self.folder / "CMakeLists.txt").unlink()
                    for part in ('add_executable(game game/Source/Café.CPP)', 'PRIVATE "third party")', "BASE=40"):
                        self.assertIn(part, written)

    def test_each_entry_point_gets_a_program(self):
        for name in ("one/main.c", "two/main.c"):
            self.save(name, "int main(void)\n{ return 0; }\n")
        self.save("one/own.c", "// int main() {}\n")
        self.save("common/shared.c", "")
        self.port(0, ".", "--no-check")
        written = (self.folder / "CMakeLists.txt").read_text()
        self.assertIn("add_executable(one one/main.c common/shared.c one/own.c)", written)
        self.assertIn("add_executable(two two/main.c common/shared.c)", written)

    def test_sources_that_need_unicode_get_it(self):
        self.save("main.cpp", '#include <windows.h>\nint main() { return lstrlen(L"wide"); }\n')
        self.port(0, ".")
        self.assertIn("UNICODE _UNICODE", (self.folder / "CMakeLists.txt").read_text())

    def test_what_is_missing_is_reported_at_each_use(self):
        self.save("main.cpp", """#include <windows.h>
#include <commctrl.h>
#include "Resource.h"
#ifdef NEVER
#include <d3d9.h>
void unused() { DialogBox(); }
#endif
int main() {
    HKEY Key; // RegCloseKey
    RegCloseKey(Key);
    RegCloseKey(Key); Sleep(ID);
    NoSuchFunction("CreateMenu");
    for (int loop = 0; loop < 2; ++loop) {}
    return loop;
}
""")
        self.save("resource.h", "#define ID 1\n", "utf-16")
        self.save("CMakeLists.txt", "mine")
        before = {file: file.read_bytes() for file in self.folder.iterdir()}
        report = self.port(1, ".")
        self.assertEqual(sorted(line for line in report.splitlines() if line.startswith(("main.cpp", "resource.h"))), [
            "main.cpp:10: missing name RegCloseKey", "main.cpp:11: missing name RegCloseKey",
            "main.cpp:12: missing name NoSuchFunction", "main.cpp:14: loop is used after its loop",
            "main.cpp:2: missing header commctrl.h", "main.cpp:9: missing name HKEY"])
        self.assertIn("There is no registry", report)
        self.assertEqual(before, {file: file.read_bytes() for file in self.folder.iterdir()})

    def test_bad_input_is_named_and_nothing_is_written(self):
        self.save("cut.vcxproj", VCXPROJ[:300])
        self.save("empty/notes.txt", "")
        self.save("lost/lost.dsp", DSP)
        for path, cause in (("cut.vcxproj", "not a whole project file"), ("none", "does not exist"),
                            ("empty", "no C or C++ sources"), ("empty/notes.txt", "is not a folder"),
                            ("lost", "CAFÉ.cpp\" was not found")):
            self.assertIn(cause, self.port(2, path))
        self.assertEqual(list(self.folder.rglob("CMakeLists.txt")), [])

    def test_a_build_with_pkg_config(self):
        self.save("main.cpp", PROGRAM)
        self.save("Inc/Value.h", "#define VALUE rand()\n")
        self.assertIn("glport did not make it", self.port(2, ".", "--include-flags", "Inc"))
        includes = self.port(0, ".", "--include-flags", "aliases")
        package = next(prefix.rglob("glport-win32-habits.pc"))
        flags = self.expect(0, "pkg-config", "--cflags", "--libs", package.stem,
                            env={**os.environ, "PKG_CONFIG_PATH": str(package.parent)})
        self.expect(0, os.environ["CXX"], "main.cpp", *shlex.split(f"{includes} {flags}"), f"-Wl,-rpath,{package.parents[1]}")
        self.expect(41, self.folder / "a.out")


if __name__ == "__main__":
    unittest.main()
