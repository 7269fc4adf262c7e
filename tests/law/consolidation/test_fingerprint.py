import hashlib
import textwrap
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reglamento.law.fingerprint import fingerprint

PROSE = "9.1. El faro pagará 12.5 US$/MWh si la “marea” baja de -3 metros, según su guardián."


def test_the_stored_format_is_pinned():
    spelled_out = "9 . 1 el faro pagará 12 , 5 $ / mwh p _ { a } = b * ( c - 1 )"
    expected = f"sha256:{hashlib.sha256(spelled_out.encode()).hexdigest()[:16]}"
    wording = "- **9.1** El «Faro» pagará 12,5 \\$/MWh\n$$P_{a} = b*(c − 1)$$"
    assert fingerprint(wording) == expected
    assert fingerprint("") == "sha256:e3b0c44298fc1c14"


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (PROSE, PROSE.upper()),
        (PROSE, PROSE.replace(" ", " \u00a0\t")),
        (PROSE, unicodedata.normalize("NFD", PROSE)),
        (PROSE, PROSE.replace("“", '"').replace("”", '"').replace("-", "−")),
        (PROSE, PROSE.replace("á", "&aacute;").replace("$", "\\$")),
        (PROSE, "### " + PROSE.replace("faro", "**faro**").replace("baja", "*baja*")),
        (PROSE, "  - " + PROSE.replace("faro", '<span class="x">_faro_</span>')),
        (PROSE, PROSE.replace("faro", "[fa\u00adro](https://example.org/faro)")),
        ("Luz\tAlcance\nRoja\t12", "| Luz | Alcance |\r\n|---|:--:|\r\n| Roja | 12 |"),
        ("• uno\n• dos", "- uno\n* dos"),
        ("E<sub>a</sub> : energía", "Ea: energía"),
        ("$$a = b - c * d \\quad [1]$$", "$$a=b\n- c\n* d [1]$$"),
        ("Fórmula Nº 2, ﬁnal", "Fórmula N° 2, final"),
    ],
)
def test_layout_does_not_move_it(one, other):
    assert fingerprint(one) == fingerprint(other)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (PROSE, PROSE.replace("faro", "foro")),
        (PROSE, PROSE.replace("12.5", "12.6")),
        (PROSE, PROSE.replace("12.5", "12,5")),
        (PROSE, PROSE.replace("12.5", "125")),
        (PROSE, PROSE.replace("-3", "3")),
        (PROSE, PROSE.replace("pagará", "pagara")),
        ("1\t13", "11\t3"),
        ("-3 metros", "3 metros"),
        ("$$a = (b + c) * d$$", "$$a = b + c * d$$"),
        ("$$a = b * c$$", "$$a = b c$$"),
        ("$$\\frac{a}{b c}$$", "$$\\frac{a b}{c}$$"),
        ("$$a_b$$", "$$a^b$$"),
        ("P = a*b*c", "P = a b c"),
        ("P = a * b", "P = a b"),
        ("P = a - b", "P = a b"),
        ("si |x| > 2", "si x > 2"),
        ("si 1 <a y b> 2", "si 1 <a y c> 2"),
        ("el indicador N'", "el indicador N"),
    ],
)
def test_a_change_of_wording_moves_it(one, other):
    assert fingerprint(one) != fingerprint(other)


@given(st.integers(12, 90))
def test_rewrapping_at_any_width_does_not_move_it(width):
    assert fingerprint(textwrap.fill(PROSE, width, break_long_words=False)) == fingerprint(PROSE)


@given(st.text("$\\*_|-<>[]()&#;/ \n\0ab1\ud800"))
def test_any_text_has_one(text):
    assert len(fingerprint(text)) == 23
