"""A calculation as a workbook whose results are Excel formulas.

A formula with sums gets, right of its result, the row's group and its term of each sum; a second
sheet adds those up by group. Nothing refers to a row by position, so the table can be sorted.
"""

from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO

import polars as pl
from xlsxwriter.utility import xl_col_to_name

from reglamento.core.errors import RuleError
from reglamento.core.evaluation import Evaluation
from reglamento.core.notation import as_text
from reglamento.core.terms import Aggregate, Named, Term, walk
from reglamento.tables.arithmetic import Arithmetic
from reglamento.tables.calculation import Calculation
from reglamento.tables.excel_formulas import ExcelNotation
from reglamento.tables.faults import Ledger
from reglamento.tables.progress import counted
from reglamento.tables.workbooks import Live, new_book

RESULTS, SUMS, SOURCE, LEFT_OUT = "Resultados", "Sumas", "Fuente", "Excluidos"

_ROW = "\0"
_BY_GROUP = {
    "sum": "SUMIF({groups},{group},{terms})",
    "mean": "AVERAGEIF({groups},{group},{terms})",
    "max": "_xlfn.MAXIFS({terms},{groups},{group})",
}


def write_workbook(calculation: Calculation, extra: pl.DataFrame, file: BinaryIO) -> None:
    """`extra` holds columns of plain values to put after the results."""
    frame, solver = calculation.frame.hstack(extra), calculation.solver
    notes = _citation(calculation)
    with new_book(file) as book:
        if isinstance(solver, Arithmetic):
            live = _LiveTable(calculation, solver, frame, first_note=len(notes) + 1)
            book.add_table(RESULTS, live.header, live.rows())
            if live.sums:
                book.add_table(SUMS, live.sums_header, live.sums_rows())
            notes += live.constants
        else:
            book.add_table(
                RESULTS, frame.columns, counted(frame.iter_rows(), "writing", frame.height)
            )
        book.add_notes(SOURCE, notes)
        if faults := calculation.left_out:
            rows = (
                (f.row, ", ".join(f.columns), ", ".join(f.group.values()), f.cause) for f in faults
            )
            book.add_table(LEFT_OUT, ["Fila de origen", "Columna", "Grupo", "Causa"], rows)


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
    return [*notes, ("Aviso", "Cálculo no oficial. Rige el texto de la norma.")]


class _LiveTable:
    def __init__(
        self, calculation: Calculation, solver: Arithmetic, frame: pl.DataFrame, first_note: int
    ) -> None:
        self._calculation, self._solver, self._frame = calculation, solver, frame
        self._groups, formula = calculation.groups, solver.formula
        conditions = [requirement.condition for requirement in formula.requirements]
        nodes = chain(walk(formula.result), *map(walk, conditions))
        self.sums = list(dict.fromkeys(node for node in nodes if isinstance(node, Aggregate)))
        headers = calculation.table.frame.columns
        self._result_at = len(headers)
        self._inputs = {headers.index(a.column): a.numbers.values for a in solver.amounts.values()}
        self._group_at = frame.width + bool(solver.in_cents)
        self.header = frame.columns + [f"sin redondear [{solver.unit.text}]"] * bool(
            solver.in_cents
        )
        if self.sums:
            self.header += ["n.º de grupo", *(f"término {n + 1}" for n in range(len(self.sums)))]
        self.sums_header = ["n.º de grupo", *map(as_text, self.sums), *self._groups.by]

        cells = {
            name: (f"{xl_col_to_name(headers.index(amounts.column))}{_ROW}", amounts.unit)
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
        group = f"{xl_col_to_name(self._group_at)}{_ROW}"
        sums = {
            term: f"INDEX({SUMS}!{_whole_column(column, len(self._groups))},{group})"
            for column, term in enumerate(self.sums, 1)
        }
        notation = ExcelNotation(cells, sums)
        self._result = notation.checked(formula.result, solver.unit, conditions)
        self._terms = [notation.checked(term.operand, None, []) for term in self.sums]
        self._totals: dict[int, list[float | str]] = {}

    def rows(self) -> Iterator[list[object]]:
        workings = self._workings()
        rows = counted(self._frame.iter_rows(), "writing", self._frame.height)
        numbers = [(column, values.to_list()) for column, values in self._inputs.items()]
        for index, row in enumerate(rows):
            cells: list[object] = list(row)
            for column, values in numbers:
                cells[column] = cells[column] if values[index] is None else values[index]
            if (result := row[self._result_at]) is not None:
                line = str(index + 2)
                group, unrounded, *terms = workings.get(index, (0, result))
                cells[self._result_at] = float(result)
                formula = self._result.replace(_ROW, line)
                if self._solver.in_cents:
                    cells.append(Live(formula, unrounded))
                else:
                    cells[self._result_at] = Live(formula, float(result))
                if self.sums:
                    cells.append(group)
                    cells += map(Live, (term.replace(_ROW, line) for term in self._terms), terms)
            yield cells

    def sums_rows(self) -> Iterator[list[object]]:
        def column(offset: int) -> str:
            return f"{RESULTS}!{_whole_column(self._group_at + offset, self._frame.height)}"

        for group in range(len(self._groups)):
            totals: list[object] = [None] * len(self.sums)
            for n, value in enumerate(self._totals.get(group, ())):
                by_group = _BY_GROUP[self.sums[n].operator]
                formula = by_group.format(
                    groups=column(0), group=f"A{group + 2}", terms=column(n + 1)
                )
                totals[n] = Live(f"={formula}", value)
            yield [group + 1, *totals, *(key[group] for key in self._groups.keys)]

    def _workings(self) -> dict[int, tuple[float | str, ...]]:
        """For each row: its group, its unrounded result and its term of each sum."""
        if not self.sums:
            return {}
        groups, workings = self._groups, {}
        computed = groups.ids.filter(self._calculation.result().is_not_null()).unique().sort()
        ledger = Ledger(self._calculation.rule.name, groups, keep_going=True)
        for rows, evaluation, results in self._solver.worked(groups, computed, ledger):
            group = groups.ids[rows[0]]
            self._totals[group] = [_cached(evaluation, term, 0) for term in self.sums]
            for item, row in enumerate(rows):
                terms = (_cached(evaluation, term.operand, item) for term in self.sums)
                workings[row] = (group + 1, float(results[item]), *terms)
        return workings


def _cached(evaluation: Evaluation, term: Term, item: int) -> float | str:
    try:
        return float(evaluation.value(term, item))
    except RuleError:  # In a branch that the result does not take.
        return "#DIV/0!"


def _whole_column(column: int, rows: int) -> str:
    letters = xl_col_to_name(column)
    return f"${letters}$2:${letters}${rows + 1}"
