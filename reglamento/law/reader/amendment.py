"""Read an instrument from start to end."""

import re
from collections.abc import Iterator
from dataclasses import replace

from reglamento.law.documents import Block, read_blocks
from reglamento.law.operations import Amendment, Operation, Remark, Role
from reglamento.law.reader.checks import check_operations
from reglamento.law.reader.findings import Findings
from reglamento.law.reader.interpretation import interpret
from reglamento.law.reader.limits import check_targets
from reglamento.law.reader.passages import Passage
from reglamento.law.reader.pieces import Piece, read_pieces
from reglamento.law.reader.structure import Walk

_PROPOSES = re.compile(r"\bse proponen?\b", re.IGNORECASE)
_PROPOSAL_TITLE = re.compile(r"(?:propuesta|proyecto) de (?:modificaci|reforma)", re.IGNORECASE)


def read_amendment(text: str) -> Amendment:
    """The operations of an amending instrument, and whatever in it could not be read.

    Raises InputError only for a text past the limits of size.
    """
    blocks = read_blocks(text)
    findings = Findings()
    pieces = read_pieces(blocks)
    passages = Walk(pieces, findings).passages()
    check_targets(sum(len(passage.changes) * len(passage.pairs) for passage in passages))
    for passage in passages:
        interpret(passage, findings)
    _report_unkept_announcements(findings)
    roles = _roles(text, blocks, findings)
    warnings = [
        *findings.warnings,
        *check_operations(findings.operations),
        *_pictures(blocks, roles),
    ]
    return Amendment(
        operations=tuple(findings.operations),
        recited=tuple(findings.recited),
        unread=_in_order(findings.unread),
        warnings=_in_order(warnings),
        repeals=tuple(findings.repeals),
        roles=roles,
        proposes=_proposes(pieces, passages),
    )


def with_recited_wording(amendment: Amendment) -> tuple[Operation, ...]:
    """The enacted operations, with the earlier wording that a recital quotes for their target."""
    quoted = {
        (operation.target, operation.paragraph): operation.previous
        for operation in amendment.recited
        if operation.previous and not operation.phrase
    }
    return tuple(
        replace(operation, previous=quoted.get((operation.target, operation.paragraph)))
        if operation.previous is None and operation.action in ("modify", "delete")
        else operation
        for operation in amendment.operations
    )


def _proposes(pieces: list[Piece], passages: list[Passage]) -> bool:
    leads = [passage.lead for passage in passages if not passage.recited]
    if any(_PROPOSES.search(lead.text) for lead in leads):
        return True
    titles = [piece for piece in pieces if leads and piece.line < leads[0].line]
    enacts = any(piece.landmark == "enacts" for piece in pieces)
    return not enacts and any(_PROPOSAL_TITLE.search(piece.text) for piece in titles)


def _in_order(remarks: list[Remark]) -> tuple[Remark, ...]:
    return tuple(sorted(dict.fromkeys(remarks), key=lambda remark: remark.line))


def _report_unkept_announcements(findings: Findings) -> None:
    last_touched: dict[str, int] = {}
    for operation in findings.operations:
        target = operation.target
        cuts = [found.start() for found in re.finditer("[./]", target)]
        for outer in ("", target, *(target[:cut] for cut in cuts)):
            last_touched[outer] = max(operation.line, last_touched.get(outer, 0))
    for piece, target in findings.announced:
        anywhere = piece.instruction and piece.instruction.summarises
        if last_touched.get(target, 0) < (1 if anywhere else piece.line):
            what = (
                f"{target}, whose wording is not given" if target else "changes that do not follow"
            )
            findings.leave_unread(piece, f"it announces {what}")


def _roles(text: str, blocks: list[Block], findings: Findings) -> tuple[Role, ...]:
    apart: dict[int, Role] = {
        line: "note" if block.kind == "note" else "furniture"
        for block in blocks
        for line in block.lines
    }
    count = text.count("\n") + (not text.endswith("\n"))
    return tuple(findings.roles.get(n) or apart.get(n, "blank") for n in range(1, count + 1))


def _pictures(blocks: list[Block], roles: tuple[Role, ...]) -> Iterator[Remark]:
    after_operation = False
    for block in blocks:
        if block.is_content:
            after_operation = roles[block.line - 1] == "operation"
        elif block.kind == "picture" and after_operation:
            yield Remark(
                block.line, block.text, "a picture or scanned page, whose content is not read"
            )
