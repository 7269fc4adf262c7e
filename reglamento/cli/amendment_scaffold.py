"""List a new instrument in regulation.yaml and draft an entry for each provision it touches."""

import re
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from reglamento.cli import options
from reglamento.core.errors import InputError, shown
from reglamento.core.files import write_whole
from reglamento.core.text import printable
from reglamento.law import ids
from reglamento.law.documents import read_blocks, read_document
from reglamento.law.reader import read_amendment
from reglamento.law.scaffold import drafts, listing
from reglamento.law.schema import Instrument
from reglamento.law.sources import instructs, load_sources, recognise
from reglamento.law.specification import Specification, load_editable

TITLE_WORDS = 12


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "instrument", metavar="FILE|ID", help="the document, or the id of one already listed"
    )
    new = parser.add_argument_group("for an instrument that is not listed yet")
    new.add_argument("--id", help="the id to give it, such as sv-45-e-2027")
    new.add_argument("--standing", choices=["adopted", "proposal"])
    new.add_argument("--regulation", help="the regulation it amends, if the folder has several")
    new.add_argument("--title", help="default: the document's first line")
    new.add_argument(
        "--recognised-by",
        action="append",
        metavar="PHRASE",
        help="a phrase that only this document holds (default: its first line with a number)",
    )
    options.add_sources(parser)
    options.add_rules(parser)
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    specification = load_editable(arguments.rules)
    path = _document(specification, arguments)
    text = read_document(path)
    amendment = read_amendment(text)
    if not instructs(amendment):
        raise InputError(f"{path}: no amending instruction was read; try `amendment read` on it")
    known_as = recognise(specification, text, str(path))
    instrument_id = arguments.id or known_as
    if instrument_id in specification.instruments:
        if known_as != instrument_id:
            raise InputError(f"{instrument_id} is already the id of another document")
        regulation, files = specification.amended_by(instrument_id).id, {}
    else:
        regulation, instrument = _regulation(specification, arguments), _new(text, arguments)
        _ensure_recognised(specification, regulation, instrument, text, path)
        instrument_id, files = instrument.id, listing(specification, regulation, instrument)
    files |= drafts(specification, regulation, instrument_id, amendment)
    for target, content in files.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        write_whole(target, content)
    unread = [vars(remark) for remark in amendment.unread]
    if arguments.json:
        written = list(map(str, files))
        options.print_json({"instrument": instrument_id, "written": written, "unread": unread})
    else:
        lines = [f"Wrote {target}" for target in files] or ["Every entry has its version already"]
        lines += [f"Not understood, line {r.line}: {r.reason}" for r in amendment.unread]
        print(printable("\n".join(lines)))
    return 1 if unread else 0


def _document(specification: Specification, arguments: Namespace) -> Path:
    if arguments.instrument not in specification.instruments:
        return Path(arguments.instrument)
    paths = load_sources(specification, arguments.sources).paths
    if arguments.instrument not in paths:
        raise InputError(f"{arguments.instrument} is not among the sources; give its file instead")
    return paths[arguments.instrument]


def _regulation(specification: Specification, arguments: Namespace) -> str:
    known = list(specification.regulations)
    if arguments.regulation in known:
        return str(arguments.regulation)
    if arguments.regulation or len(known) > 1:
        raise InputError(f"say which regulation it amends: --regulation {' or '.join(known)}")
    return known[0]


def _new(text: str, arguments: Namespace) -> Instrument:
    if not (arguments.id and arguments.standing):
        raise InputError("this instrument is not listed yet: give it --id and --standing")
    if not re.fullmatch(ids.NAME, arguments.id):
        raise InputError(f"--id {shown(arguments.id)}: use lower case, digits and hyphens")
    lines = [" ".join(b.text.split()[:TITLE_WORDS]) for b in read_blocks(text) if b.is_content]
    numbered = next((line for line in lines if re.search("[0-9]", line)), lines[0])
    phrases = [phrase for phrase in arguments.recognised_by or () if phrase.strip()]
    return Instrument(
        id=arguments.id,
        title=(arguments.title or "").strip() or lines[0],
        standing=arguments.standing,
        recognised_by=tuple(phrases or dict.fromkeys([lines[0], numbered])),
    )


def _ensure_recognised(
    specification: Specification, regulation_id: str, instrument: Instrument, text: str, path: Path
) -> None:
    regulation = specification.regulations[regulation_id]
    longer = regulation.model_copy(update={"instruments": (*regulation.instruments, instrument)})
    listed = replace(
        specification, regulations={**specification.regulations, regulation_id: longer}
    )
    if (found := recognise(listed, text, str(path))) != instrument.id:
        taken = f"would be taken for {found}" if found else "does not hold those phrases"
        raise InputError(f"{path} {taken}; give --recognised-by once for each phrase of its own")
