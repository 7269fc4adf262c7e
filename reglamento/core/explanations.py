"""How a result came about, in Spanish."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Generic, TypeVar

from reglamento.core.notation import as_text
from reglamento.core.quantities import Quantity
from reglamento.core.results import Decision, as_json, as_spanish, fields_of
from reglamento.core.terms import Constant, Named, Term

R = TypeVar("R")


@dataclass(frozen=True)
class Step:
    """One formula worked for one item: the formula, the numbers and the value."""

    formula: Named
    item: int | None
    """Counted from 1, where the formula gives a value for each item."""
    numbers: Term
    value: Quantity
    branch: str | None

    def to_json(self) -> dict[str, Any]:
        return {
            "name": self.formula.name,
            "provision": self.formula.provision,
            "item": self.item,
            "formula": as_text(self.formula.body),
            "numbers": as_text(self.numbers),
            "value": as_json(self.value),
            "branch": self.branch,
        }


@dataclass(frozen=True, repr=False)
class Explanation(Generic[R]):
    function: str
    provision: str
    version: str
    inputs: dict[str, Any]
    working: tuple[Step | str, ...]
    """Worked formulas and a decision's notes, in the order in which they happened."""
    result: R

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(line for line in self.working if isinstance(line, Step))

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(line for line in self.working if isinstance(line, str))

    def __repr__(self) -> str:
        return "\n".join(self._lines())

    def to_json(self) -> dict[str, Any]:
        return {
            "function": self.function,
            "provision": self.provision,
            "version": self.version,
            "inputs": as_json(self.inputs),
            "steps": [step.to_json() for step in self.steps],
            "notes": list(self.notes),
            "result": as_json(self.result),
        }

    def _lines(self) -> Iterator[str]:
        yield f"{self.function}, según {self.provision} (versión {self.version})"
        yield "Datos:"
        yield from (f"  {name} = {as_spanish(value)}" for name, value in self.inputs.items())
        if self.working:
            yield "Cálculo:"
        for previous, line in pairwise((None, *self.working)):
            if isinstance(line, Step):
                yield from self._step_lines(line, previous)
            else:
                yield f"  {line}"
        if isinstance(self.result, Decision):
            yield "Resultado:"
            yield from (f"  {line}" for line in decision_lines(self.result))
        else:
            yield f"Resultado: {as_spanish(self.result)}"

    def _step_lines(self, step: Step, previous: Step | str | None) -> Iterator[str]:
        formula = step.formula
        if not (isinstance(previous, Step) and previous.formula.name == formula.name):
            cited = "" if formula.provision == self.provision else f"  [{formula.provision}]"
            yield f"  {formula.name} = {as_text(formula.body)}{cited}"
        if step.branch:
            yield f"    {step.branch}"
        position = f"[{step.item}] " if step.item else ""
        numbers = "" if isinstance(step.numbers, Constant) else f"= {as_text(step.numbers)} "
        yield f"    {position}{numbers}= {as_spanish(step.value)}"


def decision_lines(decision: Decision) -> list[str]:
    shown = {k: v for k, v in fields_of(decision).items() if k not in ("provision", "version")}
    if decision.literal is None:
        del shown["literal"]
    return [f"{name}: {as_spanish(value)}" for name, value in shown.items()]
