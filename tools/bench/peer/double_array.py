"""Times daachorse's wheel for bench_speed. helper.hpp describes the arguments and the protocol."""

import gc
import sys
import time
from pathlib import Path
from typing import Any

import daachorse


def main(entries: Path, text: Path, call_bytes: int) -> None:
    data = text.read_bytes()
    parts = [data[at : at + call_bytes] for at in range(0, len(data), call_bytes)]
    matchers: list[Any] = [
        daachorse.DoubleArrayAhoCorasick(
            list(dict.fromkeys(entries.read_bytes().splitlines())), kind
        )
        for kind in (daachorse.MATCH_KIND_LEFTMOST_LONGEST, daachorse.MATCH_KIND_STANDARD)
    ]
    gc.disable()

    def run(matcher: Any) -> tuple[float, int]:
        start = time.process_time()
        count = sum(map(len, map(matcher.find, parts)))
        return time.process_time() - start, count

    fastest = min(matchers, key=run)
    for _ in sys.stdin:
        print(*run(fastest), flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]))
