"""Findings, from the rows that the extension module gives."""

from collections.abc import Iterable
from typing import Any

from tsheg._core import WordList, option_names, option_values
from tsheg._types import Advice, Finding


def _argument(option: str, value: str) -> Any:
    """An option's value as a keyword argument: to Python, the string "false" is true."""
    if value in ("false", "true"):
        return value == "true"
    if option in option_names() and not option_values(option):
        return int(value) if value.isdigit() else float(value)
    return value


def findings(rows: Iterable[tuple[Any, ...]], words: WordList, allow: WordList) -> list[Finding]:
    found = []
    for kind, concern, place, message, index, span, settings, disallow, add, scores in rows:
        advice = None
        if settings or disallow or add:
            advice = Advice(
                {option: _argument(option, value) for option, value in settings.items()},
                tuple(map(allow.entry, disallow)),
                add or None,
            )
        entry = None if index is None else words.entry(index)
        found.append(Finding(kind, concern, place, message, entry, span, advice, scores))
    return found
