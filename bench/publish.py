"""Rewrites the figures and the chart of docs/performance.md from the results of scripts/bench.

usage: python3 -B bench/publish.py build/bench/bench/results.json
"""

import re
import sys
from pathlib import Path

import chart
import tables
from results import Results

ROOT = Path(__file__).resolve().parents[1]
SAVED, PAGE, CHART = ROOT / "bench/results.json", ROOT / "docs/performance.md", ROOT / "docs/images/performance.svg"


def page_with(results: Results) -> str:
    page = PAGE.read_text()
    for name, text in tables.sections(results).items():
        place = re.search(rf"<!-- measured: {name} -->\n(.*?)<!-- end -->", page, re.DOTALL)
        if not place:
            raise LookupError(f"{PAGE} has no place for the section '{name}'")
        page = f"{page[:place.start(1)]}\n{text}\n{page[place.end(1):]}"
    return page


def publish(results: Results) -> None:
    page, picture = page_with(results), chart.draw(results)
    results.save(SAVED)
    PAGE.write_text(page)
    CHART.write_text(picture)


if __name__ == "__main__":
    if len(sys.argv) != 2 or not Path(sys.argv[1]).is_file():
        sys.exit(__doc__)
    publish(Results.load(Path(sys.argv[1])))
