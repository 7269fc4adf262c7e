"""Invented market files."""

from reglamento.forms.catalogue import Catalogue

CATALOGUE = Catalogue()
VERSIONS = [(form.id, at.version) for form in CATALOGUE.forms.values() for at in form.versions]
OLD, NEW = "before:sv-21-e-2006", "sv-21-e-2006"
ANEXO = "sv/robcp/anexo-06/"
HEADER = "[IDENTIFICACION]\nTIPO DE OFERTA: inyeccion\nOPERADOR: GEN01\n" + (
    "FECHA - DIA: 15\nFECHA - MES: 03\nFECHA - ANO: 06\n"
)


def line(cells):
    """Cells twelve columns wide, from words; `_` leaves one blank."""
    return "".join(cell.strip("_").ljust(12) for cell in cells.split()).rstrip() + "\n"


def sample(form, version=None):
    layout = CATALOGUE.layout(CATALOGUE.find(form), version)
    return layout.form.at(layout.version).sample


def places(report):
    return [(finding.severity, finding.line, finding.column) for finding in report.findings]
