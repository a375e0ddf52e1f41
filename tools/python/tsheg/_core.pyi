from collections.abc import Iterable, Sequence
from typing import overload

from typing_extensions import Buffer

from tsheg._types import Match

version: str
default_max_memory: int

class WordList:
    def __init__(self) -> None: ...
    def __len__(self) -> int: ...
    @staticmethod
    def load(path: bytes, encoding: str | None, column: str, /) -> WordList: ...
    def add(self, entry: str, tags: Sequence[str], /) -> None: ...
    def with_tags(self, tags: Sequence[str], /) -> WordList: ...
    def warnings(self) -> tuple[str, ...]: ...
    def items(self) -> list[tuple[str, tuple[str, ...]]]: ...

class Filter:
    def __init__(
        self,
        words: WordList,
        allow: WordList,
        select: str,
        boundary: str,
        particles: str,
        per_line: bool,
        engine: str,
        max_memory: int,
    ) -> None: ...
    @property
    def engine(self) -> str: ...
    @property
    def memory(self) -> int: ...
    def contains(self, text: str | Buffer, /) -> bool: ...
    def contains_many(self, texts: Iterable[str | Buffer], /) -> list[bool]: ...
    def count(self, text: str | Buffer, /) -> int: ...
    def count_many(self, texts: Iterable[str | Buffer], /) -> list[int]: ...
    def find(self, text: str | Buffer, /) -> list[Match]: ...
    def find_many(self, texts: Iterable[str | Buffer], /) -> list[list[Match]]: ...
    @overload
    def mask(
        self, text: str, /, character: str | None = None, *, replacement: str | None = None
    ) -> str: ...
    @overload
    def mask(
        self, text: Buffer, /, character: str | None = None, *, replacement: str | None = None
    ) -> bytes: ...
    @overload
    def mask_many(
        self,
        texts: Iterable[str],
        /,
        character: str | None = None,
        *,
        replacement: str | None = None,
    ) -> list[str]: ...
    @overload
    def mask_many(
        self,
        texts: Iterable[Buffer],
        /,
        character: str | None = None,
        *,
        replacement: str | None = None,
    ) -> list[bytes]: ...

def syllable_spans(text: str | Buffer, /) -> list[tuple[int, int]]: ...
