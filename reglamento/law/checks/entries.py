"""The specification against itself."""

from collections.abc import Iterator

from reglamento.core.errors import UnitError
from reglamento.core.kinds import Kind, currency_of, kind_of
from reglamento.core.units import parse_unit
from reglamento.law.checks.findings import Finding, Project
from reglamento.law.forms import load_forms
from reglamento.law.pictures import load_drawings
from reglamento.law.schema import DRAFT


def drafts(project: Project) -> Iterator[Finding]:
    for entry, wording in project.wordings():
        if DRAFT in (entry.title, wording.restatement):
            message = f"{project.specification.paths[entry.id]} still says {DRAFT}"
            yield project.finding("draft", entry.id, wording.version, message)


def version_labels(project: Project) -> Iterator[Finding]:
    for entry in project.specification.entries.values():
        order = project.specification.versions_of(entry.id)
        labels = [wording.version for wording in entry.versions]
        if labels != [label for label in order if label in labels]:
            message = f"its versions must come from these, in this order: {', '.join(order)}"
            yield project.finding("entry", entry.id, None, message)


def statuses(project: Project) -> Iterator[Finding]:
    laid_out = {form.provision for form in load_forms(project.specification).values()}
    for entry in project.specification.entries.values():
        wording = project.specification.default_wording(entry)
        deleted = wording is not None and wording.action == "delete"
        if deleted != (entry.status == "deleted"):
            message = "its status must be deleted if, and only if, an adopted instrument deletes it"
            yield project.finding("entry", entry.id, None, message)
        elif entry.status == "narrative" and project.registry.serving(entry.id):
            yield project.finding("entry", entry.id, None, "it is narrative, yet has a function")
        elif entry.status == "computed" and not (
            project.registry.serving(entry.id) or entry.id in laid_out
        ):
            yield project.finding("entry", entry.id, None, "it is computed, yet has no function")


def variables(project: Project) -> Iterator[Finding]:
    for entry in project.specification.entries.values():
        for name, kind in _kinds(project, entry.id):
            variable = entry.variables.get(name)
            if variable and variable.unit and not _measures(variable.unit, kind):
                message = f"gives {name} in {variable.unit}, and the code in {kind.unit.text}"
                yield project.finding("entry", entry.id, None, message)


def doubts(project: Project) -> Iterator[Finding]:
    for doubt in project.specification.doubts.values():
        for provision in doubt.provisions:
            if provision not in project.specification.entries:
                message = f"the doubt {doubt.id} concerns a provision that has no entry"
                yield project.finding("entry", provision, None, message)


def forms(project: Project) -> Iterator[Finding]:
    """A form's columns are law too, so they need a layout for each later wording."""
    for form in load_forms(project.specification).values():
        entry = project.specification.entries.get(form.provision)
        if entry is None:
            message = f"the form {form.id} cites a provision that has no entry"
            yield project.finding("citation", form.provision, None, message)
            continue
        laid_out = [layout.version for layout in form.versions]
        order = project.specification.versions_of(entry.id)
        later = order[order.index(laid_out[0]) :] if laid_out[0] in order else order
        for wording in entry.versions:
            if wording.version in set(later) - set(laid_out) and wording.action != "delete":
                message = f"the form {form.id} has no layout for {wording.version}"
                yield project.finding("version", entry.id, wording.version, message)


def pictures(project: Project) -> Iterator[Finding]:
    functions = {rule.name for rule in project.registry}
    for path, drawing in load_drawings(project.specification).items():
        if drawing.function not in functions:
            message = f"{path} draws {drawing.function}, and there is no such function"
            yield project.finding("entry", drawing.provisions[0], None, message)


def _kinds(project: Project, provision: str) -> Iterator[tuple[str, Kind]]:
    for rule in project.registry.serving(provision):
        for version in filter(None, rule.versions.values()):
            kinds = {p.name: p.kind for p in version.parameters.values()}
            kinds[rule.name] = kind_of(version.returns)
            yield from ((name, kind) for name, kind in kinds.items() if kind)


def _measures(unit: str, kind: Kind) -> bool:
    try:
        written = parse_unit(unit)
    except UnitError:
        return False
    return written.dimension == kind.in_currency(currency_of(written)).unit.dimension
