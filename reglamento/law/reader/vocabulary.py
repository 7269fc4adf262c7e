"""The words of amending instructions. Patterns match a `probe` of the text."""

import re

from reglamento.law.documents.labels import lowered
from reglamento.law.operations import Action

# Each entry is the infinitive, the present, the subjunctive and the noun.
_VERBS: dict[Action | None, tuple[str, ...]] = {
    "modify": (
        "modificar modifica modifique modificacion",
        "sustituir sustituye sustituya sustitucion",
        "substituir substituye substituya substitucion",
        "reemplazar reemplaza reemplace reemplazo",
        "remplazar remplaza remplace remplazo",
        "reformar reforma reforme reforma",
        "enmendar enmienda enmiende enmienda",
        "subrogar subroga subrogue subrogacion",
        "cambiar cambia cambie cambio",
        "corregir corrige corrija correccion",
        "rectificar rectifica rectifique rectificacion",
        "actualizar actualiza actualice actualizacion",
    ),
    "add": (
        "adicionar adiciona adicione adicion",
        "agregar agrega agregue agregado",
        "añadir añade añada añadido",
        "incorporar incorpora incorpore incorporacion",
        "incluir incluye incluya inclusion",
        "insertar inserta inserte insercion",
        "intercalar intercala intercale intercalacion",
        "crear crea cree creacion",
        "introducir introduce introduzca introduccion",
    ),
    "delete": (
        "eliminar elimina elimine eliminacion",
        "derogar deroga derogue derogacion",
        "suprimir suprime suprima supresion",
        "abrogar abroga abrogue abrogacion",
        "dejar deja deje derogatoria",
    ),
    "renumber": (
        "renumerar renumera renumere renumeracion",
        "reenumerar reenumera reenumere reenumeracion",
    ),
    # These act on a provision and leave its wording alone.
    None: (
        "suspender suspende suspenda suspension",
        "prorrogar prorroga prorrogue prorroga",
        "ampliar amplia amplie ampliacion",
        "precisar precisa precise precision",
        "aclarar aclara aclare aclaracion",
        "restituir restituye restituya restitucion",
        "revocar revoca revoque revocacion",
        "anular anula anule anulacion",
    ),
}
_FORMS = [entry.split() for entries in _VERBS.values() for entry in entries]
_ACTIONS = {form: action for action in _VERBS for entry in _VERBS[action] for form in entry.split()}
_INFINITIVE, _PRESENT, _SUBJUNCTIVE, _NOUN = map("|".join, zip(*_FORMS, strict=True))
_ADOPT = (
    r"(?:aprobar|apruebe?a?n?se|se aprueban?|disponer|se dispone|autorizar|se proponen?"
    r"|(?:introduc(?:ir|ense)|introduzcanse|se introducen)(?= las siguientes))"
)
_NOUN_PHRASE = rf"(?P<noun>{_NOUN})(?:e?s)?(?: propuestas?)?(?: (?:del?|al?)\b)?"

VERB = re.compile(
    rf"\b(?:(?:(?:{_ADOPT} |(?<= y )|(?<=, ))(?:el|l[ao]s?) (?:siguientes? |propuestas? de )?"
    rf"|^(?=.*\bcual(?:es)? qued)){_NOUN_PHRASE}"
    rf"|(?:(?:se )?(?:propone|acuerda|resuelve|dispone)n? )?(?P<infinitive>{_INFINITIVE})(?:se)?"
    rf"|(?P<command>{_PRESENT}|{_SUBJUNCTIVE})n?sen?"
    rf"|se (?P<present>{_PRESENT})(?:n|ran?)?"
    r"|quedan? (?P<repealed>derogad[oa]s?|suprimid[oa]s?|eliminad[oa]s?|sin efecto))\b"
    r"(?P<void> sin (?:valor (?:ni|y) )?efectos?\b)?"
)
NOUN = re.compile(rf"\b{_NOUN_PHRASE}\b")
PREDICATE = re.compile(
    r",? (?:(?:queda|sera)(?:ra)?n? (?P<delete>(?:derogad|suprimid|eliminad)[oa]s?|sin efecto)"
    r"|(?:queda(?:ra)?n?|debe(?:ra)?n? quedar),? (?:(?:redactad|modificad|sustituid)[oa]s?|asi|como"
    r"|de la (?:siguiente|forma|manera))|se leeran?|diran?|tendran? (?:el|la) siguiente)\b"
)
INTRODUCES = re.compile(
    r"\b(?:siguientes?|como sigue|a continuacion(?! del?\b)|asi(?! como| mismo)|redactad[oa]s?)\b"
)
INSTRUMENT = (
    r"(?:reglament[oa]|reglas|ley|decreto|resolucion|acuerdo|norma|procedimiento|manual|codigo"
    r"|metodologia|directiva|texto unico|regimen|tipificacion|escala|d\. ?s|r\. ?m)(?:e?s)?\b"
)
DETERMINER = (
    r"(?:el|l[ao]s?|una?|un[ao]s|sus?|dos|tres|nuev[oa]s?|siguientes?|actual(?:es)?|presente"
    r"|vigentes?|citad[oa]s?|referid[oa]s?|mism[oa]|dich[oa])"
)

_QUOTED = re.compile(r"[“\"«]([^“”\"«»]{5,600})[”\"»]")
_LOOKALIKES = str.maketrans("l1|0ñ", "iiion")
_UNITS = ("numeral", "literal", "articulo", "inciso", "apartado", "anexo", "parrafo", "definicion")
_KEYWORDS = {
    word.translate(_LOOKALIKES): word
    for word in (
        *(forms[0] for forms in _FORMS),
        *(f"{stem}{end}" for forms in _FORMS for stem in forms[1:3] for end in ("se", "nse")),
        *(f"{unit}{end}" for unit in _UNITS for end in ("", "s", "es")),
        "siguiente",
        "siguientes",
    )
}
_WORD = re.compile(r"[a-zñ][a-zñ01|]{4,}")
_SLIPPED_DIGIT = re.compile(r"(?<=\d\.)[li](?=\.?\d)|(?<=\.\d\.)l\b")


def probe(text: str) -> str:
    """The text as patterns see it, with every character in its place.

    It is lowered, a scan's slips in keywords are mended, and quoted words are blanked out.
    """
    blanked = _QUOTED.sub(lambda found: f"“{'·' * len(found[1])}”", lowered(text))
    return _SLIPPED_DIGIT.sub("1", _WORD.sub(_mended, blanked))


def _mended(word: re.Match[str]) -> str:
    keyword = _KEYWORDS.get(word[0].replace("rn", "m").translate(_LOOKALIKES), word[0])
    return keyword.ljust(len(word[0]))


def action_of(verb: re.Match[str]) -> Action | None:
    """What a match of VERB or NOUN does to the wording, if anything."""
    forms = verb.groupdict()
    if forms.get("repealed"):
        return "delete"
    word = next(form for name, form in forms.items() if form and name != "void")
    if word.startswith("dej") and not forms["void"]:
        return None
    return _ACTIONS[word]
