"""Documents that an instruction cites by number."""

import re

from reglamento.law.documents.labels import NUMBER_SIGN

_NUMBER = r"(?:[a-z]{2,6}-)?\d+(?:[-–/.] ?[a-z0-9]+)*"
_CITATION = re.compile(
    r"\b(?:decreto|resolucion|acuerdo|ley|d\. ?s\.|r\. ?m\.)(?:e?s)?"
    r"(?: (?!articulo|numeral|literal|anexo|y |e |el |del |que )[a-z]+){0,5}?"
    rf" {NUMBER_SIGN}(?P<first>{_NUMBER})"
)
_YEAR = re.compile(r"(?: del? (?:\d\d?[º°]? de [a-z]+|[a-z]+ \d\d?))?( de \d{4})\b")
_ANOTHER_OBJECT = re.compile(r"asi como (?:el|l[ao]s?) $")
_ANOTHER = re.compile(
    rf"(?:, |,? y )({NUMBER_SIGN}(?:(?:[a-z]{{2,6}}-)?\d+[-/]{_NUMBER}"
    r"|\d+ de \d{4}|\d+(?=[,.;]| y |$)))"
)


def cited_instruments(text: str, probe: str, start: int) -> list[str]:
    """The first document cited from `start` on, and any that are listed along with it."""
    found = _CITATION.search(probe, start)
    if not found or _ANOTHER_OBJECT.search(probe[start : found.start()][-16:]):
        return []
    # Where numbers start again each year, the year follows: `Decreto 388 de 2007`.
    year = _YEAR.match(probe, found.end()) if found["first"].isdecimal() else None
    cited = [text[found.start() : found.end()] + (year[1] if year else "")]
    end = (year or found).end()
    kind = re.sub(rf" {NUMBER_SIGN}$", "", probe[found.start() : found.start("first")])
    while another := _ANOTHER.match(probe, end):
        written = text[found.start() : found.start() + len(kind)]
        cited.append(f"{written} {text[another.start(1) : another.end(1)]}")
        end = another.end()
    return cited
