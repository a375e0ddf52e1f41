"""Finds and masks listed words in Tibetan text.

>>> import tsheg
>>> tsheg.Filter(["ཉི་མ"]).mask("ཉི་མ་ཤར།")
'*་*་ཤར།'
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, AnyStr

from tsheg import _core, columns
from tsheg._filter import Filter
from tsheg._findings import warn as _warn
from tsheg._inputs import read_stream as _read_stream
from tsheg._types import (
    Advice,
    Error,
    Finding,
    ListWarning,
    Match,
    OutOfMemory,
    SeenMatch,
    Summary,
    Tally,
    TextWarning,
    Word,
    WylieWarning,
)

if TYPE_CHECKING:
    from typing_extensions import Buffer

    from tsheg._inputs import Source

__all__ = [
    "Advice",
    "Error",
    "Filter",
    "Finding",
    "ListWarning",
    "Match",
    "OutOfMemory",
    "SeenMatch",
    "Summary",
    "Tally",
    "TextWarning",
    "Word",
    "WylieWarning",
    "columns",
    "from_wylie",
    "segment_stream",
    "syllable_spans",
    "syllables",
    "word_spans",
    "words",
    "words_stream",
]
__version__ = _core.version


def syllable_spans(text: "str | Buffer", /) -> list[tuple[int, int]]:
    """The begin and end of each Tibetan syllable of the text, without its tsheg."""
    return _core.syllable_spans(text)


def word_spans(text: "str | Buffer", /) -> list[tuple[int, int]]:
    """The begin and end of each word of the text, without its last tsheg."""
    return _core.word_spans(text)


def syllables(text: AnyStr, /) -> list[AnyStr]:
    """The Tibetan syllables of the text as they are written, without their tshegs."""
    return [text[begin:end] for begin, end in syllable_spans(text)]


def words(text: AnyStr, /) -> list[AnyStr]:
    """The words of the text, as the model of `boundary="word"` cuts it. A particle is a word."""
    return [text[begin:end] for begin, end in word_spans(text)]


def words_stream(source: "Source", /, *, encoding: str | None = None) -> Iterator[Word]:
    """The words of a binary file, or of pieces of bytes that may be cut anywhere."""
    return map(Word._make, _read_stream("words", None, source, {"encoding": encoding}))


def segment_stream(source: "Source", /, *, encoding: str | None = None) -> Iterator[bytes]:
    """Like `words_stream`, for pieces of UTF-8 in which each line has spaces between its words."""
    return _read_stream("segment", None, source, {"encoding": encoding})


def from_wylie(wylie: str, /) -> str:
    """Extended Wylie in Tibetan script. A piece that is no syllable gives a WylieWarning."""
    tibetan, oddities = _core.from_wylie(wylie)
    for begin, end, message in oddities:
        warning = WylieWarning(message)
        warning.begin, warning.end = begin, end
        _warn(warning)
    return tibetan
