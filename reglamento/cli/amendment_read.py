"""List the operations of an amending instrument, and whatever in it could not be read.

Exits 1 if something is unread, or if the document amends nothing.
"""

from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, replace
from pathlib import Path
from textwrap import shorten

from reglamento.cli.options import add_json, print_json
from reglamento.law.documents import read_document
from reglamento.law.operations import Amendment, Operation
from reglamento.law.reader import read_amendment, with_recited_wording

EXCERPT_WIDTH = 96


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="Markdown, text, Word or PDF")
    add_json(parser)


def run(arguments: Namespace) -> int:
    amendment = read_amendment(read_document(arguments.file))
    if arguments.json:
        print_json(_as_json(amendment))
    else:
        print("\n".join(_report(amendment)))
    return int(bool(amendment.unread) or not (amendment.operations or amendment.repeals))


def _as_json(amendment: Amendment) -> dict[str, object]:
    data = asdict(replace(amendment, operations=with_recited_wording(amendment), roles=()))
    del data["roles"]
    lines = [{"line": line, "role": role} for line, role in enumerate(amendment.roles, 1)]
    return {**data, "lines": lines}


def _report(amendment: Amendment) -> Iterator[str]:
    for operation in amendment.operations:
        target = operation.target + _detail(operation)
        yield f"line {operation.line:<5} {operation.action:<8} {target}"
    for repeal in amendment.repeals:
        yield f"line {repeal.line:<5} repeal   all of {repeal.instrument}"
    for name, remarks in (("warning", amendment.warnings), ("unread", amendment.unread)):
        for remark in remarks:
            yield f"line {remark.line:<5} {name:<8} {remark.reason}"
            yield f"    {shorten(remark.text[: EXCERPT_WIDTH * 2], EXCERPT_WIDTH, placeholder='…')}"
    actions = Counter(operation.action for operation in amendment.operations)
    counted = ", ".join(f"{count} {action}" for action, count in actions.most_common())
    if not (amendment.operations or amendment.repeals or amendment.unread):
        yield "No amending instruction was found."
    yield (
        f"operations: {actions.total()}{f' ({counted})' if counted else ''}; "
        f"only recited: {len(amendment.recited)}; "
        f"warnings: {len(amendment.warnings)}; unread: {len(amendment.unread)}"
    )


def _detail(operation: Operation) -> str:
    if operation.new_target:
        return f" as {operation.new_target}"
    if operation.through:
        return f" through {operation.through}"
    if operation.paragraph == -1:
        return ", last paragraph"
    if operation.paragraph:
        return f", paragraph {operation.paragraph}"
    return ", a phrase" if operation.phrase else ""
