"""Turn an instruction and its wording into operations."""

import re
from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from reglamento.law.documents.labels import lowered
from reglamento.law.operations import ELISION, Operation, Repeal
from reglamento.law.reader.checks import check_wording
from reglamento.law.reader.findings import Findings
from reglamento.law.reader.instructions import Instruction
from reglamento.law.reader.listing import listed_changes, listed_terms, renamed_for_its_numeral
from reglamento.law.reader.paragraphs import give_back_paragraph, is_title, pick_paragraphs
from reglamento.law.reader.passages import Pair, Passage
from reglamento.law.reader.paths import Change, Path, Step, names, target_of
from reglamento.law.reader.pieces import Piece, wording_lines
from reglamento.law.reader.sharing import Shares, share

_DELETED = re.compile(r"\W*(?:se )?(?:elimin|derog|suprim)(?:a|e|ad[oa]|id[oa]|ar|ir)\W*")


class _Target(NamedTuple):
    change: Change
    origin: Change
    """The instruction's own change, which may stand for a list of provisions."""


def interpret(passage: Passage, findings: Findings) -> None:
    if not passage.recited:
        _Interpretation(passage, findings).run()
        return
    # What the recitals quote has no effect, so a fault in it is only worth a warning.
    apart = Findings()
    _Interpretation(passage, apart).run()
    findings.recited += apart.operations
    findings.warnings += [replace(r, reason=f"in the recitals: {r.reason}") for r in apart.unread]
    findings.assign([passage.lead, *passage.cues, *passage.wording], "recital")


def _lines(pieces: list[Piece], *, keep_struck: bool) -> list[str]:
    return [line for piece in pieces for line in wording_lines(piece, keep_struck=keep_struck)]


def _repeats_label(wording: list[Piece]) -> bool:
    first, *others = (piece.label and piece.label[:2] for piece in wording)
    return first is not None and (first[0] == "article" or "." in first[1]) and first in others


def _is_fragment(first: Piece, change: Change, instruction: Instruction) -> bool:
    """Whether wording that lacks its provision's label shows that it is not all of it."""
    own, label = change.path[-1], first.label
    if own.kind not in ("article", "numeral") or first.is_elision or (label and names(label, own)):
        return False
    midway = label is not None and label.kind in ("proviso", "literal") and label.name not in "ai"
    return midway or (instruction.partial and change.action == "modify")


class _Interpretation:
    def __init__(self, passage: Passage, findings: Findings) -> None:
        self._passage = passage
        self._findings = findings
        self._lead = passage.lead
        self._unread_before = len(findings.unread)
        self._made: dict[Change, list[Operation]] = defaultdict(list)

    def run(self) -> None:
        passage, findings = self._passage, self._findings
        findings.assign([self._lead, *passage.cues, *passage.wording], "operation")
        findings.repeals += [Repeal(self._lead.line, name) for name in passage.instruction.repeals]
        for problem in passage.instruction.problems:
            findings.leave_unread(self._lead, problem)
        changes = [change for change in dict.fromkeys(passage.changes) if self._is_placed(change)]
        worded = [c for c in changes if c.action != "renumber" and c.words is None]
        for pair in passage.pairs if worded else ():
            self._read_pair(pair, worded)
        for change in changes:
            if change not in self._made:
                self._without_wording(change)
        findings.operations += [operation for c in changes for operation in self._made[c]]
        if not changes and not passage.instruction.repeals:
            findings.assign([*passage.cues, *passage.wording], "unread")
        elif not worded and not any(c.words and c.new_words is None for c in changes):
            self._stray(passage.wording, "wording that the instruction does not call for")
        elif any(self._made.values()):
            check_wording(passage, findings)

    def _is_placed(self, change: Change) -> bool:
        root = next(iter(change.path), change.listed)
        if change.paragraph is None and root is None:
            reason = "the change runs through the whole regulation, and names no provision"
        elif root is None or root.kind in ("proviso", "literal", "item", "paragraph"):
            reason = "it does not say which provision holds the part that changes"
        else:
            return True
        self._findings.leave_unread(self._lead, reason)
        return False

    def _emit(
        self,
        target: _Target,
        line: int,
        text: str | None = None,
        previous: str | None = None,
        *,
        phrase: bool = False,
    ) -> None:
        change = target.change
        new_target, through = (
            name and target_of((*change.path[:-1], Step("", name)))
            for name in (change.new_name, change.through)
        )
        self._made[target.origin].append(
            Operation(
                action="modify" if phrase else change.action,
                target=target_of(change.path),
                line=line,
                text=text,
                previous=previous,
                paragraph=change.paragraph,
                new_target=new_target,
                through=through,
                phrase=phrase,
                instrument=change.instrument,
            )
        )

    def _without_wording(self, change: Change) -> None:
        if change.words is not None:
            self._replace_phrase(change)
        elif change.listed:
            if not (self._lead.cue and len(self._findings.unread) > self._unread_before):
                reason = "it announces provisions that do not follow"
                self._findings.leave_unread(self._lead, reason)
        elif change.action in ("delete", "renumber"):
            self._emit(_Target(change, change), self._lead.line)
        else:
            part = f"paragraph {change.paragraph} of " if change.paragraph else ""
            reason = f"it announces {part}{target_of(change.path)}, whose wording is not given"
            self._findings.leave_unread(self._lead, reason)

    def _replace_phrase(self, change: Change) -> None:
        wording = self._passage.wording
        following = wording[0].text if len(wording) == 1 else None
        new_words = "" if change.action == "delete" else change.new_words or following
        if change.action == "add" or new_words is None:
            reason = "it is not clear what becomes of the phrase"
            self._findings.leave_unread(self._lead, reason, wording)
        else:
            self._emit(
                _Target(change, change), self._lead.line, new_words, change.words, phrase=True
            )

    def _read_pair(self, pair: Pair, changes: list[Change]) -> None:
        if self._is_one_sided(pair, changes) or self._deletes_terms(pair, changes):
            return
        targets = _targets(pair, changes)
        old, new = share(pair.old, list(targets)), share(pair.new, list(targets))
        self._pair_across_numbers(old, new)
        give_back_paragraph(new, [target.change for own in targets.values() for target in own])
        for path, own in targets.items():
            if path in new.given:
                self._give(own, old.given.get(path, []), new.given[path])
            elif path in old.given:
                self._stray(old.given[path], f"no new wording is given for {target_of(path)}")
        for stray in new.strays:
            first, *others = _lines(stray, keep_struck=True)
            if not is_title(first) or set(others) != {ELISION}:
                self._stray(stray, "wording for a provision that the instruction does not name")
        if new.loose and new.given:
            self._findings.warn(new.loose[0], "text before the first provision is in no operation")
        elif new.loose:
            self._stray(pair.old + new.loose, "it is not clear which provision this wording is for")

    def _is_one_sided(self, pair: Pair, changes: list[Change]) -> bool:
        current = self._passage.instruction.quotes_current
        if pair.old and not pair.new:
            self._stray(pair.old, "the earlier wording is quoted, and the new one is not given")
        elif current and not pair.old and all(change.action == "modify" for change in changes):
            self._stray(pair.new, "it is not clear whether this is the old or the new wording")
        else:
            return False
        return True

    def _deletes_terms(self, pair: Pair, changes: list[Change]) -> bool:
        (change, *others) = changes
        if others or change.action != "delete" or change.listed != Step("definition", ""):
            return False
        terms = listed_terms(change, pair.new)
        for term in terms:
            self._emit(_Target(term, change), self._lead.line)
        return bool(terms)

    def _pair_across_numbers(self, old: Shares, new: Shares) -> None:
        """A `Debe decir` under another number is still the new wording of its `Donde dice`."""
        if len(old.given) != 1 or new.given or not new.strays:
            return
        (path,) = old.given
        first = new.strays[0][0]
        if first.label and first.label.kind == path[-1].kind:
            new.given[path] = new.strays.pop(0)
            reason = f"the new wording of {target_of(path)} is numbered {first.label.name}"
            self._findings.warn(first, reason)

    def _give(self, targets: list[_Target], old: list[Piece], new: list[Piece]) -> None:
        first = targets[0]
        named = first.origin.listed is None or first.change.paragraph is not None
        line = self._lead.line if named and len(self._passage.pairs) == 1 else (old or new)[0].line
        if _repeats_label(new):
            self._stray(new, f"two wordings are given for {target_of(first.change.path)}")
            return
        if any(target.change.paragraph for target in targets):
            self._give_paragraphs(targets, old, new, line)
            return
        lines, previous = _lines(new, keep_struck=False), "\n".join(_lines(old, keep_struck=True))
        # Two unlabelled lines may be all of the provision or a few of its words.
        phrase = len(old) == len(new) == 1 and not (old[0].label or new[0].label)
        phrase &= first.change.path[-1].kind != "definition"
        for target in targets:
            if target.change.action == "delete":
                quoted = _lines(new, keep_struck=True) if len(targets) == 1 else []
                bare = len(quoted) == 1 and new[0].label is not None and not new[0].label.rest
                self._emit(target, line, previous=None if bare else "\n".join(quoted) or None)
            elif old and old[0].label and (not lines or _DELETED.fullmatch(lowered(lines[0]))):
                deletion = target._replace(change=replace(target.change, action="delete"))
                self._emit(deletion, line, previous=previous)
            elif set(lines) <= {ELISION}:
                self._stray(new, "all of the new wording is elided")
            elif not old and _is_fragment(new[0], target.change, self._passage.instruction):
                self._stray(new, f"this seems to be only a part of {target_of(target.change.path)}")
                self._made.setdefault(target.origin, [])
            else:
                self._emit(target, line, "\n".join(lines), previous or None, phrase=phrase)

    def _give_paragraphs(
        self, targets: list[_Target], old: list[Piece], new: list[Piece], line: int
    ) -> None:
        worded = [t for t in targets if t.change.action != "delete" and t.change.paragraph]
        places = [target.change.paragraph or 0 for target in worded]
        lines, previous = _lines(new, keep_struck=False), _lines(old, keep_struck=True)
        texts, earlier = pick_paragraphs(lines, places), pick_paragraphs(previous, places)
        path, label = targets[0].change.path, new[0].label
        restated = (
            worded
            and label
            and names(label, path[-1])
            and len(lines) > max(len(places) + 1, *places)
            and ELISION not in lines
        )
        if texts is not None:
            for at, target in enumerate(worded):
                self._emit(target, line, texts[at], earlier[at] if earlier else None)
        elif restated:
            whole = replace(worded[0].change, action="modify", paragraph=None)
            self._emit(
                _Target(whole, worded[0].origin),
                line,
                "\n".join(lines),
                "\n".join(previous) or None,
            )
            self._made.update({t.origin: [] for t in targets if t.origin not in self._made})
            reason = f"it names a paragraph and restates all of {target_of(path)}"
            self._findings.warn(self._lead, reason)

    def _stray(self, wording: list[Piece], reason: str) -> None:
        if wording:
            self._findings.leave_unread(wording[0], reason, wording)


def _targets(pair: Pair, changes: list[Change]) -> dict[Path, list[_Target]]:
    """The changes to each provision: those that are named, then those that the wording lists."""
    targets: dict[Path, list[_Target]] = defaultdict(list)
    for change in changes:
        if change.listed is None:
            one = renamed_for_its_numeral(change, pair.new)
            targets[one.path].append(_Target(one, change))
    for change in changes:
        wording = pair.old or pair.new
        for one in listed_changes(change, change.listed, wording) if change.listed else ():
            if one.path not in targets or one.paragraph:
                targets[one.path].append(_Target(one, change))
    return targets
