"""A calculation as a workbook whose results are Excel formulas.

A formula with sums gets, right of its result, the row's group and its term of each sum; a second
sheet adds those up by group. Nothing refers to a row by position, so the table can be sorted.
"""

from itertools import chain
from typing import BinaryIO

import polars as pl
from xlsxwriter.utility import xl_col_to_name

from reglamento.core.notation import as_text
from reglamento.core.terms import Aggregate, Named, Term, walk
from reglamento.tables.arithmetic import Arithmetic
from reglamento.tables.calculation import Calculation
from reglamento.tables.excel_formulas import ExcelNotation
from reglamento.tables.sheet_xml import ROW, Column
from reglamento.tables.workbooks import SOURCE, write_book

RESULTS, SUMS, LEFT_OUT = "Resultados", "Sumas", "Excluidos"

_GROUP = "n.º de grupo"
_BY_GROUP = {
    "sum": "SUMIF({groups},{group},{terms})",
    "mean": "AVERAGEIF({groups},{group},{terms})",
    "max": "_xlfn.MAXIFS({terms},{groups},{group})",
}


def write_workbook(calculation: Calculation, extra: pl.DataFrame, file: BinaryIO) -> None:
    """`extra` holds columns of plain values to put after the results."""
    frame, solver = calculation.frame.hstack(extra), calculation.solver
    notes, tables = _citation(calculation), {RESULTS: list(map(Column, frame))}
    if isinstance(solver, Arithmetic):
        live = _LiveTable(calculation, solver, frame, first_note=len(notes) + 1)
        tables = {RESULTS: live.results(), **({SUMS: live.totals()} if live.sums else {})}
        notes += live.constants
    if faults := calculation.left_out:
        rows = [
            (f.row, ", ".join(f.columns), ", ".join(f.group.values()), f.cause_es) for f in faults
        ]
        listed = pl.DataFrame(rows, ["Fila de origen", "Columna", "Grupo", "Causa"], orient="row")
        tables[LEFT_OUT] = list(map(Column, listed))
    write_book(file, tables, notes)


def _citation(calculation: Calculation) -> list[tuple[str, object]]:
    rule, version, table = calculation.rule, calculation.version, calculation.table
    notes: list[tuple[str, object]] = [
        ("Función", rule.name),
        ("Numeral", ", ".join(rule.provisions)),
        ("Versión", version.label),
    ]
    if calculation.is_proposal:
        notes.append(("Estado", "Propuesta, no una norma adoptada."))
    if version.formula:
        steps = {n.name: n for n in walk(version.formula.result) if isinstance(n, Named)}
        notes += [("Fórmula", f"{name} = {as_text(step.body)}") for name, step in steps.items()]
        notes += [("Condición", condition.spanish) for condition in version.formula.requirements]
    else:
        constants = calculation.settings.get("constants", {})
        notes += [(f"Constante {name}", str(value)) for name, value in constants.items()]
    if calculation.solver.pooled:
        notes.append(("Grupos", ", ".join(calculation.groups.by) or "Toda la tabla es un grupo."))
    if calculation.settings.get("round_cents"):
        fixed = "A centavos por mayor residuo, en valores fijos; «sin redondear» tiene la fórmula."
        notes.append(("Redondeo", fixed))
    notes += [("Datos", table.path.name)] if table.path else []
    notes += [("Nota", remark.spanish) for remark in calculation.remarks]
    return [*notes, ("Aviso", "Cálculo no oficial. Rige el texto de la norma.")]


class _LiveTable:
    def __init__(
        self, calculation: Calculation, solver: Arithmetic, frame: pl.DataFrame, first_note: int
    ) -> None:
        self._solver, self._frame = solver, frame
        self._groups, formula = calculation.groups, solver.formula
        conditions = [requirement.condition for requirement in formula.requirements]
        nodes = chain(walk(formula.result), *map(walk, conditions))
        self.sums = list(dict.fromkeys(node for node in nodes if isinstance(node, Aggregate)))
        self._headers = headers = calculation.table.frame.columns
        self._group_at = frame.width + bool(solver.in_cents)
        self._computed = calculation.result().is_not_null()
        cells = {
            name: (f"{xl_col_to_name(headers.index(amounts.column))}{ROW}", amounts.unit)
            for name, amounts in solver.amounts.items()
        }
        self.constants: list[tuple[str, object]] = []
        for row, variable in enumerate(
            (v for v in formula.variables if v.name not in cells), first_note
        ):
            unit = variable.kind.in_currency(solver.currency).unit
            cells[variable.name] = (f"{SOURCE}!$B${row}", unit)
            value = float(solver.constants[variable.name] / unit.factor)
            self.constants.append((f"Constante {variable.name} [{unit.text}]", value))
        group = f"{xl_col_to_name(self._group_at)}{ROW}"
        sums = {
            term: f"INDEX({SUMS}!{_whole_column(column, len(self._groups))},{group})"
            for column, term in enumerate(self.sums, 1)
        }
        self._notation = ExcelNotation(cells, sums)
        self._formula = self._notation.checked(formula.result, solver.unit, conditions)

    def results(self) -> list[Column]:
        solver, columns = self._solver, list(map(Column, self._frame))
        for amounts in solver.amounts.values():
            typed = columns[at := self._headers.index(amounts.column)].values
            columns[at] = Column(amounts.numbers.values.alias(typed.name), otherwise=typed)
        result = columns[at := len(self._headers)].values.cast(pl.Float64)
        columns[at] = Column(result, "" if solver.in_cents else self._formula)
        if solver.in_cents:
            unrounded = self._values(solver.formula.result) * float(1 / solver.unit.factor)
            columns.append(
                Column(unrounded.alias(f"sin redondear [{solver.unit.text}]"), self._formula)
            )
        if self.sums:
            columns.append(Column((self._groups.ids + 1).set(~self._computed, None).alias(_GROUP)))
        for number, term in enumerate(self.sums, 1):
            formula = self._notation.checked(term.operand, None, [])
            columns.append(Column(self._values(term.operand).alias(f"término {number}"), formula))
        return columns

    def totals(self) -> list[Column]:
        def column(offset: int) -> str:
            return f"{RESULTS}!{_whole_column(self._group_at + offset, self._frame.height)}"

        groups = self._groups
        columns = [Column(pl.int_range(1, len(groups) + 1, eager=True).alias(_GROUP))]
        for number, term in enumerate(self.sums, 1):
            places = {"groups": column(0), "group": f"A{ROW}", "terms": column(number)}
            values = self._values(term).gather(groups.firsts).alias(as_text(term))
            columns.append(Column(values, _BY_GROUP[term.operator].format(**places)))
        return [*columns, *map(Column, groups.keys)]

    def _values(self, term: Term) -> pl.Series:
        return self._solver.values_of(term, self._groups, self._computed)


def _whole_column(column: int, rows: int) -> str:
    letters = xl_col_to_name(column)
    return f"${letters}$2:${letters}${rows + 1}"
