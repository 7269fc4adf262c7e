"""Set apart page numbers, running headers and footers."""

import re
from collections import Counter, defaultdict
from itertools import groupby

from reglamento.law.documents.labels import lowered, read_label
from reglamento.law.documents.lines import Line

_PAGE_MARK = re.compile(
    r"(?:pag(?:ina|\.)?|page|hoja|folio) ?(?:n[o.º°]{1,2} ?)?\d{1,4}(?: ?(?:de|of|/) ?\d{1,4})?"
    r"|[-–—] ?\d{1,4} ?[-–—]"
)
_PAGED_HEADER = re.compile(r"(?:^|\W)pag(?:ina|\.) ?\d{1,4}(?: ?(?:de|/) ?\d{1,4})?(?:$| [-–—|])")
_BARE_NUMBER = re.compile(r"(\d{1,4})(?: ?(?:de|/) ?\d{1,4}| ?[-–—])?")
_STRUCTURE = re.compile(
    r"\W*(?:acuerda|decreta|(?:se )?resuelve|considerando|derogad|(?:donde )?dice|debe decir)"
)
_DATE = re.compile(r"(?:del? )?\d\d? de [a-z]+ del? \d{4}")
_ACRONYM = re.compile(r"[A-Z]{3,10}")
_HEADER_WIDTH = 150
_HEADER_LINES = 3
_PROSE_WIDTH = 45
_PAGE_GAP = 3


def mark_furniture(lines: list[Line]) -> None:
    lines = [line for line in lines if line.text and line.kind != "front-matter"]
    short = {
        index: line
        for index, line in enumerate(lines)
        if len(line.text) <= _HEADER_WIDTH and line.kind not in ("furniture", "picture")
    }
    numbers = _page_numbers(lines, short)
    pages = max(len(numbers), lines[-1].page if lines else 0)
    found = _page_edges(lines) | numbers
    repeated = defaultdict(list)
    for index, line in short.items():
        if _may_be_header(line):
            repeated[_pattern(line)].append(index)
    for _ in range(_HEADER_LINES):
        for places in repeated.values():
            if _is_running_header(lines, places, found, pages):
                found.update(places)
    for index in found - _book_openings(lines):
        lines[index].kind = "furniture"


def _book_openings(lines: list[Line]) -> set[int]:
    """A book's name may run at the head of its pages, but the first one opens the book."""
    named = ((at, read_label(line.text)) for at, line in enumerate(lines) if line.text[0] in "Ll")
    books = [(label.name, at) for at, label in named if label and label.kind == "book"]
    return {next(run)[1] for _, run in groupby(books, lambda book: book[0])}


def _pattern(line: Line) -> str:
    """What stays the same from page to page."""
    return re.sub(r"^\d+\b(?![.)])|(?<![\d.])\d+$", "#", lowered(line.text))


def _may_be_header(line: Line) -> bool:
    return not (
        line.bullet
        or line.kind == "row"
        or not (line.text[0].isupper() or _DATE.fullmatch(line.text))
        or line.text.endswith((":", ";", ","))
        or ((label := read_label(line.text)) and label.kind != "book")
        or _STRUCTURE.match(lowered(line.text))
    )


def _page_edges(lines: list[Line]) -> set[int]:
    """Where form feeds show the pages: what most of them begin or end with."""
    pages = [list(page) for _, page in groupby(range(len(lines)), lambda i: lines[i].page)]
    found: set[int] = set()
    everywhere = (
        Counter(_pattern(line) for line in lines if _may_edge_a_page(line))
        if len(pages) > 1
        else Counter()
    )
    for side in (1, -1):
        edges = [page[::side] for page in pages]
        for _ in range(_HEADER_LINES + 1):
            outermost = defaultdict(list)
            for edge in edges:
                if edge and _may_edge_a_page(lines[edge[0]]):
                    outermost[_pattern(lines[edge[0]])].append(edge[0])
            for pattern, places in outermost.items():
                often = len(places) >= max(2, (len(pages) - 1) // 2)
                if often and (len(places) * 3 > everywhere[pattern] * 2 or pattern == "#"):
                    found.update(places)
            edges = [edge[1:] if edge and edge[0] in found else edge for edge in edges]
    return found


def _may_edge_a_page(line: Line) -> bool:
    label = read_label(line.text)
    if len(line.text) > _HEADER_WIDTH or (label and label.kind not in ("book", "annex")):
        return False
    return not line.text.endswith(":") and not _STRUCTURE.match(lowered(line.text))


def _page_numbers(lines: list[Line], short: dict[int, Line]) -> set[int]:
    found = set()
    bare = {}
    for index, line in short.items():
        text = lowered(line.text)
        if _PAGE_MARK.fullmatch(text) or (_PAGED_HEADER.search(text) and _may_be_header(line)):
            found.add(index)
        elif digits := _BARE_NUMBER.fullmatch(text):
            bare[index] = int(digits[1])
    # A bare number may be a table's cell, so it has to stand alone among prose.
    alone = {
        index: number
        for index, number in bare.items()
        if not any(index + step in bare for step in (-2, -1, 1, 2))
        and any(len(near.text) >= _PROSE_WIDTH for near in lines[max(index - 2, 0) : index + 3])
    }
    numbers = set(alone.values())
    for index, number in alone.items():
        in_sequence = lines[index].gap and numbers & {number - 1, number + 1}
        if in_sequence or _interrupts(lines, index) or lines[index].bullet:
            found.add(index)
    return found


def _is_running_header(lines: list[Line], places: list[int], found: set[int], pages: int) -> bool:
    if len(places) == 1:
        (index,) = places
        capitals = lines[index].text.isupper()
        return capitals and _interrupts(lines, index, found)
    telling = sum(_at_page_break(lines, index, found) for index in places)
    if _ACRONYM.fullmatch(lines[places[0]].text) and telling == len(places):
        return True
    return telling >= max(2, pages // 3) and telling * 2 > len(places)


def _at_page_break(lines: list[Line], index: int, found: set[int]) -> bool:
    if index == 0 or index - 1 in found or index + 1 in found:
        return True
    line, before = lines[index], lines[index - 1]
    initials = [word[0].isupper() for word in line.text.split() if len(word) > 3]
    if sum(initials) * 3 < len(initials) * 2:
        return False
    if _interrupts(lines, index):
        return True
    if line.ends_sentence or not (line.gap >= _PAGE_GAP or _ACRONYM.fullmatch(line.text)):
        return False
    follows = lines[index + 1].text if index + 1 < len(lines) else None
    resumes = follows is None or len(follows) >= _PROSE_WIDTH or read_label(follows) is not None
    return resumes and (before.ends_sentence or before.kind == "row")


def _interrupts(
    lines: list[Line], index: int, found: frozenset[int] | set[int] = frozenset()
) -> bool:
    """Whether the line stands on its own in the middle of a sentence."""
    above = index - 1 - (index - 1 in found)
    below = index + 1 + (index + 1 in found)
    if above < 0 or below >= len(lines):
        return False
    before, after = lines[above], lines[below]
    return (
        lines[above + 1].gap > 0
        and after.gap > 0
        and len(before.text) >= _PROSE_WIDTH
        and not before.ends_sentence
        and after.text[0].islower()
        and not read_label(after.text)
    )
