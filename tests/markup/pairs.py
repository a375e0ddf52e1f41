"""Writes text through each pair of markups with Python's own writers, and masks it.

The matches must be those of the plain text, and Python's readers must find the masked text in the
masked file. It also checks that keep and drop of JSON parse, and hold each record once.
The text is the project's sample, and real news too where ../shared has it.
Usage: python3 tests/markup/pairs.py PATH/TO/tsheg
"""

import csv
import html
import io
import itertools
import json
import random
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import quote, unquote

ROOT = Path(__file__).parents[2]
SHARED = ROOT.parent / "shared"
AWKWARD = [*"\"'\\,;<>&]/=#@-+", "]]>", "&amp;", "<!--", "\\u0041", "prize", "ཆུ", "ཉི་མ", "💰"]
MASKS = [
    [],
    ["--character", '"'],
    ["--character", "-"],
    ["--replacement", ""],
    ["--replacement", '="\'<b a="\\">]]>&amp;,;\t{[</p>-->'],
]
# No hit spans it, so one run masks all the passages.
BETWEEN = "\x01"

rng = random.Random(1)


class Json:
    name = "json"

    def write(self, texts):
        records = [{"prize": None, "t": text} for text in texts]
        return json.dumps(records, ensure_ascii=rng.random() < 0.5, indent=rng.choice([None, 1]))

    def read(self, file):
        return [record["t"] for record in json.loads(file)]


class Table:
    def __init__(self, name, separator):
        self.name, self.separator = name, separator

    def write(self, texts):
        out = io.StringIO()
        csv.writer(out, delimiter=self.separator).writerows(enumerate(texts))
        return out.getvalue()

    def read(self, file):
        rows = csv.reader(io.StringIO(file, newline=""), delimiter=self.separator, strict=True)
        return [text for _, text in rows]


class Xml:
    name = "xml"

    def write(self, texts):
        root = ET.Element("r")
        for text in texts:
            ET.SubElement(root, "d").text = text
        file = ET.tostring(root, encoding=rng.choice(["utf-8", "us-ascii"]), xml_declaration=False)
        return file.decode().replace("\r", "&#13;")

    def read(self, file):
        return [element.text or "" for element in ET.fromstring(file)]


class Html(HTMLParser):
    name = "html"

    def write(self, texts):
        def paragraph(text):
            cut = rng.randint(0, len(text))
            start, end = html.escape(text[:cut]), html.escape(text[cut:])
            if rng.random() < 0.5:
                end = end.encode("ascii", "xmlcharrefreplace").decode()
            return f"<p>{start}<b>{end}</b></p>"

        return "".join(map(paragraph, texts))

    def read(self, file):
        self.reset()
        self.texts = []
        self.feed(file)
        self.close()
        return self.texts

    def handle_starttag(self, tag, attrs):
        if tag == "p":
            self.texts.append("")

    def handle_data(self, data):
        self.texts[-1] += data


FORMATS = [Json(), Table("csv", ","), Table("tsv", "\t"), Xml(), Html()]


def tsheg(words, command, text, *flags):
    done = subprocess.run(
        [sys.argv[1], command, "-w", words, *flags], input=text.encode(), capture_output=True
    )
    assert done.returncode < 2 and not done.stderr, (flags, done.stderr.decode())
    return done.stdout.decode()


def found(words, text, *flags):
    matches = map(
        json.loads, tsheg(words, "find", text, "--format", "json", *flags).split("\n")[:-1]
    )
    return [(match["entry"], match["text"]) for match in matches]


def in_cell(before, after):
    """A cell that its mask would make start as a formula does gains an apostrophe."""
    return "'" + after if after.startswith(tuple("=+-@")) and after[0] != before[0] else after


def check_pairs(words, passages):
    plain = BETWEEN.join(passages)
    matches = found(words, plain, "--markup", "none")
    assert len(matches) > len(passages) / 2
    masked = [tsheg(words, "mask", plain, "--markup", "none", *m).split(BETWEEN) for m in MASKS]
    for outer, inner in itertools.product(FORMATS, FORMATS):
        file = outer.write(
            [inner.write(two) for two in zip(passages[::2], passages[1::2], strict=True)]
        )
        flags = ["--markup", f"{outer.name}+{inner.name}"]
        assert found(words, file, *flags) == matches, flags
        for mask, expected in zip(MASKS, masked, strict=True):
            texts = outer.read(tsheg(words, "mask", file, *flags, *mask))
            got = [text for one in texts for text in inner.read(one)]
            for before, text, wanted in zip(passages, got, expected, strict=True):
                right = in_cell(before, wanted) if isinstance(inner, Table) else wanted
                assert text == right, f"{flags} {mask}: {text!r} for {right!r}"
    for outer in FORMATS:
        file = outer.write(["/" + quote(text, safe="") for text in passages])
        flags = ["--markup", outer.name, "--hidden"]
        links = outer.read(tsheg(words, "mask", file, *flags))
        assert [unquote(link[1:]) for link in links] == masked[0], flags


def any_value(passages, depth=0):
    kind = rng.randrange(4 if depth < 3 else 2)
    if kind < 2:
        return rng.choice(passages) if kind else rng.choice([None, True, -1.5e-9, "ཀ", ""])
    values = [any_value(passages, depth + 1) for _ in range(rng.randrange(3))]
    return values if kind == 2 else {f"k{i}": value for i, value in enumerate(values)}


def values_in(text):
    while text := text.lstrip():
        value, end = json.JSONDecoder().raw_decode(text)
        text = text[end:]
        yield value


def check_records(words, passages):
    for is_array, indent, escapes in itertools.product([0, 1], [None, 0, 2, "\t"], [False, True]):
        records = [[n, any_value(passages)] for n in range(40)]
        style = {"indent": indent, "ensure_ascii": escapes}
        text = "\n".join(json.dumps(one, **style) for one in ([records] if is_array else records))
        outputs = [tsheg(words, command, text, "--markup", "json") for command in ("keep", "drop")]
        kept, dropped = (json.loads(o) if is_array else list(values_in(o)) for o in outputs)
        assert kept and dropped and sorted(kept + dropped, key=lambda one: one[0]) == records
        assert not found(words, outputs[1], "--markup", "json")


def main(folder):
    lines = (ROOT / "tibetan_data/comments.txt").read_text("utf-8").splitlines()
    listed = (ROOT / "tibetan_data/words.txt").read_text("utf-8") + "\nprize\nཆུ\nཉི་མ\n💰\n"
    if SHARED.is_dir():
        lines += (SHARED / "corpora/news.txt").read_text("utf-8").splitlines()[:300]
        listed += (SHARED / "workloads/words_1000.txt").read_text("utf-8")
    words = folder / "words.txt"
    words.write_text(listed, "utf-8")
    # HTML would collapse runs of white space, and a leading sign would blur the rule of formulas.
    passages = [
        " ".join([rng.choice(["ཆུ", "x"]), *rng.choices(AWKWARD, k=3), *line.split()])
        for line in rng.choices(lines, k=300)
    ]
    check_pairs(words, passages)
    check_records(words, [line for line in lines if "<" not in line])
    print(f"ok: {len(passages)} passages were read back through {len(FORMATS) ** 2} pairs")


with tempfile.TemporaryDirectory() as work:
    main(Path(work))
