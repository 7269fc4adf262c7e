"""Build the reviewers' site, in Spanish. It works from its folder, with no server or network."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglamento.cli import options
from reglamento.core.text import printable
from reglamento.site import addresses
from reglamento.site.build import build_site
from reglamento.site.corpus import Corpus, load_corpus
from reglamento.site.server import open_server


def configure(parser: ArgumentParser) -> None:
    options.add_sources(parser)
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("site"),
        metavar="DIR",
        help="a new or empty folder, or an earlier site (default: ./site)",
    )
    parser.add_argument(
        "--serve", action="store_true", help="then serve it to this machine alone, until Ctrl+C"
    )
    options.add_rules(parser)
    options.add_formulas(parser)
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    corpus = load_corpus(arguments.sources, arguments.rules, arguments.formulas)
    pages = build_site(corpus, arguments.out)
    if not arguments.serve:
        _report(arguments, corpus, pages, (arguments.out.resolve() / addresses.FRONT).as_uri())
        return 0
    with open_server(arguments.out.resolve()) as server:
        _report(arguments, corpus, pages, server.url)
        server.serve_forever()
    return 0


def _report(arguments: Namespace, corpus: Corpus, pages: int, url: str) -> None:
    sources = corpus.sources
    missing = [i for i in corpus.specification.instruments if i not in sources.amendments]
    if arguments.json:
        options.print_json(
            {
                "out": str(arguments.out.resolve()),
                "url": url,
                "pages": pages,
                "sources": {name: str(path) for name, path in sources.paths.items()},
                "missing": missing,
                "unrecognised": [
                    {"path": str(file.path), "reason": file.reason} for file in sources.unrecognised
                ],
            }
        )
    else:
        for file in sources.unrecognised:
            print(printable(f"Not used: {file.path}: {file.reason}"))
        if missing:
            print(f"No official wording for {', '.join(missing)}; add it with --sources DIR.")
        print(f"Built {pages} pages. Open {url}")
    sys.stdout.flush()
