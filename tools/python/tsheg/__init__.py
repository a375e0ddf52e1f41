"""Finds and masks listed words in Tibetan text.

>>> import tsheg
>>> tsheg.Filter(["ཉི་མ"]).mask("ཉི་མ་ཤར།")
'*་*་ཤར།'
"""

import warnings
from typing import AnyStr

from tsheg import _core
from tsheg._core import syllable_spans, word_spans
from tsheg._filter import Filter
from tsheg._types import (
    Advice,
    Error,
    Finding,
    ListWarning,
    Match,
    OutOfMemory,
    SeenMatch,
    TextWarning,
    WylieWarning,
)

__all__ = [
    "Advice",
    "Error",
    "Filter",
    "Finding",
    "ListWarning",
    "Match",
    "OutOfMemory",
    "SeenMatch",
    "TextWarning",
    "WylieWarning",
    "from_wylie",
    "syllable_spans",
    "syllables",
    "word_spans",
    "words",
]
__version__ = _core.version


def syllables(text: AnyStr, /) -> list[AnyStr]:
    """The Tibetan syllables of the text as they are written, without their tshegs."""
    return [text[begin:end] for begin, end in syllable_spans(text)]


def words(text: AnyStr, /) -> list[AnyStr]:
    """The words of the text, as the model of `boundary="word"` cuts it. A particle is a word."""
    return [text[begin:end] for begin, end in word_spans(text)]


def from_wylie(wylie: str, /) -> str:
    """Extended Wylie in Tibetan script. A piece that is no syllable gives a WylieWarning."""
    tibetan, oddities = _core.from_wylie(wylie)
    for begin, end, message in oddities:
        warning = WylieWarning(message)
        warning.begin, warning.end = begin, end
        warnings.warn(warning, stacklevel=2)
    return tibetan
