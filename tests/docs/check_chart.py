"""The published chart and tables are made from the published results."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "bench"))

import chart
import publish
from results import Results

saved = Results.load(publish.SAVED)
cure = "is stale: run python3 -B bench/publish.py bench/results.json"
assert chart.draw(saved) == publish.CHART.read_text(), f"the chart {cure}"
assert publish.page_with(saved) == publish.PAGE.read_text(), f"docs/performance.md {cure}"
