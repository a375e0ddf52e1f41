"""Masks files in each format, and has other parsers read them back: Python's own, and Chromium.

Each must find the same structure as before, and in it the passages as plain masking gives them.
Usage: python3 tests/markup/read_back.py PATH/TO/tsheg    (needs chromium)
"""

import csv
import html
import io
import json
import random
import re
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path
from urllib.parse import unquote

WORDS = "ཉི་མ\t<sky \"&'>\nཆུ\twater;\nམ་ཎི\nprize\t]]>\n💰\n"
PIECES = ["ཉི་མ", "ཉི་", "མ་ཎི", "ཆུ", "ཆུས", "prize", "💰", "ཀ་", "། ", " ", "\n", "\t", "é"]
PIECES += [*"\"'\\,;<>&]/=#", "]]", "amp;", "b>", "<!--", "null"]
MASKS = [
    [],
    ["--character", '"'],
    ["--character", "<"],
    ["--replacement", ""],
    ["--replacement", "lt"],
    ["--replacement", "]"],
    ["--replacement", '"\'<b a="\\">]]>&amp;,;\t\r\n{[</p>-->'],
    ["--template", "[{tag}]"],
]
# No hit spans it, so one run masks all the passages.
BETWEEN = "\x01"

# Gives each page as its elements' names, and the text and alt of each paragraph.
PAGE = """<!doctype html><meta charset=utf-8><pre id=out></pre><script>
const read = page => [...new DOMParser().parseFromString(page, "text/html").body.children].map(
    p => [[...p.querySelectorAll("*")].map(e => e.tagName + e.getAttributeNames()).join(),
          p.tagName == "IMG" ? p.alt + "|" + p.getAttribute("src") : p.textContent]);
out.textContent = encodeURIComponent(JSON.stringify(PAGES.map(read)));
</script>"""

rng = random.Random(1)
passages = ["".join(rng.choices(PIECES, k=rng.randint(1, 9))) for _ in range(1500)]


def mask(folder, text, flags, encoding="utf-8"):
    done = subprocess.run(
        [sys.argv[1], "mask", "-w", folder / "words.txt", "--encoding", encoding, *flags],
        input=text.encode(encoding),
        capture_output=True,
        check=True,
    )
    # Some passages look like HTML by chance.
    warnings = [line for line in done.stderr.decode().splitlines() if "written in HTML" not in line]
    assert not warnings, warnings
    return done.stdout.decode(encoding)


def check(what, got, expected):
    assert len(got) == len(expected), f"{what}: {len(got)} items for {len(expected)}"
    for one, wanted in zip(got, expected, strict=True):
        assert one == wanted, f"{what}: {one!r} for {wanted!r}"


def records(texts):
    return [{"prize": None, "n": i, "t": [text, {"ཆུ": True}]} for i, text in enumerate(texts)]


def rows(texts):
    return [["prize", "t"]] + [["ཆུ", text] for text in texts]


def table(cells, separator):
    out = io.StringIO()
    csv.writer(out, delimiter=separator).writerows(cells)
    return out.getvalue()


def tagged(text, tag, is_plain):
    """Writes a character as itself where is_plain allows, or else at random as a reference."""
    out = ""
    for i, c in enumerate(text):
        forms = [f"&#{ord(c)};", f"&#x{ord(c):X};"] + ([html.escape(c)] if c in "<>&\"'" else [])
        written = c if is_plain(text, i) and rng.random() < 0.8 else rng.choice(forms)
        out += f"<{tag}>{written}</{tag}>" if tag and rng.random() < 0.1 else written
    return out


def xml_paragraph(text):
    if "]]>" not in text and rng.random() < 0.3:
        return f"<p><![CDATA[{text}]]></p>"
    inner = tagged(text, "hi", lambda t, i: t[i] not in "<&" and not t[: i + 1].endswith("]]>"))
    return f'<p n="prize">{inner}<lb/></p>'


def html_paragraph(text):
    """Leaves < and & bare where they are text, so that a careless mask would make markup."""
    kind = rng.choice(["p", "p", "textarea", "'", '"', ""])
    ends_value = {"p": "", "textarea": "", "": " \t\n>\"'"}.get(kind, kind)

    def is_plain(t, i):
        return t[i] not in ends_value and (t[i] not in "<&" or not t[i + 1 : i + 2].isascii())

    if kind in ("p", "textarea"):
        # A textarea drops its first line break.
        start = "<p>" if kind == "p" else "<textarea>\n"
        return start + tagged(text, "b" if kind == "p" else "", is_plain) + f"</{kind}>"
    return f"<img alt={kind}{tagged(text, '', is_plain)}{kind} src=prize>"


def read_xml(text):
    return [([e.tag for e in p.iter()], "".join(p.itertext())) for p in ET.fromstring(text)]


def read_in_chromium(folder, pages):
    data = json.dumps(pages).replace("<", "\\u003c")
    (folder / "page.html").write_text(PAGE.replace("PAGES", data), encoding="utf-8")
    # The sandbox does not start as root, and the page is our own.
    flags = "--headless --no-sandbox --disable-gpu --disable-background-networking --dump-dom"
    done = subprocess.run(
        ["chromium", *flags.split(), "--host-resolver-rules=MAP * ~NOTFOUND"]
        + [f"--user-data-dir={folder}/profile", f"file://{folder}/page.html"],
        capture_output=True,
        check=True,
        text=True,
    )
    return json.loads(unquote(re.search(r'<pre id="out">(.*?)</pre>', done.stdout)[1]))


def main(folder):
    (folder / "words.txt").write_text(WORDS, encoding="utf-8")
    document = "<r>" + "\n".join(map(xml_paragraph, passages)) + "</r>"
    pages = ["".join(map(html_paragraph, passages))]
    all_masked = [passages]
    for number, flags in enumerate(MASKS):
        encoding = ["utf-8", "utf-8", "utf-16le", "gb18030"][number % 4]
        masked = mask(folder, BETWEEN.join(passages), ["--markup", "none", *flags]).split(BETWEEN)
        assert masked != passages
        all_masked.append(masked)

        def run(markup, text, *more, flags=flags, encoding=encoding):
            return mask(folder, text, ["--markup", markup, *more, *flags], encoding)

        lines = "".join(json.dumps(r, ensure_ascii=r["n"] % 2) + "\n" for r in records(passages))
        got = [json.loads(line) for line in run("json", lines).split("\n")[:-1]]
        check(f"JSON Lines {flags}", got, records(masked))
        got = json.loads(run("json", json.dumps(records(passages), indent=1), "--field", "t"))
        check(f"JSON {flags}", got, records(masked))
        # A cell that its mask would make start as a formula does gains an apostrophe.
        cells = [
            "'" + after if after.startswith("=") and not before.startswith("=") else after
            for before, after in zip(passages, masked, strict=True)
        ]
        for markup, separator in [("csv", ","), ("csv", ";"), ("tsv", "\t")]:
            text = run(markup, table(rows(passages), separator), "--field", "t")
            got = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True))
            check(f"{markup} {separator!r} {flags}", got, rows(cells))
        expected = [
            (tags, text) for (tags, _), text in zip(read_xml(document), masked, strict=True)
        ]
        check(f"XML {flags}", read_xml(run("xml", document)), expected)
        pages.append(run("html", pages[0]))

    read = read_in_chromium(folder, pages)
    for flags, got, masked in zip(["unmasked", *MASKS], read, all_masked, strict=True):
        expected = [
            [tags, text + ("|prize" if before.endswith("|prize") else "")]
            for (tags, before), text in zip(read[0], masked, strict=True)
        ]
        check(f"HTML {flags}", got, expected)
    print(f"ok: {len(passages)} passages under {len(MASKS)} masks were read back in each format")


with tempfile.TemporaryDirectory() as work:
    main(Path(work))
