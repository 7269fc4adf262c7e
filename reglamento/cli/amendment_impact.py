"""Run two versions of a function on one table, and report who gains and loses and by how much."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from reglamento.cli import options, table_options
from reglamento.core.errors import InputError
from reglamento.core.files import replacing
from reglamento.core.registry import find_rule
from reglamento.tables import Impact, impact, impact_report, wording
from reglamento.tables.progress import showing_progress
from reglamento.tables.writing import format_of, write_frame


def configure(parser: ArgumentParser) -> None:
    table_options.add_table(parser)
    parser.add_argument("--before", metavar="V", help="default: the version that --after amends")
    parser.add_argument(
        "--after", metavar="V", help="default: the latest version, even if proposed"
    )
    parser.add_argument(
        "--party",
        nargs="+",
        action="extend",
        metavar="COLUMN",
        help="who gains or loses (default: --by, else the first column of names)",
    )
    parser.add_argument(
        "--combine",
        choices=("sum", "mean"),
        help="of a party's rows (default: mean for prices, percentages and days, else sum)",
    )
    parser.add_argument("--cost", action="store_true", help="a party gains when its result falls")
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help="the table: .csv, .xlsx or .parquet"
    )
    parser.add_argument("--report", type=Path, metavar="FILE", help="an HTML page with a chart")
    options.add_rules(parser)


def run(arguments: Namespace) -> int:
    if arguments.out and arguments.out.suffix.lower() == ".html":
        raise InputError(f"{arguments.out}: --out takes the table; the page goes to --report")
    if arguments.out:
        format_of(arguments.out)
    if arguments.out and arguments.report and arguments.out.resolve() == arguments.report.resolve():
        raise InputError("--out and --report name the same file")
    rule = find_rule(arguments.name, arguments.formulas)
    before, after = (
        options.version_label(rule, Namespace(version=label, on=None, rules=arguments.rules))
        for label in (arguments.before, arguments.after)
    )
    with showing_progress(sys.stderr):
        found = impact(
            rule,
            arguments.table,
            before=before,
            after=after,
            party=arguments.party,
            combine=arguments.combine,
            cost=arguments.cost,
            field=arguments.field,
            **table_options.settings_of(arguments),
        )
        _write(found, arguments)
    if arguments.json:
        options.print_json(_as_json(found))
    else:
        table_options.print_lines(_lines(found, arguments.top))
        table_options.print_warnings(found.remarks, found.left_out)
    return int(bool(found.left_out))


def _write(found: Impact, arguments: Namespace) -> None:
    """The page takes its place only once the table has, so that a failure leaves neither."""
    with ExitStack() as pending:
        if arguments.report:
            page = pending.enter_context(replacing(arguments.report, [arguments.table]))
            page.write_bytes(impact_report(found).encode())
        if arguments.out:
            write_frame(found.frame, arguments.out, _citation(found), [arguments.table])


def _citation(found: Impact) -> list[tuple[str, object]]:
    return [
        ("Función", found.before.rule.name),
        ("Numeral", found.before.rule.provision),
        ("Antes", wording.version_name(found.before)),
        ("Después", wording.version_name(found.after)),
        ("Método", wording.method(found)),
        *((("Grupos excluidos", len(found.left_out)),) if found.left_out else ()),
    ]


def _lines(found: Impact, top: int) -> Iterator[str]:
    yield from (f"{label}: {content}" for label, content in _citation(found))
    rows = wording.impact_rows(found)
    yield from ("", *wording.aligned(rows[: top + 1], left=1))
    if len(rows) > top + 1:
        yield f"… y {len(rows) - top - 1:,} más; --top, --json y --out dan el resto"
    yield ""
    for label, number, extent in wording.outcomes(found):
        yield f"{label}: {number:,}" + (f" ({extent})" if extent else "")


def _as_json(found: Impact) -> dict[str, Any]:
    names = ({k: str(v) for k, v in party.items()} for party in found.parties.to_dicts())
    return {
        "function": found.before.rule.name,
        "provision": found.before.rule.provision,
        "before": found.before.version.label,
        "after": found.after.version.label,
        "proposal": found.before.is_proposal or found.after.is_proposal,
        "result": found.subject,
        "unit": found.unit,
        "combine": found.combine,
        "parties": [
            {"party": name, **change}
            for name, change in zip(names, found.changes.to_dicts(), strict=True)
        ],
        **table_options.warnings_as_json(found.notes, found.left_out),
    }
