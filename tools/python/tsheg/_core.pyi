from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeAlias, overload

from typing_extensions import Buffer

from tsheg._lists import Item
from tsheg._types import Fields, Markup, Match, SeenMatch

_Replacement: TypeAlias = str | Callable[[SeenMatch], str]
_Rows: TypeAlias = list[tuple[Any, ...]]

version: str
default_max_memory: int
default_strictness: float

class WordList:
    def __init__(self) -> None: ...
    def __len__(self) -> int: ...
    @staticmethod
    def load(
        path: bytes, encoding: str | None, column: str, wylie: bool, separator: str, /
    ) -> WordList: ...
    def add(self, entry: str, tags: Sequence[str], wylie: bool, /) -> None: ...
    def append(self, other: WordList, /) -> None: ...
    def entry(self, index: int, /) -> str: ...
    def with_tags(self, tags: Sequence[str], /) -> WordList: ...
    def warnings(self) -> tuple[str, ...]: ...
    def items(self) -> list[Item]: ...

class Filter:
    def __init__(self, words: WordList, allow: WordList, options: dict[str, str]) -> None: ...
    @property
    def engine(self) -> str: ...
    @property
    def memory(self) -> int: ...
    def contains(
        self, text: str | Buffer, /, *, markup: Markup | None = None, fields: Fields | None = None
    ) -> bool: ...
    def contains_many(
        self,
        texts: Iterable[str | Buffer],
        /,
        *,
        markup: Markup | None = None,
        fields: Fields | None = None,
    ) -> list[bool]: ...
    def count(
        self, text: str | Buffer, /, *, markup: Markup | None = None, fields: Fields | None = None
    ) -> int: ...
    def count_many(
        self,
        texts: Iterable[str | Buffer],
        /,
        *,
        markup: Markup | None = None,
        fields: Fields | None = None,
    ) -> list[int]: ...
    @overload
    def find(
        self, text: str | Buffer, /, *, markup: Markup, fields: Fields | None = None
    ) -> list[SeenMatch]: ...
    @overload
    def find(
        self, text: str | Buffer, /, *, markup: Markup | None = None, fields: Fields | None = None
    ) -> list[Match]: ...
    @overload
    def find_many(
        self, texts: Iterable[str | Buffer], /, *, markup: Markup, fields: Fields | None = None
    ) -> list[list[SeenMatch]]: ...
    @overload
    def find_many(
        self,
        texts: Iterable[str | Buffer],
        /,
        *,
        markup: Markup | None = None,
        fields: Fields | None = None,
    ) -> list[list[Match]]: ...
    @overload
    def mask(
        self,
        text: str,
        /,
        character: str | None = None,
        *,
        replacement: _Replacement | None = None,
        template: str | None = None,
        markup: Markup | None = None,
        fields: Fields | None = None,
    ) -> str: ...
    @overload
    def mask(
        self,
        text: Buffer,
        /,
        character: str | None = None,
        *,
        replacement: _Replacement | None = None,
        template: str | None = None,
        markup: Markup | None = None,
        fields: Fields | None = None,
    ) -> bytes: ...
    @overload
    def mask_many(
        self,
        texts: Iterable[str],
        /,
        character: str | None = None,
        *,
        replacement: _Replacement | None = None,
        template: str | None = None,
        markup: Markup | None = None,
        fields: Fields | None = None,
    ) -> list[str]: ...
    @overload
    def mask_many(
        self,
        texts: Iterable[Buffer],
        /,
        character: str | None = None,
        *,
        replacement: _Replacement | None = None,
        template: str | None = None,
        markup: Markup | None = None,
        fields: Fields | None = None,
    ) -> list[bytes]: ...
    @overload
    def keep(
        self, text: str, /, *, markup: Markup | None = None, fields: Fields | None = None
    ) -> str: ...
    @overload
    def keep(
        self, text: Buffer, /, *, markup: Markup | None = None, fields: Fields | None = None
    ) -> bytes: ...
    @overload
    def drop(
        self, text: str, /, *, markup: Markup | None = None, fields: Fields | None = None
    ) -> str: ...
    @overload
    def drop(
        self, text: Buffer, /, *, markup: Markup | None = None, fields: Fields | None = None
    ) -> bytes: ...

class Stream:
    def __init__(
        self,
        filter: Filter,
        encoding: str,
        name: bytes,
        markup: Markup | None,
        fields: Fields | None,
        /,
    ) -> None: ...
    def start_find(self, context_bytes: int, /) -> None: ...
    def start_mask(
        self, character: str | None, replacement: _Replacement | None, template: str | None, /
    ) -> None: ...
    def start_records(self, keep: bool, /) -> None: ...
    def take(self, piece: Buffer | None, /) -> tuple[list[Any], _Rows]: ...

def guess_encoding(head: Buffer, /) -> str: ...
def enough_to_guess_encoding(head: Buffer, /) -> bool: ...
def check_list(filter: Filter, allow: WordList, /) -> _Rows: ...
def explain(filter: Filter, allow: WordList, text: str | Buffer, /) -> _Rows: ...
def check_text(
    filter: Filter, text: str | Buffer, markup: Markup | None, fields: Fields | None, /
) -> _Rows: ...
def from_wylie(wylie: str, /) -> tuple[str, list[tuple[int, int, str]]]: ...
def syllable_spans(text: str | Buffer, /) -> list[tuple[int, int]]: ...
def word_spans(text: str | Buffer, /) -> list[tuple[int, int]]: ...
def option_names() -> list[str]: ...
def option_values(option: str, /) -> list[str]: ...
