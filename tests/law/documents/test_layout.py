import textwrap

import pytest

from reglamento.law.documents import read_blocks

HALF = "2.1 El operador revisará cada mañana las lecturas de todos los medidores"
NOTE = "(*) Párrafo modificado por el Decreto 9, cuyo texto es el siguiente:"
REST = "instalados en la red."


def content(text):
    return [block.text for block in read_blocks(text) if block.is_content]


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("## **1\\. Objeto**", "1. Objeto"),
        ("  - a) _Diez_ US\\$/MWh y *veinte* US\\$/MW", "a) Diez US$/MWh y veinte US$/MW"),
        ("Ver [la ley](https://example.org/ley) &amp; E<sub>a</sub>", "Ver la ley & Ea"),
        ("Son 10<sup>3</sup> kW, P_max * 2 y a*b*c", "Son 10^3 kW, P_max * 2 y a*b*c"),
        ("Vale $P_{a} * Q_{b}$ hoy", "Vale $P_{a} * Q_{b}$ hoy"),
        ("$$a_{1} * b_{2}\n * c$$", "$$a_{1} * b_{2} * c$$"),
        ("| Campo | <b>Hora</b> |\n|---|---|", "Campo\tHora"),
        ("\tMW\t\tMWh", "\tMW\t\tMWh"),
        ("a)\tEl plazo", "a) El plazo"),
        ("Deﬁne\u00a0el\u200b plazo", "Define el plazo"),
    ],
)
def test_markup(source, text):
    assert content(source) == [text]


def test_struck_words_are_given_both_ways():
    (block,) = read_blocks("Rige ~~un día\ny medio~~ un mes.")
    assert (block.text, block.unstruck) == ("Rige un día y medio un mes.", "Rige un mes.")


@pytest.mark.parametrize(
    "between",
    ["", "Página 2 de 9", "- 2 -", "2", "OPERADOR", "Diario Oficial - Página 2", "\f", "---"],
)
def test_a_page_break_does_not_cut_a_paragraph(between):
    blocks = [b for b in read_blocks(f"{HALF}\n\n{between}\n\n{REST}") if b.is_content]
    assert [(block.text, block.lines) for block in blocks] == [(f"{HALF} {REST}", (1, 5))]


@pytest.mark.parametrize("line_end", ["\n", "\n\n"])
@pytest.mark.parametrize("width", range(48, 90, 3))
def test_hard_wrapping_is_undone(width, line_end):
    paragraphs = [
        f"{HALF} que menciona el numeral 3.2 de este texto, los literales a) y b) del artículo 4 "
        "y el Anexo 2. Luego avisará a quienes figuren en el registro que lleva para ese fin:",
        "a) A los generadores que hayan declarado alguna unidad disponible para ese mismo día;",
        "b) A los demás.",
        "2.2 Fin.",
    ]
    lines = [line for paragraph in paragraphs for line in textwrap.wrap(paragraph, width)]
    assert content(line_end.join(lines)) == paragraphs


def test_a_word_broken_at_the_margin_is_made_whole():
    assert content(f"{HALF} ins-\ntalados según la norma 9-\n93.") == [
        f"{HALF} instalados según la norma 9-93."
    ]


def test_running_headers_and_footers_are_set_apart():
    pages = [f"Reglas de ensayo\n\n{n}.1 Rige {n} días.\n\nEdición segunda {n}" for n in (1, 2, 3)]
    assert content("\n\f".join(pages)) == [f"{n}.1 Rige {n} días." for n in (1, 2, 3)]


def test_figures_and_titles_that_repeat_are_not_furniture():
    cells = ["Tramo", "1", "10", "2", "20", "[TOTALES]", "Donde:", "[TOTALES]", "Donde:"]
    assert content("\n\n".join(cells)) == cells


@pytest.mark.parametrize("page", [" ........ 3", "\t3", ""])
def test_a_table_of_contents_is_set_apart(page):
    body = ["1. Objeto", "1.1 Rige un mes.", "2. Plazos", "2.1 Rige un año."]
    entries = ["ÍNDICE", f"1. Objeto{page}", f"2. Plazos{page}"]
    assert content("\n\n".join(entries + body)) == body


def test_front_matter_and_a_publishers_notes_are_set_apart():
    text = (
        "---\ntitle: Ensayo\n---\n1.1 Uno.**(\\*)**\n\n"
        "(\\*) Numeral modificado por el Decreto 9, cuyo texto es el siguiente:\n\n"
        "“1.1 Dos.\n\nTres.”\n\n“1.2 Cuatro.”(\\*)\n\n(\\*) Numeral incorporado "
        "por el Decreto 9.\n\n"
        "1.3 Cinco.\n\n(\\*) Se entiende por día el hábil."
    )
    assert content(text) == ["1.1 Uno.", "1.3 Cinco.", "(*) Se entiende por día el hábil."]


@pytest.mark.parametrize(
    ("paragraphs", "own"),
    [
        (["1.1 Uno.", NOTE, "Tabla 1", "Dos.”", "1.2 Tres."], ["1.1 Uno.", "1.2 Tres."]),
        (["“1.1 Uno.", NOTE, "“Dos.”", "Tres.”"], ["“1.1 Uno.", "Tres.”"]),
    ],
    ids=["its opening mark is lost", "it interrupts the document's own quotation"],
)
def test_where_later_wording_ends(paragraphs, own):
    assert content("\n\n".join(paragraphs)) == own
