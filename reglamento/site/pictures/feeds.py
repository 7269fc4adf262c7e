"""What feeds a formula: its steps, their inputs, and the numerals and terms behind each input."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from reglamento.core.terms import Comparison, Named, Term, Variable, parts, walk
from reglamento.law import ids
from reglamento.site.markup import Content, tag
from reglamento.site.pictures.parts import Subject, note, unseen
from reglamento.site.rule_names import only_in
from reglamento.site.vocabulary import Vocabulary


@dataclass
class _Node:
    term: Variable | Named
    versions: dict[str, None] = field(default_factory=dict)
    inputs: dict[str, "_Node"] = field(default_factory=dict)

    def grow(self, term: Variable | Named, label: str) -> None:
        self.versions[label] = None
        for part in _nearest_names(term.body) if isinstance(term, Named) else ():
            self.inputs.setdefault(part.name, _Node(part)).grow(part, label)


def draw_feeds(subjects: Sequence[Subject]) -> Content:
    """One tree for each formula that is not just a step of another.

    None if the trees would only list arguments, as the page already does.
    """
    results = {
        subject.rule.name: {
            label: version.formula.result
            for label, version in subject.rule.versions.items()
            if version and version.formula
        }
        for subject in subjects
    }
    inner = (node for own in results.values() for top in own.values() for node in walk(top.body))
    steps = {node.name for node in inner if isinstance(node, Named)}
    trees = [
        _Tree(subject, own)
        for subject in subjects
        if (own := results[subject.rule.name]) and subject.rule.name not in steps
    ]
    if not trees:
        return None
    drawn, subject = [tree.html() for tree in trees], subjects[0]
    unplaced = [id_ for id_ in subject.entry.cites if not any(id_ in t.placed for t in trees)]
    others = [_numeral(subject, id_) for id_ in unplaced]
    if not (steps or others or any(tree.has_sources for tree in trees)):
        return None
    return [drawn, tag("p", "El texto remite también a: ", others) if others else None]


def _nearest_names(term: Term | Comparison) -> Iterator[Variable | Named]:
    if isinstance(term, Variable | Named):
        yield term
    else:
        for part in parts(term):
            yield from _nearest_names(part)


class _Tree:
    def __init__(self, subject: Subject, results: dict[str, Named]) -> None:
        self._subject, self._vocabulary = subject, _vocabulary(subject)
        self._root = _Node(next(iter(results.values())))
        for label, result in results.items():
            self._root.grow(result, label)
        self.has_sources = False
        self.placed: set[str] = set()
        """The cited numerals that some input was seen to come from."""

    def html(self) -> Markup:
        root = self._node(self._root, self._root, self._subject.rule.provision)
        return tag("div", root, class_="picture-tree", role="list")

    def _node(self, node: _Node, parent: _Node, provision: str) -> Markup:
        subject, term = self._subject, node.term
        provision = term.provision if isinstance(term, Named) else provision
        symbol, meaning = subject.described(term)
        sources = [*self._numerals(term, meaning, provision), *self._terms(meaning)]
        self.has_sources |= bool(sources)
        notes = [meaning]
        if node.versions != parent.versions:
            notes.append(only_in(node.versions, subject.specification))
        elif node is self._root and subject.rule.default_label is None:
            notes.append("Solo existe en una propuesta.")
        box = tag(
            "div",
            tag("span", symbol, class_="picture-symbol"),
            tag("span", note(" ".join(notes).strip()), " ", sources),
            unseen("Se calcula con:") if node.inputs else None,
            class_="picture-step" if isinstance(term, Named) else "picture-input",
        )
        inputs = [self._node(child, node, provision) for child in node.inputs.values()]
        return tag("div", box, tag("div", inputs, role="list") if inputs else None, role="listitem")

    def _numerals(self, term: Variable | Named, meaning: str, provision: str) -> list[Markup]:
        subject = self._subject
        home = subject.specification.entry_covering(provision) or subject.entry
        cited = dict.fromkeys([*subject.entry.cites, *home.cites])
        named = [id_ for id_ in cited if _names_numeral(meaning, id_)]
        if isinstance(term, Named) and home is not subject.entry:
            named.insert(0, provision)
        self.placed.update(named)
        return [_numeral(subject, id_) for id_ in dict.fromkeys(named)]

    def _terms(self, meaning: str) -> list[Markup]:
        subject = self._subject
        used = {
            term.provision: meaning[start:end]
            for start, end, term in self._vocabulary.within(meaning)
            if term.provision and term.provision != subject.entry.id
        }
        return [_source(subject.citation(id_, text), "término") for id_, text in used.items()]


def _vocabulary(subject: Subject) -> Vocabulary:
    regulation = subject.specification.regulations[ids.regulation_of(subject.entry.id)]
    entries = subject.specification.entries.values()
    defined = [
        (e, e.versions[-1]) for e in entries if e.terms and ids.contains(regulation.id, e.id)
    ]
    return Vocabulary(regulation, defined)


def _names_numeral(meaning: str, provision: str) -> bool:
    """`18.5` is named neither by `18.5.2` nor by the figure in `18.5 MW`."""
    numbers = [part for part in ids.path_of(provision).split("/") if part[0].isdigit()]
    named = re.findall(r"\bnumeral(?:es)? ((?:[0-9.]*[0-9](?:, | y )?)+)", meaning)
    return any(number in re.split(", | y ", listed) for number in numbers[-1:] for listed in named)


def _numeral(subject: Subject, provision: str) -> Markup:
    if subject.specification.entry_covering(provision):
        return _source(subject.citation(provision), "numeral")
    return _source(subject.citation(provision), "no está en las fuentes", absent=True)


def _source(citation: Markup, kind: str, absent: bool = False) -> Markup:
    classes = "picture-source" + " picture-absent" * absent
    return tag("span", citation, " ", note(kind), " ", class_=classes)
