"""What feeds a formula: its steps, their inputs, and the numerals and terms behind each input."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from reglamento.core.notation import as_latex
from reglamento.core.terms import Comparison, Named, Term, Variable, parts, walk
from reglamento.law import ids
from reglamento.law.schema import Entry
from reglamento.site.calculator.naming import version_name
from reglamento.site.markup import Content, tag
from reglamento.site.pictures.parts import Subject, note, unseen
from reglamento.site.typeset import mathml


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
    """One tree for each formula that is not just a step of another; None if there is none."""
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
    return [drawn, tag("p", "El texto remite también a: ", others) if others else None]


def _nearest_names(term: Term | Comparison) -> Iterator[Variable | Named]:
    if isinstance(term, Variable | Named):
        yield term
    else:
        for part in parts(term):
            yield from _nearest_names(part)


class _Tree:
    def __init__(self, subject: Subject, results: dict[str, Named]) -> None:
        self._subject = subject
        self._root = _Node(next(iter(results.values())))
        for label, result in results.items():
            self._root.grow(result, label)
        self.placed: set[str] = set()
        """The cited numerals that some input was seen to come from."""

    def html(self) -> Markup:
        root = self._node(self._root, self._root, self._subject.rule.provision)
        return tag("div", root, class_="picture-tree", role="list")

    def _node(self, node: _Node, parent: _Node, provision: str) -> Markup:
        subject, term = self._subject, node.term
        provision = term.provision if isinstance(term, Named) else provision
        described = subject.variable(term.name, provision)
        symbols = {term.name: described.symbol} if described and described.symbol else {}
        meaning = described.meaning if described else ""
        sources = [*self._numerals(term, meaning, provision), *self._terms(meaning)]
        only = [version_name(label, subject.specification) for label in node.versions]
        box = tag(
            "div",
            tag(
                "span",
                mathml(as_latex(term, symbols)),
                class_="picture-symbol",
                title=meaning or None,
            ),
            [unseen(" remite a "), sources] if sources else None,
            note(f"Solo en: {'; '.join(only)}.") if node.versions != parent.versions else None,
            unseen(" se calcula con ") if node.inputs else None,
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
        regulation = ids.regulation_of(subject.entry.id)
        spellings: dict[str, Entry] = {
            spelling: entry
            for entry in subject.specification.entries.values()
            if ids.contains(regulation, entry.id)
            for spelling in entry.terms
        }
        longest_first = "|".join(map(re.escape, sorted(spellings, key=len, reverse=True)))
        found = re.findall(rf"(?<!\w)(?:{longest_first})(?!\w)", meaning) if spellings else []
        used = {spellings[spelling].id: spelling for spelling in found}
        used.pop(subject.entry.id, None)
        return [
            _source(subject.citation(id_, spelling), "término") for id_, spelling in used.items()
        ]


def _names_numeral(meaning: str, provision: str) -> bool:
    """`18.5` is named neither by `18.5.2` nor by the figure in `18.5 MW`."""
    number = [part for part in ids.path_of(provision).split("/") if part[0].isdigit()]
    pattern = (
        rf"\bnumeral(?:es)? (?:[0-9.]+(?:,| y) )*{re.escape(number[-1])}(?!\.?\w)" if number else ""
    )
    return bool(pattern and re.search(pattern, meaning))


def _numeral(subject: Subject, provision: str) -> Markup:
    if subject.specification.entry_covering(provision):
        return _source(subject.citation(provision), "numeral")
    return _source(subject.citation(provision), "no está en las fuentes", absent=True)


def _source(citation: Markup, kind: str, absent: bool = False) -> Markup:
    classes = "picture-source" + " picture-absent" * absent
    return tag("span", citation, " ", note(kind), " ", class_=classes)
