"""What the built pages say."""

import re
from html import unescape

from reglamento.law.schema import STATUS_NAMES
from reglamento.site import addresses
from reglamento.site.corpus import load_corpus
from reglamento.site.pages.provision import provision_page
from tests.site.invented import write_project


def article(site, address):
    return re.search(r"<article.*</article>", (site / address).read_text("utf-8"), re.DOTALL)[0]


def words(html):
    return " ".join(unescape(re.sub("<[^>]+>", "", html)).split())


def marked(html, name):
    return [words(text) for text in re.findall(f"<{name}>(.*?)</{name}>", html)]


def test_every_provision_is_at_its_id_and_in_the_coverage_table(site_dir, specification):
    rows = marked(article(site_dir, addresses.COVERAGE).replace("href=", ">"), "tr")
    for entry in specification.entries.values():
        text = words(article(site_dir, f"{entry.id}.html"))
        assert entry.title in text
        assert "Resumen no oficial" in text
        (row,) = [row for row in rows if f'"../{entry.id}.html"' in row]
        assert STATUS_NAMES[entry.status] in row


def test_every_function_links_to_its_numerals_and_back(site_dir, corpus):
    for rule in corpus.registry:
        reference = article(site_dir, addresses.module(rule))
        assert rule.import_line in words(reference)
        for address in map(corpus.address_of, rule.provisions):
            assert f'/{address}"' in reference
            assert addresses.function(rule) in unescape(article(site_dir, address))


def test_a_formula_is_worked_with_its_numbers(site_dir):
    text = words(article(site_dir, "sv/robcp/14.4.1.html"))
    assert "=1.2MWh×4.2MWh1.2MWh+0.8MWh+2MWh=1.26MWh" in text
    assert "Resultado 1.26 MWh; 0.84 MWh; 2.1 MWh" in text


def test_a_deadline_lists_the_days_skipped(site_dir):
    text = words(article(site_dir, "sv/robcp/3.5.2.html"))
    assert "viernes 3 de abril de 2026: Viernes Santo" in text
    assert "Vence jueves 23 de abril de 2026" in text


def test_one_notice_says_how_to_add_the_wording(site_dir, official_site_dir):
    def telling(site):
        pages = [
            site / "index.html",
            *site.glob("[sp][va]/**/*.html"),
            *site.glob("instrumentos/*"),
        ]
        return [page.name for page in pages if "--sources" in page.read_text("utf-8")]

    assert (telling(site_dir), telling(official_site_dir)) == (["index.html"], [])


def test_each_page_shows_the_whole_official_wording(official_site_dir, corpus, sources_dir):
    sources, shown = load_corpus(sources_dir).sources, 0
    for entry in corpus.specification.entries.values():
        text = words(article(official_site_dir, f"{entry.id}.html"))
        wording = sources.wording(entry.id, corpus.shown_wording(entry).version) or ""
        shown += bool(wording)
        for line in wording.splitlines():
            assert re.search(r"[\\_]", line) or " ".join(line.split()) in text
    assert shown > 100


def test_a_proposal_is_redlined_and_is_not_the_default(site_dir, official_site_dir):
    for site in (site_dir, official_site_dir):
        page = article(site, "pa/reglas-comerciales/4.2.1.2.html")
        assert "Versión Redacción anterior a" in words(page.partition("<h2")[0])
        assert any("hábiles" in text for text in marked(page, "del"))


def test_a_dossier_shows_the_results_that_move(site_dir):
    rows = marked(article(site_dir, "instrumentos/pa-11450-2017.html"), "tr")
    assert any(row.endswith("83 MW 75 MW cambia") for row in rows)


def test_what_was_enacted_is_compared_with_what_was_proposed(official_site_dir):
    dossier = article(official_site_dir, "instrumentos/sv-21-e-2006.html")
    compared = dossier.partition('id="propuesta"')[2].partition("<h2")[0]
    assert "MWh" in marked(compared, "del")
    assert "MW" in marked(compared, "ins")


def test_a_dossier_gives_its_warnings_in_spanish_and_says_what_is_assumed(official_site_dir):
    panama, annex, scanned = (
        words(article(official_site_dir, addresses.instrument(instrument)))
        for instrument in ("pa-11450-2017", "sv-anexo-i", "sv-21-e-2006")
    )
    assert "La redacción nueva de 14.3.1.2 lleva el número 14.3.1.1." in panama
    assert "Situación se toma por adoptado" in annex
    assert "Situación adoptado" in scanned
    assert "una errata del escaneo" in scanned


def test_the_register_holds_every_doubt_and_says_who_chose(site_dir, specification):
    register = article(site_dir, addresses.DOUBTS)
    assert all(f'id="{doubt}"' in register for doubt in specification.doubts)
    assert "ningún regulador los ha revisado" in register


def test_an_absent_numeral_is_marked_and_listed(site_dir):
    page = article(site_dir, "sv/robcp/14.4.1.html")
    assert 'ausentes.html#sv--robcp--14.5.3" class="absent"' in page
    assert "ROBCP, 14.5.3 14.4.1" in words(article(site_dir, addresses.ABSENT))


def test_a_form_has_its_ruler_sample_and_changes(site_dir, corpus):
    form = corpus.forms["oportunidad-retiro"]
    text = words(article(site_dir, addresses.form(form.id)))
    assert "1 10 20 30" in text
    assert "de «Nodo de retiro» a «Equipo que retira»" in text
    sample = site_dir / "formularios" / "oportunidad-retiro-sv-21-e-2006.txt"
    assert sample.read_text("utf-8") == form.versions[-1].sample


def test_a_page_warns_when_the_wording_or_a_result_has_moved(tmp_path):
    project = write_project(tmp_path)

    def warnings():
        corpus = load_corpus(project.sources, project.rules, project.formulas)
        page = provision_page(corpus, corpus.specification.entry("2.1"))
        text = page.completed(page.markdown)
        return "ya no es el que sirvió" in text, "no es lo que el ejemplo espera" in text

    assert warnings() == (False, False)
    entry = project.rules / "xx/faros/provisions/2.1.yaml"
    edited = entry.read_text("utf-8").replace('"action"', '"fingerprint": "abc", "action"')
    entry.write_text(edited.replace("30 USD", "31 USD"), "utf-8")
    assert warnings() == (True, True)
