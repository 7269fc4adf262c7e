"""Citations, names and formulas, apart from any built page."""

from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reglamento.site import names
from reglamento.site.citations import Citations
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


def test_names_get_their_accents_from_the_prose():
    spelled = names.Spelling(
        ["Las pérdidas del año, según el SIMEC.", "La pérdida: pérdida de potencia perdida."]
    )
    assert spelled("perdidas_anio_simec_otra") == "pérdidas año SIMEC otra"
    assert (spelled("perdida"), spelled("potencia_perdida")) == ("pérdida", "potencia perdida")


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
