"""Findings and warnings, from the rows that the extension module gives."""

import sys
import warnings
from collections.abc import Iterable
from types import FrameType
from typing import Any

from tsheg._types import Advice, Finding, TextWarning

Rows = Iterable[tuple[Any, ...]]


def warn(warning: Warning) -> None:
    """Gives a warning that blames the nearest caller outside this package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(warning, stacklevel=level)


def findings(rows: Rows) -> list[Finding]:
    found = []
    for kind, concern, place, message, entry, span, advice, scores, *where, _ in rows:
        if advice is not None:
            settings, disallow, add = advice
            advice = Advice(settings, disallow, add or None)
        found.append(Finding(kind, concern, place, message, entry, span, advice, scores, *where))
    return found


def warn_of_texts(rows: list[tuple[Any, ...]], left_out: int) -> list[Finding]:
    """Gives a TextWarning for each row, whose last item is its text, and returns the findings."""
    found = findings(rows)
    for finding, row in zip(found, rows, strict=True):
        warning = TextWarning(row[-1])
        warning.finding = finding
        warn(warning)
    if left_out:
        warn(TextWarning(f"{left_out} more warnings of this call are left out"))
    return found
