"""Targets that the wording itself names, after `los siguientes numerales:` and its like."""

from dataclasses import replace

from reglamento.law.documents import definition_name, disposition_name, read_definition
from reglamento.law.reader.paths import Change, Path, Step, is_under, names
from reglamento.law.reader.pieces import Piece
from reglamento.law.reader.siblings import Provision

_TERM_WIDTH = 120


def listed_changes(change: Change, listed: Step, wording: list[Piece]) -> list[Change]:
    one = replace(change, listed=None)
    if listed.kind != "paragraph":
        paths = _listed_paths(wording, change.path, listed)
        return [replace(one, path=path) for path in paths]
    first = next((piece for piece in wording if not _is_frame(piece, change.path)), None)
    if first and first.label and not listed.name.startswith(("parrafo", "fila")):
        return listed_changes(change, Step(first.label.kind, ""), wording)
    return [replace(one, paragraph=-1)] if change.action == "add" and first else []


def listed_terms(change: Change, wording: list[Piece]) -> list[Change]:
    """The definitions that a list of bare terms names, or none if it is not such a list."""
    if any(len(piece.text) > _TERM_WIDTH or ":" in piece.text for piece in wording):
        return []
    terms = [definition_name(piece.label.rest if piece.label else piece.text) for piece in wording]
    one = replace(change, listed=None)
    return [replace(one, path=(*one.path, Step("definition", term))) for term in terms if term]


def renamed_for_its_numeral(change: Change, wording: list[Piece]) -> Change:
    """A definition that is a whole numeral, as in `1.3 Cliente: …`, is that numeral."""
    *holders, last = change.path
    for piece in wording[:3] if last.kind == "definition" and holders else ():
        label = piece.label
        term = read_definition(label.rest) if label and names(label, holders[-1]) else None
        if term and term.name == last.name:
            return replace(change, path=tuple(holders))
    return change


def _is_frame(piece: Piece, holder: Path) -> bool:
    label = piece.label
    return piece.is_elision or (label is not None and any(names(label, step) for step in holder))


def _listed_paths(wording: list[Piece], holder: Path, listed: Step) -> list[Path]:
    paths: dict[Path, None] = {}
    provision: Provision | None = None
    for piece in wording:
        step = _listed_step(piece, listed)
        if step is None or step in holder:
            continue
        if provision and not (step.kind == provision.step.kind and provision.ends_at(step, piece)):
            provision.note_item(step)
        else:
            paths[(*(outer for outer in holder if not is_under(step, outer)), step)] = None
            provision = Provision(step)
    return list(paths)


def _listed_step(piece: Piece, listed: Step) -> Step | None:
    label = read_definition(piece.text) if listed.kind == "definition" else piece.label
    if label is None:
        return None
    if label.kind == "ordinal":
        name = disposition_name(listed.name, label.name)
        return Step("disposition", name) if listed.kind == "disposition" else None
    # Some regulators call a dotted numeral an article.
    fits = listed.kind in ("", label.kind) or (listed.kind == "article" and "." in label.name)
    return Step(label.kind, label.name) if fits else None
