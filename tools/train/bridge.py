"""Calls train_bridge, which holds the library's fold, features and hash. See bridge.cpp."""

import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

Array = Any  # a NumPy array

SYLLABLE = np.dtype([(name, "<u8") for name in ("begin", "end", "key", "stem", "endings")])
SAFE_PARTICLE, SA_OR_RA = 2, 4  # the bits of `endings`
ROW = np.dtype([("size", "<u8"), ("keys", "<u8", 2), ("weights", "i1", 8)])


@dataclass(frozen=True)
class Feature:
    """A gram's place in a context, and its column for each kind of edge, if it has one."""

    first: int
    size: int
    at_joint: int | None
    at_fused: int | None


class Bridge:
    def __init__(self, program: Path) -> None:
        self._program = program
        limits, *features = (map(int, line.split()) for line in self._call("features").splitlines())
        self.weight_scale, self.rows, columns, self.vouching_column = limits
        self.features = [
            Feature(first, size, *(column if column < columns else None for column in both))
            for first, size, *both in features
        ]

    def syllables(self, text: bytes) -> Array:
        """A SYLLABLE for each plain syllable, with one of zeros before and after each run."""
        return np.frombuffer(self._call("syllables", text), SYLLABLE)

    def pack(self, rows: Array) -> str:
        """The C++ source of the hash table that holds these ROWs."""
        return self._call("pack", rows.tobytes()).decode()

    def _call(self, command: str, data: bytes = b"") -> bytes:
        call = [str(self._program), command]
        return subprocess.run(call, input=data, stdout=subprocess.PIPE, check=True).stdout
