"""What must not bring the process down: daemon threads at exit, and a lack of memory."""

import subprocess
import sys

import pytest

# The main thread exits while the daemon is inside `work`. A slow destructor lets go of the GIL
# while the interpreter shuts down, so the daemon is sure to ask for it then.
DAEMON = """
import itertools, threading, time, warnings
import tsheg

class SlowExit:
    def __del__(self, sleep=time.sleep):
        sleep(0.2)

def slow(result):
    time.sleep(0.05)
    return result

words = tsheg.Filter(["spam"])
text = "ཀ་" * 500_000
entries = tsheg._lists.from_entries([f"word{{n}}" for n in range(20_000)], False)
warnings.simplefilter("always")
warnings.showwarning = lambda *arguments: slow(None)

def run():
    while True:
        {work}

threading.Thread(target=run, daemon=True).start()
time.sleep(0.1)
tsheg.slow_exit = SlowExit()
"""


def run_python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=60)


@pytest.mark.parametrize(
    "work",
    [
        "words.count(text)",
        "words.mask_many([text])",
        "words.count_many(map(slow, ['a'] * 100))",
        "words.mask('spam', replacement=lambda match: slow(''))",
        "words.count('{oops', markup='json')",
        "list(words.mask_stream(itertools.repeat(text.encode(), 100)))",
        "words.count_file([tsheg.__file__] * 1000)",
        "tsheg.Filter(entries)",
        "words.check_text(text)",
    ],
)
def test_a_daemon_thread_may_be_at_work_when_python_exits(work):
    ended = run_python(DAEMON.format(work=work))
    assert (ended.returncode, ended.stderr) == (0, "")


@pytest.mark.skipif(sys.platform != "linux", reason="it needs a limit on the address space")
def test_lack_of_memory_is_both_kinds_of_error(tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("".join(f"{n}{'x' * 4000}\n" for n in range(5000)))
    ended = run_python(f"""
import resource, tsheg
resource.setrlimit(resource.RLIMIT_DATA, (1 << 20, 1 << 20))
try:
    tsheg.Filter.load({str(path)!r})
except MemoryError as error:
    print(isinstance(error, tsheg.Error))
""")
    assert (ended.stdout, ended.stderr) == ("True\n", "")
