"""The lines of one numeral or article, each knowing the literal or definition that it is in."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from reglamento.law import ids
from reglamento.law.documents import Label, read_definition, read_label
from reglamento.law.documents.numbers import ROMAN_VALUES

_DOTS = re.compile(r"[(\[]?(?:(?:\. ?){2,}|…+\.?)[)\]]?[.;]?")
_ELIDED_LITERAL = re.compile(r"^(\(?[a-zñ]{1,4}[.)])\n(\(\.\.\.\))$", re.MULTILINE | re.IGNORECASE)
_TITLE_WORDS = 12


class Line(NamedTuple):
    text: str
    part: str = ""
    """`d`, `d/ii` or `monto-remanente`; empty for the provision's own paragraphs."""
    opens: bool = False
    """Whether this is the first line of its part."""


Lines: TypeAlias = tuple[Line, ...]


def joined(lines: Iterable[Line]) -> str:
    return "\n".join(line.text for line in lines)


def split(text: str | None) -> list[str]:
    """An instrument's text as lines. A literal that is only a label and an elision makes one."""
    text = _ELIDED_LITERAL.sub(r"\1 \2", text or "")
    return [line for line in text.split("\n") if line.strip()]


def is_prose(text: str) -> bool:
    return "\t" not in text and not text.startswith("$$")


def label_of(text: str) -> Label | None:
    return read_label(text) if is_prose(text) else None


def unlabelled(text: str) -> str:
    label = label_of(text)
    return label.rest if label else text


def printed_label(text: str) -> str:
    """The label as written, with its punctuation: `Artículo 5.-`."""
    return text.rstrip().removesuffix(unlabelled(text).rstrip()).strip()


def is_elision(text: str) -> bool:
    """Whether the line stands for text left out: `(...)`, or `a) ...`."""
    return len(text) < 40 and bool(_DOTS.fullmatch(unlabelled(text)))


def is_title(text: str) -> bool:
    """Whether a labelled line only names its provision, and is not its first paragraph."""
    rest = unlabelled(text)
    words = len(rest.split())
    unpunctuated = words <= _TITLE_WORDS and not rest.endswith((".", ":", ";", ","))
    return words <= 2 or rest.isupper() or unpunctuated


@lru_cache(maxsize=50_000)
def is_term(part: str) -> bool:
    """Whether the first segment of a part names a definition, and not a literal."""
    name = part.partition("/")[0]
    return bool(name) and not is_proviso(name) and label_of(f"{name})") is None


def is_proviso(name: str) -> bool:
    return name.partition("-")[0] == "paragrafo"


def inside(part: str, line: Line) -> bool:
    return not part or ids.contains(part, line.part)


def extent(lines: Lines, start: int) -> range:
    """The lines of the part that opens at `start`."""
    part, end = lines[start].part, start + 1
    for at in range(start + 1, len(lines)):
        if lines[at].opens and lines[at].part == part:
            break
        if inside(part, lines[at]):
            end = at + 1
        elif lines[at].opens:
            break
    return range(start, end)


def tagged(texts: Sequence[str], path: str, part: str = "", *, terms: bool = False) -> Lines:
    """Work out the parts of a provision, or of one of its parts, whose first line is its own."""
    tagger = _Tagger(path, part, terms)
    return tagger.tag(texts) if texts else ()


@dataclass
class _List:
    style: str
    name: str
    takes_all: bool
    """The item is a title or announces something, so what follows it is its own."""


class _Tagger:
    def __init__(self, path: str, root: str, terms: bool) -> None:
        self._article = path.rpartition("/")[2].removeprefix("articulo-")
        self._root, self._terms = root, terms
        self._open: list[_List] = []
        self._lines: list[Line] = []

    def tag(self, texts: Sequence[str]) -> Lines:
        self._lines.append(Line(texts[0], self._root, opens=True))
        waiting: list[str] = []
        labels = [label_of(text) for text in texts[1:]]
        names = (label.name for label in labels if label)
        next(names, None)
        for text, label in zip(texts[1:], labels, strict=True):
            item = self._item(text, label, next(names, "") if label else "")
            if item is None:
                waiting.append(text)
                continue
            styles = [opened.style for opened in self._open]
            goes_on = item.style in styles and item.name not in ("a", "1")
            depth = styles.index(item.style) if item.style in styles else len(styles)
            if item.style in ("term", "numeral", "proviso"):
                depth = 0
            self._settle(waiting, sure_of=depth + 1 if goes_on else depth)
            self._open[depth:] = [item]
            self._lines.append(Line(text, self._part(len(self._open)), opens=True))
            waiting = []
        self._settle(waiting, sure_of=0)
        return tuple(self._lines)

    def _settle(self, texts: list[str], sure_of: int) -> None:
        """Place unlabelled lines. `sure_of` lists go on after them; the others may have ended."""
        depth = len(self._open)
        for text in texts:
            while depth > sure_of and is_prose(text) and not self._open[depth - 1].takes_all:
                depth -= 1
            self._lines.append(Line(text, self._root if is_elision(text) else self._part(depth)))

    def _part(self, depth: int) -> str:
        return "/".join(filter(None, [self._root, *(item.name for item in self._open[:depth])]))

    def _item(self, text: str, label: Label | None, next_name: str) -> _List | None:
        if label is None:
            term = read_definition(text) if self._terms and is_prose(text) else None
            return _List("term", term.name, takes_all=True) if term else None
        if label.kind == "proviso":
            return _List("proviso", label.name, takes_all=True)
        takes_all = text.endswith(":") or label.rest.isupper()
        if label.kind == "literal":
            return _List(self._style(label.name, text, next_name), label.name, takes_all)
        if label.kind == "numeral" and "." not in label.name:
            return _List("number", label.name, takes_all)
        if label.kind == "numeral" and label.name.startswith(f"{self._article}."):
            return _List("numeral", label.name, takes_all=True)
        return None

    def _style(self, name: str, text: str, next_name: str) -> str:
        """`i)`, `v)` and `x)` are letters, unless their neighbours are Roman numerals."""
        case = "upper" if text.lstrip("(")[0].isupper() else "lower"
        last = {item.style: item.name for item in self._open}
        value = ROMAN_VALUES.get(name)
        is_roman = value is not None and (
            len(name) > 1
            or ROMAN_VALUES.get(next_name) == value + 1
            or ROMAN_VALUES.get(last.get(f"{case} roman", "")) == value - 1
            or (name == "i" and self._lines[-1].text.endswith(":") and next_name != "j")
        )
        return f"{case} roman" if is_roman else f"{case} letter"
