"""Find where a sentence mentions provisions: `los literales A y B`, `el último párrafo`."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import cast

from reglamento.core.text import slug
from reglamento.law.documents import definition_name, disposition_name
from reglamento.law.documents.labels import DISPOSITION_CLASS, LabelKind, lowered, segment
from reglamento.law.documents.numbers import ORDINAL, ordinal_value
from reglamento.law.reader.designators import read_designators

_PLACE = rf"(?:{ORDINAL}|(?:ante)?(?:pen)?ultim[oa]|final\b|\d\d?(?:[º°]|er|[drt][oa])(?![\w)]))"
_PLACES = rf"{_PLACE}(?:(?:, | y )(?:el |la )?{_PLACE}){{0,9}}"
_COUNTS = {"dos": 2, "tres": 3, "cuatro": 4}
_SEVERAL = rf"(?:{'|'.join(_COUNTS)}) (?:primer|ultim)[oa]s"
_PARAGRAPH = r"(?:parrafo|inciso|viñeta|vineta)s?"
_QUOTE = r"[“\"«][^“”\"«»]+[”\"»]"
_UNIT = re.compile(
    rf"\b(?:(?P<paragraph>(?:{_SEVERAL}|{_PLACES}) {_PARAGRAPH}|{_PARAGRAPH} {_PLACES}"
    rf"|parrafo \d\d?(?!\.?\d)|parrafos?(?! \d)|filas?(?! \d| correspondiente))"
    r"|(?P<row>fila (?:\d+|correspondiente al? (?:l[ao] )?[^,.:]{1,80}?"
    r"(?=[,.:]|$| del? (?:la )?(?:cuadro|tabla))))"
    rf"|(?P<disposition>(?:{_PLACES} )?disposicion(?:es)?{DISPOSITION_CLASS}(?: {_PLACES})?)"
    r"|(?P<numbered>(?:sub-? ?)?(?:(?:numeral|literal|ordinal)(?:es)?"
    r"|(?:apartado|inciso|romano|romanillo|punto|item|acapite|letra|parrafo|rubro|clausula)s?)"
    r"|seccion(?:es)?(?= \d+\.\d))"
    r"|(?P<article>articulos?|resueltos?(?= [a-z]+o\b)|arts?\b\.?)"
    r"|(?P<annex>anexos?)"
    r"|(?P<book>libros?)"
    r"|(?P<proviso>paragrafos?)"
    r"|(?P<division>capitulos?|titulos?|seccion(?:es)?)"
    r"|(?P<definition>definicion(?:es)?|terminos?(?= “·+”(?! por)))"
    rf"|(?P<phrase>(?:frase|palabra|expresion|texto|termino|oracion|cifra)(?:e?s)?:? {_QUOTE})"
    r"|(?P<exhibit>(?:formato|formulario|tabla|cuadro|grafico|figura|formula|apendice)s?)"
    r"|(?P<note>notas?)"
    r"|(?P<bare>(?<![.,/-])(?=\d+\.\d)))(?![a-zñ])"
    r"|(?:(?<=\bel )|(?<=\d ))(?P<letter>)(?=\(?[a-zñ]\))"
)
_TERMS = re.compile(
    rf"(?: de(?:l termino| los terminos)?)?:? ({_QUOTE}(?:(?:, |,? [ye] ){_QUOTE})*)"
)
_BARE_TERM = re.compile(
    r" del?(?: termino)? (?!l[ao]s? |(?:mismo|numeral|articulo|literal|anexo|apartado|glosario)\b)"
    r"(.{2,160}?)(?=[:.]|$|,? (?:contenid|establecid|previst|incluid)[oa]s? |,? (?:por (?:el|la) "
    r"sig|de la sig|con el |conforme|asi\b|la cual|que )"
    r"|,? (?:del|en el|al) (?:numeral|art|literal|anexo|apartado|glosario|reglamento))"
)
_ANNEX_NAME = re.compile(r"(?: del?| de l[ao]s?)? [“\"«]?([^\W\d]{3,})")
_EXHIBIT_NAMES = re.compile(
    r"(?: de \w+)? ([A-Z][\w-]+(?:, [A-Z][\w-]+)* y [A-Z][\w-]+)(?=[,:]| del )"
)
_TABLE_NAME = re.compile(r" (?:de )?(?!siguiente|anterior|adjunt)([a-zñ]{4,})(?=,|:| del )")


@dataclass(frozen=True)
class Mention:
    kind: str
    names: tuple[str, ...]
    """Id segments, places of paragraphs, or a phrase. None if they are left to be listed."""
    start: int
    end: int
    style: str = ""
    """How its list is written, so that it can be resumed."""
    ranged: bool = False
    exact: bool = True
    resumed: bool = False


def find_mentions(text: str, probe: str) -> list[Mention]:
    mentions: list[Mention] = []
    at = 0
    while unit := _UNIT.search(probe, at):
        found = list(_READERS[str(unit.lastgroup)](unit, text))
        mentions += found
        if found and len(mentions) > 1 and (rest := _resumed(mentions[-2], mentions[-1], probe)):
            mentions.append(rest)
        at = max(mentions[-1].end if found else 0, unit.end(), unit.start() + 1)
    return mentions


def _resumed(outer: Mention, inner: Mention, probe: str) -> Mention | None:
    """The articles after the literals in `artículos 2, 22 incisos a) e i), 62 y 65`."""
    adjacent = not probe[outer.end : inner.start].strip(" ,")
    if not adjacent or outer.style not in ("article", "numeral") or inner.style == outer.style:
        return None
    rest = _listed(probe, inner.end, inner.end, outer.style, resumed=True)
    return rest and replace(rest, resumed=True)


def _listed(probe: str, start: int, at: int, style: str, **options: bool) -> Mention | None:
    found = read_designators(probe, at, style, **options)
    if not found:
        return None
    kind = cast(LabelKind, "literal" if style in ("marked", "bare") else style)
    steps = [segment(kind, name) for name in found.names]
    exact = found.exact and len({kind for kind, _ in steps}) == 1
    names = tuple(name for _, name in steps)
    return Mention(steps[0][0], names, start, found.end, style, found.ranged, exact)


def _first_list(unit: re.Match[str], *styles: str) -> Mention | None:
    plural = unit[0].rstrip(".").endswith("s")
    lists = (_listed(unit.string, unit.start(), unit.end(), s, plural=plural) for s in styles)
    return next(filter(None, lists), None)


def _open(unit: re.Match[str], kind: str, style: str = "") -> Mention:
    return Mention(kind, (), unit.start(), unit.end(), style)


def _numbered(unit: re.Match[str], _: str) -> Iterator[Mention]:
    if listed := _first_list(unit, "numeral", "marked", "bare"):
        yield listed
    elif unit[0].startswith("inciso"):
        yield _open(unit, "paragraph")
    else:
        yield _open(unit, "literal" if re.search("literal|letra", unit[0]) else "numeral")


def _article(unit: re.Match[str], _: str) -> Iterator[Mention]:
    yield _first_list(unit, "article") or _open(unit, "article")


def _bare(unit: re.Match[str], _: str) -> Iterator[Mention]:
    style = "numeral" if unit.lastgroup == "bare" else "marked"
    if listed := _listed(unit.string, unit.start(), unit.start(), style):
        yield listed


def _annex(unit: re.Match[str], text: str) -> Iterator[Mention]:
    name = _ANNEX_NAME.match(text, unit.end())
    if listed := _first_list(unit, "annex"):
        yield listed
    elif name and name[1][0].isupper() and lowered(name[1]) not in ("del", "que", "resolucion"):
        yield Mention("annex", (segment("annex", lowered(name[1]))[1],), unit.start(), name.end())
    else:
        yield _open(unit, "annex")


def _division(unit: re.Match[str], _: str) -> Iterator[Mention]:
    if found := read_designators(unit.string, unit.end(), "division"):
        word = re.sub("e?s$", "", unit[0])
        names = tuple(segment("division", f"{word} {name}")[1] for name in found.names)
        yield Mention("division", names, unit.start(), found.end, exact=found.exact)


def _book(unit: re.Match[str], _: str) -> Iterator[Mention]:
    if found := read_designators(unit.string, unit.end(), "division"):
        names = tuple(segment("book", name)[1] for name in found.names)
        yield Mention("book", names, unit.start(), found.end, exact=found.exact)


def _proviso(unit: re.Match[str], _: str) -> Iterator[Mention]:
    """An article's only parágrafo has no number: it is `el parágrafo`."""
    if listed := _first_list(unit, "proviso"):
        yield listed
    elif unit.string.endswith("el ", 0, unit.start()):
        yield Mention("proviso", (segment("proviso", "")[1],), unit.start(), unit.end())
    else:
        yield _open(unit, "proviso")


def _places(written: str) -> list[int]:
    if several := re.match(_SEVERAL, written):
        count = _COUNTS[several[0].split()[0]]
        return list(range(1, count + 1) if "primer" in written else range(-count, 0))
    return [_place(place) for place in re.findall(rf"{_PLACE}|\d+", written)]


def _place(written: str) -> int:
    if digits := re.match(r"\d+", written):
        return int(digits[0])
    return ordinal_value(written) or -1 - ("pen" in written) - ("ante" in written)


def _paragraph(unit: re.Match[str], _: str) -> Iterator[Mention]:
    places = _places(unit[0])
    if re.search("vi[ñn]eta", unit[0]):
        names = tuple(f"vineta-{place}" for place in places)
        yield Mention("item", names, unit.start(), unit.end(), exact=min(places) > 0)
    else:
        yield Mention("paragraph", tuple(map(str, places)), unit.start(), unit.end(), unit[0])


def _disposition(unit: re.Match[str], _: str) -> Iterator[Mention]:
    numbers = [ordinal_value(word) for word in re.findall(ORDINAL, unit[0])]
    names = tuple(disposition_name(unit[0], number) for number in numbers)
    yield Mention("disposition", names, unit.start(), unit.end(), style=unit[0])


def _definition(unit: re.Match[str], text: str) -> Iterator[Mention]:
    if quoted := _TERMS.match(unit.string, unit.end()):
        terms = re.findall(_QUOTE, text[quoted.start(1) : quoted.end(1)])
        end = quoted.end()
    elif bare := _BARE_TERM.match(unit.string, unit.end()):
        written = text[bare.start(1) : bare.end(1)]
        terms = re.split(", | [ye] ", written) if unit[0].endswith("es") else [written]
        end = bare.end()
    else:
        terms, end = [], unit.end()
    names = tuple(map(definition_name, terms))
    yield Mention("definition", names, unit.start(), end, exact=all(names))


def _phrase(unit: re.Match[str], text: str) -> Iterator[Mention]:
    for quoted in re.findall(_QUOTE, text[unit.start() : unit.end()])[:1]:
        yield Mention("phrase", (quoted[1:-1],), unit.start(), unit.end())


def _exhibit(unit: re.Match[str], text: str) -> Iterator[Mention]:
    word, kind = unit[0].removesuffix("s"), "item" if unit["note"] else "exhibit"
    if found := read_designators(unit.string, unit.end(), "code"):
        names = tuple(slug(f"{word} {name}") for name in found.names)
        yield Mention(kind, names, unit.start(), found.end, exact=found.exact)
    elif unit[0].endswith("s") and (listed := _EXHIBIT_NAMES.match(text, unit.end())):
        names = tuple(slug(f"{word} {name}") for name in re.split(", | y ", listed[1]))
        yield Mention(kind, names, unit.start(), listed.end())
    elif word in ("cuadro", "tabla") and (name := _TABLE_NAME.match(unit.string, unit.end())):
        yield Mention(kind, (slug(f"{word} {name[1]}"),), unit.start(), name.end())


def _row(unit: re.Match[str], _: str) -> Iterator[Mention]:
    name = slug(re.sub(r"correspondiente al? (?:l[ao] )?", "", unit[0]))
    yield Mention("item", (name,), unit.start(), unit.end())


_READERS: dict[str, Callable[[re.Match[str], str], Iterator[Mention]]] = {
    "paragraph": _paragraph,
    "disposition": _disposition,
    "numbered": _numbered,
    "article": _article,
    "annex": _annex,
    "book": _book,
    "proviso": _proviso,
    "division": _division,
    "definition": _definition,
    "phrase": _phrase,
    "exhibit": _exhibit,
    "note": _exhibit,
    "row": _row,
    "bare": _bare,
    "letter": _bare,
}
