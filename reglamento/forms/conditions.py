"""Run on each row the functions that its form names."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

from reglamento.core.errors import DomainError, InputError
from reglamento.core.frames import Frame, entering
from reglamento.core.quantities import Each, Quantity, trusted_quantity
from reglamento.core.registry import find_rule
from reglamento.core.signatures import Parameter
from reglamento.core.units import base_unit, parse_unit
from reglamento.forms.coherence import span_of
from reglamento.forms.document import Row
from reglamento.forms.figures import Figures
from reglamento.forms.findings import Fault, Log, error, warning
from reglamento.law.forms import Condition, Section

_Number: TypeAlias = Decimal | Fraction
_Given: TypeAlias = _Number | tuple[_Number, ...]
_Remark: TypeAlias = tuple[int | None, Fault]

_FAULTY_LINE = "la línea tiene errores de formato"
_OUT_OF_DOMAIN = "un valor de la línea o de la tabla de cifras está fuera de su dominio"


class ConditionCheck:
    """One condition over the rows of one section."""

    def __init__(
        self, condition: Condition, section: Section, formulas: Path | str | None, version: str
    ) -> None:
        self._condition, self._section = condition, section
        self._rule = find_rule(f"{condition.provision}:{condition.function}", formulas).version(
            version
        )
        fields = {field.name: field.unit for field in section.all_fields}
        figures = {figure.name: figure.unit for figure in section.figures}
        units = {argument: fields[name] for argument, name in condition.fields.items()}
        units |= {argument: figures[name] for argument, name in condition.figures.items()}
        parameters = self._rule.parameters
        if units.keys() != parameters.keys():
            takes, given = ", ".join(parameters), ", ".join(units)
            raise InputError(f"{condition.function} takes {takes}; its form gives {given}")
        self._converters = {name: _converter(parameters[name], units[name]) for name in units}
        self._judged: dict[tuple[_Given, ...], list[_Remark]] = {}

    def run(self, rows: Sequence[Row], figures: Figures | None, log: Log) -> dict[str, list[int]]:
        """Log each fault, and return the lines that were not checked, by reason."""
        unchecked = defaultdict(list)
        with entering(Frame((self._rule.label,))):
            for row in rows:
                try:
                    reason = self._check(row, figures, log)
                except DomainError:
                    reason = _OUT_OF_DOMAIN
                if reason:
                    unchecked[reason].append(row.line.number)
        return unchecked

    def _check(self, row: Row, figures: Figures | None, log: Log) -> str | None:
        names, outside = self._condition.fields.values(), self._condition.figures.values()
        if outside and figures is None:
            return f"hace falta una tabla de cifras (--figures) con {' y '.join(outside)}"
        values = [row.values.get(name) for name in names]
        hours = self._hours(row) if outside else range(1)
        if not hours or any(value is None or value == [] for value in values):
            return _FAULTY_LINE
        own: list[Any] = [tuple(value) if isinstance(value, list) else value for value in values]
        point = str(row.values.get(self._section.key[0])).casefold() if outside else ""
        reason, found = None, defaultdict(list)
        for hour in hours:
            known = (figures or {}).get((point, hour), {})
            if lacking := [name for name in outside if name not in known]:
                reason = f"la tabla de cifras no da {' ni '.join(lacking)} para ese punto y hora"
                continue
            for remark in self._remarks((*own, *(known[name] for name in outside))):
                found[remark].append(f"{hour:02}:00")
        for (block, (severity, message)), when in found.items():
            message += f" Hora: {', '.join(when)}." if outside else ""
            row.mark(log, Fault(severity, message), next(iter(names)), block)
        return reason

    def _hours(self, row: Row) -> range:
        """Each hour that the row touches; none if its point or its times are faulty."""
        span = span_of(self._section, row)
        if not span or self._section.key[0] not in row.values:
            return range(0)
        first, end = int(span[0][:2]), int(span[1][:2]) + (span[1][3:] != "00")
        return range(first, max(end, first + 1))

    def _remarks(self, given: tuple[_Given, ...]) -> list[_Remark]:
        if (remarks := self._judged.get(given)) is None:
            arguments = {
                name: Each(map(convert, value)) if isinstance(value, tuple) else convert(value)
                for (name, convert), value in zip(self._converters.items(), given, strict=True)
            }
            remarks = self._judged[given] = _remarks_of(self._rule.body(**arguments))
        return remarks


def _converter(parameter: Parameter, unit_text: str | None) -> Callable[[_Number], Quantity]:
    """From a number of the file to what the body takes.

    An ordinary call would check each value's unit anew, which costs ten times the rule itself.
    """
    kind, unit = parameter.kind, parse_unit(unit_text or "")
    if not kind or kind.unit.dimension != unit.dimension:
        raise InputError(f"the form gives {unit_text or 'no unit'} for the argument {parameter}")
    powers, factor, bounds = base_unit(unit.dimension).powers, unit.factor, kind.bounds

    @cache
    def convert(number: _Number) -> Quantity:
        magnitude = Fraction(number) if factor == 1 else Fraction(number) * factor
        if not all(bound.admits(magnitude) for bound in bounds):
            raise DomainError(f"got {number}, outside its domain", argument=parameter.name)
        return trusted_quantity(magnitude, powers)

    return convert


def _remarks_of(verdict: Any) -> list[_Remark]:
    """A verdict may place its faults and doubts by block, in `faltas` and `avisos`."""
    remarks = [(one.bloque, error(one.motivo)) for one in getattr(verdict, "faltas", ())]
    if not verdict and not remarks:
        remarks = [(None, error(verdict.motivo))]
    return remarks + [(one.bloque, warning(one.motivo)) for one in getattr(verdict, "avisos", ())]
