"""Invented instructions, in the ways that regulators phrase them."""

import pytest

from tests.law.reader.reading import facts, read

VERBS = {
    "modify": "Modificar|Modifíquese|Modifícase|Modifiquense|MODIFICAR|Se modifica|Sustituir"
    "|Sustitúyese|Sustitúyase|Reemplácese|Refórmase|Reformar|Se propone modificar|Enmendar"
    "|Aprobar la modificación de|Modiflcar|M0dificar|Modiﬁcar|Asimismo, se sustituye",
    "add": "Adicionar|Adiciónase|Adiciónese|Agréguese|Añádase|Anadir|Incorporar|Incorpórase"
    "|Inclúyase|Insértese|Intercálase|Se añade|Aprobar la incorporación de|Créase",
}
DELETING = (
    "Eliminar|Elimínese|Derógase|Deróguense|Derogar|Suprímase|Se suprime|Déjese sin efecto"
    "|Dejar sin efecto|Queda derogado|Elirninar|Aprobar la eliminación de"
)

UNDERSTOOD = {
    # Lists and ranges
    "Derogar los numerales 3.1, 3.2 y 4.7.": "delete 3.1, delete 3.2, delete 4.7",
    "Derogar los numerales del 3.1 al 3.3.": "delete 3.1, delete 3.2, delete 3.3",
    "Derogar los artículos 7 a 9.": "delete articulo-7, delete articulo-8, delete articulo-9",
    "Derogar los literales b) al d) del numeral 2.1.": "delete 2.1/b, delete 2.1/c, delete 2.1/d",
    "Derogar los literales c, d y e del numeral 2.1.": "delete 2.1/c, delete 2.1/d, delete 2.1/e",
    "Derogar los siguientes numerales: 3.1 y 3.4.": "delete 3.1, delete 3.4",
    "Derogar los siguientes numerales: | 3.1 | 3.4": "delete 3.1, delete 3.4",
    "Eliminar los numerales 3.1 “Alcance” y 3.2 “Plazos”.": "delete 3.1, delete 3.2",
    "Eliminar los numerales 3.1 Alcance y 3.2 Plazos.": "delete 3.1, delete 3.2",
    "Eliminar el numera1 3.l.2.": "delete 3.1.2",
    "Eliminar el 3.1.2.": "delete 3.1.2",
    "Deróganse los Arts. 5 y 67-A.": "delete articulo-5, delete articulo-67-a",
    "Derogar los artículos 5º, 6° y 7 bis.": "delete articulo-5, delete articulo-6, "
    "delete articulo-7-bis",
    "Derogar el Artículo Tercero de la Resolución AN No. 12-Elec.": "delete articulo-3",
    # What holds what
    "Eliminar el literal a) del numeral 2.1 del Anexo 7.": "delete anexo-07/2.1/a",
    "Eliminar el artículo 22, inciso b).": "delete articulo-22/b",
    "Eliminar el literal b), numeral 2.4.": "delete 2.4/b",
    "Eliminar el numeral 5.2 del artículo 5.": "delete articulo-5/5.2",
    "Eliminar el inciso 3) del artículo 8.": "delete articulo-8/3",
    "Eliminar el romano ii) del literal c) del numeral 6.1.": "delete 6.1/c/ii",
    "Eliminar el literal a) de los numerales 3.1 y 3.2.": "delete 3.1/a, delete 3.2/a",
    "Eliminar el numeral 3.1 y el literal c) del numeral 4.2.": "delete 3.1, delete 4.2/c",
    "Eliminar el numeral 3.1 del Reglamento y el numeral 2 del Anexo 6.": "delete 3.1, "
    "delete anexo-06/2",
    "Eliminar el artículo 4 y el numeral 2 del Anexo B.": "delete articulo-4, delete anexo-b/2",
    "Eliminar el numeral 3.2 del Capítulo 3.": "delete 3.2",
    "Eliminar el numeral 2 del Anexo “Medición Horaria”.": "delete anexo-medicion/2",
    "Eliminar el Anexo III.": "delete anexo-iii",
    "Eliminar el Capítulo IV.": "delete capitulo-iv",
    "Eliminar la Tabla Nº 4 del numeral 5.2.": "delete 5.2/tabla-4",
    "Derogar los artículos 3, 9 incisos a) y c), y 12.": "delete articulo-3, delete articulo-9/a, "
    "delete articulo-9/c, delete articulo-12",
    "Derogar el artículo 4, modificado por el artículo 2 del Decreto Nº 8-2001.": (
        "delete articulo-4"
    ),
    "Derogar, a partir del 1 de enero de 2031, el numeral 8.8.": "delete 8.8",
    "Derogar la Segunda y Tercera Disposición Transitoria.": "delete disposicion-transitoria-2, "
    "delete disposicion-transitoria-3",
    "Derogar la Única Disposición Complementaria Final.": (
        "delete disposicion-complementaria-final-1"
    ),
    "En el numeral 3.2, eliminar el literal b).": "delete 3.2/b",
    "En el Anexo 4, se elimina el numeral 2.": "delete anexo-04/2",
    "El numeral 3.2 queda derogado.": "delete 3.2",
    "Los artículos 5 y 6 se derogan.": "delete articulo-5, delete articulo-6",
    # Paragraphs
    "Suprímese el inciso segundo del Art. 14.": "delete articulo-14#2",
    "Suprimir el penúltimo párrafo del numeral 2.2.": "delete 2.2#-2",
    "Suprimir los dos últimos párrafos del numeral 2.2.": "delete 2.2#-2, delete 2.2#-1",
    "Refórmase el inciso final del Art. 9, así: | “Rige un mes.”": "modify articulo-9#-1",
    "Adiciónase al Art. 9 un inciso, así: | “Rige un mes.”": "add articulo-9#-1",
    "Agregar un tercer párrafo al numeral 2.2: | Rige un mes.": "add 2.2#3",
    "Agregar al final del numeral 2.2 el siguiente párrafo: | Rige un mes.": "add 2.2#-1",
    "Agregar al numeral 2.2 el siguiente texto: | Rige un mes.": "add 2.2#-1",
    "Incorporar como último párrafo del artículo 3 el siguiente: | Rige.": "add articulo-3#-1",
    # Definitions
    "Eliminar la definición de “Nodo Frontera” del numeral 1.1.": "delete 1.1/nodo-frontera",
    "Eliminar la definición de Precio de Cierre del numeral 1.1.": "delete 1.1/precio-de-cierre",
    "Eliminar las definiciones de “Alfa” y “Beta (B)” del artículo 2.": "delete articulo-2/alfa, "
    "delete articulo-2/beta",
    "Eliminar del numeral 1.1 las siguientes definiciones: | - Alfa | - Beta": "delete 1.1/alfa, "
    "delete 1.1/beta",
    "Agregar al numeral 1.1 las definiciones siguientes: | Alfa: Una. | Beta.- Otra.": (
        "add 1.1/alfa, add 1.1/beta"
    ),
    "Modificar la definición de Alfa en el numeral 1.1 así: | Alfa: Una.": "modify 1.1/alfa",
    # Wording that follows
    "Modificar el numeral 3.1, el cual quedará así: “3.1 Rige un mes.”": "modify 3.1",
    "Modificar el numeral 3.1 para que se lea así: | 3.1 Rige.": "modify 3.1",
    "Modificar el numeral 3.1, que debe decir: | 3.1 Rige.": "modify 3.1",
    "Modificar el numeral 3.1: Plazos, de la siguiente manera: | 3.1 Plazos.": "modify 3.1",
    "Modificar el texto del numeral 3.1. | 3.1 Rige.": "modify 3.1",
    "Modificar el artículo 7.4.1 de las Reglas así: | 7.4.1 Rige.": "modify 7.4.1",
    "El numeral 3.1 queda redactado como sigue: | 3.1 Rige.": "modify 3.1",
    "El artículo 8 se modifica de la siguiente manera: | Artículo 8. Rige.": "modify articulo-8",
    "Sustituir el numeral 3.1 por el siguiente numeral: | 3.1 Rige.": "modify 3.1",
    "Intercálase entre los Arts. 10 y 11 el Art. 10-A, así: | “Art. 10-A.- Rige.”": (
        "add articulo-10-a"
    ),
    "Adicionar el literal f) a continuación del literal e) del numeral 3.2: | f) Rige.": (
        "add 3.2/f"
    ),
    "Adicionar, a continuación del numeral 3.2, el numeral 3.3: | 3.3 Rige.": "add 3.3",
    "Adicionar al numeral 3.2 el literal f): | f) Rige.": "add 3.2/f",
    "Adicionar un nuevo literal al numeral 3.2, así: | g) Rige.": "add 3.2/g",
    "Adicionar un nuevo numeral 3.9 al Reglamento, así: | 3.9 Rige.": "add 3.9",
    "Incorporar al Reglamento de Ensayos el artículo 31: | Artículo 31.- Rige.": "add articulo-31",
    "Incorporar los siguientes artículos: | Artículo 8.- Uno. | Artículo 9.- Dos.": (
        "add articulo-8, add articulo-9"
    ),
    "Incorporar el Anexo 21, así: | ANEXO 21 – ENSAYOS | 1. Objeto. | 1.1 Rige.": "add anexo-21",
    "Incorporar el Título IX, así: | TÍTULO IX | Artículo 80.- Uno. | Artículo 81.- Dos.": "add "
    "titulo-ix",
    # Several actions
    "Modificar el literal a), adicionar el literal d) y eliminar el literal b) del numeral 5.1: "
    "| a) Uno. | d) Dos.": "modify 5.1/a, add 5.1/d, delete 5.1/b",
    "Derogar el numeral 4.4 y modificar el numeral 4.5 así: | 4.5 Rige.": "delete 4.4, modify 4.5",
    "Modificar el literal a) del artículo 3 e incorporar el literal k) en el mismo artículo: "
    "| a) Uno. | k) Dos.": "modify articulo-3/a, add articulo-3/k",
    "Modificar el artículo 3 del Reglamento aprobado por Decreto Nº 1-2030; asimismo, derogar el "
    "artículo 4: | Artículo 3.- Rige.": "modify articulo-3, delete articulo-4",
    "Aprobar la modificación del numeral 3.1 y la adición del numeral 6.2: | 3.1 Uno. | 6.2 Dos.": (
        "modify 3.1, add 6.2"
    ),
    "Adicionar el numeral 3.1.9 y un literal h) al numeral 3.5: | 3.1.9 Uno. | h) Dos.": (
        "add 3.1.9, add 3.5/h"
    ),
    "Modificar el literal a) y adicionar el d) del numeral 5.1: | a) Uno. | d) Dos.": (
        "modify 5.1/a, add 5.1/d"
    ),
    "Aprobar la Norma de Ensayos y derogar el artículo 7.": "delete articulo-7",
    "Modificar el Anexo 9 en sus numerales 3.1 y 3.2: | 3.1 Uno. | 3.2 Dos.": (
        "modify anexo-09/3.1, modify anexo-09/3.2"
    ),
    "Modificar el Procedimiento Nº 20 en su numeral 4.1: | 4.1 Uno.": "modify 4.1",
    "Modificar el artículo MOM.1.5, así: | (MOM.1.5) Uno.": "modify mom.1.5",
    "Modificar la definición de Alfa, contenida en el numeral 1.3: | 1.3 Alfa: Una.": "modify 1.3",
    "Refórmanse los incisos primero y tercero del Art. 10: | “Art. 10.- Uno.” | “Tres.”": (
        "modify articulo-10#1, modify articulo-10#3"
    ),
    # Renumbering
    "Renumerar el numeral 3.4 como 3.5.": "renumber 3.4>3.5",
    "Los numerales 3.4 y 3.5 pasan a ser 3.5 y 3.6, respectivamente.": "renumber 3.4>3.5, "
    "renumber 3.5>3.6",
    "El actual artículo 12 pasa a ser el artículo 13.": "renumber articulo-12>articulo-13",
    "Renumerar el literal c) del numeral 2.1 como literal d).": "renumber 2.1/c>2.1/d",
    "Renumerar los numerales 6.3 al 6.9.": "renumber 6.3..6.9",
    "Adicionar el literal c) al numeral 2.1, pasando el actual literal c) a ser d): | c) Rige.": (
        "renumber 2.1/c>2.1/d, add 2.1/c"
    ),
    # Old and new wording
    "Donde dice: | 3.1 Un día. | Debe decir: | Se elimina.": "delete 3.1",
    "Sustituir el numeral 3.4 que dice: “3.4 Uno.” por el siguiente: “3.4 Dos.”": "modify 3.4",
    "Donde dice: | 3.1 Un día. | Debe decir: | 3.1 Un mes.": "modify 3.1",
    "DICE: | 3.1 Un día. | DEBE DECIR: | 3.1 Un mes.": "modify 3.1",
    "Texto actual: | Artículo 3.- Un día. | Texto propuesto: | Artículo 3.- Un mes.": (
        "modify articulo-3"
    ),
    "Numeral 3.1 del Anexo 2 | Donde dice: | Un día. | Debe decir: | Un mes.": (
        "modify anexo-02/3.1"
    ),
    "En el literal b) del numeral 3.1, donde dice “un día”, debe decir “un mes”.": "modify 3.1/b",
    "Sustituir en el numeral 3.1 la frase “un día” por “un mes”.": "modify 3.1",
    "Sustituir la palabra “día” del numeral 3.1 por la palabra “mes”.": "modify 3.1",
    "Eliminar la expresión “sin demora” de los numerales 3.1 y 3.2.": "modify 3.1, modify 3.2",
}

NOT_UNDERSTOOD = [
    "Derogar parcialmente el artículo 5.",
    "Derogar el artículo 5, salvo su último párrafo.",
    "Derogar el artículo 5 en lo referente a los plazos.",
    "Derogar el artículo 5 en lo que se oponga a este acuerdo.",
    "Derogar el artículo 5, en su parte final.",
    "Derogar los artículos 5 y siguientes.",
    "Eliminar la última oración del numeral 3.1.",
    "Eliminar la referencia al numeral 3.1.",
    "Eliminar del numeral 3.1 toda mención de los plazos.",
    "Eliminar en el numeral 3.1 lo relativo al plazo.",
    "Eliminar el título del numeral 3.1.",
    "Eliminar el literal b).",
    "Eliminar el numeral anterior.",
    "Eliminar los numerales 3.8 al 4.2.",
    "Eliminar los artículos 1 al 9000.",
    "Eliminar el numeral 5,2.",
    "Eliminar el numeral 5. 2. 1.",
    "Eliminar el numeral 3 y el título del numeral 4.",
    "Tachar el numeral 4.2.",
    "Derogar la Resolución Nº 5-2030, con excepción de su artículo 3.",
    "Derogar el artículo 3 del Decreto Nº 1-2030 y el artículo 3 del Decreto Nº 2-2030.",
    "Modificar el numeral 3.4 así: | 3.4 Uno. | 3.4 Dos.",
    "Donde dice: | 3.1 Un día. | Debe decir: | (...)",
    "Donde dice: | Un día. | Debe decir: | (...)",
    "No eliminar el numeral 3.1.",
    "Deróguense cuantas normas se opongan a lo aquí resuelto.",
    "Modificar el plazo previsto en el numeral 3.1 a diez días.",
    "Modificar el numeral 3.1 de la siguiente manera:",
    "Modificar el numeral 3.1 en el sentido de ampliar el plazo.",
    "Modificar el numeral 3.1 así: | 3.2 Rige un mes.",
    "Modificar el numeral 3.1 conforme al Anexo A.",
    "Modificar y eliminar los numerales 3.1 y 3.2: | 3.1 Rige.",
    "Modificar los numerales 3.1 y 3.2 así: | Rige un mes.",
    "Modificar los siguientes numerales:",
    "Sustitúyase el numeral 3.1 actual: | 3.1 Rige un día.",
    "Sustituir el numeral 3.1 por los numerales 3.7 y 3.8: | 3.7 Uno. | 3.8 Dos.",
    "Sustitúyase la palabra “día” por “jornada” en todo el Reglamento.",
    "Agregar un párrafo después del segundo párrafo del numeral 2.2: | Rige.",
    "Reescribir el numeral 3.1 de la siguiente manera: | 3.1 Rige.",
    "Suspender la aplicación del numeral 3.1.",
    "Renumerar los numerales siguientes.",
    "Renumerar los numerales 3.4 y 3.5 como 3.6.",
    "Donde dice: | 3.1 Un día.",
    "Donde dice: | Un día. | Debe decir: | Un mes.",
    "Aprobar las modificaciones contenidas en el Anexo I.",
]


@pytest.mark.parametrize(
    ("action", "verb"), [(action, verb) for action in VERBS for verb in VERBS[action].split("|")]
)
def test_verbs_that_bring_wording(action, verb):
    amendment = read(f"{verb} el numeral 9.2 de la siguiente manera: | 9.2 Rige un mes.")
    assert facts(amendment) == [f"{action} 9.2"]
    assert amendment.operations[0].text == "9.2 Rige un mes."


@pytest.mark.parametrize("verb", DELETING.split("|"))
def test_verbs_that_delete(verb):
    assert facts(read(f"{verb} el numeral 9.2.")) == ["delete 9.2"]


@pytest.mark.parametrize("opening", ["", "ACUERDA: | I. ", "DECRETA: | Artículo 1.- "])
@pytest.mark.parametrize(("document", "expected"), UNDERSTOOD.items())
def test_understood(opening, document, expected):
    amendment = read(opening + document)
    assert (", ".join(facts(amendment)), amendment.unread) == (expected, ())


@pytest.mark.parametrize("opening", ["", "RESUELVE: | PRIMERO: "])
@pytest.mark.parametrize("document", NOT_UNDERSTOOD)
def test_not_understood_is_unread_and_never_guessed(opening, document):
    amendment = read(opening + document)
    assert facts(amendment) == []
    assert amendment.unread
