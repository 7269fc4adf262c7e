"""Find a literal or a definition inside its provision, and the place for a new one."""

from functools import lru_cache

from reglamento.law import ids
from reglamento.law.consolidation.lines import (
    Lines,
    extent,
    is_proviso,
    is_term,
    tagged,
    unlabelled,
)
from reglamento.law.documents import read_definition
from reglamento.law.documents.numbers import ROMAN_VALUES


def prepared(lines: Lines, path: str, part: str) -> Lines:
    """`Term: meaning` lines count as definitions only once a definition is asked of them."""
    if not is_term(part) or any(line.opens and is_term(line.part) for line in lines):
        return lines
    return _with_definitions(lines, path)


@lru_cache(maxsize=16)
def _with_definitions(lines: Lines, path: str) -> Lines:
    return tagged([line.text for line in lines], path, terms=True)


def find(lines: Lines, part: str) -> list[range]:
    """Every place that answers to `part`; a provision with two lists has two `a`."""
    if not part:
        return [range(len(lines))] if lines else []
    openers = [(at, line) for at, line in enumerate(lines) if line.opens and line.part]
    starts = [at for at, line in openers if line.part == part]
    if not starts and is_term(part):
        lettered = ((at, line.text) for at, line in openers if not is_term(line.part))
        terms = ((at, read_definition(unlabelled(text))) for at, text in lettered)
        starts = [at for at, term in terms if term and term.name == part]
    elif not starts:
        # An article's literal may be cited without the numeral that holds it.
        starts = [
            at for at, line in openers if line.part[0].isdigit() and line.part.endswith(f"/{part}")
        ]
    return [extent(lines, start) for start in starts]


def place_for(lines: Lines, part: str) -> int | None:
    """Where a new part goes, in the order of its siblings. None if its holder is absent."""
    holder, _, name = part.rpartition("/")
    siblings = {
        at: line.part.rpartition("/")[2]
        for at, line in enumerate(lines)
        if line.opens
        and line.part
        and line.part.rpartition("/")[0] == holder
        and _family(line.part.rpartition("/")[2]) == _family(name)
    }
    if not siblings:
        holders = find(lines, holder)
        if len(holders) != 1:
            return None
        return holders[0].stop if holder else before_provisos(lines)
    in_roman = {name, *siblings.values()} <= ROMAN_VALUES.keys()
    rank = _rank(name, in_roman)
    later = (at for at, other in siblings.items() if _rank(other, in_roman) > rank)
    return next(later, extent(lines, max(siblings)).stop)


def before_provisos(lines: Lines) -> int:
    """Where a provision's own text ends, as its parágrafos come last."""
    return next((at for at, line in enumerate(lines) if at and is_proviso(line.part)), len(lines))


def _family(name: str) -> str:
    if is_proviso(name):
        return "proviso"
    return "term" if is_term(name) else "number" if name[:1].isdigit() else "letter"


@lru_cache(maxsize=50_000)
def _rank(name: str, in_roman: bool) -> tuple[tuple[int, int, str], ...]:
    return ids.sort_key(str(ROMAN_VALUES[name]) if in_roman else name.replace("ñ", "nz"))
