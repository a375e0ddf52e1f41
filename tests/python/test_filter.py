"""Making a filter, its options, its errors, and pickling."""

import ast
import copy
import inspect
import json
import multiprocessing
import pickle
import re
import typing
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


def test_load_joins_several_files_and_entries(tmp_path):
    files = {"a.txt": "ཆུ\n", "b.csv": "word\nམེ\nཆུ\n", "c.txt": "ཆུ་ཚོད\n", "d.txt": "མེ་ཏོག\n"}
    a, b, c, d = (tmp_path / name for name in files)
    for name, lines in files.items():
        (tmp_path / name).write_text(lines, encoding="utf-8")
    words = tsheg.Filter.load(a, {"spam": "ads"}, str(b), allow=[c, d])
    found = words.find("ཆུ་ཚོད། མེ་ཏོག མེ། ཆུ། spam")
    assert [match[2:] for match in found] == [("མེ", ()), ("ཆུ", ()), ("spam", ("ads",))]
    assert [(f.kind, f.place) for f in words.check()] == [("duplicate", f"{b}:3")]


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
        (lambda: tsheg.Filter(["a"], strictness=1.5), tsheg.Error, "0 to 1"),
        (lambda: tsheg.Filter(["a"], strictness=float("nan")), tsheg.Error, "0 to 1"),
        (lambda: tsheg.Filter(["a"], max_memory=1), tsheg.Error, "memory"),
        (lambda: tsheg.Filter.load("no such\udcff list"), tsheg.Error, "no such.* list"),
        (lambda: tsheg.Filter("words.txt"), TypeError, "Filter.load"),
        (lambda: tsheg.Filter(["a"], allow="ab"), TypeError, "in a list"),
        (lambda: tsheg.Filter(["a", None]), TypeError, "entry 1 is None"),
        (lambda: tsheg.Filter([b"ab"]), TypeError, "entry 0"),
        (lambda: tsheg.Filter(["a"]).find(7), TypeError, "not int"),
        (lambda: tsheg.Filter(["a"]).find_many(["a", None]), TypeError, r"texts\[1\].*NoneType"),
        (
            lambda: tsheg.Filter(["a"]).find("a", mark="xml"),
            TypeError,
            "unexpected keyword.*'mark'",
        ),
        (lambda: tsheg.Filter(["a"]).find("a", template=""), TypeError, "unexpected keyword"),
        (lambda: tsheg.Filter(["a"]).find(), TypeError, "1 positional argument but 0"),
        (lambda: tsheg.Filter(["a"]).mask("", "#", character="#"), TypeError, "multiple values"),
        (lambda: tsheg.Filter.__new__(tsheg.Filter).find(""), TypeError, "__init__"),
        (lambda: tsheg.Filter(["a*b"], wildcards=True), tsheg.Error, "start or end"),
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


def test_the_signature_and_its_types_have_the_librarys_options_and_values():
    core, parameters = tsheg._core, inspect.signature(tsheg.Filter).parameters
    hints = typing.get_type_hints(tsheg._filter.Options)
    of_lists = {"words", "allow", "wylie", "wildcards"}
    assert set(hints) == set(core.option_names()) == set(parameters) - of_lists
    for option, hint in hints.items():
        values = core.option_values(option)
        assert parameters[option].annotation == hint
        assert set(values) == set(["false", "true"] if hint is bool else typing.get_args(hint))
        assert not values or values[0] == str(parameters[option].default).lower()

    single, _pair = typing.get_args(tsheg._types.Markup)
    assert set(core.option_values("markup")) == set(typing.get_args(single))


@pytest.mark.parametrize(("strictness", "count"), [(0, 2), (1e-9, 2), (0.9, 1)])
def test_a_pickle_keeps_the_boundary_and_its_strictness(strictness, count):
    made = tsheg.Filter(["ཆུ"], boundary="word", strictness=strictness)
    for words in made, pickle.loads(pickle.dumps(made)):
        assert words.count("ཆུ་ཚོད་གཅིག། ཆུ།") == count


def test_a_pickle_keeps_what_wylie_and_a_separator_made_of_the_lists(tmp_path):
    (tmp_path / "words.txt").write_text("nyi ma|chu|[spam]|མེ\n", encoding="utf-8")
    (tmp_path / "allow.txt").write_text("chu tshod|chu bo\n", encoding="utf-8")
    entries, allow = ["nyi ma", "chu", "[spam]", "མེ"], ["chu tshod", "chu bo"]
    for made in (
        tsheg.Filter(entries, allow=allow, wylie=True),
        tsheg.Filter.load(tmp_path / "words.txt", allow=allow, wylie=True, separator="|"),
        tsheg.Filter.load(
            tmp_path / "words.txt", allow=tmp_path / "allow.txt", wylie=True, separator="|"
        ),
    ):
        for words in made, pickle.loads(pickle.dumps(made)):
            found = words.find("ཉི་མ། ཆུ་བོ། ཆུ། spam མེ། nyi ma")
            assert [match.entry for match in found] == entries


def test_odd_wylie_is_warned_of_at_the_callers_line_and_not_again_by_a_pickle():
    assert tsheg.from_wylie("nyi ma") == "ཉི་མ"
    with pytest.warns(tsheg.WylieWarning, match="nyi") as caught:
        tsheg.from_wylie("ཆུ Nyi ma")
    assert (caught[0].message.begin, caught[0].message.end, caught[0].filename) == (3, 6, __file__)
    with pytest.warns(tsheg.ListWarning, match="entry 1") as caught:
        words = tsheg.Filter(["chu", "Nyi ma"], wylie=True)
    assert caught[0].filename == __file__
    assert pickle.loads(pickle.dumps(words)).contains("ཆུ")


def test_advice_about_a_list_is_in_pythons_names_and_can_be_followed(tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("ཉི་མ|ཆུ|མེ|ས|རླུང\n", encoding="utf-8")
    with pytest.warns(tsheg.ListWarning, match=r' separator="\|"'):
        (finding,) = tsheg.Filter.load(path).check()
    assert "--" not in finding.message
    assert len(tsheg.Filter.load(path, separator="|")) == 5


def test_a_list_file_or_its_name_is_not_taken_for_entries_in_silence(tmp_path):
    for name, lines in ("words.csv", "word,tags\nཆུ,water\n"), ("words.txt", "ཆུ\twater\n"):
        (tmp_path / name).write_text(lines, encoding="utf-8")
        with (
            open(tmp_path / name, encoding="utf-8") as file,
            pytest.warns(tsheg.ListWarning, match=r"Filter\.load") as caught,
        ):
            tsheg.Filter(file)
        assert caught[0].filename == __file__
    with pytest.warns(tsheg.ListWarning, match=r"Path\('allow.txt'\)"):
        tsheg.Filter.load(tmp_path / "words.txt", allow=["allow.txt"])
    assert tsheg.Filter(["ཆུ\n", "readme.txt"]).count("ཆུ། readme.txt") == 2


def test_a_method_has_a_real_signature():
    reading = "markup=None, fields=None, separator=None, hidden=False, strict=False)"
    assert str(inspect.signature(tsheg.Filter.find)) == f"(self, text, /, *, {reading}"
    assert str(inspect.signature(tsheg.Filter(["a"]).mask_many)).startswith("(texts, /, character=")
    keywords = list(inspect.signature(tsheg.Filter.find).parameters)[2:]
    assert keywords == list(typing.get_type_hints(tsheg._inputs.ReadingOptions))


def test_every_option_of_the_library_has_a_keyword():
    calls = tsheg.Filter, tsheg.Filter.load, tsheg.Filter.mask_file, tsheg.Filter.find_stream
    keywords = {name for call in calls for name in inspect.signature(call).parameters}
    keywords |= set(typing.get_type_hints(tsheg._inputs.FileOptions))
    renamed = {"list_encoding", "list_separator", "field", "mask_character", "text_name"}
    assert set(tsheg._core.setting_names()) - keywords == renamed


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


def test_the_examples_in_the_docs_run(tmp_path, monkeypatch):
    page = (DATA.parent / "docs/python.md").read_text(encoding="utf-8")
    examples = re.findall(r"```python\n(.*?)```", page.partition("## Columns")[0], re.DOTALL)
    assert len(examples) > 1
    (tmp_path / DATA.name).symlink_to(DATA)
    monkeypatch.chdir(tmp_path)
    exec("".join(examples), {})
