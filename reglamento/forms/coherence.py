"""Checks that span several fields or several rows: hours, dates and repeats."""

from collections import defaultdict
from collections.abc import Sequence

from reglamento.forms.dates import impossible_date
from reglamento.forms.document import Document, Row
from reglamento.forms.findings import Line, Log, error, errors_in, quoted, warning
from reglamento.forms.values import END_OF_DAY
from reglamento.law.forms import Section

_START_OF_DAY = "00:00"


def check_coherence(document: Document) -> None:
    for name, rows in document.sections.items():
        section, log = document.layout.parts[name].section, document.log_of(name)
        dated = [field for field in section.fields if field.digits]
        for row in rows:
            if section.hours:
                _check_hours(row, *section.hours, log)
            if dated and (impossible := impossible_date(dated, row.values)):
                row.mark(log, impossible.fault, impossible.name)
        if section.key:
            _check_overlaps(section, rows, log)
    if not any(document.sections.values()) and not errors_in(document.findings):
        fault = warning if document.header else error
        document.log.add(fault("El archivo no trae ninguna línea de datos."), Line(1))


def span_of(section: Section, row: Row) -> tuple[str, str] | None:
    """When a row starts and ends: the whole day if it has no hours, None if they are faulty."""
    if not section.hours:
        return _START_OF_DAY, END_OF_DAY
    start, end = (row.values.get(name) for name in section.hours)
    if not start or not end or start == END_OF_DAY:
        return None
    if end == _START_OF_DAY < start:
        return start, END_OF_DAY
    return (start, end) if start <= end else None


def _check_hours(row: Row, first: str, last: str, log: Log) -> None:
    start, end = row.values.get(first), row.values.get(last)
    if start == END_OF_DAY:
        row.mark(log, error(f"Un periodo no puede empezar a las {END_OF_DAY}."), first)
    elif not start or not end or start < end:
        return
    elif start == end:
        doubt = f"El periodo empieza y acaba a las {end}; sin incluir la hora final, queda vacío."
        row.mark(log, warning(doubt), last)
    elif end == _START_OF_DAY:
        row.mark(log, warning(f"La hora final {end} se lee como {END_OF_DAY}."), last)
    else:
        row.mark(log, error(f"La hora final, {end}, es anterior a la inicial, {start}."), last)


def _check_overlaps(section: Section, rows: Sequence[Row], log: Log) -> None:
    alike = defaultdict(list)
    for row in rows:
        span = span_of(section, row)
        if span and all(name in row.values for name in section.key):
            key = tuple(str(row.values[name]).casefold() for name in section.key)
            alike[key].append((span, row))
    for spans in alike.values():
        spans.sort(key=lambda pair: pair[0][0])
        (opened, reach), furthest = spans[0]
        for (start, end), row in spans[1:]:
            if start < reach or start == opened:
                point = quoted(str(row.values[section.key[0]]))
                other = f"la {'fila' if row.line.table else 'línea'} {furthest.line.number}"
                if section.hours:
                    doubt = f"Las horas de {point} se traslapan con las de {other}."
                    row.mark(log, warning(doubt), section.hours[0])
                else:
                    row.mark(
                        log, warning(f"{point} se repite: ya está en {other}."), section.key[0]
                    )
            if end > reach:
                opened, reach, furthest = start, end, row
