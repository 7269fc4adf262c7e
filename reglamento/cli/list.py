"""List every provision of the specification, with its status and its functions."""

from argparse import ArgumentParser, Namespace

from reglamento.cli import options
from reglamento.core.registry import discover
from reglamento.core.text import printable
from reglamento.law.specification import load_specification


def configure(parser: ArgumentParser) -> None:
    options.add_rules(parser)
    options.add_formulas(parser)
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    entries = load_specification(arguments.rules).entries.values()
    registry = discover(arguments.formulas)
    functions = {e.id: [rule.name for rule in registry.serving(e.id)] for e in entries}
    if arguments.json:
        options.print_json(
            [
                {"id": e.id, "status": e.status, "functions": functions[e.id], "title": e.title}
                for e in entries
            ]
        )
        return 0
    for entry in entries:
        about = ", ".join(functions[entry.id]) or f"({entry.title})"
        print(printable(f"{entry.id:<44} {entry.status:<9}  {about}"))
    return 0
