"""Draws the table that bench_speed printed. Usage: plot.py TABLE SVG"""

import sys
from pathlib import Path

from figures import save
from matplotlib.figure import Figure


def main(table: Path, svg: Path) -> None:
    lines = table.read_text(encoding="utf-8").splitlines()
    rows = [line.replace("`", "").split(" | ") for line in lines if line.startswith("| `")]
    figure = Figure(figsize=(8, 6.4), layout="constrained")
    axes = figure.subplots()
    for shift, column, name in (-0.2, 2, "tsheg"), (0.2, 3, "Vectorscan"):
        places = [place + shift for place in range(len(rows))]
        bars = axes.barh(places, [float(row[column]) for row in rows], height=0.4, label=name)
        axes.bar_label(bars, fmt="%.0f", padding=2)
    axes.set_yticks(range(len(rows)), [f"{row[0].lstrip('| ')} on {row[1]}" for row in rows])
    axes.invert_yaxis()
    axes.set_xlabel("MB/s, one thread")
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False, loc="lower right")
    save(figure, svg)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
