"""The site in Chromium. The `page` fixture fails a test on any console error or outside request."""

import json
import subprocess
import sys
from threading import Thread

import pytest

from reglamento.site.build import build_site
from reglamento.site.corpus import load_corpus
from reglamento.site.server import open_server
from tests.site.accessibility import serious_faults
from tests.site.invented import write_project

SEARCHES = {
    "14.4.1": "sv/robcp/14.4.1.html",
    "perdidas": "sv/robcp/14.4.1.html",
    "CVNC": "sv/robcp/anexo-17/9.3.3.html",
    "racionamiento": "sv/robcp/anexo-08/3.1.1.html",
    "anexo 8 3.3.2": "sv/robcp/anexo-08/3.3.2.html",
}
KINDS_OF_PAGE = [
    "index.html",
    "sv/robcp/anexo-08/index.html",
    "sv/robcp/14.4.1.html",
    "pa/reglas-comerciales/7.4.1.1.html",
    "instrumentos/sv-21-e-2006.html",
    "formularios/inyeccion-enlace.html",
    "revision/ausentes.html",
    "api/sv/robcp/capitulo_15_congestion.html",
    "manual/site.html",
]
MARKUP = (
    "</title><script>document.title='x'</script> <u class=intruso>a</u> "
    "\" data-intruso='1' {{ 7*7 }} {% raw %} [b](c.html) {: .intruso } *d* <!--held 0-->"
)


@pytest.fixture(params=["folder", "server"])
def root(request):
    """Without the official wording from a folder, and with it from the server.

    Ask for it before `page`, so that the server outlives the tab.
    """
    if request.param == "folder":
        yield f"{request.getfixturevalue('site_dir').as_uri()}/"
        return
    with open_server(request.getfixturevalue("official_site_dir")) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield server.url
        server.shutdown()


def search(page, query):
    box = page.get_by_role("textbox", name="Búsqueda")
    box.fill("")
    box.press("End")
    page.locator(".md-search-result__item").first.wait_for(state="detached")
    box.fill(query)
    box.press("End")
    links = page.locator(".md-search-result__item > a:first-child")
    links.first.wait_for()
    return links.evaluate_all("links => links.map(link => link.href)")


def test_from_a_numeral_to_its_function_and_back(root, page):
    page.goto(f"{root}sv/robcp/14.4.1.html")
    fonts = "document.fonts.ready.then(all => [...all].map(font => font.status))"
    assert page.evaluate(fonts) == ["loaded"]
    page.get_by_role("link", name="perdidas_reales_linea").click()
    page.wait_for_url("**/api/**#perdidas_reales_linea")
    page.locator("#perdidas_reales_linea ~ dl a").first.click()
    page.wait_for_url(f"{root}sv/robcp/14.4.1.html")


def test_searches_put_the_right_page_in_the_first_three(root, page):
    page.goto(f"{root}revision/glosario.html")
    for query, address in SEARCHES.items():
        assert root + address in search(page, query)[:3], query


@pytest.mark.parametrize("address", KINDS_OF_PAGE)
@pytest.mark.parametrize(("scheme", "width"), [("light", 1366), ("dark", 375)])
def test_each_kind_of_page_is_accessible_and_fits(page, official_site_dir, address, scheme, width):
    page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
    page.set_viewport_size({"width": width, "height": 800})
    page.goto((official_site_dir / address).as_uri())
    page.evaluate("document.querySelectorAll('details').forEach(part => part.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert serious_faults(page) == []


def test_a_serious_fault_would_be_found(page, site_dir):
    page.goto((site_dir / "index.html").as_uri())
    page.locator("h1").evaluate("title => title.style.color = '#eee'")
    assert [fault for fault, _ in serious_faults(page, "h1")] == ["color-contrast"]


def test_a_long_formula_shrinks_before_it_scrolls(page, official_site_dir):
    page.set_viewport_size({"width": 1280, "height": 800})
    page.goto((official_site_dir / "sv/robcp/15.6.1.html").as_uri())
    page.wait_for_function(
        "box => box.style.getPropertyValue('--fit') && box.scrollWidth <= box.clientWidth",
        arg=page.locator(".official .formula").element_handle(),
    )
    page.set_viewport_size({"width": 375, "height": 800})
    page.locator(".official .formula[tabindex]").wait_for()


def test_a_printed_redline_reads_without_colour(page, site_dir):
    page.emulate_media(media="print")
    page.goto((site_dir / "instrumentos/pa-11450-2017.html").as_uri())
    line = "mark => getComputedStyle(mark).textDecorationLine"
    assert page.locator(".passage del").first.evaluate(line) == "line-through"
    assert page.locator(".passage ins").first.evaluate(line) == "underline"
    assert not page.locator(".md-sidebar--primary").is_visible()


def test_markup_in_rules_and_sources_shows_as_text(page, tmp_path):
    project, site = write_project(tmp_path, MARKUP), tmp_path / "site"
    build_site(load_corpus(project.sources, project.rules, project.formulas), site)
    intruders = ".intruso, [data-intruso], [href='c.html'], script:text('document.title')"
    for path in sorted(site.rglob("*.html")):
        if path.parent.name not in ("manual", "guias"):
            assert "<script>document.title" not in path.read_text("utf-8")
            page.goto(path.as_uri())
            assert page.locator(intruders).count() == 0, path
    page.goto((site / "xx/faros/2.1.html").as_uri())
    assert MARKUP in page.title()
    for part in ("h1", ".restated", ".doubt"):
        assert MARKUP in page.locator(part).first.inner_text()
    assert "<script>document.title='x'</script>" in page.locator(".official").first.inner_text()
    search(page, "torrero")
    assert MARKUP in page.locator(".md-search-result h1").first.inner_text()
    assert page.locator(intruders).count() == 0


def test_the_command_serves_on_loopback(page, tmp_path):
    options = [*write_project(tmp_path).options, "--out", tmp_path / "site", "--serve", "--json"]
    command = [sys.executable, "-m", "reglamento", "site", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            lines = []
            for line in process.stdout:
                lines.append(line)
                if line.startswith("}"):
                    break
            url = json.loads("".join(lines))["url"]
            assert url.startswith("http://127.0.0.1:")
            page.goto(f"{url}xx/faros/2.1.html")
            assert "Pago del torrero" in page.title()
        finally:
            page.close()
            process.terminate()
