"""Everything that the site is written from, loaded once."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from reglamento.core.registry import Registry, discover
from reglamento.law import ids
from reglamento.law.behaviour import BehaviourChange, behaviour_changes
from reglamento.law.changes import Change, changes
from reglamento.law.forms import Form, load_forms
from reglamento.law.schema import Doubt, Entry, Regulation, Wording
from reglamento.law.sources import Sources, load_sources
from reglamento.law.specification import Specification, load_specification
from reglamento.site import addresses
from reglamento.site.spelling import Spelling, load_spelling
from reglamento.site.vocabulary import Vocabulary


@dataclass(frozen=True)
class Corpus:
    specification: Specification
    registry: Registry
    sources: Sources

    @cached_property
    def forms(self) -> dict[str, Form]:
        return load_forms(self.specification)

    @cached_property
    def regulations(self) -> list[Regulation]:
        """The most fully covered first."""
        regulations = self.specification.regulations.values()
        size = {r.id: len(self.entries_of(r)) for r in regulations}
        largest = {r.country: size[r.id] for r in sorted(regulations, key=lambda r: size[r.id])}
        return sorted(regulations, key=lambda r: (-largest[r.country], r.country, -size[r.id]))

    @cached_property
    def entries(self) -> list[Entry]:
        return [entry for regulation in self.regulations for entry in self.entries_of(regulation)]

    @cached_property
    def sections(self) -> dict[str, dict[str, list[Entry]]]:
        """The entries of each regulation, by chapter or annex."""
        found: dict[str, dict[str, list[Entry]]] = {r: {} for r in self.specification.regulations}
        for entry in self.specification.entries.values():
            sections = found[ids.regulation_of(entry.id)]
            sections.setdefault(ids.section_of(entry.id), []).append(entry)
        return found

    @cached_property
    def doubts(self) -> list[Doubt]:
        """In the order of their first provisions."""
        return sorted(self.specification.doubts.values(), key=lambda d: self.place(d.provisions[0]))

    @cached_property
    def changes(self) -> dict[str, list[Change]]:
        """By instrument, in the regulation's order."""
        return {
            instrument: sorted(
                changes(self.specification, self.sources, instrument),
                key=lambda change: ids.sort_key(change.id),
            )
            for instrument in self.specification.instruments
        }

    @cached_property
    def behaviour(self) -> dict[str, list[BehaviourChange]]:
        return {
            instrument: behaviour_changes(self.specification, self.registry, instrument)
            for instrument in self.specification.instruments
        }

    @cached_property
    def cited_by(self) -> dict[str, list[Entry]]:
        """By the id of the entry that is cited, or by the cited id itself if it has no entry."""
        found: dict[str, list[Entry]] = defaultdict(list)
        for entry in self.specification.entries.values():
            for cited in entry.cites:
                covering = self.specification.entry_covering(cited)
                citing = found[covering.id if covering else cited]
                if entry is not covering and entry not in citing:
                    citing.append(entry)
        return dict(found)

    @cached_property
    def absent(self) -> list[str]:
        """The cited provisions that have no page."""
        missing = (cited for cited in self.cited_by if not self.address_of(cited))
        return sorted(missing, key=self.place)

    @cached_property
    def spellings(self) -> dict[str, Spelling]:
        return {r.id: load_spelling(self.specification, r.id) for r in self.regulations}

    @cached_property
    def vocabularies(self) -> dict[str, Vocabulary]:
        return {
            r.id: Vocabulary(r, [(e, self.shown_wording(e)) for e in self.entries_of(r) if e.terms])
            for r in self.regulations
        }

    def entries_of(self, regulation: Regulation) -> list[Entry]:
        return [entry for entries in self.sections[regulation.id].values() for entry in entries]

    def regulation_of(self, provision: str) -> Regulation | None:
        return self.specification.regulations.get(ids.regulation_of(provision))

    def spelling_of(self, provision: str) -> Spelling:
        return self.spellings[ids.regulation_of(provision)]

    def shown_wording(self, entry: Entry) -> Wording:
        """The last adopted wording, or the proposed one where there is no other."""
        return self.specification.default_wording(entry) or entry.versions[0]

    def doubts_on(self, *provisions: str) -> list[Doubt]:
        """The doubts on these entries or on their literals."""
        return [
            doubt
            for doubt, entries in self._doubted
            if any(provision in entries for provision in provisions)
        ]

    def users_of(self, definition: Entry) -> list[Entry]:
        """The entries whose restatement uses a defined term, but for those that cite it."""
        apart = [definition, *self.cited_by.get(definition.id, ())]
        return [entry for entry in self._users.get(definition.id, ()) if entry not in apart]

    def address_of(self, provision: str) -> str | None:
        """The page of a provision, of the numeral that holds it, or of its chapter or annex."""
        if entry := self.specification.entry_covering(provision):
            return addresses.provision(entry.id)
        regulation, section = ids.regulation_of(provision), ids.section_of(provision)
        entries = self.sections.get(regulation, {}).get(section, [])
        in_literals = any(entry.id.startswith(f"{provision}/") for entry in entries)
        if entries and (in_literals or ids.path_of(provision) == section):
            return addresses.section(regulation, section)
        return None

    def place(self, provision: str) -> tuple[int, tuple[tuple[int, int, str], ...]]:
        """Sorts provisions as the site lists them."""
        order = [*(regulation.id for regulation in self.regulations), ids.regulation_of(provision)]
        return order.index(ids.regulation_of(provision)), ids.sort_key(provision)

    @cached_property
    def _users(self) -> dict[str | None, list[Entry]]:
        found = defaultdict(list)
        for entry in self.specification.entries.values():
            text = " ".join(self.shown_wording(entry).restatement.split())
            used = self.vocabularies[ids.regulation_of(entry.id)].within(text)
            for provision in {term.provision for *_, term in used}:
                found[provision].append(entry)
        return found

    @cached_property
    def _doubted(self) -> list[tuple[Doubt, set[str]]]:
        covering = self.specification.entry_covering
        return [(d, {e.id for e in map(covering, d.provisions) if e}) for d in self.doubts]


def load_corpus(
    sources: Path | None = None, rules: Path | None = None, formulas: Path | None = None
) -> Corpus:
    specification = load_specification(rules)
    return Corpus(specification, discover(formulas), load_sources(specification, sources))
