"""Column functions for Apache Spark. They need the extra `tsheg[spark]`.

    comments.withColumn("clean", tsheg.spark.mask("text", filter))

Rows reach Python in Arrow batches. The filter's lists travel with the function, and each worker
process builds the filter once. A null gives a null. With `markup`, each row is one document.
"""

import functools
import pickle
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

import tsheg
from tsheg import Filter, columns
from tsheg._inputs import ReadingOptions, Replacement, named

if TYPE_CHECKING:
    from typing_extensions import Unpack

try:
    import pyarrow as pa
    from pyspark.sql import Column
    from pyspark.sql.functions import arrow_udf, col, concat, lit, raise_error, typeof, when
except ImportError as error:
    raise ImportError(
        "tsheg.spark needs PySpark 4.1 or later and PyArrow; install tsheg with its extra [spark]"
    ) from error

__all__ = ["contains", "count", "find", "mask", "words"]


def contains(column: Column | str, filter: Filter, **options: "Unpack[ReadingOptions]") -> Column:
    """Whether each text has a match: the condition for keeping or dropping rows.

    The options are those of `Filter.contains`, such as `markup` and `fields`.
    """
    on_batch = _with_filter(columns.contains, filter, _reading("contains", filter, options))
    return _apply("contains", on_batch, "boolean", _as_column(column).cast("string"))


def count(column: Column | str, filter: Filter, **options: "Unpack[ReadingOptions]") -> Column:
    """The number of matches in each text."""
    on_batch = _with_filter(columns.count, filter, _reading("count", filter, options))
    return _apply("count", on_batch, "bigint", _as_texts("count", column))


def mask(
    column: Column | str,
    filter: Filter,
    character: str | None = None,
    *,
    replacement: Replacement | None = None,
    template: str | None = None,
    **options: "Unpack[ReadingOptions]",
) -> Column:
    """The column's texts with every hit masked, as by `Filter.mask` on their UTF-8."""
    style: dict[str, Any] = {
        "character": character,
        "replacement": replacement,
        "template": template,
    }
    # A bad mask is refused here, rather than in every task.
    filter.mask("", **style)

    def mask_batch(texts: pa.Array, built: Filter, **keywords: Any) -> pa.Array:
        # As bytes, so that a replacement function is given offsets in bytes.
        masked = columns.mask(texts.cast(pa.large_binary()), built, **keywords)
        return masked.view(pa.large_string())

    on_batch = _with_filter(mask_batch, filter, style | _reading("mask", filter, options))
    return _apply("mask", on_batch, "string", _as_texts("mask", column))


def find(column: Column | str, filter: Filter, **options: "Unpack[ReadingOptions]") -> Column:
    """An array of each text's matches: structs of `begin`, `end`, `entry` and `tags`.

    Offsets count code points from 0, as in Python. An ill-formed byte counts as one. With a markup
    the structs also have `text`, the match as the reader sees it.
    """
    on_batch = _with_filter(columns.find, filter, _reading("find", filter, options))
    seen = "" if options.get("markup") is None else ", text: string"
    sql_type = f"array<struct<begin: int, end: int, entry: string, tags: array<string>{seen}>>"
    return _apply("find", on_batch, sql_type, _as_texts("find", column))


def words(column: Column | str) -> Column:
    """An array of each text's words, as by `tsheg.words`. An ill-formed byte becomes U+FFFD."""

    def words_batch(texts: pa.Array) -> pa.Array:
        cut = [
            None if text is None else tsheg.words(text.decode(errors="replace"))
            for text in texts.cast(pa.large_binary()).to_pylist()
        ]
        return pa.array(cut, pa.list_(pa.string()))

    return _apply("words", words_batch, "array<string>", _as_texts("words", column))


def _reading(call: str, filter: Filter, options: ReadingOptions) -> dict[str, Any]:
    """The keyword arguments for a search. Bad ones are refused here, rather than in every task."""
    named(call, options, ReadingOptions)
    reading: dict[str, Any] = dict(options)
    if not isinstance(reading.get("fields"), str | bytes | int | None):
        reading["fields"] = list(reading["fields"])
    filter.contains_many([], **reading)
    return reading


@functools.lru_cache(maxsize=8)
def _build(pickled: bytes) -> Filter:
    """Spark keeps a worker process from task to task, and this cache with it."""
    built: Filter = pickle.loads(pickled)
    return built


def _with_filter(
    on_batch: Callable[..., pa.Array], filter: Filter, keywords: dict[str, Any]
) -> Callable[[pa.Array], pa.Array]:
    pickled = pickle.dumps(filter)
    return lambda texts: on_batch(texts, _build(pickled), **keywords)


def _as_column(column: Column | str) -> Column:
    return col(column) if isinstance(column, str) else column


def _as_texts(call: str, column: Column | str) -> Column:
    """The column as strings. Spark would cast an array too, to its printed form such as "[a, b]".

    A column does not know its type until it meets a table, so the test is part of the query.
    """
    source = _as_column(column)
    message = concat(
        lit(f"tsheg.spark.{call} takes a column of strings, not "),
        typeof(source),
        lit(". Pass one of its fields, or explode it first."),
    )
    is_nested = typeof(source).rlike("^(array|map|struct)<")
    return when(is_nested, raise_error(message)).otherwise(source.cast("string"))


def _apply(
    name: str, on_batch: Callable[[pa.Array], pa.Array], sql_type: str, texts: Column
) -> Column:
    def on_batches(batches: Iterator[pa.Array]) -> Iterator[pa.Array]:
        yield from map(on_batch, batches)

    on_batches.__name__ = name
    return arrow_udf(on_batches, sql_type)(texts)
