"""Texts with markup, whole and in streams; records; and replacements that depend on the match."""

import csv
import io
import json
import pickle
import random
import warnings
from pathlib import Path

import pytest

import tsheg

pytestmark = pytest.mark.filterwarnings("error::tsheg.TextWarning")

DATA = Path(__file__).parents[2] / "tibetan_data"
CASES = [json.loads(line) for line in (DATA / "markup.jsonl").read_bytes().splitlines()]
WORDS = tsheg.Filter({"ཉི་མ": ["sky", "day"], "spam": "ads"})


def by_bytes(data):
    return (data[at : at + 1] for at in range(len(data)))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_case_table_whole_and_in_streams(case):
    warnings.simplefilter("ignore", tsheg.TextWarning)
    options = dict(case["options"])

    def take(*names):
        return {name: options.pop(name) for name in names if name in options}

    reading = take("markup", "separator", "hidden") | {"fields": options.pop("field", None)}
    style = take("character", "replacement", "template")
    words = tsheg.Filter(case["words"], **options)
    text, data = case["text"], case["text"].encode()
    in_bytes = [(m["begin"], m["end"], case["words"][m["entry"]], ()) for m in case["matches"]]
    in_str = [(len(data[:b].decode()), len(data[:e].decode()), *rest) for b, e, *rest in in_bytes]

    assert words.find(data, **reading) == in_bytes
    assert words.find_many([text], **reading) == [in_str]
    assert words.count(text, **reading) == len(in_str)
    assert words.contains(text, **reading) is bool(in_str)
    assert words.mask(text, **style, **reading) == case["masked"]
    assert list(words.find_stream(by_bytes(data), **reading)) == in_bytes
    masked = words.mask_stream(by_bytes(data), **style, **reading)
    assert b"".join(masked) == case["masked"].encode()


@pytest.mark.parametrize("escaped", [False, True])
def test_a_long_str_of_json_lines_reads_back_as_its_masked_values(escaped):
    pick = random.Random(1)
    pieces = ["ཉི་མ", "་", "།", " ", "spam", "😀", '"', "\n"]
    values = ["".join(pick.choices(pieces, k=20)) for _ in range(2000)]
    text = "".join(json.dumps({"t": value}, ensure_ascii=escaped) + "\n" for value in values)

    found = WORDS.find(text, markup="json")
    expected = [value[m.begin : m.end] for value in values for m in WORDS.find(value)]
    assert [match.text for match in found] == expected
    assert [json.loads(f'"{text[m.begin : m.end]}"') for m in found] == expected

    hits = []
    masked = WORDS.mask(text, markup="json", replacement=lambda hit: hits.append(hit) or '"\\')
    assert hits == found
    assert [json.loads(line)["t"] for line in masked.splitlines()] == WORDS.mask_many(
        values, replacement='"\\'
    )


def test_a_seen_match_is_a_match_and_pickles_with_its_text():
    (match,) = WORDS.find("<p>S<b>pam</b>", markup="html")
    assert match == tsheg.Match(3, 10, "spam", ("ads",))
    assert pickle.loads(pickle.dumps(match)).text == "Spam"
    assert repr(match).endswith("tags=('ads',), text='Spam')")


def test_a_seen_match_keeps_what_is_seen_when_it_is_copied():
    (match,) = WORDS.find_stream([b"a Spam b"], context=1)
    seen = {"text": "Spam", "before": "a ", "after": " b", "line": 1, "column": 3}
    assert match._asdict() == {"begin": 2, "end": 6, "entry": "spam", "tags": ("ads",)} | seen
    changed = match._replace(begin=0, after="")
    assert changed._asdict() == match._asdict() | {"begin": 0, "after": ""}


@pytest.mark.parametrize(
    ("text", "options", "masked"),
    [
        ('["sp<b>am</b>"]', {"markup": "json+html"}, '["##<b>##</b>"]'),
        ('["spam"]\n', {"markup": "jsonl"}, '["####"]\n'),
        ("sp**am**", {"markup": "markdown"}, "\\#\\#**\\#\\#**"),
        ('<a title="spam">', {"markup": "html", "hidden": True}, '<a title="####">'),
        ("spam;b;c,spam", {"markup": "csv", "fields": 2, "separator": ","}, "spam;b;c,####"),
    ],
)
def test_each_kind_of_call_takes_the_options_of_reading(text, options, masked, tmp_path):
    assert WORDS.mask(text, "#", **options) == masked
    assert WORDS.mask_many([text], "#", **options) == [masked]
    assert b"".join(WORDS.mask_stream([text.encode()], "#", **options)) == masked.encode()
    (tmp_path / "in").write_bytes(text.encode())
    WORDS.mask_file(tmp_path / "in", tmp_path / "out", "#", **options)
    assert (tmp_path / "out").read_bytes() == masked.encode()


def test_a_whole_text_gives_the_folio_of_a_match():
    (match,) = WORDS.find("[7b.1]ཀ་\n[7b.2]ཉི་མ།", markup="folio")
    assert match.folio == "7b.2"


def test_a_row_that_its_markup_refuses_is_searched_as_plain_text():
    with pytest.warns(tsheg.TextWarning, match=r"texts\[1\].*plain text"):
        assert WORDS.mask_many(["a,spam", "spam"], markup="csv", fields=2) == ["a,****", "****"]
    with pytest.warns(tsheg.TextWarning, match=r"texts\[0\].*plain text"):
        assert WORDS.count_many(["[" * 20_000 + "spam"], markup="json") == [1]


def test_strict_makes_an_error_of_a_warning():
    with pytest.raises(tsheg.Error, match="txet"):
        WORDS.mask('{"text": "spam"}', markup="json", fields="txet", strict=True)


@pytest.mark.parametrize("fields", ["b", ["b"], 2, (2,), iter(["b"])])
def test_a_field_is_a_name_or_a_number(fields):
    assert WORDS.mask("a,b\nspam,spam\n", markup="csv", fields=fields) == "a,b\nspam,****\n"


def test_a_template_or_a_function_gives_the_replacement():
    text = "😀 ཉི་མའི SPAM"
    assert WORDS.mask(text, template="[{tag}:{entry}]") == "😀 [sky:ཉི་མ]འི [ads:spam]"
    assert WORDS.mask(text, replacement="{tag}") == "😀 {tag}འི {tag}"

    def place(match):
        return f"{match.text}@{match.begin}"

    assert WORDS.mask_many([text, "spam"], replacement=place) == ["😀 ཉི་མ@2འི SPAM@9", "spam@0"]
    assert WORDS.mask("😀 spam".encode(), replacement=place) == "😀 spam@5".encode()
    assert b"".join(WORDS.mask_stream([b" " * 20_000, b"spam"], replacement=place)).endswith(
        b"@20000"
    )
    with pytest.raises(ZeroDivisionError):
        WORDS.mask(" " * 20_000 + "spam", replacement=lambda match: 1 / 0)


def test_keep_and_drop_copy_lines_or_rows():
    assert WORDS.keep("ham\nཉི་མ།\r\neggs") == "ཉི་མ།\r\n"
    assert WORDS.drop(b"ham\nspam\n\xff") == b"ham\n\xff"
    table = 'id,text\nspam,ham\n2,"a\nspam"\n'
    reading = {"markup": "csv", "fields": "text"}
    kept = WORDS.keep(table, **reading)
    assert list(csv.reader(io.StringIO(kept))) == [["id", "text"], ["2", "a\nspam"]]
    for name in "keep", "drop":
        pieces = getattr(WORDS, f"{name}_stream")(by_bytes(table.encode()), **reading)
        assert b"".join(pieces).decode() == getattr(WORDS, name)(table, **reading)


def test_a_stream_takes_its_markup_from_the_files_name_and_guesses_its_encoding(tmp_path):
    path = tmp_path / "page.html"
    path.write_text("ཀ་ཉི་<b>མ</b>། abc", encoding="utf-16")
    with path.open("rb") as file:
        (match,) = WORDS.find_stream(file, markup="auto", context_bytes=4)
    assert (match.begin, match.before, match.text, match.after) == (6, "་", "ཉི་མ", "། ")
    with path.open("rb", buffering=0) as file:
        masked = b"".join(WORDS.mask_stream(file, "#", markup="auto"))
    assert masked.decode("utf-16") == "ཀ་#་<b>#</b>། abc"


def test_a_stream_gives_results_before_it_asks_for_more():
    def live():
        yield b"spam.\n"
        raise AssertionError("the second piece was asked for")

    assert next(WORDS.find_stream(live())).text == "spam"


def test_warnings_name_the_place_and_blame_the_caller():
    with pytest.warns(tsheg.TextWarning, match="line 2") as caught:
        assert WORDS.count("[]\n{oops spam\n", markup="json") == 1
        assert len(list(WORDS.find_stream([b"[]\n{oops spam\n"], markup="json"))) == 1
    assert [warning.filename for warning in caught] == [__file__] * 2
    assert all(str(warning.message.finding) == str(warning.message) for warning in caught)

    with pytest.warns(tsheg.TextWarning) as caught:
        WORDS.count_many(["{}", *["{oops"] * 100], markup="json")
    assert str(caught[0].message).startswith("texts[1]:1:")
    assert str(caught[-1].message).startswith(f"{101 - len(caught)} more")

    with pytest.raises(tsheg.TextWarning, match="body"):
        WORDS.find('{"t": "spam"}', markup="json", fields="body")


def test_a_stream_warns_of_markup_that_was_not_chosen():
    data = json.dumps({"t": "ཉི་མ"}).encode()
    with pytest.warns(tsheg.TextWarning) as caught:
        assert list(WORDS.find_stream([data])) == []
    finding = caught[0].message.finding
    assert (finding.kind, caught[0].filename) == ("needs_markup", __file__)
    assert len(list(WORDS.find_stream([data], **finding.advice.settings))) == 1
    assert list(WORDS.find_stream([data], markup="none")) == []


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: WORDS.find("", markup="yaml"), tsheg.Error, "json"),
        (lambda: WORDS.find("", markup=True), TypeError, "markup is a str"),
        (lambda: WORDS.find("", fields="t"), tsheg.Error, 'markup="json"'),
        (lambda: WORDS.find_many([], markup="html", fields="t"), tsheg.Error, "field"),
        (lambda: WORDS.find("", markup="json", fields=b"t"), TypeError, "not bytes"),
        (lambda: WORDS.find("id,name\n", markup="csv", fields="t"), tsheg.Error, "name"),
        (lambda: WORDS.find("id\n", markup="csv", fields=10**30), tsheg.Error, "no column"),
        (lambda: WORDS.mask(None), TypeError, "not NoneType"),
        (lambda: WORDS.find_stream([], context_bytes=-1), tsheg.Error, "context_bytes"),
        (lambda: WORDS.keep("", markup="xml"), tsheg.Error, "record"),
        (lambda: WORDS.mask("", template="{word}"), tsheg.Error, "entry"),
        (lambda: WORDS.mask("", replacement="", template=""), tsheg.Error, "only one"),
        (lambda: WORDS.mask("", replacement=b""), TypeError, "or a function"),
        (lambda: WORDS.mask("spam", replacement=lambda match: None), TypeError, "not NoneType"),
        (lambda: WORDS.find_stream("in.txt"), TypeError, '"rb"'),
        (lambda: WORDS.find_stream([], encoding="koi8"), tsheg.Error, "utf-8"),
        (lambda: WORDS.drop_stream([], markup="html"), tsheg.Error, "record"),
        (lambda: list(WORDS.find_stream(io.StringIO("spam"))), TypeError, '"rb"'),
        (lambda: list(WORDS.find_stream([None, b"spam"])), TypeError, "None"),
    ],
)
def test_bad_input_gets_a_message(call, error, message):
    with pytest.raises(error, match=message):
        call()
