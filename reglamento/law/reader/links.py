"""What the words between two mentions say about how they are related."""

import re
from enum import Enum, auto

from reglamento.law.operations import Action
from reglamento.law.reader.vocabulary import DETERMINER, INSTRUMENT


class Link(Enum):
    OBJECT = auto()
    """One more thing that the verb acts on: `y el literal b)`."""
    WITHIN = auto()
    """It holds what came before: `del numeral 3`."""
    ADJACENT = auto()
    """The smaller of the two is in the larger: `artículo 22, inciso a)`."""
    PART = auto()
    """It is what changes in the provision before it: `agregándole el literal d)`."""
    ANCHOR = auto()
    """It says where something new goes: `a continuación del numeral 3`."""
    CITED = auto()
    """It is only referred to: `aprobado por el artículo 1`."""
    REPLACEMENT = auto()
    """It takes the place of what came before: `por el numeral 3`."""
    UNKNOWN = auto()


_DETERMINERS = re.compile(rf"(?:(?:^| ){DETERMINER}){{0,4}} ?$")
_ENDINGS = (
    (Link.ANCHOR, r"(?:(?:a continuacion|despues|antes|luego|seguido) del?|entre|tras)"),
    (
        Link.CITED,
        r"(?:[a-z]+d[oa]s? por|(?:modificatori|reglamentari)[oa]s? del?|mediante|segun"
        r"|(?:conforme|de acuerdo|conformidad)(?: al?| con)?"
        r"|refieren?|(?:previst|dispuest|establecid|se[ñn]alad|indicad|detallad|descrit)[oa]s? en"
        r"|(?:detalla|indica|muestra|figura|consta|se[ñn]ala|adjunta|transcribe)n? en"
        r"|(?:lo contenido|(?:textos?|redaccion)(?: [a-z]+){1,5}) en|como(?<!asi como)|que en)",
    ),
    (Link.REPLACEMENT, r"por"),
    (Link.WITHIN, r"(?:del?|en|al?)"),
    (Link.OBJECT, r"(?:y|e|asi como(?: tambien)?)"),
)
_ENDING_PATTERNS = [(link, re.compile(rf"(?:^|\W){ending},?$")) for link, ending in _ENDINGS]
_ASIDE = re.compile(
    r"\b(?:en (?:el |su )?orden alfabetico(?: que (?:les? )?corresponda)?|asimismo|ademas|tambien"
    r"|(?:integra|total|expresa|parcial)mente|en su totalidad|en todas sus partes|al final"
    r"|por (?:adicion|supresion)"
    r"|(?:el )?(?:texto|contenido|redaccion) (?:del?|correspondiente al?)\b"
    r"|a partir del? [^,]{1,40}?(?:\d{4}|,))"
)
_IN_INSTRUMENT = re.compile(rf"(?:^|\W)(?:del?|al?|en)(?: {DETERMINER}){{0,2}} (?:{INSTRUMENT}|“)")
_FRONTED_INSTRUMENT = re.compile(
    rf"(?:al?|en|del?)(?: {DETERMINER}){{0,2}} (?:{INSTRUMENT}|glosario)"
)
_WHOLE_INSTRUMENT = re.compile(rf"(?:{DETERMINER} )+{INSTRUMENT}")
_IN_ITS = re.compile(r"\ben sus? $")
_UNKNOWN_PART = re.compile(
    rf"(?:^[, ]*|\b(?:y|e|asi como) )(?:{DETERMINER} )+[a-zñ]+ (?:del?|al?)$"
)
_MEANS = r"(?:en el sentido de|a fin de|a efectos? de|con el (?:fin|objeto) de|para)"
_PART_CHANGES: dict[Action, str] = {
    "add": r"(?:agreg|incorpor|adicion|inclu|a[ñn]ad|insert|intercal)",
    "delete": r"(?:elimin|suprim|derog)",
}
_PART_PATTERNS = {
    action: re.compile(rf"\b(?:{stem}[aiy]e?ndo|{_MEANS} {stem}[ai]r)(?:se)?(?:les?)?$")
    for action, stem in _PART_CHANGES.items()
}
_ADDS_WITH = re.compile(r"(?<!acuerdo)(?<!conformidad) con$")
_CLAUSE = re.compile(
    r"\b(?:que (?!se encuentra|forma parte|pertenece)|sin perjuicio|en (?:virtud|lugar|vez)"
    r"|en (?:aplicacion|cumplimiento|atencion)|(?:con|en) (?:base|relacion|fundamento))[^,]*$"
)
_HISTORY = re.compile(r"\b(?:aprobad|modificad|publicad)[oa]s?\b")


def _less_determiners(gap: str) -> str:
    return _DETERMINERS.sub("", gap.rstrip(), count=1).strip()


def link_between(gap: str) -> Link:
    """How the mention after `gap` relates to the mention before it."""
    if _IN_ITS.search(gap[-12:]):
        return Link.ADJACENT
    words = _less_determiners(gap[-200:])
    if _UNKNOWN_PART.search(words):
        return Link.UNKNOWN
    if not words.strip(" ,;"):
        bare = not gap.strip(" ,")
        return Link.ADJACENT if bare else Link.OBJECT
    for link, pattern in _ENDING_PATTERNS:
        if pattern.search(words):
            return _holds(gap) if link is Link.WITHIN else link
    return Link.OBJECT if words.endswith((",", ";")) and words != gap.strip() else Link.UNKNOWN


def _holds(gap: str) -> Link:
    """Between `numeral 3` and `del Anexo 6` there may be a title, but not a clause."""
    if _HISTORY.search(gap):
        return Link.CITED
    return Link.UNKNOWN if _CLAUSE.search(gap) else Link.WITHIN


def link_from_verb(gap: str) -> Link:
    """How the first mention after a verb relates to it."""
    words = _less_determiners(" ".join(_ASIDE.sub(" ", gap).split())).strip(" ,:")
    if words in ("", "como"):
        return Link.OBJECT
    if words in ("a", "al", "en", "de", "del"):
        return Link.WITHIN
    if _IN_ITS.search(gap[-12:]) and _WHOLE_INSTRUMENT.match(words):
        return Link.OBJECT
    link = link_between(f" {words} ")
    if link is Link.ANCHOR:
        return link
    if _FRONTED_INSTRUMENT.match(words):
        return Link.OBJECT if link in (Link.UNKNOWN, Link.OBJECT) else link
    return Link.UNKNOWN


def action_on_part(gap: str, action: Action) -> Action | None:
    """What is done to the part after `gap`, as in `Adicionar el artículo 3 con un inciso`."""
    words = f" {_less_determiners(gap[-80:])}"
    if action == "add":
        return action if _ADDS_WITH.search(words) else None
    return next((own for own, pattern in _PART_PATTERNS.items() if pattern.search(words)), None)


def leaves_instrument(gap: str) -> bool:
    """Whether `gap` names the amended document, which ends a chain of containers."""
    return bool(_IN_INSTRUMENT.search(gap))
