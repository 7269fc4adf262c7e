"""A formula's result against one of its arguments, with the stretch that each case covers."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import count, pairwise
from math import ceil, floor
from typing import Any, NamedTuple

from markupsafe import Markup

from reglamento.core.errors import InputError, shown
from reglamento.core.evaluation import Evaluation
from reglamento.core.inputs import Reader
from reglamento.core.notation import as_latex
from reglamento.core.numbers import format_number
from reglamento.core.quantities import format_amount
from reglamento.core.signatures import bind
from reglamento.core.terms import Cases, Named, Variable, walk
from reglamento.core.units import Unit
from reglamento.law.pictures import Curve
from reglamento.site.markup import Content, tag
from reglamento.site.pictures.parts import Subject, note
from reglamento.site.typeset import mathml

_SAMPLES = 96
_HALVINGS = 40
_MOST_INTERVALS = 6


class _Axis(NamedTuple):
    unit: Unit
    low: Fraction
    high: Fraction
    ticks: list[Fraction]

    def percent(self, value: Fraction) -> float:
        return round(float(100 * (value - self.low) / (self.high - self.low)), 2)

    def rounded(self, value: Fraction) -> str:
        near = round(value / self.unit.factor, 2) * self.unit.factor
        return f"{'' if near == value else '≈ '}{format_amount(near, self.unit)}"


class _Sweep:
    """A formula as a function of one argument, in base units."""

    def __init__(self, subject: Subject, given: Mapping[str, Any], curve: Curve) -> None:
        version, reader = subject.rule.version(subject.current_label), Reader()
        formula = version.formula
        if formula is None or any(variable.kind.each for variable in formula.variables):
            raise InputError(f"{version.name} is not a formula of single values")
        self.formula = formula
        self.variables = {variable.name: variable for variable in formula.variables}
        if curve.argument not in self.variables:
            raise InputError(f"argument: {version.name} takes no {shown(curve.argument)}")
        self.varied = self.variables[curve.argument]
        self.inputs = {
            name: reader.magnitudes(self.variables[name].kind, value, name)
            for name, value in bind(version.parameters, (), dict(given)).items()
        }
        [self.start] = reader.magnitudes(self.varied.kind, curve.start, "start")
        [self.end] = reader.magnitudes(self.varied.kind, curve.end, "end")
        [self.marked] = self.inputs[curve.argument]
        if not self.start <= self.marked <= self.end or self.start == self.end:
            raise InputError(f"expected start below end, and the given {curve.argument} in between")
        self.currency = reader.currency

    def unit(self, term: Variable | Named) -> Unit:
        return term.kind.in_currency(self.currency).unit

    def value(self, x: Fraction) -> Fraction:
        return self._at(x).results()[0]

    def reasons(self, x: Fraction) -> str:
        choices = (node for node in walk(self.formula.result) if isinstance(node, Cases))
        taken = (self._at(x).case_taken(node, 0).reason.rstrip(".") for node in choices)
        return " ".join(f"{reason}." for reason in dict.fromkeys(taken))

    def turn(self, left: Fraction, right: Fraction) -> Fraction:
        """Where the case taken changes, between two points that take different ones."""
        for _ in range(_HALVINGS):
            middle = (left + right) / 2
            same = self.reasons(middle) == self.reasons(left)
            left, right = (middle, right) if same else (left, middle)
        return right

    def _at(self, x: Fraction) -> Evaluation:
        return Evaluation(self.formula, self.inputs | {self.varied.name: [x]}, self.currency)


def draw_curve(subject: Subject, given: Mapping[str, Any], curve: Curve) -> Content:
    sweep = _Sweep(subject, given, curve)
    result, start, end = sweep.formula.result, sweep.start, sweep.end
    samples = [start + (end - start) * step / _SAMPLES for step in range(_SAMPLES + 1)]
    turns = [sweep.turn(a, b) for a, b in pairwise(samples) if sweep.reasons(a) != sweep.reasons(b)]
    points = {x: sweep.value(x) for x in sorted({*samples, *turns, sweep.marked})}
    across = _axis(sweep.unit(sweep.varied), start, end)
    up = _axis(sweep.unit(result), min(Fraction(0), *points.values()), max(points.values()))

    def symbol(term: Variable | Named) -> Markup:
        described = subject.variable(term.name, subject.rule.provision)
        symbols = {term.name: described.symbol} if described and described.symbol else {}
        return mathml(as_latex(term, symbols))

    def title(term: Variable | Named) -> Content:
        described = subject.variable(term.name, subject.rule.provision)
        return [
            symbol(term),
            f", en {sweep.unit(term).text} ",
            note(described and described.meaning),
        ]

    fixed = [
        [
            " " if not at else "; ",
            symbol(variable),
            " = ",
            format_amount(value, sweep.unit(variable)),
        ]
        for at, variable in enumerate(v for v in sweep.variables.values() if v is not sweep.varied)
        for value in sweep.inputs[variable.name]
    ]
    example = f"{across.rounded(sweep.marked)} → {up.rounded(points[sweep.marked])}"
    shown_values = [x for x in sorted({*across.ticks, sweep.marked}) if start <= x <= end]
    rows = (
        tag("tr", tag("td", across.rounded(x)), tag("td", up.rounded(sweep.value(x))))
        for x in shown_values
    )
    head = tag("tr", (tag("th", symbol(term), scope="col") for term in (sweep.varied, result)))
    return [
        subject.version_heading(subject.current_label),
        tag("p", title(result)),
        _plot(points, turns, sweep.marked, example, across, up),
        tag("p", title(sweep.varied), class_="picture-across"),
        tag("p", "Datos fijos:", fixed, ".") if fixed else None,
        _stretches(sweep, turns, across),
        tag("details", tag("summary", "Los valores de la curva"), tag("table", head, rows)),
    ]


def _axis(unit: Unit, low: Fraction, high: Fraction) -> _Axis:
    """From a round number to a round number, in steps of 1, 2 or 5 times a power of ten."""
    high = high if high > low else low + unit.factor
    steps = (
        lead * Fraction(10) ** power * unit.factor for power in count(-9) for lead in (1, 2, 5)
    )
    step = next(step for step in steps if (high - low) / step <= _MOST_INTERVALS)
    ticks = [step * multiple for multiple in range(floor(low / step), ceil(high / step) + 1)]
    return _Axis(unit, ticks[0], ticks[-1], ticks)


def _plot(
    points: Mapping[Fraction, Fraction],
    turns: Sequence[Fraction],
    marked: Fraction,
    example: str,
    across: _Axis,
    up: _Axis,
) -> Markup:
    """Lines stretch with the page; labels are HTML over them, so they keep their size."""
    line = " ".join(f"{across.percent(x):g},{100 - up.percent(y):g}" for x, y in points.items())
    grid = "".join(f"M0 {100 - up.percent(tick):g}H100" for tick in up.ticks)
    grid += "".join(f"M{across.percent(tick):g} 0V100" for tick in across.ticks)
    (left, at_left), *_, (right, at_right) = points.items()
    drawing = tag(
        "svg",
        tag("path", d=grid, class_="picture-grid"),
        (tag("path", d=f"M{across.percent(x):g} 0V100", class_="picture-turn") for x in turns),
        tag("polyline", points=line, class_="picture-line"),
        viewBox="0 0 100 100",
        preserveAspectRatio="none",
    )

    def labels(axis: _Axis, side: str) -> Content:
        return [
            tag(
                "span",
                format_number(tick / axis.unit.factor),
                class_=f"picture-tick-{side}",
                style=f"{side}:{axis.percent(tick):g}%",
            )
            for tick in axis.ticks
        ]

    x, y = across.percent(marked), up.percent(points[marked])
    point = tag(
        "span",
        tag("b", example),
        class_=f"picture-point picture-point-{'right' if x > 50 else 'left'}",
        style=f"left:{x:g}%;bottom:{y:g}%",
    )
    summary = (
        f"Curva que va de {up.rounded(at_left)} con {across.rounded(left)} "
        f"a {up.rounded(at_right)} con {across.rounded(right)}. Punto señalado: {example}."
    )
    content = drawing, labels(across, "left"), labels(up, "bottom"), point
    return tag("div", content, class_="picture-plot", role="img", aria_label=summary)


def _stretches(sweep: _Sweep, turns: Sequence[Fraction], across: _Axis) -> Content:
    limits = [sweep.start, *turns, sweep.end] if turns else []
    return [
        tag(
            "p",
            tag("strong", f"De {across.rounded(left)} a {across.rounded(right)}."),
            f" {sweep.reasons((left + right) / 2)}",
        )
        for left, right in pairwise(limits)
    ]
