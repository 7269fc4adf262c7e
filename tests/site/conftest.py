"""A built site and a browser. Each is made once, however many workers pytest-xdist starts."""

import os
import re
import time

import pytest
from playwright.sync_api import sync_playwright

from reglamento.core.registry import discover
from reglamento.law.sources import Sources, load_sources
from reglamento.site.build import build_site
from reglamento.site.corpus import Corpus

QUIET_CHROMIUM = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
LONGEST_BUILD = 300
# A pattern, since a function would have every request wait for Python.
OUTSIDE = re.compile(r"^(?!file:|data:|http://127\.0\.0\.1:)")


def built_once(tmp_path_factory, name, corpus):
    """The first worker to ask builds the site, and the others wait for it."""
    shared = tmp_path_factory.getbasetemp()
    folder = (shared.parent if "PYTEST_XDIST_WORKER" in os.environ else shared) / name
    site, finished = folder / "site", folder / "finished"
    try:
        folder.mkdir()
    except FileExistsError:
        deadline = time.monotonic() + LONGEST_BUILD
        while not finished.exists() and time.monotonic() < deadline:
            time.sleep(0.2)
    else:
        try:
            build_site(corpus, site)
        finally:
            finished.touch()
    assert (site / "index.html").exists(), "the site was not built"
    return site


@pytest.fixture(scope="session")
def corpus(specification):
    """Our rules and formulas, without the official documents."""
    return Corpus(specification, discover(), Sources(specification))


@pytest.fixture(scope="session")
def site_dir(tmp_path_factory, corpus):
    """The site without the official documents."""
    return built_once(tmp_path_factory, "plain", corpus)


@pytest.fixture(scope="session")
def official_site_dir(tmp_path_factory, corpus, sources_dir):
    sources = load_sources(corpus.specification, sources_dir)
    with_sources = Corpus(corpus.specification, corpus.registry, sources)
    return built_once(tmp_path_factory, "official", with_sources)


@pytest.fixture(scope="session")
def browser(chromium_path):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path, args=QUIET_CHROMIUM)
        yield browser
        browser.close()


@pytest.fixture
def page(browser):
    """A tab. The test fails on any console error, failed request or outside request."""
    context = browser.new_context(viewport={"width": 1366, "height": 900})
    context.set_default_timeout(20_000)
    tab, faults = context.new_page(), []

    def refuse(route):
        faults.append(f"outside request: {route.request.url}")
        route.abort()

    context.route(OUTSIDE, refuse)
    tab.on("console", lambda message: message.type == "error" and faults.append(message.text))
    tab.on("pageerror", lambda error: faults.append(str(error)))
    yield tab
    context.close()
    assert not faults
