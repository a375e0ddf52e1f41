"""What the dictionary and the unmarked text say of each gram, as a row of numbers.

The marked text is too small to hold most words. So the regression also learns what this evidence
is worth, and the result is added into each gram's weights: the library needs no dictionary.
A gram that no file holds has no evidence, which is a row of zeros. Each kind of evidence is scaled
to about 1, since all share one penalty.
"""

import numpy as np
from bridge import Array
from corpora import Corpora, contexts
from scipy import sparse

# A word nearly always ends before these, and another begins after them.
PARTICLES = "ཀྱི གི གྱི ཀྱིས གིས གྱིས ཡི ཡིས ནི དང ན ལ ནས ལས ཏུ དུ ཀྱང ཡང སྟེ ཏེ ཞིང ཅིང ཞེས ཅེས རྣམས ཞིག"
SUFFIXES = "པ བ པོ བོ མ མོ"
# A pair that the Kangyur has less often tells nothing.
LEAST_COUNT = 3


class Evidence:
    def __init__(self, corpora: Corpora) -> None:
        self._c = corpora
        self._entries = contexts(corpora.dictionary, np.flatnonzero(corpora.dictionary))
        self._prose = contexts(corpora.kangyur, np.flatnonzero(corpora.kangyur))
        self._particle = corpora.among(PARTICLES)
        self._closes = corpora.ends_in_safe_particle | corpora.among("པར བར པས བས")
        before, this, after, _ = self._prose
        self._count = self._sum(this)
        self._stem_count = self._sum(corpora.stem[this])
        self._opens_phrase = (before == 0) | self._particle[before] | self._closes[before]
        self._closes_phrase = (after == 0) | self._particle[after]

    def of_syllables(self) -> Array:
        c, count = self._c, self._count
        before, this, after, _ = self._entries
        alone = self._sum(this, (before == 0) & (after == 0))
        first = self._sum(this, (before == 0) & (after != 0))
        last = self._sum(this, (before != 0) & (after == 0))
        spelt = self._sum(c.spellings) > 0
        takes_particles = self._sum(c.stem, c.ends_in_safe_particle & spelt) > 0
        _, this, after, _ = self._prose
        with_particle = self._sum(c.stem[this], c.ends_in_safe_particle[this])
        columns = [
            alone > 0,
            alone[c.stem] > 0,
            alone + first + last > 0,
            np.log1p(first) / 2,
            np.log1p(last) / 2,
            np.log1p(last[c.stem]) / 2,
            spelt,
            self._closes,
            c.ends_in_sa_or_ra * takes_particles[c.stem],
            c.ends_in_sa_or_ra * np.log1p(alone + last)[c.stem] / 2,
            c.ends_in_sa_or_ra * (4 * with_particle / (self._stem_count + 3))[c.stem],
            np.log1p(count) / 4,
            2 * ((self._sum(this, self._opens_phrase) + 1) / (count + 3) - 1 / 3),
            2 * ((self._sum(this, self._closes_phrase) + 1) / (count + 3) - 1 / 3),
            2 * self._sum(this, c.among("པ བ")[c.stem[after]]) / (count + 3),
        ]
        return np.column_stack(columns) * (c.keys != 0)[:, None]

    def in_dictionary(self) -> Array:
        """For each pair, whether it is an entry or part of one."""
        _, this, after, _ = self._entries
        return self._pair_sum(self._c.pair(this, after), after != 0) > 0

    def members(self) -> Array:
        """For each of the dictionary's pairs, which its two syllables are: a sparse row of ones.

        So the regression can learn that entries which end in one syllable are mostly words, and
        those which end in another are mostly phrases.
        """
        c = self._c
        pairs = np.flatnonzero(self.in_dictionary())
        shape = len(c.pair_first), len(c.keys)
        return sparse.hstack(
            [
                sparse.csr_matrix((np.ones(len(pairs)), (pairs, member[pairs])), shape)
                for member in (c.pair_first, c.pair_second)
            ]
        )

    def of_pairs(self) -> Array:
        c = self._c
        first_count = self._count[c.pair_first] + 1
        second_count = self._stem_count[c.pair_second] + 1
        before, this, after, beyond = self._entries
        pairs = c.pair(this, after)
        whole = (before == 0) & (beyond == 0)
        listed = self._pair_sum(pairs, whole) > 0
        in_entries = [
            listed,
            listed * c.among(SUFFIXES)[c.pair_second],
            listed * self._particle[c.pair_second],
            listed * np.log(first_count) / 8,
            listed * np.log(second_count) / 8,
            self._pair_sum(pairs, whole & c.ends_in_sa_or_ra[after]) > 0,
            self._pair_sum(pairs, whole & ~c.ends_in_sa_or_ra[after]) > 0,
            self._pair_sum(pairs, (before == 0) & (beyond != 0)) > 0,
            self._pair_sum(pairs, before != 0) > 0,
        ]

        before, this, after, beyond = self._prose
        pairs = c.pair(this, after)
        count = self._pair_sum(pairs)
        closes_phrase = (beyond == 0) | self._particle[beyond] | self._closes[after]
        # Pointwise mutual information: how much more often the two meet than chance would have it.
        bond = np.log((count + 0.1) * len(this) / first_count / second_count) / 3
        in_prose = [
            1,
            listed,
            bond,
            bond * listed,
            np.maximum(bond - 1, 0),
            np.log1p(count) / 3,
            np.sqrt(count / first_count),
            np.sqrt(count / second_count),
            (self._pair_sum(pairs, self._opens_phrase) + 0.5) / (count + 1.5),
            (self._pair_sum(pairs, closes_phrase) + 0.5) / (count + 1.5),
            self._pair_sum(pairs, c.ends_in_sa_or_ra[after]) / (count + 1),
            np.log((self._variety(pairs, before) + 1) / (count + 1)) / 2,
            np.log((self._variety(pairs, beyond) + 1) / (count + 1)) / 2,
        ]
        columns = in_entries + [column * (count >= LEAST_COUNT) for column in in_prose]
        return np.column_stack(columns) * ((c.pair_first != 0) & (c.pair_second != 0))[:, None]

    def _sum(self, syllables: Array, values: Array = None) -> Array:
        return np.bincount(syllables, values, len(self._c.keys))

    def _pair_sum(self, pairs: Array, values: Array = None) -> Array:
        return np.bincount(pairs, values, len(self._c.pair_first))

    def _variety(self, pairs: Array, neighbours: Array) -> Array:
        """How many different neighbours each pair has. A word has many; half a word has few."""
        base = len(self._c.keys)
        return self._pair_sum(np.unique(pairs * base + neighbours) // base)
