"""Masks documents that other programs wrote, and has LibreOffice read them back.

Usage: build/venv/bin/python tests/documents/other_programs.py PATH/TO/tsheg [FOLDER]
The files are kept in FOLDER, if one is given.
"""

import json
import re
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
import zipfile
from collections import Counter
from pathlib import Path
from urllib.parse import unquote

import docx
import openpyxl
import pptx
import writers

COMMAND = str(Path(sys.argv[1]).resolve())
SHARED = Path(__file__).resolve().parents[3] / "shared"
ENTRIES = [argument for word in writers.WORDS for argument in ("-e", word)]
FLAT = {"docx": "fodt", "odt": "fodt", "xlsx": "fods", "ods": "fods", "pptx": "fodp", "odp": "fodp"}
TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
# No hit spans it, so one run takes all the passages.
BETWEEN = "\n|\n"


def tsheg(*arguments: str | Path, text: str = "") -> subprocess.CompletedProcess[str]:
    result = subprocess.run(
        [COMMAND, *arguments], input=text, capture_output=True, encoding="utf-8", check=False
    )
    assert result.returncode < 2, result.stderr
    return result


def convert(files: list[Path], kind: str, folder: Path) -> list[Path]:
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    line = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", str(folder)]
    subprocess.run([*line, *files], check=True, capture_output=True)
    return [folder / f"{file.stem}.{kind.split(':')[0]}" for file in files]


def shown(element: ET.Element) -> str:
    """A paragraph's own text, without its notes and frames, and then what was deleted from it."""
    text, deleted, start = element.text or "", "", 0
    for child in element:
        if child.tag == f"{TEXT}change-start":
            start = len(text)
        elif child.tag == f"{TEXT}change-end":
            text, deleted = text[:start], deleted + BETWEEN + text[start:]
        elif child.tag in (f"{TEXT}s", f"{TEXT}tab", f"{TEXT}line-break"):
            text += " "
        elif child.tag in (f"{TEXT}span", f"{TEXT}a"):
            text += shown(child)
        text += child.tail or ""
    return text + deleted


def paragraphs(flat: Path) -> str:
    """All paragraphs of LibreOffice's flat XML: headers, notes and comments too."""

    def under(element: ET.Element) -> list[str]:
        found = [shown(element)] if element.tag in (f"{TEXT}p", f"{TEXT}h") else []
        found += [text for child in element for text in under(child)]
        return found * int(element.get(f"{TABLE}number-columns-repeated", "1"))

    return BETWEEN.join(under(ET.parse(flat).getroot()))


def parts(file: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def has_word(part: bytes) -> bool:
    """Whether a listed word stands anywhere in a part, in whichever form."""
    if part.lstrip().startswith(b"<"):
        root = ET.fromstring(part)
        texts = [value for e in root.iter() for value in [e.text or "", *e.attrib.values()]]
        texts += ["".join(e.itertext()) for e in root.iter() if re.search("}(p|h|si)$", e.tag)]
    else:
        texts = [part.decode(encoding, "replace") for encoding in ("utf-8", "utf-16le")]
    text = unquote(BETWEEN.join(texts))
    return re.search("ཉི་\\s*མ(?!ང)|prize|5550100", text) is not None


def check_parts(original: Path, masked: Path, warnings: str) -> None:
    before, after = parts(original), parts(masked)
    previews = re.compile(r"thumbnail\.|TablePreview")
    assert set(before) - set(after) == set(filter(previews.search, before)), original
    for name, part in after.items():
        assert not has_word(part) or name in warnings, (original, name)
        assert not previews.search(part.decode("latin-1")), (original, name)
        is_listing = previews.search(before[name].decode("latin-1"))
        assert part == before[name] or has_word(before[name]) or is_listing, (original, name)
    if "mimetype" in before:
        assert masked.read_bytes()[30:].startswith(b"mimetype" + before["mimetype"]), original


def mask(file: Path, *flags: str, warned: tuple[str, ...] = ()) -> Path:
    masked = file.with_stem(f"{file.stem}_masked{len(flags)}")
    warnings = tsheg("mask", *ENTRIES, *flags, file, "-o", masked).stderr
    assert len(warnings.splitlines()) == len(warned), (file, warnings)
    assert all(name in warnings for name in warned), (file, warnings)
    check_parts(file, masked, warnings)
    readers = {".docx": docx.Document, ".xlsx": openpyxl.load_workbook, ".pptx": pptx.Presentation}
    if masked.suffix in readers:
        readers[masked.suffix](str(masked))
    return masked


def check_read_back(files: list[Path], folder: Path) -> None:
    """LibreOffice's text of each masked file is the mask of its text of the original."""
    masks = [[], ["--replacement", "<&'x\">"]]
    versions = [[file, *(mask(file, *flags) for flags in masks)] for file in files]
    flats = convert([v for file in versions for v in file], FLAT[files[0].suffix[1:]], folder)
    for i, file in enumerate(files):
        original, *results = (paragraphs(flat) for flat in flats[3 * i : 3 * i + 3])
        assert int(tsheg("count", *ENTRIES, text=original).stdout) >= 4, file
        for flags, result in zip(masks, results, strict=True):
            wanted = tsheg("mask", *ENTRIES, *flags, text=original).stdout
            # A line break that has formatting of its own outlasts a replacement.
            same = result.split() == wanted.split() if flags else result == wanted
            assert same, (file, result, wanted)


def matches(*arguments: str | Path, text: str = "") -> list[dict[str, str]]:
    lines = tsheg("find", "--format", "json", *arguments, text=text).stdout.splitlines()
    return [json.loads(line) for line in lines]


def check_places(file: Path, *wanted: str) -> None:
    places = {match["place"] for match in matches(*ENTRIES, file)}
    assert places >= set(wanted), (file, places)


def check_real_documents(folder: Path) -> None:
    """They give at least the hits of LibreOffice's text of them."""
    files = [SHARED / "documents" / name for name in ("word.docx", "mixed.docx", "spans.odt")]
    if not files[0].exists():
        print("skipped: there is no ../shared/documents")
        return
    words: list[str | Path] = ["-w", SHARED / "corpora/dictionary.txt", "--select", "all"]
    for file, flat in zip(files, convert(files, "fodt", folder), strict=True):
        theirs = Counter(match["entry"] for match in matches(*words, text=paragraphs(flat)))
        ours = Counter(match["entry"] for match in matches(*words, file))
        assert theirs, file
        assert not theirs - ours, (file, theirs - ours)
        print(f"{file.name}: {ours.total()} hits, and {theirs.total()} in LibreOffice's text")
    traps = SHARED / "documents/traps.docx"
    assert len(matches(*ENTRIES, traps)) == 9
    (folder / traps.name).write_bytes(traps.read_bytes())
    mask(folder / traps.name)


def check(folder: Path) -> None:
    for write, name, open_kind, places in [
        (writers.write_docx, "word.docx", "odt", ["paragraph 1", "paragraph 2"]),
        (writers.write_xlsx, "excel.xlsx", "ods", ["Prices!C2", "Prices!B4", "Hidden!B7"]),
        (writers.write_pptx, "slides.pptx", "odp", ["slide 2"]),
    ]:
        first = folder / name
        write(first)
        # LibreOffice writes it as OpenDocument, and from that in the first format again.
        second = convert([first], open_kind, folder)[0].rename(folder / f"open.{open_kind}")
        third = convert([second], first.suffix[1:], folder)[0].rename(folder / f"again_{name}")
        check_read_back([first, second, third], folder)
        for file in (first, second, third):
            check_places(file, *places)
    assert openpyxl.load_workbook(folder / "excel_masked0.xlsx").active["C2"].value == "*" * 7

    mask(convert([folder / "open.odt"], "epub", folder)[0])
    writers.write_pptx(folder / "chart.pptx", with_chart=True)
    mask(folder / "chart.pptx", warned=("ppt/embeddings/",))
    writers.write_xlsx_with_names(folder / "names.xlsx")
    mask(folder / "names.xlsx", warned=("xl/workbook.xml", "xl/worksheets/sheet1.xml"))
    check_real_documents(folder)


with tempfile.TemporaryDirectory() as scratch:
    check(Path(sys.argv[2] if len(sys.argv) > 2 else scratch).resolve())
print("documents: other programs agree")
