"""Making, loading and pickling a filter. Its searches are in the extension module."""

import copyreg
import os
from typing import TYPE_CHECKING, Any, Literal, TypedDict

from tsheg import _core
from tsheg._lists import Entries, Path, Tags, from_entries, from_file, tag_list

if TYPE_CHECKING:
    from typing_extensions import Self, Unpack

Select = Literal["longest", "first", "all"]
Boundary = Literal["syllable", "none"]
Particles = Literal["none", "safe", "auto", "all"]
Engine = Literal["auto", "syllable", "ac", "ac_bm", "ac_bmh", "ac_sunday", "ac_bm2t"]


class Options(TypedDict, total=False):
    select: Select
    boundary: Boundary
    particles: Particles
    per_line: bool
    engine: Engine
    max_memory: int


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
    ) -> None:
        """Builds a filter from entries, pairs of an entry and its tags, or a mapping of those.

        A hit that a hit of `allow` covers is dropped. The other options are the command's.
        """
        self._words = from_entries(words)
        self._allow = from_entries(allow)
        self._options = Options(
            select=select,
            boundary=boundary,
            particles=particles,
            per_line=bool(per_line),
            engine=engine,
            max_memory=max_memory,
        )
        super().__init__(self._words, self._allow, **self._options)

    @classmethod
    def load(
        cls,
        path: Path,
        *,
        allow: Path | Entries = (),
        encoding: str | None = None,
        column: str | int | None = None,
        tags: Tags | None = None,
        **options: "Unpack[Options]",
    ) -> "Self":
        """Builds a filter from a list file. `allow` is another file, or entries.

        `encoding` overrides the guess for `path`, and `column` picks a CSV or TSV file's column of
        entries. With `tags`, only the entries that have one of them are kept.
        """
        words = from_file(path, encoding, column)
        if tags is not None:
            words = words.with_tags(tag_list(tags))
        allowed = from_file(allow) if isinstance(allow, str | os.PathLike) else allow
        return cls(words, allow=allowed, **options)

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
        Filter.__init__(self, state["_words"], allow=state["_allow"], **state["_options"])


def _reduce_method(method: Any) -> tuple[Any, ...]:
    return getattr, (method.__self__, method.__name__)


# `pool.map(filter.mask, texts)` pickles a bound method, which nanobind's cannot do by themselves.
copyreg.pickle(type(_core.WordList().add), _reduce_method)
