"""A rules folder, loaded: regulations, their instruments, entries and doubts."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from reglamento.core.errors import InputError, VersionError, shown
from reglamento.core.files import bundled
from reglamento.core.labels import BASE, BEFORE
from reglamento.law import ids
from reglamento.law.schema import Doubt, Entry, Instrument, Regulation, Wording, read_model

if TYPE_CHECKING:
    from reglamento.core.registry import AnyRule
    from reglamento.core.versions import Version

_Filed = TypeVar("_Filed", Regulation, Entry, Doubt)


@dataclass(frozen=True)
class Specification:
    folder: Path
    regulations: dict[str, Regulation]
    entries: dict[str, Entry]
    """In the regulation's own order."""
    doubts: dict[str, Doubt]
    paths: dict[str, Path]
    """The file behind each regulation, entry and doubt, by id."""

    @property
    def instruments(self) -> dict[str, Instrument]:
        return {i.id: i for regulation in self.regulations.values() for i in regulation.instruments}

    def entry(self, query: str) -> Entry:
        """The entry with this id, or the only one that a short form such as `14.4.1` fits."""
        return self.entries[ids.resolve(query, self.entries)]

    def entry_covering(self, provision: str) -> Entry | None:
        """The entry of a provision, or of the numeral that holds it if it is a literal."""
        while provision and provision not in self.entries:
            provision = provision.rpartition("/")[0]
        return self.entries.get(provision)

    def instrument(self, instrument_id: str) -> Instrument:
        if instrument_id not in self.instruments:
            known = ", ".join(self.instruments)
            raise InputError(f"no instrument is called {shown(instrument_id)}; known: {known}")
        return self.instruments[instrument_id]

    def amended_by(self, instrument_id: str) -> Regulation:
        instrument = self.instrument(instrument_id)
        return next(r for r in self.regulations.values() if instrument in r.instruments)

    def touched_by(self, instrument_id: str) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.wording(instrument_id)]

    def doubts_on(self, provision: str) -> list[Doubt]:
        return [doubt for doubt in self.doubts.values() if provision in doubt.provisions]

    def absent_citations(self, entry: Entry) -> list[str]:
        return [cited for cited in entry.cites if not self.entry_covering(cited)]

    def is_proposal(self, version: str) -> bool:
        instrument = self.instruments.get(version)
        return instrument is not None and instrument.standing == "proposal"

    def default_wording(self, entry: Entry) -> Wording | None:
        """The last adopted wording; None for a provision that exists only in a proposal."""
        adopted = [wording for wording in entry.versions if not self.is_proposal(wording.version)]
        return adopted[-1] if adopted else None

    def versions_of(self, provision: str) -> list[str]:
        """Every version of a regulation, or of a provision's regulation, oldest first."""
        regulation = self.regulations.get(ids.regulation_of(provision))
        instruments = regulation.instruments if regulation else ()
        return [BASE, *(label for i in instruments for label in (BEFORE + i.id, i.id))]

    def label_at(self, version: str, labels: Sequence[str]) -> str:
        """Of a provision's own versions, the one that stands at a version of its regulation.

        An instrument that does not touch the provision leaves its last adopted wording standing.
        Where none does, `version` comes back as it is.
        """
        if version in labels or version.removeprefix(BEFORE) not in self.instruments:
            return version
        order = self.versions_of(self.amended_by(version.removeprefix(BEFORE)).id)
        earlier = reversed(order[: order.index(version)])
        return next((v for v in earlier if v in labels and not self.is_proposal(v)), version)

    def label_asked(self, provision: str, version: str, labels: Sequence[str]) -> str:
        """`label_at` for a user's question, which never gets a wording that had been replaced."""
        if version not in self.versions_of(provision):
            return version
        label, entry = self.label_at(version, labels), self.entry_covering(provision)
        if entry and label != version:
            order = self.versions_of(provision)
            since = order[order.index(label) + 1 : order.index(version) + 1]
            for later in filter(entry.wording, since):
                if later in self.instruments and (later == version or not self.is_proposal(later)):
                    raise VersionError(f"{later} changes {provision}; the code does not follow it")
        return label

    def version_printed_at(self, rule: "AnyRule", label: str) -> "Version[..., Any] | None":
        """The code of an entry's wording. What an instrument quotes as earlier needs no new one."""
        quoted = label.startswith(BEFORE)
        return rule.versions.get(self.label_at(label, list(rule.versions)) if quoted else label)

    def version_on(self, regulation_id: str, day: date) -> str:
        """The version in force on a day, where the recorded dates settle it."""
        if regulation_id not in self.regulations:
            raise InputError(f"{self.folder} has no {regulation_id}; name its folder with --rules")
        instruments = self.regulations[regulation_id].instruments
        adopted = [instrument for instrument in instruments if instrument.standing == "adopted"]
        for instrument in reversed(adopted):
            if instrument.in_force is None:
                raise VersionError(
                    f"the wording in force on {day} is unknown: the entry into force of "
                    f"{instrument.id} is not recorded; ask by version instead"
                )
            if instrument.in_force <= day:
                _ensure_in_force(adopted[: adopted.index(instrument)], instrument, day)
                return instrument.id
        if not adopted:
            raise VersionError(
                f"the wording in force on {day} is unknown: no adopted instrument of "
                f"{regulation_id} is recorded; ask by version instead"
            )
        return BEFORE + adopted[0].id


def _ensure_in_force(earlier: list[Instrument], instrument: Instrument, day: date) -> None:
    for pending in earlier:
        if pending.in_force and pending.in_force > day:
            raise VersionError(
                f"the wording in force on {day} is unknown: {instrument.id} builds on "
                f"{pending.id}, which enters into force on {pending.in_force}"
            )


def load_editable(folder: Path | None) -> Specification:
    """Load a rules folder that a command will write to, which an installed package's is not."""
    if folder is None and not (bundled("rules").parent / "pyproject.toml").exists():
        raise InputError(
            f"the installed rules are not edited in place; copy {bundled('rules')} and pass --rules"
        )
    return load_specification(folder)


def load_specification(folder: Path | str | None = None) -> Specification:
    """Load a rules folder; by default, the one that ships with the package."""
    root = Path(folder) if folder else bundled("rules")
    paths: dict[str, Path] = {}

    def load(pattern: str, model: type[_Filed]) -> dict[str, _Filed]:
        found = {}
        # Editors and macOS leave hidden companions beside a file.
        for path in sorted(p for p in root.glob(pattern) if not p.name.startswith(".")):
            item = read_model(path, model)
            if item.id in paths:
                raise InputError(f"{path}: {item.id} is already defined in {paths[item.id]}")
            found[item.id], paths[item.id] = item, path
        return found

    regulations = load("*/*/regulation.yaml", Regulation)
    if not regulations:
        raise InputError(f"{root}: not a rules folder; expected COUNTRY/NAME/regulation.yaml in it")
    entries = load("*/*/provisions/**/*.y*ml", Entry)
    for provision in entries:
        if ids.regulation_of(provision) not in regulations:
            raise InputError(f"{paths[provision]}: {provision} belongs to no regulation.yaml")
    instruments = [i.id for regulation in regulations.values() for i in regulation.instruments]
    for repeated in {name for name in instruments if instruments.count(name) > 1}:
        raise InputError(f"{root}: the instrument {repeated} is listed twice")
    in_order = {provision: entries[provision] for provision in sorted(entries, key=ids.sort_key)}
    return Specification(root, regulations, in_order, load("*/*/doubts/*.y*ml", Doubt), paths)
