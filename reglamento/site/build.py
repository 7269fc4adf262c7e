"""Build the site with MkDocs, strictly, and only then put it in place."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from logging.handlers import BufferingHandler
from pathlib import Path
from sys import maxsize
from tempfile import TemporaryDirectory

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from reglamento.core.errors import InputError
from reglamento.core.files import bundled
from reglamento.site import output
from reglamento.site.corpus import Corpus


def build_site(corpus: Corpus, out: Path) -> int:
    """Return the number of pages. If the build fails, `out` stays as it was."""
    output.check_usable(out)
    target = out.resolve()
    target.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=f".{target.name}.", dir=target.parent) as scratch:
        with _complaints() as records:
            try:
                hooks = [str(Path(__file__).with_name("hooks.py"))]
                config = load_config(str(bundled("mkdocs.yml")), site_dir=scratch, hooks=hooks)
                config.extra["corpus"] = corpus
                build(config)
            except MkDocsException as error:
                reasons = "\n  ".join(record.getMessage() for record in records) or error
                raise InputError(f"the site was not built: {reasons}") from error
        pages = len(list(Path(scratch).rglob("*.html")))
        output.install(Path(scratch), target)
    return pages


@contextmanager
def _complaints() -> Iterator[list[logging.LogRecord]]:
    logger, handler = logging.getLogger("mkdocs"), BufferingHandler(maxsize)
    handler.setLevel(logging.WARNING)
    logger.addHandler(handler)
    try:
        yield handler.buffer
    finally:
        logger.removeHandler(handler)
