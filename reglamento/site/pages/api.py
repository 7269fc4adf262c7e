"""The API reference, in English: a page for each module of formulas."""

import inspect
import sys
from collections import defaultdict
from collections.abc import Iterator

from markupsafe import Markup

from reglamento.core.registry import AnyRule
from reglamento.core.signatures import describe
from reglamento.site import addresses
from reglamento.site.corpus import Corpus
from reglamento.site.markup import Content, facts, joined, quiet, table, tag, unsearched
from reglamento.site.page import Page
from reglamento.site.pages.functions import code, source_of

FOR_DEVELOPERS = {"lang": "en", "search": {"boost": 0.3}}


def modules(corpus: Corpus) -> dict[str, list[AnyRule]]:
    """In the order of the regulations."""
    found = defaultdict(list)
    for rule in sorted(corpus.registry, key=lambda rule: corpus.place(rule.provision)):
        found[rule.__module__].append(rule)
    return found


def api_index(corpus: Corpus) -> Page:
    page = Page(
        corpus, addresses.API, "API reference", hide=["toc"], lang="en", search={"exclude": True}
    )
    page.paragraph(
        "Every function, in the order of its numeral. In a signature, ",
        tag("code", "MWh"),
        " stands for an energy in any unit, and ",
        tag("code", "[MWh]"),
        " for one value per item.",
    )
    rules = sorted(corpus.registry, key=lambda rule: corpus.place(rule.provision))
    rows = (
        [
            page.link(addresses.function(r), tag("code", r.name)),
            _numerals(page, r),
            r.summary.partition("\n\n")[0],
        ]
        for r in rules
    )
    page.add(table(["Function", "Numeral", "Gives"], rows, "stacked"))
    return page


def module_page(corpus: Corpus, name: str, rules: list[AnyRule]) -> Page:
    page = Page(corpus, addresses.module(rules[0]), name.rpartition(".")[2], **FOR_DEVELOPERS)
    page.add(_docstring(inspect.getdoc(sys.modules[name]) or ""))
    for rule in rules:
        page.heading(2, tag("code", rule.name), addresses.function_anchor(rule))
        page.add(_docstring(rule.summary), facts([("Numeral", _numerals(page, rule))]))
        page.add(code(rule.import_line), (_signature(rule, label) for label in rule.versions))
        page.add(tag("p", "Source", class_="caption", data_search_exclude=True), source_of(rule))
    return page


def _numerals(page: Page, rule: AnyRule) -> Markup:
    return joined(page.cite(provision, provision) for provision in rule.provisions)


def _docstring(text: str) -> Iterator[Markup]:
    for paragraph in filter(None, text.split("\n\n")):
        parts = enumerate(" ".join(paragraph.split()).split("`"))
        yield tag("p", (tag("code", part) if position % 2 else part for position, part in parts))


def _signature(rule: AnyRule, label: str) -> Content:
    standing = "proposal" if label in rule.proposals else "superseded"
    standing = "default" if label == rule.default_label else standing
    caption = tag("p", "Version ", tag("code", label), " ", quiet(f"({standing})"))
    if (version := rule.versions[label]) is None:
        return [caption, tag("p", "Deletes the rule.")]
    arguments = "".join(f"    {parameter},\n" for parameter in version.parameters.values())
    signature = tag(
        "pre",
        tag("code", f"{rule.name}(\n{arguments}) -> {describe(version.returns)}"),
        class_="signature",
    )
    return unsearched(caption, signature)
