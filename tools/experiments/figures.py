"""Results as Markdown tables and SVG plots."""

import io
import re
from dataclasses import dataclass, field
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

# Text stays text, which keeps the files small, and ids do not change from run to run.
matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "tsheg", "font.size": 9})

MARKERS = "osv^Dx+"


@dataclass
class Panel:
    """One measure: a line for each algorithm, with a value at each x."""

    title: str
    x_label: str
    y_label: str
    xs: list[int]
    lines: dict[str, list[float]] = field(default_factory=dict)

    def add(self, values: dict[str, float]) -> None:
        """Appends each algorithm's value at the next x."""
        for name, value in values.items():
            self.lines.setdefault(name, []).append(value)


def print_table(title: str, header: list[str], rows: dict[str, list[float]]) -> None:
    print(f"{title}\n")
    print(f"| {' | '.join(header)} |")
    print("|---" + "|--:" * (len(header) - 1) + "|")
    for name, values in rows.items():
        cells = (f"{value:.2f}" if value < 10 else f"{value:.1f}" for value in values)
        print(f"| {name} | {' | '.join(cells)} |")
    print(flush=True)


def print_panel(panel: Panel, subject: str) -> None:
    """Prints the values, and then those of `subject` as a share of each rival's."""
    rows = dict(panel.lines)
    for name, values in panel.lines.items():
        if name != subject:
            pairs = zip(panel.lines[subject], values, strict=True)
            rows[f"{subject} / {name}"] = [ours / theirs for ours, theirs in pairs]
    print_table(f"{panel.title}: {panel.y_label}", [panel.x_label, *map(str, panel.xs)], rows)


def draw(panels: list[Panel], path: Path) -> None:
    """Draws the panels two to a row, over one legend."""
    rows = len(panels) // 2
    figure = Figure(figsize=(8, 2.7 * rows + 0.4), layout="constrained")
    for axes, panel in zip(figure.subplots(rows, 2).flat, panels, strict=True):
        for marker, (name, values) in zip(MARKERS, panel.lines.items(), strict=False):
            axes.plot(panel.xs, values, marker=marker, markersize=4, label=name)
        axes.set(title=panel.title, xlabel=panel.x_label, ylabel=panel.y_label, xticks=panel.xs)
        axes.set_ylim(bottom=0)
        axes.spines[["top", "right"]].set_visible(False)
    figure.get_layout_engine().set(rect=(0, 0.13 / rows - 0.01, 1, 1.01 - 0.13 / rows))
    handles, labels = figure.axes[0].get_legend_handles_labels()
    figure.legend(handles, labels, loc="lower center", ncols=len(labels), frameon=False)
    save(figure, path)


def save(figure: Figure, path: Path) -> None:
    svg = io.StringIO()
    figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None})
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(compact(svg.getvalue()), encoding="utf-8")


def compact(svg: str) -> str:
    """Without the indentation, digits, fonts and ids that no viewer needs."""
    svg = re.sub(r"(\.\d\d)\d{2,}(?![^<]*</text>)", r"\1", svg)
    svg = re.sub(r"'DejaVu Sans'[^;\"]*", "sans-serif", svg)
    svg = re.sub(r'<g id="\w+\.?\w*"', "<g", svg)
    return re.sub(r"\s*\n\s*", " ", svg).replace("> <", "><") + "\n"
