"""The tsheg command, as `tsheg` or `python -m tsheg`. It is the same code as the native program."""

import os
import signal
import sys
from importlib.machinery import ExtensionFileLoader, ModuleSpec
from typing import NoReturn

from tsheg import _core


def main() -> NoReturn:
    """Runs the command on this process's arguments, and exits with its status."""
    loader = ExtensionFileLoader("tsheg._command", _core.__file__)
    try:
        command = loader.create_module(ModuleSpec(loader.name, loader, origin=loader.path))
    except ImportError:
        print(
            "tsheg: this package was built without the command, since the library CLI11 was not"
            " found. Install that (on Debian, libcli11-dev), then install the package again with"
            " pip's --force-reinstall --no-cache-dir.",
            file=sys.stderr,
        )
        sys.exit(2)

    # Python's handler would only note a Ctrl-C, to act on it when the command has finished.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.exit(command.run(b"tsheg", *map(os.fsencode, sys.argv[1:])))


if __name__ == "__main__":
    main()
