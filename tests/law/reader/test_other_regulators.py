"""Ways of amending that other countries use, in invented wording."""

import pytest

from tests.law.reader.reading import facts, read, texts

READ = {
    "Modifícase el parágrafo 2° del artículo 4, así: | Parágrafo 2°. Uno.": (
        "modify articulo-4/paragrafo-2"
    ),
    "Derógase el parágrafo del artículo 4.": "delete articulo-4/paragrafo",
    "Adiciónase un parágrafo al artículo 4: | Parágrafo transitorio. Uno.": (
        "add articulo-4/paragrafo-transitorio"
    ),
    "Adiciónanse dos numerales y un parágrafo al artículo 4: | 4.1 Uno. | 4.2 Dos. | "
    "Parágrafo. Tres.": "add articulo-4/4.1, add articulo-4/4.2, add articulo-4/paragrafo",
    "Adiciónase el artículo 4, con la siguiente definición: | Boya de Amarre (BA). Flota.": (
        "add articulo-4/boya-de-amarre"
    ),
    "Adiciónase el numeral 3.1 del Anexo 2 con un literal: | d) Uno.": "add anexo-02/3.1/d",
    "Modificar el artículo 4 incorporando un párrafo, así: | Uno.": "add articulo-4#-1",
    "Se reforma por adición el artículo 4, agregándole la literal d): | d) Uno.": (
        "add articulo-4/d"
    ),
    "Modificar el numeral 3.1, agregando el literal d) y eliminando el literal a): | d) Uno.": (
        "add 3.1/d, delete 3.1/a"
    ),
    "Derogar el romanillo iv del literal b) del numeral 3.1 del Libro IV.": (
        "delete libro-iv/3.1/b/iv"
    ),
    "Modificar el numeral A2.4.1 del Anexo 2 del Libro Segundo, así: | A2.4.1 Uno.": (
        "modify libro-ii/anexo-02/a2.4.1"
    ),
    "Derogar el artículo 4 del Libro II.": "delete articulo-4",
    "LIBRO II | 1. Eliminar el numeral 3.2. | LIBRO III | 2. Eliminar el numeral 3.2.": (
        "delete libro-ii/3.2, delete libro-iii/3.2"
    ),
    "1) En el Anexo 4: | a) Eliminar el numeral 3.2. | 2) Eliminar el numeral 9.9.": (
        "delete anexo-04/3.2, delete 9.9"
    ),
    "Artículo 1. Introdúcense las siguientes modificaciones en el Decreto 5: | "
    "1) En el artículo 7: | a) Elimínase la letra c).": "delete articulo-7/c",
    "Modificar en el Anexo 4 del Reglamento, el numeral 3.2: | 3.2 Uno.": "modify anexo-04/3.2",
    "Cambiar en el numeral 3.1 del citado Manual el término “faro viejo” por “faro nuevo”.": (
        "modify 3.1"
    ),
    "Modificar el numeral 3.2, con el texto que se adjunta en el Anexo 1: | 3.2 Uno.": "modify 3.2",
    "Artículo 9. Este decreto rige desde mañana y deroga el literal b) del artículo 4.": (
        "delete articulo-4/b"
    ),
    "Artículo 1. Modificar el artículo 4, así: | Artículo 4. Uno. | "
    "Artículo 2. Este decreto rige desde mañana y modifica el artículo 4.": "modify articulo-4",
    "PRIMERO: ESTABLECER que el numeral 3.1 quedará así: | 3.1 Uno.": "modify 3.1",
    "Artículo 1. MODIFICAR EL ARTÍCULO 4 DEL MANUAL. El artículo 4 quedará así: | “Uno.”": (
        "modify articulo-4"
    ),
    "Artículo 1. Modificación del artículo 4, el cual quedará, así: | “Uno.”": "modify articulo-4",
    "El artículo 4 del Decreto 2, modificatorio del artículo 8 del Decreto 1, queda así: | Uno.": (
        "modify articulo-4"
    ),
    "Sustitúyese el artículo 4 de la Sección II. FAROS. Título I. LUZ, por el siguiente: | Uno.": (
        "modify articulo-4"
    ),
    "Deróganse los artículos 72-1 y 72-2.": "delete articulo-72-1, delete articulo-72-2",
    "Deróganse los artículos 5-6.": "delete articulo-5, delete articulo-6",
    "Derógase el artículo 5 A.": "delete articulo-5-a",
    "Derógase el artículo 22 a).": "delete articulo-22/a",
    "Derógase el numeral 3.2 (c).": "delete 3.2/c",
    "Derógase el inciso 2° del artículo 5.": "delete articulo-5#2",
}
UNREAD = [
    "Modificar el numeral 3.2 reemplazando la fórmula por la siguiente: | $$a=b$$",
    "Modificar el artículo 7 en su parte final, así: | Uno.",
    "Modifíquese el artículo 5, así: | f) Uno.",
    "Adiciónese el artículo 5, así: | Parágrafo 2. Uno.",
    "Modifícase el artículo 3 transitorio, así: | Uno.",
    "Derogar el artículo 5 por un plazo de seis meses.",
    "Derogar el numeral 3.2 A.",
    "Derogar el artículo 4, sin perjuicio del artículo 9.",
    "Derogar el numeral 3.2, que remite al Anexo 3.",
    "Eliminar los literales a) y b) de los numerales 3.1 y 3.2, respectivamente.",
    "Derógase la Resolución 5 de 2009, la Resolución 7 de 2010.",
    "Este decreto rige desde mañana y modifica el artículo 4.",
    "Este decreto deroga las normas contrarias, en especial el artículo 4.",
    "El numeral 3.2 deja de tener efecto.",
    "Dase nueva redacción al artículo 5: | Uno.",
    "El artículo 5 tendrá un nuevo numeral 3, del siguiente tenor: | Uno.",
]


@pytest.mark.parametrize(("document", "expected"), READ.items())
def test_is_read(document, expected):
    amendment = read(f"DECRETA: | {document}")
    assert (facts(amendment), amendment.unread) == (expected.split(", "), ())


@pytest.mark.parametrize("document", UNREAD)
def test_is_left_unread_and_not_guessed(document):
    amendment = read(f"DECRETA: | {document}")
    assert (facts(amendment), amendment.repeals) == ([], ())
    assert amendment.unread


def test_a_general_repeal_is_no_instruction():
    amendment = read("DECRETA: | Artículo 2. Este decreto rige hoy y deroga las normas contrarias.")
    assert (amendment.operations, amendment.unread) == ((), ())


@pytest.mark.parametrize(
    ("cited", "expected"),
    [
        ("la resolución CRIE-01-2030", ["resolución CRIE-01-2030"]),
        ("el Decreto 12 del 3 de mayo de 2030", ["Decreto 12 de 2030"]),
        ("las Leyes 11 de 2030 y 24 de 2031", ["Leyes 11 de 2030", "Leyes 24 de 2031"]),
        ("las Leyes 901 y 902", ["Leyes 901", "Leyes 902"]),
    ],
)
def test_every_repealed_document_is_cited(cited, expected):
    assert [repeal.instrument for repeal in read(f"Derogar {cited}.").repeals] == expected


def test_a_document_repealed_alongside_is_not_the_amended_one():
    amendment = read("Deróguense el artículo 8 del Reglamento, así como el Decreto Nº 9-2030.")
    assert [operation.instrument for operation in amendment.operations] == [None]
    assert amendment.unread


@pytest.mark.parametrize(("annex", "given"), [("A", ["3.1", "3.2"]), ("B", [])])
def test_wording_is_taken_from_the_annex_that_the_instruction_names(annex, given):
    amendment = read(
        "RESUELVE: | PRIMERO: APROBAR la modificación de los numerales 3.1 y 3.2, cuyo texto se "
        f"encuentra en el ANEXO A. | PUBLÍQUESE. | ANEXO {annex} | 3.1 Uno. | 3.2 Dos."
    )
    assert list(texts(amendment)) == given
    assert bool(amendment.unread) == (not given)


def test_an_enacting_formula_may_announce_what_follows():
    amendment = read(
        "CONSIDERANDO: | I. Eliminar el numeral 1.1. | DECRETA las siguientes: | "
        "Art. 1.- Derógase el Art. 4."
    )
    assert facts(amendment) == ["delete articulo-4"]


def test_an_opening_that_tells_of_a_proposal_makes_it_one():
    assert read("El directorio aprobó la propuesta de reforma. | Derógase el artículo 4.").proposes


@pytest.mark.parametrize(
    "written", ["**Artículo 4.***Luces*. Son dos.", "*Artículo 4.***Luces.** Son dos."]
)
def test_a_title_glued_to_its_label_is_parted_from_it(written):
    amendment = read(f"Modificar el artículo 4, así: | {written}")
    assert texts(amendment) == {"articulo-4": "Artículo 4. Luces. Son dos."}


def test_a_date_in_a_running_header_is_not_wording():
    header = "Resolución No. 9-Faros\nde 4 de marzo de 2030\nPágina {} de 3"
    amendment = read(
        f"Modificar el artículo 4, así: | Artículo 4. Uno. | {header.format(2)} | Dos. | "
        f"{header.format(3)} | Tres."
    )
    assert texts(amendment) == {"articulo-4": "Artículo 4. Uno.\nDos.\nTres."}
