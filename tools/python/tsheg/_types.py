"""What the package returns and raises. The extension module makes these too."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

Markup = Literal["none", "auto", "json", "csv", "tsv", "html", "xml", "folio"]
Fields = str | int | Iterable[str | int]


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
    """What stands before it in its passage, if `find_stream` was given `context_bytes`."""
    after: str = ""
    """What stands after it, likewise."""

    def __repr__(self) -> str:
        return f"{super().__repr__()[:-1]}, text={self.text!r})"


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

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


class ListWarning(UserWarning):
    """Something is odd in a list, such as a line that had to be skipped."""


class TextWarning(UserWarning):
    """Words of a text may be missed: its markup is broken, say, or it has another encoding."""

    finding: Finding | None = None
    """What `check_text` would give. A warning about markup has none."""


class WylieWarning(UserWarning):
    """`wylie[begin:end]` is no Tibetan syllable."""

    begin: int
    end: int


# Pickles and tracebacks name the public module, so that they outlast a change of this file's name.
for _class in list(globals().values()):
    if isinstance(_class, type) and _class.__module__ == __name__:
        _class.__module__ = "tsheg"
