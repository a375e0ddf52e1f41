"""The class Filter. Its searches of whole texts are in the extension module."""

import copyreg
import operator
import os
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypedDict

from tsheg import _core
from tsheg._diagnosis import findings
from tsheg._lists import (
    Entries,
    Path,
    Tags,
    allow_sources,
    from_entries,
    from_items,
    from_sources,
    tag_list,
)
from tsheg._streams import results
from tsheg._types import Error, Fields, Finding, Markup, SeenMatch

if TYPE_CHECKING:
    from typing_extensions import Buffer, Self, Unpack

    from tsheg._streams import Source

Select = Literal["longest", "first", "all"]
Boundary = Literal["syllable", "none", "word"]
Particles = Literal["none", "safe", "auto", "all"]
Engine = Literal["auto", "syllable", "ac", "ac_bm", "ac_bmh", "ac_sunday", "ac_bm2t"]


class Options(TypedDict, total=False):
    select: Select
    boundary: Boundary
    particles: Particles
    per_line: bool
    engine: Engine
    max_memory: int
    strictness: float


class Filter(_core.Filter):
    """A word list, ready to search. It is immutable, safe to share between threads, and pickles.

    A text is a str, or UTF-8 in a bytes-like object. Offsets are the text's own indices.
    """

    __module__ = "tsheg"

    def __init__(
        self,
        words: Entries | _core.WordList,
        *,
        allow: Entries | _core.WordList = (),
        select: Select = "longest",
        boundary: Boundary = "syllable",
        particles: Particles = "auto",
        per_line: bool = False,
        engine: Engine = "auto",
        max_memory: int = _core.default_max_memory,
        strictness: float = _core.default_strictness,
        wylie: bool = False,
    ) -> None:
        """Builds a filter from entries, pairs of an entry and its tags, or a mapping of those.

        A hit that a hit of `allow` covers is dropped. With `wylie`, the entries of both lists are
        in Extended Wylie. The other options are the command's.
        """
        self._words = from_entries(words, wylie)
        self._allow = from_entries(allow, wylie)
        self._options = Options(
            select=select,
            boundary=boundary,
            particles=particles,
            per_line=bool(per_line),
            engine=engine,
            max_memory=operator.index(max_memory),
            strictness=float(strictness),
        )
        named = {
            option: value if isinstance(value, str) else repr(value).lower()
            for option, value in self._options.items()
        }
        super().__init__(self._words, self._allow, named)

    @classmethod
    def load(
        cls,
        path: Path,
        *more: Path | Entries,
        allow: Path | Sequence[os.PathLike[str]] | Entries = (),
        encoding: str | None = None,
        column: str | int | None = None,
        tags: Tags | None = None,
        wylie: bool = False,
        separator: str | None = None,
        **options: "Unpack[Options]",
    ) -> "Self":
        """Builds a filter from a list file, and from `more` files or entries.

        `allow` is another file, a list of pathlib.Paths, or entries. `encoding` overrides the guess
        for the files of words, and `column` picks their column of entries in CSV or TSV. With
        `tags`, only the entries that have one of them are kept. `wylie` holds for both lists, and
        so does `separator`, the character between the entries of a file's line.
        """
        words = from_sources([os.fspath(path), *more], wylie, separator, encoding, column)
        if tags is not None:
            words = words.with_tags(tag_list(tags))
        allowed = from_sources(allow_sources(allow), wylie, separator)
        return cls(words, allow=allowed, **options)

    def find_stream(
        self,
        source: "Source",
        /,
        *,
        context_bytes: int = 0,
        encoding: str | None = None,
        markup: Markup | None = None,
        fields: Fields | None = None,
    ) -> Iterator[SeenMatch]:
        """The matches in a binary file, or in pieces of bytes that may be cut anywhere.

        Offsets count the stream's bytes. The encoding is guessed unless it is given. What
        `check_text` would find comes as a TextWarning.
        """
        if operator.index(context_bytes) < 0:
            raise Error(f"context_bytes cannot be {context_bytes}. Give a number of bytes.")
        start = operator.methodcaller("start_find", context_bytes)
        return results(self, start, source, encoding, markup, fields)

    def mask_stream(
        self,
        source: "Source",
        /,
        character: str | None = None,
        *,
        replacement: str | Callable[[SeenMatch], str] | None = None,
        template: str | None = None,
        encoding: str | None = None,
        markup: Markup | None = None,
        fields: Fields | None = None,
    ) -> Iterator[bytes]:
        """Like `find_stream`, for the pieces of what `mask` gives, in the same encoding."""
        start = operator.methodcaller("start_mask", character, replacement, template)
        return results(self, start, source, encoding, markup, fields)

    def keep_stream(
        self,
        source: "Source",
        /,
        *,
        encoding: str | None = None,
        markup: Markup | None = None,
        fields: Fields | None = None,
    ) -> Iterator[bytes]:
        """Like `find_stream`, for the pieces of what `keep` gives."""
        start = operator.methodcaller("start_records", True)
        return results(self, start, source, encoding, markup, fields)

    def drop_stream(
        self,
        source: "Source",
        /,
        *,
        encoding: str | None = None,
        markup: Markup | None = None,
        fields: Fields | None = None,
    ) -> Iterator[bytes]:
        """Like `find_stream`, for the pieces of what `drop` gives."""
        start = operator.methodcaller("start_records", False)
        return results(self, start, source, encoding, markup, fields)

    def check(self) -> list[Finding]:
        """What is odd in the lists, such as an entry that can never hit."""
        return findings(_core.check_list(self, self._allow), self._words, self._allow)

    def explain(self, text: "str | Buffer", /) -> list[Finding]:
        """Where each entry hits or nearly hits in a plain text of at most 64 KiB, and why."""
        return findings(_core.explain(self, self._allow, text), self._words, self._allow)

    def check_text(
        self, text: "str | Buffer", /, *, markup: Markup | None = None, fields: Fields | None = None
    ) -> list[Finding]:
        """What makes a search of the text miss words, such as a wrong encoding or markup."""
        return findings(_core.check_text(self, text, markup, fields), self._words, self._allow)

    def __len__(self) -> int:
        """The number of entries."""
        return len(self._words)

    def __repr__(self) -> str:
        return f"<tsheg.Filter: {len(self):,} entries, engine {self.engine}>"

    # A pickle holds the lists and not the tables, so any later version can read it.
    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_words": self._words.items(), "_allow": self._allow.items()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        words, allow = from_items(state["_words"]), from_items(state["_allow"])
        Filter.__init__(self, words, allow=allow, **state["_options"])


def _reduce_method(method: Any) -> tuple[Any, ...]:
    return getattr, (method.__self__, method.__name__)


# `pool.map(filter.mask, texts)` pickles a bound method, which nanobind's cannot do by themselves.
copyreg.pickle(type(_core.WordList().add), _reduce_method)
