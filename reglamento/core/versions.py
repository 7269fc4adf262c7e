"""One wording of a rule, as a function that checks its arguments and explains itself."""

import inspect
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, ParamSpec, TypeVar, overload

from reglamento.core.errors import DefinitionError, DomainError, RuleError, ZeroDenominatorError
from reglamento.core.evaluation import Evaluation
from reglamento.core.explanations import Explanation
from reglamento.core.frames import Frame, current_frame, entering
from reglamento.core.inputs import Reader, hints_of
from reglamento.core.kinds import RELATIONS, Kind, kind_of
from reglamento.core.outputs import published
from reglamento.core.quantities import Each, published_quantity, working_quantity
from reglamento.core.results import Decision
from reglamento.core.signatures import bind, parameters_of
from reglamento.core.terms import Constant, Formula, Named, Variable
from reglamento.core.tracing import Traced, conforming
from reglamento.core.vocabulary import require
from reglamento.core.working import distinct, worked_steps

if TYPE_CHECKING:
    import sympy

    from reglamento.core.rules import Rule

P = ParamSpec("P")
R = TypeVar("R")


class Version(Generic[P, R]):
    """A body whose arguments and result are all quantities is a formula, traced once into a
    tree. Any other is a decision, which runs as ordinary Python on exact values.
    """

    def __init__(
        self, body: Callable[P, R], rule: "Rule[..., Any]", lineage: tuple[str, ...]
    ) -> None:
        self.body, self.name, self.provision = body, rule.name, rule.provision
        self.label, self.lineage = lineage[0], lineage
        self.inlined: list[tuple[Rule[..., Any], str]] = []
        """For a formula: each rule that it calls, with the version that was written into it."""
        self._rule = rule
        try:
            self.parameters = parameters_of(body)
            self.returns = hints_of(body)["return"]
            self.formula = self._traced()
        except RuleError as error:
            rule.sign(error)
            raise

    def __repr__(self) -> str:
        return f"<rule {self.name} of {self.provision}, version {self.label}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return self._rule.version, (self.label,)

    @property
    def __signature__(self) -> inspect.Signature:
        return inspect.signature(self.body)

    @overload
    def __call__(self, /, *args: P.args, **kwargs: P.kwargs) -> R: ...
    @overload
    def __call__(self, /, *args: object, **kwargs: object) -> R: ...
    def __call__(self, /, *args: object, **kwargs: object) -> Any:
        return self._run(args, kwargs, current_frame())

    def explain(self, /, *args: object, **kwargs: object) -> Explanation[R]:
        """The result with its numeral, version, formula, numbers and the branch taken."""
        frame = self._frame(None, working=[])
        inputs: dict[str, Any] = {}
        result = self._run(args, kwargs, None, explaining=(frame, inputs))
        working = distinct(frame.working or ())
        return Explanation(self.name, self.provision, self.label, inputs, working, result)

    @cached_property
    def expression(self) -> "sympy.Expr":
        """The formula in sympy, with the rules that it calls written out."""
        from reglamento.core.symbolic import as_sympy  # sympy is too slow for a plain call.

        if self.formula is None:
            raise self._rule.sign(DefinitionError("is a decision, which has no symbolic form"))
        return as_sympy(self.formula.result)

    def _run(
        self,
        args: tuple[object, ...],
        kwargs: dict[str, object],
        caller: Frame | None,
        explaining: tuple[Frame, dict[str, Any]] | None = None,
    ) -> Any:
        try:
            given = bind(self.parameters, args, kwargs)
            if caller and caller.tracing:
                return self._inlined(given, caller)
            frame, reader = caller, Reader()
            if explaining:
                frame, inputs = explaining
                given = self._read(given, reader)
                for name, value in given.items():
                    annotation = self.parameters[name].annotation
                    inputs[name] = published(annotation, value, reader.currency)
            if self.formula:
                result = self._evaluate(self.formula, given, reader, frame, exact=bool(caller))
            else:
                result = self._decide(self._read(given, reader), frame)
                result = result if caller else published(self.returns, result, reader.currency)
        except RuleError as error:
            self._rule.sign(error)
            raise
        return self._cited(result)

    def _frame(self, outer: Frame | None, **purpose: Any) -> Frame:
        if outer:
            return replace(outer, regulation=self._rule.regulation, lineage=self.lineage)
        return Frame(self.lineage, self._rule.regulation, **purpose)

    def _read(self, given: dict[str, Any], reader: Reader) -> dict[str, Any]:
        return {n: reader.read(p.annotation, given[n], n) for n, p in self.parameters.items()}

    def _evaluate(
        self,
        formula: Formula,
        given: dict[str, Any],
        reader: Reader,
        frame: Frame | None,
        exact: bool,
    ) -> Any:
        inputs = {
            v.name: reader.magnitudes(v.kind, given[v.name], v.name) for v in formula.variables
        }
        evaluation = Evaluation(formula, inputs, reader.currency)
        values: list[Fraction] = evaluation.results()
        if frame and frame.working is not None:
            frame.working.extend(worked_steps(evaluation))
        kind = formula.result.kind.in_currency(reader.currency)
        quantity = working_quantity if exact else published_quantity
        results = [self._cited(quantity(value, kind.unit)) for value in values]
        return Each(results) if kind.each else results[0]

    def _decide(self, arguments: dict[str, Any], outer: Frame | None) -> Any:
        body: Callable[..., Any] = self.body
        names = ", ".join(name for name, value in arguments.items() if value is not None)
        with entering(self._frame(outer)):
            try:
                return body(**arguments)
            except ZeroDivisionError as error:
                raise ZeroDenominatorError(
                    "these values make a denominator zero", argument=names
                ) from error
            except OverflowError as error:
                raise DomainError(
                    f"the result is out of range ({error})", argument=names
                ) from error
            except DomainError as error:
                error.argument = error.argument or names
                raise

    def _cited(self, result: Any) -> Any:
        if isinstance(result, Decision):
            return replace(result, provision=result.provision or self.provision, version=self.label)
        result.provision, result.version = self.provision, self.label
        return result

    def _traced(self) -> Formula | None:
        kind = kind_of(self.returns)
        if not (kind or (isinstance(self.returns, type) and issubclass(self.returns, Decision))):
            raise DefinitionError("a rule returns a quantity, Each of them, or a Decision")
        variables = tuple(Variable(p.name, p.kind) for p in self.parameters.values() if p.kind)
        if not kind or len(variables) < len(self.parameters):
            return None
        frame = self._frame(None, tracing=True, calls=self.inlined)
        stand_ins = {v.name: Traced(v, v.kind.unit.dimension) for v in variables}
        result = self._trace(stand_ins, kind, frame)
        return Formula(variables, tuple(frame.requirements), result)

    def _trace(self, stand_ins: dict[str, Traced], kind: Kind, frame: Frame) -> Named:
        body: Callable[..., object] = self.body
        with entering(self._frame(frame)):
            result = conforming(body(**stand_ins), kind, "the result")
        return Named(self.name, self.provision, kind, result.term)

    def _inlined(self, given: dict[str, Any], caller: Frame) -> Traced:
        """This formula as a step of the one being traced, which takes on its bounds."""
        if self.formula is None:
            raise DefinitionError("is a decision, which a formula cannot call")
        stand_ins = {}
        for variable in self.formula.variables:
            name, kind = variable.name, variable.kind
            stand_ins[name] = argument = conforming(given[name], kind, name)
            checked = argument.term.kind.bounds if isinstance(argument.term, Variable) else ()
            for bound in (bound for bound in kind.bounds if bound not in checked):
                limit = Traced(Constant(bound.limit, kind.unit), kind.unit.dimension)
                english = f"{name} of {self.name} to be {bound.in_words(kind.unit)}"
                spanish = f"{name} queda fuera del dominio de {self.name}"
                require(RELATIONS[bound.relation](argument, limit), english, spanish)
        kind = self.formula.result.kind
        return Traced(self._trace(stand_ins, kind, caller), kind.unit.dimension)
