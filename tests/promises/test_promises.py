"""What was released keeps working: programs written against it, and what users stored with it."""

import json

from tests.promises.surface import HERE, released, surface


def test_the_public_interface_only_grows():
    current = surface()
    assert sorted(released() - current) == [], "these were released, and are gone"
    assert sorted(current - released()) == [], "record these: python -m tests.promises.surface"


def test_the_json_of_every_command_is_pinned():
    facts = released()
    reporting = {fact.removesuffix(" --json") for fact in facts if fact.endswith(" --json")}
    assert reporting == {fact.partition(" prints ")[0] for fact in facts if " prints " in fact}


def test_a_folder_stored_with_schema_1_still_passes(cli, monkeypatch):
    """Never edit this folder. A new schema gets a folder of its own."""
    monkeypatch.chdir(HERE / "schema-1")
    report = json.loads(cli("check", "--rules", "rules", "--formulas", "formulas", "--json").out)
    assert (report["findings"], report["not_checked"]) == ([], [])
