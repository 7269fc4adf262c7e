"""The official documents against the specification."""

from collections.abc import Iterator

from reglamento.core.errors import shown
from reglamento.law.checks.findings import Finding, Project
from reglamento.law.consolidation import ConflictError
from reglamento.law.fingerprint import fingerprint
from reglamento.law.pinning import document_of, pinnable_wording
from reglamento.law.printed import defined_by, formulas_in
from reglamento.law.proof import discrepancy
from reglamento.law.reach import provisions_reached


def conflicts(project: Project) -> Iterator[Finding]:
    for instrument_id in project.sources.amendments:
        try:
            project.sources.edition(instrument_id)
        except ConflictError as error:
            for conflict in error.conflicts:
                regulation = project.specification.amended_by(conflict.instrument).id
                provision = f"{regulation}/{conflict.target}"
                yield project.finding("conflict", provision, conflict.instrument, str(conflict))


def unlisted_instruments(project: Project) -> Iterator[Finding]:
    """A new instrument does not say which regulation is its own, so any that fits is named."""
    specification = project.specification
    for path, reason, amendment in project.sources.unrecognised:
        if amendment is None:
            continue
        message = f"{path} {reason}; list it with `reglamento amendment scaffold`"
        yield Finding("unlisted", None, path.name, message)
        for regulation in specification.regulations:
            for provision, operations in provisions_reached(specification, regulation, amendment):
                if provision in specification.entries:
                    message = f"line {operations[0].line} of {path} may touch this provision"
                    yield project.finding("touched", provision, path.name, message)


def unread_instructions(project: Project) -> Iterator[Finding]:
    for instrument_id, amendment in project.sources.amendments.items():
        reviewed = project.specification.instrument(instrument_id).reviewed
        passages = [(remark.line, remark.text, remark.reason) for remark in amendment.unread]
        passages += [(r.line, r.instrument, "repeals a whole document") for r in amendment.repeals]
        for line, passage, reason in passages:
            if fingerprint(passage) not in reviewed:
                message = (
                    f"line {line}, {shown(passage)}: {reason}. Deal with it by hand, then add "
                    f"{fingerprint(passage)} to the instrument's `reviewed` in regulation.yaml"
                )
                yield Finding("unread", None, instrument_id, message)


def touched_provisions(project: Project) -> Iterator[Finding]:
    specification = project.specification
    for instrument_id, amendment in project.sources.amendments.items():
        regulation = specification.amended_by(instrument_id).id
        for provision, operations in provisions_reached(specification, regulation, amendment):
            entry = specification.entries.get(provision)
            if entry is None or entry.wording(instrument_id) is None:
                missing = "its entry has no version for it" if entry else "it has no entry"
                message = (
                    f"line {operations[0].line} touches it ({operations[0].action}), and "
                    f"{missing}; run `reglamento amendment scaffold {instrument_id}`"
                )
                yield project.finding("touched", provision, instrument_id, message)


def fingerprints(project: Project) -> Iterator[Finding]:
    for entry, wording in project.wordings():
        if document_of(entry.id, wording.version) not in project.sources.paths:
            continue
        official = pinnable_wording(project.sources, entry.id, wording.version)
        if wording.fingerprint == (official and fingerprint(official)):
            continue
        if official is None:
            problem = "the pinned wording is no longer in the document"
        elif wording.fingerprint is None:
            problem = "the official wording is not pinned"
        else:
            problem = "the official wording no longer matches the fingerprint"
        message = (
            f"{problem}; review it, then `reglamento pin {entry.id} --version {wording.version}`"
        )
        yield project.finding("fingerprint", entry.id, wording.version, message)


def source_formulas(project: Project) -> Iterator[Finding]:
    """Each formula as the document itself prints it, which re-pinning does not get past."""
    for entry, wording in project.wordings():
        official = pinnable_wording(project.sources, entry.id, wording.version) or ""
        rules = {rule.name: rule for rule in project.registry.serving(entry.id)}
        for latex in formulas_in(official) if rules else ():
            listed = [p for p in wording.printed if defined_by(latex, p.symbols) == p.function]
            if not listed:
                message = f"the document prints {shown(latex)}, which `printed` does not list"
                yield project.finding("formula", entry.id, wording.version, message)
            for printed in listed:
                rule = rules.get(printed.function)
                version = rule.versions.get(wording.version) if rule else None
                if version and (message := discrepancy(version, latex, printed.symbols) or ""):
                    yield project.finding(
                        "formula", entry.id, wording.version, message, version.name
                    )


def not_checked(project: Project) -> Iterator[str]:
    needed = (document_of(entry.id, wording.version) for entry, wording in project.wordings())
    for document in dict.fromkeys([*project.specification.instruments, *needed]):
        if document not in project.sources.paths:
            yield f"the wording of {document}, which is not among the sources"
    for path, reason, amendment in project.sources.unrecognised:
        if amendment is None:
            yield f"{path}: {reason}"
