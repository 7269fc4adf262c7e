"""Options and output that several commands share."""

import json
from argparse import ArgumentParser
from datetime import date
from pathlib import Path


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the result as JSON")


def add_sources(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--sources",
        type=Path,
        metavar="DIR",
        help="your copies of the official documents (default: $REGLAMENTO_SOURCES, else ./sources)",
    )


def add_rules(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--rules", type=Path, metavar="DIR", help="your own rules folder, in place of ours"
    )


def add_formulas(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--formulas",
        type=Path,
        metavar="DIR",
        help="your own folder of formula modules, in place of ours; they are imported and run",
    )


def add_version(parser: ArgumentParser) -> None:
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument(
        "--version",
        metavar="V",
        help="an instrument's id, or before:ID (default: the last adopted wording)",
    )
    choice.add_argument(
        "--on", type=date.fromisoformat, metavar="DATE", help="the version in force on that day"
    )


def print_json(data: object) -> None:
    print(json.dumps(data, ensure_ascii=False, indent=2))
