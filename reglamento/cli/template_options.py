"""What `template` and `form template` share: neither replaces a file unasked."""

from argparse import ArgumentParser, Namespace

from reglamento.core.errors import InputError


def add_force(parser: ArgumentParser) -> None:
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def refuse_to_replace(arguments: Namespace) -> None:
    if arguments.out.exists() and not arguments.force:
        raise InputError(f"{arguments.out}: exists, and may be filled in; --force replaces it")
