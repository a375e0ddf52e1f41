"""Pickles: those that earlier versions wrote, and all protocols."""

import base64
import pickle

import pytest

import tsheg

# The first format: entries with their tags, and six options.
VERSION_1 = (
    "gASV2AAAAAAAAACMBXRzaGVnlIwGRmlsdGVylJOUKYGUfZQojAZfd29yZHOUXZSMBuC9huC9tJSMBXdhdGVylIWU"
    "hpRhjAZfYWxsb3eUXZSMEuC9huC9tOC8i+C9muC9vOC9kZQphpRhjAhfb3B0aW9uc5R9lCiMBnNlbGVjdJSMB2xv"
    "bmdlc3SUjAhib3VuZGFyeZSMCHN5bGxhYmxllIwJcGFydGljbGVzlIwEYXV0b5SMCHBlcl9saW5llImMBmVuZ2lu"
    "ZZSMAmFjlIwKbWF4X21lbW9yeZRKAAAAQHV1Yi4="
)
# The second adds Wylie and `strictness`. This is a filter, its `mask`, a SeenMatch and a Finding.
VERSION_2 = (
    "gASVYwIAAAAAAABdlCiMBXRzaGVnlIwGRmlsdGVylJOUKYGUfZQojAZfd29yZHOUXZQojANjaHWUjAV3YXRlcpSF"
    "lIiHlIwCbWWUKYiHlGWMBl9hbGxvd5RdlIwJY2h1IHRzaG9klCmIh5RhjAhfb3B0aW9uc5R9lCiMBnNlbGVjdJSM"
    "A2FsbJSMCGJvdW5kYXJ5lIwEd29yZJSMCXBhcnRpY2xlc5SMBGF1dG+UjAhwZXJfbGluZZSJjAZlbmdpbmWUaBmM"
    "Cm1heF9tZW1vcnmUSgAAAECMCnN0cmljdG5lc3OURwAAAAAAAAAAdXVijAhidWlsdGluc5SMB2dldGF0dHKUk5Ro"
    "BIwEbWFza5SGlFKUaAGMCVNlZW5NYXRjaJSTlChLA0sFjANjaHWUjAV3YXRlcpSFlHSUgZR9lIwEdGV4dJSMBuC9"
    "huC9tJRzYmgBjAdGaW5kaW5nlJOUKYGUfZQojARraW5klIwEbWlzc5SMB2NvbmNlcm6UjAVtYXRjaJSMBXBsYWNl"
    "lIwHZW50cnkgMJSMB21lc3NhZ2WUjE1taXNzZXM6IHdoYXQgZm9sbG93cyBtYXkgYmUgdGhlIHBhcnRpY2xlICLg"
    "vaIiLCB3aGljaCAtLXBhcnRpY2xlcyBhbGwgYWNjZXB0c5SMBWVudHJ5lIwD4L2YlIwEc3BhbpRLAEsBhpSMBmFk"
    "dmljZZRoAYwGQWR2aWNllJOUKYGUfZQojAhzZXR0aW5nc5R9lIwJcGFydGljbGVzlIwDYWxslHOMCGRpc2FsbG93"
    "lCmMA2FkZJROdWKMBnNjb3Jlc5ROToaUdWJlLg=="
)


def test_a_pickle_of_version_1_opens():
    words = pickle.loads(base64.b64decode(VERSION_1))
    assert (words.engine, words.find("ཆུ་ཚོད། ཆུ།")) == ("ac", [(8, 10, "ཆུ", ("water",))])


def test_a_pickle_of_version_2_opens():
    words, mask, match, finding = pickle.loads(base64.b64decode(VERSION_2))
    assert words.find("ཆུ་ཚོད། ཆུ། མེ།") == [(8, 10, "chu", ("water",)), (12, 14, "me", ())]
    assert mask("ཆུ་ཚོད། ཆུ།") == "ཆུ་ཚོད། *།"
    assert (match.text, match.line, match.folio) == ("ཆུ", 0, None)
    assert (finding.advice.settings, finding.file) == ({"particles": "all"}, None)
    assert str(finding).startswith("entry 0: misses")


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_every_protocol_serves(protocol):
    def again(value):
        return pickle.loads(pickle.dumps(value, protocol))

    words = tsheg.Filter({"spam": "ads"}, select="all")
    words.note = "kept"
    assert (again(words).find("a spam"), again(words).note) == (words.find("a spam"), "kept")
    assert again(words.count_many)(["spam"]) == [1]
    assert again(tsheg.word_spans)("a b") == [(0, 1), (2, 3)]
    assert again(tsheg.syllable_spans)("ཀ་ཁ") == [(0, 1), (2, 3)]
    (match,) = words.find_stream([b"a\nspam"], context_bytes=2)
    assert again(match)._asdict() == match._asdict()


def test_a_pickle_keeps_wildcards_and_spelling(tmp_path):
    (tmp_path / "words.txt").write_text("prize*\tads\n\\*x\nཁང་པ\n", encoding="utf-8")
    options = {"wildcards": True, "spelling": "lenient", "allow": ["prized*"]}
    for made in (
        tsheg.Filter.load(tmp_path / "words.txt", **options),
        tsheg.Filter({"prize*": "ads", "\\*x": (), "ཁང་པ": ()}, **options),
    ):
        for words in made, pickle.loads(pickle.dumps(made)):
            assert words.mask("prizes prizedly *x ax ཁང་བ", "#") == "###### prizedly ## ax ##་#"
    assert not pickle.loads(pickle.dumps(tsheg.Filter(["prize*"]))).contains("prizes")
