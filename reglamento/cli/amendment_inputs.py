"""What `amendment diff` and `amendment apply` share: naming instruments, and reporting on them."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from dataclasses import asdict
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from reglamento.cli.options import add_json, add_rules, add_sources, print_json
from reglamento.core.errors import InputError, shown
from reglamento.core.text import printable
from reglamento.law.consolidation import ConflictError, Edition, read_base
from reglamento.law.documents import read_document
from reglamento.law.operations import Amendment, Remark
from reglamento.law.reader import read_amendment
from reglamento.law.schema import Regulation
from reglamento.law.sources import Sources, load_sources, recognise
from reglamento.law.specification import load_specification

FAULTS_FOUND = 1


class Given(NamedTuple):
    """An instrument named on the command line."""

    name: str
    """Its id, or the name of a file that the rules do not know."""
    amendment: Amendment
    regulation: Regulation | None
    is_proposal: bool


def add_shared_options(parser: ArgumentParser) -> None:
    parser.add_argument("--base", type=Path, metavar="FILE", help="the text that is amended")
    parser.add_argument("--provision", metavar="ID", help="only this provision")
    add_json(parser)
    add_sources(parser)
    add_rules(parser)


class Inputs:
    """Reads what the command line names, and remembers the files so that none is overwritten."""

    def __init__(self, arguments: Namespace) -> None:
        self.specification = load_specification(arguments.rules)
        self._folder: Path | None = arguments.sources
        self._texts: dict[Path, str] = {}
        self._source_paths: list[Path] = []

    @cached_property
    def sources(self) -> Sources:
        sources = load_sources(self.specification, self._folder)
        self._source_paths += sources.paths.values()
        return sources

    @property
    def paths(self) -> list[Path]:
        return [*self._texts, *self._source_paths]

    def text(self, path: Path) -> str:
        if path not in self._texts:
            self._texts[path] = read_document(path)
        return self._texts[path]

    def base(self, path: Path) -> Edition:
        return read_base(self.text(path), str(path))

    def is_id(self, word: str) -> bool:
        if word not in self.specification.instruments and not Path(word).exists():
            known = ", ".join(self.specification.instruments)
            raise InputError(f"{shown(word)} is neither a file nor an instrument; known: {known}")
        return word in self.specification.instruments

    def known_as(self, word: str) -> str | None:
        return (
            word if self.is_id(word) else recognise(self.specification, self.text(Path(word)), word)
        )

    def instrument(self, word: str) -> Given:
        known_as = self.known_as(word)
        if not self.is_id(word):
            amendment = read_amendment(self.text(Path(word)))
        elif word in self.sources.amendments:
            amendment = self.sources.amendments[word]
        else:
            raise InputError(
                f"the text of {word} is not in the sources; give its file or --sources"
            )
        if not (amendment.operations or amendment.unread or amendment.repeals):
            raise InputError(f"{word}: no amending instruction was found in it")
        if known_as is None or known_as not in self.specification.instruments:
            return Given(Path(word).name, amendment, None, amendment.proposes)
        regulation = self.specification.amended_by(known_as)
        return Given(known_as, amendment, regulation, self.specification.is_proposal(known_as))


def remarks_json(editions: Iterable[Edition]) -> dict[str, list[dict[str, object]]]:
    """`unread`, the instructions that were not applied, and `notes`."""
    editions = list(editions)
    return {
        "unread": [{"version": e.version, **asdict(r)} for e in editions for r in e.pending],
        "notes": [{"version": e.version, **asdict(r)} for e in editions for r in e.notes],
    }


def print_remarks(editions: Iterable[Edition]) -> None:
    for edition in editions:
        for kind, remarks in (("note", edition.notes), ("NOT APPLIED", edition.pending)):
            for remark in remarks:
                print(printable(f"{kind}: {edition.version}, {_told(remark)}"), file=sys.stderr)


def _told(remark: Remark) -> str:
    return f"line {remark.line}: {remark.reason}: {shown(remark.text)}"


def report_conflicts(error: ConflictError, as_json: bool) -> int:
    if as_json:
        print_json({"conflicts": [asdict(conflict) for conflict in error.conflicts]})
    else:
        print(printable(str(error)), file=sys.stderr)
    return FAULTS_FOUND
