"""The wheel's command behaves as the native one does, where Python around it could interfere."""

import os
import signal
import subprocess
import sys

TSHEG = [sys.executable, "-m", "tsheg"]


def run(*arguments, **options):
    return subprocess.run([*TSHEG, *arguments], capture_output=True, check=False, **options)


def test_the_status_is_the_commands():
    assert run("find", "-e", "spam", input=b"spam\n").returncode == 0
    assert run("find", "-e", "spam", input=b"eggs\n").returncode == 1
    refused = run("find", "--no-such-flag")
    assert refused.returncode == 2
    assert refused.stderr.startswith(b"tsheg: ")


def test_arguments_keep_their_bytes_in_any_locale(tmp_path):
    path = os.fsencode(tmp_path) + b"/\xff.txt"
    with open(path, "w", encoding="utf-8") as file:
        file.write("ཉི་མ\n")
    bare = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert run("mask", "-e", "ཉི་མ", path, env=bare).stdout.decode() == "*་*\n"


def test_ctrl_c_ends_it_at_once():
    with subprocess.Popen(
        [*TSHEG, "mask", "-e", "spam"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        # A shell starts a job in the background with this signal ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdin.write(b"spam.\n")
        process.stdin.flush()
        assert process.stdout.read(4) == b"****"
        process.send_signal(signal.SIGINT)
        assert process.wait(timeout=60) == -signal.SIGINT
