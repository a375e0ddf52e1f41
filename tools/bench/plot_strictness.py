"""Draws the curve that bench_accuracy printed. Usage: plot_strictness.py TABLES SVG"""

import sys
from pathlib import Path

from figures import save
from matplotlib.figure import Figure


def main(tables: Path, svg: Path) -> None:
    blocks = tables.read_text(encoding="utf-8").split("\n\n")
    table = next(block for block in blocks if block.startswith("| Strictness |"))
    header, _, *rows = (line.strip("| ").split(" | ") for line in table.splitlines())
    figure = Figure(figsize=(9, 3.4), layout="constrained")
    panels = figure.subplots(1, len(header) - 1, sharey=True)
    for column, axes in enumerate(panels, 1):
        cells = [map(float, row[column].replace("%", "").split(" / ")) for row in rows]
        found, right = zip(*cells, strict=True)
        axes.plot(right, found, marker="o", markersize=4)
        for row, x, y in zip(rows, right, found, strict=True):
            axes.annotate(
                row[0], (x, y), xytext=(1, 3), textcoords="offset points", fontsize=7, rotation=45
            )
        axes.set_title(header[column], fontsize=9)
        axes.set_xlabel("hits on marked boundaries, %")
        axes.margins(0.1)
        axes.spines[["top", "right"]].set_visible(False)
    panels[0].set_ylabel("marked words found, %")
    save(figure, svg)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
