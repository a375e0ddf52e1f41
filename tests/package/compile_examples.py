"""Compiles the C and C++ examples of the manual and of the public headers, as C99 and C++17.

Usage: python3 tests/package/compile_examples.py [FILE...]    from the top of the repository

In a page, an example is a block fenced as `c` or `cpp`. In a C++ header, it is a run of /// lines
that are indented by four more spaces. An example may be a whole program, or only functions and
statements. It may then use the names that PRELUDES declares, and must declare any other.
"""

import re
import subprocess
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

C_HEADERS = ["stdio.h", "stdlib.h", "string.h", "tsheg/tsheg.h"]
CPP_HEADERS = ["cassert", "fstream", "iostream", "map", "sstream", "thread", "tsheg/tsheg.hpp"]
PRELUDES = {
    "c": "".join(f"#include <{name}>\n" for name in C_HEADERS)
    + """
        extern tsheg_filter* filter;
        extern tsheg_options* options;
        extern const char *text, *path;
        extern size_t size;
    """,
    "cpp": "".join(f"#include <{name}>\n" for name in CPP_HEADERS)
    + """
        extern const tsheg::Filter filter;
        extern std::string text, piece, path;
        extern std::vector<std::string_view> texts;
        extern std::ostream& out;
        bool read_next(std::string& piece);
        template <typename... Values> void use(const Values&...) {}
    """,
}
COMPILERS = {"c": ["gcc", "-xc", "-std=c99"], "cpp": ["g++", "-xc++", "-std=c++17"]}
FLAGS = ["-fsyntax-only", "-Iinclude", "-Wall", "-Wextra", "-Wpedantic", "-Werror"]
UNUSED = ["-Wno-unused", "-Wno-unused-parameter"]

FENCED = re.compile(r"^ *```(c|cpp)\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
COMMENTED = re.compile(r"^ *///     .*\n(?:(?: *///\n)? *///     .*\n)*", re.MULTILINE)
# What cannot stand inside a function: an #include, or the definition of another function.
OUTER = re.compile(
    r"^#include.*\n"
    r"|^(?!else\b)\w[\w:<>, *&]*[ *&]\w+\([^;{}\[\]]*\) \{(?:.*\}|\n(?:[ \n].*\n?)*?\})\n",
    re.MULTILINE,
)


class Example(NamedTuple):
    file: Path
    line: int
    language: str
    code: str

    def marked(self, code: str, offset: int = 0) -> str:
        """Part of the code, marked so that the compiler's messages point into the page."""
        line = self.line + self.code.count("\n", 0, offset)
        return f'#line {line} "{self.file}"\n{code}'


def examples_in(file: Path) -> Iterator[Example]:
    text = file.read_text(encoding="utf-8")
    if file.suffix == ".md":
        for block in FENCED.finditer(text):
            line = text.count("\n", 0, block.start(2)) + 1
            yield Example(file, line, block[1], textwrap.dedent(block[2]))
    else:
        for block in COMMENTED.finditer(text):
            line = text.count("\n", 0, block.start()) + 1
            yield Example(file, line, "cpp", re.sub(r"(?m)^ */// {0,5}", "", block[0]))


def as_function(example: Example, name: str) -> str:
    """The example's own functions, and then its statements as the body of one more."""
    outer = "".join(example.marked(part[0], part.start()) for part in OUTER.finditer(example.code))
    body = example.marked(OUTER.sub(lambda part: "\n" * part[0].count("\n"), example.code))
    if example.language == "c":
        returns = "int" if re.search(r"return [^;]", body) else "void"
        return f"{outer}{returns} {name}(void) {{\n{body}}}\n"
    includes = "".join(re.findall(r"(?m)^#include.*\n", outer))
    outer = re.sub(r"(?m)^#include.*$", "", outer)
    return f"{includes}namespace {name} {{\n{outer}auto run() {{\n{body}}}\n}}\n"


def compiles(language: str, source: str) -> bool:
    extra = UNUSED + (["-Wno-return-type"] if language == "c" else [])
    command = [*COMPILERS[language], *FLAGS, *extra, "-"]
    return subprocess.run(command, input=source, encoding="utf-8", check=False).returncode == 0


def main() -> int:
    files = [Path(name) for name in sys.argv[1:]] or [
        Path("README.md"),
        *sorted(Path("docs").glob("*.md")),
        *sorted(Path("include/tsheg").glob("*.hpp")),
    ]
    examples = [example for file in files for example in examples_in(file)]
    if not examples:
        sys.exit("No example was found.")

    # A whole program is compiled alone. The rest share a file, since the headers take the time.
    sources = []
    shared = dict(PRELUDES)
    for number, example in enumerate(examples):
        if re.search(r"^int main\(", example.code, re.MULTILINE):
            sources.append((example.language, example.marked(example.code)))
        else:
            shared[example.language] += as_function(example, f"example_{number}")
    results = [compiles(language, source) for language, source in [*sources, *shared.items()]]
    if all(results):
        print(f"{len(examples)} examples in C and C++ compile.")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
