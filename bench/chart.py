"""Draws saved results as bars.

usage: python3 bench/chart.py RESULTS.json PICTURE.svg
"""

import sys
from pathlib import Path

from measure import LINUX
from results import NAMES, TITLES, Results, with_unit

WORKS = ("loop", "loop_hd", "repeat", "switch", "two_windows", "first_frame")
BARS = ("glport", "bare", "sdl2", "sdl3", "glfw", "waffle")
PANEL_WIDTH, NAME_WIDTH, LONGEST_BAR, ROW, HEADER = 390, 84, 220, 17, 56
PANEL_HEIGHT = ROW * (len(BARS) + 1)


def panel(figures: dict[str, list[float]], work: str, title: str, left: int, top: int) -> list[str]:
    times = {name: figures[name][0] for name in BARS if name in figures}
    shapes = [f'<text x="{left}" y="{top + 10}" font-weight="bold">{title}</text>']
    for row, (name, time) in enumerate(times.items(), 1):
        x, y = left + NAME_WIDTH, top + row * ROW
        length, text = LONGEST_BAR * time / max(times.values()), with_unit(time, work)
        colour = "#2563eb" if name == "glport" else "#b6c0cf"
        shapes.append(f'<text x="{x - 6}" y="{y + 11}" text-anchor="end">{NAMES[name]}</text>'
                      f'<rect x="{x}" y="{y}" width="{length:.1f}" height="{ROW - 3}" fill="{colour}"/>'
                      f'<text x="{x + length + 5:.1f}" y="{y + 11}">{text}</text>')
    return shapes


def draw(results: Results) -> str:
    shapes = ['<text x="12" y="22" font-size="15" font-weight="bold">Median time of each task</text>',
              '<text x="12" y="40">Shorter is better. Each panel has its own scale, from zero.</text>']
    works = [work for work in WORKS if f"{LINUX[0]}/{work}" in results.figures]
    for column, backend in enumerate(LINUX):
        for row, work in enumerate(works):
            shapes += panel(results.figures[f"{backend}/{work}"], work, f"{TITLES[work]}, on {backend.upper()}",
                            12 + column * PANEL_WIDTH, HEADER + row * PANEL_HEIGHT)
    width, height = len(LINUX) * PANEL_WIDTH, HEADER + len(works) * PANEL_HEIGHT
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
                      f'viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12" fill="#1e293b">',
                      '<rect width="100%" height="100%" fill="white"/>', *shapes, "</svg>", ""])


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    Path(sys.argv[2]).write_text(draw(Results.load(Path(sys.argv[1]))))
