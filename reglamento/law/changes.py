"""What an instrument does to each provision that it touches."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Literal

from reglamento.core.labels import BEFORE
from reglamento.law.consolidation import Edition
from reglamento.law.consolidation.edition import Outcome, action_of
from reglamento.law.fingerprint import fingerprint
from reglamento.law.operations import Amendment, Operation
from reglamento.law.redline import Redline, redline
from reglamento.law.schema import Entry
from reglamento.law.sources import Sources, proposal_in
from reglamento.law.specification import Specification

__all__ = ["Change", "changes", "official_changes"]


@dataclass(frozen=True)
class Change:
    """A wording is empty where the provision did not exist or is gone, None where we lack it."""

    id: str
    action: Outcome
    before: str | None
    after: str | None
    basis: Literal["official", "restatement"]
    proposed: str | None = None
    """What the recitals proposed, where that differs from what was enacted."""
    new_id: str | None = None
    """The id that a renumbering gives, where the instrument states it."""

    @property
    def redline(self) -> Redline:
        return redline(self.before, self.after)

    @property
    def against_proposal(self) -> Redline | None:
        """From what was proposed to what was enacted."""
        return None if self.proposed is None else redline(self.proposed, self.after)


def changes(specification: Specification, sources: Sources, instrument_id: str) -> list[Change]:
    """From the official wording if the instrument is in the sources, else from our restatements."""
    regulation = specification.amended_by(instrument_id)
    if instrument_id in sources.amendments:
        edition = sources.edition(instrument_id)
        return official_changes(edition, sources.amendments[instrument_id], f"{regulation.id}/")
    touched = specification.touched_by(instrument_id)
    return [_restated(specification, entry, instrument_id) for entry in touched]


def official_changes(edition: Edition, amendment: Amendment, prefix: str = "") -> list[Change]:
    """The changes that made `edition`, in the instrument's order. Ids begin with `prefix`."""
    by_target: dict[str, list[Operation]] = defaultdict(list)
    for operation in edition.applied:
        by_target[operation.target].append(operation)
    proposal = proposal_in(amendment)
    found = []
    for target, operations in by_target.items():
        action = action_of(operations)
        before = edition.before.wording(target) if edition.before else None
        moved_to = next((op.new_target for op in operations if op.new_target), None)
        if moved_to:
            after = edition.wording(moved_to)
            found.append(
                Change(
                    prefix + target, "renumber", before, after, "official", None, prefix + moved_to
                )
            )
            if action != "add":
                continue
        after = "" if action == "delete" else edition.wording(target)
        before = "" if action == "add" else before
        proposed = _proposed(proposal, amendment, target)
        found.append(Change(prefix + target, action, before, after, "official", proposed))
    return found


def _proposed(proposal: Edition, amendment: Amendment, target: str) -> str | None:
    proposed = proposal.wording(target)
    if proposed is None:
        return None
    enacted = "\n".join(op.text or "" for op in amendment.operations if op.target == target)
    return proposed if fingerprint(proposed) != fingerprint(enacted) else None


def _restated(specification: Specification, entry: Entry, instrument_id: str) -> Change:
    place = [wording.version for wording in entry.versions].index(instrument_id)
    wording = entry.versions[place]
    adopted = [w for w in entry.versions[:place] if not specification.is_proposal(w.version)]
    earlier = entry.wording(BEFORE + instrument_id) or (adopted[-1] if adopted else None)
    action = wording.action or "modify"
    before = "" if action == "add" else earlier.restatement if earlier else None
    after = "" if action == "delete" else wording.restatement
    return Change(entry.id, action, before, after, "restatement")
