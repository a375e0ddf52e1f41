"""Finds and masks listed words in Tibetan text.

>>> import tsheg
>>> tsheg.Filter(["ཉི་མ"]).mask("ཉི་མ་ཤར།")
'*་*་ཤར།'
"""

from typing import AnyStr

from tsheg import _core
from tsheg._core import syllable_spans
from tsheg._filter import Filter
from tsheg._types import Error, ListWarning, Match

__all__ = ["Error", "Filter", "ListWarning", "Match", "syllable_spans", "syllables"]
__version__ = _core.version


def syllables(text: AnyStr, /) -> list[AnyStr]:
    """The Tibetan syllables of the text as they are written, without their tshegs."""
    return [text[begin:end] for begin, end in syllable_spans(text)]
