"""Columns of pyarrow, polars and pandas, against a call for each row."""

import gc
import random
import re
import subprocess
import sys
from pathlib import Path

import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import tsheg
from tsheg import columns

pytestmark = pytest.mark.filterwarnings("error::tsheg.TextWarning")

WORDS = tsheg.Filter({"ཉི་མ": ["sky", "day"], "མ": [], "spam": "ads"}, select="all")
PIECES = ["ཉི་མ", "ཉི", "ི", "་", "་", "།", " ", "spam", "sp", "am", "é", "😀", "<b>"]


def random_rows(seed, count=300):
    pick = random.Random(seed)
    sizes = pick.choices([None, 0, 1, 2, 3, 20, 2000], [9, 9, 9, 9, 9, 30, 1], k=count)
    return [None if size is None else "".join(pick.choices(PIECES, k=size)) for size in sizes]


def in_chunks(rows):
    whole = pa.array(["left out", *rows], pa.string())
    return pa.chunked_array([whole[1:4], whole[4:4], whole[4:101], whole[101:]])


def in_dictionary(rows, index_type, value_type):
    """The dictionary is a slice and holds a null, and every other null is one of the indices."""
    values = list(dict.fromkeys(rows))
    indices = [None if row is None and i % 2 else values.index(row) for i, row in enumerate(rows)]
    dictionary = pa.array(["left out", *values], value_type)[1:]
    return pa.DictionaryArray.from_arrays(pa.array([0, *indices], index_type), dictionary)[1:]


def series(dtype):
    return lambda rows: pd.Series(rows, [7] * len(rows), dtype, "text")


KINDS = {
    "string": lambda rows: pa.array(rows, pa.string()),
    "large string": lambda rows: pa.array(rows, pa.large_string()),
    "string view": lambda rows: pa.array(rows, pa.string_view()),
    "slice": lambda rows: pa.array([None, "spam", "a", *rows, "spam"])[3:-1],
    "slice of views": lambda rows: pa.array(["spam", *rows], pa.string_view())[1:],
    "chunks": in_chunks,
    "dictionary": lambda rows: in_dictionary(rows, pa.int32(), pa.string()),
    "dictionary of views": lambda rows: in_dictionary(rows, pa.uint8(), pa.string_view()),
    "polars": lambda rows: pl.Series("text", rows, pl.String),
    "polars in chunks": lambda rows: pl.Series("text", rows[:9]).append(pl.Series(rows[9:])),
    "polars categories": lambda rows: pl.Series("text", rows, pl.Categorical),
    "pandas objects": series(object),
    "pandas strings": series("string[python]"),
    "pandas strings in Arrow": series("string[pyarrow]"),
    "pandas ArrowDtype": series(pd.ArrowDtype(pa.string())),
    "pandas categories": series("category"),
}


def as_list(column):
    if isinstance(column, pd.Series):
        return [None if null else row for row, null in zip(column, column.isna(), strict=True)]
    if isinstance(column, pl.Series):
        return column.to_list()
    column.validate(full=True)
    return column.to_pylist()


def as_struct(match):
    seen = {"text": match.text} if isinstance(match, tsheg.SeenMatch) else {}
    return dict(zip(match._fields, match, strict=True)) | {"tags": list(match.tags)} | seen


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("markup", [None, "html"])
def test_each_row_gets_the_result_of_its_own_call_in_a_column_of_the_same_kind(kind, markup):
    rows = random_rows(len(kind))
    column = KINDS[kind](rows)
    calls = [("contains", {}), ("count", {}), ("find", {}), ("mask", {})]
    calls += [("mask", {"template": "[{tag}]"}), ("mask", {"replacement": lambda m: str(m[:2])})]
    for name, style in calls:
        single = getattr(WORDS, name)
        expected = [None if row is None else single(row, markup=markup, **style) for row in rows]
        if name == "find":
            expected = [row and [as_struct(match) for match in row] for row in expected]
        result = getattr(columns, name)(column, WORDS, markup=markup, **style)
        assert as_list(result) == expected
        assert isinstance(result, pa.Array if isinstance(column, pa.Array) else type(column))
        assert getattr(result, "name", "text") == "text"
        if isinstance(column, pd.Series):
            assert result.index.equals(column.index)


@pytest.mark.parametrize("kind", [k for k in KINDS if "dict" not in k and "categ" not in k])
def test_a_masked_column_keeps_its_type(kind):
    column = KINDS[kind](random_rows(0))
    attribute = "dtype" if hasattr(column, "dtype") else "type"
    assert getattr(columns.mask(column, WORDS), attribute) == getattr(column, attribute)


@pytest.mark.parametrize(
    "column",
    [
        pa.nulls(2),
        pa.array([], pa.string()),
        pa.array([], pa.string_view()),
        pa.chunked_array([], pa.string()),
        pl.Series([None, None]),
        pl.Series([], dtype=pl.String),
        pd.Series([float("nan")] * 2),
        pd.Series([], dtype=object),
    ],
    ids=range(8),
)
def test_a_column_may_have_no_texts(column):
    for call in columns.contains, columns.count, columns.find, columns.mask:
        assert as_list(call(column, WORDS)) == [None] * len(column)


def test_the_result_filters_a_table():
    rows = {"text": ["spam", None, "ham"], "id": [1, 2, 3]}
    table, frame, pandas = pa.table(rows), pl.DataFrame(rows), pd.DataFrame(rows)
    assert table.filter(columns.contains(table["text"], WORDS))["id"].to_pylist() == [1]
    assert frame.filter(columns.contains(frame["text"], WORDS))["id"].to_list() == [1]
    assert pandas[~columns.contains(pandas["text"], WORDS)]["id"].tolist() == [3]


@pytest.mark.parametrize("kind", [pa.binary(), pa.large_binary(), pa.binary_view()])
def test_offsets_count_bytes_in_a_column_of_bytes(kind):
    column = pa.array(["é ".encode() + b"\xff spam and more"], kind)
    assert columns.find(column, WORDS)[0][0]["begin"].as_py() == 5
    assert columns.mask(column, WORDS) == pa.array([b"\xc3\xa9 \xff **** and more"], kind)


def test_an_ill_formed_byte_of_a_string_counts_as_one():
    odd = [b"\xff", b"\xe0\xbd", b"\xc0\x80", b"\xed\xa0\x80", b"\xf4\x90\x80\x80", b"\x80" * 5]
    rows = [bad + "é😀 spam".encode() for bad in odd]
    found = columns.find(pa.array(rows).view(pa.string()), WORDS).to_pylist()
    assert [row[0]["end"] for row in found] == [
        len(row.decode(errors="surrogateescape")) for row in rows
    ]


def test_no_unmasked_byte_is_left_in_the_buffers_and_they_outlast_the_input():
    column = pa.array(["a long row with spam in it", "a long row without"], pa.string_view())
    masked = columns.mask(column, WORDS)
    del column
    gc.collect()
    assert not any(buffer and b"spam" in buffer.to_pybytes() for buffer in masked.buffers())
    assert masked[1].as_py() == "a long row without"


def test_the_input_is_let_go():
    before = pa.total_allocated_bytes()
    for call in columns.contains, columns.find, columns.mask:
        call(in_chunks(random_rows(0)), WORDS)
        call(pa.array(random_rows(0)), WORDS)
    assert pa.total_allocated_bytes() == before


def test_a_warning_names_the_row_and_a_null_gets_none():
    column = pa.chunked_array([["a,spam", None], ["spam"]])
    with pytest.warns(tsheg.TextWarning, match=r"texts\[2\].*plain text") as caught:
        masked = columns.mask(column, WORDS, markup="csv", fields=2, separator=",")
    assert masked.to_pylist() == ["a,****", None, "****"]
    assert [warning.filename for warning in caught] == [__file__]
    with pytest.raises(tsheg.Error, match=r"texts\[2\]"):
        columns.mask(column, WORDS, markup="csv", fields=2, strict=True)


@pytest.mark.parametrize(
    ("column", "message"),
    [
        (pa.array([1]), "not int64"),
        (pa.array([["spam"]]), "not list<"),
        (pl.Series([["spam"]]), r"not List\(String\)"),
        (pd.Series(["a", 1]), r"texts\[1\].*not int"),
        (pa.table({"spam": ["a"]}), "not Table"),
        (pl.DataFrame({"spam": ["a"]}), "not DataFrame"),
        (pd.DataFrame({"spam": ["a"]}), "not DataFrame"),
        (["spam"], "mask_many"),
    ],
    ids=range(8),
)
def test_what_is_no_column_of_texts_is_refused(column, message):
    with pytest.raises(TypeError, match=message):
        columns.mask(column, WORDS)


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame, pa.table, dict])
def test_a_table_is_not_taken_for_the_names_of_its_columns(make):
    table = make({"spam": ["ham"]})
    with pytest.raises(TypeError, match=r'table\["text"\]'):
        WORDS.contains_many(table)
    if make is not dict:  # which holds entries and their tags
        with pytest.raises(TypeError, match=r'table\["text"\]'):
            tsheg.Filter(table)


def test_the_examples_in_the_docs_run(tmp_path, monkeypatch):
    page = (Path(__file__).parents[2] / "docs/python.md").read_text(encoding="utf-8")
    section = page.partition("## Columns")[2].partition("### A Hugging Face")[0]
    monkeypatch.chdir(tmp_path)
    pq.write_table(pa.table({"id": [1, 2], "text": ["free money", None]}), "comments.parquet")
    exec("".join(re.findall(r"```python\n(.*?)```", section, re.DOTALL)), {})
    assert pq.read_table("masked.parquet").to_pydict() == {
        "id": [1, 2],
        "text": ["**** *****", None],
    }


@pytest.mark.parametrize(
    ("package", "column"), [("polars", "Series"), ("pandas", "Series"), ("pyarrow", "array")]
)
def test_no_other_package_is_needed(package, column):
    others = {"polars", "pandas", "pyarrow"} - {package}
    code = f"""
import sys, tsheg
assert not {{"polars", "pandas", "pyarrow", "numpy"}} & set(sys.modules)

class Absent:
    def find_spec(name, path, target=None):
        if name in {others}:
            raise ModuleNotFoundError(name)

sys.meta_path.insert(0, Absent)
import {package}
print(tsheg.columns.mask({package}.{column}(["a spam"]), tsheg.Filter(["spam"]))[0])
"""
    ended = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (ended.stdout, ended.stderr) == ("a ****\n", "")
