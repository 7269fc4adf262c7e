"""Documents that an instruction cites by number."""

import re

from reglamento.law.documents.labels import NUMBER_SIGN

_NUMBER = r"\d+(?:[-–/.] ?[a-z0-9]+)*"
_CITATION = re.compile(
    r"\b(?:decreto|resolucion|acuerdo|ley|d\. ?s\.|r\. ?m\.)(?:e?s)?"
    r"(?: (?!articulo|numeral|literal|anexo|y |e |el |del |que )[a-z]+){0,5}?"
    rf" {NUMBER_SIGN}(?P<first>{_NUMBER})"
)
_ANOTHER = re.compile(rf"(?:, |,? y )({NUMBER_SIGN}\d+[-/]{_NUMBER})")


def cited_instruments(text: str, probe: str, start: int) -> list[str]:
    """The first document cited from `start` on, and any that are listed along with it."""
    found = _CITATION.search(probe, start)
    if not found:
        return []
    cited, end = [text[found.start() : found.end()]], found.end()
    kind = re.sub(rf" {NUMBER_SIGN}$", "", probe[found.start() : found.start("first")])
    while another := _ANOTHER.match(probe, end):
        written = text[found.start() : found.start() + len(kind)]
        cited.append(f"{written} {text[another.start(1) : another.end(1)]}")
        end = another.end()
    return cited
