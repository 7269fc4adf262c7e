"""A regulation at one version, linked to the versions before it."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from reglamento.core.labels import BASE
from reglamento.law import ids
from reglamento.law.consolidation import parts
from reglamento.law.consolidation.lines import Lines, joined
from reglamento.law.operations import Action, Operation, Remark

Outcome: TypeAlias = Action | Literal["replace"]

# The book and annex in front of something that is a provision in its own right.
_SECTIONS = re.compile(
    r"(?:(?:libro|anexo)-[^/]+/){1,2}(?=a?\d|[a-z]{3}\.\d|articulo-|disposicion-|anexo-)"
)


class Passage(NamedTuple):
    """A provision, or with an empty path a preamble or heading that belongs to none."""

    path: str
    lines: Lines


class Revision(NamedTuple):
    """One step in the history of a provision."""

    version: str
    action: Outcome | None
    """`replace` where it was deleted and its number reused; None for the first wording known."""
    target: str
    """Its number after this step."""
    wording: str | None
    """Empty once deleted; None where it is not in the sources."""


@dataclass(frozen=True, eq=False, repr=False)
class Edition:
    """With no arguments, a regulation of which nothing is known yet."""

    version: str = BASE
    provisions: Mapping[str, Lines] = field(default_factory=dict)
    """By path. A deleted one has no lines; without a base, an absent one is unknown."""
    paths: Sequence[str] = ()
    """The keys of `provisions`, sorted as strings, so that a numeral's subtree is contiguous."""
    base: tuple[Passage, ...] = ()
    """The base text in its own order."""
    doubled: frozenset[str] = frozenset()
    """Numbers that the base gives to two provisions."""
    whole: frozenset[str] = frozenset()
    """Numerals that were last amended together with the numerals under them."""
    before: "Edition | None" = None
    """The text as this version's instrument found it, with whatever it quotes of it."""
    earlier: "Edition | None" = None
    applied: tuple[Operation, ...] = ()
    notes: tuple[Remark, ...] = ()
    """Choices made on the way to this version that a person may want to look at."""
    pending: tuple[Remark, ...] = ()
    """Instructions of this version's instrument that were not applied."""

    def wording(self, target: str, *, whole: bool = False) -> str | None:
        """A provision's text, or None if it has none here. `whole` adds the numerals under it."""
        path, part = locate(target, self.provisions)
        if part:
            lines = parts.prepared(self.provisions.get(path, ()), path, part)
            return joined(lines[at] for span in parts.find(lines, part) for at in span) or None
        paths = subtree(self.paths, path) if whole or path in self.whole else [path]
        return joined(line for each in paths for line in self.provisions.get(each, ())) or None

    def lineage(self) -> list["Edition"]:
        """The versions that lead to this one, oldest first."""
        editions = [self]
        while editions[-1].earlier:
            editions.append(editions[-1].earlier)
        return editions[::-1]

    def history(self, target: str) -> list[Revision]:
        """Each wording of a provision and the numerals under it, followed through renumberings."""
        revisions: list[Revision] = []
        first = None
        for edition in reversed(self.lineage()):
            if edition.before is None:
                continue
            operations = list(edition._touching(target))
            moves = (_origin(operation, target) for operation in operations)
            origin = next(filter(None, moves), target)
            before = edition.before.wording(origin, whole=True)
            after = edition.wording(target, whole=True)
            own = [op for op in operations if ids.contains(op.target, origin)]
            if before == after and not any(operation.target == origin for operation in own):
                continue
            action: Outcome = "renumber" if origin != target else action_of(own)
            gone = action == "delete" or (before is not None and after is None)
            revisions.append(Revision(edition.version, action, target, "" if gone else after))
            version = BASE if self.base else edition.before.version
            first = None if action == "add" else Revision(version, None, origin, before)
            target = origin
        if not revisions and (wording := self.wording(target, whole=True)):
            first = Revision(BASE if self.base else self.version, None, target, wording)
        return ([first] if first else []) + revisions[::-1]

    def passages(self) -> list[Passage]:
        """The whole text. The base keeps its order, and a new provision follows its forerunner."""
        in_base = {passage.path for passage in self.base}
        ordered = sorted(self.provisions, key=ids.sort_key)
        followers: dict[str, list[str]] = defaultdict(list)
        leader = ""
        for path in ordered:
            if path in in_base:
                leader = path
            else:
                followers[leader].append(path)
        passages = []
        early = followers.pop("", [])
        for passage in self.base:
            if not passage.path:
                passages.append(passage)
                continue
            passages += self._standing([*early, passage.path, *followers[passage.path]])
            early = []
        return passages + self._standing(early)

    def _standing(self, paths: list[str]) -> list[Passage]:
        return [Passage(path, self.provisions[path]) for path in paths if self.provisions[path]]

    def _touching(self, target: str) -> Iterator[Operation]:
        for operation in self.applied:
            for other in filter(None, (operation.target, operation.new_target)):
                if ids.contains(other, target) or ids.contains(target, other):
                    yield operation
                    break


def action_of(operations: Sequence[Operation]) -> Outcome:
    """What the operations of one instrument on a provision, or on its holders, amount to."""
    actions = {operation.action for operation in operations if not is_partial(operation)}
    if "add" in actions:
        return "replace" if "delete" in actions else "add"
    return "delete" if "delete" in actions else "renumber" if "renumber" in actions else "modify"


def is_partial(operation: Operation) -> bool:
    """Whether it changes a paragraph or a phrase, and leaves the provision standing."""
    return operation.paragraph is not None or operation.phrase


def _origin(operation: Operation, target: str) -> str | None:
    if operation.new_target and ids.contains(operation.new_target, target):
        return operation.target + target.removeprefix(operation.new_target)
    return None


def subtree(paths: Sequence[str], path: str) -> list[str]:
    """`path` and the numerals under it, in the regulation's order."""
    # `.` and `/` are the two characters just below `0`.
    under = paths[bisect_left(paths, f"{path}.") : bisect_left(paths, f"{path}0")]
    return [path, *sorted(under, key=ids.sort_key)]


def locate(target: str, provisions: Mapping[str, Lines]) -> tuple[str, str]:
    """The path of the numeral or article that holds a target, and the part inside it."""
    sections = _SECTIONS.match(target)
    prefix = sections[0] if sections else ""
    name, _, part = target.removeprefix(prefix).partition("/")
    numeral = name.removeprefix("articulo-")
    article = f"{prefix}articulo-{numeral.partition('.')[0]}"
    if "." in numeral and prefix + name not in provisions and article in provisions:
        in_body = name == numeral and prefix + numeral.partition(".")[0] in provisions
        if not in_body:
            return article, f"{numeral}/{part}".rstrip("/")
    return prefix + name, part
