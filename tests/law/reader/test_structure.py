"""Invented instruments: where wording ends, what it belongs to, and what is not enacted."""

import pytest

from reglamento.law.reader import read_amendment, with_recited_wording
from tests.law.reader.reading import fact, facts, read, texts

WORDINGS = {
    "the next item ends the wording": (
        "ACUERDA: | I. Modificar el numeral 2.1 así: | 2.1 Uno. | II. Inscribir este acuerdo.",
        {"2.1": "2.1 Uno."},
    ),
    "so does the next lettered item": (
        "ACUERDA: | a) Modificar el numeral 2.1 así: | 2.1 Uno: | a) Dos; | b) Tres. "
        "| b) Instruir al operador. | c) Publicar.",
        {"2.1": "2.1 Uno:\na) Dos;\nb) Tres."},
    ),
    "so does the next ordinal": (
        "RESUELVE: | PRIMERO: MODIFICAR el numeral 2.1 así: | 2.1 Uno. | "
        "SEGUNDO: ADVERTIR que rige.",
        {"2.1": "2.1 Uno."},
    ),
    "so does an item whose number was skipped": (
        "DECRETA: | Artículo 1.- Modificar el numeral 2.1 así: | 2.1 Uno. | Artículo 3.- Rige hoy.",
        {"2.1": "2.1 Uno."},
    ),
    "so does a closing formula": (
        "Modificar el numeral 2.1 así: | 2.1 Uno. | NOTIFÍQUESE Y CÚMPLASE. | La Directora",
        {"2.1": "2.1 Uno."},
    ),
    "so does a signature": (
        "Modificar el numeral 2.1 así: | 2.1 Uno. | Nombre Apellido | Superintendente",
        {"2.1": "2.1 Uno."},
    ),
    "so does the reason given for a change": (
        "Donde dice: | 2.1 Uno. | Debe decir: | 2.1 Dos. | Justificación: es más claro.",
        {"2.1": "2.1 Dos."},
    ),
    "a recital that tells of another enacting part": (
        "CONSIDERANDO: | I. Un acuerdo anterior dice ACUERDA: | a) Eliminar el numeral 9.9. "
        "| II. La ley, en su artículo 5, dispone: | a) Eliminar el numeral 8.8. "
        "| A C U E R D A : | I. Eliminar el numeral 2.1.",
        {"2.1": None},
    ),
    "so does the end of a quotation": (
        "Modificar el numeral 2.1 así: | “2.1 Uno. | Dos.” | Lo demás sigue igual.",
        {"2.1": "2.1 Uno.\nDos."},
    ),
    "an article with the number of the next one": (
        "DECRETA: | Art. 1.- Refórmase el Art. 2 así: | Art. 2.- Uno. | Art. 2.- Rige desde hoy.",
        {"articulo-2": "Art. 2.- Uno."},
    ),
    "a title, then the instruction": (
        "DECRETA: | Artículo 1.- Modificación del artículo 7 | Modifícase el artículo 7 así: "
        "| Artículo 7.- Uno. | Artículo 2.- Derogación del artículo 8 Derógase el artículo 8.",
        {"articulo-7": "Artículo 7.- Uno.", "articulo-8": None},
    ),
    "amending verbs inside the wording": (
        "Modificar el numeral 2.1 así: | 2.1 El comité puede: | a) Modificar las tarifas; "
        "| b) Eliminar el Anexo 2 de una oferta. | Se incluye el costo.",
        {
            "2.1": "2.1 El comité puede:\na) Modificar las tarifas;\n"
            "b) Eliminar el Anexo 2 de una oferta.\nSe incluye el costo."
        },
    ),
    "an instruction inside a quotation": (
        "Incorporar el artículo 9: | “Artículo 9.- Al vencer el plazo: | Derógase el artículo 3.”",
        {"articulo-9": "Artículo 9.- Al vencer el plazo:\nDerógase el artículo 3."},
    ),
    "a numeral keeps the numerals under it": (
        "Adicionar el apartado 7 Ensayos, así: | 7. Ensayos | 7.1 Uno. | 7.1.1 Dos.",
        {"7": "7. Ensayos\n7.1 Uno.\n7.1.1 Dos."},
    ),
    "unless they are named too": (
        "Modificar los numerales 7.1 y 7.1.1 así: | 7.1 Ensayos | 7.1.1 Dos.",
        {"7.1": "7.1 Ensayos", "7.1.1": "7.1.1 Dos."},
    ),
    "a literal sheds its article's heading and elisions": (
        "Modificar el literal b) del artículo 4: | “Artículo 4.- Fines | Son fines: | (…) "
        "| b) Medir. | (…)”",
        {"articulo-4/b": "b) Medir."},
    ),
    "the same letter in two numerals": (
        "Modificar el numeral 2.1 y el literal a) del numeral 2.2: | 2.1 Uno: | a) Dos. "
        "| 2.2 (...) | a) Tres.",
        {"2.1": "2.1 Uno:\na) Dos.", "2.2/a": "a) Tres."},
    ),
    "elisions of every spelling": (
        "Modificar el numeral 2.1 así: | 2.1 … | Uno. | [...] | Dos. | ......",
        {"2.1": "2.1\n(...)\nUno.\n(...)\nDos.\n(...)"},
    ),
    "a paragraph alone": (
        "Modificar el segundo párrafo del artículo 4: | “Artículo 4.- Fines | "
        "(...) | Medir. | (...)”",
        {"articulo-4": "Medir."},
    ),
    "annex headings place what follows": (
        "ANEXO I | MODIFICACIONES AL REGLAMENTO DE ENSAYOS | 2. PLAZOS | i. Modificar el numeral "
        "2.1 así: | 2.1 Uno. | 3. Pagos | i. Eliminar el numeral 3.1. | ANEXO 4 | MEDIDORES "
        "| i. Modificar el numeral 2.1 así: | 2.1 Dos. | Anexo 5 - Sellos | i. "
        "Eliminar el numeral 1.",
        {"2.1": "2.1 Uno.", "3.1": None, "anexo-04/2.1": "2.1 Dos.", "anexo-05/1": None},
    ),
    "an item places the items under it, and no others": (
        "ACUERDA: | I. Modificar el Anexo 6 en los siguientes términos: | a) "
        "Eliminar el numeral 2. "
        "| b) Sustituir el numeral 3 por: | 3. Uno. | II. Eliminar el numeral 8.1.",
        {"anexo-06/2": None, "anexo-06/3": "3. Uno.", "8.1": None},
    ),
    "wording given in the instrument's own annex": (
        "RESUELVE: | PRIMERO: MODIFICAR el numeral 2.1 conforme al Anexo A. | SEGUNDO: Rige hoy. "
        "| ANEXO A | Donde dice: | 2.1 Uno. | Debe decir: | 2.1 Dos.",
        {"2.1": "2.1 Dos."},
    ),
    "an annex of bare provisions that the enacting part announced": (
        "ACUERDA: | I. Aprobar las modificaciones contenidas en el Anexo I. | II. Notifíquese. "
        "| ANEXO I | 1. Eliminar el numeral 2.1.",
        {"2.1": None},
    ),
    "struck words leave the new wording": (
        "Donde dice: | 2.1 Un ~~día~~. | Debe decir: | 2.1 Un ~~día~~ mes.",
        {"2.1": "2.1 Un mes."},
    ),
    "headings between pairs": (
        "Donde dice: | 2.1 Uno. | Debe decir: | 2.1 Dos. | 3. PAGOS | Donde dice: | 3.1 Tres. "
        "| Debe decir: | 3.1 Seis.",
        {"2.1": "2.1 Dos.", "3.1": "3.1 Seis."},
    ),
    "old and new wording in two columns": (
        "Texto actual\tTexto propuesto\n2.1 Uno.\t2.1 Dos.\n3.1 Tres.\t3.1 Seis.",
        {"2.1": "2.1 Dos.", "3.1": "3.1 Seis."},
    ),
    "a publisher's note and the later wording it quotes": (
        "Modificar el numeral 2.1 así: | 2.1 Uno.(*) | (*) Numeral modificado por el Artículo 1 "
        "del Decreto Nº 9, cuyo texto es el siguiente: | “2.1 Dos.”",
        {"2.1": "2.1 Uno."},
    ),
    "an explanatory statement enacts nothing": (
        "EXPOSICIÓN DE MOTIVOS | Se propone eliminar el numeral 2.1 por redundante. "
        "| I. SE PROPONE ELIMINAR LOS SIGUIENTES NUMERALES: | 2.1 Uno.",
        {"2.1": None},
    ),
}


@pytest.mark.parametrize(("document", "expected"), WORDINGS.values(), ids=WORDINGS)
def test_wording(document, expected):
    amendment = read(document)
    assert (texts(amendment), amendment.unread) == (expected, ())
    assert len(amendment.operations) == len(expected)


def test_recitals_are_kept_apart_and_lend_their_earlier_wording():
    amendment = read(
        "CONSIDERANDO: | I. El operador envió esta propuesta de modificación al Anexo 2: "
        "| 1. Sustitúyase el numeral 2.1 actual: | 2.1 Un día. | Por: | 2.1 Un año. "
        "| 2. Elimínese el numeral 2.2 | II. Conviene acogerla en parte. | POR TANTO, ACUERDA: "
        "| I. Modificar el numeral 2.1 del Anexo 2 así: | 2.1 Un mes."
    )
    assert [(fact(op), op.previous, op.text) for op in amendment.recited] == [
        ("modify anexo-02/2.1", "2.1 Un día.", "2.1 Un año."),
        ("delete anexo-02/2.2", None, None),
    ]
    (enacted,) = with_recited_wording(amendment)
    assert (enacted.previous, enacted.text) == ("2.1 Un día.", "2.1 Un mes.")


def test_a_request_that_is_refused_enacts_nothing():
    amendment = read(
        "CONSIDERANDO: | Se pidió: | a) Eliminar el numeral 2.2. | RESUELVE: | "
        "PRIMERO: NEGAR lo pedido."
    )
    assert (facts(amendment), len(amendment.recited)) == ([], 1)


def test_what_is_given_is_read_and_the_rest_is_reported():
    amendment = read("Modificar los numerales 2.1 y 2.2 así: | 2.1 Uno. | 2.3 Tres.")
    assert texts(amendment) == {"2.1": "2.1 Uno."}
    assert [(remark.line, "2.2" in remark.reason) for remark in amendment.unread] == [
        (1, True),
        (5, False),
    ]


def test_missing_wording_is_not_taken_from_the_next_instruction():
    amendment = read("i. Modificar el numeral 2.1 así: | ii. Eliminar el numeral 2.1.4.")
    assert facts(amendment) == ["delete 2.1.4"]
    assert [remark.line for remark in amendment.unread] == [1]


@pytest.mark.parametrize("numbers", [("i. ", "ii. "), ("", "")])
def test_an_unknown_instruction_does_not_join_the_wording_above(numbers):
    amendment = read(
        f"{numbers[0]}Modificar el numeral 2.1 así: | 2.1 Uno. "
        f"| {numbers[1]}Trasladar el numeral 2.2 al lugar siguiente: | Dos."
    )
    assert texts(amendment) == {"2.1": "2.1 Uno."}
    assert amendment.roles[4::2] == ("unread", "unread")


def test_a_debe_decir_under_another_number_targets_the_donde_dice():
    amendment = read("Donde dice: | 2.2 Un ~~día~~. | Debe decir: | 2.1 Un mes.")
    (operation,) = amendment.operations
    assert (operation.target, operation.previous) == ("2.2", "2.2 Un día.")
    assert [(w.line, w.reason) for w in amendment.warnings] == [
        (7, "the new wording of 2.2 is numbered 2.1")
    ]


def test_a_deletion_carries_the_text_it_quotes_and_a_reused_number_is_reported():
    amendment = read(
        "I. Eliminar los siguientes numerales: | 2.1 Uno. | II. Adicionar el "
        "numeral 2.1: | 2.1 Dos."
    )
    assert [(op.previous, op.text) for op in amendment.operations] == [
        ("2.1 Uno.", None),
        (None, "2.1 Dos."),
    ]
    assert "reused" in amendment.warnings[0].reason


def test_a_phrase_keeps_both_wordings():
    (operation,) = read("Sustituir en el numeral 3.1 la frase “un Día” por “un Mes”.").operations
    assert (operation.phrase, operation.previous, operation.text) == (True, "un Día", "un Mes")


def test_other_documents_are_named():
    amendment = read(
        "Artículo 1.- Derogar el artículo 3 del Decreto Nº 7-2030. | Artículo 2.- Derogar la "
        "Resolución Nº 4-2029 y dejar sin efecto el artículo 1 del Acuerdo No. 9-E-2028."
    )
    cited = [operation.instrument for operation in amendment.operations]
    assert cited == ["Decreto Nº 7-2030", "Acuerdo No. 9-E-2028"]
    assert [(r.line, r.instrument) for r in amendment.repeals] == [(3, "Resolución Nº 4-2029")]
    assert len(amendment.warnings) == 1


def test_errata_to_the_instrument_amend_no_regulation():
    amendment = read(
        "DECRETA: | Artículo 1.- Derogar el numeral 2.1. | FE DE ERRATAS | DICE: "
        "| Artículo 1.- Derogar el numeral 2.7. | DEBE DECIR: | Artículo 1.- "
        "Derogar el numeral 2.1."
    )
    assert (facts(amendment), [remark.line for remark in amendment.unread]) == (["delete 2.1"], [7])


@pytest.mark.parametrize(
    ("wording", "reason"),
    [
        ("2.1 Se informa cada mes. | [LECTURAS] | Campo\tHora", "introduces this table"),
        ("2.1 Se informa (...) cada mes.", "elision inside"),
        ("2.1 Se informa. Derógase el numeral 2.9.", "reads like an instruction"),
        ("2.1 Se calcula así: | ![](formula.png)", "picture"),
    ],
)
def test_doubtful_wording_is_kept_with_a_warning(wording, reason):
    amendment = read(f"Modificar el numeral 2.1 así: | {wording}")
    assert facts(amendment) == ["modify 2.1"]
    assert [reason in warning.reason for warning in amendment.warnings] == [True]


@pytest.mark.parametrize(
    ("document", "proposes"),
    [
        ("Se propone eliminar el numeral 2.1.", True),
        ("PROPUESTA DE MODIFICACIÓN | Eliminar el numeral 2.1.", True),
        ("Se propone eliminar el numeral 2.1. | ACUERDA: | Eliminar el numeral 2.1.", False),
        ("Eliminar el numeral 2.1.", False),
    ],
)
def test_a_proposal_says_so(document, proposes):
    assert read(document).proposes is proposes


def test_every_line_has_a_role():
    lines = {
        "# ACUERDO 1": "heading",
        "Hubo una consulta.": "recital",
        "ACUERDA:": "heading",
        "I. Eliminar el numeral 2.1.": "operation",
        "Página 1 de 2": "furniture",
        "": "blank",
        "II. Eliminar la última oración del numeral 2.2.": "unread",
        "III. Publicar este acuerdo.": "other",
    }
    assert read_amendment("\n".join(lines)).roles == tuple(lines.values())
