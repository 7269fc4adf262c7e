"""A formula's result against one of its arguments, with the stretch that each case covers."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import count, pairwise
from math import ceil, floor
from typing import Any, NamedTuple

from markupsafe import Markup

from reglamento.core.numbers import format_number
from reglamento.core.quantities import format_amount
from reglamento.core.terms import Named, Variable
from reglamento.core.units import Unit
from reglamento.law.pictures import Curve
from reglamento.site.markup import Content, folded, joined, table, tag
from reglamento.site.pictures.parts import Subject, note
from reglamento.site.pictures.sweep import Sweep

_SAMPLES = 96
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
        return _unbroken(f"{'' if near == value else '≈ '}{format_amount(near, self.unit)}")


def draw_curve(subject: Subject, given: Mapping[str, Any], curve: Curve) -> Content:
    sweep = Sweep(subject, given, curve)
    result, start, end = sweep.formula.result, sweep.start, sweep.end
    samples = [start + (end - start) * step / _SAMPLES for step in range(_SAMPLES + 1)]
    turns = [sweep.turn(a, b) for a, b in pairwise(samples) if sweep.reasons(a) != sweep.reasons(b)]
    points = {x: sweep.value(x) for x in sorted({*samples, *turns, sweep.marked})}
    across = _axis(sweep.unit(sweep.varied), start, end)
    up = _axis(sweep.unit(result), min(Fraction(0), *points.values()), max(points.values()))

    def title(term: Variable | Named) -> Content:
        symbol, meaning = subject.described(term)
        return [symbol, f", en {sweep.unit(term).text} ", note(meaning)]

    return [
        subject.version_heading(subject.current_label),
        tag("p", title(result)),
        _plot(points, turns, sweep.marked, across, up),
        tag("p", title(sweep.varied), class_="picture-across"),
        _fixed(subject, sweep),
        _stretches(sweep, turns, across),
        _values(subject, sweep, across, up),
    ]


def _fixed(subject: Subject, sweep: Sweep) -> Content:
    stated = [
        [subject.described(term)[0], _unbroken(f" = {format_amount(value, sweep.unit(term))}")]
        for name, term in sweep.variables.items()
        if term is not sweep.varied
        for value in sweep.inputs[name]
    ]
    return tag("p", "Datos fijos: ", joined(stated, "; "), ".") if stated else None


def _values(subject: Subject, sweep: Sweep, across: _Axis, up: _Axis) -> Markup:
    symbols = (subject.described(term)[0] for term in (sweep.varied, sweep.formula.result))
    rows = (
        (across.rounded(x), up.rounded(sweep.value(x)))
        for x in sorted({*across.ticks, sweep.marked})
        if sweep.start <= x <= sweep.end
    )
    return folded("Los valores de la curva", table(symbols, rows))


def _unbroken(text: str) -> str:
    return text.replace(" ", "\N{NO-BREAK SPACE}")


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

    example = f"{across.rounded(marked)} → {up.rounded(points[marked])}"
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


def _stretches(sweep: Sweep, turns: Sequence[Fraction], across: _Axis) -> Content:
    limits = [sweep.start, *turns, sweep.end] if turns else []
    return [
        tag(
            "p",
            tag("strong", f"Entre {across.rounded(left)} y {across.rounded(right)}."),
            f" {sweep.reasons((left + right) / 2)}",
        )
        for left, right in pairwise(limits)
    ]
