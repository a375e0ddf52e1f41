"""Reruns the papers' experiments, prints their tables and draws their plots."""

import argparse
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from statistics import mean

import samples
from figures import Panel, draw, print_panel, print_table

ROOT = Path(__file__).resolve().parents[2]

RIVALS = ["ac", "ac_bm", "ac_bmh", "ac_sunday"]
ENGINES = ["ac_bm2t", *RIVALS, "syllable"]
COMBINED = ["i_kmp_bmhs2", "i_kmp", "bmhs2"]
HORSPOOL = ["bmh_q", "bm", "bmh"]
ALGORITHMS = [
    *("brute_force", "kmp", "kmp_nextval", "i_kmp", "bm"),
    *("bmh", "bmh_q", "sunday", "bmhs2", "i_kmp_bmhs2"),
]

LISTS = 5  # drawn for each point, since ten phrases are a small sample
COMMAND_RUNS = 30
MEGABYTE = 1_000_000

# For each algorithm, a row of figures for each thing measured.
Readings = dict[str, list[list[float]]]


class Bench:
    """The programs, texts and folders that the experiments share."""

    def __init__(self, arguments: argparse.Namespace, scratch: Path) -> None:
        self.programs: Path = arguments.programs
        self.plots: Path = arguments.plots
        self.tibetan_path: Path = arguments.tibetan
        self.tibetan = samples.tibetan(self.tibetan_path)
        self.scratch = scratch

    @cached_property
    def languages(self) -> list[samples.Language]:
        return [self.tibetan, samples.english()]

    def write(self, name: str, lines: Iterable[str]) -> Path:
        path = self.scratch / name
        path.write_text("\n".join(lines), encoding="utf-8")
        return path

    def lists(self, count: int, syllables: int) -> list[Path]:
        """The same lists on every call, and the shorter ones are the starts of the longer."""
        text = self.tibetan.text
        return [
            self.write(f"{seed}.txt", samples.phrases(text, count, syllables, random.Random(seed)))
            for seed in range(LISTS)
        ]

    def measure(self, *arguments: str | Path) -> Readings:
        command = [self.programs / "tsheg_timer", *arguments]
        output = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
        readings: Readings = {}
        for name, *figures in map(str.split, output.splitlines()):
            readings.setdefault(name, []).append([float(figure) for figure in figures])
        return readings

    def time_cuts(
        self, unit: str, text: str, count: int, length: int, names: list[str]
    ) -> Readings:
        """Times a search of `text` for each of `count` patterns that are cut from it."""
        patterns = self.write("patterns", samples.cuts(text, count, length, random.Random(length)))
        return self.measure(unit, self.write("text", [text]), patterns, *names)

    def report(self, name: str, panels: list[Panel], subject: str) -> None:
        for panel in panels:
            print_panel(panel, subject)
        draw(panels, self.plots / f"{name}.svg")


def means(readings: Readings, column: int = 0, first: int | None = None) -> dict[str, float]:
    return {name: mean(row[column] for row in rows[:first]) for name, rows in readings.items()}


def ac_bm2t(bench: Bench) -> None:
    """Zhou and Peng's Tables 2 and 3."""
    lengths = [2, 4, 6, 8, 10, 12]
    counts = [10, 20, 40, 60, 80, 100]
    panels = []
    for title, x_label, xs, shapes in [
        ("50 patterns", "syllables", lengths, [(50, length) for length in lengths]),
        ("8 syllables", "patterns", counts, [(count, 8) for count in counts]),
    ]:
        alone = Panel(f"{title}, search alone", x_label, "ms", xs)
        whole = Panel(f"{title}, with decoding", x_label, "ms", xs)
        for count, syllables in shapes:
            readings: Readings = {}
            for words in bench.lists(count, syllables):
                for name, rows in bench.measure(
                    "engines", bench.tibetan_path, words, *ENGINES
                ).items():
                    readings.setdefault(name, []).extend(rows)
            alone.add(means(readings, 0))
            del readings["untuned"]  # it is no engine, so it has no run with decoding
            whole.add(means(readings, 1))
        panels += [alone, whole]
    bench.report("ac_bm2t", panels, "ac_bm2t")


def process_milliseconds(command: list[str | Path]) -> float:
    """The processor time of a whole process, the kernel's share included."""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise subprocess.CalledProcessError(os.waitstatus_to_exitcode(status), command)
    return (usage.ru_utime + usage.ru_stime) * 1000


def command(bench: Bench) -> None:
    """Whole runs of `tsheg count` with 10 patterns of 8 syllables."""
    panel = Panel("tsheg count, 10 patterns of 8 syllables", "list", "ms", [*range(1, LISTS + 1)])
    for words in bench.lists(10, 8):
        count: list[str | Path] = [
            bench.programs / "tsheg",
            "count",
            "-w",
            words,
            bench.tibetan_path,
        ]
        runs = [
            {name: process_milliseconds([*count, "--engine", name]) for name in ENGINES}
            for _ in range(COMMAND_RUNS)
        ]
        panel.add({name: mean(run[name] for run in runs) for name in ENGINES})
    print_panel(panel, "ac_bm2t")


def i_kmp_bmhs2(bench: Bench) -> None:
    """Zhou and Pang's Tables II and III."""
    counts = [*range(100, 801, 100)]
    lengths = [*range(30, 101, 10)]
    by_count, by_length = [], []
    for language in bench.languages:
        panel = Panel(f"{language.name}, 10 MB, length 20", "patterns", "ms a pattern", counts)
        readings = bench.time_cuts(
            language.unit, language.head(10 * MEGABYTE), counts[-1], 20, COMBINED
        )
        for count in counts:
            panel.add(means(readings, first=count))
        by_count.append(panel)

        panel = Panel(f"{language.name}, 2 MB, 100 patterns", "length", "ms a pattern", lengths)
        text = language.head(2 * MEGABYTE)
        for length in lengths:
            panel.add(means(bench.time_cuts(language.unit, text, 100, length, COMBINED)))
        by_length.append(panel)
    bench.report("i_kmp_bmhs2", by_count + by_length, "i_kmp_bmhs2")


def bmh_q(bench: Bench) -> None:
    """The improved BMH's Table 3, and the time that it leaves out."""
    lengths = [2, 6, 15, 30]
    counted, timed = [], []
    for language in bench.languages:
        comparisons = Panel(f"{language.name}, 1,000 characters", "length", "comparisons", lengths)
        time = Panel(f"{language.name}, 2 MB, 100 patterns", "length", "ms a pattern", lengths)
        head = language.head(2 * MEGABYTE)
        for length in lengths:
            rng = random.Random(length)
            texts = samples.cuts(language.text, 1000, 1000, rng)
            cases = (f"{samples.cuts(text, 1, length, rng)[0]}\t{text}" for text in texts)
            comparisons.add(
                means(bench.measure("comparisons", bench.write("cases", cases), *HORSPOOL))
            )
            time.add(means(bench.time_cuts(language.unit, head, 100, length, HORSPOOL)))
        counted.append(comparisons)
        timed.append(time)
    bench.report("bmh_q", counted + timed, "bmh_q")


def all_single(bench: Bench) -> None:
    """All ten single-pattern algorithms, on short and on long patterns."""
    tibetan, english = bench.languages
    header = ["algorithm"]
    rows: dict[str, list[float]] = {name: [] for name in ALGORITHMS}
    for language, unit in [(tibetan, "components"), (tibetan, "bytes"), (english, "bytes")]:
        for length in [6, 30]:
            header.append(f"{language.name} {unit}, {length}")
            readings = bench.time_cuts(unit, language.head(2 * MEGABYTE), 30, length, ALGORITHMS)
            for name, value in means(readings).items():
                rows[name].append(value)
    print_table("2 MB, by the pattern's length in characters: ms a pattern", header, rows)


EXPERIMENTS: dict[str, Callable[[Bench], None]] = {
    experiment.__name__: experiment
    for experiment in (ac_bm2t, command, i_kmp_bmhs2, bmh_q, all_single)
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tools/experiments/run", description=__doc__)
    parser.add_argument(
        "experiments",
        nargs="*",
        metavar="EXPERIMENT",
        help=f"{', '.join(EXPERIMENTS)}; all by default",
    )
    parser.add_argument(
        "--tibetan",
        type=Path,
        metavar="FILE",
        help="a Tibetan text in UTF-8 of 10 MB or more; ../shared/corpora/kangyur.txt by default",
    )
    parser.add_argument(
        "--plots",
        type=Path,
        metavar="FOLDER",
        default=ROOT / "docs/plots",
        help="docs/plots by default",
    )
    parser.add_argument("--programs", type=Path, required=True, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    for name in arguments.experiments:
        if name not in EXPERIMENTS:
            parser.error(f"there is no experiment '{name}'; choose from {', '.join(EXPERIMENTS)}")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    if arguments.tibetan is None:
        arguments.tibetan = ROOT.parent / "shared/corpora/kangyur.txt"
        if not arguments.tibetan.exists():
            print(f"Skipped: there is no {arguments.tibetan}. Name a text with --tibetan FILE.")
            return 0
    try:
        with tempfile.TemporaryDirectory() as scratch:
            bench = Bench(arguments, Path(scratch))
            for name in arguments.experiments or EXPERIMENTS:
                print(f"## {name}\n", flush=True)
                EXPERIMENTS[name](bench)
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        print(f"tools/experiments/run: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
