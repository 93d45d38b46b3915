"""usage: python_sample.py LIBRARY PICTURE. Runs the Python sample, and checks its picture."""

import struct
import subprocess
import sys
import zlib
from pathlib import Path

library, picture = sys.argv[1], Path(sys.argv[2])
picture.unlink(missing_ok=True)
sample = Path(__file__).parents[2] / "samples/python/triangle.py"
subprocess.run([sys.executable, sample, library, picture], check=True)

png = picture.read_bytes()
width, height = struct.unpack_from(">II", png, png.index(b"IHDR") + 4)
assert (width, height) == (640, 480), (width, height)
rows = zlib.decompressobj().decompress(png[png.index(b"IDAT") + 4:])
# Near each corner of the triangle one colour has 90%, and at its centre each has a third.
for x, y, wanted in ((0, 0, "ffffff"), (639, 479, "ffffff"), (320, 86, "e50d0d"),
                     (102, 413, "0de50d"), (538, 413, "0d0de5"), (320, 304, "555555")):
    at = y * (1 + 3 * width) + 1 + 3 * x
    found = rows[at:at + 3]
    assert all(abs(a - b) <= 4 for a, b in zip(found, bytes.fromhex(wanted))), (x, y, found.hex())
