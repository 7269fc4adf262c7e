"""What the commands on market files share."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path

from reglamento.cli.options import add_json, add_rules, print_json
from reglamento.core.text import printable
from reglamento.forms.findings import Finding, in_order, summary_of


def add_market_file(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="a fixed-column file, or its tables (.csv, .xlsx)")
    parser.add_argument(
        "--form",
        metavar="ID",
        help="the form's name, provision or numeral, where the file has no header or flag",
    )
    add_rules(parser)
    add_json(parser)


def add_output(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--out",
        type=Path,
        required=True,
        metavar="FILE",
        help=".csv or .xlsx for tables; any other name for a fixed-column file",
    )


def report_output(
    arguments: Namespace, findings: Iterable[Finding], written: bool, **more: object
) -> None:
    ordered = in_order(findings)
    if arguments.json:
        listed = [finding.as_json() for finding in ordered]
        print_json({"written": str(arguments.out) if written else None, "findings": listed, **more})
    else:
        outcome = f"Se escribió {arguments.out}" if written else "No se escribió nada"
        print(*ordered, printable(f"{outcome}: {summary_of(ordered)}."), sep="\n")
