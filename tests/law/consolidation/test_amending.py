import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reglamento.law.consolidation import ConflictError, Edition, apply, read_base
from reglamento.law.operations import Amendment, Remark
from tests.law.consolidation.lighthouse import BASE, amended, operation, standing

LIGHTS, DAWN, LOG = (
    "2.1 El torrero enciende la luz a las 18:00.",
    "La apaga cuando sale el sol por el horizonte.",
    "Anota ambas horas en el libro de guardia.",
)
MOON = "La apaga cuando sale la luna por el horizonte."


def lines(edition, target):
    return edition.wording(target).split("\n")


def test_each_version_keeps_its_own_wording():
    first = amended(operation("modify", "2.3.1", "2.3.1 Cada barco paga 15 pesos."))
    second = amended(operation("delete", "2.3.1"), edition=first, version="acuerdo-2")
    assert [edition.wording("2.3.1") for edition in second.lineage()] == [
        "2.3.1 Cada barco paga 12 pesos.",
        "2.3.1 Cada barco paga 15 pesos.",
        None,
    ]
    assert [(r.version, r.action, r.wording) for r in second.history("2.3.1")] == [
        ("base", None, "2.3.1 Cada barco paga 12 pesos."),
        ("acuerdo-1", "modify", "2.3.1 Cada barco paga 15 pesos."),
        ("acuerdo-2", "delete", ""),
    ]


def test_new_numerals_take_their_place_in_order():
    edition = amended(
        operation("add", "2.9", "2.9 Hay campana."),
        operation("add", "3", "3. MULTAS\n3.1 No las hay."),
        operation("add", "anexo-01/2.2", "2.2 No hay luz azul."),
    )
    assert standing(edition)[7:] == [
        *["2.3.2", "2.9", "2.10", "3", "3.1"],
        *["anexo-01", "anexo-01/1", "anexo-01/2.1", "anexo-01/2.2"],
    ]
    assert edition.wording("3") == "3. MULTAS\n3.1 No las hay."


def test_deleting_a_numeral_deletes_those_under_it():
    edition = amended(operation("delete", "2.3"), operation("delete", "2.3.1"))
    assert standing(edition)[3:6] == ["2.1", "2.2", "2.10"]
    assert lines(edition.before, "2.3")[-1] == "2.3.2 Los pesqueros no pagan."


def test_a_new_title_keeps_the_numerals_under_it_and_a_new_whole_does_not():
    retitled = amended(operation("modify", "2.3", "2.3 PEAJES", previous="2.3. Tasas"))
    assert retitled.wording("2.3.2") == "2.3.2 Los pesqueros no pagan."
    rewritten = amended(operation("modify", "2.3", "2.3 PEAJES\n2.3.1 Ningún barco paga."))
    assert rewritten.wording("2.3.2") is None
    assert "2.3.2" in rewritten.notes[0].reason
    elided = amended(operation("modify", "2.3", "2.3 TASAS\n2.3.1 Ningún barco paga.\n(...)"))
    assert lines(elided, "2.3") == [
        "2.3 TASAS",
        "2.3.1 Ningún barco paga.",
        "2.3.2 Los pesqueros no pagan.",
    ]


def test_literals_change_inside_their_numeral():
    edition = amended(
        operation("delete", "2.2/a"),
        operation("modify", "2.2/b/ii", "ii) aceite de cocina;"),
        operation("modify", "2.2/c", "Las ballenas."),
        operation("add", "2.2/d", "d) Las tormentas."),
    )
    assert lines(edition, "2.2")[1:] == [
        "b) El aceite gastado, separado en:",
        "i) aceite de linterna;",
        "ii) aceite de cocina;",
        "c) Las ballenas.",
        "d) Las tormentas.",
        "El parte se firma con tinta.",
    ]


def test_definitions_go_in_alphabetical_order():
    edition = amended(
        operation("add", "1.1/niebla", "Niebla: Nube baja."),
        operation("modify", "1.1/faro", "Faro: Torre alta."),
        operation("delete", "1.1/baliza"),
    )
    assert lines(edition, "1.1")[1:] == [
        "Faro: Torre alta.",
        "Niebla: Nube baja.",
        "Torrero: Quien cuida un faro.",
    ]


@pytest.mark.parametrize(
    ("action", "number", "text", "expected"),
    [
        ("modify", 2, MOON, [LIGHTS, MOON, LOG]),
        ("modify", 2, f"2.1\n(...)\n{MOON}\n(...)", [LIGHTS, MOON, LOG]),
        ("modify", -1, "Calla.", [LIGHTS, DAWN, "Calla."]),
        ("modify", 1, "Madruga mucho.", ["2.1 Madruga mucho.", DAWN, LOG]),
        ("delete", 2, None, [LIGHTS, LOG]),
        ("delete", 1, None, [f"2.1 {DAWN}", LOG]),
        ("add", -1, "Duerme.", [LIGHTS, DAWN, LOG, "Duerme."]),
        ("add", 2, "Cena.", [LIGHTS, "Cena.", DAWN, LOG]),
        ("add", 1, "Sube.", ["2.1 Sube.", LIGHTS.removeprefix("2.1 "), DAWN, LOG]),
    ],
)
def test_one_paragraph_changes_alone(action, number, text, expected):
    assert lines(amended(operation(action, "2.1", text, paragraph=number)), "2.1") == expected


def test_neither_a_title_nor_a_literal_counts_as_a_paragraph():
    edition = amended(
        operation("modify", "anexo-01/1", "Fijar colores.", paragraph=1),
        operation("modify", "2.2", "El parte se sella.", paragraph=2),
    )
    assert lines(edition, "anexo-01/1") == ["1. Objeto", "Fijar colores."]
    assert lines(edition, "2.2")[-2:] == ["c) Los barcos avistados.", "El parte se sella."]


def test_paragraph_numbers_in_one_instrument_all_cite_the_old_text():
    edition = amended(
        operation("delete", "2.1", paragraph=2), operation("modify", "2.1", "Calla.", paragraph=3)
    )
    assert lines(edition, "2.1") == [LIGHTS, "Calla."]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"2.1\n(...)\n{MOON}\n(...)", [LIGHTS, MOON, LOG]),
        (f"2.1 (...)\n{MOON}\n(...)", [LIGHTS, MOON, LOG]),
        (f"(...)\n{MOON}", [LIGHTS, MOON, LOG]),
        (f"{LIGHTS.replace('18', '19')}\n(...)", [LIGHTS.replace("18", "19"), DAWN, LOG]),
    ],
)
def test_elisions_keep_the_rest(text, expected):
    assert lines(amended(operation("modify", "2.1", text)), "2.1") == expected


def test_an_elision_inside_a_paragraph_keeps_the_words_between():
    text = "2.1 (...) enciende la luz al ocaso.\n(...)"
    assert lines(amended(operation("modify", "2.1", text)), "2.1") == [
        "2.1 El torrero enciende la luz al ocaso.",
        DAWN,
        LOG,
    ]


@pytest.mark.parametrize("quotes", [False, True])
def test_elided_literals_are_kept(quotes):
    opening = "2.2 El parte mensual contiene:\na.\n(...)\n"
    previous = f"{opening}c) Los barcos avistados." if quotes else None
    edition = amended(operation("modify", "2.2", f"{opening}c) Nada.\nd) Más.", previous=previous))
    before = lines(edition.before, "2.2")
    assert lines(edition, "2.2") == [*before[:5], "c) Nada.", "d) Más.", before[-1]]


def test_a_wording_that_ends_in_a_colon_keeps_the_list_that_it_announces():
    edition = amended(operation("modify", "2.2", "2.2 El parte semanal contiene:"))
    assert lines(edition, "2.2") == [
        "2.2 El parte semanal contiene:",
        *lines(edition.before, "2.2")[1:],
    ]
    assert "colon" in edition.notes[0].reason


def test_an_elision_that_ends_a_paragraph_keeps_those_after_it():
    edition = amended(operation("modify", "2.1", "2.1 Un buen torrero enciende la (...)"))
    assert lines(edition, "2.1") == ["2.1 Un buen torrero enciende la luz a las 18:00.", DAWN, LOG]


def test_a_closing_paragraph_that_goes_with_the_last_literal_is_pointed_out():
    base = read_base("1.1 Se anota:\n\na) Las luces:\n\nRoja y verde.\n\nTodo se firma.")
    edition = amended(operation("modify", "1.1/a", "a) Nada."), edition=base)
    assert "Todo se firma." in edition.notes[0].reason


def test_a_phrase_changes_in_place():
    edition = amended(operation("modify", "2.3.1", "20 reales", previous="12 pesos", phrase=True))
    assert edition.wording("2.3.1") == "2.3.1 Cada barco paga 20 reales."


def test_renumberings_happen_together_and_free_a_number():
    edition = amended(
        operation("add", "2.1", "2.1 Hay un torrero."),
        operation("renumber", "2.1", new_target="2.2"),
        operation("renumber", "2.2", new_target="2.3"),
        operation("renumber", "2.3", new_target="2.4"),
    )
    assert [lines(edition, path)[0] for path in standing(edition)[3:9]] == [
        "2.1 Hay un torrero.",
        "2.2 El torrero enciende la luz a las 18:00.",
        "2.3 El parte mensual contiene:",
        "2.4 TASAS",
        "2.4.1 Cada barco paga 12 pesos.",
        "2.4.2 Los pesqueros no pagan.",
    ]
    assert [(r.action, r.target) for r in edition.history("2.4.1")] == [
        (None, "2.3.1"),
        ("renumber", "2.4.1"),
    ]
    assert [r.action for r in edition.history("2.1")] == ["add"]


def test_a_literal_is_relettered_with_its_items():
    edition = amended(
        operation("delete", "2.2/a"), operation("renumber", "2.2/b", new_target="2.2/a")
    )
    assert lines(edition, "2.2")[1] == "a) El aceite gastado, separado en:"
    assert edition.wording("2.2/a/i") == "i) aceite de linterna;"


def test_a_renumbering_without_numbers_changes_nothing_and_says_so():
    edition = amended(operation("renumber", "2.2", through="2.10"))
    assert standing(edition) == standing(edition.before)
    assert "2.2 to 2.10 keep theirs" in edition.notes[0].reason


@pytest.mark.parametrize("order", [1, -1])
def test_a_deleted_number_can_be_given_to_another(order):
    operations = [operation("delete", "2.10"), operation("add", "2.10", "2.10 No hay visitas.")]
    edition = amended(*operations[::order])
    assert edition.history("2.10")[-1][1:] == ("replace", "2.10", "2.10 No hay visitas.")


@pytest.mark.parametrize(
    ("misfit", "reason"),
    [
        (operation("add", "2.10", "2.10 Otra."), "is already in"),
        (operation("add", "2.2/a", "a) Otra."), "is already in"),
        (operation("add", "1.1/faro", "Faro: Otro."), "is already in"),
        (operation("add", "9.9/a", "a) Otra."), "what should hold it"),
        (operation("modify", "9.9", "9.9 Otra."), "is not in"),
        (operation("modify", "2.2/z", "z) Otra."), "is not in"),
        (operation("delete", "9.9"), "is not in"),
        (operation("renumber", "9.9", new_target="9.8"), "is not in"),
        (operation("renumber", "2.1", new_target="2.2"), "cannot take its number"),
        (
            operation("modify", "2.3.1", "2.3.1 X.", previous="2.3.1 Cada barco paga 13 pesos."),
            "quotes",
        ),
        (operation("modify", "2.1", "2.1 X.", previous=f"{LIGHTS}\n{DAWN}"), "quotes"),
        (operation("delete", "2.10", previous="2.10 Las visitas son los lunes."), "quotes"),
        (operation("modify", "2.1", "X.", paragraph=4), "has 3 paragraphs"),
        (operation("modify", "2.1", MOON, paragraph=3), "that of paragraph 2"),
        (operation("modify", "2.1", "2.1\n(...)\nNada se parece."), "elided"),
        (operation("modify", "2.1", "un", previous="el", phrase=True), "3 times"),
        (operation("modify", "2.3.1", "5", previous="2", phrase=True), "quotes"),
    ],
)
def test_what_does_not_fit_is_a_conflict(misfit, reason):
    with pytest.raises(ConflictError, match=reason):
        amended(misfit)


def test_every_conflict_is_reported_with_both_texts():
    with pytest.raises(ConflictError) as raised:
        amended(
            operation("modify", "2.3.1", "2.3.1 X.", previous="2.3.1 Cada barco paga 13 pesos."),
            operation("add", "2.10", "2.10 Otra."),
        )
    assert [(conflict.found, conflict.given) for conflict in raised.value.conflicts] == [
        ("2.3.1 Cada barco paga 12 pesos.", "2.3.1 Cada barco paga 13 pesos."),
        ("2.10 Las visitas son los domingos.", "2.10 Otra."),
    ]


def test_what_is_not_applied_is_listed():
    operations = (
        operation("delete", "9.9", instrument="Decreto 5"),
        operation("modify", "2.1"),
        operation("delete", "2.10", instrument="Decreto 5"),
        operation("delete", "2.3.1", instrument="Decreto 5"),
        operation("delete", "2.2", instrument="Decreto 6"),
    )
    amendment = Amendment(operations, unread=(Remark(3, "Trastóquese", "unknown verb"),))
    edition = apply(read_base(BASE), amendment, "acuerdo-1", skip=["9.9"])
    assert [remark.text for remark in edition.pending] == [
        "Trastóquese",
        "delete 9.9",
        "delete 2.2",
        "modify 2.1",
    ]


def test_without_a_base_only_what_is_quoted_is_known():
    edition = amended(
        operation("modify", "2.1", "2.1 Nueva.", previous="2.1 Vieja."),
        operation("modify", "2.2/c", "c) Ballenas."),
        operation("modify", "2.2/a", "a) Horas."),
        operation("modify", "2.3", "Segundo.", paragraph=2),
        operation("modify", "1.1/faro", "Faro: Torre."),
        edition=Edition(),
    )
    assert [edition.before.wording(t) for t in ("2.1", "2.2/c")] == ["2.1 Vieja.", None]
    assert lines(edition, "2.2") == ["(...)", "a) Horas.", "(...)", "c) Ballenas.", "(...)"]
    assert lines(edition, "2.3") == ["(...)", "Segundo.", "(...)"]
    assert edition.wording("1.1/faro") == "Faro: Torre."
    assert [(r.version, r.wording) for r in edition.history("2.2/c")] == [
        ("before:acuerdo-1", None),
        ("acuerdo-1", "c) Ballenas."),
    ]


def test_without_a_base_instruments_must_still_agree():
    first = amended(
        operation("add", "2.1", "2.1 Es roja."), operation("delete", "2.2"), edition=Edition()
    )
    for misfit in (
        operation("modify", "2.1", "2.1 Es azul.", previous="2.1 Es verde."),
        operation("modify", "2.2", "2.2 Vuelve."),
    ):
        with pytest.raises(ConflictError):
            amended(misfit, edition=first)


TARGETS = st.sampled_from(
    ["1.1/faro", "1.1", "2", "2.1", "2.2", "2.2/b", "2.2/b/i", "2.2/d", "2.3", "2.4", "anexo-01"]
)
TEXTS = st.none() | st.lists(
    st.sampled_from(
        [LIGHTS, DAWN, "(...)", "2.1 (...)", "b) Sal (...) y", "i) Uno", "2.3.1 X", "a\tb"]
    ),
    max_size=4,
).map("\n".join)
OPERATIONS = st.builds(
    operation,
    st.sampled_from(["modify", "add", "delete", "renumber"]),
    TARGETS,
    TEXTS,
    previous=TEXTS,
    paragraph=st.sampled_from([None, None, None, 1, 2, -1]),
    new_target=st.none() | TARGETS,
    phrase=st.sampled_from([False, False, False, True]),
)


@settings(max_examples=300)
@given(st.lists(OPERATIONS, max_size=3), st.sampled_from([Edition(), read_base(BASE)]))
def test_any_operations_apply_or_conflict_and_touch_nothing_else(operations, start):
    untouched = start.passages()
    try:
        edition = amended(*operations, edition=start)
    except ConflictError:
        pass
    else:
        edition.passages()
        edition.history("2.2/b")
        if not any(op.target == "2" or op.new_target == "2" for op in operations):
            assert edition.wording("2.10") == start.wording("2.10")
    assert start.passages() == untouched
