"""A rule's examples: the first worked in full, the others in a table."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from markupsafe import Markup

from reglamento.core.errors import RuleError, VersionError
from reglamento.core.explanations import Explanation, Step
from reglamento.core.notation import as_latex
from reglamento.core.quantities import in_base_units
from reglamento.core.registry import AnyRule
from reglamento.core.results import Decision, Verdict
from reglamento.core.terms import Constant
from reglamento.law.examples import Outcome, arguments_for, run_example
from reglamento.law.schema import Entry, Example
from reglamento.site import names
from reglamento.site.markup import Content, badge, facts, folded, html, quiet, table, tag
from reglamento.site.page import Page
from reglamento.site.pages import labels
from reglamento.site.prose import Prose
from reglamento.site.rule_names import symbols_of
from reglamento.site.typeset import equalities, mathml
from reglamento.site.values import laid_out, on_a_line

MOST_STEPS_UNFOLDED = 10
_STAGES = "facts stages"


class Examples:
    def __init__(self, page: Page, entry: Entry, rule: AnyRule, symbols: Mapping[str, str]) -> None:
        self._page, self._entry, self._rule, self._symbols = page, entry, rule, symbols
        self._spelled = page.corpus.spelling_of(entry.id)
        self._is_versioned = len(rule.versions) > 1 or bool(rule.proposals)
        self._runs = [
            list(run_example(entry, example, page.corpus.registry))
            for example in entry.examples
            if example.function == rule.name
        ]
        self._shown = next((run for run in self._runs if any(map(_gives_a_result, run))), [])

    def worked(self) -> Markup:
        """The first example that gives a result, at each of its versions."""
        if not self._shown:
            return Markup()
        example = self._shown[0].example
        explained = [(o, self._explained(o)) for o in self._shown if _gives_a_result(o)]
        inputs = {name: v for _, e in explained for name, v in e.inputs.items() if v is not None}
        data = facts((self._name(name), laid_out(v, self._spelled)) for name, v in inputs.items())
        shared = defaultdict(list)
        for outcome, explanation in explained:
            result = html([self._result(explanation.result), _failure(outcome)])
            shared[html(self._working(explanation)), result].append(explanation.version)
        stages = [facts([("Datos", data)], _STAGES)]
        for (working, result), versions in shared.items():
            named = labels.versions(self._page, versions) if self._is_versioned else None
            rows = [("Versión", named), ("Cálculo", working), ("Resultado", result)]
            stages.append(facts(rows, _STAGES))
        stages.append(facts([("Comprobación", self._line(example.working or ""))], _STAGES))
        title = tag("p", tag("b", "Ejemplo: ", example.name), " ", quiet("(datos inventados)"))
        return tag("div", title, stages, class_="example", data_search_exclude=True)

    def others(self) -> Markup:
        rows = [self._row(run) for run in self._runs if run is not self._shown]
        if not rows:
            return Markup()
        listed = table(["Caso", "Datos", "Resultado"], rows, "examples stacked")
        return folded(f"Más ejemplos y casos límite ({len(rows)})", listed)

    def _explained(self, outcome: Outcome) -> Explanation[Any]:
        arguments = arguments_for(outcome.example, self._rule, outcome.version)
        return self._rule.version(outcome.version).explain(**arguments)

    def _name(self, name: str) -> Content:
        symbol = self._symbols.get(name)
        return mathml(symbol) if symbol else names.capitalised(self._spelled(name))

    def _line(self, text: str) -> Markup:
        return Prose(self._page, [self._entry.id]).line(names.with_dates(text))

    def _working(self, explanation: Explanation[Any]) -> Content:
        in_a_decision = self._rule.version(explanation.version).formula is None
        lines: list[Content] = []
        stated = set()
        for line in explanation.working:
            if isinstance(line, str):
                lines.append(tag("p", self._line(line)))
                continue
            symbols = self._symbols_in(line)
            symbol = as_latex(line.formula, symbols)
            if in_a_decision and line.formula.name not in stated:
                stated.add(line.formula.name)
                lines.append(equalities(symbol, as_latex(line.formula.body, symbols)))
            lines += [line.branch and tag("p", line.branch), equalities(*_sides(symbol, line))]
        count = len(explanation.working)
        return folded(f"Paso a paso ({count})", lines) if count > MOST_STEPS_UNFOLDED else lines

    def _symbols_in(self, step: Step) -> dict[str, str]:
        """A decision may call the formula of another entry, which has its own symbols."""
        home = self._page.corpus.specification.entry_covering(step.formula.provision)
        return {**symbols_of((home or self._entry).variables), **self._symbols}

    def _result(self, result: Any) -> Content:
        if not isinstance(result, Decision):
            return tag("b", laid_out(result, self._spelled), class_="result")
        return [tag("p", tag("b", self._line(result.motivo))), laid_out(result, self._spelled)]

    def _row(self, run: list[Outcome]) -> list[Content]:
        example: Example = run[0].example
        working = example.working and tag("p", quiet(example.working))
        given = [tag("p", on_a_line({k: v}, self._spelled)) for k, v in example.given.items()]
        return [[tag("p", example.name), working], given or "Ninguno", self._outcomes(run)]

    def _outcomes(self, run: list[Outcome]) -> Iterator[Content]:
        shared = defaultdict(list)
        for outcome in run:
            label = outcome.version or self._rule.default_label or ""
            shared[html([self._summary(outcome.actual), _failure(outcome)])].append(label)
        for summary, versions in shared.items():
            if self._is_versioned and len(versions) < max(2, len(self._rule.versions)):
                yield tag("p", quiet(labels.versions(self._page, versions)))
            yield tag("p", summary)

    def _summary(self, actual: Any) -> Content:
        if isinstance(actual, VersionError):
            return "La regla no existe en esta versión."
        if isinstance(actual, Exception):
            argument = actual.argument if isinstance(actual, RuleError) else None
            named = self._spelled.of_argument(argument) if argument else None
            return f"Se rechaza el dato «{named}»." if named else "Se rechazan los datos."
        if not isinstance(actual, Decision):
            return tag("b", on_a_line(actual, self._spelled))
        reason = names.with_dates(actual.motivo)
        if isinstance(actual, Verdict):
            return [tag("b", "Cumple. " if actual else "No cumple. "), reason]
        return [reason, " ", quiet("(", on_a_line(actual, self._spelled), ")")]


def _gives_a_result(outcome: Outcome) -> bool:
    return not isinstance(outcome.actual, Exception)


def _failure(outcome: Outcome) -> Markup:
    return html(
        None if outcome.passed else [" ", badge("no es lo que el ejemplo espera", "failed")]
    )


def _sides(symbol: str, step: Step) -> Iterator[str]:
    yield f"{symbol}[{step.item}]" if step.item else symbol
    if not isinstance(step.numbers, Constant):
        yield as_latex(step.numbers)
    yield as_latex(Constant(*in_base_units(step.value)))
