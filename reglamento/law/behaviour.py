"""What an amendment changes in the results, and what it leaves alone."""

from dataclasses import dataclass, is_dataclass
from typing import Any

from reglamento.core.errors import VersionError
from reglamento.core.labels import BEFORE
from reglamento.core.registry import Registry
from reglamento.core.results import as_spanish, fields_of
from reglamento.law.examples import Outcome, run_example
from reglamento.law.specification import Specification


@dataclass(frozen=True)
class BehaviourChange:
    """One example run before and after an instrument, with its results in Spanish."""

    provision: str
    function: str
    example: str
    given: dict[str, Any]
    before: str
    after: str
    changed: bool


def behaviour_changes(
    specification: Specification, registry: Registry, instrument_id: str
) -> list[BehaviourChange]:
    """From the examples whose `by_version` lists the instrument after an earlier version."""
    changes = []
    for entry in specification.touched_by(instrument_id):
        for example in (e for e in entry.examples if instrument_id in e.by_version):
            outcomes = {o.version: o for o in run_example(entry, example, registry)}
            earlier = list(outcomes)[: list(outcomes).index(instrument_id)]
            previous = outcomes.get(BEFORE + instrument_id) or (earlier and outcomes[earlier[-1]])
            if isinstance(previous, Outcome):
                before, after = _summary(previous), _summary(outcomes[instrument_id])
                about = entry.id, example.function, example.name, example.given
                changes.append(BehaviourChange(*about, before, after, before != after))
    return changes


def _summary(outcome: Outcome) -> str:
    """The result, cut down to the fields that the example pins at any version."""
    actual = outcome.actual
    if isinstance(actual, Exception):
        missing = isinstance(actual, VersionError)
        return "la regla no existe en esta versión" if missing else "la regla rechaza estos datos"
    if not is_dataclass(actual):
        return as_spanish(actual)
    expectations = outcome.example.by_version.values()
    pinned = {name for expected in expectations if isinstance(expected, dict) for name in expected}
    fields = fields_of(actual)
    shown = {name: value for name, value in fields.items() if name in pinned}
    return as_spanish(shown or next(iter(fields.values())))
