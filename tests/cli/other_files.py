"""A folder of texts and other files, written by their own programs, goes through every subcommand.

Usage: python3 tests/cli/other_files.py PATH/TO/tsheg

Each other file holds the listed words as plain bytes where its format allows, so that masking it
would change it.
"""

import bz2
import io
import lzma
import pickle
import shutil
import sqlite3
import struct
import subprocess
import sys
import tarfile
import tempfile
import wave
import zipfile
import zlib
from pathlib import Path

LINES = "དེ་རིང་ཆུ་འཐུང་། buy spam now\nམེ་ཏོག\n"
RESULTS = {
    "mask": "དེ་རིང་*་འཐུང་། buy **** now\nམེ་ཏོག\n",
    "keep": "དེ་རིང་ཆུ་འཐུང་། buy spam now\n",
    "drop": "མེ་ཏོག\n",
}
BYTES = LINES.encode()
ENCODINGS = {"a.txt": "utf-8", "deep/b.log": "utf-8", "wide.txt": "utf-16", "gb.txt": "gb18030"}


def png():
    def chunk(kind, data):
        crc = zlib.crc32(kind + data)
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", crc)

    return (
        b"\x89PNG\r\n\x1a\n"
        + chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0))
        + chunk(b"iTXt", b"Comment\0\0\0\0\0" + BYTES)
        + chunk(b"IDAT", zlib.compress(b"\0\0"))
        + chunk(b"IEND", b"")
    )


def write_other_files(folder):
    with tarfile.open(folder / "a.tar", "w") as tar:
        member = tarfile.TarInfo("a.txt")
        member.size = len(BYTES) * 500
        tar.addfile(member, io.BytesIO(BYTES * 500))
    with zipfile.ZipFile(folder / "a.zip", "w") as archive:
        archive.writestr("a.txt", BYTES)
    database = sqlite3.connect(folder / "a.db")
    database.execute("create table comments as select ? as text", [LINES * 500])
    database.commit()
    database.close()
    with wave.open(str(folder / "a.wav"), "wb") as sound:
        sound.setparams((1, 1, 8000, 0, "NONE", ""))
        sound.writeframes(BYTES)
    (folder / "a.png").write_bytes(png())
    (folder / "a.pickle").write_bytes(pickle.dumps([LINES, 1, 2.5]))
    (folder / "a.bz2").write_bytes(bz2.compress(BYTES, 1))
    (folder / "a.xz").write_bytes(lzma.compress(BYTES))
    (folder / "no_signature.bin").write_bytes(
        b"".join(struct.pack("<IdH", n, n / 7, 4) + b"spam" for n in range(500))
    )
    source = folder / "source"
    source.write_text('const char word[] = " spam ";')
    manual = ".TH spam 1\nbuy spam now\n"
    for name, command, given in [
        ("a.o", "gcc -c -xc source -o a.o", ""),
        ("a.a", "ar rc a.a a.o", ""),
        ("a.lz4", "lz4 -q source a.lz4", ""),
        ("a.cpio", "echo source | cpio --quiet -o > a.cpio", ""),
        ("a.pdf", "mandoc -T pdf > a.pdf", manual),
        ("a.tar.gz", "gzip -k a.tar", ""),
    ]:
        subprocess.run(command, shell=True, cwd=folder, input=given, text=True, check=True)
        assert (folder / name).stat().st_size > 0
    source.unlink()


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def texts(lines):
    return {name: lines.encode(encoding) for name, encoding in ENCODINGS.items()}


def check(tsheg, root):
    original = root / "original"
    (original / "deep").mkdir(parents=True)
    write_other_files(original)
    others = contents(original)
    assert len(others) >= 12
    for name, stored in texts(LINES).items():
        (original / name).write_bytes(stored)
    before = contents(original)
    folder, out = root / "in", root / "out"

    def run(*words, status=0):
        for old in (folder, out):
            shutil.rmtree(old, ignore_errors=True)
        shutil.copytree(original, folder)
        entries = [] if words[0] == "segment" else ["-e", "ཆུ", "-e", "spam"]
        done = subprocess.run([tsheg, *words, *entries], cwd=root, capture_output=True)
        assert done.returncode == status, (words, done.returncode, done.stderr.decode())
        if "--in-place" not in words:
            assert contents(folder) == before, words
        return done

    for verb in ("find", "count", "segment"):
        messages = run(verb, "-r", "in").stderr.decode()
        assert messages.count("warning") == 11 and f"{len(others) - 10} more" in messages, messages
        run(verb, "-r", "in", "--strict", status=2)
    assert b"in/a.tar:1000\n" in run("count", "-r", "in").stdout

    for verb, lines in RESULTS.items():
        results = texts(lines)
        assert run(verb, "-r", "in").stdout == b"".join(results[name] for name in sorted(results))
        for strict, status in (([], 0), (["--strict"], 2)):
            run(verb, "-r", "in", "-o", "out/", *strict, status=status)
            assert contents(out) == results, verb
            messages = run(verb, "-r", "in", "--in-place", *strict, status=status).stderr.decode()
            assert contents(folder) == others | results, verb
        assert all(f"in/{name}: passed over" in messages for name in others), messages
        for name in others:
            assert run(verb, f"in/{name}", status=2).stdout == b""
            run(verb, f"in/{name}", "-o", "out", status=2)
            assert not out.exists()
    print(f"{len(others)} kinds of other file keep their bytes under every subcommand.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        check(Path(sys.argv[1]).resolve(), Path(temporary))
