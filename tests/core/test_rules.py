from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

import pytest
import sympy

from formulas import Q
from reglamento import DefinitionError, DomainError, MissingInputError, UnitError, VersionError
from reglamento.core.authoring import (
    AnyMoney,
    AnyPrice,
    Calendar,
    Deadline,
    Decision,
    Each,
    Energy,
    NonNegative,
    Power,
    Verdict,
    figure,
    highest,
    larger,
    mean,
    rule,
    smaller,
    total,
)
from reglamento.core.notation import as_latex, as_text

NUMERAL = "xx/ejemplo/1.1"


def define(body, result=Power):
    body.__annotations__ = {"a": Power, "b": Energy, "c": Each[Power], "return": result}
    return rule(NUMERAL)(body)


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (lambda a, b, c: b, "declared in MW, not b in MWh"),
        (lambda a, b, c: a + b, "a in MW does not match b in MWh"),
        (lambda a, b, c: a + 1, "does not match"),
        (lambda a, b, c: c, "declared as one value"),
        (lambda a, b, c: total(a), "Each"),
        (lambda a, b, c: a * 0.1, "not 0.1"),
        (lambda a, b, c: a if a > 0 else -a, "use cases"),
        (lambda a, b, c: max(a, total(c)), "use cases"),
    ],
)
def test_a_faulty_body_is_refused_when_it_is_defined(body, words):
    with pytest.raises(DefinitionError, match=words) as refusal:
        define(body)
    assert refusal.value.provision == NUMERAL


def test_the_whole_vocabulary():
    mixed = define(
        lambda a, b, c: figure("2 MW") - (larger(a, highest(c)) - smaller(-a, abs(mean(c))))
    )
    assert mixed("3 MW", "0 MWh", ["-8 MW", "4 MW"]) == Q("-5 MW")
    body = mixed.version().formula.result.body
    assert as_text(body) == "2 MW − (máx(a; máx(c)) − mín(−a; |promedio(c)|))"
    assert "promedio" not in str(
        mixed.explain("3 MW", "0 MWh", ["1 MW"]).steps[0].to_json()["numbers"]
    )


def test_the_symbolic_and_typeset_forms():
    share = define(lambda a, b, c: c * a / total(c), Each[Power])
    j, k, n = sympy.symbols("j k n", integer=True, positive=True)
    c = sympy.IndexedBase("c")
    assert share.expression == c[k] * sympy.Symbol("a") / sympy.Sum(c[j], (j, 1, n))
    latex = as_latex(share.version().formula.result.body, {"c": "C"})
    assert latex == r"C \times \frac{\text{a}}{\sum\left(C\right)}"


def test_one_call_keeps_to_one_currency():
    @rule(NUMERAL)
    def costo(energia: Energy, precio: AnyPrice, fijo: AnyMoney) -> AnyMoney:
        return energia * precio + fijo

    assert str(costo("2 MWh", "5 PAB/MWh", "1 PAB")) == "11 PAB"
    assert str(costo("2 MWh", "5 USD/MWh", "1 USD")) == "11 USD"
    with pytest.raises(UnitError, match="fijo: got '1 USD', expected money in PAB"):
        costo("2 MWh", "5 PAB/MWh", "1 USD")


def test_a_called_formula_keeps_its_domain():
    @rule(NUMERAL)
    def doble(a: NonNegative[Power]) -> Power:
        return 2 * a

    @rule(NUMERAL)
    def saldo(a: Power, b: Power) -> Power:
        return doble(a - b)

    assert saldo("3 MW", "1 MW") == Q("4 MW")
    with pytest.raises(DomainError, match="at least 0 MW"):
        saldo("1 MW", "3 MW")


@pytest.fixture
def doble():
    @rule(NUMERAL)
    def doble(a: Power) -> Power:
        return 2 * a

    @doble.amended("idea", proposal=True)
    def _idea(a: Power) -> Power:
        return 5 * a

    @doble.amended("reforma")
    def _reforma(a: Power) -> Power:
        return 3 * a

    doble.deleted_by("otra-idea", proposal=True)
    return doble


def test_the_default_is_the_last_adopted_version(doble):
    assert (doble("1 MW"), doble("1 MW").version) == (Q("3 MW"), "reforma")
    assert doble.version("idea")("1 MW") == Q("5 MW")
    assert doble.version("before:reforma")("1 MW") == Q("2 MW")


@pytest.mark.parametrize(
    ("label", "words"),
    [("otra-idea", "deleted"), ("before:base", "no wording"), ("nada", "base, idea, reforma")],
)
def test_versions_that_do_not_exist(doble, label, words):
    with pytest.raises(VersionError, match=words):
        doble.version(label)


def test_a_rule_that_is_only_proposed_has_no_default():
    @rule(NUMERAL, version="idea", proposal=True)
    def nueva(a: Power) -> Power:
        return a

    with pytest.raises(VersionError, match="only in a proposal"):
        nueva("1 MW")


def test_a_called_rule_follows_the_callers_version(doble):
    @rule(NUMERAL)
    def suma(a: Power) -> Power:
        return doble(a) + a

    suma.unchanged_by("reforma")
    assert (suma.version("base")("1 MW"), suma("1 MW")) == (Q("3 MW"), Q("4 MW"))


@dataclass(frozen=True)
class Lectura:
    energia: NonNegative[Energy]
    dia: date | None = None


@dataclass(frozen=True, kw_only=True)
class Promedio(Decision):
    valor: Energy


@rule(NUMERAL)
def promedio(lecturas: Sequence[Lectura], modo: Literal["máximo", "medio"] = "medio") -> Promedio:
    valores = [lectura.energia for lectura in lecturas]
    valor = mean(valores) * 3 if modo == "medio" else max(valores)
    return Promedio(valor=valor, literal="a", motivo=f"Vale {valor}.")


def test_a_decision_computes_exactly_and_cites_itself():
    result = promedio([{"energia": "1000 kWh"}, Lectura("0 MWh"), {"energia": "0 MWh"}])
    assert (str(result.valor), result.motivo) == ("1 MWh", "Vale 1 MWh.")
    assert (result.citation, result.version) == (f"{NUMERAL}/a", "base")
    assert promedio([Lectura("2 MWh")], "MAXIMO").valor == Q("2 MWh")
    with pytest.raises(TypeError, match="neither true nor false"):
        bool(result)


@pytest.mark.parametrize(
    ("record", "error", "words"),
    [
        ({"energia": "1 MW"}, UnitError, r"lecturas\[0\].energia"),
        ({"energia": "-1 MWh"}, DomainError, "at least 0 MWh"),
        ({"energia": "1 MWh", "dia": "01/02/2026"}, DomainError, r"lecturas\[0\].dia"),
        ({"energia": "1 MWh", "dias": "2026-02-01"}, DomainError, "unknown field 'dias'"),
        ({}, MissingInputError, r"lecturas\[0\].energia: is missing"),
    ],
)
def test_a_decision_checks_inside_its_records(record, error, words):
    with pytest.raises(error, match=words):
        promedio([record])


def test_a_decisions_result_is_checked_against_its_dimension():
    @rule(NUMERAL)
    def errada(potencias: Mapping[str, Power]) -> Promedio:
        return Promedio(valor=potencias["a"], motivo="")

    with pytest.raises(DefinitionError, match="holds 1 MW where it declares MWh"):
        errada({"a": "1 MW"})


def test_a_verdict_is_true_or_false():
    @rule(NUMERAL)
    def avisado(aviso: bool) -> Verdict:
        return Verdict(cumple=aviso, motivo="")

    assert avisado("Sí")
    assert not avisado("no")
    with pytest.raises(DomainError, match="aviso"):
        avisado("quizá")


EL_SALVADOR = Calendar("SV")


@rule(NUMERAL)
def plazo(desde: date, calendario: Calendar = EL_SALVADOR) -> Deadline:
    return Deadline(vence=calendario.after(desde, 2), motivo="")


def test_a_deadline_lists_the_days_it_skips():
    explanation = plazo.explain("2026-03-31")
    assert explanation.result.vence == date(2026, 4, 6)
    assert explanation.notes[0] == "No cuenta el jueves 2026-04-02: Jueves Santo."
    assert len(explanation.notes) == 4


def test_users_add_and_remove_days():
    assert plazo("2026-03-31", {"working_days": ["2026-04-02"]}).vence == date(2026, 4, 2)
    assert plazo("2026-03-31", Calendar("SV", ["2026-04-01"])).vence == date(2026, 4, 7)
    assert Calendar("PA").before(date(2026, 3, 16), 2) == date(2026, 3, 12)


def test_a_calendar_refuses_what_it_does_not_know():
    with pytest.raises(DomainError, match="holiday calendar"):
        plazo("9999-12-30")
    for other in (Calendar("PA"), {"country": "PA"}):
        with pytest.raises(DomainError, match="calendario: got the calendar of 'PA'"):
            plazo("2026-03-31", other)
    with pytest.raises(DomainError, match="both"):
        Calendar("SV", ["2026-04-01"], ["2026-04-01"])
