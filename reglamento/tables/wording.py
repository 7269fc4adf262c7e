"""Audits and impacts in Spanish, for a terminal or a page."""

import math
from collections.abc import Sequence

from reglamento.core.errors import shown
from reglamento.core.labels import BEFORE
from reglamento.tables.calculation import Calculation
from reglamento.tables.faults import Fault
from reglamento.tables.impacts import GAINS, LOSES, SAME, Impact

_MOST_PLACES = 12


def amount(value: object, signed: bool = False) -> str:
    """Two decimals, or as many as a small value needs in order not to look like zero."""
    if not isinstance(value, float):
        return "—" if value is None else str(value)
    places = min(2 - math.floor(math.log10(abs(value))), _MOST_PLACES) if 0 < abs(value) < 1 else 2
    whole, decimals = f"{value:{'+' if signed and value else ''},.{places}f}".split(".")
    return f"{whole.replace('-', '−')}.{decimals.rstrip('0'):0<2}"


def how_many(number: int, one: str, many: str) -> str:
    return f"{number:,} {one if number == 1 else many}"


def version_name(calculation: Calculation) -> str:
    standing = " (propuesta, no adoptada)" if calculation.is_proposal else ""
    return calculation.version.label.replace(BEFORE, "anterior a ") + standing


def excluded(fault: Fault) -> str:
    place = ", ".join([f"fila {fault.row}", *(f"columna {shown(c)}" for c in fault.columns)])
    keys = ", ".join(f"{name} {shown(value)}" for name, value in fault.group.items())
    return f"{place}: {fault.cause_es}{f' (grupo: {keys})' if keys else ''}"


def party_names(impact: Impact) -> list[str]:
    return [" · ".join(map(str, keys)) for keys in impact.parties.iter_rows()]


def impact_rows(impact: Impact) -> list[list[str]]:
    """A header, then a row for each party."""
    rows = [[" · ".join(impact.parties.columns), *impact.frame.columns[impact.parties.width :]]]
    for name, (before, after, *changes, effect) in zip(
        party_names(impact), impact.changes.iter_rows(), strict=True
    ):
        signed = (amount(change, signed=True) for change in changes)
        rows.append([name, amount(before), amount(after), *signed, effect])
    return rows


def outcomes(impact: Impact) -> list[tuple[str, int, str]]:
    """Those who gain, lose and stay the same: how many, and by how much together."""
    labels = {GAINS: "Ganan", LOSES: "Pierden", SAME: "Sin cambio"}
    summary = []
    for effect, label in labels.items():
        changes = impact.with_effect(effect)
        size, how = (
            (changes.sum(), "en total")
            if impact.combine == "sum"
            else (changes.mean(), "en promedio")
        )
        extent = f"{amount(size, signed=True)} {impact.unit} {how}" if changes.ne(0).any() else ""
        summary.append((label, len(changes), extent))
    return summary


def method(impact: Impact) -> str:
    combined = "la suma" if impact.combine == "sum" else "el promedio"
    dates = (
        " Las fechas se cuentan desde la de la versión anterior." if impact.unit == "días" else ""
    )
    direction = "baja" if impact.cost else "sube"
    return (
        f"Cada cifra es {combined} de los resultados de esa parte. "
        f"Gana aquella cuya cifra {direction}.{dates}"
    )


def aligned(rows: Sequence[Sequence[str]], left: int) -> list[str]:
    """Lines of columns, the first `left` of them set to the left."""
    cells = [[" ".join(cell.split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            cell.ljust(width) if position < left else cell.rjust(width)
            for position, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        for row in cells
    ]
