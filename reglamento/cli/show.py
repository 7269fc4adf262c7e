"""Show one provision: its wording, restatement, functions and doubts."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from textwrap import indent
from typing import Any

from reglamento.cli import options
from reglamento.core.errors import InputError
from reglamento.core.notation import as_text
from reglamento.core.registry import AnyRule, discover
from reglamento.core.signatures import describe
from reglamento.core.text import printable
from reglamento.law import ids
from reglamento.law.schema import STATUS_NAMES, Entry, Wording
from reglamento.law.sources import load_sources
from reglamento.law.specification import Specification, load_specification


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("id", metavar="ID", help="a provision: sv/robcp/14.4.1, or just 14.4.1")
    options.add_version(parser)
    options.add_sources(parser)
    options.add_rules(parser)
    options.add_formulas(parser)
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    specification = load_specification(arguments.rules)
    entry = specification.entry(arguments.id)
    wording = _wording(specification, entry, arguments)
    sources = load_sources(specification, arguments.sources)
    rules = discover(arguments.formulas).serving(entry.id)
    report = {
        "id": entry.id,
        "title": entry.title,
        "status": entry.status,
        "version": wording.version,
        "proposal": specification.is_proposal(wording.version),
        "versions": [other.version for other in entry.versions],
        "wording": sources.wording(entry.id, wording.version),
        "restatement": wording.restatement,
        "functions": [f for r in rules if (f := _function(specification, r, wording.version))],
        "lacks": [*specification.absent_citations(entry), *entry.lacks],
        "doubts": [doubt.model_dump() for doubt in specification.doubts_on(entry.id)],
    }
    if arguments.json:
        options.print_json(report)
    else:
        print(printable("\n\n".join(_sections(report))))
    return 0


def _wording(specification: Specification, entry: Entry, arguments: Namespace) -> Wording:
    version = arguments.version
    if arguments.on:
        version = specification.version_on(ids.regulation_of(entry.id), arguments.on)
    if version is None:
        return specification.default_wording(entry) or entry.versions[0]
    label = specification.label_asked(entry.id, version, [w.version for w in entry.versions])
    if wording := entry.wording(label):
        return wording
    known = ", ".join(wording.version for wording in entry.versions)
    raise InputError(f"{entry.id}: version {version} is not in the sources; known: {known}")


def _function(specification: Specification, rule: AnyRule, label: str) -> dict[str, Any] | None:
    if not (version := specification.version_printed_at(rule, label)):
        return None
    return {
        "name": rule.name,
        "import": rule.import_line,
        "arguments": {p.name: describe(p.annotation) for p in version.parameters.values()},
        "formula": as_text(version.formula.result.body) if version.formula else None,
    }


def _sections(report: dict[str, Any]) -> Iterator[str]:
    standing = ", propuesta no adoptada" if report["proposal"] else ""
    others = ", ".join(version for version in report["versions"] if version != report["version"])
    yield (
        f"{report['id']}  {report['title']}\n"
        f"Estado: {STATUS_NAMES[report['status']]}\n"
        f"Versión: {report['version']}{standing}{f' (otras: {others})' if others else ''}"
    )
    yield _titled("Texto oficial", report["wording"] or "No está en las fuentes; véase --sources.")
    yield _titled("Resumen no oficial, redactado por un modelo", report["restatement"])
    for function in report["functions"]:
        lines = [function["import"], *(f"{k}: {v}" for k, v in function["arguments"].items())]
        lines += [f"= {function['formula']}"] if function["formula"] else []
        yield _titled(f"Función {function['name']}", "\n".join(lines))
    if report["lacks"]:
        yield _titled("Textos que faltan", "\n".join(report["lacks"]))
    for doubt in report["doubts"]:
        applied = next(reading["text"] for reading in doubt["readings"] if reading["applied"])
        yield _titled(f"Duda: {doubt['title']}", f"Lectura aplicada: {applied}")


def _titled(title: str, body: str) -> str:
    return f"{title}\n{indent(body, '  ')}"
