import json

import pytest

from tests.forms.files import OLD, line, sample


@pytest.fixture
def migrate(cli, saved, tmp_path):
    def run(text, name="nuevo.txt", *options):
        out = tmp_path / name
        finished = cli("form", "migrate", saved(text), "--out", out, "--json", *options)
        report = json.loads(finished.out)
        dropped = [(lost["section"], lost["field"], lost["lines"]) for lost in report["dropped"]]
        return finished.code, dropped, out.read_text() if out.exists() else None

    return run


def test_the_two_ggp_sections_have_no_place(migrate):
    lost = [("ggp_mw", None, [11]), ("ggp_mvar", None, [13])]
    assert migrate(sample("3.3.1/a", OLD)) == (1, lost, sample("3.3.1/a"))


def test_the_node_takes_the_place_of_the_equipment_and_the_operator_is_lost(migrate):
    expected = sample("3.2.1/a").replace("TRAFO1", "NORTE46")
    lost = [("bilaterales", "operador_retira", [8])]
    assert migrate(sample("3.2.1/a", OLD)) == (1, lost, expected)


def test_a_file_that_loses_nothing_is_asked_to_confirm_its_codes(migrate, cli, saved, tmp_path):
    old = sample("3.3.1/b", OLD)
    assert migrate(old) == (0, [], old)
    said = cli("form", "migrate", saved(old), "--out", tmp_path / "otro.txt").out
    assert "«Nodo de retiro» pasa a «Equipo que retira» en 2 líneas" in said


def test_required_fields_with_no_source_are_never_made_up(migrate):
    old = sample("3.5/a", OLD)
    code, dropped, written = migrate(old, "nuevo.txt", "--form", "3.5/a")
    assert (code, written) == (1, None)
    assert [field for _, field, _ in dropped] == ["potencia_minima", "comercializador", "potencia"]
    *_, table = migrate(old, "nuevo.csv", "--form", "3.5/a")
    assert table.splitlines()[1] == ",00:00,18:00,,1101"


def test_a_faulty_file_is_not_migrated(migrate):
    assert migrate(sample("3.3.1/b", OLD) + line("N1 00:00 01:00 x")) == (1, [], None)


def test_a_form_with_one_version_has_nothing_to_migrate(cli, saved, tmp_path):
    code, _, err = cli("form", "migrate", saved(sample("7.2.3.1")), "--out", tmp_path / "o.txt")
    assert code == 2
    assert "no version before" in err
