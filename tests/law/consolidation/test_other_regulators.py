"""Books, parágrafos and instruments that cite several documents, in invented wording."""

import pytest

from reglamento.law.consolidation import ConflictError, apply, read_base
from tests.law.reader.reading import read

BOOKS = (
    "LIBRO I | 1.1 Hay muelle. | 1.2 Hay grúa. | LIBRO II | 1.1 Hay turno. | "
    "ANEXO 1 - LUCES | A1.1 Hay luz verde. | A1.2 Hay luz roja."
)
ARTICLES = (
    "Puerto de Niebla | Artículo 1. El capitán tiene estos deberes: | a) Avisar. | "
    "Parágrafo 1. Hay exentos. | Son pocos. | Parágrafo 2. Hay registro. | "
    "Artículo 2. Se paga en diez días. | Parágrafo. Son hábiles. | Artículo 3. Hay multas."
)


def amended(base, instrument):
    return apply(read_base(base.replace(" | ", "\n\n")), read(instrument), "acuerdo")


def test_numerals_start_again_in_each_book():
    edition = amended(
        BOOKS,
        "I. Modificar el numeral 1.1 del Libro II: | 1.1 Hay dos turnos. | "
        "II. Derogar el numeral A1.2 del Anexo 1 del Libro II.",
    )
    assert edition.wording("libro-i/1.1") == "1.1 Hay muelle."
    assert edition.wording("libro-ii", whole=True).split("\n") == [
        "LIBRO II",
        "1.1 Hay dos turnos.",
        "ANEXO 1 - LUCES",
        "A1.1 Hay luz verde.",
    ]


def test_a_book_named_at_the_head_of_each_page_opens_once():
    pages = [f"Libro II\n\n1.{n} Hay turno {n}.\n\nPágina {n}\n" for n in range(1, 5)]
    edition = read_base("\f".join(pages))
    assert edition.wording("libro-ii/1.1") == "1.1 Hay turno 1."


@pytest.mark.parametrize(
    "instrument",
    ["Derogar el Libro I.", "Adicionar el Capítulo IX: | Capítulo IX | Artículo 9. Hay faro."],
)
def test_a_whole_division_is_refused(instrument):
    with pytest.raises(ConflictError, match="whole libro"):
        amended(f"LIBRO I | {ARTICLES}", instrument)


def test_a_numeral_added_where_nothing_holds_it_is_noted():
    edition = amended(BOOKS, "Adicionar el numeral 1.3: | 1.3 Hay faro.")
    assert [note.reason for note in edition.notes] == ["the regulation has no 1 to hold it"]


def test_paragrafos_are_parts_that_close_their_article():
    edition = amended(
        ARTICLES,
        "I. Derogar el parágrafo 1 del artículo 1. | "
        "II. Adicionar el literal b) al artículo 1: | b) Pagar. | "
        "III. Adicionar un inciso al artículo 2: | La mora se cobra.",
    )
    assert edition.wording("articulo-1").split("\n")[1:] == [
        "a) Avisar.",
        "b) Pagar.",
        "Parágrafo 2. Hay registro.",
    ]
    assert edition.wording("articulo-2").split("\n")[1:] == [
        "La mora se cobra.",
        "Parágrafo. Son hábiles.",
    ]


def test_a_document_cited_in_passing_is_not_taken_for_the_base():
    edition = amended(
        ARTICLES,
        "I. Derogar el artículo 2. | II. Derogar el artículo 3 del Acuerdo 8-P-2030.",
    )
    assert [operation.target for operation in edition.applied] == ["articulo-2"]
    assert [remark.reason for remark in edition.pending] == [
        "amends another document, Acuerdo 8-P-2030"
    ]


def test_a_document_that_the_base_does_not_cite_is_noted():
    edition = amended(
        ARTICLES, "I. Derogar el artículo 3 del Acuerdo 8-P-2030. | II. Derogar el artículo 2."
    )
    (note,) = edition.notes
    assert note.reason.startswith("Acuerdo 8-P-2030 is taken to be this regulation")


def test_one_document_may_be_cited_in_several_ways():
    edition = amended(
        ARTICLES,
        "I. Derogar el artículo 2 del Decreto número 5 de 2030. | "
        "II. Derogar el artículo 3 del Decreto 5.",
    )
    assert (len(edition.applied), edition.pending) == (2, ())
