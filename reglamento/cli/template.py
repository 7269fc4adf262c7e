"""Write a blank table with the headers that `reglamento run` expects for a function."""

import io
from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglamento.cli import options, table_options
from reglamento.cli.template_options import add_force, refuse_to_replace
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
    add_force(parser)
    options.add_version(parser)
    options.add_rules(parser)
    options.add_formulas(parser)
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    rule = find_rule(arguments.name, arguments.formulas)
    version = rule.version(options.version_label(rule, arguments))
    blank = template(rule, version=version.label, by=arguments.by)
    if out := arguments.out:
        refuse_to_replace(arguments)
        meanings = {}
        if format_of(out) == EXCEL:
            entry = load_specification(arguments.rules).entry_covering(rule.provision)
            meanings = {name: v.meaning for name, v in entry.variables.items()} if entry else {}
        write_frame(blank, out, instructions(version, meanings))
    if arguments.json:
        about = {"function": rule.name, "provision": rule.provision, "version": version.label}
        options.print_json({**about, "columns": blank.columns, "out": out and str(out)})
    elif not out:
        text = io.BytesIO()
        write_csv(blank, text, marked=False)
        table_options.print_lines(text.getvalue().decode().splitlines())
    return 0
