import pytest
from hypothesis import given
from hypothesis import strategies as st

from reglamento.core.errors import InputError
from reglamento.law.redline import redline, to_html, to_json, to_text


def shown(before, after):
    return to_text(redline(before, after))


def side(comparison, without):
    return [
        "".join(segment.text for segment in cell if segment.mark != without)
        for block in comparison.blocks
        for cell in block.cells
    ]


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("Se paga en 15 días.", "Se paga en 20 días.", "Se paga en [-15-]{+20+} días."),
        ("Son dos días hábiles.", "Son dos días.", "Son dos días[- hábiles-]."),
        ("Paga el faro.", "Paga el faro mayor hoy.", "Paga el faro{+ mayor hoy+}."),
        ("Cuesta 12.50 al mes", "Cuesta 12.75 al mes", "Cuesta [-12.50-]{+12.75+} al mes"),
        ("Hasta las 08:30 horas", "Hasta las 09:30 horas", "Hasta las [-08:30-]{+09:30+} horas"),
        ("Solo  el faro", "Solo el   faro", "Solo el   faro"),
        ("Hoy luce el faro", "luce el faro", "[-Hoy -]luce el faro"),
    ],
)
def test_paragraphs_are_compared_word_by_word(before, after, expected):
    assert shown(before, after) == expected


def test_a_literal_that_moves_up_is_paired_with_its_old_self():
    before = "Se suma:\na) La luz roja;\nb) El aceite comprado;\nc) Las mechas de reserva."
    after = "Se suma:\na) La luz roja;\nb) Las mechas de reserva."
    assert shown(before, after).splitlines() == [
        "Se suma:",
        "a) La luz roja;",
        "[-b) El aceite comprado;-]",
        "[-c-]{+b+}) Las mechas de reserva.",
    ]


def test_a_removed_column_does_not_shift_its_neighbours():
    before = "Campo\tFaro\tAceite gastado\tMechas\nColumna\t1\t13\t25\nTipo\tTexto\tReal\tReal"
    after = "Campo\tFaro\tMechas\nColumna\t1\t13\nTipo\tTexto\tReal"
    assert shown(before, after).splitlines() == [
        "| Campo | Faro | [-Aceite gastado-] | Mechas |",
        "| Columna | 1 | [-13-] | [-25-]{+13+} |",
        "| Tipo | Texto | [-Real-] | Real |",
    ]


@pytest.mark.parametrize("rest", ["letras\tdecimales", "\tletras\tdecimales"])
def test_a_row_cut_by_a_page_break_is_no_change(rest):
    cut = f"Campo\tFaro\tAceite\nTipo\tSeis\tDos\n{rest}"
    whole = "Campo\tFaro\tAceite\nTipo\tSeis letras\tDos decimales"
    assert not redline(cut, whole).changed
    assert not redline(whole, cut).changed
    assert "{+Tres" in shown(cut, whole.replace("Dos", "Tres"))


def test_a_new_row_and_a_changed_cell():
    assert shown("Luz\tMillas\nRoja\t12", "Luz\tMillas\nVerde\t9\nRoja\t14").splitlines() == [
        "| Luz | Millas |",
        "| {+Verde+} | {+9+} |",
        "| Roja | [-12-]{+14+} |",
    ]


def test_formulas_are_compared_term_by_term():
    before = r"$$\text{Tasa real} = A_{12} * \frac{\text{Luz útil}}{\sum L + 1.5}$$"
    after = r"$$\text{Tasa real} = A_{24} * \frac{\text{Luz total}}{\sum L - 1.5}$$"
    assert shown(before, after) == (
        "Tasa real = [-A_{12}-]{+A_{24}+} * (([-Luz útil-]{+Luz total+}) / (∑ L [-+-]{+-+} 1.5))"
    )
    assert redline(before, after).blocks[0].kind == "formula"


def test_moving_a_term_out_of_a_fraction_shows():
    assert redline(r"$$\frac{a}{b + c}$$", r"$$\frac{a}{b} + c$$").changed


def test_a_wording_that_we_lack_is_not_an_insertion():
    unknown = redline(None, "El faro luce.")
    assert (unknown.lacking, unknown.changed) == ("before", False)
    assert "not in the sources" in to_text(unknown)
    assert "no está en las fuentes" in to_html(unknown)
    assert shown("", "El faro luce.") == "{+El faro luce.+}"
    assert shown("El faro luce.", "") == "[-El faro luce.-]"
    assert (redline("x", None).lacking, redline(None, None).lacking) == ("after", "both")


def test_json_has_segments_for_paragraphs_and_cells_for_rows():
    assert to_json(redline("Uno\na\tb", "Uno\na\tc")) == {
        "lacking": None,
        "blocks": [
            {"kind": "paragraph", "segments": [{"mark": "kept", "text": "Uno"}]},
            {
                "kind": "row",
                "cells": [
                    [{"mark": "kept", "text": "a"}],
                    [{"mark": "deleted", "text": "b"}, {"mark": "inserted", "text": "c"}],
                ],
            },
        ],
    }


def test_users_text_stays_text():
    comparison = redline("El faro rojo", "El faro <b>\x1b[2J")
    assert "<del>rojo</del><ins>&lt;b&gt;\ufffd[2J</ins>" in to_html(comparison)
    assert "\x1b" not in to_text(comparison)
    assert "\x1b[31m[-rojo-]\x1b[0m" in to_text(comparison, colour=True)


WORDS = st.sampled_from(["el", "de", "faro", "luz", "12", "a", ",", "(", "Mar"])
PARAGRAPHS = st.lists(st.lists(WORDS, min_size=1, max_size=9).map(" ".join), max_size=5)


@given(PARAGRAPHS, PARAGRAPHS)
def test_rejecting_gives_the_old_wording_and_accepting_the_new(before, after):
    comparison = redline("\n".join(before), "\n".join(after))
    assert list(filter(None, side(comparison, without="inserted"))) == before
    assert list(filter(None, side(comparison, without="deleted"))) == after
    assert comparison.changed == (before != after)


@given(*[st.text("ab1 \t\n$\\{}frac")] * 2)
def test_any_two_texts_compare(before, after):
    assert to_html(redline(before, after)).endswith("</div>")
    assert not redline(before, before).changed


def test_a_table_past_the_limit_is_refused():
    with pytest.raises(InputError, match="limit of 200 columns"):
        redline("a\t" * 200 + "a", "a\tb")


def test_a_formula_inside_a_paragraph_is_readable_and_prices_are_left_alone():
    assert shown(r"Con $\pm 2$ en $/MWh o $/kW_h", r"Con $\pm 3$ en $/MWh o $/kW_h") == (
        "Con ± [-2-]{+3+} en $/MWh o $/kW_h"
    )


def test_long_and_repetitive_wordings_lose_nothing():
    before = [f"Párrafo {n}" for n in range(400)] + ["a b " * 9000 + "c"]
    after = [f"Párrafo {n}" for n in range(1, 401)] + ["b a a " * 9000 + "d"]
    comparison = redline("\n".join(before), "\n".join(after))
    assert list(filter(None, side(comparison, without="inserted"))) == before
    assert list(filter(None, side(comparison, without="deleted"))) == after
