"""Convert between a fixed-column market file and CSV or Excel.

A value that does not fit its field is refused, and then nothing is written. The conditions on
offers are not checked here: run `reglamento validate` before sending a file.
"""

from argparse import ArgumentParser, Namespace

from reglamento.cli.form_options import add_market_file, add_output, report_output
from reglamento.cli.options import add_version
from reglamento.forms.catalogue import Catalogue
from reglamento.forms.findings import errors_in
from reglamento.forms.reading import read_document
from reglamento.forms.writing import obstacles, save


def configure(parser: ArgumentParser) -> None:
    add_market_file(parser)
    add_output(parser)
    add_version(parser)


def run(arguments: Namespace) -> int:
    version = arguments.version or arguments.on
    document = read_document(arguments.file, Catalogue(arguments.rules), arguments.form, version)
    findings = document.findings + obstacles(document, arguments.out)
    if fits := not errors_in(findings):
        save(document, arguments.out, [arguments.file])
    layout = document.layout
    report_output(arguments, findings, fits, form=layout.form.id, version=layout.version)
    return int(not fits)
