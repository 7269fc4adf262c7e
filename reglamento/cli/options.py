"""Options and output that several commands share."""

import json
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from reglamento.core.errors import DomainError
from reglamento.core.scalars import read_date

if TYPE_CHECKING:
    from reglamento.core.registry import AnyRule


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
    choice.add_argument("--on", type=day, metavar="DATE", help="the version in force on that day")


def day(text: str) -> date:
    """The type of an option that takes a date."""
    try:
        return read_date(text)
    except DomainError as error:
        raise ArgumentTypeError(str(error)) from error


def version_label(rule: "AnyRule", arguments: Namespace) -> str | None:
    """The rule's own version that --version or --on asks for; None for its default."""
    version: str | None = arguments.version
    if not arguments.on and (version is None or version in rule.versions):
        return version
    # Only these two questions need the specification, which is slower to load than to calculate.
    from reglamento.law.specification import load_specification

    specification = load_specification(arguments.rules)
    version = version or specification.version_on(rule.regulation, arguments.on)
    return specification.label_asked(rule.provision, version, list(rule.versions))


def print_json(data: object) -> None:
    print(json.dumps(data, ensure_ascii=False, indent=2))
