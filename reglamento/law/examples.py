"""Run the worked examples of the specification against the code."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, is_dataclass
from enum import Enum
from fractions import Fraction
from typing import Any

from reglamento.core.errors import ReglamentoError, RuleError, VersionError
from reglamento.core.inputs import Reader
from reglamento.core.quantities import Quantity, in_base_units, parse_quantity
from reglamento.core.registry import AnyRule, Registry
from reglamento.core.results import Deadline, Verdict, as_spanish, fields_of
from reglamento.law.schema import Entry, Example

ABOUT = ("≈", "~")


@dataclass(frozen=True)
class Outcome:
    """One example at one version: what it expects, and the result or the error that came."""

    example: Example
    version: str | None
    expected: Any
    actual: Any

    @property
    def passed(self) -> bool:
        return matches(self.expected, self.actual)

    def __str__(self) -> str:
        at = f" at {self.version}" if self.version else ""
        crashed = isinstance(self.actual, Exception) and not isinstance(
            self.actual, ReglamentoError
        )
        got = repr(self.actual) if crashed else as_spanish(self.actual)
        expected = as_spanish(self.expected)
        return f"example «{self.example.name}»{at} expects {expected} and gets {got}"


def rule_of(entry: Entry, name: str, registry: Registry) -> AnyRule:
    """The function that an entry names, looking first among its own."""
    own = (rule for rule in registry.serving(entry.id) if rule.name == name)
    return next(own, None) or registry.find(name)


def arguments_for(example: Example, rule: AnyRule, version: str | None) -> dict[str, Any]:
    """An example that spans versions gives each version the arguments that it takes."""
    if not example.by_version:
        return example.given
    taken = rule.version(version).parameters
    elsewhere = {name for other in rule.versions.values() if other for name in other.parameters}
    return {k: v for k, v in example.given.items() if k in taken or k not in elsewhere}


def run_example(entry: Entry, example: Example, registry: Registry) -> Iterator[Outcome]:
    alone = {"refuses": example.refuses} if example.refuses else example.expect
    expectations: list[tuple[str | None, Any]] = [*example.by_version.items()]
    for version, expected in expectations or [(example.version, alone)]:
        try:
            rule = rule_of(entry, example.function, registry)
            actual = rule.version(version)(**arguments_for(example, rule, version))
        except Exception as error:  # A fault in a user's own function fails its example too.
            actual = error
        yield Outcome(example, version, expected, actual)


def matches(expected: Any, actual: Any) -> bool:
    """Whether a result is what an example wrote. A record is judged on the fields it lists."""
    if isinstance(actual, Exception):
        return isinstance(expected, dict) and expected.get("refuses") in _refused(actual)
    if expected is None or actual is None:
        return expected is actual
    if isinstance(actual, Quantity):
        return isinstance(expected, str) and _same_amount(expected, actual)
    if isinstance(actual, Verdict | Deadline) and isinstance(expected, str):
        return matches(expected, actual.cumple if isinstance(actual, Verdict) else actual.vence)
    if is_dataclass(actual):
        fields = fields_of(actual)
        listed = isinstance(expected, dict) and expected and expected.keys() <= fields.keys()
        return bool(listed) and all(matches(want, fields[name]) for name, want in expected.items())
    if isinstance(actual, Mapping):
        pairs = {as_spanish(key): value for key, value in actual.items()}
        same_keys = isinstance(expected, dict) and expected.keys() == pairs.keys()
        return same_keys and all(matches(want, pairs[key]) for key, want in expected.items())
    if isinstance(actual, list | tuple | frozenset):
        if not isinstance(expected, list) or len(expected) != len(actual):
            return False
        if isinstance(actual, frozenset):
            return all(any(matches(want, item) for want in expected) for item in actual)
        return all(map(matches, expected, actual))
    return _same_scalar(expected, actual)


def _refused(error: Exception) -> list[str]:
    if isinstance(error, VersionError):
        return ["version"]
    if isinstance(error, RuleError) and error.argument:
        return [error.argument, *re.findall(r"\w+", error.argument)]
    return []


def _same_amount(expected: str, actual: Quantity) -> bool:
    """Exactly equal; or, after `≈`, equal once rounded to the decimals written."""
    written = expected.lstrip("".join(ABOUT))
    try:
        number, unit = parse_quantity(written)
    except RuleError:
        return False
    magnitude, actual_unit = in_base_units(actual)
    if unit.dimension != actual_unit.dimension or not unit.text:
        return False
    decimals = re.findall(r"[.,]([0-9]+)", written) or [""]
    slack = Fraction(1, 2 * 10 ** len(decimals[-1])) if expected.startswith(ABOUT) else 0
    return abs(magnitude / unit.factor - number) <= slack


def _same_scalar(expected: Any, actual: Any) -> bool:
    if isinstance(actual, str | Enum) and expected == as_spanish(actual):
        return True
    try:
        read = Reader().read(type(actual), expected, "expect")
    except RuleError:
        return False
    if getattr(read, "tzinfo", True) is None:
        actual = actual.replace(tzinfo=None)  # An example may write local time without its zone.
    return bool(read == actual)
