"""Column functions for Apache Spark. They need the extra `tsheg[spark]`.

    comments.withColumn("clean", tsheg.spark.mask("text", filter))

Rows reach Python in Arrow batches. The filter's lists travel with the function, and each worker
process builds the filter once. A null gives a null. With `markup`, each row is one document.
"""

import functools
import pickle
from collections.abc import Callable, Iterator
from typing import Any

import tsheg
from tsheg import Filter, SeenMatch
from tsheg._types import Fields, Markup

try:
    import pyarrow as pa
    import pyarrow.compute as pc
    from pyspark.sql import Column
    from pyspark.sql.functions import arrow_udf, col
except ImportError as error:
    raise ImportError(
        "tsheg.spark needs PySpark 4.1 or later and PyArrow; install tsheg with its extra [spark]"
    ) from error

__all__ = ["contains", "find", "mask", "words"]

# The fields of a match, with their types in SQL and in Arrow.
_MATCH = {
    "begin": ("int", pa.int32()),
    "end": ("int", pa.int32()),
    "entry": ("string", pa.string()),
    "tags": ("array<string>", pa.list_(pa.string())),
}
_SEEN_MATCH = _MATCH | {"text": ("string", pa.string())}


def contains(
    column: Column | str,
    filter: Filter,
    *,
    markup: Markup | None = None,
    fields: Fields | None = None,
) -> Column:
    """Whether each text has a match: the condition for keeping or dropping rows."""
    reading = _reading(filter, markup, fields)

    def contains_batch(built: Filter, texts: list[bytes]) -> pa.Array:
        return pa.array(built.contains_many(texts, **reading), pa.bool_())

    return _apply("contains", _with_filter(contains_batch, filter), "boolean", column)


def mask(
    column: Column | str,
    filter: Filter,
    character: str | None = None,
    *,
    replacement: str | Callable[[SeenMatch], str] | None = None,
    template: str | None = None,
    markup: Markup | None = None,
    fields: Fields | None = None,
) -> Column:
    """The column's texts with every hit masked, as by `Filter.mask` on their UTF-8."""
    style: dict[str, Any] = {
        "character": character,
        "replacement": replacement,
        "template": template,
    }
    # A bad mask is refused here, rather than in every task.
    filter.mask("", **style)
    reading = _reading(filter, markup, fields)

    def mask_batch(built: Filter, texts: list[bytes]) -> pa.Array:
        masked = built.mask_many(texts, **style, **reading)
        # A view is not validated, so ill-formed bytes pass through as Spark gave them.
        return pa.array(masked, pa.large_binary()).view(pa.large_string())

    return _apply("mask", _with_filter(mask_batch, filter), "string", column)


def find(
    column: Column | str,
    filter: Filter,
    *,
    markup: Markup | None = None,
    fields: Fields | None = None,
) -> Column:
    """An array of each text's matches: structs of `begin`, `end`, `entry` and `tags`.

    Offsets count code points from 0, as in Python. An ill-formed byte counts as one. With a markup
    the structs also have `text`, the match as the reader sees it.
    """
    reading = _reading(filter, markup, fields)
    struct = (_MATCH if markup is None else _SEEN_MATCH).items()
    in_sql = ", ".join(f"{name}: {sql}" for name, (sql, _) in struct)
    in_arrow = pa.list_(pa.struct({name: arrow for name, (_, arrow) in struct}))

    def find_plain(built: Filter, texts: list[bytes]) -> pa.Array:
        # Most rows have no match, and need not be decoded.
        found = [
            built.find(text.decode(errors="surrogateescape")) if hit else ()
            for text, hit in zip(texts, built.contains_many(texts), strict=True)
        ]
        return pa.array(found, in_arrow)

    def find_seen(built: Filter, texts: list[bytes]) -> pa.Array:
        decoded = (text.decode(errors="surrogateescape") for text in texts)
        found = built.find_many(decoded, **reading)
        return pa.array([[(*match, match.text) for match in row] for row in found], in_arrow)

    on_batch = _with_filter(find_plain if markup is None else find_seen, filter)
    return _apply("find", on_batch, f"array<struct<{in_sql}>>", column)


def words(column: Column | str) -> Column:
    """An array of each text's words, as by `tsheg.words`. An ill-formed byte becomes U+FFFD."""

    def words_batch(texts: list[bytes]) -> pa.Array:
        cut = [tsheg.words(text.decode(errors="replace")) for text in texts]
        return pa.array(cut, pa.list_(pa.string()))

    return _apply("words", words_batch, "array<string>", column)


def _reading(filter: Filter, markup: Markup | None, fields: Fields | None) -> dict[str, Any]:
    """The keyword arguments for a search. Bad ones are refused here, rather than in every task."""
    if not isinstance(fields, str | bytes | int | None):
        fields = list(fields)
    filter.contains_many([], markup=markup, fields=fields)
    return {"markup": markup, "fields": fields}


@functools.lru_cache(maxsize=8)
def _build(pickled: bytes) -> Filter:
    """Spark keeps a worker process from task to task, and this cache with it."""
    built: Filter = pickle.loads(pickled)
    return built


def _with_filter(
    on_batch: Callable[[Filter, list[bytes]], pa.Array], filter: Filter
) -> Callable[[list[bytes]], pa.Array]:
    pickled = pickle.dumps(filter)
    return lambda texts: on_batch(_build(pickled), texts)


def _apply(
    name: str, on_batch: Callable[[list[bytes]], pa.Array], sql_type: str, column: Column | str
) -> Column:
    def on_batches(batches: Iterator[pa.Array]) -> Iterator[pa.Array]:
        for batch in batches:
            # A null is left out, since as an empty text it could lack a field and be warned of.
            present = batch.drop_null() if batch.null_count else batch
            results = on_batch(present.cast(pa.large_binary()).to_pylist())
            if batch.null_count:
                valid = batch.is_valid()
                ranks = pc.subtract(pc.cumulative_sum(valid.cast(pa.int64())), 1)
                results = results.take(pc.if_else(valid, ranks, None))
            yield results

    on_batches.__name__ = name
    source = col(column) if isinstance(column, str) else column
    return arrow_udf(on_batches, sql_type)(source.cast("string"))
