"""What `run` and `amendment impact` share: the options that say how to read a table."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from reglamento.cli import options
from reglamento.core.errors import InputError, shown
from reglamento.core.text import printable
from reglamento.tables import Fault
from reglamento.tables.remarks import Remark
from reglamento.tables.settings import Settings
from reglamento.tables.wording import excluded

LISTED = 20


def add_by(parser: ArgumentParser, summary: str) -> None:
    parser.add_argument("--by", nargs="+", action="extend", metavar="COLUMN", help=summary)


def add_table(parser: ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="a function; `reglamento list` shows them")
    parser.add_argument("table", metavar="TABLE", type=Path, help="a CSV, Excel or Parquet file")
    add_by(parser, "take sums within the groups that these columns name")
    reading = parser.add_argument_group("reading the table")
    for flag, metavar, summary in (
        ("--column", "ARGUMENT=HEADER", "the column that holds an argument"),
        ("--unit", "ARGUMENT=UNIT", "the unit of an argument or column whose header has none"),
        ("--set", "ARGUMENT=VALUE", 'a constant for the whole table, such as reserva="4 %%"'),
    ):
        reading.add_argument(flag, action="append", default=[], metavar=metavar, help=summary)
    reading.add_argument("--sheet", help="a workbook's sheet, by name or number")
    reading.add_argument(
        "--decimal", choices=(".", ","), metavar="MARK", help="the decimal mark, . or ,"
    )
    reading.add_argument("--dates", choices=("dmy", "mdy"), help="the order in 03/04/2026")
    parser.add_argument("--exact", action="store_true", help="use exact rationals, not floats")
    parser.add_argument(
        "--round-cents",
        action="store_true",
        help="round an allocation to two decimals, keeping each group's total",
    )
    parser.add_argument(
        "--keep-going",
        action="store_true",
        help="leave out the groups that have faults, list them and exit 1",
    )
    parser.add_argument(
        "--field", help="which of a decision's results to compare (default: the first)"
    )
    parser.add_argument(
        "--top",
        type=_count,
        default=LISTED,
        metavar="N",
        help="rows to list (default: %(default)s)",
    )
    options.add_formulas(parser)
    options.add_json(parser)


def settings_of(arguments: Namespace) -> Settings:
    return Settings(
        by=arguments.by,
        columns=_pairs(arguments.column, "--column"),
        units=_pairs(arguments.unit, "--unit"),
        constants=_pairs(arguments.set, "--set"),
        exact=arguments.exact,
        round_cents=arguments.round_cents,
        keep_going=arguments.keep_going,
        sheet=arguments.sheet,
        decimal=arguments.decimal,
        dates=arguments.dates,
    )


def print_lines(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line))


def print_warnings(remarks: Sequence[Remark], left_out: Sequence[Fault]) -> None:
    notes = (f"nota: {remark.spanish}" for remark in remarks)
    for line in (*notes, *(f"sin resultado: {excluded(fault)}" for fault in left_out)):
        print(printable(line), file=sys.stderr)


def warnings_as_json(notes: Sequence[str], left_out: Sequence[Fault]) -> dict[str, Any]:
    return {"notes": list(notes), "left_out": list(map(asdict, left_out))}


def _count(text: str) -> int:
    if (number := int(text)) < 0:
        raise ValueError(text)
    return number


def _pairs(words: list[str], flag: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for word in words:
        key, _, value = (part.strip() for part in word.partition("="))
        if not (key and value):
            raise InputError(f"{flag} takes NAME=VALUE, not {shown(word)}")
        if key in pairs:
            raise InputError(f"{flag} is given twice for {shown(key)}")
        pairs[key] = value
    return pairs
