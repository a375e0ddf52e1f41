"""Making a filter, its options, its errors, and pickling."""

import ast
import copy
import json
import multiprocessing
import pickle
from pathlib import Path

import pytest

import tsheg

DATA = Path(__file__).parents[2] / "tibetan_data"
CASES = [json.loads(line) for line in (DATA / "cases.jsonl").read_bytes().splitlines()]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_case_table_before_and_after_pickling(case):
    made = tsheg.Filter(case["words"], **case["options"])
    text, data = case["text"], case["text"].encode()
    in_bytes = [(m["begin"], m["end"], case["words"][m["entry"]]) for m in case["matches"]]
    in_str = [(len(data[:b].decode()), len(data[:e].decode()), entry) for b, e, entry in in_bytes]
    for words in made, pickle.loads(pickle.dumps(made)):
        assert [match[:3] for match in words.find(data)] == in_bytes
        assert [match[:3] for match in words.find(text)] == in_str
        assert words.count(text) == len(in_str)
        assert words.contains(text) is bool(in_str)
        assert words.mask(text) == case["masked"]
        assert words.mask(data) == case["masked"].encode()


@pytest.mark.parametrize(
    "entries",
    [
        {"Sun": ["sky", "day"], "sun": "star"},
        [("Sun", ("sky", "day")), ["sun", ["star"]]],
        (pair for pair in [("Sun", iter(["sky", "day", "star"]))]),
    ],
)
def test_a_match_has_the_entry_as_written_and_the_tags_of_its_equals(entries):
    (match,) = tsheg.Filter(entries).find("a SUN")
    assert (match.begin, match.end, match.entry) == (2, 5, "Sun")
    assert sorted(match.tags) == ["day", "sky", "star"]
    assert hash(match) == hash(tuple(match))
    assert pickle.loads(pickle.dumps(match)) == match


def test_mask_takes_a_character_or_a_replacement():
    words = tsheg.Filter(["ཉི་མ"])
    assert words.mask("ཉི་མ།", "□") == "□་□།"
    assert words.mask("ཉི་མ།", replacement="") == "།"
    assert words.mask_many(["ཉི་མ།"], replacement="[x]") == ["[x]།"]
    for arguments in {"character": "ab"}, {"character": "#", "replacement": "x"}:
        with pytest.raises(tsheg.Error):
            words.mask("", **arguments)


def test_load_takes_the_options_of_a_list_file(tmp_path):
    path, allow = tmp_path / "words.csv", tmp_path / "allow.txt"
    path.write_text("id,name,tags\n1,ཆུ,water\n2,མེ,fire\n", encoding="utf-16-le")
    allow.write_text("ཆུ་ཚོད\n", encoding="utf-8")
    text = "ཆུ་ཚོད། ཆུ། མེ།"
    words = tsheg.Filter.load(path, encoding="utf-16le", column="name", engine="ac")
    assert (len(words), words.engine, words.count(text)) == (2, "ac", 3)
    for allowed in allow, str(allow), ["ཆུ་ཚོད"]:
        water = tsheg.Filter.load(str(path), column="name", tags="water", allow=allowed)
        assert water.find(text) == [tsheg.Match(8, 10, "ཆུ", ("water",))]


def test_a_skipped_line_is_a_warning_at_the_callers_line(tmp_path):
    (tmp_path / "words.txt").write_text("ཆུ\n་\n", encoding="utf-8")
    with pytest.warns(tsheg.ListWarning, match=r"words\.txt:2") as caught:
        tsheg.Filter.load(tmp_path / "words.txt")
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("make", "error", "message"),
    [
        (lambda: tsheg.Filter([]), tsheg.Error, "no entries"),
        (lambda: tsheg.Filter(["a\ud800"]), tsheg.Error, "UTF-8"),
        (lambda: tsheg.Filter(["a" * 5000]), tsheg.Error, "4,096"),
        (lambda: tsheg.Filter(["a"], select="best"), tsheg.Error, "longest"),
        (lambda: tsheg.Filter(["a"], max_memory=1), tsheg.Error, "memory"),
        (lambda: tsheg.Filter.load("no such\udcff list"), tsheg.Error, "no such.* list"),
        (lambda: tsheg.Filter("words.txt"), TypeError, "Filter.load"),
        (lambda: tsheg.Filter(["a"], allow="ab"), TypeError, "in a list"),
        (lambda: tsheg.Filter(["a", None]), TypeError, "entry 1 is None"),
        (lambda: tsheg.Filter([b"ab"]), TypeError, "entry 0"),
        (lambda: tsheg.Filter(["a"]).find(7), TypeError, "not int"),
        (lambda: tsheg.Filter(["a"]).find_many(["a", None]), TypeError, "not NoneType"),
        (lambda: tsheg.Filter(["a"]).find_many("a a"), TypeError, "in a list"),
    ],
)
def test_bad_input_gets_a_message(make, error, message):
    with pytest.raises(error, match=message):
        make()


def test_a_filter_outlives_its_file_and_goes_to_another_process(tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("ཆུ\twater\n", encoding="utf-8")
    words = tsheg.Filter.load(path)
    path.unlink()
    expected = [tsheg.Match(0, 2, "ཆུ", ("water",))]
    assert copy.deepcopy(words).find("ཆུ།") == expected
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.map(words.find, ["ཆུ།", "མེ།"]) == [expected, []]


def test_memory_grows_with_the_list():
    assert tsheg.Filter(f"word{n}" for n in range(10_000)).memory > tsheg.Filter(["a"]).memory


def test_the_installed_stub_has_the_names_of_the_extension_module():
    def compare(node, owner):
        names = {getattr(item, "name", None) for item in node.body}
        names |= {item.target.id for item in node.body if isinstance(item, ast.AnnAssign)}
        public = {name for name in vars(owner) if not name.startswith("_")}
        assert {name for name in names if name and not name.startswith("_")} == public
        for item in node.body:
            if isinstance(item, ast.ClassDef):
                compare(item, getattr(owner, item.name))

    compare(ast.parse(Path(tsheg.__file__).with_name("_core.pyi").read_bytes()), tsheg._core)
