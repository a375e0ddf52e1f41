"""The four files that the model learns from, as numbers.

Each distinct syllable has a number, and a text is an array of them in which 0 ends a run of
syllables. A *pair* is a syllable and the stem of the next; each distinct pair has a number too.
"""

from pathlib import Path

import numpy as np
from bridge import SA_OR_RA, SAFE_PARTICLE, Array, Bridge


class Corpora:
    def __init__(self, bridge: Bridge, folder: Path) -> None:
        def read(name: str, line_end: str = "\n") -> Array:
            text = (folder / name).read_bytes()
            return bridge.syllables(text.replace(b"\n", line_end.encode()))

        self._bridge = bridge
        tagged, kangyur = read("tagged.txt"), read("kangyur.txt")
        dictionary, spellings = read("dictionary.txt", "།"), read("syllables.txt", "།")

        every = np.concatenate([tagged, kangyur, dictionary, spellings])
        self.keys = np.union1d(every["key"], every["stem"])
        numbers = self._number(every["key"])
        self.stem = np.arange(len(self.keys))
        self.stem[numbers] = self._number(every["stem"])
        endings = np.zeros_like(self.keys)
        endings[numbers] = every["endings"]
        self.ends_in_sa_or_ra = endings & SA_OR_RA != 0
        self.ends_in_safe_particle = endings & SAFE_PARTICLE != 0

        self.tagged, self.kangyur, self.dictionary, self.spellings = (
            self._number(text["key"]) for text in (tagged, kangyur, dictionary, spellings)
        )
        texts = self.tagged, self.kangyur, self.dictionary
        self._pairs = np.unique(np.concatenate([self._code(t[:-1], t[1:]) for t in texts]))
        self.pair_first, self.pair_second = np.divmod(self._pairs, len(self.keys))

        # For each syllable of the tagged text: where it is, and the answers that people gave.
        word_begins = np.loadtxt(folder / "tagged_words.tsv", dtype="u8", usecols=0)
        self.offset = tagged["begin"]
        self.word_follows = np.isin(np.roll(tagged["begin"], -1), word_begins)
        self.last_letter_is_word = np.isin(tagged["end"] - len("ས".encode()), word_begins)

    def pair(self, first: Array, second: Array) -> Array:
        """The numbers of pairs that stand in one of the texts."""
        return np.searchsorted(self._pairs, self._code(first, second))

    def among(self, syllables: str) -> Array:
        """For each syllable, whether it is one of these, which spaces part."""
        keys = self._bridge.syllables(syllables.encode())["key"]
        return np.isin(self.keys, keys[keys != 0])

    def _number(self, keys: Array) -> Array:
        return np.searchsorted(self.keys, keys)

    def _code(self, first: Array, second: Array) -> Array:
        return first * len(self.keys) + self.stem[second]


def contexts(text: Array, places: Array) -> list[Array]:
    """The library's context of the gap after each place: two syllables before it, and two after."""
    after = text[places + 1]
    return [text[places - 1], text[places], after, np.roll(text, -2)[places] * (after != 0)]
