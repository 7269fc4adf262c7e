"""Run a function over a table whose headers name its arguments and units, such as "flujo [MWh]".
With --compare, audit a column of published figures against the results.
"""

import io
import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import polars as pl

from reglamento.cli import options, table_options
from reglamento.core.errors import InputError
from reglamento.core.explanations import Explanation
from reglamento.core.numbers import exact, format_number
from reglamento.core.registry import find_rule
from reglamento.core.text import printable
from reglamento.tables import Audit, Calculation, audit, calculate, write
from reglamento.tables.progress import showing_progress
from reglamento.tables.wording import aligned, how_many, version_name
from reglamento.tables.writing import format_of, write_text

_LISTED_DIGITS = 10


def configure(parser: ArgumentParser) -> None:
    table_options.add_table(parser)
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help=".csv, .xlsx or .parquet (default: print CSV)"
    )
    auditing = parser.add_argument_group("auditing")
    auditing.add_argument(
        "--compare", metavar="COLUMN", help="published figures; exit 1 if any differs from ours"
    )
    auditing.add_argument(
        "--tolerance",
        metavar="AMOUNT",
        help='such as "0.01 USD" or "0.1 %%" (default: 0.005 in the unit of the result)',
    )
    auditing.add_argument(
        "--explain",
        type=int,
        action="append",
        default=[],
        metavar="ROW",
        help="show a row step by step, by its number in the file",
    )
    options.add_version(parser)
    options.add_rules(parser)


def run(arguments: Namespace) -> int:
    if (arguments.tolerance or arguments.field) and not arguments.compare:
        raise InputError("--tolerance and --field go with --compare COLUMN")
    if arguments.out:
        format_of(arguments.out)
    rule = find_rule(arguments.name, arguments.formulas)
    version, settings = options.version_label(rule, arguments), table_options.settings_of(arguments)
    with showing_progress(sys.stderr):
        calculation = calculate(rule, arguments.table, version=version, **settings)
        checked = None
        if arguments.compare:
            checked = audit(calculation, arguments.compare, arguments.tolerance, arguments.field)
        explained = {row: calculation.explain(row) for row in arguments.explain}
        if arguments.out:
            write(calculation, arguments.out, checked.columns if checked else None)
    left_out = calculation.left_out + (checked.left_out if checked else ())
    if arguments.json:
        report = _as_json(calculation, checked, explained, arguments.out)
        options.print_json(report | table_options.warnings_as_json(calculation.notes, left_out))
    else:
        if arguments.out or checked or explained:
            table_options.print_lines(_lines(calculation, checked, explained, arguments))
        else:
            _print_table(calculation)
        table_options.print_warnings(calculation.remarks, left_out)
    return int(bool(left_out or (checked and checked.differences.height)))


def _print_table(calculation: Calculation) -> None:
    text = io.BytesIO()
    write_text(calculation, pl.DataFrame(), text, marked=False)
    print(printable(text.getvalue().decode()), end="")


def _lines(
    calculation: Calculation,
    checked: Audit | None,
    explained: dict[int, Explanation[Any]],
    arguments: Namespace,
) -> Iterator[str]:
    rule, groups = calculation.rule, calculation.groups
    yield f"{rule.name}, según {rule.provision}, versión {version_name(calculation)}"
    size = how_many(calculation.results.height, "fila", "filas")
    size += f" en {how_many(len(groups), 'grupo', 'grupos')}" if groups.pooled else ""
    if lost := sum(fault.rows_left_out for fault in calculation.left_out):
        size += f", {lost:,} sin resultado"
    yield f"{size} → {arguments.out}" if arguments.out else size
    if checked:
        yield from _audit_lines(calculation, checked, arguments.top)
    for row, explanation in explained.items():
        yield f"\nFila {row}: {explanation}"


def _audit_lines(calculation: Calculation, checked: Audit, top: int) -> Iterator[str]:
    found = checked.differences.height
    within = f", con tolerancia de {checked.tolerance}" if checked.tolerance else ""
    compared = how_many(checked.compared, "cifra comparada", "cifras comparadas")
    yield f"{how_many(found, 'diferencia', 'diferencias')} en {compared}{within}"
    if not found:
        return
    keys = calculation.groups.by
    figures = ["publicado", "calculado", f"diferencia [{checked.unit}]"][: 3 if checked.unit else 2]
    rows = [["fila", *keys, *figures]]
    for row, *values in checked.differences.head(top).iter_rows():
        group = _group_of(calculation, row).values()
        rows.append([str(row), *group, *map(_figure, values[: len(figures)])])
    yield from aligned(rows, left=1 + len(keys))
    if found > top:
        yield f"… y {found - top:,} más; --top, --json y --out dan el resto"


def _figure(value: float | str) -> str:
    if isinstance(value, str):
        return value
    return (
        format_number(exact(float(f"{value:.{_LISTED_DIGITS}g}")))
        if abs(value) < 1e6
        else f"{value:.4f}"
    )


def _group_of(calculation: Calculation, row: int) -> dict[str, str]:
    groups = calculation.groups
    return groups.named(groups.ids[calculation.table.index_of(row)])


def _as_json(
    calculation: Calculation,
    checked: Audit | None,
    explained: dict[int, Explanation[Any]],
    out: Path | None,
) -> dict[str, Any]:
    report: dict[str, Any] = {
        "function": calculation.rule.name,
        "provision": calculation.rule.provision,
        "version": calculation.version.label,
        "proposal": calculation.is_proposal,
        "rows": calculation.results.height,
        "groups": len(calculation.groups),
        "columns": calculation.results.columns,
        "out": out and str(out),
    }
    if checked:
        differences = checked.differences.to_dicts()
        report["audit"] = {
            "compared": checked.compared,
            "tolerance": checked.tolerance,
            "unit": checked.unit,
            "differences": [d | {"group": _group_of(calculation, d["row"])} for d in differences],
        }
    if explained:
        report["explanations"] = [{"row": row, **e.to_json()} for row, e in explained.items()]
    if not (out or checked or explained):
        report["results"] = json.loads(calculation.results.write_json())
    return report
