"""Draft the entries that a new instrument calls for. Drafts fail `check` until they are written."""

from pathlib import Path
from typing import Any

from reglamento.core.errors import InputError
from reglamento.law import ids
from reglamento.law.operations import Amendment
from reglamento.law.reach import action_on, provisions_reached
from reglamento.law.schema import DRAFT, SCHEMA_VERSION, Instrument
from reglamento.law.specification import Specification
from reglamento.law.yaml_edits import YamlFile, block


def listing(
    specification: Specification, regulation: str, instrument: Instrument
) -> dict[Path, str]:
    """The regulation's file with the instrument added as its newest."""
    file = YamlFile(specification.paths[regulation])
    file.append("instruments", instrument.model_dump(mode="json", exclude_defaults=True))
    return {file.path: file.content()}


def drafts(
    specification: Specification, regulation: str, instrument_id: str, amendment: Amendment
) -> dict[Path, str]:
    """The new content of each entry's file. What people wrote is never changed."""
    files = {}
    for provision, operations in provisions_reached(specification, regulation, amendment):
        action = action_on(provision, operations)
        wording = {"version": instrument_id, "action": action, "restatement": DRAFT}
        entry = specification.entries.get(provision)
        if entry is None:
            path = _new_path(specification, provision)
            files[path] = _new_entry(provision, wording)
        elif entry.wording(instrument_id) is None:
            file = YamlFile(specification.paths[provision])
            file.append("versions", wording)
            files[file.path] = file.content()
    return files


def _new_path(specification: Specification, provision: str) -> Path:
    if not ids.is_provision(provision):
        raise InputError(f"{provision} cannot be an entry's id; write its entry by hand")
    folder = specification.paths[ids.regulation_of(provision)].parent
    path = folder / "provisions" / f"{ids.path_of(provision)}.yaml"
    if path.exists():
        raise InputError(f"{path}: holds another provision than {provision}; rename it")
    return path


def _new_entry(provision: str, wording: dict[str, Any]) -> str:
    status = "deleted" if wording["action"] == "delete" else "narrative"
    entry = {"id": provision, "title": DRAFT, "status": status, "versions": [wording]}
    return block({"schema": SCHEMA_VERSION, **entry})
