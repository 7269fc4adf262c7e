"""What a check looks at, and what it reports."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from reglamento.core.labels import BASE, BEFORE
from reglamento.core.registry import Registry
from reglamento.core.versions import Version
from reglamento.law.schema import Entry, Wording
from reglamento.law.sources import Sources
from reglamento.law.specification import Specification


@dataclass(frozen=True)
class Finding:
    kind: str
    provision: str | None
    instrument: str | None
    message: str
    functions: tuple[str, ...] = ()
    examples: tuple[str, ...] = ()


@dataclass(frozen=True)
class Report:
    findings: tuple[Finding, ...]
    not_checked: tuple[str, ...]


@dataclass(frozen=True)
class Project:
    specification: Specification
    registry: Registry
    sources: Sources

    def wordings(self) -> Iterator[tuple[Entry, Wording]]:
        for entry in self.specification.entries.values():
            yield from ((entry, wording) for wording in entry.versions)

    def code_of(self, entry: Entry, wording: Wording, name: str) -> Version[..., Any] | None:
        rule = next((r for r in self.registry.serving(entry.id) if r.name == name), None)
        return self.specification.version_printed_at(rule, wording.version) if rule else None

    def finding(
        self,
        kind: str,
        provision: str,
        version: str | None,
        message: str,
        function: str | None = None,
    ) -> Finding:
        """A finding with the functions and examples that it puts in doubt."""
        entry = self.specification.entry_covering(provision)
        serving = self.registry.serving(entry.id if entry else provision)
        functions = (function,) if function else tuple(rule.name for rule in serving)
        examples = tuple(
            e.name for e in (entry.examples if entry else ()) if e.function in functions
        )
        instrument = version.removeprefix(BEFORE) if version and version != BASE else None
        return Finding(kind, provision, instrument, message, functions, examples)
