"""Read and write a header, whose layout the law leaves open."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from reglamento.forms.dates import impossible_date
from reglamento.forms.document import Document
from reglamento.forms.findings import Line, error, quoted
from reglamento.forms.spelling import in_ascii, spelled
from reglamento.forms.values import Value, read_value, write_value
from reglamento.law.forms import Header, Item

_SEPARATORS = ":=,;"
_LABEL_WIDTH = 23
_AFTER_LABEL = re.compile(rf"\s*[{_SEPARATORS}]\s*|\s+|$")
_BARE_VALUE = re.compile(r"[^\s,;]+")


class Given(NamedTuple):
    item: Item
    text: str
    line: Line
    column: int


def read_header_lines(header: Header, flag: Line, lines: Sequence[Line], into: Document) -> None:
    """Each value after its label, in any order; or the values alone, in the law's order."""
    labelled = [_labelled(header, line) for line in lines]
    if any(given and given.text for given in labelled):
        for line in (line for line, given in zip(lines, labelled, strict=True) if not given):
            problem = f"{quoted(line.text.strip())} no es un dato del encabezado."
            into.header_log.add(error(problem), line, length=len(line.text))
        read_header(header, flag, list(filter(None, labelled)), into)
        return
    bare = [(found, line) for line in lines for found in _BARE_VALUE.finditer(line.text)]
    if len(bare) == len(header.fields):
        pairs = zip(header.fields, bare, strict=True)
        given = [Given(item, found[0], line, found.start() + 1) for item, (found, line) in pairs]
        read_header(header, flag, given, into)
    else:
        labels = ", ".join(item.label for item in header.fields)
        problem = f"El encabezado debe traer {len(header.fields)} datos, uno por línea: {labels}."
        into.header_log.add(error(problem), flag, length=len(flag.text))


def read_header(header: Header, flag: Line, given: Sequence[Given], into: Document) -> None:
    log = into.header_log
    places: dict[str, Given] = {}
    for entry in given:
        item = entry.item
        value, fault = read_value(item, entry.text)
        wanted = into.layout.header_values.get(item.name, value)
        if item.name in places:
            fault = error(f"{item.label} aparece dos veces en el encabezado.")
        elif value is not None:
            into.header[item.name] = value
            if value != wanted:
                fault = error(f"{item.label}: dice {value} y este formulario es de {wanted}.")
        places.setdefault(item.name, entry)
        if fault:
            log.add(fault, entry.line, entry.column, len(entry.text) or 1)
    for item in header.fields:
        if item.name not in places and not item.optional:
            log.add(error(f"Falta {item.label} en el encabezado."), flag, length=len(flag.text))
    if impossible := impossible_date(header.fields, into.header):
        entry = places[impossible.name]
        log.add(impossible.fault, entry.line, entry.column, len(entry.text))


def header_line(item: Item, value: Value | None) -> str:
    text = write_value(item, value)
    # A value that begins like a separator needs a real one before it.
    label = in_ascii(item.label) + (":" if text.startswith(tuple(_SEPARATORS)) else "")
    return f"{label:{_LABEL_WIDTH}} {text}".rstrip()


def _labelled(header: Header, line: Line) -> Given | None:
    indent = len(line.text) - len(line.text.lstrip())
    for item in header.fields:
        for label in (item.label, item.label.rpartition("-")[2]):
            found = spelled(label).match(line.text, indent)
            if found and (gap := _AFTER_LABEL.match(line.text, found.end())):
                return Given(item, line.text[gap.end() :], line, gap.end() + 1)
    return None
