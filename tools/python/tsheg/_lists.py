"""Word lists from what a Python caller has: strings, pairs, a mapping or a file."""

import os
import warnings
from collections.abc import Iterable, Mapping

from tsheg._core import WordList
from tsheg._types import Error, ListWarning

Tags = str | Iterable[str]
Entries = Iterable[str | tuple[str, Tags]] | Mapping[str, Tags]
Path = str | os.PathLike[str]


def tag_list(tags: Tags) -> list[str]:
    """A lone string is one tag, not a tag for each of its letters."""
    return [tags] if isinstance(tags, str) else list(tags)


def from_entries(entries: Entries | WordList) -> WordList:
    if isinstance(entries, WordList):
        return entries
    if isinstance(entries, str | bytes | os.PathLike):
        raise TypeError(
            f"expected several entries, not one {type(entries).__name__}; "
            "put an entry in a list, or read a file with Filter.load"
        )
    words = WordList()
    for index, item in enumerate(entries.items() if isinstance(entries, Mapping) else entries):
        try:
            entry, tags = (item, ()) if isinstance(item, str) else item
            words.add(entry, tag_list(tags))
        except Error:
            raise
        except (TypeError, ValueError):
            raise TypeError(
                f"entry {index} is {item!r}; expected a str, or a pair of a str and its tags"
            ) from None
    return words


def from_file(path: Path, encoding: str | None = None, column: str | int | None = None) -> WordList:
    words = WordList.load(os.fsencode(path), encoding, "" if column is None else str(column))
    for message in words.warnings():
        warnings.warn(message, ListWarning, stacklevel=3)
    return words
