"""Apply an instrument to a version of a regulation, giving the next version."""

from collections.abc import Callable, Collection
from dataclasses import replace

from reglamento.core.errors import shown
from reglamento.core.labels import BEFORE
from reglamento.law.consolidation.addressee import other_documents, unconfirmed
from reglamento.law.consolidation.conflicts import Conflict, ConflictError, MisfitError
from reglamento.law.consolidation.draft import ABSENT, PRESENT, Draft, by_numeral
from reglamento.law.consolidation.edition import Edition, is_partial
from reglamento.law.consolidation.lines import Lines, is_elision, split
from reglamento.law.operations import Amendment, Operation, Remark

_DIVISIONS = ("libro-", "titulo-", "capitulo-", "seccion-")


def apply(
    edition: Edition, amendment: Amendment, version: str, *, skip: Collection[str] = ()
) -> Edition:
    """The text as `amendment` leaves it; raises `ConflictError` with all that does not fit.

    Operations on the targets in `skip` are left out. They join what the reader did not understand
    in the result's `pending`.
    """
    pending = list(amendment.unread)
    operations = []
    others = other_documents(edition, amendment.operations)
    for operation in amendment.operations:
        if operation.target in skip:
            pending.append(_remark(operation, "skipped, as asked"))
        elif operation.instrument in others:
            pending.append(_remark(operation, f"amends another document, {operation.instrument}"))
        else:
            operations.append(operation)
    pending += [
        Remark(repeal.line, repeal.instrument, "repeals a whole document")
        for repeal in amendment.repeals
    ]
    before = as_found(edition, replace(amendment, operations=tuple(operations)), version)
    run = _Run(before, operations, version)
    if run.conflicts:
        raise ConflictError(sorted(run.conflicts, key=lambda conflict: conflict.line))
    return replace(
        run.draft.edition(),
        version=version,
        before=before,
        earlier=edition,
        applied=tuple(operations),
        notes=(*amendment.warnings, *unconfirmed(edition, operations), *run.notes),
        pending=tuple(sorted(pending + run.pending, key=lambda remark: remark.line)),
    )


def _remark(operation: Operation, reason: str) -> Remark:
    return Remark(operation.line, f"{operation.action} {operation.target}", reason)


def _takes_subtree(operation: Operation) -> bool:
    if is_partial(operation):
        return False
    return operation.action == "delete" or len(by_numeral(operation.target, operation.text)) > 1


def as_found(edition: Edition, amendment: Amendment, version: str) -> Edition:
    """The text just before an instrument. Without a base, it gains what the instrument quotes."""
    operations = amendment.operations
    whole = edition.whole - {operation.target for operation in operations}
    whole |= {operation.target for operation in operations if _takes_subtree(operation)}
    found = edition if edition.base else _with_quotations(edition, amendment)
    return replace(
        found,
        version=BEFORE + version,
        whole=whole,
        before=None,
        earlier=edition,
        applied=(),
        notes=(),
        pending=(),
    )


def _with_quotations(edition: Edition, amendment: Amendment) -> Edition:
    draft = Draft(edition)
    quoting = [operation for operation in amendment.operations if operation.previous]
    quoted = {operation.target for operation in quoting}
    quoting += [op for op in amendment.recited if op.previous and op.target not in quoted]
    for operation in quoting:
        for target, text in by_numeral(operation.target, operation.previous).items():
            try:
                if not draft.knows(target):
                    draft.record(replace(operation, target=target), text)
            except MisfitError:
                continue  # Applying the operation meets the same misfit, and reports it.
    return draft.edition()


def _turn(operation: Operation) -> tuple[int, bool, int]:
    """Paragraphs are taken out last first, and put in afterwards, so that counts stay true."""
    number = operation.paragraph
    if number is None or operation.action == "modify":
        return 0, False, 0
    return (1, number > 0, -abs(number)) if operation.action == "delete" else (2, False, 0)


class _Run:
    """Operations go in the instrument's order, except that they all cite the old numbering.

    So renumberings happen together at the end, and an addition waits for its number to be freed.
    """

    def __init__(self, before: Edition, operations: list[Operation], version: str) -> None:
        self.draft = Draft(before)
        self.conflicts: list[Conflict] = []
        self.notes: list[Remark] = []
        self.pending: list[Remark] = []
        self._version = version
        self._named = {operation.target for operation in operations}
        self._deleted: set[str] = set()
        self._moving: dict[Operation, dict[str, Lines]] = {}
        renumberings = [operation for operation in operations if operation.action == "renumber"]
        arriving = {operation.new_target for operation in renumberings}
        leaving = {
            op.target
            for op in operations
            if op.action in ("delete", "renumber") and not is_partial(op)
        }
        waiting = []
        for operation in sorted(operations, key=_turn):
            if operation.action == "renumber":
                continue
            adds = operation.action == "add" and not is_partial(operation)
            exists = before.wording(operation.target) is not None
            if operation.target in leaving if adds else operation.target in arriving and not exists:
                waiting.append(operation)
            else:
                self._try(self._carry_out, operation)
        for step in (self._lift, self._land):
            for operation in renumberings:
                self._try(step, operation)
        for operation in waiting:
            self._try(self._carry_out, operation)

    def _try(self, step: Callable[[Operation, list[str]], None], operation: Operation) -> None:
        notes: list[str] = []
        try:
            step(operation, notes)
        except MisfitError as misfit:
            target = operation.new_target if step == self._land else operation.target
            found = self.draft.edition().wording(target or operation.target, whole=True)
            given = operation.previous or operation.text
            self.conflicts.append(
                Conflict(
                    self._version,
                    target or operation.target,
                    operation.line,
                    str(misfit),
                    found,
                    given,
                )
            )
        self.notes += [_remark(operation, note) for note in dict.fromkeys(notes)]

    def _carry_out(self, operation: Operation, notes: list[str]) -> None:
        if operation.target.rpartition("/")[2].startswith(_DIVISIONS):
            raise MisfitError("is a whole libro, título, capítulo or sección, which is not applied")
        if not operation.previous and (closing := self.draft.doubtful_end(operation.target)):
            notes.append(f"the closing paragraph is taken as part of it: {shown(closing, 40)}")
        if operation.action != "delete" and not operation.phrase and not split(operation.text):
            self.pending.append(_remark(operation, "the instrument gives no wording for it"))
        elif is_partial(operation):
            self.draft.revise(operation, notes)
        elif operation.action == "add":
            self._add(operation, notes)
        elif operation.action == "delete":
            self._delete(operation)
        else:
            self._modify(operation, notes)

    def _add(self, operation: Operation, notes: list[str]) -> None:
        if holder := self.draft.missing_holder(operation.target):
            notes.append(f"the regulation has no {holder} to hold it")
        numerals = by_numeral(operation.target, operation.text)
        if any(self.draft.lines(target) for target in numerals):
            raise MisfitError(PRESENT)
        for target, text in numerals.items():
            self.draft.record(replace(operation, target=target), text)

    def _delete(self, operation: Operation) -> None:
        target = operation.target
        standing = self.draft.standing(target)
        if target in self._deleted:
            return
        if not standing and self.draft.knows(target):
            raise MisfitError(ABSENT)
        for each, text in by_numeral(target, operation.previous).items():
            if text:
                self.draft.revise(replace(operation, target=each, previous=text), [])
        for each in [target, *standing]:
            self.draft.put(each, ())
        self._deleted.update(standing)

    def _modify(self, operation: Operation, notes: list[str]) -> None:
        target = operation.target
        new = by_numeral(target, operation.text)
        quoted = by_numeral(target, operation.previous)
        standing = self.draft.standing(target)
        if not standing and self.draft.knows(target):
            raise MisfitError(ABSENT)
        for each in quoted.keys() - new.keys():
            self._delete(replace(operation, action="delete", target=each, previous=quoted[each]))
        for each, text in new.items():
            own = replace(operation, target=each, text=text, previous=quoted.get(each) or None)
            if each in standing and text:
                self.draft.revise(own, notes)
            elif text and not is_elision(text):
                self.draft.record(own, text)
        others = [each for each in standing if each not in {*new, *quoted, *self._named}]
        if others and len(new) > 1 and not any(map(is_elision, split(operation.text))):
            notes.append(f"its new wording leaves out {', '.join(others)}, which are deleted")
            for each in others:
                self.draft.put(each, ())
        elif others:
            notes.append(f"the numerals under it are kept: {', '.join(others)}")

    def _lift(self, operation: Operation, notes: list[str]) -> None:
        if operation.new_target is None:
            last = f" to {operation.through}" if operation.through else ""
            notes.append(f"no new number is given, so {operation.target}{last} keep theirs")
        elif not self.draft.standing(operation.target) and self.draft.knows(operation.target):
            raise MisfitError(ABSENT)
        else:
            self._moving[operation] = self.draft.take(operation.target, operation.new_target)

    def _land(self, operation: Operation, _notes: list[str]) -> None:
        for target, lines in self._moving.get(operation, {}).items():
            if self.draft.lines(target):
                raise MisfitError(f"{PRESENT}, so {operation.target} cannot take its number")
            self.draft.put(target, lines)
