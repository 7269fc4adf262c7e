"""The HTML of a calculator."""

import json
from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from reglamento.core.registry import AnyRule
from reglamento.core.terms import Variable
from reglamento.core.text import slug
from reglamento.core.units import CURRENCIES
from reglamento.law.schema import Entry
from reglamento.law.specification import Specification
from reglamento.site.calculator.fields import Field, fields_for, preset
from reglamento.site.calculator.tree import Exporter, Symbols, unit_data
from reglamento.site.markup import Content, tag
from reglamento.site.rule_names import (
    only_in,
    symbols_of,
    variables_of,
    version_name,
    version_standing,
)
from reglamento.site.typeset import mathml


def calculator_html(rule: AnyRule, entry: Entry, specification: Specification) -> str:
    """One line of HTML that works every version of a formula; empty for a decision."""
    calculator = _Calculator(rule, entry, specification)
    return str(calculator.html()) if calculator.formulas else ""


class _Calculator:
    def __init__(self, rule: AnyRule, entry: Entry, specification: Specification) -> None:
        self._rule, self._specification = rule, specification
        self._id = slug(f"calculadora {rule.provision} {rule.name}")
        self.formulas = {
            label: version.formula
            for label, version in rule.versions.items()
            if version and version.formula
        }
        home = specification.entry_covering(rule.provision) or entry
        self._variables = variables_of(rule, entry, specification)
        self._symbols = Symbols(symbols_of(self._variables))
        self._fields = fields_for({label: f.variables for label, f in self.formulas.items()})
        own = [example for example in entry.examples if example.function == rule.name]
        own = own or [example for example in home.examples if example.function == rule.name]
        presets = ((example.name, preset(example, self._fields)) for example in own)
        self._examples = [(name, values) for name, values in presets if values]
        priced = any(field.kind.any_currency for field in self._fields)
        self._currencies = CURRENCIES if priced else CURRENCIES[:1]

    def html(self) -> Markup:
        data = json.dumps(self._data(), ensure_ascii=False, separators=(",", ":"))
        lists = [field for field in self._fields if field.kind.each]
        scalars = [self._cell(field) for field in self._fields if not field.kind.each]
        form = tag(
            "form",
            self._options(),
            self._list(lists) if lists else None,
            tag("div", scalars, class_="calculator-fields") if scalars else None,
            tag("div", map(self._panel, self._rule.versions), class_="calculator-versions"),
            tag("template", (mathml(latex) for latex in self._symbols.used)),
            aria_label=f"Calculadora: {self._spoken(self._rule.name)}",
            autocomplete="off",
            data_calculator=data,
        )
        return tag(
            "div",
            form,
            tag("noscript", "La calculadora necesita JavaScript."),
            class_="calculator",
            id=self._id,
            data_function=self._rule.name,
            data_search_exclude=True,
        )

    def _data(self) -> dict[str, Any]:
        def in_currency(currency: str) -> dict[str, Any]:
            exporter = Exporter(self._fields, self._symbols, currency)
            return {
                "fields": [
                    {"units": list(map(unit_data, f.units(currency)))} for f in self._fields
                ],
                "formulas": {label: exporter.formula(f) for label, f in self.formulas.items()},
            }

        return {
            "currencies": list(map(in_currency, self._currencies)),
            "examples": [values for _, values in self._examples],
        }

    def _options(self) -> Markup:
        choices = []
        if self._examples:
            own = tag("option", "Datos propios", value="", disabled=True)
            examples = tag("select", _choices([n for n, _ in self._examples]), own, name="example")
            choices.append(tag("label", "Ejemplo", examples))
        if len(self._currencies) > 1:
            currencies = tag("select", _choices(list(self._currencies)), name="currency")
            choices.append(tag("label", "Moneda", currencies))
        return tag("div", choices, class_="calculator-options")

    def _list(self, fields: list[Field]) -> Markup:
        row = tag(
            "fieldset",
            tag("legend", "Fila 1"),
            tag("div", map(self._cell, fields), class_="calculator-fields"),
            tag("button", "Quitar", type="button"),
            class_="calculator-row",
        )
        return tag(
            "div",
            (tag("p", self._symbol(field), ": ", self._note(field)) for field in fields),
            tag("div", row, class_="calculator-rows"),
            _error_slot(f"{self._id}-error"),
            tag("button", "Añadir una fila", type="button", data_action="add"),
            class_="calculator-list",
        )

    def _cell(self, field: Field) -> Markup:
        position, units = self._fields.index(field), field.units(None)
        spoken = self._spoken(field.name)
        # A phone's decimal keypad has no minus sign.
        unsigned = any(b.relation in (">", ">=") and b.limit >= 0 for b in field.kind.bounds)
        number = tag(
            "input", name=field.name, aria_label=spoken, inputmode="decimal" if unsigned else None
        )
        unit = tag(
            "select",
            _choices([unit.text for unit in units]),
            aria_label=f"Unidad: {spoken}",
            disabled=len(units) == 1,
        )
        return tag(
            "div",
            tag("div", self._symbol(field), class_="calculator-symbol"),
            tag("div", number, unit, class_="calculator-control"),
            _error_slot(f"{self._id}-error-{position}-1"),
            None if field.kind.each else self._note(field),
            class_="calculator-field",
            data_field=position,
        )

    def _spoken(self, name: str) -> str:
        described = self._variables.get(name)
        return described.meaning if described else name.replace("_", " ")

    def _symbol(self, field: Field) -> Markup:
        return mathml(self._symbols.latex(Variable(field.name, field.kind)))

    def _note(self, field: Field) -> Markup:
        described = self._variables.get(field.name)
        notes = [described.meaning] if described else []
        if len(field.versions) < len(self.formulas):
            notes.append(only_in(field.versions, self._specification))
        return tag("span", " ".join(notes), class_="calculator-note")

    def _panel(self, label: str) -> Markup:
        standing = version_standing(label, self._rule)
        heading = tag(
            "p",
            tag("strong", version_name(label, self._specification)),
            tag("span", standing, class_="calculator-note") if standing else None,
        )
        body: Content
        if label in self.formulas:
            working = tag(
                "div", class_="calculator-working", role="group", aria_label="Cálculo", tabindex=0
            )
            body = [tag("p", class_="calculator-result", role="status"), working]
        elif self._rule.versions[label]:
            body = tag("p", "En esta versión la regla no es una fórmula aritmética.")
        else:
            body = tag("p", "Esta versión elimina la regla.")
        proposal = " calculator-proposal" * (label in self._rule.proposals)
        formula = label if label in self.formulas else None
        return tag(
            "div", heading, body, class_=f"calculator-version{proposal}", data_formula=formula
        )


def _choices(texts: list[str]) -> Iterator[Markup]:
    return (tag("option", text, value=position) for position, text in enumerate(texts))


def _error_slot(id_: str) -> Markup:
    return tag("p", class_="calculator-error", id=id_)
