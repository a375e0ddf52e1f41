"""Masks the hidden text of HTML and XML, and has Python's parsers read the files back.

Names and structure must be as before, and each value must be its plain text, masked.
Usage: python3 tests/markup/html_hidden.py PATH/TO/tsheg
"""

import html
import json
import random
import subprocess
import sys
from html.parser import HTMLParser
from xml.dom import minidom

PIECES = ["ཉི་མ", "ཉི་", "མ", "ཆུ", "prize", "💰", "ཀ་", "། ", " ", "é", *"\"'<>&/=-]", "</script>"]
MASKS = [[], ["--character", '"'], ["--character", "█"], ["--replacement", ""]]
MASKS += [["--replacement", "'\"--></script>]]>&amp;\\\n"]]
BETWEEN = "\x01"  # no hit spans it

rng = random.Random(1)
passages = ["".join(rng.choices(PIECES, k=rng.randint(1, 7))) for _ in range(1000)]


def mask(text, markup, flags):
    words = ["-e", "ཉི་མ", "-e", "ཆུ", "-e", "prize", "-e", "💰"]
    command = [sys.argv[1], "mask", *words, "--markup", markup, *flags]
    done = subprocess.run(command, input=text.encode(), capture_output=True, check=True)
    assert not done.stderr, done.stderr.decode()
    return done.stdout.decode()


def escaped(text):
    text = html.escape(text)
    return text.encode("ascii", "xmlcharrefreplace").decode() if rng.random() < 0.5 else text


def as_json(text):
    return json.dumps(text, ensure_ascii=rng.random() < 0.5).replace("</", "<\\/")


def element(text):
    comment = escaped(text).replace("-", "&#45;")
    attributes = f'prize="{escaped(text)}" data-a="{escaped(as_json(text))}"'
    return f"<p {attributes}>ཉི་<!--{comment}-->མ</p>"


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.values = []
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        if tag == "p":
            assert [name for name, _ in attrs] == ["prize", "data-a"]
            self.values.append([attrs[0][1], json.loads(attrs[1][1])])

    def handle_comment(self, data):
        self.values[-1].append(html.unescape(data))

    def handle_data(self, data):
        if self.cdata_elem:
            self.values[-1].append(json.loads(data))


def read_xml(text):
    return [
        [
            p.getAttribute("prize"),
            json.loads(p.getAttribute("data-a")),
            *(html.unescape(c.data) for c in p.childNodes if c.nodeType == c.COMMENT_NODE),
        ]
        for p in minidom.parseString(text.encode()).documentElement.childNodes
    ]


def check(what, got, expected, copies):
    for values, text in zip(got, expected, strict=True):
        # A space keeps what is left of a comment from joining its start or its end.
        values[2] = text if values[2].replace(" ", "") == text.replace(" ", "") else values[2]
        assert values == [text] * copies, f"{what}: {values!r} for {text!r}"


page = "".join(f"{element(text)}<script>{as_json(text)}</script>" for text in passages)
document = "<r>" + "".join(map(element, passages)) + "</r>"
for flags in MASKS:
    masked = mask(BETWEEN.join(passages), "none", flags).split(BETWEEN)
    assert masked != passages
    check(f"HTML {flags}", Page(mask(page, "html", ["--hidden", *flags])).values, masked, 4)
    check(f"XML {flags}", read_xml(mask(document, "xml", ["--hidden", *flags])), masked, 3)
print(f"ok: {len(passages)} hidden passages under {len(MASKS)} masks were read back")
