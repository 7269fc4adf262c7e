"""The front page, and the pages that list a regulation and each of its chapters and annexes."""

from markupsafe import Markup

from reglamento.core.text import counted
from reglamento.law.schema import Entry, Regulation
from reglamento.site import addresses, names
from reglamento.site.corpus import Corpus
from reglamento.site.markup import Content, bullets, facts, joined, notice, table, tag
from reglamento.site.page import Page
from reglamento.site.pages import labels
from reglamento.site.pages.functions import is_formula
from reglamento.site.pages.instrument import instruments_table
from reglamento.site.pages.listings import provisions_table


def front_page(corpus: Corpus) -> Page:
    countries = list(dict.fromkeys(regulation.country for regulation in corpus.regulations))
    where = " y ".join(filter(None, (", ".join(countries[:-1]), countries[-1])))
    heading = "Las reglas del mercado eléctrico, numeral por numeral"
    page = Page(
        corpus,
        addresses.FRONT,
        "Inicio",
        heading,
        hide=["navigation", "toc"],
        search={"exclude": True},
    )
    page.paragraph(
        f"Aquí están las disposiciones del mercado mayorista de {where} afectadas por los "
        "instrumentos que se listan abajo. Cada una tiene su ficha: qué dice, qué cambió, cómo se "
        "calcula y qué dudas deja.",
        class_="lead",
    )
    page.add(
        notice(
            tag("b", "Este sitio no es el texto consolidado vigente."),
            " Los reglamentos se han modificado después de estos instrumentos. Un modelo de "
            "lenguaje redactó los resúmenes y eligió las lecturas, y ningún regulador los ha "
            "revisado.",
        ),
        tag("div", (_card(page, regulation) for regulation in corpus.regulations), class_="cards"),
    )
    page.heading(2, "Por dónde empezar", "empezar")
    page.add(_starting_points(page))
    page.heading(2, "Los instrumentos", "instrumentos")
    page.add(instruments_table(page))
    page.heading(2, "El texto oficial", "texto-oficial")
    _add_sources(page)
    return page


def regulation_page(corpus: Corpus, regulation: Regulation) -> Page:
    page = Page(corpus, addresses.regulation(regulation.id), regulation.short_title, hide=["toc"])
    page.paragraph(f"{regulation.title}. {regulation.country}.", class_="lead")
    instruments = (
        [page.link(addresses.instrument(i.id), i.title), " ", labels.standing(i)]
        for i in regulation.instruments
    )
    scope = " Aquí están solo las disposiciones afectadas por:"
    page.paragraph(regulation.summary, scope)
    rows = (
        [
            page.link(
                addresses.section(regulation.id, section), names.section_name(regulation, section)
            ),
            str(len(entries)),
            str(_computed(entries)),
            str(len(corpus.doubts_on(*(entry.id for entry in entries)))),
        ]
        for section, entries in corpus.sections[regulation.id].items()
    )
    headings = ["Capítulo o anexo", "Disposiciones", "Calculadas", "Dudas"]
    page.add(bullets(instruments), table(headings, rows, "counts"))
    return page


def section_page(corpus: Corpus, regulation: Regulation, section: str) -> Page:
    address = addresses.section(regulation.id, section)
    title = names.section_name(regulation, section)
    page = Page(corpus, address, title, hide=["toc"], tags=[labels.regulation_title(regulation)])
    whose = page.link(addresses.regulation(regulation.id), regulation.short_title)
    said = f" ({regulation.country}). Solo figuran las disposiciones que los instrumentos tocan."
    page.paragraph(whose, said, class_="quiet")
    page.add(provisions_table(page, corpus.sections[regulation.id][section]))
    return page


def _computed(entries: list[Entry]) -> int:
    return sum(entry.status == "computed" for entry in entries)


def _card(page: Page, regulation: Regulation) -> Markup:
    entries = page.corpus.entries_of(regulation)
    counts = (
        counted(len(entries), "disposición", "disposiciones"),
        counted(_computed(entries), "calculada"),
        counted(len(page.corpus.doubts_on(*(entry.id for entry in entries))), "duda"),
    )
    return tag(
        "div",
        tag("p", regulation.country, class_="caption"),
        tag(
            "p",
            page.link(addresses.regulation(regulation.id), regulation.short_title),
            class_="card-title",
        ),
        tag("p", regulation.summary or regulation.title),
        tag("p", " · ".join(counts), class_="quiet"),
        class_="card",
    )


def _starting_points(page: Page) -> Markup:
    corpus = page.corpus
    homes = {corpus.address_of(rule.provision) for rule in corpus.registry if is_formula(rule)}
    with_formulas = [entry for entry in corpus.entries if addresses.provision(entry.id) in homes]
    printed = [entry for entry in with_formulas if any(w.printed for w in entry.versions)]
    review = [
        page.link(addresses.DOUBTS, "Registro de dudas"),
        page.link(addresses.COVERAGE, "Cobertura"),
        page.link(addresses.ABSENT, "Numerales citados y ausentes"),
        page.link(addresses.GLOSSARY, "Términos y siglas"),
    ]
    suggested = (page.cite_in_full(entry.id) for entry in printed or with_formulas)
    dossiers = page.link(addresses.INSTRUMENTS, "El expediente de cada instrumento")
    forms = [page.link(addresses.FORMS, "Los formularios"), ", columna por columna."]
    points: list[tuple[str, Content]] = [
        ("Orientarse", page.link(addresses.READING_GUIDE, "Cómo leer el sitio")),
        ("Buscar un numeral", "Escriba su número o una palabra en el buscador, con o sin tildes."),
        ("Probar una fórmula", bullets(suggested, "plain")),
        ("Ver qué cambió", [dossiers, ", listo para imprimir."]),
        ("Preparar un archivo", forms if corpus.forms else None),
        ("Revisar el trabajo", joined(review, " · ")),
    ]
    return facts(points, "facts roomy")


def _add_sources(page: Page) -> None:
    instruments, sources = page.corpus.specification.instruments, page.corpus.sources
    missing = [i.title for i in instruments.values() if i.id not in sources.amendments]
    if sources:
        page.paragraph(
            "Las fichas muestran la redacción de los documentos con que se generó el sitio."
        )
    if missing:
        said = (
            f"Falta el texto oficial de: {'; '.join(missing)}."
            if sources
            else "Este sitio se generó sin el texto oficial."
        )
        page.add(
            notice(
                tag("b", said),
                " Los documentos oficiales no se distribuyen con el programa. Para ver su "
                "redacción junto a cada resumen, ponga sus copias (texto, Word o PDF) en una "
                "carpeta y ejecute ",
                tag("code", "reglamento site --sources CARPETA"),
                ".",
            )
        )
