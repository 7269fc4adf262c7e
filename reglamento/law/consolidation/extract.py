"""A version of a regulation, or one provision of it, with the notices that must go with it."""

from collections.abc import Collection
from dataclasses import dataclass

from reglamento.core.errors import InputError, shown
from reglamento.core.text import fold
from reglamento.law import ids
from reglamento.law.akoma_ntoso import to_akoma_ntoso
from reglamento.law.consolidation.edition import Edition, Passage, Revision
from reglamento.law.consolidation.export import as_markdown, as_text, escaped
from reglamento.law.consolidation.lines import joined, split, tagged
from reglamento.law.schema import Regulation

_OUTCOMES = {
    None: "redacción anterior",
    "modify": "lo modifica",
    "add": "lo adiciona",
    "delete": "lo elimina",
    "renumber": "lo renumera",
    "replace": "lo elimina y da su número a otro",
}
_NOT_IN_SOURCES = "(La redacción no está en las fuentes.)"
_ABSENT = "(No existe en esta versión.)"


@dataclass(frozen=True)
class Extract:
    edition: Edition
    regulation: Regulation | None
    proposals: Collection[str]
    target: str | None

    @property
    def title(self) -> str:
        return self.regulation.title if self.regulation else "Texto consolidado"

    def notices(self) -> list[str]:
        """In Spanish, as they travel with the text."""
        notices = [f"Consolidación no oficial. Versión: {self.edition.version}."]
        if not self.edition.base:
            notices.append(
                "Sin texto base: solo consta lo que citan los instrumentos; "
                "el resto no está en las fuentes."
            )
        for step in self.edition.lineage():
            if step.version in self.proposals:
                notices.append(f"Incluye {step.version}, que es una propuesta y no norma adoptada.")
            if lines := ", ".join(dict.fromkeys(str(remark.line) for remark in step.pending)):
                notices.append(f"Instrucciones de {step.version} sin aplicar, por línea: {lines}.")
        return notices

    def passages(self) -> list[Passage]:
        if self.target is None:
            return self.edition.passages()
        under = [p for p in self.edition.passages() if ids.contains(self.target, p.path)]
        return under or _passages(self.target, self.edition.wording(self.target))

    def as_text(self, *, markdown: bool, history: bool) -> str:
        write = as_markdown if markdown else as_text
        blocks = [f"# {escaped(self.title)}" if markdown else self.title]
        blocks += [f"> {escaped(n)}" if markdown else f"[{n}]" for n in self.notices()]
        for revision in self._history() if history else ():
            heading = f"{revision.version}: {_OUTCOMES[revision.action]}"
            blocks.append(f"## {escaped(heading)}" if markdown else f"== {heading}")
            blocks.append(
                write(_passages(revision.target, revision.wording)) or _gap(revision.wording)
            )
        if not (history and self._history()):
            blocks.append(write(self.passages()) or _gap(self._wording()))
        return "\n\n".join(blocks) + "\n"

    def as_json(self, *, history: bool) -> dict[str, object]:
        provisions = [self._json(p.path or None, joined(p.lines)) for p in self.passages()]
        data: dict[str, object] = {
            "version": self.edition.version,
            "has_base": bool(self.edition.base),
            "proposals": [e.version for e in self.edition.lineage() if e.version in self.proposals],
            "provisions": provisions
            or ([self._json(self.target, self._wording())] if self.target else []),
        }
        if history:
            data["history"] = [
                {"version": r.version, "action": r.action, **self._json(r.target, r.wording)}
                for r in self._history()
            ]
        return data

    def as_akoma_ntoso(self) -> str:
        if not (passages := self.passages()):
            raise InputError(f"there is no wording at {self.edition.version} to export")
        return to_akoma_ntoso(
            passages,
            title=self.title,
            version=self.edition.version,
            regulation_id=self.regulation.id if self.regulation else None,
            notices=self.notices(),
        )

    def _history(self) -> list[Revision]:
        return self.edition.history(self.target) if self.target else []

    def _wording(self) -> str | None:
        """Of a target that has no lines: empty if it is known to be absent, else None."""
        history = self._history()
        return "" if self.edition.base or (history and history[-1].wording == "") else None

    def _json(self, target: str | None, wording: str | None) -> dict[str, object]:
        prefix = f"{self.regulation.id}/" if self.regulation else ""
        return {"id": target and prefix + target, "text": wording}


def extract(
    edition: Edition, regulation: Regulation | None, proposals: Collection[str], query: str | None
) -> Extract:
    """All of an edition, or the provision that `query` names in full or by its ending."""
    if query is None:
        return Extract(edition, regulation, proposals, None)
    prefix = f"{regulation.id}/" if regulation else ""
    lineage = edition.lineage()
    paths = {*edition.paths, *(operation.target for step in lineage for operation in step.applied)}
    wanted = fold(query).strip().strip("/.")
    if any(f"/{prefix}{path}".endswith(f"/{wanted}") for path in paths):
        wanted = ids.resolve(wanted, (prefix + path for path in paths))
    target = wanted.removeprefix(prefix)
    if edition.base and not edition.history(target):
        raise InputError(f"no provision is called {shown(query)} at any version of this text")
    return Extract(edition, regulation, proposals, target)


def _passages(target: str, wording: str | None) -> list[Passage]:
    return [Passage(target, tagged(split(wording), target))] if wording else []


def _gap(wording: str | None) -> str:
    return _NOT_IN_SOURCES if wording is None else _ABSENT
