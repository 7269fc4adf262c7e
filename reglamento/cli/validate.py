"""Check a market file, and report every fault with its line, column and numeral."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglamento.cli.form_options import add_market_file
from reglamento.cli.options import add_formulas, add_version, print_json
from reglamento.forms import validate


def configure(parser: ArgumentParser) -> None:
    add_market_file(parser)
    add_version(parser)
    parser.add_argument(
        "--figures",
        type=Path,
        metavar="TABLE",
        help="outside figures by point and hour; see `form template FORM --figures`",
    )
    add_formulas(parser)


def run(arguments: Namespace) -> int:
    report = validate(
        arguments.file,
        arguments.form,
        arguments.version or arguments.on,
        figures=arguments.figures,
        rules=arguments.rules,
        formulas=arguments.formulas,
    )
    if arguments.json:
        print_json(report.as_json())
    else:
        print(report)
    return int(bool(report.errors))
