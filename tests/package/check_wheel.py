"""Checks what a wheel holds: its size, its tag, its notices, and its page for PyPI.

Usage: python tests/package/check_wheel.py WHEEL
"""

import email
import re
import sys
import zipfile
from pathlib import Path

from readme_renderer import markdown
from trove_classifiers import classifiers

THIRD_PARTY = ["CLI11", "ICU", "libc++", "minizip", "nanobind", "robin-map", "zlib", "zstd"]

path = Path(sys.argv[1])
size = path.stat().st_size
assert size <= 4_000_000, f"the wheel has {size} bytes, and is to stay under 4 MB"
assert "manylinux_2_17" in path.name, path.name

with zipfile.ZipFile(path) as wheel:
    binaries = [name for name in wheel.namelist() if ".so" in name]
    assert len(binaries) == 1, f"a library of the build machine was copied in: {binaries}"
    info = zipfile.Path(wheel, "-".join(path.name.split("-")[:2]) + ".dist-info/")
    for name in THIRD_PARTY:
        assert (info / f"licenses/third_party/{name}.txt").read_bytes(), name
    assert b"classical-tibetan-corpus" in (info / "licenses/NOTICE").read_bytes()
    metadata = email.message_from_string((info / "METADATA").read_text(encoding="utf-8"))

for field in ("Summary", "Keywords", "Requires-Python", "License-File", "Classifier"):
    assert metadata[field], f"the metadata lacks {field}"
unknown = set(metadata.get_all("Classifier")) - classifiers
assert not unknown, f"PyPI would refuse the classifiers {unknown}"

page = markdown.render(metadata.get_payload())
assert page, "PyPI could not draw the page"
relative = re.findall(r'(?:href|src)="(?!https://|#)([^"]*)', page)
assert not relative, f"these links would be dead on PyPI: {relative}"
print(f"{path.name} has {size} bytes.")
