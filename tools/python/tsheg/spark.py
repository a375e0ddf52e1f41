"""Column functions for Apache Spark. They need the extra `tsheg[spark]`.

    comments.withColumn("clean", tsheg.spark.mask("text", filter))

Rows reach Python in Arrow batches. The filter's lists travel with the function, and each worker
process builds the filter once. A null gives a null.
"""

import functools
import pickle
from collections.abc import Callable, Iterator

from tsheg import Filter

try:
    import pyarrow as pa
    import pyarrow.compute as pc
    from pyspark.sql import Column
    from pyspark.sql.functions import arrow_udf, col
except ImportError as error:
    raise ImportError(
        "tsheg.spark needs PySpark 4.1 or later and PyArrow; install tsheg with its extra [spark]"
    ) from error

__all__ = ["find", "mask"]

_MATCHES_IN_SQL = "array<struct<begin: int, end: int, entry: string, tags: array<string>>>"
_MATCHES_IN_ARROW = pa.list_(
    pa.struct(
        {
            "begin": pa.int32(),
            "end": pa.int32(),
            "entry": pa.string(),
            "tags": pa.list_(pa.string()),
        }
    )
)


def mask(
    column: Column | str,
    filter: Filter,
    character: str | None = None,
    *,
    replacement: str | None = None,
) -> Column:
    """The column's texts with every hit masked, as by `Filter.mask`."""
    # A bad mask is refused here, rather than in every task.
    filter.mask("", character, replacement=replacement)

    def mask_batch(built: Filter, texts: list[bytes]) -> pa.Array:
        masked = built.mask_many(texts, character, replacement=replacement)
        # A view is not validated, so ill-formed bytes pass through as Spark gave them.
        return pa.array(masked, pa.large_binary()).view(pa.large_string())

    return _apply("mask", mask_batch, "string", column, filter)


def find(column: Column | str, filter: Filter) -> Column:
    """An array of each text's matches: structs of `begin`, `end`, `entry` and `tags`.

    Offsets count code points from 0, as in Python. An ill-formed byte counts as one.
    """

    def find_batch(built: Filter, texts: list[bytes]) -> pa.Array:
        # Most rows have no match, and need not be decoded.
        found = [
            built.find(text.decode(errors="surrogateescape")) if hit else ()
            for text, hit in zip(texts, built.contains_many(texts), strict=True)
        ]
        return pa.array(found, _MATCHES_IN_ARROW)

    return _apply("find", find_batch, _MATCHES_IN_SQL, column, filter)


@functools.lru_cache(maxsize=8)
def _build(pickled: bytes) -> Filter:
    """Spark keeps a worker process from task to task, and this cache with it."""
    built: Filter = pickle.loads(pickled)
    return built


def _apply(
    name: str,
    on_batch: Callable[[Filter, list[bytes]], pa.Array],
    sql_type: str,
    column: Column | str,
    filter: Filter,
) -> Column:
    pickled = pickle.dumps(filter)

    def on_batches(batches: Iterator[pa.Array]) -> Iterator[pa.Array]:
        built = _build(pickled)
        for batch in batches:
            texts = batch.cast(pa.large_binary()).fill_null(b"").to_pylist()
            results = on_batch(built, texts)
            yield pc.if_else(batch.is_valid(), results, None) if batch.null_count else results

    on_batches.__name__ = name
    source = col(column) if isinstance(column, str) else column
    return arrow_udf(on_batches, sql_type)(source.cast("string"))
