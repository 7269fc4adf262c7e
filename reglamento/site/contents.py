"""Every page of the site, arranged as the navigation shows them."""

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple, TypeAlias

from reglamento.law.schema import Entry, Regulation
from reglamento.site import names
from reglamento.site.corpus import Corpus
from reglamento.site.page import Page, as_title
from reglamento.site.pages import api, doubts, forms, instrument, overviews, review
from reglamento.site.pages.provision import provision_page

GUIDES = "guias"
MANUAL = "manual"
EXAMPLES = "examples"


class Group(NamedTuple):
    title: str
    items: "list[Item]"


Item: TypeAlias = Page | Group | str
"""A string is the path of a page under `docs/`."""
Navigation: TypeAlias = list["str | dict[str, str | Navigation]"]


def contents(corpus: Corpus, docs: Path) -> list[Item]:
    instruments = [i for regulation in corpus.regulations for i in regulation.instruments]
    dossiers = [instrument.dossier(corpus, i) for i in instruments]
    layouts = [
        Group(regulation.short_title, [forms.form_page(corpus, form) for form in own])
        for regulation, own in groupby(
            forms.forms_in_order(corpus), lambda f: corpus.regulation_of(f.provision)
        )
        if regulation
    ]
    reviews = (doubts.register, review.coverage, review.absent, review.glossary)
    manual = [*_documents(docs, MANUAL, "index.md"), *_documents(docs, EXAMPLES, "worked-month.md")]
    groups = [
        *(_regulation(corpus, regulation) for regulation in corpus.regulations),
        Group("Modificaciones", [instrument.instruments_page(corpus), *dossiers]),
        Group("Formularios", [forms.forms_page(corpus), *layouts] if layouts else []),
        Group("Revisión", [write(corpus) for write in reviews]),
        Group("Guías", _documents(docs, GUIDES, "leer-el-sitio.md")),
        Group("Manual (en inglés)", [*manual, _reference(corpus)]),
    ]
    return [overviews.front_page(corpus), *(group for group in groups if group.items)]


def pages_of(items: list[Item]) -> Iterator[Page]:
    for item in items:
        if isinstance(item, Group):
            yield from pages_of(item.items)
        elif isinstance(item, Page):
            yield item


def navigation_of(items: list[Item]) -> Navigation:
    """In the form of the `nav` setting of MkDocs."""
    return [
        item
        if isinstance(item, str)
        else {as_title(item.title): navigation_of(item.items)}
        if isinstance(item, Group)
        else {as_title(item.short_title or item.title): item.source}
        for item in items
    ]


def _regulation(corpus: Corpus, regulation: Regulation) -> Group:
    sections = (
        Group(
            names.section_name(regulation, section),
            [
                overviews.section_page(corpus, regulation, section),
                *(_provision(corpus, e) for e in entries),
            ],
        )
        for section, entries in corpus.sections[regulation.id].items()
    )
    return Group(regulation.short_title, [overviews.regulation_page(corpus, regulation), *sections])


def _provision(corpus: Corpus, entry: Entry) -> Page:
    page = provision_page(corpus, entry)
    if not names.is_definition(entry):
        page.short_title = f"{names.numeral(entry.id, within_section=True)} {entry.title}"
    return page


def _reference(corpus: Corpus) -> Group:
    packages: dict[str, list[Item]] = {}
    for name, rules in api.modules(corpus).items():
        packages.setdefault(name.rpartition(".")[0], []).append(
            api.module_page(corpus, name, rules)
        )
    return Group("API reference", [api.api_index(corpus), *map(Group, packages, packages.values())])


def _documents(docs: Path, folder: str, first: str) -> list[Item]:
    """The first page, the pages that it links in that order, then the rest by name."""
    present = sorted(path.name for path in (docs / folder).glob("*.md"))
    linked = re.findall(r"\]\(([^()/#]+\.md)[#)]", (docs / folder / first).read_text("utf-8"))
    return [
        f"{folder}/{name}" for name in dict.fromkeys([first, *linked, *present]) if name in present
    ]
