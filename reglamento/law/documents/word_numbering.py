"""The numbers that Word shows before list items, which the file does not hold as text."""

import re
from collections import defaultdict

from reglamento.law.documents.numbers import ordinal_word, roman
from reglamento.law.documents.word_xml import Element, W, is_on, setting

_LEVELS = 9
_LARGEST = 3999


class Numbering:
    """Counts list items in the order of the document."""

    def __init__(self, definitions: Element | None) -> None:
        self._levels: dict[str, dict[int, Element]] = {}
        self._sequence: dict[str, str] = {}
        self._restarts: dict[str, dict[int, int]] = {}
        self._counts: dict[str, dict[int, int]] = defaultdict(dict)
        if definitions is None:
            return
        shared = {
            abstract.get(f"{W}abstractNumId"): _by_depth(abstract, "lvl")
            for abstract in definitions.findall(f"{W}abstractNum")
        }
        for instance in definitions.findall(f"{W}num"):
            name, sequence = instance.get(f"{W}numId"), setting(instance, "abstractNumId") or ""
            self._sequence[name] = sequence
            self._levels[name] = dict(shared.get(sequence, {}))
            self._restarts[name] = {}
            for depth, override in _by_depth(instance, "lvlOverride").items():
                self._levels[name] |= _by_depth(override, "lvl")
                if start := setting(override, "startOverride"):
                    self._restarts[name][depth] = int(start)

    def next_label(self, name: str, depth: int) -> str:
        """Count one more item of list `name`, and give its label."""
        levels = self._levels.get(name, {})
        if depth not in levels:
            return ""
        counts = self._counts[self._sequence[name]]
        for outer in range(depth):
            counts.setdefault(outer, self._restarts[name].pop(outer, _start(levels.get(outer))))
        following = counts[depth] + 1 if depth in counts else _start(levels[depth])
        counts[depth] = self._restarts[name].pop(depth, following)
        for inner in range(depth + 1, _LEVELS):
            counts.pop(inner, None)
        if setting(levels[depth], "numFmt") == "bullet":
            return "-"

        def number(placeholder: re.Match[str]) -> str:
            shown = int(placeholder[1]) - 1
            plain = shown not in levels or is_on(levels[depth], "isLgl")
            style = None if plain else setting(levels[shown], "numFmt")
            return _written(counts.get(shown, 1), style or "decimal")

        return re.sub("%([1-9])", number, (setting(levels[depth], "lvlText") or "")[:200])


def _by_depth(parent: Element, tag: str) -> dict[int, Element]:
    found = {int(child.get(f"{W}ilvl", 0)): child for child in parent.findall(W + tag)}
    return {depth: child for depth, child in found.items() if 0 <= depth < _LEVELS}


def _start(level: Element | None) -> int:
    return 1 if level is None else int(setting(level, "start") or 1)


def _written(number: int, style: str) -> str:
    if style == "none":
        return ""
    if not 0 < number <= _LARGEST:
        return str(number)
    repeats, letter = divmod(number - 1, 26)
    letters = chr(ord("a") + letter) * (repeats + 1)
    return {
        "lowerLetter": letters,
        "upperLetter": letters.upper(),
        "lowerRoman": roman(number),
        "upperRoman": roman(number).upper(),
        "decimalZero": f"{number:02}",
        "ordinalText": ordinal_word(number).title(),
    }.get(style, str(number))
