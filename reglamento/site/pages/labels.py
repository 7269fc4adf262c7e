"""How statuses, versions and instruments are shown wherever they appear."""

from markupsafe import Markup

from reglamento.core.labels import BEFORE
from reglamento.law.schema import STATUS_NAMES, Entry, Instrument, Regulation
from reglamento.site import addresses, names
from reglamento.site.markup import Content, badge, html, joined, notice, tag
from reglamento.site.page import Page
from reglamento.site.rule_names import version_name


def status(entry: Entry) -> Markup:
    return badge(STATUS_NAMES[entry.status], entry.status)


def standing(instrument: Instrument) -> Markup:
    return badge(names.standing(instrument), instrument.standing)


def version(page: Page, label: str, *, linked: bool = True) -> Markup:
    specification = page.corpus.specification
    name, instrument = version_name(label, specification), label.removeprefix(BEFORE)
    if linked and instrument in specification.instruments:
        name = page.link(addresses.instrument(instrument), name)
    proposal = [" ", badge("propuesta", "proposal")] if specification.is_proposal(label) else None
    return html([name, proposal])


def versions(page: Page, labels: list[str]) -> Markup:
    """The versions of a rule that share a formula or a result."""
    return joined((version(page, label, linked=False) for label in labels), " · ")


def sources_not_loaded(page: Page) -> Markup:
    return page.link(addresses.ADDING_SOURCES, "El texto oficial no está cargado")


def regulation_title(regulation: Regulation) -> str:
    return f"{regulation.short_title}, {regulation.country}"


def provision_title(entry: Entry) -> str:
    return entry.title if names.is_definition(entry) else f"{names.numeral(entry.id)} {entry.title}"


def provision_heading(entry: Entry) -> Content:
    if names.is_definition(entry):
        return entry.title
    return [tag("span", names.numeral(entry.id), class_="numeral"), " ", entry.title]


def unreviewed() -> Markup:
    return notice(
        "Un modelo de lenguaje redactó los resúmenes y eligió las lecturas de este sitio. No son "
        "oficiales y ningún regulador los ha revisado."
    )
