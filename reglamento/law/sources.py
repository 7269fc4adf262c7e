"""The user's copies of the official documents, recognised by their content."""

import os
from collections import defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from reglamento.core.errors import InputError
from reglamento.core.labels import BASE, BEFORE
from reglamento.core.text import slug
from reglamento.law import ids
from reglamento.law.consolidation import Edition, apply, read_base
from reglamento.law.documents import read_blocks, read_document
from reglamento.law.fingerprint import fingerprint
from reglamento.law.operations import Amendment
from reglamento.law.reader import read_amendment
from reglamento.law.specification import Specification

__all__ = ["Sources", "Unrecognised", "instructs", "is_base", "load_sources", "recognise"]

ENVIRONMENT_VARIABLE = "REGLAMENTO_SOURCES"
DEFAULT_FOLDER = Path("sources")
MAX_FILES = 500
PROVISIONS_PER_INSTRUCTION = 10


class Unrecognised(NamedTuple):
    path: Path
    reason: str
    amendment: Amendment | None = None
    """Set if the file reads as an amending instrument."""


@dataclass(frozen=True)
class Sources:
    """False when no official document was recognised."""

    specification: Specification
    folder: Path | None = None
    amendments: dict[str, Amendment] = field(default_factory=dict)
    """By instrument id."""
    bases: dict[str, Edition] = field(default_factory=dict)
    """By regulation id."""
    paths: dict[str, Path] = field(default_factory=dict)
    """The file of each instrument and base, by those ids."""
    unrecognised: tuple[Unrecognised, ...] = ()
    _editions: dict[tuple[str, bool], Edition] = field(default_factory=dict, init=False, repr=False)

    def __bool__(self) -> bool:
        return bool(self.paths)

    def wording(self, provision_id: str, version: str) -> str | None:
        """A provision at a version, or None if that is not in the sources.

        Raises `ConflictError` if an instrument does not fit the text before it.
        """
        return self._wording(provision_id, version, alone=False)

    def quoted_wording(self, provision_id: str, version: str) -> str | None:
        """What that one instrument prints, elisions and all, whatever else the folder holds."""
        return self._wording(provision_id, version, alone=True)

    def proposed_wording(self, provision_id: str, instrument_id: str) -> str | None:
        """What the instrument's recitals say was proposed, if they do."""
        if not self._amends(instrument_id, provision_id):
            return None
        return proposal_in(self.amendments[instrument_id]).wording(ids.path_of(provision_id))

    def edition(self, instrument_id: str, *, alone: bool = False) -> Edition:
        """The regulation as an instrument in the sources leaves it.

        Proposals on the way are passed over. Nothing is carried across an adopted instrument that
        is missing, since we cannot tell what it changed.
        """
        if (instrument_id, alone) not in self._editions:
            start = Edition() if alone else self.edition_before(instrument_id)
            edition = apply(start, self.amendments[instrument_id], instrument_id)
            self._editions[instrument_id, alone] = edition
        return self._editions[instrument_id, alone]

    def edition_before(self, instrument_id: str) -> Edition:
        regulation = self.specification.amended_by(instrument_id)
        edition = self.bases.get(regulation.id, Edition())
        for instrument in regulation.instruments:
            if instrument.id == instrument_id:
                break
            if instrument.standing == "adopted":
                missing = instrument.id not in self.amendments
                edition = Edition() if missing else self.edition(instrument.id)
        return edition

    def _amends(self, instrument_id: str, provision_id: str) -> bool:
        if instrument_id not in self.amendments:
            return False
        return self.specification.amended_by(instrument_id).id == ids.regulation_of(provision_id)

    def _wording(self, provision_id: str, version: str, *, alone: bool) -> str | None:
        instrument_id = version.removeprefix(BEFORE)
        edition: Edition | None = None
        if version == BASE:
            edition = self.bases.get(ids.regulation_of(provision_id))
        elif self._amends(instrument_id, provision_id):
            edition = self.edition(instrument_id, alone=alone)
            edition = edition if version == instrument_id else edition.before
        return edition.wording(ids.path_of(provision_id)) if edition else None


def proposal_in(amendment: Amendment) -> Edition:
    """The wording that an instrument's recitals propose."""
    proposed = tuple(replace(op, previous=None) for op in amendment.recited if not op.phrase)
    return apply(Edition(), Amendment(proposed), "proposal")


def load_sources(specification: Specification, folder: Path | None = None) -> Sources:
    """Read `folder`, else $REGLAMENTO_SOURCES, else ./sources if there is one."""
    named = folder or os.environ.get(ENVIRONMENT_VARIABLE)
    root = Path(named) if named else DEFAULT_FOLDER
    if not root.is_dir():
        if named:
            raise InputError(f"{root}: no such folder of sources")
        return Sources(specification)
    copies: dict[str, dict[Path, str]] = defaultdict(dict)
    unrecognised = []
    for path in _files(root):
        try:
            text = read_document(path)
            known_as = recognise(specification, text, str(path))
            if known_as is None:
                unrecognised.append(_stranger(path, text))
            else:
                copies[known_as][path] = text
        except InputError as error:
            unrecognised.append(Unrecognised(path, str(error).removeprefix(f"{path}: ")))
    sources = Sources(specification, root, unrecognised=tuple(unrecognised))
    for known_as in (*specification.regulations, *specification.instruments):
        if known_as in copies:
            path, text = _one_copy(known_as, copies[known_as])
            sources.paths[known_as] = path
            if known_as in specification.regulations:
                sources.bases[known_as] = read_base(text, str(path))
            else:
                sources.amendments[known_as] = read_amendment(text)
    return sources


def recognise(specification: Specification, text: str, name: str) -> str | None:
    """The instrument id, or for a base the regulation id, whose phrases the text holds."""
    marks = {i.id: i.recognised_by for i in specification.instruments.values()}
    marks |= {r.id: r.base_recognised_by for r in specification.regulations.values()}
    content = _searchable(" ".join(block.text for block in read_blocks(text)))
    scores = {
        known_as: (len(phrases), sum(map(len, phrases)))
        for known_as, phrases in marks.items()
        if phrases and all(_searchable(phrase) in content for phrase in phrases)
    }
    best = [known_as for known_as, score in scores.items() if score == max(scores.values())]
    if len(best) > 1:
        raise InputError(
            f"{name}: fits {' and '.join(best)} equally; give one a further recognised_by phrase"
        )
    if best and best[0] in specification.regulations and not is_base(text):
        return None  # An instrument names the regulation that it amends.
    return best[0] if best else None


def is_base(text: str) -> bool:
    """Whether a text is a regulation, which may repeal a thing in passing, or an instrument."""
    instructions = len(read_amendment(text).operations)
    try:
        return len(read_base(text).provisions) > PROVISIONS_PER_INSTRUCTION * instructions
    except InputError:
        return False


def instructs(amendment: Amendment) -> bool:
    """Whether a text gives any instruction, understood or not."""
    return bool(amendment.operations or amendment.unread or amendment.repeals)


def _searchable(text: str) -> str:
    """Whole words and numbers, so that `Acuerdo 1` is not found in `Acuerdo 12`."""
    return f"-{slug(text.replace('°', 'o'))}-"


def _files(root: Path) -> list[Path]:
    files = []
    for folder, subfolders, names in os.walk(root):
        subfolders[:] = [name for name in subfolders if not name.startswith(".")]
        # Word keeps a `~$` lock file beside an open document.
        paths = (Path(folder, name) for name in names if not name.startswith((".", "~$")))
        files += [path for path in paths if path.is_file()]
        if len(files) > MAX_FILES:
            raise InputError(f"{root}: holds more than the limit of {MAX_FILES} files")
    return sorted(files)


def _stranger(path: Path, text: str) -> Unrecognised:
    amendment = read_amendment(text)
    if instructs(amendment):
        return Unrecognised(path, "reads as an instrument that no regulation.yaml lists", amendment)
    return Unrecognised(path, "holds the phrases of no instrument or base in a regulation.yaml")


def _one_copy(known_as: str, copies: dict[Path, str]) -> tuple[Path, str]:
    (path, text), *others = copies.items()
    for other, other_text in others:
        if _digest(other_text) != _digest(text):
            raise InputError(
                f"{path} and {other} are both {known_as}, and their wording differs; keep one"
            )
    return path, text


def _digest(text: str) -> str:
    return fingerprint("\n".join(block.text for block in read_blocks(text) if block.is_content))
