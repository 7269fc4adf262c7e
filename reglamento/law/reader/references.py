"""Put the mentions of a sentence inside one another, and give the changes that it makes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from math import prod
from typing import NamedTuple

from reglamento.law.ids import contains
from reglamento.law.operations import Action
from reglamento.law.reader.citations import cited_instruments
from reglamento.law.reader.limits import MOST_TARGETS
from reglamento.law.reader.links import (
    Link,
    action_on_part,
    leaves_instrument,
    link_between,
    link_from_verb,
)
from reglamento.law.reader.mentions import Mention
from reglamento.law.reader.paths import RANK, Change, Step, is_under

_NEW_WORDS = re.compile(r"\bpor(?: [a-z]+){0,3}:? [“\"«]([^“”\"«»]+)[”\"»]")
_ONLY_THE_FOLLOWING = re.compile(r",? (?:lo siguiente|el (?:siguiente texto|texto siguiente))\W*$")


class NotUnderstoodError(Exception):
    """Carries the reason why an instruction goes to `unread`."""


class Verb(NamedTuple):
    action: Action
    start: int
    end: int


@dataclass(eq=False)
class _Node:
    mention: Mention
    action: Action
    parent: "_Node | None" = None
    is_target: bool = True
    fronted: "_Node | None" = None

    @property
    def rank(self) -> int:
        return RANK[self.mention.kind]

    def chain(self) -> list["_Node"]:
        return [*self.parent.chain(), self] if self.parent else [self]


def changes_of(
    text: str, probe: str, verbs: Sequence[Verb], mentions: Sequence[Mention]
) -> list[Change]:
    """Raises NotUnderstoodError unless every mention has a clear part in the sentence."""
    tree = _Tree(probe)
    at = 0
    cited = False
    action = verbs[0].action
    for mention in mentions:
        verb = next((v for v in reversed(verbs) if v.end <= mention.start), verbs[0])
        if verb.end > mention.start:
            link = Link.WITHIN if at else link_from_verb(probe[: mention.start])
            tree.add(mention, link, action, first=not at, closed=False)
        elif verb.end >= at:
            closed = leaves_instrument(probe[at : verb.start])
            link = link_from_verb(probe[verb.end : mention.start])
            cited, action = link is Link.CITED, verb.action
            tree.add(mention, link, action, first=True, closed=closed)
        else:
            gap = probe[at : mention.start]
            link = Link.OBJECT if mention.resumed else link_between(gap)
            if link is Link.UNKNOWN and not tree.has_targets:
                link = link_from_verb(gap)
            if on_part := action_on_part(gap, verb.action):
                link, action = Link.PART, on_part
            elif (cited and link is not Link.OBJECT) or _is_passing(mention, link, gap):
                link = Link.CITED
            cited = link is Link.CITED
            closed = link is Link.OBJECT and leaves_instrument(gap)
            tree.add(mention, link, action, first=False, closed=closed)
        at = mention.end
    changes = [change for node in tree.targets() for change in _changes(node, text, probe)]
    if len(changes) > MOST_TARGETS:
        raise NotUnderstoodError(f"names more than the limit of {MOST_TARGETS:,} provisions")
    if len({replace(change, instrument=None) for change in changes}) < len(set(changes)):
        raise NotUnderstoodError("it names the same provision in several documents")
    return changes


def _is_passing(mention: Mention, link: Link, gap: str) -> bool:
    """Whether a mention is only a word of a title, or a figure in the name of a document."""
    if link is Link.REPLACEMENT:
        return not mention.names or mention.kind == "phrase"
    if link in (Link.UNKNOWN, Link.ADJACENT) and not mention.names:
        return mention.kind != "paragraph" or link is Link.UNKNOWN
    return link is Link.UNKNOWN and bool(re.search(r"(?:\bley|n[º°o.]+) $", gap))


class _Tree:
    def __init__(self, probe: str) -> None:
        self._probe = probe
        self._nodes: list[_Node] = []
        self._unplaced: list[_Node] = []
        self._fronted: _Node | None = None
        self._anchored = False

    @property
    def has_targets(self) -> bool:
        return any(node.is_target for node in self._nodes)

    def add(
        self, mention: Mention, link: Link, action: Action, *, first: bool, closed: bool
    ) -> None:
        if link is Link.CITED:
            return
        if link is Link.PART:
            self._front_last_target(mention)
        elif closed and self.has_targets:
            self._unplaced, self._fronted = [], None
        node = _Node(mention, action)
        last = self._nodes[-1] if self._nodes else None
        if link is Link.REPLACEMENT and any(n.mention.names == mention.names for n in self._nodes):
            return
        in_division = last and not last.is_target and last.mention.kind == "division"
        if link is Link.UNKNOWN and in_division and mention.kind == "division":
            return
        if link in (Link.UNKNOWN, Link.REPLACEMENT):
            raise NotUnderstoodError("it is not clear what the instruction acts on")
        if link is Link.WITHIN and (first or last is None):
            node.is_target = False
            self._fronted, self._unplaced = node, []
        elif link is Link.ADJACENT and last and node.rank < last.rank:
            self._nest(node, last)
        elif link is Link.WITHIN or (link is Link.ADJACENT and last and node.rank > last.rank):
            self._contain(node)
        else:
            node.is_target = link is not Link.ANCHOR
            node.fronted = self._fronted
            self._anchored |= link is Link.ANCHOR
            self._unplaced.append(node)
        self._nodes.append(node)

    def targets(self) -> list[_Node]:
        for node in self._nodes:
            if node.parent is None and node.fronted and node.fronted.rank >= node.rank:
                node.parent = node.fronted
        targets = [node for node in self._nodes if node.is_target]
        if self._anchored and any(node.mention.kind == "paragraph" for node in targets):
            raise NotUnderstoodError("the place of the paragraph is not given as a number")
        if targets or not self._nodes:
            return targets
        last = self._nodes[-1]
        if last.action != "add" or not _ONLY_THE_FOLLOWING.search(self._probe, last.mention.end):
            raise NotUnderstoodError("it is not clear what part of the provision changes")
        unnamed = Mention("paragraph", (), last.mention.end, last.mention.end)
        return [_Node(unnamed, "add", self._fronted)]

    def _front_last_target(self, part: Mention) -> None:
        """The provision that seemed to change only holds the parts that do."""
        targets = [node for node in self._nodes if node.is_target]
        holder = targets[-1] if targets else None
        if holder and self._fronted and holder.action != "modify" and holder.fronted:
            return
        if not holder or len(holder.mention.names) != 1 or holder.rank < RANK[part.kind]:
            raise NotUnderstoodError("it is not clear which provision holds which")
        holder.is_target = False
        self._fronted, self._unplaced = holder, []

    def _nest(self, node: _Node, outer: _Node) -> None:
        """`artículos 2 y 22 inciso a)`: the literal is of the last article alone."""
        *others, last = outer.mention.names or ("",)
        if not last:
            raise NotUnderstoodError("a provision is mentioned without its number")
        if others:
            holder = _Node(replace(outer.mention, names=(last,)), outer.action, outer.parent)
            outer.mention = replace(outer.mention, names=tuple(others))
            self._nodes.append(holder)
            self._unplaced.append(holder)
            outer = holder
        node.parent, outer.is_target = outer, False

    def _contain(self, node: _Node) -> None:
        """`el literal a) y el literal b) del numeral 3`: the numeral holds both."""
        node.is_target = False
        if not node.mention.names:
            self._name_again(node)
        if not self._unplaced and self._fronted:
            self._fronted.chain()[0].parent = node
            return
        if not self._unplaced:
            raise NotUnderstoodError("it is not clear what the instruction acts on")
        nearest = self._unplaced.pop()
        if nearest.rank > node.rank and node.mention.kind != "paragraph":
            raise NotUnderstoodError("it is not clear which provision holds which")
        if nearest.mention.kind == node.mention.kind and not _extends(nearest, node):
            raise NotUnderstoodError("it is not clear which provision holds which")
        nearest.parent, node.fronted = node, nearest.fronted
        while self._unplaced and _may_hold(node, self._unplaced[-1]):
            self._unplaced.pop().parent = node
        self._unplaced.append(node)

    def _name_again(self, node: _Node) -> None:
        """`del mismo artículo`."""
        for earlier in reversed(self._nodes):
            if earlier.mention.kind == node.mention.kind and len(earlier.mention.names) == 1:
                node.mention = replace(node.mention, names=earlier.mention.names)
                node.parent = earlier.parent
                return
        if node.mention.kind not in ("definition", "annex"):
            raise NotUnderstoodError("a provision is mentioned without its number")


def _extends(inner: _Node, outer: _Node) -> bool:
    """Whether a provision can be in another of its kind: 3.2 is not in 4."""
    return inner.mention.kind not in ("article", "annex", "book") and all(
        "." not in name or any(contains(holder, name) for holder in outer.mention.names)
        for name in inner.mention.names
        if inner.mention.kind == "numeral"
    )


def _may_hold(outer: _Node, inner: _Node) -> bool:
    """Whether a container reaches back past the mention next to it, to `inner`."""
    if inner.rank >= outer.rank or inner.mention.kind in ("article", "disposition"):
        return False
    if outer.mention.kind != "article" or inner.mention.kind != "numeral":
        return True
    return all(
        "." not in name or f"articulo-{name.partition('.')[0]}" in outer.mention.names
        for name in inner.mention.names
    )


def _changes(node: _Node, text: str, probe: str) -> Iterator[Change]:
    *holders, leaf = (link.mention for link in node.chain())
    if not all(mention.exact for mention in holders) or not (
        leaf.exact or node.action == "renumber"
    ):
        raise NotUnderstoodError("a range or list of provisions cannot be spelled out")
    if any(mention.kind == "annex" and not mention.names for mention in holders):
        raise NotUnderstoodError("an annex is mentioned without its number")
    holders = [m for m in holders if m.names and m.kind not in ("division", "paragraph", "phrase")]
    if prod(len(mention.names) for mention in (*holders, leaf)) > MOST_TARGETS:
        raise NotUnderstoodError(f"names more than the limit of {MOST_TARGETS:,} provisions")
    if "respectivamente" in probe and sum(len(m.names) > 1 for m in (*holders, leaf)) > 1:
        raise NotUnderstoodError("it is not clear which provision holds which")
    after = max(mention.end for mention in (*holders, leaf))
    cited = cited_instruments(text, probe, after) or cited_instruments(text, probe, 0)
    for names in product(*(mention.names for mention in holders)):
        path = _without_repeats(
            [Step(m.kind, name) for m, name in zip(holders, names, strict=True)]
        )
        change = Change(node.action, path, instrument=cited[0] if cited else None)
        yield from _leaves(change, leaf, text, probe)


def _leaves(change: Change, leaf: Mention, text: str, probe: str) -> Iterator[Change]:
    if leaf.kind == "phrase":
        found = _NEW_WORDS.search(probe, leaf.end) if change.action == "modify" else None
        new_words = text[found.start(1) : found.end(1)] if found else None
        yield replace(change, words=leaf.names[0], new_words=new_words)
    elif not leaf.names:
        yield replace(change, listed=Step(leaf.kind, leaf.style))
    elif leaf.kind == "paragraph":
        yield from (replace(change, paragraph=int(place)) for place in leaf.names)
    else:
        for name in leaf.names:
            yield replace(change, path=_without_repeats([*change.path, Step(leaf.kind, name)]))


def _without_repeats(steps: list[Step]) -> tuple[Step, ...]:
    """`numeral 3.2 del numeral 3` is just 3.2."""
    return tuple(
        step
        for step, inner in zip(steps, [*steps[1:], None], strict=False)
        if inner is None or not is_under(inner, step)
    )
