"""Times tsheg.columns beside polars' own matcher, on a column of 100-character texts.

    build/venv/bin/python tools/python/bench/columns.py LIST TEXT

polars runs on one thread, with and without a tsheg after each entry, and its faster run counts. It
neither folds nor respects syllables, so it finds other matches than tsheg does.
"""

import argparse
import functools
import os
import time
from collections.abc import Callable
from pathlib import Path

os.environ["POLARS_MAX_THREADS"] = "1"

import pandas as pd
import polars as pl
import pyarrow as pa

import tsheg

ROUNDS = 7
ROW_SIZE = 100


def race(contestants: list[Callable[[], object]]) -> list[float]:
    """The least processor time of each, turn about."""
    best = [float("inf")] * len(contestants)
    for _ in range(ROUNDS):
        for index, contestant in enumerate(contestants):
            start = time.process_time()
            contestant()
            best[index] = min(best[index], time.process_time() - start)
    return best


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("list", type=Path, help="an entry on each line, without tags")
    parser.add_argument("text", type=Path, help="in UTF-8")
    arguments = parser.parse_args()
    entries = [line.rstrip("་") for line in arguments.list.read_text("utf-8").splitlines() if line]
    text = arguments.text.read_text("utf-8")
    megabytes = len(text.encode()) / 1e6
    rows = [text[at : at + ROW_SIZE] for at in range(0, len(text), ROW_SIZE)]
    words = tsheg.Filter(entries)
    series = pl.Series(rows)
    columns = {
        "polars": series,
        "pyarrow": pa.array(rows),
        "pandas, strings in Arrow": pd.Series(rows, dtype="string[pyarrow]"),
        "pandas, Python's strings": pd.Series(rows, dtype=object),
    }
    peers: dict[str, Callable[[list[str]], object]] = {
        "contains": series.str.contains_any,
        "mask": lambda patterns: series.str.replace_many(patterns, ["*"]),
    }
    print(f"{len(rows):,} rows; MB/s, best of {ROUNDS}\n")
    print("| Call | Column | tsheg | polars | Times polars |\n|---|---|--:|--:|--:|")
    for name, peer in peers.items():
        lists = entries, [entry + "་" for entry in entries]
        times = race(
            [functools.partial(peer, patterns) for patterns in lists]
            + [functools.partial(getattr(tsheg.columns, name), c, words) for c in columns.values()]
        )
        polars = min(times[:2])
        for kind, ours in zip(columns, times[2:], strict=True):
            speeds = f"{megabytes / ours:,.0f} | {megabytes / polars:,.0f}"
            print(f"| `{name}` | {kind} | {speeds} | {polars / ours:.1f} |", flush=True)


if __name__ == "__main__":
    main()
