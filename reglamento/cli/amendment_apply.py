"""Apply instruments in order to a regulation, and give the text at any version.

Exit 1 with nothing written if an instrument conflicts with the text. Exit 1 with the text
written if some instruction was not understood or was skipped: each is listed.
"""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglamento.cli.amendment_inputs import (
    FAULTS_FOUND,
    Given,
    Inputs,
    add_shared_options,
    print_remarks,
    remarks_json,
    report_conflicts,
)
from reglamento.core.errors import InputError, shown
from reglamento.core.files import write_whole
from reglamento.core.labels import BASE, BEFORE
from reglamento.core.text import printable
from reglamento.law.consolidation import ConflictError, Edition, apply, as_found
from reglamento.law.consolidation.extract import Extract, extract
from reglamento.law.reader import read_amendment
from reglamento.law.sources import is_base

FORMATS = {".txt": "text", ".md": "markdown", ".json": "json", ".xml": "akn"}


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "documents",
        nargs="+",
        metavar="DOCUMENT",
        help="the base, if you have it, then each instrument, oldest first, by file or id",
    )
    add_shared_options(parser)
    parser.add_argument(
        "--version", help="stop at base, an instrument, or before:INSTRUMENT (default: the last)"
    )
    parser.add_argument("--history", action="store_true", help="every wording of --provision")
    parser.add_argument("--proposal", action="store_true", help="apply proposals too")
    parser.add_argument(
        "--skip",
        action="append",
        default=[],
        metavar="TARGET",
        help="leave out the operations on this target, and say so; may be repeated",
    )
    parser.add_argument(
        "--format",
        choices=list(FORMATS.values()),
        help="akn is Akoma Ntoso 3.0 (default: by the name of --out, else text)",
    )
    parser.add_argument("--out", type=Path, metavar="FILE", help="write here instead of printing")


def run(arguments: Namespace) -> int:
    form = _format(arguments)
    inputs = Inputs(arguments)
    words, base = list(arguments.documents), arguments.base
    if base is None and _begins_with_base(inputs, words):
        base = Path(words.pop(0))
    instruments = [inputs.instrument(word) for word in words]
    _check_order(instruments)
    try:
        edition = Edition()
        if base:
            edition = inputs.base(base)
        elif inputs.is_id(words[0]):
            edition = inputs.sources.edition_before(words[0])
        edition = _consolidated(edition, instruments, arguments)
    except ConflictError as error:
        return report_conflicts(error, form == "json")
    regulation = next(filter(None, (given.regulation for given in instruments)), None)
    proposals = [given.name for given in instruments if given.is_proposal]
    result = extract(edition, regulation, proposals, arguments.provision)
    text = printable(_written(result, form, arguments.history))
    if arguments.out:
        write_whole(arguments.out, text, inputs.paths)
    else:
        print(text, end="")
    if arguments.out or form != "json":
        print_remarks(edition.lineage())
    return FAULTS_FOUND if any(step.pending for step in edition.lineage()) else 0


def _format(arguments: Namespace) -> str:
    suffix = arguments.out.suffix.lower() if arguments.out else ""
    if arguments.json and arguments.format not in (None, "json"):
        raise InputError(f"--json and --format {arguments.format} disagree; give one")
    form = "json" if arguments.json else arguments.format or FORMATS.get(suffix or ".txt")
    if form is None:
        raise InputError(f"{arguments.out}: end its name in {', '.join(FORMATS)}, or give --format")
    if arguments.history and (not arguments.provision or form == "akn"):
        raise InputError("--history needs --provision, and text, markdown or json")
    return str(form)


def _begins_with_base(inputs: Inputs, words: list[str]) -> bool:
    """A text with instructions of its own is the base only if it has what the next one amends."""
    if known_as := inputs.known_as(words[0]):
        return known_as in inputs.specification.regulations
    first = Path(words[0])
    if not read_amendment(inputs.text(first)).operations:
        return True
    if len(words) == 1 or not is_base(inputs.text(first)):
        return False
    base, operations = inputs.base(first), inputs.instrument(words[1]).amendment.operations
    amended = [operation.target for operation in operations if operation.action != "add"]
    return 2 * sum(base.wording(target) is not None for target in amended) >= len(amended)


def _check_order(instruments: list[Given]) -> None:
    names = [given.name for given in instruments]
    regulations = {g.regulation.id: g.regulation for g in instruments if g.regulation}
    if len(regulations) > 1:
        raise InputError(f"these amend different regulations: {', '.join(regulations)}")
    for regulation in regulations.values():
        in_order = [
            instrument.id for instrument in regulation.instruments if instrument.id in names
        ]
        if in_order != [name for name in names if name in in_order]:
            raise InputError(f"give each instrument once, oldest first: {' '.join(in_order)}")


def _consolidated(edition: Edition, instruments: list[Given], arguments: Namespace) -> Edition:
    version = arguments.version
    names = [given.name for given in instruments]
    versions = [BASE, *(prefix + name for name in names for prefix in (BEFORE, ""))]
    if version not in (None, *versions):
        raise InputError(f"no version is called {shown(version)}; known: {', '.join(versions)}")
    targets = {op.target for given in instruments for op in given.amendment.operations}
    for stranger in sorted(set(arguments.skip) - targets):
        raise InputError(f"--skip: no operation has the target {shown(stranger)}")
    if version == BASE:
        return edition.lineage()[0]
    for given in instruments:
        if version == BEFORE + given.name:
            return as_found(edition, given.amendment, given.name)
        if given.is_proposal and not (arguments.proposal or version == given.name):
            raise InputError(f"{given.name} is a proposal, not law; to apply it, add --proposal")
        edition = apply(edition, given.amendment, given.name, skip=arguments.skip)
        if version == given.name:
            break
    return edition


def _written(result: Extract, form: str, history: bool) -> str:
    if form == "json":
        data = result.as_json(history=history) | remarks_json(result.edition.lineage())
        return json.dumps(data | {"conflicts": []}, ensure_ascii=False, indent=2) + "\n"
    if form == "akn":
        return result.as_akoma_ntoso()
    return result.as_text(markdown=form == "markdown", history=history)
