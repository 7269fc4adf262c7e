"""Record that you have reviewed an entry, and its functions, against the official wording."""

from argparse import ArgumentParser, Namespace

from reglamento.cli import options
from reglamento.core.errors import InputError, shown
from reglamento.law.pinning import pin
from reglamento.law.sources import load_sources
from reglamento.law.specification import load_editable


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("ids", metavar="ID", nargs="*", help="the provisions that you reviewed")
    parser.add_argument(
        "--new", action="store_true", help="pin only wordings with no fingerprint yet, in any entry"
    )
    parser.add_argument("--version", metavar="V", help="pin this version alone")
    options.add_sources(parser)
    options.add_rules(parser)
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    if not (arguments.ids or arguments.new):
        raise InputError("name the provisions that you reviewed, or pass --new")
    specification = load_editable(arguments.rules)
    sources = load_sources(specification, arguments.sources)
    if not sources:
        raise InputError("no official document was recognised; name their folder with --sources")
    entries = [specification.entry(query) for query in arguments.ids]
    entries = entries or list(specification.entries.values())
    if arguments.version and not any(entry.wording(arguments.version) for entry in entries):
        raise InputError(f"no such entry has a version {shown(arguments.version)}")
    pins = pin(sources, entries, arguments.version, only_new=arguments.new)
    if arguments.json:
        options.print_json({"pinned": [moved._asdict() for moved in pins]})
    else:
        lines = (f"Pinned {p.provision} at {p.version}: {p.fingerprint or 'no text'}" for p in pins)
        print("\n".join(lines) or "No fingerprint needed to change")
    return 0
