"""Findings about lists and texts, and advice that can be followed."""

import pickle

import pytest

import tsheg


def test_check_names_the_entry_and_its_place(tmp_path):
    (tmp_path / "words.txt").write_text("spam\nSPAM\n", encoding="utf-8")
    (finding,) = tsheg.Filter.load(tmp_path / "words.txt").check()
    assert (finding.kind, finding.concern, finding.entry) == ("duplicate", "list", "SPAM")
    assert (finding.span, finding.scores) == (None, (None, None))
    assert str(finding) == f"{tmp_path / 'words.txt'}:2: {finding.message}"
    assert pickle.loads(pickle.dumps(finding)) == finding
    assert [finding.kind for finding in tsheg.Filter(["a"], allow=["a"]).check()] == ["never_hits"]
    assert tsheg.Filter(["ཉི་མ"]).check() == []
    assert [finding.kind for finding in tsheg.Filter(["ཉི་མ|ཆུ|མེ"]).check()] == ["list_file"]


@pytest.mark.parametrize(
    ("entry", "text", "allow", "options"),
    [
        ("མ", "😀 མར", [], {}),
        ("མ", "མར", ["མེ", "མར"], {}),
        ("ཀ་ཁ", "ཀ་\nཁ", [], {"per_line": True}),
        ("ཀ་ཁ", "ཀ ཁ", [], {}),
        ("ཆུ", "ཆུ་ཚོད་གཅིག", [], {"boundary": "word", "strictness": 0.9}),
    ],
)
def test_the_advice_of_explain_gives_a_hit(entry, text, allow, options):
    words = tsheg.Filter([entry], allow=allow, **options)
    assert not words.contains(text)
    (miss,) = words.explain(text)
    assert (miss.kind, miss.concern, miss.entry) == ("miss", "match", entry)
    assert all(score is not None for score in miss.scores) is ("boundary" in options)

    advice = miss.advice
    followed = tsheg.Filter(
        [advice.add or entry],
        allow=[allowed for allowed in allow if allowed not in advice.disallow],
        **options | advice.settings,
    )
    assert [match[:2] for match in followed.find(text)] == [miss.span]


def test_spans_are_the_texts_own_indices():
    words = tsheg.Filter(["ཆུ", "ཉི་མ", "spam"])
    text = "😀 ཉི་མ། ཆུ།"
    assert [(f.kind, f.span) for f in words.explain(text)] == [
        ("hit", (8, 10)),
        ("hit", (2, 6)),
        ("absent", None),
    ]
    assert words.explain(text.encode())[1].span == (5, 17)
    with pytest.raises(tsheg.Error):
        words.explain("a" * 100_000)


def test_check_text_tells_why_a_list_cannot_match():
    words = tsheg.Filter(["ཆུ"])
    escaped = '{"t": "\\u0f46\\u0f74"}'
    assert words.check_text("ཆུ་ཚོད།") == words.check_text(escaped, markup="json") == []
    (finding,) = words.check_text(escaped)
    assert (finding.kind, finding.concern) == ("needs_markup", "text")
    assert words.contains(escaped, **finding.advice.settings)
    assert words.check_text(("ཆུ་ཚོད། " * 5).encode("gb18030"))[0].kind == "other_encoding"
    wylie = tsheg.Filter(["nyi ma", "zla ba", "bkra shis", "chu tshod"])
    assert [finding.kind for finding in wylie.check_text("ཉི་མ་ཤར།")] == ["wylie_list"]
