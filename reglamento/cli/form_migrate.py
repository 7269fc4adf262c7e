"""Rewrite a market file in the amended layout, and report what has no place in it.

Exits with 1 if any data is left out or has to be filled in.
"""

from argparse import ArgumentParser, Namespace
from dataclasses import asdict

from reglamento.cli.form_options import add_market_file, add_output, report_output
from reglamento.forms.catalogue import Catalogue
from reglamento.forms.findings import errors_in
from reglamento.forms.migration import layouts_for, migrate
from reglamento.forms.reading import form_of, open_source, read_as
from reglamento.forms.writing import is_table, obstacles, save


def configure(parser: ArgumentParser) -> None:
    add_market_file(parser)
    add_output(parser)
    parser.add_argument(
        "--to", metavar="V", help="the version after the file's own (default: the last adopted)"
    )


def run(arguments: Namespace) -> int:
    catalogue, source = Catalogue(arguments.rules), open_source(arguments.file)
    form = form_of(source, str(arguments.file), catalogue, arguments.form)
    old, new = layouts_for(catalogue, form, arguments.to)
    versions = {"form": form.id, "from": old.version, "to": new.version}
    document = read_as(source, old, catalogue)
    if errors_in(document.findings):
        report_output(arguments, document.findings, False, dropped=[], **versions)
        return 1
    migration = migrate(document, new)
    findings = document.findings + migration.findings + obstacles(migration.document, arguments.out)
    if written := is_table(arguments.out) or not errors_in(findings):
        save(migration.document, arguments.out, [arguments.file])
    report_output(
        arguments, findings, written, dropped=list(map(asdict, migration.dropped)), **versions
    )
    return int(bool(migration.dropped or errors_in(findings)))
