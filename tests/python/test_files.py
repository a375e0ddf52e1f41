"""The calls that take a path, and the table of cases that every interface must agree on."""

import gzip
import json
import os
import signal
import sys
import threading
import warnings
import zipfile
from pathlib import Path

import pytest

import tsheg

pytestmark = pytest.mark.filterwarnings("error::tsheg.TextWarning")

DATA = Path(__file__).parents[2] / "tibetan_data"
CASES = [json.loads(line) for line in (DATA / "files.jsonl").read_bytes().splitlines()]
WORDS = tsheg.Filter({"ཆུ": [], "spam": ["ads", "english"], "prize": "ads"})
PNG = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR spam \0\0\0\1"


def bytes_of(case, key):
    if key in case:
        return case[key].encode()
    return bytes.fromhex(case[f"{key}_hex"]) if f"{key}_hex" in case else None


def keywords_of(case):
    keywords = {}
    for option in case["options"]:
        name, value = option["name"], option["value"]
        if name == "field":
            keywords.setdefault("fields", []).append(value)
        else:
            number = int(value) if value.isdigit() else value
            keywords[name] = {"true": True, "false": False}.get(value, number)
    return keywords


class Trickle:
    """A file that gives one byte at a time."""

    def __init__(self, path):
        self.name, self.bytes = path, iter(path.read_bytes())

    def read(self, size):
        return bytes([byte]) if (byte := next(self.bytes, None)) is not None else b""


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
@pytest.mark.parametrize("as_stream", [False, True])
def test_case_table_matches_and_findings(case, as_stream, tmp_path):
    words, path = tsheg.Filter(case["words"]), tmp_path / case["file"]
    path.write_bytes(bytes_of(case, "text"))

    def find():
        if as_stream:
            return list(words.find_stream(Trickle(path), **keywords_of(case)))
        return words.find_file(path, **keywords_of(case))

    if "find" in case["refused"]:
        with pytest.raises(tsheg.Error):
            find()
        return
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        found = find()
    assert len(found) == len(case["matches"])
    for match, right in zip(found, case["matches"], strict=True):
        right = right | {"entry": case["words"][right["entry"]], "folio": right["folio"] or None}
        assert {name: getattr(match, name) for name in right} == right
        assert match.file == str(path)
    findings = [warning.message.finding for warning in caught]
    places = [{"kind": f.kind, "line": f.line, "column": f.column} for f in findings]
    assert places == case["findings"]
    assert all(str(warning.message).startswith(str(path)) for warning in caught)
    assert all(warning.filename == __file__ for warning in caught)


@pytest.mark.parametrize(
    ("case", "verb", "key"),
    [
        pytest.param(case, verb, key, id=f"{case['name']}, {verb}")
        for case in CASES
        for verb, key in (("mask", "masked"), ("keep", "kept"), ("drop", "dropped"))
        if verb in case["refused"] or bytes_of(case, key) is not None
    ],
)
def test_case_table_output(case, verb, key, tmp_path):
    warnings.simplefilter("ignore", tsheg.TextWarning)
    words, path = tsheg.Filter(case["words"]), tmp_path / case["file"]
    path.write_bytes(bytes_of(case, "text"))
    write, stream = getattr(words, f"{verb}_file"), getattr(words, f"{verb}_stream")
    keywords = keywords_of(case)
    if verb in case["refused"]:
        with pytest.raises(tsheg.Error):
            write(path, tmp_path / "result", **keywords)
        assert list(tmp_path.iterdir()) == [path]
        with pytest.raises(tsheg.Error):
            list(stream(Trickle(path), **keywords))
    else:
        write(path, tmp_path / "result", **keywords)
        assert (tmp_path / "result").read_bytes() == bytes_of(case, key)
        assert b"".join(stream(Trickle(path), **keywords)) == bytes_of(case, key)


@pytest.fixture
def folder(tmp_path):
    files = {"a.txt": b"spam\nham\n", "b.log": b"prize\n", "in/c.txt": "ཆུ། spam\n".encode()}
    for name, data in (files | {"in/d.png": PNG}).items():
        (tmp_path / "texts" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "texts" / name).write_bytes(data)
    return tmp_path / "texts"


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


@pytest.mark.parametrize("threads", [1, 2])
def test_a_folder_is_masked_into_another_or_in_place_but_for_what_is_no_text(folder, threads):
    masked = {"a.txt": b"<ads>\nham\n", "b.log": b"<ads>\n", "in/c.txt": "<>། <ads>\n".encode()}
    options = {"recursive": True, "threads": threads}
    options["replacement"] = lambda match: f"<{''.join(match.tags[:1])}>"
    with pytest.warns(tsheg.TextWarning, match="d.png"):
        summary = WORDS.mask_file(folder, f"{folder.parent}/out/", **options)
    assert (summary.passed_over, [f.kind for f in summary.findings]) == (1, ["not_plain_text"])
    assert contents(folder.parent / "out") == masked
    with pytest.warns(tsheg.TextWarning, match="d.png"):
        WORDS.mask_file(folder, folder, **options)
    assert contents(folder) == masked | {"in/d.png": PNG}


def test_globs_choose_the_files_and_exclude_wins(folder):
    found = WORDS.find_file(folder, recursive=True, exclude="a.*", include=["*.txt", "*.log"])
    assert [Path(match.file).name for match in found] == ["b.log", "c.txt", "c.txt"]
    assert WORDS.count_file([folder / "a.txt", str(folder / "b.log")]) == 2
    assert WORDS.tally_file(folder, recursive=True, exclude="*.png") == tsheg.Tally(
        4, {"spam": 2, "ཆུ": 1, "prize": 1}, {"ads": 3, "english": 2, "": 1}
    )


def test_records_are_counted_and_a_target_is_packed_by_its_name(folder):
    assert WORDS.drop_file(folder / "a.txt", folder / "clean.txt.gz").records == 1
    assert gzip.decompress((folder / "clean.txt.gz").read_bytes()) == b"ham\n"
    assert WORDS.keep_file(folder / "a.txt", folder / "a.txt").records == 1
    assert (folder / "a.txt").read_bytes() == b"spam\n"


def test_a_file_stays_as_it_was_if_the_replacement_fails(folder):
    before = contents(folder)
    with pytest.raises(ZeroDivisionError):
        WORDS.mask_file(folder / "a.txt", folder / "a.txt", replacement=lambda match: 1 / 0)
    assert contents(folder) == before


def test_a_match_in_a_document_names_its_part_and_place(tmp_path):
    schemas = "http://schemas.openxmlformats.org"
    main = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{schemas}/package/2006/content-types">'
        f'<Override PartName="/word/document.xml" ContentType="{main}"/></Types>',
        "_rels/.rels": f'<Relationships xmlns="{schemas}/package/2006/relationships">'
        f'<Relationship Id="a" Type="{schemas}/officeDocument/2006/relationships/officeDocument" '
        'Target="word/document.xml"/></Relationships>',
        "word/document.xml": f'<w:document xmlns:w="{schemas}/wordprocessingml/2006/main"><w:body>'
        "<w:p><w:r><w:t>ham</w:t></w:r></w:p>"
        "<w:p><w:r><w:t>sp</w:t></w:r><w:r><w:t>am</w:t></w:r></w:p></w:body></w:document>",
    }
    with zipfile.ZipFile(tmp_path / "a.docx", "w") as document:
        for name, xml in parts.items():
            document.writestr(name, xml)
    (match,) = WORDS.find_file(tmp_path / "a.docx")
    assert (match.text, match.part, match.place) == ("spam", "word/document.xml", "paragraph 2")
    WORDS.mask_file(tmp_path / "a.docx", tmp_path / "b.docx")
    with zipfile.ZipFile(tmp_path / "b.docx") as document:
        masked = document.read("word/document.xml").decode()
    assert masked == parts["word/document.xml"].replace(">sp<", ">**<").replace(">am<", ">**<")


def test_a_stream_is_cut_into_words():
    pieces = [bytes([byte]) for byte in "ཉི་མའི།\nabc".encode()]
    expected = [(0, 12, "ཉི་མ", 1, 1), (12, 18, "འི", 1, 5), (22, 25, "abc", 2, 1)]
    assert list(tsheg.words_stream(pieces)) == [tsheg.Word(*word) for word in expected]
    assert b"".join(tsheg.segment_stream(pieces)).decode().splitlines() == ["ཉི་མ འི", "abc"]


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a named pipe")
def test_a_signal_ends_a_long_search_and_leaves_no_file(tmp_path):
    os.mkfifo(tmp_path / "endless")

    def write_until_the_reader_goes():
        with open(tmp_path / "endless", "wb", buffering=0) as pipe:
            os.kill(os.getpid(), signal.SIGINT)
            with pytest.raises(BrokenPipeError):
                while True:
                    pipe.write(b"ham\n" * 1000)

    writer = threading.Thread(target=write_until_the_reader_goes)
    writer.start()
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            WORDS.keep_file(tmp_path / "endless", tmp_path / "result")
    finally:
        writer.join()
        signal.signal(signal.SIGINT, handler)
    assert [path.name for path in tmp_path.iterdir()] == ["endless"]


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda at: WORDS.find_file(at / "none.txt"), tsheg.Error, "none.txt"),
        (lambda at: WORDS.find_file(at), tsheg.Error, "recursive=True"),
        (lambda at: WORDS.mask_file(at / "in/d.png", at / "e.png"), tsheg.Error, "text=True"),
        (lambda at: WORDS.mask_file(at / "a.txt", ""), tsheg.Error, "name of a file"),
        (lambda at: WORDS.mask_file(at / "a.txt", None), TypeError, "not NoneType"),
        (lambda at: WORDS.find_file(f"{at}/a.txt\0.gz"), tsheg.Error, "name of a file"),
        (lambda at: WORDS.find_file(Trickle(at / "a.txt")), TypeError, "_stream"),
        (lambda at: WORDS.find_file(at, 101), tsheg.Error, "context.*100"),
        (lambda at: WORDS.find_file(at, "1"), TypeError, "context is an int"),
        (lambda at: WORDS.find_file(at, field="t"), TypeError, "unexpected keyword.*'field'"),
    ],
)
def test_bad_input_gets_a_message_in_pythons_names(call, error, message, folder):
    before = contents(folder)
    with pytest.raises(error, match=message):
        call(folder)
    assert contents(folder) == before
