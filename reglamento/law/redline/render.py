"""A redline for the terminal, as JSON and as HTML."""

from html import escape

from reglamento.core.text import printable
from reglamento.law.redline.model import SPANISH_NOTICES, Block, Cell, Lacking, Mark, Redline

_NOTICES: dict[Lacking, str] = {
    "before": "(The earlier wording is not in the sources, so nothing is compared.)",
    "after": "(The new wording is not in the sources; this is the earlier one.)",
    "both": "(The wording is not in the sources.)",
}
_BRACKETS: dict[Mark, str] = {"kept": "{}", "deleted": "[-{}-]", "inserted": "{{+{}+}}"}
_COLOURS: dict[Mark, str] = {
    "kept": "{}",
    "deleted": "\x1b[31m{}\x1b[0m",
    "inserted": "\x1b[32m{}\x1b[0m",
}
_TAGS: dict[Mark, str] = {"kept": "{}", "deleted": "<del>{}</del>", "inserted": "<ins>{}</ins>"}


def to_text(redline: Redline, *, colour: bool = False) -> str:
    """`[-deleted-]` and `{+inserted+}`, as `git diff --word-diff` writes them."""
    lines = [_NOTICES[redline.lacking]] if redline.lacking else []
    for block in redline.blocks:
        line = " | ".join(_cell_text(cell, colour) for cell in block.cells)
        lines.append(f"| {line} |" if block.kind == "row" else line)
    return "\n".join(lines)


def _cell_text(cell: Cell, colour: bool) -> str:
    marked = ((s.mark, _BRACKETS[s.mark].format(printable(s.text))) for s in cell)
    return "".join(_COLOURS[mark].format(text) if colour else text for mark, text in marked)


def to_json(redline: Redline) -> dict[str, object]:
    return {"lacking": redline.lacking, "blocks": [_block_json(b) for b in redline.blocks]}


def _block_json(block: Block) -> dict[str, object]:
    cells = [[{"mark": s.mark, "text": s.text} for s in cell] for cell in block.cells]
    if block.kind == "row":
        return {"kind": block.kind, "cells": cells}
    return {"kind": block.kind, "segments": cells[0]}


def to_html(redline: Redline) -> str:
    """One `<div class="redline">` with no blank line in it, so that Markdown leaves it alone."""
    lines = ['<div class="redline">']
    if redline.lacking:
        lines.append(f'<p class="redline-notice">{SPANISH_NOTICES[redline.lacking]}</p>')
    for kind, blocks in redline.runs():
        if kind == "row":
            rows = ("".join(f"<td>{_cell_html(cell)}</td>" for cell in b.cells) for b in blocks)
            lines += ["<table>", *(f"<tr>{row}</tr>" for row in rows), "</table>"]
        else:
            opening = '<p class="redline-formula">' if kind == "formula" else "<p>"
            lines += [f"{opening}{_cell_html(block.cells[0])}</p>" for block in blocks]
    return "\n".join([*lines, "</div>"])


def _cell_html(cell: Cell) -> str:
    return "".join(_TAGS[s.mark].format(escape(printable(s.text))) for s in cell)
