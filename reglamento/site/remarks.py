"""What the reader of instruments remarks on a passage, in Spanish."""

import re

from reglamento.site import names

_IN_RECITALS = "in the recitals: "

# `{0}` and `{1}` stand for text to copy, and `{path}` for a provision.
SPANISH = {
    "a picture or scanned page, whose content is not read": (
        "Es una imagen o una página escaneada, y su contenido no se lee."
    ),
    "a provision is mentioned without its number": "Menciona una disposición sin su número.",
    "a range or list of provisions cannot be spelled out": (
        "No se puede saber qué disposiciones abarca el intervalo o la lista."
    ),
    "a renumbering that gives neither a range nor the new numbers": (
        "Renumera sin dar un intervalo ni los números nuevos."
    ),
    "a transitory article cannot be told from the article with its number": (
        "No se distingue el artículo transitorio del que lleva su mismo número."
    ),
    "all of the new wording is elided": "Omite toda la redacción nueva.",
    "an annex is mentioned without its number": "Menciona un anexo sin su número.",
    "an elision inside a paragraph leaves its wording incomplete": (
        "Omite una parte del párrafo, cuya redacción queda incompleta."
    ),
    "an erratum to this instrument's own text": "Es una fe de erratas del propio instrumento.",
    "from here it amends {0}, and before it {1}": "Desde aquí modifica «{0}»; antes, «{1}».",
    "has more than the limit of {0} references": "Supera el límite de {0} referencias.",
    "it affects a provision without changing its wording": (
        "Afecta a una disposición sin cambiar su redacción."
    ),
    "it also acts on something that is not a provision": (
        "Recae también sobre algo que no es una disposición."
    ),
    "it announces changes that do not follow": "Anuncia cambios que después no aparecen.",
    "it announces provisions that do not follow": "Anuncia disposiciones que después no aparecen.",
    "it announces paragraph {0} of {path}, whose wording is not given": (
        "Anuncia el párrafo {0} de {path}, pero no da su redacción."
    ),
    "it announces {path}, whose wording is not given": "Anuncia {path}, pero no da su redacción.",
    "it does not say which provision holds the definitions": (
        "No dice en qué disposición están las definiciones."
    ),
    "it does not say which provision holds the part that changes": (
        "No dice en qué disposición está la parte que cambia."
    ),
    "it is not clear what becomes of the phrase": "No queda claro qué pasa con la frase.",
    "it is not clear what changes": "No queda claro qué cambia.",
    "it is not clear what part of the provision changes": (
        "No queda claro qué parte de la disposición cambia."
    ),
    "it is not clear what the instruction acts on": "No queda claro sobre qué recae la orden.",
    "it is not clear whether the letter is a literal or part of the number": (
        "No queda claro si la letra es un literal o parte del número."
    ),
    "it is not clear whether this is the old or the new wording": (
        "No queda claro si esta es la redacción anterior o la nueva."
    ),
    "it is not clear which action falls on which provision": (
        "No queda claro qué se hace con cada disposición."
    ),
    "it is not clear which provision holds which": (
        "No queda claro qué disposición contiene a cuál."
    ),
    "it is not clear which provision this wording is for": (
        "No queda claro a qué disposición corresponde esta redacción."
    ),
    "it is not clear which provisions are renumbered": (
        "No queda claro qué disposiciones se renumeran."
    ),
    "it names a paragraph and restates all of {path}": (
        "Nombra un párrafo, pero reproduce {path} por entero."
    ),
    "it names the same provision in several documents": (
        "Nombra la misma disposición en varios documentos."
    ),
    "it reads like an instruction, in a form that is not understood": (
        "Parece ordenar un cambio, pero su forma no se reconoce."
    ),
    "kept as wording, though it reads like an instruction": (
        "Se toma como parte de la redacción, aunque parece ordenar un cambio."
    ),
    "longer than the limit of {0} characters": "Supera el límite de {0} caracteres.",
    "names more than the limit of {0} provisions": "Supera el límite de {0} disposiciones.",
    "no enacting formula ends the recitals, so every change is taken as enacted": (
        "Nada marca el fin de los considerandos, así que todos los cambios se toman por acordados."
    ),
    "no new wording is given for {path}": "No da la redacción nueva de {path}.",
    "nothing introduces this table; it is kept in the provision above it": (
        "Ni la orden de cambio ni la disposición anuncian esta tabla. Se toma como parte de la "
        "disposición que la precede."
    ),
    "outside the quotation, so left out of the wording": (
        "Queda fuera de las comillas, así que no se toma como parte de la redacción."
    ),
    "text before the first provision is in no operation": (
        "Precede a la primera disposición y no forma parte de ningún cambio."
    ),
    "the change runs through the whole regulation, and names no provision": (
        "El cambio abarca todo el reglamento y no nombra ninguna disposición."
    ),
    "the deletion is partial or conditional": "La eliminación es parcial o condicional.",
    "the earlier wording is quoted, and the new one is not given": (
        "Reproduce la redacción anterior y no da la nueva."
    ),
    "the instruction limits its own reach; the wording may be partial": (
        "La orden limita su propio alcance: la redacción puede ser parcial."
    ),
    "the list of provisions has no stated end": "No dice dónde termina la lista de disposiciones.",
    "the new numbers do not pair with the old ones": (
        "Los números nuevos no se corresponden con los anteriores."
    ),
    "the new wording of {path} is numbered {0}": (
        "La redacción nueva de {path} lleva el número {0}."
    ),
    "the place of the paragraph is not given as a number": (
        "No da con un número el lugar del párrafo."
    ),
    "this seems to be only a part of {path}": "Parece ser solo una parte de {path}.",
    "two wordings are given for {path}": "Da dos redacciones de {path}.",
    "wording for a provision that the instruction does not name": (
        "Es la redacción de una disposición que la orden no nombra."
    ),
    "wording that no instruction introduces": "Es una redacción que ninguna orden introduce.",
    "wording that the instruction does not call for": "Es una redacción que la orden no pide.",
    "{path} changes twice: see line {0}": "{path} cambia dos veces: véase la línea {0}.",
    "{path} is both deleted and added, so its number is reused: see line {0}": (
        "{path} se elimina y se añade a la vez, así que su número se reutiliza: véase la línea {0}."
    ),
}


def in_spanish(reason: str) -> str:
    """A reason that is not listed stays in English."""
    if reason.startswith(_IN_RECITALS):
        return f"En los considerandos. {in_spanish(reason.removeprefix(_IN_RECITALS))}"
    for english, spanish in SPANISH.items():
        pattern = english.format("(?P<first>.+)", "(?P<second>.+)", path=r"(?P<path>\S+)")
        if match := re.fullmatch(pattern, reason):
            said = match.groupdict()
            path = names.of_path(said["path"]) if "path" in said else None
            return spanish.format(said.get("first"), said.get("second"), path=path)
    return reason
