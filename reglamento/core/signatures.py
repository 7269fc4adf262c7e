"""A rule's parameters, and the matching of a call's arguments to them."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Annotated, Any, Literal, get_args, get_origin

from reglamento.core.calendars import Calendar
from reglamento.core.errors import DefinitionError, DomainError, MissingInputError, shown
from reglamento.core.inputs import hints_of, without_none
from reglamento.core.kinds import Kind, kind_of
from reglamento.core.units import CURRENCIES

REQUIRED = inspect.Parameter.empty


@dataclass(frozen=True)
class Parameter:
    name: str
    annotation: Any
    kind: Kind | None
    """Set when the argument is a quantity, or `Each` of them."""
    default: Any = REQUIRED

    @property
    def required(self) -> bool:
        return self.default is REQUIRED

    def __str__(self) -> str:
        return f"{self.name}: {describe(self.annotation)}{'' if self.required else ' (optional)'}"


def parameters_of(function: Callable[..., object]) -> dict[str, Parameter]:
    hints, declared = hints_of(function), inspect.signature(function).parameters
    if missing := [name for name in (*declared, "return") if name not in hints]:
        raise DefinitionError("has no annotation", argument=missing[0])
    return {
        name: Parameter(name, hints[name], kind_of(hints[name]), parameter.default)
        for name, parameter in declared.items()
    }


def bind(
    parameters: Mapping[str, Parameter], positional: tuple[object, ...], named: dict[str, object]
) -> dict[str, Any]:
    """Every parameter with its argument or its default, in the order declared."""

    def refusal(problem: str, name: str | None = None) -> MissingInputError:
        takes = ", ".join(map(str, parameters.values()))
        return MissingInputError(f"{problem}; this version takes {takes}", argument=name)

    if len(positional) > len(parameters):
        raise refusal(f"got {len(positional)} arguments")
    given = dict(zip(parameters, positional, strict=False))
    for name, value in named.items():
        if name in given or name not in parameters:
            raise refusal("is given twice" if name in given else "is not an argument", name)
        given[name] = value
    for name, parameter in parameters.items():
        value = given.setdefault(name, parameter.default)
        if value is REQUIRED:
            raise refusal("is missing", name)
        if isinstance(parameter.default, Calendar):
            given[name] = _national(value, parameter.default.country, name)
    return {name: given[name] for name in parameters}


def _national(calendar: object, country: str, name: str) -> object:
    """A calendar may adjust the rule's own, and never be another country's."""
    if isinstance(calendar, Mapping):
        calendar = {"country": country, **calendar}
    given = (
        calendar["country"] if isinstance(calendar, dict) else getattr(calendar, "country", country)
    )
    if str(given).upper() != country:
        raise DomainError(f"got the calendar of {shown(given)}, expected {country}", argument=name)
    return calendar


def describe(annotation: Any) -> str:
    """A short form of a type: `MWh`, `[MWh]`, `date`, `a | b`, `{name: str}`."""
    if (required := without_none(annotation)) is not annotation:
        return f"{describe(required)} | null"
    if kind := kind_of(annotation):
        units = " | ".join(dict.fromkeys(kind.in_currency(c).unit.text for c in CURRENCIES))
        return f"[{units}]" if kind.each else units
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return describe(arguments[0])
    if origin is Literal:
        return " | ".join(map(str, arguments))
    if origin is not None and issubclass(origin, Mapping):
        return f"{{{describe(arguments[0])}: {describe(arguments[1])}}}"
    if origin is not None:
        return f"[{describe(arguments[0])}]"
    if issubclass(annotation, Enum):
        return " | ".join(str(member.value) for member in annotation)
    if hasattr(annotation, "__dataclass_fields__") and annotation is not Calendar:
        inner = (f"{name}: {describe(hint)}" for name, hint in hints_of(annotation).items())
        return f"{{{', '.join(inner)}}}"
    return str(annotation.__name__)
