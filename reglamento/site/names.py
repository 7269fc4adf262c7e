"""What things are called in Spanish."""

import re
from datetime import date

from reglamento.law import ids
from reglamento.law.schema import Entry, Instrument, Regulation

_ACTIONS = {
    "modify": ("modifica", "modificar"),
    "add": ("añade", "añadir"),
    "delete": ("elimina", "eliminar"),
    "renumber": ("renumera", "renumerar"),
    "replace": ("sustituye", "sustituir"),
}
_ISO_DATE = re.compile(r"\b([0-9]{4})-(0[1-9]|1[0-2])-0?([0-9]{1,2})(?:T(?=[0-9])|\b)")
_MONTHS = (
    *("enero", "febrero", "marzo", "abril", "mayo", "junio", "julio", "agosto"),
    *("septiembre", "octubre", "noviembre", "diciembre"),
)
_LITERAL = re.compile(r"[a-zñ]{1,2}|[ivx]+")


def action(name: str, *, proposed: bool = False) -> str:
    done, to_do = _ACTIONS[name]
    return f"propone {to_do}" if proposed else done


def standing(instrument: Instrument) -> str:
    if instrument.standing == "proposal":
        return "propuesta"
    return "adoptado" if instrument.dated else "se toma por adoptado"


def with_dates(text: str, *, short: bool = False) -> str:
    """`2026-03-12` becomes `12 de marzo de 2026`, or `12 mar 2026`."""

    def written(match: re.Match[str]) -> str:
        year, month, day = match[1], _MONTHS[int(match[2]) - 1], match[3]
        words = f"{day}\xa0{month[:3]}\xa0{year}" if short else f"{day} de {month} de {year}"
        return f"{words} " if match[0].endswith("T") else words

    return _ISO_DATE.sub(written, text)


def long_date(day: date) -> str:
    return with_dates(day.isoformat())


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def mid_sentence(phrase: str) -> str:
    return re.sub(r"^(El|La|Los|Las) ", lambda article: article[0].lower(), phrase).rstrip(".")


def division(segment: str) -> str:
    """`anexo-08` is `Anexo 08`, `articulo-22` is `Artículo 22`, and `3.1` stays."""
    words = segment.replace("articulo", "artículo").replace("capitulo", "capítulo").split("-")
    return " ".join(w.upper() if re.fullmatch("[ivx]+", w) else capitalised(w) for w in words)


def numeral(provision: str, *, within_section: bool = False) -> str:
    return of_path(ids.path_of(provision), within_section=within_section)


def of_path(path: str, *, within_section: bool = False) -> str:
    """`Anexo 07, 2.1 d)`. A defined term is left out, since its title names it."""
    first, *rest = path.split("/")
    written = "" if within_section and rest and not first[0].isdecimal() else division(first)
    for segment in rest:
        if _LITERAL.fullmatch(segment):
            written += f" {segment})"
        elif re.search("[0-9]", segment) or segment.startswith("articulo-"):
            written += f", {division(segment)}"
    return written.lstrip(", ")


def is_definition(entry: Entry) -> bool:
    *above, last = ids.path_of(entry.id).split("/")
    return bool(above) and not (_LITERAL.fullmatch(last) or re.search("[0-9]", last))


def short_name(entry: Entry) -> str:
    return entry.title if is_definition(entry) else numeral(entry.id)


def section_name(regulation: Regulation, section: str) -> str:
    number = f"Capítulo {section}" if section.isdecimal() else division(section)
    title = regulation.sections.get(section)
    return f"{number}. {title}" if title else number
