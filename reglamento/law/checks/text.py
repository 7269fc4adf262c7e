"""The official documents against the specification."""

from collections.abc import Iterator

from reglamento.core.errors import shown
from reglamento.core.labels import BEFORE
from reglamento.law import ids
from reglamento.law.checks.findings import Finding, Project
from reglamento.law.consolidation import ConflictError
from reglamento.law.fingerprint import fingerprint
from reglamento.law.pinning import document_of, pinnable_wording
from reglamento.law.printed import defined_by, formulas_in
from reglamento.law.proof import discrepancy
from reglamento.law.reach import action_on, provisions_reached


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
        if amendment.proposes and not project.specification.is_proposal(instrument_id):
            passages.append((1, instrument_id, "reads as a proposal, and is listed as adopted"))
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
            wording = entry.wording(instrument_id) if entry else None
            action = action_on(provision, operations)
            if wording is None:
                missing = "its entry has no version for it" if entry else "it has no entry"
                problem = f"{missing}; run `reglamento amendment scaffold {instrument_id}`"
            elif action == "delete" and wording.action != "delete":
                problem = "its entry does not say `action: delete`"
            else:
                continue
            message = f"line {operations[0].line} touches it ({action}), and {problem}"
            yield project.finding("touched", provision, instrument_id, message)


def renumberings(project: Project) -> Iterator[Finding]:
    """Later instruments use the new number, so a function has to cite it to hear of them."""
    specification = project.specification
    for instrument_id, amendment in project.sources.amendments.items():
        if specification.is_proposal(instrument_id):
            continue
        regulation = specification.amended_by(instrument_id).id
        moves = {
            f"{regulation}/{operation.target}": f"{regulation}/{operation.new_target}"
            for operation in amendment.operations
            if operation.new_target
        }
        for rule in project.registry if moves else ():
            standing = specification.label_at(BEFORE + instrument_id, list(rule.versions))
            if not rule.versions.get(standing) or not rule.versions.get(instrument_id, True):
                continue
            for cited, now in _uncited(rule.provisions, moves):
                message = f"it becomes {now}, which {rule.name} must cite as well"
                yield project.finding("citation", cited, instrument_id, message, rule.name)


def _uncited(provisions: tuple[str, ...], moves: dict[str, str]) -> list[tuple[str, str]]:
    renumbered = {
        cited: new + cited.removeprefix(old)
        for cited in provisions
        for old, new in moves.items()
        if ids.contains(old, cited)
    }
    # In a run of numerals that all shift by one, a new number is another's old one.
    own = (pair for pair in renumbered.items() if pair[0] not in renumbered.values())
    return [(cited, now) for cited, now in own if now not in provisions]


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
    """Each formula as the documents themselves print it, which re-pinning does not get past."""
    for entry, wording in project.wordings():
        label = wording.version
        # An instrument that changes a few words of a formula does not print the result.
        texts = (
            pinnable_wording(project.sources, entry.id, label),
            project.sources.wording(entry.id, label),
        )
        for latex in dict.fromkeys(f for text in texts for f in formulas_in(text or "")):
            listed = [p for p in wording.printed if defined_by(latex, p.symbols) == p.function]
            excused = entry.status == "depends" and not project.registry.serving(entry.id)
            if not (listed or excused or fingerprint(latex) in wording.unproved):
                message = (
                    f"the document prints {shown(latex)}, which `printed` does not list; "
                    f"if it cannot be proved, add {fingerprint(latex)} to `unproved`"
                )
                yield project.finding("formula", entry.id, label, message)
            for printed in listed:
                version = project.code_of(entry, wording, printed.function)
                if version and (difference := discrepancy(version, latex, printed.symbols)):
                    yield project.finding("formula", entry.id, label, difference, version.name)


def not_checked(project: Project) -> Iterator[str]:
    needed = (document_of(entry.id, wording.version) for entry, wording in project.wordings())
    for document in dict.fromkeys([*project.specification.instruments, *needed]):
        if document not in project.sources.paths:
            yield f"the wording of {document}, which is not among the sources"
    for path, reason, amendment in project.sources.unrecognised:
        if amendment is None:
            yield f"{path}: {reason}"
