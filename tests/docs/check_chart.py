"""The published chart is drawn from the published results, and the tables beside it show the same."""

import json
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "bench"))

import chart
import results

saved = json.loads((ROOT / "bench/results.json").read_text())
assert chart.draw(saved) == (ROOT / "docs/images/performance.svg").read_text(), "the chart is stale"
page = (ROOT / "docs/performance.md").read_text()
for backend in saved:
    for row in results.rows_of(saved, backend):
        assert f"| {' | '.join(row)} |" in page, f"docs/performance.md lacks the {backend} row {row}"
