"""A formula as a function of one of its arguments."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from reglamento.core.errors import InputError, shown
from reglamento.core.evaluation import Evaluation
from reglamento.core.inputs import Reader
from reglamento.core.signatures import bind
from reglamento.core.terms import Cases, Named, Variable, walk
from reglamento.core.units import Unit
from reglamento.law.pictures import Curve
from reglamento.site.pictures.parts import Subject

_HALVINGS = 40


class Sweep:
    """All its values are in base units."""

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
