"""Word lists from what a Python caller has: strings, pairs, a mapping or a file."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from tsheg._core import WordList
from tsheg._findings import warn
from tsheg._types import Error, ListWarning, Path, refuse_table

Tags = str | Iterable[str]
Entries = Iterable[str | tuple[str, Tags]] | Mapping[str, Tags]
Item = tuple[Any, ...]  # an entry, its tags, and perhaps `wylie` and then `wildcards`

_TABLE_FILES = (".csv", ".tsv", ".xlsx", ".ods")
_LIST_FILES = (".txt", ".gz", ".zst", *_TABLE_FILES)


def tag_list(tags: Tags) -> list[str]:
    """A lone string is one tag, not a tag for each of its letters."""
    return [tags] if isinstance(tags, str) else list(tags)


def _warn(words: WordList) -> WordList:
    for message in words.warnings():
        warn(ListWarning(message))
    return words


def _warn_of_files(source: Entries, items: list[Any]) -> None:
    """Notices the names of list files, or the lines of one, where entries belong."""
    if items and all(
        isinstance(item, str) and item.lower().endswith(_LIST_FILES) for item in items
    ):
        name = items[0]
        fix = f"Filter.load({name!r}), or in a list such as `allow` pathlib.Path({name!r})"
        warn(ListWarning(f"{name!r} is taken for an entry. To read that file, use {fix}."))
    elif str(getattr(source, "name", "")).endswith(_TABLE_FILES) and hasattr(source, "read"):
        warn(ListWarning("each row of this table is taken for one entry. Use Filter.load(path)."))
    elif line := next((i for i in items if isinstance(i, str) and "\t" in i.strip()), None):
        fix = "Read a list file with Filter.load(path), or pass pairs of an entry and its tags."
        warn(ListWarning(f"all of {line!r} is taken for one entry, with its tab. {fix}"))


def _add_all(words: WordList, entries: Entries, wylie: bool, wildcards: bool) -> None:
    refuse_table(entries, "entries")
    items = list(entries.items() if isinstance(entries, Mapping) else entries)
    for index, item in enumerate(items):
        try:
            entry, tags = (item, ()) if isinstance(item, str) else item
            words.add(entry, tag_list(tags), bool(wylie), bool(wildcards))
        except Error:
            raise
        except (TypeError, ValueError):
            raise TypeError(
                f"entry {index} is {item!r}; expected a str, or a pair of a str and its tags"
            ) from None
    _warn_of_files(entries, items)


def from_entries(entries: Entries | WordList, wylie: bool, wildcards: bool = False) -> WordList:
    if isinstance(entries, WordList):
        return entries
    if isinstance(entries, str | bytes | os.PathLike):
        raise TypeError(
            f"expected several entries, not one {type(entries).__name__}; "
            "put an entry in a list, or read a file with Filter.load"
        )
    words = WordList()
    _add_all(words, entries, wylie, wildcards)
    return _warn(words)


def from_items(items: Iterable[Item]) -> WordList:
    """The list whose `items()` these are."""
    words = WordList()
    for entry, tags, *flags in items:
        words.add(entry, tags, any(flags[:1]), any(flags[1:]))
    return words


def from_sources(sources: Iterable[Path | Entries], options: dict[str, Any]) -> WordList:
    """The entries of each source in turn. A source is a file's path, or entries."""
    words = WordList()
    for source in sources:
        if isinstance(source, str | bytes | os.PathLike):
            words.append(WordList.load(os.fsencode(source), options))
        else:
            _add_all(words, source, options["wylie"], options["wildcards"])
    return _warn(words)


def allow_sources(allow: Path | Sequence[os.PathLike[str]] | Entries) -> Iterable[Any]:
    """In a list, a str is an entry, so several files must be objects such as pathlib.Path."""
    if isinstance(allow, Sequence) and allow and all(isinstance(a, os.PathLike) for a in allow):
        return allow
    return [allow]
