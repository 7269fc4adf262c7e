import shutil
import textwrap
from pathlib import Path

import pytest

from reglamento.core.errors import InputError
from reglamento.law.changes import changes
from reglamento.law.consolidation import ConflictError
from reglamento.law.sources import MAX_FILES, load_sources
from reglamento.law.specification import load_specification
from tests.law.consolidation.lighthouse import BASE, FIRST

pytestmark = pytest.mark.usefixtures("project")
FEE = "xx/faros/2.3.1"


def loaded(*without, folder=None):
    for name in without:
        Path("sources", name).unlink()
    return load_sources(load_specification("rules"), folder)


def write(name, text, encoding="utf-8"):
    Path("sources", name).write_text(text, encoding=encoding)


def summary(sources, instrument):
    found = changes(sources.specification, sources, instrument)
    return [(change.id, change.action, change.before, change.after) for change in found]


def test_the_folder_given_wins_then_the_environment_then_the_default(monkeypatch):
    assert loaded().folder == Path("sources")
    Path("empty").mkdir()
    monkeypatch.setenv("REGLAMENTO_SOURCES", "empty")
    assert not loaded()
    assert loaded(folder=Path("sources"))


def test_only_a_named_folder_has_to_exist(monkeypatch):
    shutil.rmtree("sources")
    assert not loaded()
    assert loaded().wording(FEE, "xx-1") is None
    monkeypatch.setenv("REGLAMENTO_SOURCES", "absent")
    with pytest.raises(InputError, match="absent: no such folder"):
        loaded()


def test_files_are_known_by_content_whatever_their_name_markup_or_encoding():
    write("scan 07.md", FIRST.replace("ACUERDO 1-2030", "# **Acuerdo**\n1–2030"), "utf-16")
    assert loaded("first.txt").paths["xx-1"].name == "scan 07.md"


def test_the_most_specific_match_wins():
    write("first.txt", f"Reglamento de Faros\n\n{FIRST}")
    rules = Path("rules/xx/faros/regulation.yaml")
    rules.write_text(rules.read_text().replace("[Acuerdo 1-2030]", "[Acuerdo 1-2030, campana]"))
    assert loaded().paths["xx-1"].name == "first.txt"


def test_two_copies_must_agree():
    write("copy.txt", "\n\n".join(textwrap.fill(p, 50) for p in FIRST.split("\n\n")), "cp1252")
    assert "xx-1" in loaded().amendments
    write("copy.txt", FIRST.replace("15", "16"))
    with pytest.raises(InputError, match="both xx-1, and their wording differs"):
        loaded()


def test_what_is_not_recognised_says_why():
    write("new.txt", "Reglamento de Faros\n\n" + FIRST.replace("1-2030", "11-2030"))
    write("shopping.txt", "Pan y aceite.")
    write(".hidden", "x")
    Path("sources/photo.png").write_bytes(b"\x89PNG....")
    new, photo, shopping = loaded().unrecognised
    assert new.amendment.operations[0].target == "2.3.1"
    assert "picture" in photo.reason
    assert (shopping.path.name, shopping.amendment) == ("shopping.txt", None)


def test_too_many_files_are_refused():
    for number in range(MAX_FILES):
        write(str(number), "")
    with pytest.raises(InputError, match="limit of 500 files"):
        loaded()


def test_a_proposal_is_not_carried_into_later_versions():
    sources = loaded()
    versions = ["base", "before:xx-1", "xx-1", "xx-2", "before:xx-3", "xx-3"]
    fees = [sources.wording(FEE, version).split()[-2] for version in versions]
    assert fees == ["12", "12", "15", "99", "15", "15"]


def test_without_a_base_only_what_is_quoted_is_known():
    sources = loaded("base.txt")
    assert sources.wording(FEE, "before:xx-1") is None
    assert sources.wording(FEE, "base") is None
    assert sources.wording("xx/faros/2.10", "before:xx-3") == "2.10 Las visitas son los domingos."
    assert sources.wording("yy/boyas/2.3.1", "xx-1") is None


def test_nothing_is_carried_across_a_missing_instrument():
    assert loaded("first.txt").wording(FEE, "xx-3") is None


def test_the_quoted_wording_does_not_depend_on_the_base():
    sources = loaded()
    assert "a) Las horas de luz;" in sources.wording("xx/faros/2.2", "xx-1")
    quoted = sources.quoted_wording("xx/faros/2.2", "xx-1")
    assert quoted == loaded("base.txt").wording("xx/faros/2.2", "xx-1")
    assert "(...)" in quoted


def test_a_base_that_conflicts_raises():
    write("base.txt", BASE.replace("2.10 Las", "2.9 Las"))
    with pytest.raises(ConflictError, match=r"2\.9: is already in"):
        loaded().wording(FEE, "xx-1")


def test_changes_tell_unknown_from_absent():
    assert summary(loaded("base.txt"), "xx-1")[:2] == [
        (FEE, "modify", None, "2.3.1 Cada barco paga 15 pesos."),
        ("xx/faros/2.9", "add", "", "2.9 Hay una campana para la niebla."),
    ]
    assert summary(loaded(), "xx-3")[1][1:] == ("delete", "2.9 Hay una campana para la niebla.", "")


def test_what_was_enacted_is_set_against_what_was_proposed():
    sources = loaded()
    visits, bell = changes(sources.specification, sources, "xx-3")
    assert sources.proposed_wording(visits.id, "xx-3") == "2.10 Las visitas son los lunes."
    assert visits.against_proposal.changed
    assert bell.against_proposal is None


def test_without_the_instrument_restatements_are_compared():
    sources = loaded("first.txt", "proposal.txt")
    assert summary(sources, "xx-1") == [(FEE, "modify", None, "La tasa es de quince pesos.")]
    [change] = changes(sources.specification, sources, "xx-2")
    assert (change.basis, change.before) == ("restatement", "La tasa es de quince pesos.")
