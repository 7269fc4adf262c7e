"""Tell the label of the next provision from that of an item inside the present one."""

from reglamento.law.documents.numbers import ROMAN_VALUES
from reglamento.law.reader.paths import RANK, Step, is_under
from reglamento.law.reader.pieces import Piece


class Provision:
    """A provision whose wording is being read, with the lists that it has opened."""

    def __init__(self, step: Step) -> None:
        self.step = step
        self._last_item: dict[str, str] = {}

    def continues_list(self, step: Step) -> bool:
        first = {"numeral": "1", "literal": "a"}.get(step.kind)
        last = self._last_item.get(step.kind)
        return step.name == first or (last is not None and _follows(step.name, last))

    def note_item(self, step: Step) -> None:
        if self.continues_list(step):
            self._last_item[step.kind] = step.name

    def ends_at(self, step: Step, piece: Piece) -> bool:
        """Whether `piece`, labelled `step`, begins another provision."""
        own = self.step
        rest = piece.label.rest if piece.label else ""
        if step.kind == "numeral" and "." in step.name:
            outside = own.kind == "numeral" or RANK[own.kind] < RANK["exhibit"]
            # A row of figures also begins with a dotted number.
            return outside and not is_under(step, own) and (rest[:1].isalpha() or not rest)
        if step.kind == own.kind == "numeral":
            return "." not in own.name and step != own and not self.continues_list(step)
        if step.kind == own.kind == "literal":
            numbered = step.name in ROMAN_VALUES and step.name != "l"
            return _follows(step.name, own.name) or not (numbered or "." in step.name)
        if step.kind == "proviso":
            return RANK[own.kind] <= RANK["proviso"] and own.kind != "exhibit"
        if step.kind == "article" and own.kind != "exhibit":
            return RANK[own.kind] <= RANK["article"]
        return own.kind == ("disposition" if step.kind == "ordinal" else step.kind)


def _follows(name: str, before: str) -> bool:
    if name.isdecimal() and before.isdecimal():
        return int(name) == int(before) + 1
    return len(name) == len(before) == 1 and ord(name) == ord(before) + 1
