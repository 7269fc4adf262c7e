"""A provision's page: wording, rules, pictures, doubts, history and references."""

from markupsafe import Markup

from reglamento.core.labels import BEFORE
from reglamento.core.text import counted
from reglamento.law import ids
from reglamento.law.changes import Change
from reglamento.law.fingerprint import fingerprint
from reglamento.law.pinning import document_of, pinnable_wording
from reglamento.law.schema import Entry, Instrument, Regulation, Wording
from reglamento.site import addresses, names
from reglamento.site.corpus import Corpus
from reglamento.site.markup import (
    Content,
    bullets,
    facts,
    folded,
    joined,
    notice,
    quiet,
    tag,
    unsearched,
)
from reglamento.site.page import Page
from reglamento.site.pages import changes, labels
from reglamento.site.pages.doubts import add_doubts
from reglamento.site.pages.functions import add_rule, is_formula, link_to_rule
from reglamento.site.pictures import Picture, pictures_for
from reglamento.site.prose import Prose
from reglamento.site.typeset import displayed
from reglamento.site.vocabulary import Term


def provision_page(corpus: Corpus, entry: Entry) -> Page:
    has_formula = any(map(is_formula, corpus.registry.serving(entry.id)))
    boost = 2 + has_formula + any(wording.printed for wording in entry.versions)
    title, heading = labels.provision_title(entry), labels.provision_heading(entry)
    regulation = corpus.specification.regulations[ids.regulation_of(entry.id)]
    listing = {"search": {"boost": boost}, "tags": [labels.regulation_title(regulation)]}
    page = Page(corpus, addresses.provision(entry.id), title, heading, **listing)
    _add_standing(page, entry, regulation)
    terms = _add_wording(page, entry, corpus.shown_wording(entry))
    pictures = _pictures(page, entry)
    # A procedure is clearest as a picture; a formula, as itself.
    if any(picture.is_procedure for picture in pictures):
        _add_pictures(page, pictures)
        _add_rules(page, entry)
    else:
        _add_rules(page, entry)
        _add_pictures(page, pictures)
    add_doubts(page, sorted(corpus.doubts_on(entry.id), key=lambda doubt: len(doubt.provisions)))
    _add_history(page, entry)
    _add_references(page, entry, terms)
    return page


def _add_standing(page: Page, entry: Entry, regulation: Regulation) -> None:
    corpus, wording = page.corpus, page.corpus.shown_wording(entry)
    doubts = len(corpus.doubts_on(entry.id))
    whose = page.link(addresses.regulation(regulation.id), regulation.short_title)
    defined = f", definición del {names.numeral(entry.id)}" if names.is_definition(entry) else None
    forms = (f for f in corpus.forms.values() if corpus.address_of(f.provision) == page.address)
    recorded = counted(doubts, "registrada")
    pairs: list[tuple[Content, Content]] = [
        ("Norma", [whose, f" ({regulation.country})", defined]),
        ("Versión", labels.version(page, wording.version)),
        ("Estado", labels.status(entry)),
        ("Dudas", page.link(f"{page.address}#dudas", recorded) if doubts else None),
        ("Formulario", joined(page.link(addresses.form(form.id), form.title) for form in forms)),
    ]
    items = (tag("span", quiet(name), " ", value) for name, value in pairs if value)
    page.add(tag("p", items, class_="standing", data_search_exclude=True))
    proposals = [w for w in entry.versions if corpus.specification.is_proposal(w.version)]
    if wording in proposals:
        page.add(notice("Esta ficha describe una propuesta: no consta que se adoptara."))
    elif proposals:
        action = names.action(proposals[-1].action or "modify")
        link = page.link(f"{page.address}#historia", "Véase el cambio propuesto")
        said = f"Una propuesta {action} esta disposición, pero no consta que se adoptara. "
        page.add(notice(said, link, "."))
    if entry.status == "depends":
        absent = (page.cite(cited) for cited in entry.cites if not corpus.address_of(cited))
        lacking = joined([*absent, *map(names.mid_sentence, entry.lacks)], "; ")
        page.add(notice("Para aplicarla falta en las fuentes lo siguiente: ", lacking, "."))


def _add_wording(page: Page, entry: Entry, wording: Wording) -> list[Term]:
    sources = page.corpus.sources
    official = sources.wording(entry.id, wording.version)
    printed = pinnable_wording(sources, entry.id, wording.version)
    if printed and wording.fingerprint not in (None, fingerprint(printed)):
        said = "El texto oficial ya no es el que sirvió para redactar el resumen y las fórmulas."
        page.add(notice(tag("b", said), " Hay que revisarlos antes de usarlos.", warning=True))
    quoted, restated = Prose(page, [entry.id]), Prose(page, [entry.id])
    ours = changes.panel(False, restated.restatement(wording.restatement))
    if official:
        wide = "\t" in official or "$$" in official
        proposed = page.corpus.specification.is_proposal(wording.version)
        caption = changes.PROPOSED if proposed else None
        theirs = changes.panel(True, quoted.wording(official), caption=caption)
        page.add(tag("div", theirs, ours, class_="wordings" if wide else "wordings paired"))
    else:
        loaded = document_of(entry.id, wording.version) in sources.paths
        lacking = "Las fuentes no dan su texto" if loaded else labels.sources_not_loaded(page)
        page.add(ours, tag("p", lacking, ".", class_="quiet", data_search_exclude=True))
        if as_printed := [displayed(formula.latex) for formula in wording.printed]:
            page.add(changes.panel(True, as_printed, caption="La fórmula, como se imprime"))
    return list(dict.fromkeys([*quoted.terms, *restated.terms]))


def _add_rules(page: Page, entry: Entry) -> None:
    exemplified = [example.function for example in entry.examples]
    rules = sorted(
        page.corpus.registry.serving(entry.id),
        key=lambda rule: [*exemplified, rule.name].index(rule.name),
    )
    if not rules:
        return
    page.heading(2, "Cálculo", "calculo", searched=False)
    elsewhere = []
    for rule in rules:
        at_home = page.corpus.address_of(rule.provision) == page.address
        if at_home or rule.name in exemplified or is_formula(rule):
            add_rule(page, entry, rule)
        else:
            code = page.link(addresses.function(rule), "código")
            elsewhere.append(
                [link_to_rule(page, rule), f", en {names.numeral(rule.provision)} (", code, ")"]
            )
    if elsewhere:
        page.add(
            tag("p", "Estas reglas la aplican junto con otra disposición:"), bullets(elsewhere)
        )


def _pictures(page: Page, entry: Entry) -> list[Picture]:
    corpus = page.corpus

    def link(provision: str) -> str | None:
        address = corpus.address_of(provision)
        return address and page.href(address)

    return pictures_for(entry, corpus.specification, corpus.registry, link)


def _add_pictures(page: Page, pictures: list[Picture]) -> None:
    if pictures:
        page.heading(2, "Esquemas", "esquemas", searched=False)
    for position, picture in enumerate(pictures, 1):
        page.heading(3, picture.title, f"esquema-{position}", searched=False)
        page.add(unsearched(Markup(picture.html)))


def _add_history(page: Page, entry: Entry) -> None:
    corpus = page.corpus
    history = [
        (corpus.specification.instrument(instrument), change)
        for instrument, found in corpus.changes.items()
        for change in found
        if corpus.address_of(change.id) == page.address
    ]
    if history:
        page.heading(2, "Historia", "historia")
    for instrument, change in history:
        dossier = f"{addresses.instrument(instrument.id)}#{addresses.anchor(change.id)}"
        dated = f", del {names.long_date(instrument.dated)}," if instrument.dated else ""
        what = "esta disposición" if change.id == entry.id else names.numeral(change.id)
        page.paragraph(
            page.link(dossier, tag("b", instrument.title)),
            f"{dated} {changes.action(instrument, change)} {what}.",
            changes.earlier_lacking(change),
        )
        _add_change(page, entry, instrument, change)


def _add_change(page: Page, entry: Entry, instrument: Instrument, change: Change) -> None:
    shown = page.corpus.shown_wording(entry)
    if change.before or shown.version != instrument.id:
        page.add(changes.legend() if change.before else None)
        page.add(changes.comparison(page, instrument, change))
    page.add(changes.behaviour(page, instrument, change), changes.against_proposal(page, change))
    for when, label in (("antes", BEFORE + instrument.id), ("después", instrument.id)):
        if (wording := entry.wording(label)) and wording is not shown:
            restated = Prose(page, [entry.id]).restatement(wording.restatement)
            page.add(folded(f"Resumen no oficial de la disposición {when} del cambio", restated))


def _add_references(page: Page, entry: Entry, terms: list[Term]) -> None:
    def in_full(provision: str) -> Content:
        lacking = None if page.corpus.address_of(provision) else quiet(" No está en las fuentes.")
        return [page.cite_in_full(provision, near=entry.id), lacking]

    defined = (page.cite(term.provision, term.name) for term in terms if term.provision)
    short = sorted(term for term in terms if not term.provision)
    using = page.corpus.users_of(entry)
    references = facts(
        [
            ("Cita a", bullets(map(in_full, entry.cites), "plain")),
            (
                "La citan",
                bullets((in_full(e.id) for e in page.corpus.cited_by.get(entry.id, ())), "plain"),
            ),
            ("Usan el término", bullets((in_full(e.id) for e in using), "plain")),
            ("Textos que faltan", bullets(map(names.capitalised, entry.lacks), "plain")),
            ("Términos", joined(defined, " · ")),
            ("Siglas", bullets(([tag("b", t.name), f": {t.meaning}"] for t in short), "plain")),
            ("En el programa", tag("code", entry.id)),
        ]
    )
    page.heading(2, "Referencias", "referencias", searched=False)
    page.add(unsearched(references))
