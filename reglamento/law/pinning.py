"""Record in an entry the fingerprint of the wording that a person has reviewed."""

from collections.abc import Iterable
from typing import NamedTuple

from reglamento.core.errors import InputError
from reglamento.core.files import write_whole
from reglamento.core.labels import BASE, BEFORE
from reglamento.core.provisions import is_part_of
from reglamento.law import ids
from reglamento.law.fingerprint import fingerprint
from reglamento.law.schema import Entry
from reglamento.law.sources import Sources
from reglamento.law.yaml_edits import YamlFile


class Pin(NamedTuple):
    provision: str
    version: str
    previous: str | None
    fingerprint: str | None


def document_of(provision: str, version: str) -> str:
    """The id under which the sources hold the document that prints a version."""
    return ids.regulation_of(provision) if version == BASE else version.removeprefix(BEFORE)


def pinnable_wording(sources: Sources, provision: str, version: str) -> str | None:
    """What the version's own document prints, so that no other file in the folder moves a pin."""
    if wording := sources.quoted_wording(provision, version):
        return wording
    # An instrument that changes only a paragraph or a literal prints no whole wording.
    operations = sources.amendments[version].operations if version in sources.amendments else ()
    path = ids.path_of(provision)
    own = (op for op in operations if is_part_of(op.target, path))
    return "\n".join(operation.text for operation in own if operation.text) or None


def pin(
    sources: Sources,
    entries: Iterable[Entry],
    version: str | None = None,
    *,
    only_new: bool = False,
) -> list[Pin]:
    """Pin each wording, or that of one version, and return the pins that moved."""
    pins, edited = [], []
    for entry in entries:
        file = YamlFile(sources.specification.paths[entry.id])
        for position, wording in enumerate(entry.versions):
            label, previous = wording.version, wording.fingerprint
            if version not in (None, label) or (only_new and previous):
                continue
            if document_of(entry.id, label) not in sources.paths:
                if version:
                    raise InputError(f"{entry.id}: the document of {label} is not in the sources")
                continue
            official = pinnable_wording(sources, entry.id, label)
            if (current := official and fingerprint(official)) != previous:
                file.set(("versions", position), "fingerprint", current)
                pins.append(Pin(entry.id, label, previous, current))
                edited.append(file)
    for path, content in {file.path: file.content() for file in edited}.items():
        write_whole(path, content)
    return pins
