"""The part of a provision's page that shows one rule: formula, variables, examples and code."""

import inspect
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from textwrap import dedent
from typing import Any

from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers.python import PythonLexer

from reglamento.core.kinds import Kind
from reglamento.core.notation import as_latex
from reglamento.core.registry import AnyRule
from reglamento.core.terms import Formula, Named, walk
from reglamento.core.units import CURRENCIES
from reglamento.core.versions import Version
from reglamento.law.schema import Entry, Variable
from reglamento.site import addresses, names
from reglamento.site.calculator import calculator_html
from reglamento.site.corpus import Corpus
from reglamento.site.markup import Content, badge, bullets, folded, html, quiet, table, tag
from reglamento.site.page import Page
from reglamento.site.pages import labels
from reglamento.site.pages.examples import Examples
from reglamento.site.prose import Prose
from reglamento.site.rule_names import symbols_of, variables_of
from reglamento.site.typeset import equalities, mathml

_END_OF_CLAUSE = re.compile(r"[.:;](?: |$)")
# Names, punctuation and spaces are most of a listing's elements, and slow the build for nothing.
_UNCOLOURED = re.compile(r'<span class="[nopw]">([^<]*)</span>')


def is_formula(rule: AnyRule) -> bool:
    return any(version and version.formula for version in rule.versions.values())


def rule_title(corpus: Corpus, rule: AnyRule) -> Content:
    """The first clause of the meaning that its entry gives to the rule's own name."""
    home = corpus.specification.entry_covering(rule.provision)
    if described := home and home.variables.get(rule.name):
        return _END_OF_CLAUSE.split(described.meaning)[0]
    return ["Fórmula " if is_formula(rule) else "Regla ", tag("code", rule.name)]


def link_to_rule(page: Page, rule: AnyRule) -> Markup:
    """To where the rule's own provision shows it."""
    home = page.corpus.specification.entry_covering(rule.provision)
    anchor = addresses.function_anchor(rule)
    address = f"{addresses.provision(home.id)}#{anchor}" if home else addresses.function(rule)
    return page.link(address, rule_title(page.corpus, rule))


def add_rule(page: Page, entry: Entry, rule: AnyRule) -> None:
    corpus = page.corpus
    variables = variables_of(rule, entry, corpus.specification)
    examples = Examples(page, entry, rule, symbols_of(variables))
    page.heading(3, rule_title(corpus, rule), addresses.function_anchor(rule))
    if rule.default_label is None:
        page.paragraph("Esta regla solo existe en una ", badge("propuesta", "proposal"))
    page.add(formulas(page, rule, variables))
    if is_formula(rule) and not _is_printed(corpus, rule):
        page.paragraph("Fórmula deducida del texto de la norma.", class_="quiet")
    page.add(_variables(page, entry, rule, variables))
    page.add(examples.worked())
    if calculator := calculator_html(rule, entry, corpus.specification):
        page.heading(
            4, "Calculadora", f"{addresses.function_anchor(rule)}-calculadora", searched=False
        )
        page.add(Markup(calculator))
    reference = page.link(addresses.function(rule), rule.name)
    importing = tag("code", rule.import_line.removesuffix(rule.name), reference)
    page.add(examples.others(), folded("Código de la función", source_of(rule)))
    page.paragraph("En Python: ", importing, class_="quiet")


def formulas(page: Page, rule: AnyRule, variables: dict[str, Variable]) -> Iterator[Markup]:
    symbols = symbols_of(variables)
    shared = defaultdict(list)
    for label, formula in _formulas(rule).items():
        steps = _steps([formula]).values()
        lines = (equalities(as_latex(s, symbols), as_latex(s.body, symbols)) for s in steps)
        shared[html(lines)].append(label)
    for written, versions in shared.items():
        caption = tag("p", labels.versions(page, versions), class_="quiet")
        apart = len(rule.versions) > 1 or rule.proposals
        yield tag("div", caption if apart else None, written, class_="rule-formula")


def source_of(rule: AnyRule) -> Iterator[Markup]:
    for body in dict.fromkeys(version.body for version in _versions(rule)):
        yield code(dedent(inspect.getsource(body)))


@cache
def code(source: str) -> Markup:
    coloured = highlight(source, PythonLexer(), HtmlFormatter(nowrap=True)).rstrip()
    lean = _UNCOLOURED.sub(r"\1", coloured).replace("\n", "&#10;")
    listing = tag("pre", tag("code", Markup(lean)))
    return tag("div", listing, class_="highlight", data_search_exclude=True)


def _variables(page: Page, entry: Entry, rule: AnyRule, variables: dict[str, Variable]) -> Content:
    prose, spelled = Prose(page, [entry.id]), page.corpus.spelling_of(entry.id)
    parameters = {n: p for version in _versions(rule) for n, p in version.parameters.items()}
    steps = _steps(_formulas(rule).values())
    kinds = {name: p.kind for name, p in parameters.items()} | {n: s.kind for n, s in steps.items()}

    def row(name: str) -> list[Content]:
        described, kind = variables.get(name), kinds[name]
        symbol = described and described.symbol
        meaning: list[Content] = [described and prose.line(described.meaning)]
        if name in parameters and not parameters[name].required:
            meaning += [" ", quiet("Opcional.")]
        unit = (described.unit if described else None) or _unit(kind)
        return [mathml(symbol) if symbol else names.capitalised(spelled(name)), meaning, unit]

    rows = [row(name) for name in dict.fromkeys([*steps, *parameters])]
    headings = ["Variable" if steps else "Dato", "Significado", "Unidad"]
    required = (r.spanish for formula in _formulas(rule).values() for r in formula.requirements)
    refusals = bullets(map(names.capitalised, dict.fromkeys(required)))
    return [
        table(headings, rows, "variables"),
        folded("Cuándo se rechazan los datos", refusals) if refusals else None,
    ]


def _is_printed(corpus: Corpus, rule: AnyRule) -> bool:
    homes = filter(None, map(corpus.specification.entry_covering, rule.provisions))
    wordings = (wording for home in homes for wording in home.versions)
    return any(p.function == rule.name for wording in wordings for p in wording.printed)


def _unit(kind: Kind | None) -> str:
    currencies = CURRENCIES if kind and kind.any_currency else (None,)
    return " o ".join(kind.in_currency(c).unit.text for c in currencies) if kind else ""


def _versions(rule: AnyRule) -> list[Version[..., Any]]:
    return [version for version in rule.versions.values() if version]


def _formulas(rule: AnyRule) -> dict[str, Formula]:
    return {version.label: version.formula for version in _versions(rule) if version.formula}


def _steps(formulas: Iterable[Formula]) -> dict[str, Named]:
    """The result, then the rules that it calls."""
    terms = (term for formula in formulas for term in reversed(list(walk(formula.result))))
    return {term.name: term for term in terms if isinstance(term, Named)}
