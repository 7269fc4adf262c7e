"""The public interface as a set of one-line facts. Run this module to add to released.txt."""

import contextlib
import dataclasses
import inspect
import io
import json
import re
import shlex
import shutil
import tempfile
from argparse import ArgumentParser
from importlib import import_module
from pathlib import Path

from reglamento.cli.main import COMMANDS, main, module_of
from reglamento.core.registry import discover
from reglamento.core.signatures import describe

HERE = Path(__file__).parent
RELEASED = HERE / "released.txt"

MODULES = {
    "formulas": None,
    "formulas.sv.robcp": None,
    "formulas.pa.reglas_comerciales": None,
    "reglamento": None,
    "reglamento.core.authoring": None,
    "reglamento.core.explanations": ["Explanation", "Step"],
    "reglamento.core.registry": ["Registry", "discover"],
    "reglamento.core.rules": ["Rule"],
    "reglamento.core.versions": ["Version"],
    "reglamento.forms": None,
    "reglamento.law.checks": None,
    "reglamento.law.consolidation": ["ConflictError", "Edition", "apply", "read_base"],
    "reglamento.law.documents": ["read_document"],
    "reglamento.law.fingerprint": ["fingerprint"],
    "reglamento.law.operations": ["Amendment", "Operation", "Remark"],
    "reglamento.law.reader": ["read_amendment"],
    "reglamento.law.redline": ["redline", "to_html", "to_json", "to_text"],
    "reglamento.law.sources": ["Sources", "load_sources"],
    "reglamento.law.specification": ["Specification", "load_specification"],
    "reglamento.tables": None,
}

OWN = "--rules rules --formulas formulas"
FILES = {
    "tabla.csv": "nombre,energia [MWh],tarifa [USD/MWh],publicado [USD]\nA,1,2,3\nB,,2,3\n",
    "oferta.txt": "PUNTO1      08:00       09:00       10.00       x\n",
    "dudoso.txt": "ACUERDA:\n\nI. Modificar el numeral 9.9, de la siguiente manera:\n",
    "nuevo.txt": "ACUERDO 8\n\nACUERDA:\n\nI. Eliminar el numeral 2.1.\n",
}
REPORTS = [
    f"list {OWN}",
    f"show 2.1 {OWN}",
    "calc peaje energia=1MWh tarifa=1USD/MWh --explain --formulas formulas",
    "calc plazo_informe_anual anio=2026",
    "calendar --year 2026 --out plazos.ics",
    "run peaje tabla.csv --formulas formulas --compare publicado --keep-going --explain 2",
    "template peaje --formulas formulas --out plantilla.csv",
    "amendment impact peaje tabla.csv --formulas formulas --keep-going",
    "validate oferta.txt --form 7.4.3.12",
    "form list",
    "form template 3.3.1/a --sample --version before:sv-21-e-2006 --out antiguo.txt",
    "form migrate antiguo.txt --out migrado.txt",
    "form convert migrado.txt --out migrado.csv",
    "amendment read sources/acuerdo.txt",
    "amendment read dudoso.txt",
    f"amendment diff xx-7-2027 {OWN}",
    "amendment apply sources/reglamento.txt sources/acuerdo.txt",
    "amendment apply sources/reglamento.txt sources/acuerdo.txt --provision 2.1 --history",
    f"site --out sitio {OWN}",
    "amendment scaffold nuevo.txt --id xx-8 --standing adopted --rules rules",
    f"check {OWN}",
    "pin 2.1 --rules rules",
]


def calls(name, parameters):
    """The signature, and each shorter one that a caller could still use."""
    yield f"{name}({', '.join(text for text, _ in parameters)})"
    if parameters and not parameters[-1][1]:
        yield from calls(name, parameters[:-1])


def function_facts(name, function):
    parameters = inspect.signature(function).parameters.values()
    ordered = [p for p in parameters if p.kind is not p.KEYWORD_ONLY or p.default is p.empty]
    written = [(p.name + "=" * (p.default is not p.empty), p.default is p.empty) for p in ordered]
    yield from calls(name, written)
    yield from (f"{name} takes {p.name}=" for p in parameters if p not in ordered)


def python_facts():
    for module_name, names in MODULES.items():
        module = import_module(module_name)
        for name in names or module.__all__:
            value, qualified = getattr(module, name), f"{module_name}.{name}"
            yield qualified
            if inspect.isfunction(value):
                yield from function_facts(qualified, value)
            elif inspect.isclass(value) and value.__module__.startswith(("formulas", "reglamento")):
                yield from class_facts(qualified, value)


def class_facts(qualified, cls):
    fields = (
        [field.name for field in dataclasses.fields(cls)] if dataclasses.is_dataclass(cls) else []
    )
    inherited = {
        name for base in cls.__bases__ for name in getattr(base, "__dataclass_fields__", ())
    }
    for name in dict.fromkeys([*fields, *vars(cls)]):
        if not name.startswith("_") and name not in inherited:
            yield f"{qualified}.{name}"
            if inspect.isfunction(member := vars(cls).get(name)):
                yield from function_facts(f"{qualified}.{name}", member)


def rule_facts():
    for rule in discover():
        for label, version in rule.versions.items():
            if version:
                taken = version.parameters.values()
                written = [(p.name + "=" * (not p.required), p.required) for p in taken]
                result = getattr(version.returns, "__name__", "")
                result = (
                    result
                    if dataclasses.is_dataclass(version.returns)
                    else describe(version.returns)
                )
                yield from (
                    f"{call} -> {result}" for call in calls(f"{rule.name}@{label}", written)
                )


def command_facts():
    for command in COMMANDS:
        parser = ArgumentParser(add_help=False)
        import_module(module_of(command)).configure(parser)
        required = [(a.option_strings or [a.dest])[0] for a in parser._actions if a.required]
        yield f"reglamento {command} requires {' '.join(required) or 'nothing'}"
        for action in parser._actions:
            yield from (f"reglamento {command} {flag}" for flag in action.option_strings)


def keys_of(data, path):
    if isinstance(data, dict):
        for key, value in data.items():
            yield f"{path}.{key}"
            yield from keys_of(value, f"{path}.{key}")
    elif isinstance(data, list):
        for item in data:
            yield from keys_of(item, f"{path}[]")


def json_facts():
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        shutil.copytree(HERE / "schema-1", folder, dirs_exist_ok=True)
        for name, text in FILES.items():
            Path(name).write_text(text, "utf-8")
        for line in REPORTS:
            with contextlib.redirect_stdout(io.StringIO()) as out:
                assert main([*shlex.split(line), "--json"]) in (0, 1), line
            command = next(command for command in COMMANDS if re.match(rf"{command}\b", line))
            yield from keys_of(json.loads(out.getvalue()), f"reglamento {command} prints ")


def surface():
    return {*python_facts(), *rule_facts(), *command_facts(), *json_facts()}


def released():
    return set(RELEASED.read_text("utf-8").splitlines())


if __name__ == "__main__":
    RELEASED.write_text("".join(f"{fact}\n" for fact in sorted(released() | surface())), "utf-8")
