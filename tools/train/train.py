"""Fits the model of word edges, and writes its weights as C++. tools/train/run calls it.

There are two logistic regressions, one for joints and one for a final ས or ར. Each gram of a
context adds a weight of its own and the worth of its evidence; the library stores their sum.
"""

import argparse
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from bridge import ROW, Array, Bridge, Feature
from corpora import Corpora, contexts
from evidence import Evidence
from scipy import sparse
from sklearn.linear_model import LogisticRegression

SEED = 0
# These settings were chosen with `tools/train/run --held-out`. A *freedom* is the inverse strength
# of a penalty: each regression has one, which is multiplied for some kinds of input.
JOINT_FREEDOM, FUSED_FREEDOM = 1.0, 0.5
OWN_FREEDOM = {1: 1.5, 2: 5.0}  # a gram's own weight, by its size
MEMBER_FREEDOM = 0.7
# The log-odds that a longer hit adds to an edge, by whether the dictionary has its pair there.
# lib/words/features.hpp says why.
VOUCHING_IF_NEW, VOUCHING_IF_KNOWN = 1.5, -0.5
# What it adds on top of that before a final ས or ར.
VOUCHING_IF_FUSED = 3.0
# The perfect hash is found quickly up to this share of the table's rows.
LOAD = 0.96


@dataclass
class Grams:
    """All the grams of one size."""

    keys: Array  # the library's keys of each one's syllables
    uses: Array  # how often a text is likely to hold it
    inputs: sparse.csr_matrix  # what it shows a regression: its own number, and its evidence
    weights: Array  # its log-odds in each column


def gather_grams(corpora: Corpora, evidence: Evidence, tagged: Array) -> dict[int, Grams]:
    def gather(size: int, keys: Array, facts: list[Array], texts: list[Array]) -> Grams:
        kangyur, marked, dictionary = (np.bincount(text, minlength=len(keys)) for text in texts)
        # The Kangyur is ten times as long as the marked text.
        uses = kangyur / 10 + marked + 3 * dictionary + 0.1
        own = sparse.identity(len(keys)) * OWN_FREEDOM[size] ** 0.5
        inputs = sparse.hstack([own, *map(sparse.csr_matrix, facts)], "csr")
        return Grams(keys, uses, inputs, np.zeros((len(keys), *ROW["weights"].shape)))

    texts = [corpora.kangyur, tagged, corpora.dictionary]
    pairs = np.column_stack([corpora.pair_first, corpora.pair_second])
    pair_texts = [corpora.pair(text[:-1], text[1:]) for text in texts]
    syllables = np.outer(corpora.keys, np.uint64([1, 0]))
    pair_facts = [evidence.of_pairs(), evidence.members() * MEMBER_FREEDOM**0.5]
    return {
        1: gather(1, syllables, [evidence.of_syllables()], texts),
        2: gather(2, corpora.keys[pairs], pair_facts, pair_texts),
    }


def fit(
    corpora: Corpora,
    grams: dict[int, Grams],
    columns: dict[Feature, int],
    places: Array,
    answers: Array,
    freedom: float,
) -> float:
    """Fits the edges at these places of the tagged text, fills `columns`, and returns the bias."""
    context = contexts(corpora.tagged, places)
    blocks = []
    for feature in columns:
        gram = context[feature.first : feature.first + feature.size]
        numbers = gram[0] if feature.size == 1 else corpora.pair(*gram)
        blocks.append(grams[feature.size].inputs[numbers])
    regression = LogisticRegression(C=freedom, solver="liblinear", random_state=SEED)
    regression.fit(sparse.hstack(blocks, "csr"), answers[places])
    parts = np.split(regression.coef_[0], np.cumsum([block.shape[1] for block in blocks[:-1]]))
    for (feature, column), part in zip(columns.items(), parts, strict=True):
        grams[feature.size].weights[:, column] = grams[feature.size].inputs @ part
    return float(regression.intercept_[0])


def best_rows(grams: dict[int, Grams], bridge: Bridge) -> Array:
    """The rows that matter most, in that order, and as many as fit."""
    tables, worths = [], []
    for size, some in grams.items():
        rows = np.zeros(len(some.keys), ROW)
        rows["size"], rows["keys"] = size, some.keys
        rows["weights"] = np.rint(some.weights * bridge.weight_scale).clip(-127, 127)
        tables.append(rows)
        worths.append(np.abs(rows["weights"]).sum(axis=1) * some.uses**0.25)
    order = np.argsort(-np.concatenate(worths), kind="stable")
    return np.concatenate(tables)[order[: int(LOAD * bridge.rows)]]


def train(bridge: Bridge, folder: Path, before: float) -> str:
    corpora = Corpora(bridge, folder)
    evidence = Evidence(corpora)
    tagged = corpora.tagged * (corpora.offset < before)
    grams = gather_grams(corpora, evidence, tagged)

    joints = np.flatnonzero((tagged != 0) & (np.roll(tagged, -1) != 0))
    columns = {f: f.at_joint for f in bridge.features if f.at_joint is not None}
    joint_bias = fit(corpora, grams, columns, joints, corpora.word_follows, JOINT_FREEDOM)

    finals = np.flatnonzero(corpora.ends_in_sa_or_ra[tagged])
    columns = {f: f.at_fused for f in bridge.features if f.at_fused is not None}
    fused_bias = fit(corpora, grams, columns, finals, corpora.last_letter_is_word, FUSED_FREEDOM)

    known = evidence.in_dictionary()
    grams[2].weights[known, bridge.vouching_column] = VOUCHING_IF_KNOWN - VOUCHING_IF_NEW
    log_odds = joint_bias, fused_bias, VOUCHING_IF_NEW, VOUCHING_IF_NEW + VOUCHING_IF_FUSED
    biases = (round(bias * bridge.weight_scale) for bias in log_odds)
    return (
        "// Written by tools/train/run. docs/words.md credits the texts that it learnt from.\n"
        f"{', '.join(map(str, biases))},\n{bridge.pack(best_rows(grams, bridge))}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bridge", type=Path, help="the program train_bridge")
    parser.add_argument("corpora", type=Path, help="the folder that holds tagged.txt")
    parser.add_argument("output", type=Path, help="the weights.inc to write")
    parser.add_argument(
        "--before", type=int, default=np.inf, help="hold out the tagged text from this byte on"
    )
    arguments = parser.parse_args()
    source = train(Bridge(arguments.bridge), arguments.corpora, arguments.before)
    arguments.output.write_text(source, encoding="ascii")


if __name__ == "__main__":
    main()
