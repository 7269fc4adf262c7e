"""Invented formulas that use the whole vocabulary, and ways to work their calculators."""

from reglamento.core.authoring import (
    AnyMoney,
    AnyPrice,
    Each,
    Energy,
    NonNegative,
    Positive,
    Power,
    cases,
    figure,
    highest,
    larger,
    mean,
    otherwise,
    require,
    rule,
    smaller,
    total,
    when,
)
from reglamento.law.schema import Entry

TYPE_IN = """(form, {length, given}) => {
    const press = (button) => form.querySelector(button).click();
    const rows = () => form.querySelectorAll('.calculator-row').length;
    while (rows() && rows() < length) press('[data-action=add]');
    while (rows() > length) press('.calculator-row button');
    const set = (control, value) => {
        control.value = value;
        control.dispatchEvent(new Event('input', {bubbles: true}));
    };
    const units = Object.values(given).flat().map(([, unit]) => unit).join();
    if (form.currency) set(form.currency, units.includes('PAB') ? 1 : 0);
    const seen = {};
    for (const input of form.querySelectorAll('input')) {
        const item = (seen[input.name] = (seen[input.name] ?? -1) + 1);
        const [number, unit] = given[input.name]?.[item] ?? [''];
        const select = input.nextElementSibling;
        const option = [...select.options].find(({text}) => text === unit);
        if (option) set(select, option.value);
        set(input, option ? number : `${number} ${unit ?? ''}`);
    }
}"""
READ_OUT = """(form) => {
    const all = (root, selector, read) => [...root.querySelectorAll(selector)].map(read);
    const nameOf = (panel) => panel.dataset.formula;
    const text = (node) => node.textContent.replaceAll('\u00a0', ' ');
    return {
        blamed: all(form, '[aria-invalid]', (input) => input.name),
        versions: Object.fromEntries(all(form, '[data-formula]', (panel) => [nameOf(panel), {
            exact: all(panel, 'data', (data) => data.value),
            shown: all(panel, 'data', text),
            reasons: all(panel, '.calculator-branch', (branch) => branch.firstChild.data),
            steps: all(panel, '.calculator-line', text),
        }])),
    };
}"""


@rule("xx/ejemplo/1")
def excedente(potencia: Each[Power], tope: Positive[Power]) -> Each[Power]:
    return cases(
        when(potencia >= 2 * tope, tope, "Se recorta"),
        when(potencia < 0, -potencia / 3, "Se invierte"),
        otherwise(larger(potencia - tope, 0), "Se resta el tope"),
    )


@rule("xx/ejemplo/1")
def todo_el_vocabulario(
    potencia: Each[Power], tope: Power, piso: NonNegative[Power]
) -> Each[Power]:
    require(potencia <= figure("5 GW"), "5 GW at most", "ninguna puede pasar de 5 GW")
    extremo = smaller(highest(potencia), abs(mean(potencia) - piso))
    return excedente(potencia, tope) * extremo / total(potencia - piso)


@rule("xx/ejemplo/1")
def pago(energia: Each[Energy], precio: Each[AnyPrice]) -> AnyMoney:
    return total(energia * precio)


@pago.amended("reforma", proposal=True)
def _pago_con_descuento(
    energia: Each[Energy], precio: Each[AnyPrice], descuento: NonNegative[AnyMoney]
) -> AnyMoney:
    return total(energia * precio) - descuento


def invented_entry(*examples, **variables):
    versions = [{"version": "base", "restatement": "Inventado."}]
    return Entry(
        id="xx/ejemplo/1",
        title="Ejemplo",
        status="computed",
        versions=versions,
        variables=variables,
        examples=[{"name": "Caso", "function": "pago", **example} for example in examples],
    )


GIVEN = {"energia": ["2 MWh", "500 kWh"], "precio": ["100 USD/MWh", "80 USD/MWh"]}
PAGO = invented_entry({"given": GIVEN | {"descuento": "15 USD"}, "expect": "225 USD"})


def type_in(form, given):
    listed = {k: v if isinstance(v, list) else [v] for k, v in given.items()}
    cells = {k: [text.rsplit(" ", 1) for text in v] for k, v in listed.items()}
    form.evaluate(TYPE_IN, {"length": max([1, *map(len, cells.values())]), "given": cells})


def shown(form):
    return {label: panel["shown"] for label, panel in state_of(form)["versions"].items()}


def errors_in(form):
    return [text for text in form.locator(".calculator-error").all_inner_texts() if text]


def state_of(form):
    return form.evaluate(READ_OUT)
