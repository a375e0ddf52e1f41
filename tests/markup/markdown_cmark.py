"""Masks random Markdown, and has cmark render it before and after.

The masked text must show as the mask of what the text showed, with the same blocks and emphasis.
Usage: python3 tests/markup/markdown_cmark.py PATH/TO/tsheg [TEXTS]    (needs cmark)
"""

import csv
import io
import json
import random
import re
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path

ROOT = Path(__file__).parents[2]
WORDS = ["ཉི་མ", "ཆུ", "ཁང་པ", "prize", "free money", "优惠"]
TEXT = ["ཉི་", "མ", "མ་", "ཉི་མ", "ཆུ", "ཆུ་", "ཁང་", "པ", "འི", "ཀ་", "། ", "་", " ", " ", "\n"]
TEXT += ["prize", "free ", "money", "优", "惠", "水", "a", "1", ".", "!", "(", ")", "#", "-", "+"]
TEXT += ["\\*", "\\", "&amp;", "&#3910;ུ", "&", "<", ">", "_", "*", "\\[", "\\]"]
SPANS = [("*", "*"), ("**", "**"), ("**", "**"), ("_", "_"), ("__", "__"), ("***", "***")]
SPANS += [("`", "`"), ("[", "](/a)"), ("[", "](<a b> 't')"), ("<b>", "</b>")]
BLOCKS = [("", ""), ("", ""), ("> ", "> "), ("> ", ""), ("- ", "  "), ("1. > ", "   > ")]
MASKS = [[], ["--character", "█"], ["--character", "_"], ["--replacement", "x"]]
MASKS += [["--replacement", "[<b>1.*]"], ["--replacement", ""]]
# It parts texts for one run of cmark, and no hit spans the other.
NEXT_TEXT = "\n\n# NEXT\n\n"
BETWEEN = "\x01"

# It does not show, and a mask may need it beside tangled emphasis.
FILLER = "\u200b"

rng = random.Random(1)


def inline(depth=0):
    out = ""
    for _ in range(rng.randint(1, 4 if depth else 9)):
        if depth < 2 and rng.random() < 0.2:
            start, end = rng.choice(SPANS)
            out += start + inline(depth + 1) + end
        else:
            out += rng.choice(TEXT)
    return out


def in_block(text):
    kind = rng.random()
    if kind < 0.05:
        text = f"~~~\n{text}\n~~~"
    elif kind < 0.1:
        text = "## " + text
    first, later = rng.choice(BLOCKS[:3] if kind < 0.05 else BLOCKS)
    return first + text.replace("\n", "\n" + later)


def real_text(line):
    """Escapes a line, and puts markup around some of its syllables."""
    parts = re.split("(?<=་)", re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", line))
    for i, part in enumerate(parts):
        if rng.random() < 0.2 and (word := re.fullmatch(r"([\u0f40-\u0fbc]+)(་?)", part)):
            start, end = rng.choice(SPANS)
            parts[i] = start + word[1] + end + word[2] + rng.choice(["", "", "\n"])
    return "".join(parts)


def rendered(texts):
    """Gives each text's blocks, each as its kind and its characters with their styles."""
    source = NEXT_TEXT.join(texts).encode()
    tree = subprocess.run(["cmark", "-t", "xml"], input=source, capture_output=True, check=True)
    pages = [[]]

    def characters(node, styles):
        name = node.tag.split("}")[1]
        if name in ("softbreak", "linebreak"):
            return [("\n", styles)]
        if name in ("text", "code", "code_block"):
            return [(c, styles | {name}) for c in (node.text or "").replace(FILLER, "")]
        return [c for child in node for c in characters(child, styles | {name})]

    def walk(node, path):
        name = node.tag.split("}")[1]
        if name in ("document", "block_quote", "list", "item"):
            for child in node:
                walk(child, f"{path}/{name}")
        elif "".join(node.itertext()).strip() == "NEXT":
            pages.append([])
        else:
            is_image = any(child.tag.endswith("image") for child in node.iter())
            pages[-1].append((f"{path}/{name}" + "/image" * is_image, characters(node, set())))

    walk(ET.fromstring(tree.stdout), "")
    assert len(pages) == len(texts), f"{len(pages)} pages for {len(texts)} texts"
    return pages


def plain(block):
    return "".join(c for c, _ in block[1])


def mask(words, text, markup, flags):
    command = [sys.argv[1], "mask", "-w", words, "--markup", markup, *flags]
    return subprocess.run(
        command, input=text.encode(), capture_output=True, check=True
    ).stdout.decode()


def masked_in_layers(words, texts, flags):
    """Masks each text as a value of JSON, and checks that a cell of CSV gives the same."""
    lines = "".join(json.dumps([text], ensure_ascii=i % 2) + "\n" for i, text in enumerate(texts))
    got = [
        json.loads(line)[0] for line in mask(words, lines, "json+markdown", flags).split("\n")[:-1]
    ]
    table = io.StringIO()
    csv.writer(table, quoting=csv.QUOTE_ALL).writerows([["n", "t"], *(["1", t] for t in texts)])
    output = mask(words, table.getvalue(), "csv+markdown", ["--field", "t", *flags])
    rows = list(csv.reader(io.StringIO(output, newline="")))[1:]
    for (_, cell), value in zip(rows, got, strict=True):
        # A cell gains an apostrophe if its mask would make it a formula.
        assert cell in (value, "'" + value), f"{cell!r} in CSV, but {value!r} in JSON"
    return got


def squeezed(text):
    return re.sub(r"\s", "", text)


def check(words, texts, is_tangled=False):
    # The text in blocks of HTML and in images is not compared.
    pages = rendered(texts)
    kept = [
        i
        for i, page in enumerate(pages)
        if not re.search("html|image", " ".join(b[0] for b in page))
    ]
    texts, pages = [texts[i] for i in kept], [pages[i] for i in kept]
    shown = BETWEEN.join(plain(block) for page in pages for block in page)
    faults = []
    faulty = set()
    for flags in MASKS:
        expected = iter(mask(words, shown, "none", flags).split(BETWEEN))
        masked = masked_in_layers(words, texts, flags)
        assert masked != texts
        whole = mask(words, NEXT_TEXT.join(texts), "markdown", flags)
        for one, value in zip(whole.split(NEXT_TEXT), masked, strict=True):
            assert one == value, f"{flags} {one!r} in a file, but {value!r} in JSON"
        for text, output, before, after in zip(texts, masked, pages, rendered(masked), strict=True):
            wanted = [next(expected) for _ in before]
            fits = squeezed("".join(wanted)) == squeezed("".join(map(plain, after)))
            if flags[-1:] != [""]:  # which may leave a block empty
                fits = fits and [b[0] for b in before] == [b[0] for b in after]
            if fits and "--replacement" not in flags:
                fits = wanted == list(map(plain, after))
                fits = fits and (is_tangled or output.count(FILLER) == text.count(FILLER))
                fits = fits and list(map(styles, before)) == list(map(styles, after))
            if not fits:
                faulty.add(text)
                faults.append(f"{flags} {text!r} -> {output!r} shows {list(map(plain, after))}")
    # Where runs of stars pile up, parsers disagree with each other, and a few may show differently.
    allowed = len(texts) // 500 if is_tangled else 0
    assert len(faulty) <= allowed, "\n".join(
        [f"{len(faulty)} faults", *sorted(faults, key=len)[:25]]
    )
    print(f"ok: {len(texts) - len(faulty)} of {len(texts)} texts show right under all masks")


def styles(block):
    """The styles in order, but for those of marks, which the mask of their letter takes along."""
    all_styles = [style for c, style in block[1] if not "\u0f71" <= c <= "\u0fbc"]
    return [style for i, style in enumerate(all_styles) if all_styles[i - 1 : i] != [style]]


def main(folder):
    count = int(sys.argv[2]) if len(sys.argv) > 2 else 2000
    (folder / "words.txt").write_text("\n".join(WORDS), encoding="utf-8")
    check(folder / "words.txt", [in_block(inline()) for _ in range(count)], is_tangled=True)
    samples = [(ROOT / "tibetan_data/comments.txt", ROOT / "tibetan_data/words.txt")]
    shared = ROOT.parent / "shared"
    if shared.exists():
        samples.append((shared / "corpora/news.txt", shared / "workloads/words_10000.txt"))
    for text, words in samples:
        lines = text.read_text(encoding="utf-8").splitlines()
        check(words, [in_block(real_text(line)) for line in lines])


with tempfile.TemporaryDirectory() as work:
    main(Path(work))
