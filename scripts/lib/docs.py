"""Checks the links of the Markdown pages, and has Doxygen put them in front of the reference."""

import html
import re
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

ROOT = Path.cwd()
README = Path("README.md")
STAGE = Path("build/docs-pages")
SITE = Path("build/docs")
FENCE = re.compile(r"(^ *```.*?^ *```$)", re.MULTILINE | re.DOTALL)
HEADING = re.compile(r"^(#+) (.+)$", re.MULTILINE)
# A code span comes first, so that what looks like a link inside one is passed over.
LINK = re.compile(r"`[^`]*`|(!?)\[((?:`[^`]*`|[^\]`])*)\]\(([^)\s]*)\)")
# Result<T> derives from its own specialisation, which Doxygen takes for a circle.
FALSE_ALARM = "recursive class relation between class glport::Result "


def in_prose(text: str, change: Callable[[str], str]) -> str:
    return "".join(part if index % 2 else change(part) for index, part in enumerate(FENCE.split(text)))


def anchors_of(page: Path) -> list[str]:
    """One for each heading, spelled as GitHub does."""
    anchors: list[str] = []
    plain: list[str] = []
    for _, title in HEADING.findall(FENCE.sub("", page.read_text())):
        title = LINK.sub(lambda link: link[2] or link[0], title)
        anchor = re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")
        anchors.append(f"{anchor}-{plain.count(anchor)}" if anchor in plain else anchor)
        plain.append(anchor)
    return anchors


def label_of(page: Path) -> str:
    return "index" if page == README else re.sub(r"[^a-z0-9]", "-", page.stem.lower())


def section_label(page: Path, anchor: str) -> str:
    return f"{label_of(page)}-{re.sub(r'[^a-z0-9]', '-', anchor)}"


def publish(path: Path) -> str:
    """Puts a picture, source file or folder where the site can link to it, and gives its address."""
    is_picture = path.suffix in (".png", ".svg")
    copy = SITE / "files" / (path if is_picture else f"{path}.html")
    copy.parent.mkdir(parents=True, exist_ok=True)
    if is_picture:
        shutil.copy(path, copy)
    else:
        text = "\n".join(sorted(item.name for item in path.iterdir())) if path.is_dir() else path.read_text()
        copy.write_text(f'<!DOCTYPE html><meta charset="utf-8"><title>{path}</title>'
                        f"<h3>{path}</h3><pre>{html.escape(text)}</pre>\n")
    return copy.relative_to(SITE).as_posix()


def address_of(target: str, page: Path, pages: list[Path]) -> str:
    """Where a link leads in the site. Raises LookupError if it is dead."""
    if re.match(r"[a-z]+:", target):
        return target
    name, _, anchor = unquote(target).partition("#")
    path = (page.parent / name).resolve() if name else page.resolve()
    if not path.exists() or not path.is_relative_to(ROOT) or path.is_relative_to(ROOT / "build"):
        raise LookupError("the project has no such file")
    path = path.relative_to(ROOT)
    if path not in pages:
        line = re.fullmatch(r"L(\d+)", anchor)
        if anchor and not (line and int(line[1]) <= path.read_text().count("\n")):
            raise LookupError("the file has no such line")
        return publish(path)
    anchors = anchors_of(path)
    if anchor and anchor not in anchors:
        raise LookupError("the page has no such heading")
    return f"{label_of(path)}.html" + (f"#{section_label(path, anchor)}" if anchor in anchors[1:] else "")


def stage(page: Path, pages: list[Path], faults: list[str]) -> Path:
    """Writes the page as Doxygen needs it."""
    anchors = iter(anchors_of(page))

    def heading(found: re.Match[str]) -> str:
        anchor, title = next(anchors), found[2].replace("`", "")
        if found[1] != "#":
            return f"{found[1][1:]} {title} {{#{section_label(page, anchor)}}}"
        return f"# {title} {{#{'mainpage' if page == README else label_of(page)}}}"

    def link(found: re.Match[str]) -> str:
        if found[3] is None:
            return found[0]
        try:
            address = address_of(found[3], page, pages)
        except LookupError as cause:
            faults.append(f"{page}: the link to {found[3]} is dead: {cause}")
            return found[2]
        if found[1]:
            return f'\\htmlonly <img src="{address}" alt="{html.escape(found[2])}"> \\endhtmlonly'
        return f'<a href="{address}">{found[2]}</a>'

    def convert(prose: str) -> str:
        prose = re.sub(r"<!--.*?-->", "", prose, flags=re.DOTALL)
        # Outside code, Doxygen would take these for its commands, and end code spans at a quote.
        prose = re.sub(r'`[^`]*`|([@%"]|(?<= )#)', lambda found: "\\" * bool(found[1]) + found[0], prose)
        # Inside code, it would drop a percent sign.
        prose = re.sub(r"`[^`]*`", lambda span: span[0].replace("%", "%%"), prose)
        return LINK.sub(link, HEADING.sub(heading, prose))

    text = page.read_text()
    if not text.startswith("# "):
        faults.append(f"{page}: it does not start with a title")
    # Doxygen shows the name of a language that it does not know as the block's first line.
    text = re.sub(r"^( *```)(?!c$|cpp$|python$)\S+$", r"\1{.unparsed}", text, flags=re.MULTILINE)
    staged = STAGE / f"{label_of(page)}.md"
    staged.write_text(in_prose(text, convert))
    return staged


def run_doxygen(staged: list[Path]) -> list[str]:
    version = re.findall(r"#define \w+ (\d+)", Path("include/glport/version.hpp").read_text())
    settings = (f"@INCLUDE = docs/Doxyfile\nPROJECT_NUMBER = {'.'.join(version)}\n"
                f"INPUT += {' '.join(map(str, staged))}\n")
    run = subprocess.run(["doxygen", "-"], input=settings, text=True, stderr=subprocess.PIPE, check=False)
    faults = [line.replace(f"{ROOT}/", "") for line in run.stderr.splitlines()
              if line.strip() and FALSE_ALARM not in line]
    return faults + ["Doxygen failed"] * bool(run.returncode)


def undocumented_headers() -> list[str]:
    """Doxygen passes over the functions and macros of such a header without a word."""
    return [f"{header}: it needs a \\file comment" for header in sorted(Path("include/glport").rglob("*.h*"))
            if "\\file" not in header.read_text()]


def bare_enumerators() -> list[str]:
    """Nor does it ask for a comment on each enumerator."""
    return [f"the enumerator {value.findtext('name')} of {enum.findtext('name')} is not documented"
            for file in sorted(STAGE.glob("xml/*.xml")) for enum in ElementTree.parse(file).iter("memberdef")
            for value in enum.iter("enumvalue") if value.find("*/para") is None]


def dead_links_of_site() -> list[str]:
    texts = {page.name: page.read_text() for page in SITE.glob("*.html")}
    faults = set()
    for name, text in texts.items():
        for target in re.findall(r'<(?:a|img) [^>]*?(?:href|src)="([^":]+)"', text):
            file, _, anchor = target.partition("#")
            file = file or name
            if not (SITE / file).exists() or anchor and not re.search(
                    f'(id|name)="{re.escape(anchor)}"', texts.get(file, "")):
                faults.add(f"{SITE / name}: the link to {target} is dead")
    return sorted(faults)


def main() -> int:
    for folder in (STAGE, SITE):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
    # In the order of the README's table, which ends it.
    front = README.read_text()
    pages = [README, *sorted(Path("docs").glob("*.md"), key=lambda page: front.rfind(f"({page})"))]
    faults = [f"README.md: its table lacks {page}" for page in pages[1:] if f"({page})" not in front]
    faults += run_doxygen([stage(page, pages, faults) for page in pages])
    faults += undocumented_headers() + bare_enumerators() + dead_links_of_site()
    print("\n".join(faults) or f"The manual and the reference are in {SITE}/index.html")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
