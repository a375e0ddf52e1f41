"""Huge documents end under a cap of 256 MB of memory, with the right answer or a refusal.

Usage: python3 tests/documents/large_documents.py PATH/TO/tsheg
"""

import resource
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

CAP = 256 << 20
LINKS = (
    '<Relationships><Relationship Id="a" Type="/officeDocument" Target="word/document.xml"/>'
    "</Relationships>"
)


def write(path: Path, start: str, unit: str, end: str, megabytes: int, level: int = 1) -> int:
    """A Word document of about that size unpacked. Returns how often it has `unit`."""
    per_block = (1 << 20) // len(unit.encode())
    block = unit.encode() * per_block
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=level) as archive:
        archive.writestr("[Content_Types].xml", "<Types/>")
        archive.writestr("_rels/.rels", LINKS)
        with archive.open("word/document.xml", "w") as part:
            part.write(f"<document>{start}".encode())
            for _ in range(megabytes):
                part.write(block)
            part.write(f"{end}</document>".encode())
    return per_block * megabytes


def capped(*arguments: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [sys.argv[1], *arguments, "-e", "ཉི་མ"],
        capture_output=True,
        encoding="utf-8",
        check=False,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
    )


def check(folder: Path) -> None:
    file, masked = folder / "large.docx", folder / "masked.docx"
    write(file, "<p><t>", "a", "</t></p>", 300, level=9)
    for result in (capped("count", file), capped("mask", file, "-o", masked)):
        assert result.returncode == 2, result
        assert "times its size" in result.stderr, result.stderr
    assert not masked.exists()

    words = "ཀ་ཁ་ག་ང་" * 20
    for start, unit, end, megabytes in [
        ("", f"<p><t>{words}ཉི་མ</t></p>", "", 300),
        ("<p><t>", f"{words}ཉི་མ་", "</t></p>", 300),
        ("<p>", f"<t>{words}ཉི་</t><del><t>ཆུ་</t></del><t>མ་</t>", "</p>", 100),
        ("<p><t>ཉི་</t><txbxContent>", "<p><t>ཉི་མ</t></p>", "</txbxContent></p>", 30),
        ('<docPr descr="', f"{words}ཉི་མ་", '"/>', 100),
    ]:
        count = write(file, start, unit, end, megabytes)
        result = capped("count", file)
        assert (result.stdout.strip(), result.stderr) == (str(count), ""), (unit, result)
        result = capped("mask", file, "-o", masked)
        assert (result.returncode, result.stderr) == (0, ""), (unit, result)
        assert capped("count", masked).stdout.strip() == "0", unit


with tempfile.TemporaryDirectory() as scratch:
    check(Path(scratch))
print("documents: large ones fit in 256 MB")
