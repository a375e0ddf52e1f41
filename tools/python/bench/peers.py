"""Times `Filter.find` beside other Python matchers, on short messages and on a whole text.

    build/venv/bin/python tools/python/bench/peers.py LIST TEXT

Each matcher returns the leftmost-longest matches as a list. A peer is run in each of its
configurations, with and without a tsheg after each entry, and its fastest counts. The peers neither
fold nor respect syllables, so they find other matches than tsheg does.
"""

import argparse
import gc
import time
from collections.abc import Callable, Iterator, Sequence, Sized
from pathlib import Path
from typing import Any

import ahocorasick
import ahocorasick_rs
import daachorse
from messages import cut_into_messages

import tsheg

Search = Callable[[Any], Sized]
ROUNDS = 5


def peers_for_str(entries: list[str]) -> Iterator[tuple[str, Search]]:
    automaton = ahocorasick.Automaton(ahocorasick.STORE_LENGTH)
    for entry in entries:
        automaton.add_word(entry)
    automaton.make_automaton()
    yield "pyahocorasick", lambda text: list(automaton.iter_long(text))
    yield from rust_peers(
        entries, ahocorasick_rs.AhoCorasick, daachorse.CharwiseDoubleArrayAhoCorasick
    )


def peers_for_bytes(entries: list[str]) -> Iterator[tuple[str, Search]]:
    encoded = [entry.encode() for entry in entries]
    return rust_peers(encoded, ahocorasick_rs.BytesAhoCorasick, daachorse.DoubleArrayAhoCorasick)


def rust_peers(
    entries: Sequence[object], aho_corasick: Any, double_array: Any
) -> Iterator[tuple[str, Search]]:
    longest = ahocorasick_rs.MatchKind.LeftmostLongest
    for kind in ahocorasick_rs.Implementation.DFA, ahocorasick_rs.Implementation.ContiguousNFA:
        matcher = aho_corasick(entries, matchkind=longest, implementation=kind)
        yield "ahocorasick-rs", matcher.find_matches_as_indexes
    for kind in daachorse.MATCH_KIND_LEFTMOST_LONGEST, daachorse.MATCH_KIND_STANDARD:
        yield "daachorse", double_array(entries, kind).find


def seconds(search: Search, pieces: list[bytes], as_str: bool) -> float:
    # A str keeps the UTF-8 that a matcher asked it for. A service sees each str once, so every
    # round gets new ones.
    texts = [piece.decode() for piece in pieces] if as_str else pieces
    gc.collect()
    start = time.process_time()
    for text in texts:
        search(text)
    return time.process_time() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("list", type=Path, help="an entry on each line, without tags")
    parser.add_argument("text", type=Path, help="in UTF-8")
    arguments = parser.parse_args()
    entries = [line.rstrip("་") for line in arguments.list.read_text("utf-8").splitlines() if line]
    data = arguments.text.read_bytes()
    words = tsheg.Filter(entries)
    print(f"{words.count(data):,} matches in {len(data):,} bytes; MB/s, best of {ROUNDS}\n")

    names = ["tsheg", "pyahocorasick", "ahocorasick-rs", "daachorse"]
    print("| Input |", " | ".join(names), "| Times the best peer |")
    print("|---" * (len(names) + 2) + "|")
    for kind, peers in ("str", peers_for_str), ("bytes", peers_for_bytes):
        with_tsheg = [entry + "་" for entry in entries]
        searches: list[tuple[str, Search]] = [("tsheg", words.find)]
        searches += [*peers(entries), *peers(with_tsheg)]
        for shape, pieces in ("300-byte messages", cut_into_messages(data)), ("whole text", [data]):
            best: dict[str, float] = {}
            for _ in range(ROUNDS):
                for name, search in searches:
                    speed = len(data) / 1e6 / seconds(search, pieces, kind == "str")
                    best[name] = max(best.get(name, 0), speed)
            cells = [f"{best[name]:,.0f}" if name in best else "–" for name in names]
            ratio = best.pop("tsheg") / max(best.values())
            print(f"| {shape}, `{kind}` |", " | ".join(cells), f"| {ratio:.1f} |", flush=True)


if __name__ == "__main__":
    main()
