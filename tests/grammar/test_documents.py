import codecs

import pytest

from deckrules.engine import InputError
from deckrules.engine.authoring.editing import set_values
from deckrules.grammar.decoding import decode
from deckrules.grammar.documents import parse_document


@pytest.mark.parametrize("scalar", ["5.10", "1:12", "no", "2e-3", "007", "null", "2017-01-01", "~"])
def test_scalars_stay_text(scalar):
    assert parse_document(f"cite: {scalar}", "a.yaml").text("cite") == scalar


@pytest.mark.parametrize(
    ("line", "text"),
    [
        ('top: #4 @ 6"', '#4 @ 6"'),
        ("top: #4@6  # a real comment", "#4@6"),
        ("top: 4 #5", "4 #5"),
        ("top: plain  # a real comment", "plain"),
        ("top: '\\beta_1'", "\\beta_1"),
    ],
)
def test_a_callout_is_not_taken_for_a_comment(line, text):
    assert parse_document(line, "a.yaml").text("top") == text


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("a: 1\nb: 2\na: 3", "duplicate", 3),
        ("a: 1\ntitle: use #5 bars", "lost-text", 2),
        ("case: {when: max(a, b) > 1}", "lost-text", 1),
        ("case: {cite: Table 1, note 2}", "lost-text", 1),
        ('symbol: "\\beta_1"', "lost-text", 1),
        ('symbol: "\\nu"', "lost-text", 1),
        ("a: 1\n---\nb: 2", "yaml-syntax", 3),
        ("a:\n\tb: 2", "yaml-syntax", 2),
        ("a: !!python/object/apply:os.getcwd []", "yaml-syntax", 1),
        ("a: 1\nb: \x07", "encoding", 2),
    ],
)
def test_anything_lost_or_doubled_is_reported(text, code, line):
    with pytest.raises(InputError) as caught:
        parse_document(text, "a.yaml")
    problem = caught.value.problems[0]
    assert (problem.code, problem.place.line) == (code, line)


@pytest.mark.parametrize("line", ["\t", "  \t ", "\t# a comment"])
def test_a_tab_on_a_line_with_no_value_is_fine(line):
    text = f"{line}\ndeck:\n{line}\n  fc: '4 ksi'\n{line}\n  skew: 0\n"
    assert parse_document(text, "a.yaml").block("deck").text("skew") == "0"
    assert set_values(text, {"deck.skew": "5 deg"}) == text.replace(": 0", ": 5 deg")


def test_a_value_knows_its_place():
    place = parse_document("deck:\n  fc: 4 ksi", "a.yaml").block("deck").need("fc").place
    assert str(place) == "a.yaml:2:7"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"), (b"", "utf-16-le"), (b"", "cp1252"),
    ],
)  # fmt: skip
def test_text_is_the_same_however_it_was_saved(mark, encoding, ending):
    saved = mark + f"title: Rivière{ending}skew:\xa020°{ending}".encode(encoding)
    assert decode(saved, "a.yaml") == "title: Rivière\nskew: 20°\n"
