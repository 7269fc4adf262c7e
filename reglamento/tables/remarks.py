"""What a run says about a table: in English for errors and JSON, in Spanish for reports."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from reglamento.core.errors import (
    MissingInputError,
    RuleError,
    UnitError,
    ZeroDenominatorError,
    shown,
)
from reglamento.core.kinds import Bound
from reglamento.core.quantities import format_amount
from reglamento.core.sheets import UNSAVED
from reglamento.core.terms import Requirement
from reglamento.core.units import Unit

_RELATIONS = {"<": "menos de", "<=": "como máximo", ">": "más de", ">=": "al menos"}
_REFUSALS = {
    ZeroDenominatorError: "con estos valores, un denominador de la fórmula es cero",
    MissingInputError: "falta un dato que la regla necesita",
    UnitError: "falta la unidad, o no es la de ese dato",
    RuleError: "la regla no admite estos datos",
}


class Remark(NamedTuple):
    english: str
    spanish: str

    def then(self, english: str, spanish: str) -> "Remark":
        return Remark(self.english + english, self.spanish + spanish)


EMPTY = Remark("the cell is empty", "la celda está vacía")
TOO_LARGE = Remark("the result is too large for a table", "el resultado no cabe en una tabla")
ROW_BY_ROW = Remark(
    "each row is a case of its own; --by would join rows into lists",
    "cada fila es un caso aparte; --by uniría las filas en listas",
)
_UNSAVED = Remark(
    "the cell has a formula with no saved value; recalculate the workbook and save it",
    "la celda tiene una fórmula sin valor guardado; recalcule el libro y guárdelo",
)


def unusable(cell: object, expected: Remark | None = None) -> Remark:
    """With nothing `expected`, the cell is empty or holds a spreadsheet's error."""
    if cell is None or not str(cell).strip():
        return EMPTY
    if cell == UNSAVED:
        return _UNSAVED
    english, spanish = expected or ("a value, not an error", "un valor, no un error")
    return Remark(
        f"got {shown(cell)}, expected {english}", f"dice {shown(cell)} y se espera {spanish}"
    )


def a_number(unit: Unit, mark: str) -> Remark:
    english, spanish = (" with a decimal comma", " con coma decimal") if mark == "," else ("", "")
    return Remark(
        f"a finite number{english}, in {unit.text}", f"un número{spanish}, en {unit.text}"
    )


def within(bound: Bound, unit: Unit) -> Remark:
    limit = format_amount(bound.limit, unit)
    return Remark(bound.in_words(unit), f"{_RELATIONS[bound.relation]} {limit}")


def varies(cell: object, row: int, other: object) -> Remark:
    return Remark(
        f"got {shown(cell)}, but row {row} has {shown(other)}; "
        "expected one value for the whole group (see --by)",
        f"dice {shown(cell)} y la fila {row} dice {shown(other)}; "
        "se espera un solo valor para todo el grupo (vea --by)",
    )


def may_lack(row: int) -> Remark:
    return Remark(
        f"row {row} has no key and may be of this group",
        f"la fila {row} no dice su grupo y podría ser de este",
    )


def refused(
    error: RuleError, requirements: Iterable[Requirement] = (), cells: Sequence[object] = ()
) -> Remark:
    """A rule words its refusals in English only, unless they are a formula's requirements."""
    broken = (
        f"no se cumple la condición: {requirement.spanish.rstrip('.')}"
        for requirement in requirements
        if error.problem.endswith(requirement.english)
    )
    general = next(said for kind, said in _REFUSALS.items() if isinstance(error, kind))
    given = ", ".join(shown(cell) for cell in cells if cell is not None)
    return Remark(error.problem, next(broken, general) + (f": {given}" if given else ""))


def overridden(argument: str, column: str) -> Remark:
    return Remark(
        f"the constant {argument} overrides column {shown(column)}",
        f"se usa la constante {argument} en vez de la columna {shown(column)}",
    )


def not_given(arguments: Sequence[str]) -> Remark:
    names = ", ".join(arguments)
    return Remark(f"no column gives the optional {names}", f"datos opcionales sin columna: {names}")


def one_group(rows: int) -> Remark:
    return Remark(
        f"sums were taken over all {rows} rows as one group; see --by",
        f"las sumas toman las {rows} filas como un solo grupo; vea --by",
    )


def several_cases(column: str, name: str) -> Remark:
    return Remark(
        f"column {shown(column)} has {shown(name)} in several cases, kept apart",
        f"la columna {shown(column)} trae {shown(name)} con otras mayúsculas: son grupos distintos",
    )


def among_dates(column: str, name: str) -> Remark:
    return Remark(
        f"column {shown(column)} has {shown(name)} among dates written otherwise, kept apart",
        f"la columna {shown(column)} trae {shown(name)} entre fechas escritas de otro modo: "
        "es un grupo distinto",
    )


def like_a_total(file: str, row: int, column: str) -> Remark:
    return Remark(
        f"{file}, row {row}, column {shown(column)} looks like a total, and was taken as data",
        f"la fila {row} parece un total (columna {shown(column)}), y se tomó como un dato más",
    )


def like_fractions(column: str) -> Remark:
    return Remark(
        f"column {shown(column)} never passes 1 %; 0.04 is read as 0.04 %, not as 4 %",
        f"la columna {shown(column)} nunca pasa de 1 %; 0.04 se lee como 0.04 %, no como 4 %",
    )
