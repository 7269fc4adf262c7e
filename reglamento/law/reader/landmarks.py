"""The set phrases that divide an instrument into its parts."""

import re
from typing import Literal

from reglamento.law.documents.labels import DISPOSITION_CLASS, lowered

Landmark = Literal[
    "columns", "comment", "recitals", "enacts", "explanation", "errata", "closing", "signature"
]
Cue = Literal["old", "new"]

_ENACTS = (
    r"(?:(?:se )?(?:acuerda|resuelve|decreta)n?|resuelvo|acordo|resolvio|ha (?:resuelto|acordado))"
)
_THE_FOLLOWING = r"(?:,? (?:el|lo|las?) siguientes?)?"
_LANDMARKS: tuple[tuple[Landmark, str], ...] = (
    ("recitals", r"considerandos?(?: que)?(?: ?:|$)|vistos?(?: ?:|$)"),
    ("explanation", r"exposicion de motivos\W*$"),
    ("comment", r"(?:justificacion|motivo|comentarios?|sustento)(?: ?:|$)"),
    ("errata", r"(?:\(\*\) ?)?fe de erratas?\b"),
    (
        "signature",
        r"dad[oa] en (?:la |el )?[a-z ]{3,40}[,:]|atentamente\W*$|fundamentos? de derecho",
    ),
    ("signature", r"(?:(?:notifiqu|publiqu|comuniqu|registr)ese|cumplase)(?:[,.]| y |$)"),
    (
        "closing",
        r"(?:el|la|est[ea]) (?:presente )?(?:acuerdo|decreto|resolucion)(?: \w+)? "
        r"(?:entra|rige|regira)|por (?:lo )?tanto[,:]?$|\(\*\) ?notas ?:",
    ),
)
_PATTERNS = [(landmark, re.compile(pattern)) for landmark, pattern in _LANDMARKS]
_ENACTING_WORD = re.compile(
    rf"(?:{_ENACTS}|se dispone|ha dado la ley siguiente){_THE_FOLLOWING} ?:?$"
    r"|(?:por (?:lo )?(?:tanto|anterior|expuesto)|en (?:uso|ejercicio|consecuencia|merito)"
    rf"|(?:la junta|el consejo|esta superintendencia))\b.*\b{_ENACTS}{_THE_FOLLOWING} ?:$"
)
_FINAL_PROVISIONS = re.compile(rf"disposicion(?:es)?{DISPOSITION_CLASS}(?: y \w+)?$")
_OFFICE = re.compile(
    r"(?:(?:vice)?president[ea]|superintendent[ea]|ministr[oa]|administradora? general"
    r"|directora? ejecutiv[oa])(?: [a-z ]{1,60})?"
)
_SHOUTED = re.compile(r"\b(?:SE )?(?:ACUERDA|RESUELVE|DECRETA)N? ?:")
_SPACED_OUT = re.compile(r"(?:[A-Z] ){6,}[A-Z]\b")

_OLD = r"donde dice|dice|(?:texto|redaccion|version) (?:actual|vigente|anterior)"
_NEW = (
    r"debe(?:ra)? (?:decir|leerse)|lease|por(?: (?:el|l[ao]s?) siguientes?(?: texto)?)?"
    r"|(?:texto|redaccion|version) (?:propuest|modificad|nuev)[oa]|nuev[oa] (?:texto|redaccion)"
)
_CUE = re.compile(rf"(?:(?P<old>{_OLD})|{_NEW})(?: ?:\s*|$)")
_INNER_CUE = re.compile(
    r"\b(?:(?P<old>donde dice)|debe(?:ra)? (?:decir|leerse)"
    r"|(?<=[”\"»] )por (?:el|l[ao]) siguiente(?: texto)?)(?: ?:\s*|,? (?=[“\"«]))"
)


def landmark_of(text: str) -> Landmark | None:
    if len(text) < 40 and _SPACED_OUT.match(text):
        text = text.replace(" ", "")
    head = lowered(text[:400])
    if _SHOUTED.search(text[-16:]) or (len(text) <= 400 and _ENACTING_WORD.match(head)):
        return "enacts"
    if text.isupper() and _FINAL_PROVISIONS.match(head):
        return "closing"
    return next((landmark for landmark, pattern in _PATTERNS if pattern.match(head)), None)


def is_signature(name: str, office: str) -> bool:
    """Whether two lines are a person's name and office."""
    words = name.split()
    named = 2 <= len(words) <= 7 and all(word[0].isupper() or len(word) <= 3 for word in words)
    return named and name[-1].isalpha() and bool(_OFFICE.fullmatch(lowered(office[:81])))


def cue_of(cell: str) -> Cue | None:
    """Which wording a table's column holds, going by its header."""
    found = _CUE.fullmatch(lowered(cell))
    return found and ("old" if found["old"] else "new")


def split_at_landmarks(text: str) -> list[tuple[Cue | None, str]]:
    """Cut a paragraph around `Donde dice`, `Debe decir` and `ACUERDA:`, which may run into it."""
    if (shouted := _SHOUTED.search(text)) and text[shouted.end() :].strip():
        return [(None, text[: shouted.end()]), *_split_at_cues(text[shouted.end() :].strip())]
    return _split_at_cues(text)


def _split_at_cues(text: str) -> list[tuple[Cue | None, str]]:
    probe = lowered(text)
    first = _CUE.match(probe)
    cues = [first] if first else []
    for cue in _INNER_CUE.finditer(probe, first.end() if first else 0):
        if cue["old"] or cues or probe[: cue.start()][-3:].rstrip().endswith((".", "”", '"')):
            cues.append(cue)
    parts: list[tuple[Cue | None, str]] = []
    at = 0
    for cue in cues:
        parts += [
            (None, text[at : cue.start()].strip(" ,")),
            ("old" if cue["old"] else "new", cue[0]),
        ]
        at = cue.end()
    parts.append((None, text[at:]))
    return [(cue, part) for cue, part in parts if part]
