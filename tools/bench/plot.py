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
    ours = [float(row[2]) for row in rows]
    peers = [max(map(float, row[3:6])) for row in rows]
    for shift, speeds, name in (-0.2, ours, "tsheg"), (0.2, peers, "the fastest peer"):
        places = [place + shift for place in range(len(rows))]
        bars = axes.barh(places, speeds, height=0.4, label=name)
        axes.bar_label(bars, fmt="%.0f", padding=2)
    axes.set_yticks(range(len(rows)), [f"{row[0].lstrip('| ')} on {row[1]}" for row in rows])
    axes.invert_yaxis()
    axes.set_xlabel("MB/s, one thread")
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False, loc="lower right")
    save(figure, svg)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
