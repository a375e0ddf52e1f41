"""The experiments' texts, and the patterns that are drawn from them."""

import gzip
import random
import re
from dataclasses import dataclass
from pathlib import Path

# The Collaborative International Dictionary of English, from Debian's dict-gcide.
ENGLISH = Path("/usr/share/dictd/gcide.dict.dz")

TSHEG = "\N{TIBETAN MARK INTERSYLLABIC TSHEG}"
SYLLABLE = "[\N{TIBETAN LETTER KA}-\N{TIBETAN SUBJOINED LETTER FIXED-FORM RA}]+"


@dataclass(frozen=True)
class Language:
    """A text on one line, and the form in which the single-pattern algorithms search it."""

    name: str
    text: str
    unit: str  # "bytes" or "components"

    def head(self, size: int) -> str:
        """The first `size` bytes."""
        return self.text.encode()[:size].decode(errors="ignore")


def tibetan(path: Path) -> Language:
    return Language("Tibetan", path.read_text(encoding="utf-8").replace("\n", ""), "components")


def english() -> Language:
    """The dictionary without its indentation and the source note under each sense."""
    with gzip.open(ENGLISH, "rt", encoding="ascii", errors="ignore") as file:
        text = file.read().replace("[1913 Webster]", "")
    return Language("English", " ".join(text.split()), "bytes")


def cuts(text: str, count: int, length: int, rng: random.Random) -> list[str]:
    """Runs of `length` characters from anywhere in `text`."""
    starts = [rng.randrange(len(text) - length + 1) for _ in range(count)]
    return [text[start : start + length] for start in starts]


def phrases(text: str, count: int, syllables: int, rng: random.Random) -> list[str]:
    """Different runs of so many whole syllables from anywhere in `text`."""
    phrase = re.compile(f"(?<={TSHEG}){SYLLABLE}(?:{TSHEG}{SYLLABLE}){{{syllables - 1}}}")
    found: dict[str, None] = {}
    for _ in range(1000 * count):
        if match := phrase.match(text, rng.randrange(len(text))):
            found[match.group()] = None
        if len(found) == count:
            return list(found)
    raise ValueError(
        f"the Tibetan text has too few phrases of {syllables} syllables; give a longer one"
    )
