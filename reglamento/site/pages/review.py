"""Coverage, the numerals that are cited and absent, and the glossary."""

from collections import Counter

from reglamento.core.labels import BASE
from reglamento.core.text import fold
from reglamento.law.schema import STATUS_NAMES, Status
from reglamento.site import addresses, names
from reglamento.site.corpus import Corpus
from reglamento.site.markup import Content, badge, bullets, facts, folded, table, tag, unsearched
from reglamento.site.page import Page
from reglamento.site.pages import labels
from reglamento.site.pages.listings import provisions_table
from reglamento.site.prose import Prose

_MEANINGS: dict[Status, str] = {
    "computed": "Una función la calcula o la decide, o un formulario la describe.",
    "narrative": "Fija un deber o un concepto, sin nada que calcular.",
    "depends": "Solo se puede aplicar con un texto que no está en las fuentes.",
    "deleted": "Un instrumento la suprime.",
}


def coverage(corpus: Corpus) -> Page:
    page = Page(corpus, addresses.COVERAGE, "Cobertura", search={"boost": 0.3})
    page.paragraph(
        "Cada disposición afectada por los instrumentos, con su estado y sus cálculos.",
        class_="lead",
    )
    groups = [*map(corpus.entries_of, corpus.regulations), corpus.entries]
    counts = [Counter(entry.status for entry in entries) for entries in groups]
    rows: list[list[Content]] = [
        [badge(name, status), *(str(count[status]) for count in counts)]
        for status, name in STATUS_NAMES.items()
    ]
    rows.append([tag("b", "Total"), *(tag("b", str(count.total())) for count in counts)])
    page.add(
        table(["Estado", *(r.short_title for r in corpus.regulations), "Total"], rows, "counts")
    )
    page.add(facts((names.capitalised(STATUS_NAMES[s]), said) for s, said in _MEANINGS.items()))
    for regulation in corpus.regulations:
        title = labels.regulation_title(regulation)
        page.heading(2, title, addresses.anchor(regulation.id), searched=False)
        for section, entries in corpus.sections[regulation.id].items():
            anchor = addresses.anchor(f"{regulation.id}/{section}")
            page.heading(3, names.section_name(regulation, section), anchor, searched=False)
            page.add(provisions_table(page, entries, with_rules=True))
    return page


def absent(corpus: Corpus) -> Page:
    page = Page(corpus, addresses.ABSENT, "Numerales citados y ausentes")
    page.paragraph(
        "Las disposiciones remiten a textos que los instrumentos no reproducen. Su contenido no se "
        "supone: cuando un cálculo necesita un valor que viene de ellos, lo pide como dato.",
        class_="lead",
    )
    page.heading(2, "Numerales", "numerales")
    absences = (_absent_row(page, cited) for cited in corpus.absent)
    page.add(table(["Ausente", "Lo citan"], absences, "absences"))
    lacking = [entry for entry in corpus.entries if entry.lacks]
    if lacking:
        page.heading(2, "Otros textos que faltan", "otros")
        rows = (
            [page.cite_in_full(e.id), bullets(map(names.capitalised, e.lacks), "plain")]
            for e in lacking
        )
        page.add(table(["Disposición", "Le falta"], rows))
    return page


def glossary(corpus: Corpus) -> Page:
    page = Page(corpus, addresses.GLOSSARY, "Términos y siglas")
    page.paragraph(
        "Las definiciones son resúmenes no oficiales; cada término lleva a su ficha. Las fuentes "
        "no desarrollan todas las siglas: las que faltaban las desarrolló un modelo de lenguaje.",
        class_="lead",
    )
    for regulation in corpus.regulations:
        defined = sorted(
            (e for e in corpus.entries_of(regulation) if e.terms), key=lambda e: fold(e.title)
        )
        if not (defined or regulation.abbreviations):
            continue
        title = labels.regulation_title(regulation)
        page.heading(2, title, addresses.anchor(regulation.id))
        page.add(
            facts(
                (tag("b", short), full) for short, full in sorted(regulation.abbreviations.items())
            )
        )
        rows = (
            [
                page.cite(e.id, e.title),
                Prose(page, [e.id]).restatement(corpus.shown_wording(e).restatement),
            ]
            for e in defined
        )
        if defined:
            page.add(unsearched(table(["Término", "Resumen no oficial"], rows, "stacked")))
    return page


def _absent_row(page: Page, cited: str) -> list[Content]:
    regulation = page.corpus.regulation_of(cited)
    name = f"{regulation.short_title}, {names.numeral(cited)}" if regulation else cited
    citing = (page.cite_in_full(entry.id, near=cited) for entry in page.corpus.cited_by[cited])
    base = page.corpus.sources.wording(cited, BASE)
    original = base and folded(
        "Texto original, sin modificaciones", Prose(page, [cited]).wording(base)
    )
    return [tag("b", name, id=addresses.anchor(cited)), [bullets(citing, "plain"), original]]
