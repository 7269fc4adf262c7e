"""A small invented regulation, with `extra` text in every place that a user can write."""

import json
from pathlib import Path
from typing import NamedTuple

FORMULAS = '''
from reglamento.core.authoring import Energy, Money, Price, rule


@rule("xx/faros/2.1", version="before:xx-1")
def pago(energia: Energy, precio: Price) -> Money:
    """What the light costs."""
    return energia * precio


@pago.amended("xx-1")
def _doble(energia: Energy, precio: Price) -> Money:
    return 2 * energia * precio
'''


class Project(NamedTuple):
    rules: Path
    formulas: Path
    sources: Path

    @property
    def options(self):
        return "--rules", self.rules, "--formulas", self.formulas, "--sources", self.sources


def write_project(folder, extra=""):
    project = Project(folder / "rules", folder / "formulas", folder / "sources")
    files = {
        project.formulas / "faros.py": FORMULAS.replace("costs.", f"costs. {extra} ."),
        project.sources / "acuerdo.txt": _instrument(extra),
    }
    for name, data in _rules(extra).items():
        text = json.dumps({"schema": 1, **data}, ensure_ascii=False)
        files[project.rules / "xx" / "faros" / name] = text
    for path, text in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
    return project


def _instrument(extra):
    return f"""Acuerdo de los Faros

I. Modificar el numeral 2.1:

Donde dice:

2.1 El torrero paga la luz de la Linterna según el numeral 9.9. {extra}

Debe decir:

2.1 El torrero paga dos veces la luz de la Linterna según el numeral 9.9. {extra}

$$Pago = 2 * E * P \\text{{{extra}}}$$
"""


def _rules(extra):
    def said(text):
        return f"{text} {extra}".strip()

    instrument = {
        "id": "xx-1",
        "title": said("Acuerdo 1"),
        "standing": "adopted",
        "summary": said("Dobla el pago."),
        "recognised_by": ["Acuerdo de los Faros"],
    }
    example = {
        "name": said("Una noche"),
        "function": "pago",
        "given": {"energia": "3 MWh", "precio": "5 USD/MWh"},
        "by_version": {"before:xx-1": "15 USD", "xx-1": "30 USD"},
        "working": said("Tres por cinco."),
    }
    field = {"name": "faro", "label": said("Faro"), "start": 1, "type": "code"}
    section = {"name": "luces", "title": said("Luces"), "fields": [field]}
    return {
        "regulation.yaml": {
            "id": "xx/faros",
            "title": said("Reglamento de Faros"),
            "short_title": said("RF"),
            "country": said("Isla"),
            "summary": said("Rige los faros."),
            "sections": {"2": said("Pagos")},
            "abbreviations": {"JF": said("Junta de Faros")},
            "instruments": [instrument],
        },
        "provisions/linterna.yaml": {
            "id": "xx/faros/1.1/linterna",
            "title": said("Linterna"),
            "status": "narrative",
            "terms": ["Linterna"],
            "versions": [{"version": "base", "restatement": said("La lámpara del faro.")}],
        },
        "provisions/2.1.yaml": {
            "id": "xx/faros/2.1",
            "title": said("Pago del torrero"),
            "status": "computed",
            "cites": ["xx/faros/9.9", "xx/faros/1.1/linterna"],
            "lacks": [said("La tarifa")],
            "versions": [
                {"version": "before:xx-1", "restatement": said("La JF cobra la luz.")},
                {"version": "xx-1", "action": "modify", "restatement": said("La JF cobra doble.")},
            ],
            "variables": {
                "energia": {"meaning": said("Luz"), "symbol": said("E"), "unit": said("MWh")}
            },
            "examples": [example, example],
        },
        "doubts/noche.yaml": {
            "id": "noche",
            "title": said("Qué es una noche"),
            "provisions": ["xx/faros/2.1"],
            "question": said("No se define."),
            "readings": [{"text": said("Doce horas."), "applied": True}, {"text": said("Ocho.")}],
            "why": said("Es lo usual."),
            "effect": said("Un tercio."),
        },
        "forms/parte.yaml": {
            "id": "parte",
            "title": said("Parte de luces"),
            "provision": "xx/faros/2.1",
            "versions": [{"version": "xx-1", "sections": [section], "sample": said("FARO1")}],
        },
    }
