"""Check that the official text, the specification, the formulas and the examples still agree."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import asdict

from reglamento.cli import options
from reglamento.core.registry import Registry, discover
from reglamento.core.text import printable
from reglamento.law.checks import Report, check
from reglamento.law.sources import load_sources
from reglamento.law.specification import load_specification


def configure(parser: ArgumentParser) -> None:
    options.add_sources(parser)
    options.add_rules(parser)
    options.add_formulas(parser)
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    specification = load_specification(arguments.rules)
    registry = discover(arguments.formulas)
    if arguments.rules and not arguments.formulas:
        # Our formulas for other regulations are no concern of this folder.
        known = specification.regulations
        registry = Registry(tuple(r for r in registry if r.regulation in known))
    report = check(specification, registry, load_sources(specification, arguments.sources))
    if arguments.json:
        options.print_json(asdict(report))
    else:
        entries = specification.entries.values()
        examples = sum(len(entry.examples) for entry in entries)
        counts = f"entries: {len(entries)}, functions: {len(registry.rules)}, examples: {examples}"
        verdict = f"Findings: {len(report.findings)}" if report.findings else "No findings"
        print(printable("\n".join([*_lines(report), f"{verdict} ({counts})"])))
    return 1 if report.findings else 0


def _lines(report: Report) -> Iterator[str]:
    for finding in report.findings:
        yield f"{', '.join(filter(None, (finding.provision, finding.instrument)))} [{finding.kind}]"
        yield f"  {finding.message}"
        if finding.functions:
            yield f"  functions: {', '.join(finding.functions)}"
        if finding.examples:
            yield f"  examples: {'; '.join(finding.examples)}"
    yield from (f"Not checked: {what}" for what in report.not_checked)
