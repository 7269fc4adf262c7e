"""Write a blank Excel or CSV template for a form, its sample file, or its table of figures."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglamento.cli.options import add_json, add_rules, add_version, print_json
from reglamento.cli.template_options import add_force, refuse_to_replace
from reglamento.core.errors import InputError
from reglamento.core.files import write_whole
from reglamento.core.text import printable
from reglamento.forms.catalogue import Catalogue, Layout
from reglamento.forms.document import Document
from reglamento.forms.figures import figure_headings
from reglamento.forms.reading import form_of, read_as
from reglamento.forms.text_source import TextSource
from reglamento.forms.writing import is_table, save


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("form", help="the form's name, provision or numeral")
    parser.add_argument("--out", type=Path, required=True, metavar="FILE", help=".xlsx or .csv")
    content = parser.add_mutually_exclusive_group()
    content.add_argument(
        "--sample", action="store_true", help="fill it with invented data; FILE may then be .txt"
    )
    content.add_argument(
        "--figures", action="store_true", help="write the .csv table that `validate` takes instead"
    )
    add_force(parser)
    add_version(parser)
    add_rules(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    catalogue, out = Catalogue(arguments.rules), arguments.out
    layout = catalogue.layout(catalogue.find(arguments.form), arguments.version or arguments.on)
    refuse_to_replace(arguments)
    if arguments.sample:
        source = TextSource(layout.form.at(layout.version).sample.encode(), layout.form.id)
        form = form_of(source, layout.form.id, catalogue, layout.form.id)
        save(read_as(source, catalogue.layout(form, layout.version), catalogue), out)
    elif arguments.figures:
        write_whole(out, _figures_table(layout, out))
    elif is_table(out):
        save(Document(layout, dict(layout.header_values)), out)
    else:
        raise InputError(f"{out}: a blank template is .xlsx or .csv; add --sample for a text file")
    if arguments.json:
        print_json({"written": str(out), "form": layout.form.id, "version": layout.version})
    else:
        print(printable(f"Se escribió {out}."))
    return 0


def _figures_table(layout: Layout, out: Path) -> str:
    sections = [part.section for part in layout.parts.values() if part.section.figures]
    if not sections:
        raise InputError(f"{layout.form.id} needs no outside figures")
    if out.suffix.lower() != ".csv":
        raise InputError(f"{out}: the table of figures is written as .csv")
    return ",".join(figure_headings(sections[0])) + "\n"
