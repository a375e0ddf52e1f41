"""Searching a text that is too long to hold, or that is still arriving."""

import functools
import itertools
import os
import warnings
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, Protocol

from tsheg import _core
from tsheg._diagnosis import findings
from tsheg._types import Fields, Markup, TextWarning

if TYPE_CHECKING:
    from typing_extensions import Buffer

    from tsheg._filter import Filter

_PIECE_SIZE = 1 << 18


class Readable(Protocol):
    def read(self, size: int, /) -> bytes: ...


if TYPE_CHECKING:
    Source = Readable | Iterable[Buffer]


def _pieces(source: Any) -> Iterator[Any]:
    # read1 gives what a live pipe has, where read would wait for a full piece.
    read = getattr(source, "read1", None) or getattr(source, "read", None)
    for piece in iter(functools.partial(read, _PIECE_SIZE), b"") if read else source:
        if piece is None:
            raise TypeError("a stream's piece is None; a file must be set to wait for its bytes")
        if isinstance(piece, str):
            raise TypeError('a stream takes bytes, not str; open a file with the mode "rb"')
        yield piece


def _guess_encoding(pieces: Iterator[Any]) -> tuple[str, Iterator[Any]]:
    """The encoding, and the same pieces again."""
    head = bytearray()
    for piece in pieces:
        head += piece
        if _core.enough_to_guess_encoding(head):
            break
    return _core.guess_encoding(head), itertools.chain([head], pieces)


def results(
    filter: "Filter",
    start: Callable[[_core.Stream], None],
    source: "Source",
    encoding: str | None,
    markup: Markup | None,
    fields: Fields | None,
) -> Iterator[Any]:
    """What a stream that `start` sets up gives for `source`. Bad arguments are refused at once."""
    if isinstance(source, str | bytes | bytearray | memoryview | os.PathLike):
        raise TypeError(
            f"a stream reads a binary file or several pieces, not one {type(source).__name__}; "
            'open a file with the mode "rb", or put the bytes in a list'
        )
    path = getattr(source, "name", None)
    name = os.fsencode(path) if isinstance(path, str | bytes | os.PathLike) else b""
    if isinstance(fields, Iterator):
        fields = list(fields)

    def opened(encoding: str) -> _core.Stream:
        stream = _core.Stream(filter, encoding, name, markup, fields)
        start(stream)
        return stream

    def run(stream: _core.Stream) -> Iterator[Any]:
        pieces = _pieces(source)
        if encoding is None:
            guessed, pieces = _guess_encoding(pieces)
            stream = opened(guessed)
        for piece in itertools.chain(pieces, [None]):
            found, rows = stream.take(piece)
            for finding in findings(rows, filter._words, filter._allow):
                warning = TextWarning(f"{os.fsdecode(name) or 'the text'}: {finding.message}")
                warning.finding = finding
                warnings.warn(warning, stacklevel=2)
            yield from found

    return run(opened("utf-8" if encoding is None else encoding))
