"""Pick single paragraphs out of wording that repeats their provision's heading."""

from dataclasses import replace

from reglamento.law.documents import read_label
from reglamento.law.operations import ELISION
from reglamento.law.reader.paths import Change
from reglamento.law.reader.sharing import Shares


def pick_paragraphs(lines: list[str], places: list[int]) -> list[str] | None:
    """One text for each of `places`, or None if the wording does not show which is which."""
    runs: list[list[str]] = [[]]
    for line in lines:
        if line == ELISION:
            runs.append([])
        else:
            runs[-1].append(line)
    label = read_label(runs[0][0]) if runs[0] else None
    opens_first = label and label.rest.endswith(".") and 1 in places
    if label and is_title(runs[0][0]) and not (opens_first and sum(map(len, runs)) == len(places)):
        del runs[0][0]
    elif label and 1 not in places and any(runs[1:]):
        del runs[0]
        label = None
    content = [line for run in runs for line in run]
    if len(content) == len(places):
        return content
    filled = [run for run in runs if run]
    whole_provision = label is not None and len(runs) == 1
    if len(filled) == len(places) and not whole_provision:
        return ["\n".join(run) for run in filled]
    return None


def is_title(line: str) -> bool:
    """Whether a line is only a label, or a label and a title."""
    label = read_label(line)
    if label is None:
        return False
    return not label.rest.endswith((".", ":", ";")) or len(label.rest.split()) <= 3


def give_back_paragraph(shares: Shares, changes: list[Change]) -> None:
    """When literals and a later paragraph of one article change, that paragraph comes last."""
    if not shares.given:
        return
    last, pieces = next(reversed(shares.given.items()))
    holder = last[:-1]
    later = any(change.path == holder and (change.paragraph or 1) != 1 for change in changes)
    content = [piece for piece in pieces if not piece.is_elision]
    if later and len(content) > 1 and content[-1].label is None:
        at = pieces.index(content[-1])
        gap = replace(content[-1], text=ELISION)
        shares.given.setdefault(holder, []).extend([gap, *pieces[at:]])
        del pieces[at - pieces[at - 1].is_elision :]
