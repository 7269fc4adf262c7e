"""Write a blank table with the headers that `reglamento run` expects for a function."""

import io
from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglamento.cli import options, table_options
from reglamento.core.errors import InputError
from reglamento.core.registry import find_rule
from reglamento.law.specification import load_specification
from reglamento.tables import template
from reglamento.tables.csv_files import write_csv
from reglamento.tables.templates import instructions
from reglamento.tables.writing import EXCEL, format_of, write_frame


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="a function; `reglamento list` shows them")
    table_options.add_by(parser, "begin with these columns, to name the groups")
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help=".csv, .xlsx or .parquet (default: print CSV)"
    )
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")
    options.add_version(parser)
    options.add_rules(parser)
    options.add_formulas(parser)


def run(arguments: Namespace) -> int:
    rule = find_rule(arguments.name, arguments.formulas)
    version = rule.version(options.version_label(rule, arguments))
    blank = template(rule, version=version.label, by=arguments.by)
    if not arguments.out:
        text = io.BytesIO()
        write_csv(blank, text, marked=False)
        table_options.print_lines(text.getvalue().decode().splitlines())
        return 0
    if arguments.out.exists() and not arguments.force:
        raise InputError(f"{arguments.out}: exists, and may be filled in; --force replaces it")
    meanings = {}
    if format_of(arguments.out) == EXCEL:
        entry = load_specification(arguments.rules).entry_covering(rule.provision)
        meanings = {name: v.meaning for name, v in entry.variables.items()} if entry else {}
    write_frame(blank, arguments.out, instructions(version, meanings))
    return 0
