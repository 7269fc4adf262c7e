"""What decisions and deadlines return, and results written as text or JSON."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, fields, is_dataclass
from datetime import date, datetime, time
from enum import Enum
from typing import Any

from reglamento.core.numbers import format_number
from reglamento.core.quantities import Quantity, format_amount, in_base_units, units_of


@dataclass(frozen=True, kw_only=True)
class Decision:
    """The base of a decision's result. The rule fills in `version`, and `provision` if empty."""

    motivo: str
    """Why, in Spanish."""
    literal: str | None = None
    provision: str = ""
    version: str = ""

    @property
    def citation(self) -> str:
        return f"{self.provision}/{self.literal}" if self.literal else self.provision

    def __bool__(self) -> bool:
        raise TypeError(f"{type(self).__name__} is neither true nor false; test one of its fields")


@dataclass(frozen=True, kw_only=True)
class Verdict(Decision):
    """Whether a condition is met; true or false accordingly."""

    cumple: bool

    def __bool__(self) -> bool:
        return self.cumple


@dataclass(frozen=True, kw_only=True)
class Deadline(Decision):
    vence: date
    """The last day that is still in time."""


def fields_of(record: Any) -> dict[str, Any]:
    """A record's fields, with a decision's own before those that all decisions share."""
    shared = Decision.__dataclass_fields__ if isinstance(record, Decision) else {}
    names = sorted((field.name for field in fields(record)), key=shared.__contains__)
    return {name: getattr(record, name) for name in names}


def as_json(value: Any) -> Any:
    """Numbers with a unit become `{"value": "1.26", "unit": "MWh"}`, so no digit is lost."""
    match value:
        case Enum():
            return value.value
        case None | bool() | int() | str():
            return value
        case Quantity():
            return {"value": format_number(value.magnitude), "unit": units_of(value).text}
        case date() | time():
            return value.isoformat()
        case Mapping():
            return {str(as_json(key)): as_json(item) for key, item in value.items()}
        case Collection():
            return [as_json(item) for item in _ordered(value)]
    return as_json(fields_of(value)) if is_dataclass(value) else str(value)


def as_spanish(value: Any, *, nested: bool = False) -> str:
    """A value on one line, for a person to read."""
    match value:
        case None:
            return "—"
        case bool():
            return "sí" if value else "no"
        case Quantity():
            return format_amount(*in_base_units(value))
        case datetime() | time():
            precision = "auto" if value.second or value.microsecond else "minutes"
            return value.isoformat(timespec=precision).replace("T", " ")
        case Enum():
            return str(value.value)
        case Mapping():
            pairs = (f"{as_spanish(k)}: {as_spanish(v, nested=True)}" for k, v in value.items())
            return ("({})" if nested else "{}").format("; ".join(pairs))
        case Collection() if not isinstance(value, str):
            return f"[{', '.join(as_spanish(item, nested=True) for item in _ordered(value))}]"
    if is_dataclass(value) and type(value).__str__ is object.__str__:
        return as_spanish(fields_of(value), nested=nested)
    return str(value)


def _ordered(values: Collection[Any]) -> Collection[Any]:
    return sorted(values, key=str) if isinstance(values, set | frozenset) else values
