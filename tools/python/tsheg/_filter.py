"""The class Filter. Its searches of whole texts are in the extension module."""

import copyreg
import operator
import os
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypedDict

from tsheg import _core
from tsheg._inputs import (
    FileOptions,
    Paths,
    ReadingOptions,
    Replacement,
    StreamOptions,
    named,
    read_files,
    read_stream,
)
from tsheg._lists import (
    Entries,
    Tags,
    allow_sources,
    from_entries,
    from_items,
    from_sources,
    tag_list,
)
from tsheg._types import Finding, Path, SeenMatch, Summary, Tally

if TYPE_CHECKING:
    from typing_extensions import Buffer, Self, Unpack

    from tsheg._inputs import Source

Select = Literal["longest", "first", "all"]
Boundary = Literal["syllable", "none", "word"]
Particles = Literal["none", "safe", "auto", "all"]
Spelling = Literal["exact", "lenient"]
Engine = Literal["auto", "syllable", "ac", "ac_bm", "ac_bmh", "ac_sunday", "ac_bm2t"]


class Options(TypedDict, total=False):
    select: Select
    boundary: Boundary
    particles: Particles
    per_line: bool
    engine: Engine
    max_memory: int
    strictness: float
    spelling: Spelling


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
        spelling: Spelling = "exact",
        wylie: bool = False,
        wildcards: bool = False,
    ) -> None:
        """Builds a filter from entries, pairs of an entry and its tags, or a mapping of those.

        A hit that a hit of `allow` covers is dropped. With `wylie`, the entries of both lists are
        in Extended Wylie. With `wildcards`, a `*` at an entry's start or end stands for the rest of
        a word. The other options are the command's.
        """
        self._words = from_entries(words, wylie, wildcards)
        self._allow = from_entries(allow, wylie, wildcards)
        self._options = Options(
            select=select,
            boundary=boundary,
            particles=particles,
            per_line=bool(per_line),
            engine=engine,
            max_memory=operator.index(max_memory),
            strictness=float(strictness),
            spelling=spelling,
        )
        super().__init__(self._words, self._allow, dict(self._options))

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
        wildcards: bool = False,
        **options: "Unpack[Options]",
    ) -> "Self":
        """Builds a filter from a list file, and from `more` files or entries.

        `allow` is another file, a list of pathlib.Paths, or entries. `encoding` overrides the guess
        for the files of words, and `column` picks their column of entries in CSV or TSV. With
        `tags`, only the entries that have one of them are kept. `wylie` and `wildcards` hold for
        both lists, and so does `separator`, the character between the entries of a file's line.
        """
        both = {"wylie": wylie, "wildcards": wildcards, "list_separator": separator}
        words = from_sources(
            [os.fspath(path), *more], both | {"list_encoding": encoding, "column": column}
        )
        if tags is not None:
            words = words.with_tags(tag_list(tags))
        return cls(words, allow=from_sources(allow_sources(allow), both), **options)

    def find_file(
        self,
        path: Paths,
        /,
        context: int = 0,
        *,
        max_count: int | None = None,
        **options: "Unpack[FileOptions]",
    ) -> list[SeenMatch]:
        """The matches in a file or in several, each with its `file`, `line` and `column`.

        A match has `context` syllables `before` and `after` it. `max_count` ends the search of each
        file after so many. Compressed files and documents are unpacked. Where words may be missed
        there is a TextWarning, or with `strict` an Error.

        The options are `markup`, `fields`, `separator`, `hidden`, `strict`, `encoding` and `text`,
        and for folders `recursive`, `include`, `exclude` and `threads`.
        """
        chosen = named("Filter.find_file", options, FileOptions)
        chosen |= {"context": context or None, "max_count": max_count}
        return read_files("find", self, path, chosen)[0]

    def count_file(self, path: Paths, /, **options: "Unpack[FileOptions]") -> int:
        """The number of matches that `find_file` would give."""
        chosen = named("Filter.count_file", options, FileOptions)
        matches: int = read_files("count", self, path, chosen)[1][0]
        return matches

    def tally_file(self, path: Paths, /, **options: "Unpack[FileOptions]") -> Tally:
        """Like `count_file`, with the counts of each entry and each tag."""
        chosen = named("Filter.tally_file", options, FileOptions)
        total, *_, by_entry, by_tag = read_files("tally", self, path, chosen)[1]
        return Tally(total, by_entry, by_tag)

    def mask_file(
        self,
        source: Paths,
        target: Path,
        /,
        character: str | None = None,
        *,
        replacement: Replacement | None = None,
        template: str | None = None,
        **options: "Unpack[FileOptions]",
    ) -> Summary:
        """Writes `source` to `target` with its hits masked, as by `mask`.

        `target` is a file, a folder, or `source` itself. A file is replaced only once all has gone
        well, and what is not text is refused. The options are those of `find_file`.
        """
        chosen = named("Filter.mask_file", options, FileOptions)
        style = character, replacement, template
        return Summary(*read_files("mask", self, source, chosen, style, target)[1][1:4])

    def keep_file(
        self, source: Paths, target: Path, /, **options: "Unpack[FileOptions]"
    ) -> Summary:
        """Like `mask_file`, but writes the records that have a match."""
        chosen = named("Filter.keep_file", options, FileOptions)
        return Summary(*read_files("keep", self, source, chosen, target=target)[1][1:4])

    def drop_file(
        self, source: Paths, target: Path, /, **options: "Unpack[FileOptions]"
    ) -> Summary:
        """Like `mask_file`, but writes the records that have no match."""
        chosen = named("Filter.drop_file", options, FileOptions)
        return Summary(*read_files("drop", self, source, chosen, target=target)[1][1:4])

    def find_stream(
        self,
        source: "Source",
        /,
        *,
        context: int = 0,
        context_bytes: int = 0,
        max_count: int | None = None,
        **options: "Unpack[StreamOptions]",
    ) -> Iterator[SeenMatch]:
        """The matches in a binary file, or in pieces of bytes that may be cut anywhere.

        Offsets count the stream's bytes. A match has `context` syllables on either side, or else
        `context_bytes` bytes. The stream is guessed and checked as a file is.

        The options are `markup`, `fields`, `separator`, `hidden`, `strict`, `encoding` and `text`.
        """
        chosen = named("Filter.find_stream", options, StreamOptions)
        chosen |= {
            "context": context or None,
            "context_bytes": context_bytes,
            "max_count": max_count,
        }
        return read_stream("find", self, source, chosen)

    def mask_stream(
        self,
        source: "Source",
        /,
        character: str | None = None,
        *,
        replacement: Replacement | None = None,
        template: str | None = None,
        **options: "Unpack[StreamOptions]",
    ) -> Iterator[bytes]:
        """Like `find_stream`, for the pieces of what `mask` gives, in the same encoding."""
        chosen = named("Filter.mask_stream", options, StreamOptions)
        return read_stream("mask", self, source, chosen, (character, replacement, template))

    def keep_stream(
        self, source: "Source", /, **options: "Unpack[StreamOptions]"
    ) -> Iterator[bytes]:
        """Like `find_stream`, for the pieces of what `keep` gives."""
        return read_stream(
            "keep", self, source, named("Filter.keep_stream", options, StreamOptions)
        )

    def drop_stream(
        self, source: "Source", /, **options: "Unpack[StreamOptions]"
    ) -> Iterator[bytes]:
        """Like `find_stream`, for the pieces of what `drop` gives."""
        return read_stream(
            "drop", self, source, named("Filter.drop_stream", options, StreamOptions)
        )

    def check(self) -> list[Finding]:
        """What is odd in the lists, such as an entry that can never hit."""
        return _core.check_list(self)

    def explain(self, text: "str | Buffer", /) -> list[Finding]:
        """Where each entry hits or nearly hits in a plain text of at most 64 KiB, and why."""
        return _core.explain(self, text)

    def check_text(
        self, text: "str | Buffer", /, **options: "Unpack[ReadingOptions]"
    ) -> list[Finding]:
        """What makes a search of the text miss words, such as a wrong encoding or markup.

        It takes the options of `find`.
        """
        return _core.check_text(self, text, named("Filter.check_text", options, ReadingOptions))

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

    # Protocols 0 and 1 would otherwise try to pickle the extension module's base class.
    def __reduce__(self) -> tuple[Any, ...]:
        return copyreg.__newobj__, (type(self),), self.__getstate__()  # type: ignore[attr-defined]
