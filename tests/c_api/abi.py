"""Holds glport.h and the built library to the C ABI that abi.txt lists.

usage: abi.py C_COMPILER NM LIBRARY [--add]

With --add it appends what is new to the list. Nothing ever leaves the list.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

from headers import INCLUDE, ROOT, CHeader

LIST = Path(__file__).with_name("abi.txt")
compiler, nm, library = sys.argv[1:4]
c = CHeader()


def output_of(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def measure():
    """The numbers that the compiler gives each field, and each struct's size."""
    numbers = ["sizeof(void*)", *(f"sizeof({struct})" for struct in c.structs)]
    for struct, fields in c.structs.items():
        for field in fields:
            numbers += [f"offsetof({struct}, {field})", f"sizeof((({struct}*)0)->{field})"]
    with tempfile.TemporaryDirectory() as folder:
        source, program = Path(folder, "layout.c"), Path(folder, "layout")
        source.write_text("#include <glport/glport.h>\n#include <stdio.h>\nint main(void) {\n"
                          + "".join(f'printf("%zu\\n", {number});\n' for number in numbers) + "}\n")
        output_of(compiler, "-std=c99", "-pedantic-errors", f"-I{INCLUDE.parent}", source, "-o", program)
        return dict(zip(numbers, map(int, output_of(program).split())))


def without_names(declaration):
    """A parameter's name is no part of the ABI."""
    return re.sub(r"(?<=[\w*]) \w+(?=[,)])", "", declaration)


numbers = measure()
faults = []
now = [f"{name} = {value}" for name, value in {**c.macros, **c.constants}.items()]
now += map(without_names, [*c.callbacks, *c.functions.values()])
for struct, fields in c.structs.items():
    for place, (field, declaration) in enumerate(fields.items()):
        offset = numbers[f"offsetof({struct}, {field})"]
        now.append(f"{struct}[{place}]: {without_names(declaration)} @{offset}")
    # A later field would lie in it, and an old program's stray bytes would set that field.
    if offset + numbers[f"sizeof((({struct}*)0)->{field})"] != numbers[f"sizeof({struct})"]:
        faults.append(f"{struct} ends in padding")
    if "struct_size" not in fields:
        now.append(f"{struct}: always {numbers[f'sizeof({struct})']} bytes")

listed = [line for line in LIST.read_text().splitlines() if not line.startswith("#")]
if numbers["sizeof(void*)"] != 8:
    now, listed = ([line.split(" @")[0] for line in lines] for lines in (now, listed))
new = [line for line in now if line not in listed]
faults += [f"changed or gone: {line}" for line in listed if line not in now]
if sys.argv[4:] == ["--add"] and not faults:
    LIST.write_text(LIST.read_text() + "".join(f"{line}\n" for line in new))
else:
    faults += [f"not in {LIST.name} yet (run this with --add): {line}" for line in new]

exported = set(re.findall(r" T (glport_\w+)", output_of(nm, "--dynamic", "--defined-only", library)))
faults += [f"{name} is in only one of glport.h and the library" for name in exported ^ set(c.functions)]

major, minor, _ = re.findall(r"#define \w+ (\d+)", (INCLUDE / "version.hpp").read_text())
if f"GLPORT_CXX_{major}.{minor} " not in (ROOT / "src/glport.map").read_text():
    faults.append(f"src/glport.map must name the C++ symbols' version GLPORT_CXX_{major}.{minor}")

print("\n".join(faults) or f"All {len(now)} entries of the C ABI hold.")
sys.exit(bool(faults))
