"""What is kept of a run: each figure's median and spread."""

import json
from statistics import median, quantiles

from measure import LINUX, Samples, contestants_of

TITLES = {
    "query": "Query the current context",
    "repeat": "Bind the current pair",
    "switch": "Switch pairs",
    "bind_release": "Bind and release",
    "hand_over": "Hand over and back",
    "two_windows": "One context, two windows",
    "frame": "Frame on 4 windows",
    "two_threads": "Switch on two threads",
    "create": "Create and destroy a context",
    "first_frame": "Start to first frame",
    "peak_kib": "Peak memory",
}
BACKENDS = (*LINUX, "wgl")
TIME_UNITS = [(1e9, "s"), (1e6, "ms"), (1e3, "µs"), (1, "ns")]

# By backend, work and contestant: the median in nanoseconds or KiB, and half the distance between
# the quartiles as a percentage of it.
Results = dict[str, dict[str, dict[str, list[float]]]]


def columns_of(backend: str) -> tuple[str, ...]:
    return contestants_of(backend) + (("win32",) if backend in LINUX else ())


def summarise(samples: Samples) -> Results:
    def figure(values: list[float]) -> list[float]:
        middle = median(values)
        low, _, high = quantiles(values) if len(values) > 1 else (middle,) * 3
        return [float(f"{middle:.6g}"), round(50 * (high - low) / middle)]

    return {backend: {work: {name: figure(samples[backend, name, work])
                             for name in columns_of(backend) if samples[backend, name, work]}
                      for work in TITLES}
            for backend in BACKENDS}


def with_unit(value: float, work: str) -> str:
    units = [(1024, "MiB")] if work == "peak_kib" else TIME_UNITS
    scale, unit = next((pair for pair in units if value >= pair[0]), units[-1])
    return f"{value / scale:.3g} {unit}"


def rows_of(results: Results, backend: str) -> list[list[str]]:
    def cell(work: str, name: str) -> str:
        figure = results[backend][work].get(name)
        return f"{with_unit(figure[0], work)} ±{figure[1]:.0f}%" if figure else "-"

    return [[title, *(cell(work, name) for name in columns_of(backend))] for work, title in TITLES.items()]


def as_json(results: Results) -> str:
    """With a line for each work."""
    def block(works: dict[str, dict[str, list[float]]]) -> str:
        return ",\n".join(f'    "{work}": {json.dumps(figures)}' for work, figures in works.items())

    return "{\n" + ",\n".join(f'  "{name}": {{\n{block(works)}\n  }}' for name, works in results.items()) + "\n}\n"
