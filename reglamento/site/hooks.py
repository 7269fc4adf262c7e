"""What MkDocs calls to add the generated pages to those under `docs/`."""

import logging
import re
from importlib.metadata import distribution
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import event_priority
from mkdocs.structure.files import File, Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.utils.templates import TemplateContext

from reglamento.core.errors import ReglamentoError
from reglamento.site.contents import EXAMPLES, MANUAL, contents, navigation_of, pages_of
from reglamento.site.corpus import load_corpus
from reglamento.site.links import broken_links
from reglamento.site.output import write_manifest
from reglamento.site.pages.api import FOR_DEVELOPERS

MATHS_FONT = "ziamath/fonts/STIXTwoMath-Regular.ttf"

_log = logging.getLogger("mkdocs.reglamento")
_PACKAGE = Path(__file__).parent
_ASSETS = [*sorted(_PACKAGE.glob("assets/*")), *sorted(_PACKAGE.glob("*/assets/*"))]
_IN_ENGLISH = '<p class="quiet" data-search-exclude>Página para desarrolladores, en inglés.</p>'
_SEARCH_BOX = 'data-md-component="search" role="dialog"'


def on_config(config: MkDocsConfig) -> None:
    """`reglamento site` hands over its corpus; `mkdocs` itself gets the default one."""
    addresses = [f"assets/{asset.name}" for asset in _ASSETS]
    config.extra_css += [address for address in addresses if address.endswith(".css")]
    config.extra_javascript += [
        a for a in addresses if a.endswith(".js") and a != "assets/search.js"
    ]
    # In place of the script that the offline plugin would fetch from the internet.
    config.extra["polyfills"] = ["assets/search.js"]
    # A 404 page needs absolute links, and the sitemap holds the date.
    config.theme.static_templates.clear()


def on_files(files: Files, config: MkDocsConfig) -> None:
    try:
        items = contents(config.extra.get("corpus") or load_corpus(), Path(config.docs_dir))
    except ReglamentoError as error:
        raise PluginError(str(error)) from error
    config.nav = navigation_of(items)
    config.extra["files"] = files
    config.extra["pages"] = {page.source: page for page in pages_of(items)}
    for page in pages_of(items):
        for address, content in {page.source: page.markdown, **page.attachments}.items():
            if address in files.src_uris:
                raise PluginError(f"two pages of the site would be at {address}; rename one")
            files.append(File.generated(config, address, content=content))
    font = Path(str(distribution("ziamath").locate_file(MATHS_FONT)))
    for asset in (*_ASSETS, font):
        files.append(File.generated(config, f"assets/{asset.name}", abs_src_path=str(asset)))
    for unused in [file for file in files if re.search(r"^assets/.*(/lunr/|\.map$)", file.src_uri)]:
        files.remove(unused)


def on_page_content(html: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    if page.file.src_uri.startswith((f"{MANUAL}/", f"{EXAMPLES}/")):
        page.meta.update(FOR_DEVELOPERS)
    return f'{_IN_ENGLISH}<div lang="en">{html}</div>' if page.meta.get("lang") == "en" else html


@event_priority(-100)
def on_page_context(
    context: TemplateContext, page: Page, config: MkDocsConfig, nav: Navigation
) -> None:
    """Runs once the page is in the search index."""
    if written := config.extra["pages"].get(page.file.src_uri):
        page.content = written.completed(page.content)
    if page.meta.get("short_toc"):
        for title in page.toc:
            for heading in title.children:
                heading.children = []


def on_post_page(output: str, page: Page, config: MkDocsConfig) -> str:
    """The theme leaves its search box without a name for screen readers."""
    return output.replace(_SEARCH_BOX, f'{_SEARCH_BOX} aria-label="Búsqueda"')


@event_priority(-200)
def on_post_build(config: MkDocsConfig) -> None:
    files: Files = config.extra["files"]
    pages = {file.dest_uri: file.page.content or "" for file in files if file.page}
    written = (page.address for page in config.extra["pages"].values())
    for problem in broken_links(written, pages, {file.dest_uri for file in files}):
        _log.warning(problem)
    write_manifest(Path(config.site_dir))
