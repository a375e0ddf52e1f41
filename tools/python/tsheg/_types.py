"""What the package returns and raises. The extension module makes these too."""

import os
from collections.abc import Iterable, Mapping, Sized
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

# A pair, such as "json+html", is one markup inside another.
Markup = (
    Literal["none", "auto", "json", "jsonl", "csv", "tsv", "html", "xml", "markdown", "folio"] | str
)
Fields = str | int | Iterable[str | int]
Path = str | os.PathLike[str]


class Error(ValueError):
    """A list, entry, option or text was refused. The message names the place and the cause."""


class OutOfMemory(Error, MemoryError):
    """Memory ran out while a list was read or a filter was built."""


class Match(NamedTuple):
    """One place where an entry was found: `text[begin:end]`."""

    begin: int
    end: int
    entry: str
    """The entry as it is written in the list."""
    tags: tuple[str, ...]
    """Its tags, with those of every later entry that folds to the same."""


class SeenMatch(Match):
    """A match with its text as the reader sees it. As a tuple it is the plain Match."""

    text: str = ""
    """The match without its markup, and with its escapes decoded."""
    before: str = ""
    """What stands before it, if the call was given `context` or `context_bytes`."""
    after: str = ""
    """What stands after it, likewise."""
    file: str | None = None
    """The file that it is in, if that has a name."""
    line: int = 0
    """In a text file or a stream, its line from 1. Otherwise 0."""
    column: int = 0
    """Likewise its column, in code points from 1."""
    folio: str | None = None
    """With `markup="folio"`, the mark of the page and line that it begins under, such as "7b.2"."""
    part: str | None = None
    """In a document, the part in which its offsets count, such as "word/document.xml"."""
    place: str | None = None
    """In a document, where a person finds it, such as a sheet and a cell."""

    def __repr__(self) -> str:
        return f"{super().__repr__()[:-1]}, text={self.text!r})"

    if not TYPE_CHECKING:  # which takes a named tuple's methods for final

        def _asdict(self):
            """The fields with `text`, `before` and `after`, and what is known of its place."""
            seen = {"text": self.text, "before": self.before, "after": self.after}
            return super()._asdict() | seen | vars(self)

        def _replace(self, /, **changes):
            """A copy with other values for some fields or attributes."""
            seen = {
                name: changes.pop(name) for name in SeenMatch.__annotations__ if name in changes
            }
            copy = super()._replace(**changes)
            vars(copy).update(vars(self) | seen)
            return copy

        __replace__ = _replace


class Word(NamedTuple):
    """A word of a stream. Its offsets count bytes, and its line and column count from 1."""

    begin: int
    end: int
    text: str
    line: int
    column: int


@dataclass(frozen=True)
class Advice:
    """What to change. All the parts that are there are needed together."""

    settings: dict[str, Any]
    """Keyword arguments, such as `{"particles": "all"}`. Those of `explain` are for `Filter`."""
    disallow: tuple[str, ...]
    """Entries to take out of the allow list."""
    add: str | None
    """An entry to add to the list, not in Wylie."""


@dataclass(frozen=True)
class Finding:
    """One result of a diagnosis. docs/diagnosis.md has the kinds."""

    kind: str
    """What it says, for a program, such as "never_hits"."""
    concern: Literal["list", "text", "match"]
    """What it is about: the list, the text, or one entry in one text."""
    place: str
    """Such as "words.txt:12"."""
    message: str
    """What it says, for a person. The wording may change."""
    entry: str | None
    """The entry as it is written in the list, if it is about one."""
    span: tuple[int, int] | None
    """The begin and end in the text, if it is about a part of it."""
    advice: Advice | None
    """The way out, where a program can take it."""
    scores: tuple[int | None, int | None]
    """Under `boundary="word"`, the chances in thousandths that the ends of `span` are edges."""
    file: str | None = None
    """The file that it is about, or a batch's row such as "texts[7]"."""
    line: int = 0
    """The line there, from 1, or 0 if it is not known."""
    column: int = 0
    """The column in code points, likewise."""
    part: str = ""
    """The part of a document, if it is about one."""

    def __str__(self) -> str:
        known = (str(step) for step in (self.file, self.part, self.line, self.column) if step)
        place = self.place
        if self.file:
            place = ":".join(known)
        elif self.column:
            place = f"line {self.line}, column {self.column}"
        return f"{place}: {self.message}" if place else self.message


@dataclass(frozen=True)
class Tally:
    """The matches in some files, counted."""

    total: int
    by_entry: dict[str, int]
    """The count of each entry that has a match, the commonest first."""
    by_tag: dict[str, int]
    """The same for each tag. Entries that have none count under ""."""


@dataclass(frozen=True)
class Summary:
    """What came of writing files."""

    records: int
    """How many `keep_file` or `drop_file` copied, not counting headers."""
    passed_over: int
    """The number of files in folders that are no text, and so were not written."""
    findings: list[Finding]
    """The first 100 warnings, which were also given as TextWarnings."""


class ListWarning(UserWarning):
    """Something is odd in a list, such as a line that had to be skipped."""


class TextWarning(UserWarning):
    """Words of a text may be missed: its markup is broken, say, or it has another encoding."""

    finding: Finding | None = None
    """Its kind, place and advice. Only the count of warnings that are left out has none."""


class WylieWarning(UserWarning):
    """`wylie[begin:end]` is no Tibetan syllable."""

    begin: int
    end: int


def refuse_table(iterable: Any, what: str) -> None:
    """Iterating over a table gives the names of its columns, which nobody means to search for."""
    is_table = hasattr(type(iterable), "columns") or hasattr(type(iterable), "column_names")
    if what == "texts" and isinstance(iterable, Mapping):
        values = iterable.values()
        is_table = any(isinstance(v, Sized) and not isinstance(v, str | bytes) for v in values)
    if is_table:
        raise TypeError(
            f"expected several {what}, not a {type(iterable).__name__} of columns; "
            'pass one column, such as table["text"]'
        )


# Pickles and tracebacks name the public module, so that they outlast a change of this file's name.
for _class in list(globals().values()):
    if isinstance(_class, type) and _class.__module__ == __name__:
        _class.__module__ = "tsheg"
