"""The calculators, driven in Chromium and held against what Python answers."""

import random
import re
from fractions import Fraction
from pathlib import Path

import markdown
import pytest

import reglamento.site.calculator
from reglamento.core.authoring import (
    Power,
    cases,
    figure,
    otherwise,
    require,
    rule,
    when,
)
from reglamento.core.errors import DomainError, RuleError
from reglamento.core.numbers import format_number, parse_number, to_decimal
from reglamento.core.registry import discover
from reglamento.core.results import as_spanish
from reglamento.site.calculator import calculator_html
from tests.site.calculators import (
    GIVEN,
    PAGO,
    errors_in,
    excedente,
    invented_entry,
    pago,
    shown,
    state_of,
    todo_el_vocabulario,
    type_in,
)

ASSETS = Path(reglamento.site.calculator.__file__).parent / "assets"
REGISTRY = discover()
FORMULAS = [r for r in REGISTRY if any(v and v.formula for v in r.versions.values())]
HOSTILE = '"><script>window.owned = 1</script><img src=x onerror="owned = 1"> {{ 7*7 }} *a*\n\n# b'


@pytest.fixture(scope="module")
def tab(browser):
    page = browser.new_page()
    yield page
    page.close()


@pytest.fixture
def opened(tab, tmp_path, specification):
    """Show one calculator from a file, alone, and give its form."""
    errors = []
    tab.on("pageerror", record := lambda error: errors.append(error))

    def open_(function, entry):
        scripts = (f'<script src="{js.as_uri()}"></script>' for js in sorted(ASSETS.glob("*.js")))
        body = markdown.markdown(calculator_html(function, entry, specification))
        path = tmp_path / f"{function.name}.html"
        path.write_text(f"<meta charset=utf-8>{body}{''.join(scripts)}", encoding="utf-8")
        tab.goto(path.as_uri())
        return tab.locator("form")

    yield open_
    tab.remove_listener("pageerror", record)
    assert not errors


def assert_agrees(form, function, given):
    """Every version gives Python's value, digits and branches, or blames the same argument."""
    state = state_of(form)
    assert state["versions"].keys() == {k for k, v in function.versions.items() if v and v.formula}
    answered = 0
    for label, panel in state["versions"].items():
        version = function.version(label)
        try:
            explanation = version.explain(**{k: given[k] for k in version.parameters if k in given})
        except RuleError as error:
            assert panel["exact"] == panel["steps"] == [], (given, error)
            assert set(re.findall(r"[a-z]\w*", error.argument)) & set(state["blamed"]), given
            continue
        results = explanation.result
        results = results if isinstance(results, list) else [results]
        assert [to_decimal(Fraction(x)) for x in panel["exact"]] == [r.magnitude for r in results]
        assert panel["shown"] == [as_spanish(result).replace("-", "−") for result in results]
        branches = " ".join(step.branch or "" for step in explanation.steps)
        assert bool(panel["reasons"]) == bool(branches.strip())
        assert all(r.rstrip(".").lower() in branches.lower() for r in panel["reasons"]), given
        answered += 1
    assert bool(state["blamed"]) == (answered < len(state["versions"])), given
    return answered


@pytest.mark.parametrize("function", FORMULAS, ids=lambda function: function.name)
def test_a_calculator_agrees_with_python_on_all_its_examples(function, specification, opened):
    everywhere = (example for entry in specification.entries.values() for example in entry.examples)
    examples = [example for example in everywhere if example.function == function.name]
    entry = specification.entry_covering(function.provision)
    form = opened(function, entry)
    first = next(example for example in entry.examples if example.function == function.name)
    assert assert_agrees(form, function, first.given), "it opens on a worked example"
    offered = form.locator("[name=example] option").all_inner_texts()
    for example in examples:
        if example.name in offered:
            form.locator("[name=example]").select_option(label=example.name)
            assert_agrees(form, function, example.given)
        if any(isinstance(text, str) and " " not in text for text in example.given.values()):
            # A number without its unit is a mistake that the form cannot make.
            assert example.expect is None and example.name not in offered
            continue
        type_in(form, example.given)
        assert_agrees(form, function, example.given)


def test_every_operator_agrees_with_python_on_random_inputs(opened):
    form, chance = opened(todo_el_vocabulario, invented_entry()), random.Random(7)

    def power():
        number = chance.choice(["0", "1", "2", "-1", "6", "12,5", f"{chance.uniform(-9, 99):.7f}"])
        return f"{number} {chance.choice(['MW', 'MW', 'MW', 'MW', 'kW', 'GW'])}"

    answered = 0
    for _ in range(80):
        rows = [power() for _ in range(chance.choice([1, 1, 2, 3, 10]))]
        given = {"potencia": rows, "tope": power(), "piso": power()}
        type_in(form, given)
        answered += assert_agrees(form, todo_el_vocabulario, given)
    assert 15 < answered < 65


def test_numbers_are_read_as_python_reads_them(opened):
    chance = random.Random(7)
    texts = ["12,5", "1,250", "1.250", "1.250,5", "1 250 000", "−3", "1e-7", "9" * 201, "٣", "NaN"]
    texts += [
        "".join(chance.choices("0012500,.,. -e", k=chance.randint(0, 9))) for _ in range(5000)
    ]

    def in_python(text):
        try:
            return parse_number(text)
        except DomainError:
            return None

    read = opened(pago, PAGO).evaluate(
        """(_, texts) => texts.map((text) => {
            try { return String(calculator.parseNumber(text)); }
            catch (error) { return error instanceof calculator.Refusal ? null : 'crash'; }
        })""",
        texts,
    )
    assert [number and Fraction(number) for number in read] == list(map(in_python, texts))


def test_numbers_are_shown_as_python_shows_them(opened):
    chance = random.Random(7)
    values = [Fraction(0), 1 - Fraction(1, 3 * 10**30), Fraction(10**40, 3), Fraction(-1, 2**70)]
    values += [
        Fraction(chance.randint(-(10**9), 10**9), chance.choice([1, 3, 8, 7 * 10**14, 999_983]))
        for _ in range(500)
    ]
    written = opened(pago, PAGO).evaluate(
        "(_, all) => all.map((one) => calculator.formatNumber(calculator.Rational.from(one)))",
        list(map(str, values)),
    )
    assert written == [format_number(value, 6).replace("-", "−") for value in values]


def test_versions_stand_side_by_side_and_a_proposal_says_so(opened):
    form = opened(pago, PAGO)
    assert shown(form) == {"base": ["240 USD"], "reforma": ["225 USD"]}
    adopted, proposed = form.locator(".calculator-version").all_inner_texts()
    assert "Redacción original" in adopted and "Propuesta" not in adopted
    assert "«reforma»" in proposed and "Propuesta" in proposed
    form.locator("[name=descuento]").fill("-1")
    assert shown(form) == {"base": ["240 USD"], "reforma": []}
    assert errors_in(form) == ["Debe ser al menos 0 USD."]


def test_the_working_follows_the_keys_and_an_error_leaves_no_result(opened, tab):
    form = opened(pago, PAGO)
    energy = form.locator("[name=energia]").first
    energy.fill("1,25")
    [step] = state_of(form)["versions"]["base"]["steps"]
    assert step == "pago=1.25 MWh×100 USD/MWh+0.5 MWh×80 USD/MWh=165 USD"
    energy.press("0")
    assert shown(form) == {"base": [], "reforma": []}
    message = tab.locator(f"#{energy.get_attribute('aria-describedby')}").inner_text()
    assert message.startswith("«1,250» es ambiguo: escriba 1250 si la coma separa miles")
    assert form.locator("[name=example]").input_value() == ""
    energy.press("Backspace")
    assert shown(form)["base"] == ["165 USD"] and not errors_in(form)


def test_the_branch_taken_comes_with_the_comparisons_that_led_to_it(opened):
    form = opened(excedente, invented_entry())
    type_in(form, {"potencia": ["-3 MW"], "tope": "2 MW"})
    branch = form.locator(".calculator-branch").text_content().replace("\u00a0", " ")
    assert branch == "Se invierte. −3 MW<2×2 MW−3 MW<0"


def test_each_aggregate_is_spelled_out_once_as_a_step(opened):
    form = opened(todo_el_vocabulario, invented_entry())
    type_in(form, {"potencia": ["1 MW", "2 MW", "6 MW"], "tope": "4 MW", "piso": "1 MW"})
    steps = [step.partition("=")[2] for step in state_of(form)["versions"]["base"]["steps"]]
    for spelled_out in (
        "máx(1 MW;2 MW;6 MW)=6 MW",
        "(1 MW+2 MW+6 MW)÷3=3 MW",
        "1 MW−1 MW+(2 MW−1 MW)+(6 MW−1 MW)=6 MW",
    ):
        assert steps.count(spelled_out) == 1


def test_rows_are_added_empty_and_removed_one_by_one(opened):
    form = opened(pago, PAGO)
    form.get_by_role("button", name="Añadir una fila").click()
    assert errors_in(form) == ["Falta este dato."] * 2
    form.locator("[name=energia]").last.fill("1000")
    form.locator("[name=precio]").last.fill("7")
    assert shown(form)["base"] == ["247 USD"], "the new row kept the kWh of the last"
    for _ in range(2):
        form.get_by_role("button", name="Quitar la fila 1").click()
    assert shown(form)["base"] == ["7 USD"]
    assert form.get_by_role("button", name="Quitar la fila 1").is_disabled()


def test_one_choice_of_currency_holds_for_the_whole_form(opened):
    form = opened(pago, PAGO)
    form.locator("[name=currency]").select_option(label="PAB")
    assert shown(form) == {"base": ["240 PAB"], "reforma": ["225 PAB"]}
    assert "USD" not in form.locator(".calculator-list").inner_text()


@pytest.mark.parametrize(
    ("name", "text", "result", "errors"),
    [
        ("energia", "1\t10\r\n2000\t20\r\n3000\t30\r\n", ["140 USD"], []),
        ("precio", "1\t10", [], ["Se pegaron más columnas de las que caben desde este dato."]),
        ("energia", "1\n" * 101, [], ["La calculadora admite hasta 100 filas."]),
        ("descuento", "100\n200", ["240 USD"], ["Aquí va un solo número, y se pegaron varios."]),
    ],
    ids=["block", "too wide", "too long", "single value"],
)
def test_cells_pasted_from_a_spreadsheet_never_run_together(opened, name, text, result, errors):
    form = opened(pago, PAGO)
    form.locator(f"[name={name}]").first.evaluate(
        """(input, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData('text/plain', text);
            input.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
        }""",
        text,
    )
    assert (shown(form)["base"], errors_in(form)) == (result, errors)


def test_examples_bring_their_units_and_those_the_form_cannot_hold_are_left_out(opened):
    entry = invented_entry(
        {"name": "Mal", "given": GIVEN | {"energia": ["2 MW", "1 MW"]}, "refuses": "energia"},
        {"name": "Mezcla", "given": GIVEN | {"descuento": "1 PAB"}, "refuses": "descuento"},
        {"given": {"energia": ["5000 Wh"], "precio": ["2 PAB/GWh"]}, "expect": "0.00001 PAB"},
    )
    form = opened(pago, entry)
    assert form.locator("[name=example] option").all_inner_texts() == ["Caso", "Datos propios"]
    assert shown(form)["base"] == ["0.00001 PAB"]


def test_text_from_the_rules_stays_text(opened, tab):
    @rule("xx/ejemplo/1")
    def hostil(potencia: Power) -> Power:
        require(potencia < figure("9 MW"), "less", HOSTILE)
        return cases(when(potencia > 0, potencia, HOSTILE), otherwise(0, "No"))

    example = {"name": HOSTILE, "function": "hostil", "given": {"potencia": "1 MW"}, "expect": "1"}
    described = {"meaning": HOSTILE, "symbol": rf"\text{{{HOSTILE}}}\href{{javascript:x}}{{y}}"}
    form = opened(hostil, invented_entry(example, potencia=described, hostil=described))
    for selector in (".calculator-note", ".calculator-branch", "[name=example]"):
        assert HOSTILE in form.locator(selector).text_content()
    form.locator("input").fill("10")
    assert HOSTILE in form.locator(".calculator-error").text_content()
    assert form.locator("script, img, em, h1, [href]").count() == 0
    assert tab.evaluate("window.owned") is None


def test_a_decision_has_no_calculator(specification):
    function = REGISTRY.find("perdidas_de_linea")
    assert calculator_html(function, specification.entry(function.provision), specification) == ""
