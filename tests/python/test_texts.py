"""The kinds of text: each width of str, lone surrogates, buffers, batches, and the GIL."""

import array
import bisect
import mmap
import random
import sys
import threading

import pytest

import tsheg

ENTRIES = ["ཉི་མ", "མ", "ཉི་མ་ཤར", "spam", "café", "水", "😀"]

# Python stores a str by its widest code point, and each width has its own path.
ASCII = ["spam", "SPAM", "ham", " ", " ", "\n", "\0"]
LATIN = [*ASCII, "café", "ÿ"]
TIBETAN = [*LATIN, "ཉི་མ", "་", "་", "ཤར", "།", "水", "\u200b", "ж", "\ud83d", "\ude00"]
UTF16 = TIBETAN[:-2]
ASTRAL = [*TIBETAN, "😀", "\U0010ffff"]


def encode(text):
    return text.encode("utf-8", "surrogatepass")


@pytest.mark.parametrize("pieces", [ASCII, LATIN, UTF16, TIBETAN, ASTRAL])
@pytest.mark.parametrize("size", [0, 300, 2048, 2049, 32768, 70_000])
@pytest.mark.parametrize("select", ["longest", "all"])
def test_a_str_gives_the_results_of_its_bytes(pieces, size, select):
    text = "".join(random.Random(size).choices(pieces, k=size))[:size]
    data = encode(text)
    offsets = [0]
    for character in text:
        offsets.append(offsets[-1] + len(encode(character)))

    words = tsheg.Filter(ENTRIES, select=select)
    expected = words.find(data)
    assert expected or not size
    found = words.find(text)
    assert [m._replace(begin=offsets[m.begin], end=offsets[m.end]) for m in found] == expected
    assert words.count(text) == len(expected)
    assert words.contains(text) is bool(expected)
    assert words.mask(text) == words.mask(data).decode("utf-8", "surrogatepass")
    spans = [(offsets[begin], offsets[end]) for begin, end in tsheg.syllable_spans(text)]
    assert spans == tsheg.syllable_spans(data)
    spans = [(offsets[begin], offsets[end]) for begin, end in tsheg.word_spans(text)]
    # A lone surrogate is one word in a str, and three in bytes.
    whole = [(b, offsets[bisect.bisect_left(offsets, e)]) for b, e in tsheg.word_spans(data)]
    assert spans == [(begin, end) for begin, end in whole if not 0x80 <= data[begin] < 0xC0]
    assert encode(words.keep(text)) == words.keep(data)


@pytest.mark.parametrize("filler", ["é ", "ཀ་", "水水", "😁😁"])
def test_the_only_match_is_at_the_far_end(filler):
    text = filler * 100_000
    words = tsheg.Filter(["spam"])
    assert not words.contains(text)
    assert words.contains(text + "spam")
    assert words.find(text + "spam") == [(200_000, 200_004, "spam", ())]


def test_lone_surrogates_never_match_and_are_kept():
    words = tsheg.Filter(["ཉི་མ", "😀"])
    text = "\udc80ཉི་མ\ud83d\ude00😀"
    assert [match[:2] for match in words.find(text)] == [(1, 5), (7, 8)]
    assert words.mask(text) == "\udc80*་*\ud83d\ude00*"


@pytest.mark.parametrize("character", ["*", "é", "水", "😀"])
def test_a_masked_str_is_stored_by_its_own_widest_character(character):
    # Python takes two strs of different widths for unequal.
    words = tsheg.Filter(["ཆུ"])
    assert words.mask("ཆུ", character) == character
    assert words.mask("\ufeffཆུ", character) == "\ufeff" + character


def test_any_buffer_of_bytes_is_a_text():
    words = tsheg.Filter(["spam"])
    data = b"\xff spam"
    with mmap.mmap(-1, len(data)) as mapped:
        mapped.write(data)
        for text in data, bytearray(data), memoryview(data), mapped:
            assert words.find(text) == [(2, 6, "spam", ())]
            assert words.mask(text) == b"\xff ****"
    assert words.count(memoryview(b"s-p-a-m-")[::2]) == 1
    assert type(words.mask(bytearray(b"ham"))) is bytes
    with pytest.raises(TypeError, match="bytes"):
        words.find(array.array("I", [1]))


@pytest.mark.parametrize("claimed", [0, 1 << 30])
@pytest.mark.parametrize("text", ["a spam", b"a spam", bytearray(b"a spam")], ids=type)
def test_a_subclass_is_read_as_it_is_stored(text, claimed):
    odd = type("Odd", (type(text),), {"__len__": lambda self: claimed})(text)
    words = tsheg.Filter(["spam"])
    assert words.find(odd) == words.find_many([odd])[0] == [(2, 6, "spam", ())]
    assert words.mask(odd) == words.mask(text)
    assert tsheg.Filter(["ham"]).mask(odd) == text


@pytest.mark.parametrize("name", ["contains", "count", "find", "mask"])
def test_a_batch_call_is_the_single_call_on_each_text(name):
    words = tsheg.Filter(ENTRIES)
    texts = ["", "ཉི་མ་ཤར།", b"spam spam", "ham", "café " * 5000]
    batch = getattr(words, f"{name}_many")
    assert batch(iter(texts)) == [getattr(words, name)(text) for text in texts]
    assert batch([]) == []
    assert batch({"spam": 3}) == batch(["spam"])


def test_syllables():
    text = "ཉི་མ་ཤར། abc ཆུ"
    assert tsheg.syllables(text) == ["ཉི", "མ", "ཤར", "ཆུ"]
    assert tsheg.syllables(text.encode()) == [s.encode() for s in tsheg.syllables(text)]
    assert tsheg.syllable_spans(text) == [(0, 2), (3, 4), (5, 7), (13, 15)]


def test_words():
    text = "ཉི་མའི། abc"
    assert tsheg.words(text) == ["ཉི་མ", "འི", "abc"]
    assert tsheg.words(text.encode()) == [word.encode() for word in tsheg.words(text)]
    assert tsheg.word_spans(text) == [(0, 4), (4, 6), (8, 11)]
    assert tsheg.words("a\ud800b") == ["a", "\ud800", "b"]


@pytest.mark.parametrize(
    ("name", "argument"),
    [("count", "ཀ་" * 500_000), ("mask_many", ["ཀ་" * 50] * 10_000)],
    ids=[1, 2],
)
def test_long_work_lets_other_threads_run(name, argument):
    call = getattr(tsheg.Filter(ENTRIES), name)
    start, ran = threading.Event(), threading.Event()
    other = threading.Thread(target=lambda: start.wait() and ran.set())
    interval = sys.getswitchinterval()
    # Python now never takes the GIL from this thread, so the other runs only if it is given up.
    sys.setswitchinterval(1000)
    try:
        other.start()
        start.set()
        for _ in range(1000):
            call(argument)
            if ran.is_set():
                break
        assert ran.is_set()
    finally:
        sys.setswitchinterval(interval)
        other.join()
