import pytest
from hypothesis import given
from hypothesis import strategies as st

from reglamento.core.errors import InputError
from reglamento.law.consolidation import ConflictError, read_base
from tests.law.consolidation.lighthouse import BASE, amended, operation, standing


def paths(*paragraphs):
    return standing(read_base("\n\n".join(paragraphs)))


def test_numerals_and_annexes_get_their_paths():
    assert standing(read_base(BASE)) == [
        *["1", "1.1", "2", "2.1", "2.2", "2.3", "2.3.1", "2.3.2", "2.10"],
        *["anexo-01", "anexo-01/1", "anexo-01/2.1"],
    ]


@pytest.mark.parametrize(
    ("target", "wording"),
    [
        ("2.3", "2.3 TASAS"),
        ("2.2/c", "c) Los barcos avistados."),
        ("2.2/b/ii", "ii) aceite de estufa;"),
        ("1.1/faro", "Faro: Torre con luz.\nIncluye su linterna."),
        ("anexo-01/2.1", "2.1 Los alcances son estos:\nLuz\tMillas\nRoja\t12"),
        ("2.2/z", None),
        ("9.9", None),
    ],
)
def test_any_provision_can_be_asked_for(target, wording):
    assert read_base(BASE).wording(target) == wording


def test_furniture_and_contents_are_no_part_of_a_provision():
    contents = "ÍNDICE\n1. LUCES ........ 2\n1.1 Encendido ........ 2\n2. TASAS ........ 3\n"
    bodies = [
        contents,
        "1. LUCES\n\n1.1 El torrero enciende la luz y la mantiene hasta",
        "que sale el sol.\n\n2. TASAS\n\n2.1 Cada barco paga 12 pesos.",
        "2.2 Los pesqueros no pagan.",
    ]
    pages = (
        f"Reglamento de Faros\n\n{body}\n\nPágina {n} de 4\n" for n, body in enumerate(bodies, 1)
    )
    base = read_base("\f".join(pages))
    assert standing(base) == ["1", "1.1", "2", "2.1", "2.2"]
    assert (
        base.wording("1.1") == "1.1 El torrero enciende la luz y la mantiene hasta que sale el sol."
    )
    assert base.wording("2.1") == "2.1 Cada barco paga 12 pesos."


def test_figures_and_numbered_lists_are_not_provisions():
    assert paths(
        "1.1 Las tasas son:", "2.5 < eslora", "7.5", "1.2 El torrero debe:", "1. Barrer.",
        "2. Pintar.", "3. Dormir.", "2. Multas", "2.1 No hay multas.",
    ) == ["1.1", "1.2", "2", "2.1"]  # fmt: skip


@pytest.mark.parametrize(
    ("literals", "target"),
    [("h i j", "1.1/i"), ("f i", "1.1/i"), ("h i ii", "1.1/h/i"), ("a i ii iii iv v b", "1.1/a/v")],
)
def test_a_letter_is_told_from_a_roman_numeral_by_its_neighbours(literals, target):
    base = read_base("\n\n".join(["1.1 Se anota.", *(f"{n}) Dato." for n in literals.split())]))
    assert base.wording(target) == f"{target[-1]}) Dato."


def test_articles_hold_their_numerals_and_dispositions_their_class():
    base = read_base(
        "Artículo 1.- Objeto\n\n1.1 Regula los faros:\n\na) fijos;\n\nb) flotantes.\n\n"
        "1.2 No regula boyas.\n\nTÍTULO II\n\nArtículo 2.- Rige en la costa.\n\n"
        "DISPOSICIONES FINALES\n\nPrimera.- Los faros viejos se pintan."
    )
    assert standing(base) == ["articulo-1", "articulo-2", "disposicion-final-1"]
    assert base.wording("1.2") == base.wording("articulo-1/1.2") == "1.2 No regula boyas."
    assert base.wording("articulo-1/b") == "b) flotantes."


def test_a_number_used_twice_is_reported_and_cannot_be_amended():
    base = read_base("1.1 La luz es roja de noche.\n\n1.1 La luz es verde de día.\n\n1.2 Fin.")
    assert "repeats a number" in base.notes[0].reason
    with pytest.raises(ConflictError, match="two provisions"):
        amended(operation("modify", "1.1", "1.1 La luz es azul."), edition=base)


def test_a_letter_used_twice_cannot_be_amended():
    base = read_base("1.1 Se anota:\n\na) La luz.\n\na) El aceite.")
    assert base.wording("1.1/a") == "a) La luz.\na) El aceite."
    with pytest.raises(ConflictError, match="2 literals"):
        amended(operation("delete", "1.1/a"), edition=base)


def test_a_lettered_definition_answers_to_its_term():
    base = read_base("1.1 Se entiende por:\n\na) Boya: Señal que flota.\n\nb) Faro: Torre.")
    edition = amended(operation("modify", "1.1/boya", "Boya: Señal anclada."), edition=base)
    assert edition.wording("1.1/a") == "a) Boya: Señal anclada."


def test_a_text_without_provisions_is_refused():
    with pytest.raises(InputError, match=r"carta\.txt: no numeral or article"):
        read_base("Querido torrero, hace frío.", "carta.txt")


LINES = ["1. LUZ", "1. Uno.", "1.1 Arde:", "2.1 Paga.", "a) Sí", "i) No", "ANEXO 2", "x\ty", "Fin."]


@given(st.lists(st.sampled_from(LINES), max_size=4, unique=True), st.permutations(LINES))
def test_no_line_is_lost_or_moved(first, rest):
    lines = first + [line for line in rest if line not in first]
    passages = read_base("\n\n".join(lines)).passages()
    assert [line.text for passage in passages for line in passage.lines] == lines
