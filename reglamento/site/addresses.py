"""Where each thing is on the site. People cite these addresses, so they do not change."""

from reglamento.core.registry import AnyRule
from reglamento.core.text import slug

FRONT = "index.html"
ADDING_SOURCES = f"{FRONT}#texto-oficial"
INSTRUMENTS = "instrumentos/index.html"
FORMS = "formularios/index.html"
COVERAGE = "revision/cobertura.html"
DOUBTS = "revision/dudas.html"
ABSENT = "revision/ausentes.html"
GLOSSARY = "revision/glosario.html"
READING_GUIDE = "guias/leer-el-sitio.html"
API = "api/index.html"


def provision(provision_id: str) -> str:
    return f"{provision_id}.html"


def regulation(regulation_id: str) -> str:
    return f"{regulation_id}/index.html"


def section(regulation_id: str, name: str) -> str:
    return f"{regulation_id}/{f'capitulo-{name}' if name.isdecimal() else name}/index.html"


def instrument(instrument_id: str) -> str:
    return f"instrumentos/{instrument_id}.html"


def form(form_id: str) -> str:
    return f"formularios/{form_id}.html"


def doubt(doubt_id: str) -> str:
    return f"{DOUBTS}#{doubt_id}"


def absent(provision_id: str) -> str:
    return f"{ABSENT}#{anchor(provision_id)}"


def module(rule: AnyRule) -> str:
    return f"api/{rule.__module__.partition('.')[2].replace('.', '/') or 'formulas'}.html"


def function(rule: AnyRule) -> str:
    return f"{module(rule)}#{function_anchor(rule)}"


def function_anchor(rule: AnyRule) -> str:
    return slug(rule.name).replace("-", "_")


def anchor(provision_id: str) -> str:
    return provision_id.replace("/", "--").replace("ñ", "nn")
