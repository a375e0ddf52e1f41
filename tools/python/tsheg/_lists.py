"""Word lists from what a Python caller has: strings, pairs, a mapping or a file."""

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from tsheg._core import WordList
from tsheg._types import Error, ListWarning

Tags = str | Iterable[str]
Entries = Iterable[str | tuple[str, Tags]] | Mapping[str, Tags]
Path = str | os.PathLike[str]
Item = tuple[str, tuple[str, ...]] | tuple[str, tuple[str, ...], bool]


def tag_list(tags: Tags) -> list[str]:
    """A lone string is one tag, not a tag for each of its letters."""
    return [tags] if isinstance(tags, str) else list(tags)


def _warn(words: WordList) -> WordList:
    """Blames the line that called `Filter` or `Filter.load`."""
    for message in words.warnings():
        warnings.warn(message, ListWarning, stacklevel=4)
    return words


def _add_all(words: WordList, entries: Entries, wylie: bool) -> None:
    for index, item in enumerate(entries.items() if isinstance(entries, Mapping) else entries):
        try:
            entry, tags = (item, ()) if isinstance(item, str) else item
            words.add(entry, tag_list(tags), bool(wylie))
        except Error:
            raise
        except (TypeError, ValueError):
            raise TypeError(
                f"entry {index} is {item!r}; expected a str, or a pair of a str and its tags"
            ) from None


def from_entries(entries: Entries | WordList, wylie: bool) -> WordList:
    if isinstance(entries, WordList):
        return entries
    if isinstance(entries, str | bytes | os.PathLike):
        raise TypeError(
            f"expected several entries, not one {type(entries).__name__}; "
            "put an entry in a list, or read a file with Filter.load"
        )
    words = WordList()
    _add_all(words, entries, wylie)
    return _warn(words)


def from_items(items: Iterable[Item]) -> WordList:
    """The list whose `items()` these are."""
    words = WordList()
    for entry, tags, *wylie in items:
        words.add(entry, tags, any(wylie))
    return words


def from_sources(
    sources: Iterable[Path | Entries],
    wylie: bool,
    separator: str | None,
    encoding: str | None = None,
    column: str | int | None = None,
) -> WordList:
    """The entries of each source in turn. A source is a file's path, or entries."""
    words = WordList()
    column = "" if column is None else str(column)
    for source in sources:
        if isinstance(source, str | bytes | os.PathLike):
            path = os.fsencode(source)
            words.append(WordList.load(path, encoding, column, bool(wylie), separator or ""))
        else:
            _add_all(words, source, wylie)
    return _warn(words)


def allow_sources(allow: Path | Sequence[os.PathLike[str]] | Entries) -> Iterable[Any]:
    """In a list, a str is an entry, so several files must be objects such as pathlib.Path."""
    if isinstance(allow, Sequence) and allow and all(isinstance(a, os.PathLike) for a in allow):
        return allow
    return [allow]
