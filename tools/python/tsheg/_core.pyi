from collections.abc import Iterable, Sequence
from typing import Any, overload

from typing_extensions import Buffer, Unpack

from tsheg._inputs import ReadingOptions, Replacement, Style
from tsheg._lists import Item
from tsheg._types import Fields, Finding, Markup, Match, SeenMatch

version: str
default_max_memory: int
default_strictness: float

class WordList:
    def __init__(self) -> None: ...
    def __len__(self) -> int: ...
    @staticmethod
    def load(path: bytes, options: dict[str, Any], /) -> WordList: ...
    def add(self, entry: str, tags: Sequence[str], wylie: bool, wildcards: bool, /) -> None: ...
    def append(self, other: WordList, /) -> None: ...
    def with_tags(self, tags: Sequence[str], /) -> WordList: ...
    def warnings(self) -> list[str]: ...
    def items(self) -> list[Item]: ...

class Filter:
    def __init__(self, words: WordList, allow: WordList, options: dict[str, Any]) -> None: ...
    @property
    def engine(self) -> str: ...
    @property
    def memory(self) -> int: ...
    def contains(self, text: str | Buffer, /, **options: Unpack[ReadingOptions]) -> bool: ...
    def contains_many(
        self, texts: Iterable[str | Buffer], /, **options: Unpack[ReadingOptions]
    ) -> list[bool]: ...
    def count(self, text: str | Buffer, /, **options: Unpack[ReadingOptions]) -> int: ...
    def count_many(
        self, texts: Iterable[str | Buffer], /, **options: Unpack[ReadingOptions]
    ) -> list[int]: ...
    @overload
    def find(
        self,
        text: str | Buffer,
        /,
        *,
        markup: Markup,
        fields: Fields | None = None,
        separator: str | None = None,
        hidden: bool = False,
        strict: bool = False,
    ) -> list[SeenMatch]: ...
    @overload
    def find(self, text: str | Buffer, /, **options: Unpack[ReadingOptions]) -> list[Match]: ...
    @overload
    def find_many(
        self,
        texts: Iterable[str | Buffer],
        /,
        *,
        markup: Markup,
        fields: Fields | None = None,
        separator: str | None = None,
        hidden: bool = False,
        strict: bool = False,
    ) -> list[list[SeenMatch]]: ...
    @overload
    def find_many(
        self, texts: Iterable[str | Buffer], /, **options: Unpack[ReadingOptions]
    ) -> list[list[Match]]: ...
    @overload
    def mask(
        self,
        text: str,
        /,
        character: str | None = None,
        *,
        replacement: Replacement | None = None,
        template: str | None = None,
        **options: Unpack[ReadingOptions],
    ) -> str: ...
    @overload
    def mask(
        self,
        text: Buffer,
        /,
        character: str | None = None,
        *,
        replacement: Replacement | None = None,
        template: str | None = None,
        **options: Unpack[ReadingOptions],
    ) -> bytes: ...
    @overload
    def keep(self, text: str, /, **options: Unpack[ReadingOptions]) -> str: ...
    @overload
    def keep(self, text: Buffer, /, **options: Unpack[ReadingOptions]) -> bytes: ...
    @overload
    def drop(self, text: str, /, **options: Unpack[ReadingOptions]) -> str: ...
    @overload
    def drop(self, text: Buffer, /, **options: Unpack[ReadingOptions]) -> bytes: ...
    @overload
    def mask_many(
        self,
        texts: Iterable[str],
        /,
        character: str | None = None,
        *,
        replacement: Replacement | None = None,
        template: str | None = None,
        **options: Unpack[ReadingOptions],
    ) -> list[str]: ...
    @overload
    def mask_many(
        self,
        texts: Iterable[Buffer],
        /,
        character: str | None = None,
        *,
        replacement: Replacement | None = None,
        template: str | None = None,
        **options: Unpack[ReadingOptions],
    ) -> list[bytes]: ...

class Search:
    def __init__(
        self,
        job: str,
        filter: Filter | None,
        options: dict[str, Any],
        style: Style,
        target: bytes | None,
        /,
    ) -> None: ...
    def read(self, paths: Sequence[bytes], /) -> tuple[list[Any], tuple[Any, ...]]: ...
    def feed(self, piece: Buffer, /) -> tuple[list[Any], bool]: ...
    def finish(self) -> list[Any]: ...

class ArrowResult:
    def __arrow_c_array__(self, requested_schema: object = None) -> tuple[object, object]: ...

def check_list(filter: Filter, /) -> list[Finding]: ...
def explain(filter: Filter, text: str | Buffer, /) -> list[Finding]: ...
def check_text(filter: Filter, text: str | Buffer, options: dict[str, Any], /) -> list[Finding]: ...
def from_wylie(wylie: str, /) -> tuple[str, list[tuple[int, int, str]]]: ...
def syllable_spans(text: str | Buffer, /) -> list[tuple[int, int]]: ...
def word_spans(text: str | Buffer, /) -> list[tuple[int, int]]: ...
def option_names() -> list[str]: ...
def setting_names() -> list[str]: ...
def option_values(option: str, /) -> list[str]: ...
