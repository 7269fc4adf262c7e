"""Find the subcommand, run it, and turn our errors into one message and exit 2."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from reglamento.core.errors import ReglamentoError
from reglamento.core.text import printable

COULD_NOT_RUN = 2
INTERRUPTED = 130
_ALLOCATIONS_BETWEEN_COLLECTIONS = 200_000

# A command's module has `configure(parser)` and `run(arguments) -> int`. Only the chosen one is
# imported, since polars, sympy and mkdocs each take longer to load than most commands to run.
COMMANDS = {
    "site": "build the reviewers' site",
    "list": "list the provisions, with their status and functions",
    "show": "show one provision",
    "calc": "make one calculation",
    "calendar": "export the timetable and report deadlines as iCalendar",
    "run": "run a formula over a table, or audit published figures",
    "template": "write a blank input table for a formula",
    "validate": "check a fixed-column market file",
    "form list": "list the market forms",
    "form convert": "convert between a market file and CSV or Excel",
    "form template": "write a blank Excel template for a form",
    "form migrate": "rewrite a market file in an amended layout",
    "amendment read": "list the operations of an amending instrument",
    "amendment diff": "redline an instrument",
    "amendment apply": "consolidate a regulation with its amendments",
    "amendment impact": "compare two versions of a formula on a table",
    "amendment scaffold": "draft the entries for a new instrument",
    "check": "check that text, specification, formulas and examples agree",
    "pin": "pin the official wording of an entry after review",
}
GROUPS = {
    "form": "convert, template and migrate market files",
    "amendment": "read, redline, apply and price amendments",
}


def module_of(command: str) -> str:
    return f"reglamento.cli.{command.replace(' ', '_')}"


def build_parser(words: Sequence[str]) -> argparse.ArgumentParser:
    """The parser, with the options of the command that `words` begin with."""
    parser = argparse.ArgumentParser(
        prog="reglamento",
        description="Wholesale electricity market rules as code.",
        epilog="Exit 0: fine. Exit 1: faults or differences found. Exit 2: could not run.",
    )
    if words and words[0] == "--version":
        from importlib.metadata import version

        parser.add_argument("--version", action="version", version=version("reglamento"))
    parents = {"": parser.add_subparsers(metavar="COMMAND", required=True)}
    for command, summary in COMMANDS.items():
        group, _, name = command.rpartition(" ")
        if group not in parents:
            holder = parents[""].add_parser(group, help=GROUPS[group])
            parents[group] = holder.add_subparsers(metavar="COMMAND", required=True)
        leaf = parents[group].add_parser(name, help=summary, allow_abbrev=False)
        if list(words[: len(command.split())]) == command.split():
            module = import_module(module_of(command))
            leaf.description = module.__doc__
            module.configure(leaf)
            leaf.set_defaults(run=module.run)
    return parser


def _parsed(words: Sequence[str]) -> argparse.Namespace:
    parser = build_parser(words)
    arguments, rest = parser.parse_known_args(words)
    # argparse leaves over any KEY=VALUE that follows an option.
    if hasattr(arguments, "values") and not any(word.startswith("-") for word in rest):
        arguments.values += rest
    elif rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return arguments


def main(argv: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if argv is None else argv
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        arguments = _parsed(words)
        return int(arguments.run(arguments))
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return COULD_NOT_RUN
    except (ReglamentoError, OSError) as error:
        print(printable(f"reglamento: {error}"), file=sys.stderr)
        return COULD_NOT_RUN
    except KeyboardInterrupt:
        return INTERRUPTED


def start() -> int:
    """`main` in a process of its own, spared start-up and shut-down work that no command needs."""
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    if "numpy" not in sys.modules:
        # pint loads NumPy wherever it is installed, for arrays that no command gives it.
        sys.modules["numpy"] = None  # type: ignore[assignment]
        import_module("pint")
        del sys.modules["numpy"]
    try:
        return main()
    finally:
        gc.freeze()
