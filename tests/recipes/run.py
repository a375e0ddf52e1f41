"""Runs the commands that pages of the docs show, and compares what they print with the page.

Usage: python3 tests/recipes/run.py PATH/TO/tsheg PAGE...

A command is an indented line that starts with "$ ", and its output is the indented lines under it,
warnings too. A page's commands share one empty folder. There "$ cat FILE" makes a FILE that is not
yet there, from the lines that the page shows.
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

EXAMPLE = re.compile(r"^    \$ (.*)\n((?:\n?    (?!\$ ).*\n)*)", re.MULTILINE)


def run(command: str, folder: Path, programs: Path) -> str:
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-c", command],
        cwd=folder,
        env=os.environ | {"PATH": f"{programs}{os.pathsep}{os.environ['PATH']}"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    )
    # Status 1 is an answer, such as "no match".
    return done.stdout + ("" if done.returncode in (0, 1) else f"(status {done.returncode})\n")


def count_faults(page: Path, programs: Path, folder: Path) -> int:
    examples = EXAMPLE.findall(page.read_text(encoding="utf-8"))
    if not examples:
        sys.exit(f"{page} shows no command")
    faults = 0
    for command, indented in examples:
        shown = re.sub(r"(?m)^    ", "", indented)
        listed = re.fullmatch(r"cat (\S+)", command)
        if listed and not (file := folder / listed[1]).exists():
            file.parent.mkdir(exist_ok=True)
            file.write_text(shown, encoding="utf-8")
        elif (printed := run(command, folder, programs)) != shown:
            print(f"{page}: $ {command}\nThe page shows:\n{shown}It prints:\n{printed}")
            faults += 1
    print(f"{page}: {len(examples) - faults} of {len(examples)} commands do as the page shows")
    return faults


def main(tsheg: Path, *pages: Path) -> int:
    faults = 0
    for page in pages:
        with tempfile.TemporaryDirectory() as folder:
            faults += count_faults(page, tsheg.resolve().parent, Path(folder))
    return 1 if faults else 0


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    sys.exit(main(*map(Path, sys.argv[1:])))
