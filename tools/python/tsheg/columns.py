"""Searching and masking a column of pyarrow, polars or pandas.

    table = table.filter(tsheg.columns.contains(table["text"], filter))

Each function returns a column of the kind that it was given, with a null for each null. The rows
pass through Apache Arrow's C data interface, so none becomes a Python string. This module imports
none of those packages, but for the one that its argument comes from.
"""

import importlib
from typing import TYPE_CHECKING, Any, TypeVar

from tsheg._filter import Filter
from tsheg._inputs import ReadingOptions, Replacement, named
from tsheg._types import SeenMatch

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = ["contains", "count", "find", "mask"]

Column = TypeVar("Column")


def contains(column: Any, filter: Filter, **options: "Unpack[ReadingOptions]") -> Any:
    """Whether each text has a match. The options are those of `Filter.contains`."""
    return _apply("contains", column, filter, options)


def count(column: Any, filter: Filter, **options: "Unpack[ReadingOptions]") -> Any:
    """The number of matches in each text."""
    return _apply("count", column, filter, options)


def find(column: Any, filter: Filter, **options: "Unpack[ReadingOptions]") -> Any:
    """A list of each text's matches: structs of `begin`, `end`, `entry` and `tags`.

    Offsets count code points, or in a column of bytes, bytes. With a markup the structs also have
    `text`, the match as the reader sees it.
    """
    return _apply("find", column, filter, options)


def mask(
    column: Column,
    filter: Filter,
    character: str | None = None,
    *,
    replacement: Replacement | None = None,
    template: str | None = None,
    **options: "Unpack[ReadingOptions]",
) -> Column:
    """The texts with every hit masked, as by `Filter.mask`."""
    style = {"character": character, "replacement": replacement, "template": template}
    masked: Column = _apply("mask", column, filter, options, **style)
    return masked


def _apply(call: str, column: Any, filter: Filter, options: ReadingOptions, **style: Any) -> Any:
    named(call, options, ReadingOptions)
    if not isinstance(filter, Filter):
        raise TypeError(f"{call}() takes a column and then a Filter, not {type(filter).__name__}")
    keywords = {**options, **style}
    kinds = {(base.__module__.partition(".")[0], base.__name__) for base in type(column).__mro__}
    if ("pandas", "Series") in kinds:
        return _on_pandas(call, column, filter, keywords)
    is_arrow = hasattr(column, "__arrow_c_array__") or hasattr(column, "__arrow_c_stream__")
    if not is_arrow or hasattr(type(column), "columns"):
        raise TypeError(
            f"expected a column of pyarrow, polars or pandas, not {type(column).__name__}; "
            f'pass table["text"], or give a list to Filter.{call}_many'
        )
    result = getattr(filter, f"_{call}_column")(column, **keywords)
    if ("polars", "Series") in kinds:
        return importlib.import_module("polars").Series(result).alias(column.name)
    if ("pyarrow", "Array") in kinds or ("pyarrow", "ChunkedArray") in kinds:
        pyarrow = importlib.import_module("pyarrow")
        array = pyarrow.array(result)
        return array if ("pyarrow", "Array") in kinds else pyarrow.chunked_array([array])
    return result


def _on_pandas(call: str, series: Any, filter: Filter, keywords: dict[str, Any]) -> Any:
    pandas = importlib.import_module("pandas")
    if isinstance(series.array, pandas.arrays.ArrowExtensionArray):
        result = _apply(call, series.array.__arrow_array__(), filter, {}, **keywords)
        if call == "find" or isinstance(series.dtype, pandas.ArrowDtype):
            values = pandas.arrays.ArrowExtensionArray(result)
        else:
            dtypes = {"contains": pandas.BooleanDtype(), "count": pandas.Int64Dtype()}
            values = dtypes.get(call, series.dtype).__from_arrow__(result)
    else:
        values = _on_objects(call, series, filter, keywords)
    return pandas.Series(values, index=series.index, name=series.name, dtype=values.dtype)


def _on_objects(call: str, series: Any, filter: Filter, keywords: dict[str, Any]) -> Any:
    """The values for a Series that holds Python's strings already, and so needs no Arrow."""
    pandas, numpy = importlib.import_module("pandas"), importlib.import_module("numpy")
    texts = series.to_numpy(object)
    nulls = pandas.isna(texts)
    present = numpy.where(nulls, "", texts) if nulls.any() else texts
    results = getattr(filter, f"{call}_many")(present.tolist(), **keywords)
    if call == "contains":
        return pandas.arrays.BooleanArray(numpy.frombuffer(bytearray(results), bool), nulls)
    if call == "count":
        return pandas.arrays.IntegerArray(numpy.array(results, numpy.int64), nulls)
    if call == "find":
        results = [[_as_struct(match) for match in row] for row in results]
    values = numpy.fromiter(results, object, len(results))
    values[nulls] = texts[nulls] if call == "mask" else None
    if call == "mask" and isinstance(series.dtype, pandas.CategoricalDtype):
        return pandas.Categorical(values)
    if call == "mask" and isinstance(series.dtype, pandas.StringDtype):
        return pandas.array(values, series.dtype)
    return values


def _as_struct(match: Any) -> dict[str, Any]:
    struct = {"begin": match.begin, "end": match.end, "entry": match.entry, "tags": [*match.tags]}
    return struct | {"text": match.text} if isinstance(match, SeenMatch) else struct
