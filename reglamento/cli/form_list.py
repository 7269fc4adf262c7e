"""List the market forms, or show the fields and a sample file of one."""

from argparse import ArgumentParser, Namespace

from reglamento.cli.options import add_json, add_rules, print_json
from reglamento.forms.catalogue import Catalogue
from reglamento.law.forms import Form, FormVersion


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("form", nargs="?", help="a form's name, provision or numeral")
    add_rules(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    catalogue = Catalogue(arguments.rules)
    forms = [catalogue.find(arguments.form)] if arguments.form else list(catalogue.forms.values())
    if arguments.json:
        print_json([_as_json(form, catalogue.default_version(form)) for form in forms])
        return 0
    for form in forms:
        print(f"{form.id:24}{form.provision:40}{form.title}")
        for layout in form.versions if arguments.form else ():
            _print_fields(layout)
    return 0


def _as_json(form: Form, default: str) -> dict[str, object]:
    return {
        **form.model_dump(include={"id", "title", "provision"}),
        "versions": [layout.version for layout in form.versions],
        "default_version": default,
        "samples": {layout.version: layout.sample for layout in form.versions},
    }


def _print_fields(layout: FormVersion) -> None:
    print(f"\nVersión {layout.version}")
    for item in layout.header.fields if layout.header else ():
        print(f"  {item.label}: {item.format}")
    for section in layout.sections:
        print(f"  [{section.flag}]" if section.flag else f"  {section.title}")
        for field in section.columns():
            notes = filter(None, (field.format, field.unit, "opcional" if field.optional else None))
            print(f"  {field.start:5}  {field.label}: {', '.join(notes)}")
        if section.blocks:
            most = f", hasta {section.blocks.most}" if section.blocks.most else ""
            print(f"      …  un bloque cada {section.blocks.stride} columnas{most}")
    print(f"\n{layout.sample}", end="")
