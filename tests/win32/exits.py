#!/usr/bin/env python3
"""Checks that programs/exits.cpp ends cleanly in each way. usage: exits.py PROGRAM"""

import subprocess
import sys

for way in ("return", "exit", "ExitProcess", "fork"):
    ended = subprocess.run(
        [sys.argv[1], way], capture_output=True, text=True, timeout=120, check=False
    )
    if (ended.returncode, ended.stdout) != (0, f"ended by {way}"):
        sys.exit(f"{way}: status {ended.returncode}, output {ended.stdout!r}\n{ended.stderr}")
