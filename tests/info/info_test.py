"""Runs glport-info as a user would. usage: scripts/run-on TARGET python3 info_test.py TOOL VERSION"""

import functools
import json
import os
import subprocess
import sys
import unittest
from typing import Any

TOOL, VERSION = sys.argv[1:3]
COMMAND = ["wine", TOOL] if TOOL.endswith(".exe") and os.name != "nt" else [TOOL]
BACKEND, PLATFORM = {
    "wgl": ("wgl", "win32"),
    "glx": ("glx", "x11"),
    "egl-x11": ("egl", "x11"),
    "egl-wayland": ("egl", "wayland"),
    "egl-headless": ("egl", "headless"),
}[os.environ["GLPORT_TARGET"]]
FOREIGN_BACKEND = "glx" if BACKEND == "wgl" else "wgl"


@functools.cache
def run(*arguments: str, **environment: str) -> "subprocess.CompletedProcess[str]":
    return subprocess.run(
        [*COMMAND, *arguments],
        env={**os.environ, **environment},
        capture_output=True,
        text=True,
        check=False,
    )


def report(*arguments: str, **environment: str) -> Any:
    return json.loads(run("--json", *arguments, **environment).stdout)


def own_device() -> Any:
    (device,) = (
        device
        for device in report()["devices"]
        if (device["backend"], device["platform"]) == (BACKEND, PLATFORM)
    )
    return device


class Json(unittest.TestCase):
    def test_names_the_default_device(self) -> None:
        self.assertEqual(run("--json").returncode, 0)
        self.assertEqual(report()["version"], VERSION)
        self.assertIn(BACKEND, report()["built_backends"])
        self.assertEqual(
            report()["default"], {"available": True, "backend": BACKEND, "platform": PLATFORM}
        )

    def test_versions_are_the_drivers(self) -> None:
        for kind, context in own_device()["contexts"].items():
            if context["available"]:
                self.assertIn(context["version"], context["version_string"])
                self.assertEqual(kind.startswith("gles"), "OpenGL ES" in context["version_string"])

    def test_lists_the_workarounds_of_this_backend_only(self) -> None:
        listed = own_device()["contexts"]["compatibility"]["workarounds"]
        names = {each["name"] for each in listed}
        self.assertEqual("unshared_drawable_buckets" in names, BACKEND == "glx")
        self.assertEqual("draw_to_back_left" in names, BACKEND == "egl")
        for name in names:
            self.assertIn(name, run().stdout)

    def test_capabilities_agree_with_contexts_and_formats(self) -> None:
        device = own_device()
        has, contexts, formats = device["capabilities"], device["contexts"], device["formats"]
        self.assertTrue(contexts["compatibility"]["available"])
        self.assertEqual(has["core_profile"], contexts["core"]["available"])
        self.assertEqual(has["gles2"], contexts["gles"]["available"])
        self.assertEqual(has["windows"], PLATFORM != "headless")
        self.assertEqual(has["windows"], any(each["window"] for each in formats))
        self.assertEqual(has["multisample"], any(each["samples"] for each in formats))
        self.assertEqual(len({each["id"] for each in formats}), len(formats))
        self.assertEqual(has["gpu_selection"] and report()["gpus"]["available"], has["gpu_selection"])

    def test_says_why_a_device_is_unavailable(self) -> None:
        missing = [device for device in report()["devices"] if not device["available"]]
        self.assertIn(FOREIGN_BACKEND, [device["backend"] for device in missing])
        for device in missing:
            self.assertEqual(device["error"]["code"], "backend_unavailable")
            self.assertIn(device["backend"], device["error"]["message"].lower())

    def test_odd_text_is_escaped(self) -> None:
        default = report("--backend=auto", GLPORT_BACKEND='a"b\\c\x01d\u00e9')["default"]
        self.assertIn('a"b\\c', default["error"]["message"])


class Text(unittest.TestCase):
    def test_shows_what_the_json_shows(self) -> None:
        result = run("--backend", f" {BACKEND.upper()} ")
        self.assertEqual(result.returncode, 0)
        text = " ".join(result.stdout.split())
        device = own_device()
        self.assertIn(f"Default {BACKEND} on {PLATFORM}", text)
        self.assertIn(device["contexts"]["compatibility"]["version_string"], text)
        self.assertIn(f"Formats {len(device['formats'])} ", text)
        has = [name for name, supported in device["capabilities"].items() if supported]
        self.assertIn(f"Has {' '.join(has)} Lacks", text)
        for gpu in report()["gpus"].get("list", []):
            self.assertIn(f"GPU {gpu['index']}", text)
        self.assertNotIn(f"{FOREIGN_BACKEND} on", text)

    def test_an_unavailable_backend_fails_with_its_reason(self) -> None:
        result = run("--backend", FOREIGN_BACKEND)
        self.assertEqual(result.returncode, 1)
        self.assertRegex(result.stdout, rf"{FOREIGN_BACKEND} on \w+ +unavailable: \w")


class Arguments(unittest.TestCase):
    def test_help(self) -> None:
        result = run("--help")
        self.assertEqual(result.returncode, 0)
        self.assertIn("--backend NAME", result.stdout)

    def test_bad_arguments_are_named(self) -> None:
        for arguments, cause in [
            (["--jsno"], "--jsno"),
            (["--backend"], "needs a name"),
            (["--backend", "vulkan"], "vulkan.*glx"),
        ]:
            with self.subTest(arguments):
                result = run(*arguments)
                self.assertEqual((result.returncode, result.stdout), (2, ""))
                self.assertRegex(result.stderr, cause)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
