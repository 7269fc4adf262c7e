"""Warnings about what was read, but deserves a second look."""

import re
from collections.abc import Iterator
from itertools import pairwise

from reglamento.law.documents.labels import lowered
from reglamento.law.operations import Operation, Remark, is_same_instrument
from reglamento.law.reader.findings import Findings
from reglamento.law.reader.passages import Passage
from reglamento.law.reader.paths import Change
from reglamento.law.reader.pieces import Piece
from reglamento.law.reader.suspicion import commands_a_change

_ANNOUNCES_TABLE = re.compile(r"siguiente|continuacion|formato|formulario|tabla|cuadro")
_INNER_ELISION = re.compile(r"[(\[] ?(?:\.\.\.|…|\.) ?[)\]]")


def check_wording(passage: Passage, findings: Findings) -> None:
    if passage.instruction.partial and any(c.action == "modify" for c in passage.changes):
        findings.warn(
            passage.lead, "the instruction limits its own reach; the wording may be partial"
        )
    if any(_is_homeless_definition(change) for change in passage.changes):
        findings.warn(passage.lead, "it does not say which provision holds the definitions")
    for pair in passage.pairs:
        for piece in pair.new:
            if commands_a_change(piece.text):
                findings.warn(piece, "kept as wording, though it reads like an instruction")
            rest = piece.label.rest if piece.label else piece.text
            if _INNER_ELISION.search(rest, 1):
                findings.warn(piece, "an elision inside a paragraph leaves its wording incomplete")
        for before, title, row in zip(pair.new, pair.new[1:], pair.new[2:], strict=False):
            if _is_unannounced_form(before, title, row):
                reason = "nothing introduces this table; it is kept in the provision above it"
                findings.warn(title, reason)


def _is_homeless_definition(change: Change) -> bool:
    root = next(iter(change.path), change.listed)
    return root is not None and root.kind == "definition"


def _is_unannounced_form(before: Piece, title: Piece, row: Piece) -> bool:
    return (
        row.block.kind == "row"
        and title.block.kind != "row"
        and title.label is None
        and title.text.isupper()
        and before.block.kind == "text"
        and before.text.endswith(".")
        and not _ANNOUNCES_TABLE.search(lowered(before.text))
    )


def check_operations(operations: list[Operation]) -> Iterator[Remark]:
    """Warnings that only show when the operations are seen together."""
    earlier: dict[tuple[str | None, str, int | None], Operation] = {}
    for operation in operations:
        if operation.action == "renumber" or operation.phrase:
            continue
        key = (operation.instrument, operation.target, operation.paragraph)
        if (first := earlier.setdefault(key, operation)) is not operation:
            reused = {first.action, operation.action} == {"delete", "add"}
            what = (
                "is both deleted and added, so its number is reused" if reused else "changes twice"
            )
            reason = f"{operation.target} {what}: see line {first.line}"
            yield Remark(operation.line, operation.target, reason)
    cited = [operation for operation in operations if operation.instrument]
    for one, other in pairwise(cited):
        if not is_same_instrument(str(one.instrument), str(other.instrument)):
            reason = f"from here it amends {other.instrument}, and before it {one.instrument}"
            yield Remark(other.line, other.target, reason)
