"""Writes lib/markup/formats/html_references.inc, from Python's copy of the HTML Standard's table.

Run it from the project's folder. The standard says that the table will not change.
"""

import html
import html.entities
import textwrap
from pathlib import Path

HEAD = """\
// Written by tools/generate/html_references.py. The facts are those of the HTML Standard
// (https://html.spec.whatwg.org/multipage/named-characters.html; WHATWG, CC BY 4.0).
"""


def literal(text: str) -> str:
    return '"' + "".join(f"\\x{byte:02X}" for byte in text.encode()) + '"'


def wrapped(items: list[str]) -> str:
    return textwrap.fill(" ".join(items), 100, break_long_words=False, break_on_hyphens=False)


def main() -> None:
    table = sorted(html.entities.html5.items())
    named = [f'{{{{"{name}"}},{{{literal(text)}}}}},' for name, text in table]
    controls = [f"0x{ord(html.unescape(f'&#{code};')):X}," for code in range(0x80, 0xA0)]
    Path("lib/markup/formats/html_references.inc").write_text(
        f"{HEAD}\n// What &#128; to &#159; stand for.\n"
        f"constexpr std::array<char16_t, {len(controls)}> kControlReferences{{\n"
        f"{wrapped(controls)}\n}};\n\n"
        "// In order of their names. A few old ones also count without the semicolon.\n"
        f"constexpr std::array<NamedReference, {len(named)}> kNamedReferences{{{{\n"
        f"{wrapped(named)}\n}}}};\n",
        encoding="ascii",
    )


if __name__ == "__main__":
    main()
