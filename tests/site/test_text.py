"""Citations, names and formulas, apart from any built page."""

import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reglamento.core.text import fold
from reglamento.site import names
from reglamento.site.citations import Citations
from reglamento.site.paragraphs import divided_like
from reglamento.site.spelling import Spelling
from reglamento.site.typeset import equalities, mathml


@pytest.mark.parametrize(
    ("about", "text", "cited"),
    [
        ("14.4.1", "según el numeral 14.5.3.", ["14.5.3"]),
        ("14.4.1", "los numerales 15.5, 18.5 y 4.1.1", ["15.5", "18.5", "4.1.1"]),
        ("14.4.1", "1.26 MWh, 33.33 y 1.250.000 USD a las 08:30 del 2026-03-12", []),
        ("15.6.1", "el 15.5 descuenta 15.5 MWh", ["15.5"]),
        ("14.4.1", "el punto 3.2 del Anexo 9", ["anexo-09/3.2", "anexo-09"]),
        ("14.4.1", "Anexo 08, numeral 3.1.1", ["anexo-08", "anexo-08/3.1.1"]),
        ("anexo-08/3.3.2", "como en 3.1.1", ["anexo-08/3.1.1"]),
        ("anexo-08/3.3.2", "el numeral 4.1.1 de este reglamento", ["4.1.1"]),
        ("anexo-10/1", "el numeral 4.1.1", ["anexo-10/4.1.1"]),
        ("14.4.1", "el numeral 4.1.1 del RMER y el artículo 33 de la Ley", [None, None]),
    ],
)
def test_a_citation_is_told_from_a_figure_and_the_body_from_an_annex(corpus, about, text, cited):
    found = Citations(corpus, [f"sv/robcp/{about}"]).within(text)
    assert [c.provision and c.provision.removeprefix("sv/robcp/") for c in found] == cited


@pytest.mark.parametrize(
    ("path", "written"),
    [
        ("14.4.1", "14.4.1"),
        ("anexo-07/2.1/d", "Anexo 07, 2.1 d)"),
        ("1.1/monto-remanente", "1.1"),
        ("articulo-22/a", "Artículo 22 a)"),
    ],
)
def test_numerals_are_written_as_a_lawyer_cites_them(path, written):
    assert names.numeral(f"xx/faros/{path}") == written


def test_names_are_spelled_as_the_rules_folder_says():
    spelled = Spelling(names={"dia": "día", "luz_perdida": "luz perdida del faro"})
    assert list(map(spelled, ["dia", "otra_luz", "FARO_1"])) == ["día", "otra luz", "FARO_1"]
    assert spelled.of_argument("dia[2].luz_perdida") == "día, n.º 3, luz perdida del faro"
    assert spelled.within("dia: 3; luz_perdida: no") == "día: 3; luz perdida del faro: no"


def test_no_argument_is_shown_without_an_accent_that_the_prose_gives_it(corpus):
    wordings = (w for entry in corpus.specification.entries.values() for w in entry.versions)
    prose = set(re.findall(r"\w+", " ".join(w.restatement for w in wordings).lower()))
    misspelt = set(map(fold, prose)) - prose
    shown = {
        corpus.spelling_of(rule.provision)(name)
        for rule in corpus.registry
        for version in filter(None, rule.versions.values())
        for name in version.parameters
    }
    # That one is a participle: the power that is lost.
    assert [label for label in shown if misspelt & set(label.split())] == ["potencia perdida"]


def test_a_paragraph_is_divided_only_where_the_new_wording_divides_it():
    before = "El torrero enciende el faro. La Junta revisa las cuentas."
    divided = "El torrero enciende el faro de noche.\nLa Junta revisa las cuentas cada mes."
    assert divided_like(before, divided) == before.replace(". ", ".\n")
    assert divided_like(before, f"{before}\nLa Junta publica las cuentas.") == before


def test_dates_are_written_out():
    assert names.with_dates("El 2026-03-02, no el 2026-13-02.") == (
        "El 2 de marzo de 2026, no el 2026-13-02."
    )


def test_a_name_is_one_word_and_keeps_its_subscript():
    subscript = ElementTree.fromstring(mathml("$$R12_{ci}$$")).find(".//msub")
    assert ["".join(part.itertext()) for part in subscript] == ["R12", "ci"]


def test_a_long_formula_breaks_only_outside_its_brackets():
    written = ElementTree.fromstring(
        equalities("x", r"\left(a + b\right) \times \frac{c - d}{e} - f")
    )
    assert ["".join(m.itertext()) for m in written.iter("math")] == ["x", "=(a+b)", "×c−de", "−f"]


COMMANDS = ("text{", "href{", "style{", "class{", "color{", "frac", "left(", "unicode{x3c}")
PIECES = [
    *(f"\\{command}" for command in COMMANDS),
    *("{", "}", "}{", "<b>", '" onclick="', "&#x0003C;", "&#x0D800;", "&lt;", "x", "_", "\n\n"),
]


@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_any_latex_gives_plain_mathml(latex):
    for element in ElementTree.fromstring(mathml(latex).encode()).iter():
        assert element.tag.startswith("m")
        assert not {"href", "style", "class", "onclick"} & set(element.attrib)
