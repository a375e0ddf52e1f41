"""What the package returns and raises. The extension module makes these too."""

from typing import NamedTuple


class Error(ValueError):
    """A list, entry or option was refused. The message names the place and the cause."""

    __module__ = "tsheg"


class ListWarning(UserWarning):
    """Something is odd in a list file, such as a line that had to be skipped."""

    __module__ = "tsheg"


class Match(NamedTuple):
    """One place where an entry was found: `text[begin:end]`."""

    begin: int
    end: int
    entry: str
    """The entry as it is written in the list."""
    tags: tuple[str, ...]
    """Its tags, with those of every later entry that folds to the same."""


# Pickles name the public module, so that they outlast a change of this file's name.
Match.__module__ = "tsheg"
