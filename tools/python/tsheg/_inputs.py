"""Files and streams. The library's Search reads them; this passes it the arguments and pieces."""

import functools
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, Protocol, TypedDict

from tsheg import _core
from tsheg._types import Error, Fields, Markup, Path, SeenMatch

if TYPE_CHECKING:
    from typing_extensions import Buffer

_PIECE_SIZE = 1 << 18


class Readable(Protocol):
    def read(self, size: int, /) -> bytes: ...


if TYPE_CHECKING:
    Source = Readable | Iterable[Buffer]

Paths = Path | Iterable[Path]
Replacement = str | Callable[[SeenMatch], str]
Style = tuple[str | None, Replacement | None, str | None]
_NO_STYLE = (None, None, None)


class ReadingOptions(TypedDict, total=False):
    """How a whole text is read."""

    markup: Markup | None
    fields: Fields | None
    separator: str | None
    hidden: bool
    strict: bool


class StreamOptions(ReadingOptions, total=False):
    """How a stream is read."""

    encoding: str | None
    text: bool


class FileOptions(StreamOptions, total=False):
    """How files are read."""

    recursive: bool
    include: str | Iterable[str] | None
    exclude: str | Iterable[str] | None
    threads: int


def named(call: str, keywords: Mapping[str, Any], known: Any) -> dict[str, Any]:
    """The keywords of a call under the library's names. `known` is the TypedDict of them."""
    for keyword in keywords:
        if keyword not in known.__optional_keys__:
            raise TypeError(f"{call}() got an unexpected keyword argument {keyword!r}")
    # The last glob that fits a name decides, and `exclude` is to win.
    in_order = sorted(keywords, key=lambda keyword: keyword == "exclude")
    return {"field" if keyword == "fields" else keyword: keywords[keyword] for keyword in in_order}


def read_files(
    job: str,
    filter: _core.Filter,
    source: Paths,
    options: dict[str, Any],
    style: Style = _NO_STYLE,
    target: Path | None = None,
) -> tuple[list[Any], tuple[Any, ...]]:
    """The results of a job on files, and what its summary holds."""
    if hasattr(source, "read"):
        raise TypeError("expected a path, not an open file; the _stream calls read those")
    sources = [source] if isinstance(source, str | bytes | os.PathLike) else source
    paths = [_encode(path) for path in sources]
    output = None
    if job in ("mask", "keep", "drop"):
        output = _encode(target)
        if paths == [output]:
            output = b""  # in place
    return _core.Search(job, filter, options, style, output).read(paths)


def _encode(path: Any) -> bytes:
    encoded = os.fsencode(path)
    if not encoded or b"\0" in encoded:
        raise Error(f"{path!r} is not the name of a file")
    return encoded


def _pieces(source: Any) -> Iterator[Any]:
    # read1 gives what a live pipe has, where read would wait for a full piece.
    read = getattr(source, "read1", None) or getattr(source, "read", None)
    for piece in iter(functools.partial(read, _PIECE_SIZE), b"") if read else source:
        if piece is None:
            raise TypeError("a stream's piece is None; a file must be set to wait for its bytes")
        if isinstance(piece, str):
            raise TypeError('a stream takes bytes, not str; open a file with the mode "rb"')
        yield piece


def read_stream(
    job: str,
    filter: _core.Filter | None,
    source: "Source",
    options: dict[str, Any],
    style: Style = _NO_STYLE,
) -> Iterator[Any]:
    """The results of a job on a stream, as they are settled. Bad arguments are refused at once."""
    if isinstance(source, str | bytes | bytearray | memoryview | os.PathLike):
        raise TypeError(
            f"a stream reads a binary file or several pieces, not one {type(source).__name__}; "
            'open a file with the mode "rb", or put the bytes in a list'
        )
    path = getattr(source, "name", None)
    if isinstance(path, str | bytes | os.PathLike):
        options["text_name"] = os.fsencode(path)
    search = _core.Search(job, filter, options, style, None)

    def results() -> Iterator[Any]:
        for piece in _pieces(source):
            settled, wants_more = search.feed(piece)
            yield from settled
            if not wants_more:
                break
        yield from search.finish()

    return results()
