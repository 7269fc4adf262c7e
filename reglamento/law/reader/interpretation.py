"""Turn an instruction and its wording into operations."""

from collections import defaultdict
from dataclasses import replace

from reglamento.law.documents import definition_name, read_label
from reglamento.law.operations import ELISION, Operation, Repeal
from reglamento.law.reader.checks import check_wording
from reglamento.law.reader.findings import Findings
from reglamento.law.reader.paragraphs import is_title, pick_paragraphs
from reglamento.law.reader.passages import Pair, Passage
from reglamento.law.reader.paths import RANK, Change, Path, Step, names, target_of
from reglamento.law.reader.pieces import Piece, wording_lines
from reglamento.law.reader.sharing import Shares, listed_paths, share

_TERM_WIDTH = 120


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


def _text(pieces: list[Piece] | None, *, keep_struck: bool) -> str | None:
    lines = [
        line for piece in pieces or () for line in wording_lines(piece, keep_struck=keep_struck)
    ]
    return "\n".join(lines) or None


class _Interpretation:
    def __init__(self, passage: Passage, findings: Findings) -> None:
        self._passage = passage
        self._findings = findings
        self._lead = passage.lead
        self._made: list[tuple[int, Operation]] = []
        self._order = {change: at for at, change in enumerate(passage.changes)}
        self._settled: set[Change] = set()

    def run(self) -> None:
        passage, findings = self._passage, self._findings
        instruction = passage.instruction
        findings.assign([self._lead, *passage.cues, *passage.wording], "operation")
        findings.repeals += [Repeal(self._lead.line, name) for name in instruction.repeals]
        for problem in instruction.problems:
            findings.leave_unread(self._lead, problem, () if passage.changes else passage.wording)
        changes = [change for change in passage.changes if self._is_placed(change)]
        worded = [c for c in changes if c.action != "renumber" and c.words is None]
        for change in changes:
            if change.action == "renumber" or change.words is not None:
                self._without_wording(change)
        for pair in passage.pairs if worded else ():
            self._read_pair(pair, worded)
        for change in worded:
            if change not in self._settled:
                self._unsettled(change)
        if not changes and not instruction.repeals:
            findings.assign([*passage.cues, *passage.wording], "unread")
        elif not worded and not self._settled and passage.wording:
            self._stray(passage.wording, "wording that the instruction does not call for")
        made = sorted(self._made, key=lambda entry: entry[0])
        findings.operations += [operation for _, operation in made]
        if made:
            check_wording(passage, findings)

    def _is_placed(self, change: Change) -> bool:
        root = change.path[0].kind if change.path else change.listed.kind if change.listed else None
        if root is None:
            reason = "the change runs through the whole regulation, and names no provision"
        elif root in ("literal", "item", "paragraph"):
            reason = f"it does not say which provision the {root} belongs to"
        else:
            return True
        self._findings.leave_unread(self._lead, reason)
        return False

    def _emit(
        self, change: Change, line: int, origin: Change | None = None, **fields: object
    ) -> None:
        operation = Operation(
            change.action,
            target_of(change.path),
            line,
            paragraph=change.paragraph,
            instrument=change.instrument,
        )
        self._settled.add(origin or change)
        self._made.append((self._order.get(origin or change, 0), replace(operation, **fields)))  # type: ignore[arg-type]

    def _without_wording(self, change: Change) -> None:
        line, holder = self._lead.line, change.path[:-1]
        if change.action == "renumber":
            new, through = (
                name and target_of((*holder, Step("", name)))
                for name in (change.new_name, change.through)
            )
            self._emit(change, line, new_target=new, through=through)
            self._settled.discard(change)
            return
        wording = self._passage.wording
        following = wording[0].text if len(wording) == 1 else None
        new_words = "" if change.action == "delete" else change.new_words or following
        if change.action == "add" or new_words is None:
            self._findings.leave_unread(self._lead, "it is not clear what becomes of the phrase")
            return
        modify = replace(change, action="modify")
        self._emit(modify, line, change, text=new_words, previous=change.words, phrase=True)

    def _read_pair(self, pair: Pair, changes: list[Change]) -> None:
        if pair.old and not pair.new:
            self._stray(pair.old, "the earlier wording is quoted, and the new one is not given")
            return
        if self._passage.instruction.quotes_current and pair.new and not pair.old:
            if all(change.action == "modify" for change in changes):
                self._stray(pair.new, "it is not clear whether this is the old or the new wording")
                return
        origins = self._spelled_out(pair, changes)
        paths = list(dict.fromkeys(change.path for change in origins))
        old, new = share(pair.old, paths), share(pair.new, paths)
        if pair.old:
            self._pair_across_numbers(old, new)
        by_path: dict[Path, list[Change]] = defaultdict(list)
        for change in origins:
            by_path[change.path].append(change)
        _give_back_last_paragraph(new, by_path)
        for path, own in by_path.items():
            if path in new.given:
                self._give(own, origins, old.given.get(path), new.given[path])
            elif path in old.given or origins[own[0]].listed:
                self._stray(
                    old.given.get(path, []), f"no new wording is given for {target_of(path)}"
                )
        self._report_leftovers(pair, new, found=bool(new.given))

    def _spelled_out(self, pair: Pair, changes: list[Change]) -> dict[Change, Change]:
        """Each change to one provision, with the change of the instruction that it comes from."""
        origins = {change: change for change in changes if change.listed is None}
        named = {change.path for change in origins}
        for change in changes:
            if change.listed is not None:
                for one in _listed_changes(change, change.listed, pair.old or pair.new):
                    if one.path not in named or one.paragraph:
                        origins.setdefault(one, change)
        return origins

    def _pair_across_numbers(self, old: Shares, new: Shares) -> None:
        """A `Debe decir` under another number is still the new wording of its `Donde dice`."""
        if len(old.given) != 1 or new.given:
            return
        (path,) = old.given
        wording = new.strays.pop(0) if new.strays else new.loose
        label = wording[0].label if wording else None
        if label and label.kind == path[-1].kind:
            new.given[path], new.loose = wording, [] if wording is new.loose else new.loose
            reason = f"the new wording of {target_of(path)} is numbered {label.name}"
            self._findings.warn(wording[0], reason)
        elif wording is not new.loose:
            new.strays.insert(0, wording)

    def _give(
        self,
        changes: list[Change],
        origins: dict[Change, Change],
        old: list[Piece] | None,
        new: list[Piece],
    ) -> None:
        text, previous = _text(new, keep_struck=False), _text(old, keep_struck=True)
        first = changes[0]
        named = origins[first].listed is None or first.paragraph is not None
        line = self._lead.line if named and len(self._passage.pairs) == 1 else (old or new)[0].line
        if any(change.paragraph for change in changes):
            self._give_paragraphs(changes, origins, text or "", previous, line)
            return
        replaced = any(change.action != "delete" for change in changes)
        for change in changes:
            if change.action == "delete":
                quoted = None if replaced else _text(new, keep_struck=True)
                self._emit(change, line, origins[change], previous=quoted)
            elif text is not None and set(text.split("\n")) != {ELISION}:
                phrase = bool(old) and not any(p.label for p in (*(old or ()), *new))
                phrase &= len(old or ()) == 1 == len(new) and RANK[first.path[-1].kind] > 2
                self._emit(
                    change, line, origins[change], text=text, previous=previous, phrase=phrase
                )

    def _give_paragraphs(
        self,
        changes: list[Change],
        origins: dict[Change, Change],
        text: str,
        previous: str | None,
        line: int,
    ) -> None:
        worded = [c for c in changes if c.action != "delete" and c.paragraph]
        places = [change.paragraph or 0 for change in worded]
        lines = text.split("\n")
        texts = pick_paragraphs(lines, places)
        earlier = pick_paragraphs(previous.split("\n"), places) if previous else None
        if texts is not None:
            for at, change in enumerate(worded):
                old = earlier[at] if earlier else None
                self._emit(change, line, origins[change], text=texts[at], previous=old)
        elif (
            worded and len(lines) > 1 and ELISION not in lines and _opens(lines[0], worded[0].path)
        ):
            whole = replace(worded[0], action="modify", paragraph=None)
            self._emit(whole, line, origins[worded[0]], text=text, previous=previous)
            self._settled.update(origins[change] for change in changes)
            reason = f"it names a paragraph and restates all of {target_of(whole.path)}"
            self._findings.warn(self._lead, reason)

    def _report_leftovers(self, pair: Pair, new: Shares, *, found: bool) -> None:
        for stray in new.strays:
            lines = (_text(stray, keep_struck=True) or "").split("\n")
            if not is_title(lines[0]) or lines[1:] != [ELISION] * max(len(lines) - 1, 1):
                self._stray(stray, "wording for a provision that the instruction does not name")
        if new.loose and found:
            self._findings.warn(new.loose[0], "text before the first provision is in no operation")
        elif new.loose:
            self._stray(pair.old + new.loose, "it is not clear which provision this wording is for")

    def _stray(self, wording: list[Piece], reason: str) -> None:
        if wording:
            self._findings.leave_unread(wording[0], reason, wording)

    def _unsettled(self, change: Change) -> None:
        if change.action == "delete" and change.listed is None:
            self._emit(change, self._lead.line)
        elif change.listed and not (self._passage.wording and self._lead.cue):
            self._findings.leave_unread(self._lead, "it announces provisions that do not follow")
        elif change.listed is None:
            what = target_of(change.path)
            if change.paragraph:
                what = f"paragraph {change.paragraph} of {what}"
            self._findings.leave_unread(
                self._lead, f"it announces {what}, whose wording is not given"
            )


def _opens(line: str, path: Path) -> bool:
    label = read_label(line)
    return label is not None and names(label, path[-1])


def _listed_changes(change: Change, listed: Step, wording: list[Piece]) -> list[Change]:
    one = replace(change, listed=None)
    if listed.kind != "paragraph":
        paths = listed_paths(wording, change.path, listed)
        if listed.kind == "definition" and change.action == "delete" and not paths:
            terms = [definition_name(p.text) for p in wording if len(p.text) <= _TERM_WIDTH]
            paths = [(*change.path, Step("definition", term)) for term in terms if term]
        return [replace(one, path=path) for path in paths]
    first = next((p for p in wording if not p.is_elision and not _opens(p.text, change.path)), None)
    if first and first.label and not listed.name.startswith(("parrafo", "fila")):
        return _listed_changes(change, Step(first.label.kind, ""), wording)
    return [replace(one, paragraph=-1)] if change.action == "add" and first else []


def _give_back_last_paragraph(shares: Shares, changes: dict[Path, list[Change]]) -> None:
    """When literals and a later paragraph of one article change, that paragraph comes last."""
    if not shares.given:
        return
    last, pieces = next(reversed(shares.given.items()))
    holder = last[:-1]
    later = any((change.paragraph or 1) != 1 for change in changes.get(holder, ()))
    content = [piece for piece in pieces if not piece.is_elision]
    if later and len(content) > 1 and content[-1].label is None:
        at = pieces.index(content[-1])
        at -= pieces[at - 1].is_elision
        gap = replace(content[-1], text=ELISION)
        shares.given.setdefault(holder, []).extend([gap, *pieces[at:]])
        del pieces[at:]
