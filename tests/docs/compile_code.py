"""Compiles every block of C and C++ in the README and docs/, for syntax and types only.

usage: compile_code.py C_COMPILER CXX_COMPILER [INCLUDE_FOLDER...]

A block with an #include is a whole file. Any other is a piece: the body of a function, or code at
file scope if it defines functions. A piece sees the headers and names of PRELUDES. Comments on the
lines before a block say more:

    <!-- given: HWND window; -->    declarations and #include lines that the block assumes
    <!-- needs: Qt6Gui -->          pkg-config packages; without them the block is skipped
    <!-- from: samples/qt.cpp -->   a built file that has the block's lines, in order
"""

import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"((?:<!--(?:(?!-->).)*-->\s*)*)^ *```(c|cpp)\n(.*?)^ *```$", re.M | re.S)
FUNCTION = re.compile(r"^(?!else\b)[\w:<>*&, ]+[ *&]\w+\([^;\[]*\)[\w ]*\s*\{", re.M)


def includes(names):
    return "".join(f"#include <{name}>\n" for name in names.split())


C_LIBRARY = includes("stdio.h stdlib.h string.h")
CXX_LIBRARY = includes("cstdio cstdlib mutex string thread vector") + """
struct Anything { template <class... T> Anything(T&&...); };
template <class T> int report(const T& error);
"""
GL = "#define GL_GLEXT_PROTOTYPES\n" + includes("GL/gl.h GL/glext.h")
WINDOWS = includes("windows.h GL/gl.h GL/glext.h GL/wglext.h glport/win32.h") + "struct SDL_Window* sdl_window;\n"
PRELUDES = {
    ("c", False): includes("glport/glport.h") + GL + C_LIBRARY,
    ("c", True): WINDOWS + C_LIBRARY,
    ("cpp", True): WINDOWS + CXX_LIBRARY,
    ("cpp", False): includes("glport/glport.hpp glport/sdl.hpp SDL.h") + GL + CXX_LIBRARY + """
glport::Device device; glport::PixelFormat format; glport::Surface surface; glport::Context context;
""",
}


def flags_of(packages):
    found = subprocess.run(["pkg-config", "--cflags", *packages], capture_output=True, text=True)
    return None if found.returncode else found.stdout.split()


def compiles(language, source, flags=()):
    compiler = [sys.argv[1], "-xc", "-std=gnu99", "-Werror=implicit-function-declaration",
                "-Werror=incompatible-pointer-types", "-Werror=int-conversion"]
    if language == "cpp":
        compiler = [sys.argv[2], "-xc++", "-std=c++20", "-Wno-return-type"]
    folders = [ROOT / "include", ROOT / "include/glport-win32", *sys.argv[3:]]
    command = [*compiler, "-fsyntax-only", "-fPIC", *flags, *flags_of(["sdl2"]),
               *(f"-I{folder}" for folder in folders), "-"]
    return subprocess.run(command, input=source, text=True).returncode == 0


def is_excerpt(code, file):
    lines = (line.strip() for line in (ROOT / file).read_text().splitlines())
    return all(line.strip() in lines for line in code.splitlines() if line.strip())


def as_piece(language, code, where):
    if FUNCTION.search(code):
        return where + code
    result = "void" if "return;" in code else "Anything" if language == "cpp" else "long"
    return f"{result} piece(void) {{\n{where}{code}}}\n"


failed, count = [], 0
# The C++ pieces of one prelude are compiled together, since reading the headers is most of the cost.
batches = {False: "", True: ""}
for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
    text = page.read_text()
    on_windows = page.name.startswith(("porting", "win32"))
    for block in BLOCK.finditer(text):
        count += 1
        language, code = block[2], block[3]
        notes = dict(re.findall(r"<!--\s*(\w+):\s*(.*?)\s*-->", block[1], re.S))
        line = text.count("\n", 0, block.start(3)) + 1
        name, where = f"{page.name}:{line}", f'\n#line {line} "{page}"\n'
        given = notes.get("given", "") + "\n"
        flags = flags_of(notes["needs"].split()) if "needs" in notes else []
        if "from" in notes:
            good = is_excerpt(code, notes["from"])
        elif flags is None:
            print(f"{name} is skipped: pkg-config has no {notes['needs']}")
            continue
        elif "#include" in code:
            good = compiles(language, given + where + code, flags)
        elif language == "c" or flags or "#include" in given:
            # Some headers must come before GL's.
            first = "".join(re.findall(r"^\s*#.*\n", given, re.M))
            rest = re.sub(r"^\s*#.*\n", "", given, flags=re.M) + as_piece(language, code, where)
            rest = rest if language == "c" else f"namespace page {{\n{rest}}}"
            good = compiles(language, first + PRELUDES[language, on_windows] + rest, flags)
        else:
            batches[on_windows] += f"namespace n{count} {{\n{given}{as_piece(language, code, where)}}}\n"
            continue
        failed += [] if good else [name]

failed += ["the pieces named above" for on_windows, pieces in batches.items()
           if pieces and not compiles("cpp", PRELUDES["cpp", on_windows] + pieces)]
print(f"Failed: {', '.join(failed)}" if failed else f"Checked {count} blocks.")
sys.exit(bool(failed) or count == 0)
