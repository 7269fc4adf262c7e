"""Make one calculation. Write a list as "1 MWh; 2 MWh" or "[1 MWh, 2 MWh]", a record as
"{entrada: 3 MWh, salida: 2 MWh}", one of its fields as simec.entrada="3 MWh", and no value as null.
"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglamento.cli import options
from reglamento.core.assignments import overridden, read_assignments
from reglamento.core.errors import InputError
from reglamento.core.explanations import decision_lines
from reglamento.core.registry import find_rule
from reglamento.core.results import Decision, as_json
from reglamento.core.text import printable
from reglamento.core.yaml_files import Data, read_yaml


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="a function; `reglamento list` shows them")
    parser.add_argument("values", metavar="KEY=VALUE", nargs="*", help="an argument, with its unit")
    parser.add_argument(
        "--inputs", type=Path, metavar="FILE", help="YAML or JSON arguments; KEY=VALUE overrides"
    )
    parser.add_argument("--explain", action="store_true", help="show how the result came about")
    options.add_version(parser)
    options.add_rules(parser)
    options.add_formulas(parser)
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    rule = find_rule(arguments.name, arguments.formulas)
    version = rule.version(options.version_label(rule, arguments))
    assigned = read_assignments(arguments.values, version.parameters)
    given = overridden(_from_file(arguments.inputs), assigned)
    explanation = version.explain(**given) if arguments.explain else None
    result = explanation.result if explanation else version(**given)
    proposal = version.label in rule.proposals
    if arguments.json:
        report = {"function": rule.name, "provision": rule.provision, "version": version.label}
        details = explanation.to_json() if explanation else {"result": as_json(result)}
        options.print_json({**report, "proposal": proposal, **details})
        return 0
    if explanation:
        lines = [str(explanation)]
    else:
        lines = decision_lines(result) if isinstance(result, Decision) else [str(result)]
        lines.append(f"Según {result.provision}, versión {version.label}")
    lines += ["Esta versión es una propuesta, no una norma adoptada."] if proposal else []
    print(printable("\n".join(lines)))
    return 0


def _from_file(path: Path | None) -> dict[str, Data]:
    data = read_yaml(path) if path else {}
    if not isinstance(data, dict):
        raise InputError(f"{path}: expected each argument's name with its value")
    return data
