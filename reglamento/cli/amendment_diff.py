"""Redline an instrument: each provision word by word, and what it does to the worked examples.

Deleted words are shown as [-this-] and inserted ones as {+this+}. Exit 1 if the instrument
conflicts with the text that it amends.
"""

import os
import re
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import asdict, dataclass
from pathlib import Path

from reglamento.cli.amendment_inputs import (
    Inputs,
    add_shared_options,
    print_remarks,
    remarks_json,
    report_conflicts,
)
from reglamento.cli.options import add_formulas, print_json
from reglamento.core.errors import InputError, shown
from reglamento.core.files import write_whole
from reglamento.core.provisions import is_part_of
from reglamento.core.registry import discover
from reglamento.core.text import fold, printable
from reglamento.law import ids
from reglamento.law.behaviour import BehaviourChange, behaviour_changes
from reglamento.law.changes import Change, changes, official_changes
from reglamento.law.consolidation import ConflictError, Edition, apply
from reglamento.law.redline import Redline, to_json, to_text

_ACTIONS = {
    "modify": "se modifica",
    "add": "se adiciona",
    "delete": "se elimina",
    "renumber": "se renumera",
    "replace": "se elimina y su número pasa a otro texto",
}


@dataclass
class _Diff:
    name: str
    changes: list[Change]
    editions: list[Edition]
    """The version that the instrument makes; none when restatements are compared."""
    is_proposal: bool
    against_proposal: bool
    behaviour: list[BehaviourChange]

    def redline(self, change: Change) -> Redline:
        return (change.against_proposal if self.against_proposal else None) or change.redline

    def rows(self, change: Change) -> list[BehaviourChange]:
        """The examples of a provision, or of the numeral that holds it if it is a literal."""
        return [row for row in self.behaviour if is_part_of(change.id, row.provision)]


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("instrument", metavar="INSTRUMENT", help="an instrument id, or a file")
    add_shared_options(parser)
    parser.add_argument(
        "--against-proposal",
        action="store_true",
        help="compare what was enacted with what the recitals proposed",
    )
    parser.add_argument(
        "--out", type=Path, metavar="FILE.docx", help="write a Word file with tracked changes"
    )
    add_formulas(parser)


def run(arguments: Namespace) -> int:
    if arguments.out and arguments.out.suffix.lower() != ".docx":
        raise InputError(f"{arguments.out}: --out writes Word; end its name in .docx")
    inputs = Inputs(arguments)
    try:
        diff = _compare(inputs, arguments)
    except ConflictError as error:
        return report_conflicts(error, arguments.json)
    if arguments.out:
        write_whole(arguments.out, _as_word(diff), inputs.paths)
    if arguments.json:
        print_json(_as_json(diff))
        return 0
    print(f"wrote {arguments.out}" if arguments.out else _as_text(diff))
    print_remarks(diff.editions)
    return 0


def _compare(inputs: Inputs, arguments: Namespace) -> _Diff:
    specification, name = inputs.specification, arguments.instrument
    if inputs.is_id(name) and not arguments.base:
        found = changes(specification, inputs.sources, name)
        editions = [inputs.sources.edition(name)] if name in inputs.sources.amendments else []
        is_proposal = specification.is_proposal(name)
        recites = bool(editions and inputs.sources.amendments[name].recited)
    else:
        name, amendment, regulation, is_proposal = inputs.instrument(name)
        start = inputs.base(arguments.base) if arguments.base else Edition()
        editions, recites = [apply(start, amendment, name)], bool(amendment.recited)
        found = official_changes(editions[0], amendment, f"{regulation.id}/" if regulation else "")
    if arguments.provision:
        found = _only(found, arguments.provision, name)
    if arguments.against_proposal:
        if not recites:
            raise InputError(f"{name}: the sources hold no recitals of it that quote a proposal")
        found = [change for change in found if change.proposed is not None]
    behaviour = []
    # A user's own rules say nothing about our formulas.
    has_formulas = arguments.formulas or not arguments.rules
    if name in specification.instruments and has_formulas and not arguments.against_proposal:
        behaviour = behaviour_changes(specification, discover(arguments.formulas), name)
    return _Diff(name, found, editions, is_proposal, arguments.against_proposal, behaviour)


def _only(found: list[Change], query: str, name: str) -> list[Change]:
    """The changes to one provision, or to the literals and numerals under it."""
    wanted = fold(query).strip().strip("/.")
    holders = {
        change.id[: match.end()]
        for change in found
        for match in re.finditer(rf"(?:^|/){re.escape(wanted)}(?=$|[./])", change.id)
    }
    exact = {change.id for change in found} & holders
    if not holders:
        raise InputError(f"{name} touches no provision called {shown(query)}")
    holder = ids.resolve(wanted, exact or holders)
    return [change for change in found if ids.contains(holder, change.id)]


def _as_text(diff: _Diff) -> str:
    count = f"{len(diff.changes)} provision{'s' * (len(diff.changes) != 1)}"
    subject = "enacted otherwise than proposed" if diff.against_proposal else "touched"
    lines = [printable(f"{diff.name}: {count} {subject}")]
    if diff.is_proposal:
        lines.append("This is a proposal, not adopted law.")
    if not diff.editions:
        lines.append("Comparing our unofficial restatements; for the wording, give --sources.")
    colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    for change in diff.changes:
        action = f"renumber as {change.new_id}" if change.new_id else change.action
        lines += ["", f"== {change.id} ({action})", to_text(diff.redline(change), colour=colour)]
        for row in diff.rows(change):
            result = f"{row.before} -> {row.after}" if row.changed else f"{row.after} (unchanged)"
            lines.append(printable(f"  * {row.function}, {row.example}: {result}"))
    return "\n".join(lines)


def _as_json(diff: _Diff) -> dict[str, object]:
    return {
        "instrument": diff.name,
        "is_proposal": diff.is_proposal,
        "changes": [
            {
                **asdict(change),
                "redline": to_json(diff.redline(change)),
                "behaviour": [asdict(row) for row in diff.rows(change)],
            }
            for change in diff.changes
        ],
        **remarks_json(diff.editions),
        "conflicts": [],
    }


def _as_word(diff: _Diff) -> bytes:
    from reglamento.law.redline.word import Section, to_docx

    notes = ["Comparación no oficial."]
    if diff.against_proposal:
        notes.append("Las marcas van de lo propuesto en los considerandos a lo acordado.")
    if diff.is_proposal:
        notes.append("Este instrumento es una propuesta, no norma adoptada.")
    if not diff.editions:
        notes.append("Se comparan paráfrasis no oficiales, no la redacción oficial.")
    notes += [
        f"Instrucción sin aplicar, línea {remark.line}: {remark.text}"
        for edition in diff.editions
        for remark in edition.pending
    ]
    sections = (
        Section(
            f"{change.id}: {_ACTIONS[change.action]}",
            diff.redline(change),
            (f"Pasa a ser {change.new_id}.",) if change.new_id else (),
        )
        for change in diff.changes
    )
    return to_docx(f"Cambios de {diff.name}", sections, author=diff.name, notes=notes)
