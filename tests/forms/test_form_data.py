import shutil

import pytest

from reglamento import InputError, VersionError
from reglamento.core.files import bundled
from reglamento.forms import validate
from reglamento.law.forms import changes_between, load_forms
from tests.forms.files import CATALOGUE, NEW, OLD, VERSIONS, line, places, sample


@pytest.mark.parametrize(("form", "version"), VERSIONS)
def test_each_sample_is_valid(check, form, version):
    assert check(sample(form, version), form, version).findings == ()


def test_each_form_follows_an_entry_at_each_of_its_versions(specification):
    for form in load_forms(specification).values():
        entry = specification.entries[form.provision]
        assert [at.version for at in form.versions] == [at.version for at in entry.versions]


@pytest.mark.parametrize(
    ("form", "version", "section", "starts"),
    [
        ("7.2.3.1", None, "disponibilidad", [1, 13, 25, 37]),
        ("7.4.3.12", None, "ofertas", [1, 13, 25, 37, 49, 61, 73]),
        ("3.2.1/a", OLD, "bilaterales", [1, 13, 25, 37, 49, 61, 73]),
        ("3.2.1/a", NEW, "bilaterales", [1, 13, 25, 37, 49, 61]),
        ("3.3.1/b", NEW, "ofertas", [1, 13, 25, 37, 49, 61, 73, 85]),
        ("3.3.1/a", OLD, "ggp_mvar", [1, 13, 25, 37, 49, 73]),
        ("3.5/a", OLD, "confirmaciones", [1, 13, 25, 37, 49, 61, 109]),
    ],
)
def test_columns_are_those_of_the_official_tables(form, version, section, starts):
    part = CATALOGUE.layout(CATALOGUE.find(form), version).parts[section]
    assert [field.start for field in part.section.columns()] == starts


def changed(form):
    changes = changes_between(CATALOGUE.find(form), OLD, NEW)
    return [(c.kind, (c.after or c.before).name) for c in changes if c.kind != "same"]


def test_changes_go_field_by_field():
    assert changed("encabezado") == []
    assert changed("3.2.1/a") == [("changed", "equipo_retira"), ("removed", "operador_retira")]
    assert [kind for kind, _ in changed("3.3.1/a")] == ["removed"] * 10
    assert changed("3.5/a")[:3] == [
        ("added", "equipo_retira"),
        ("added", "maxima_confirmacion"),
        ("changed", "nodo_retiro"),
    ]


@pytest.mark.parametrize(
    "query",
    [
        "inyeccion-enlace",
        "Inyección enlace",
        "7.4.3.13.",
        "anexo-06/7.4.3.13",
        "sv/robcp/anexo-06/7.4.3.13",
    ],
)
def test_a_form_answers_to_several_names(query):
    assert CATALOGUE.find(query).id == "inyeccion-enlace"


@pytest.mark.parametrize(("query", "said"), [("3.3.1", "several"), ("7.4.3.1", "not a form")])
def test_a_name_that_fits_no_single_form_lists_the_candidates(query, said):
    with pytest.raises(InputError, match=f"(?s){said}.*oportunidad-retiro"):
        CATALOGUE.find(query)


def test_a_version_that_the_form_lacks_is_refused(check):
    with pytest.raises(VersionError, match="its versions: sv-anexo-i"):
        check(sample("7.4.3.13"), "7.4.3.13", "before:sv-anexo-i")


OWN_FORM = """schema: 1
id: reserva
title: Reserva
provision: sv/robcp/99.1
versions:
  - version: base
    sample: ""
    sections:
      - name: reserva
        title: Reserva
        fields:
          - {name: planta, label: Planta, start: 1, type: code}
          - {name: potencia, label: Potencia, start: 13, type: real, unit: kW}
        conditions:
          - {provision: sv/robcp/99.2, function: basta, fields: {reserva: potencia}}
"""
OWN_RULE = """from reglamento.core.authoring import Power, Verdict, figure, rule
@rule("sv/robcp/99.2")
def basta(reserva: Power) -> Verdict:
    return Verdict(cumple=reserva >= figure("2 MW"), motivo="Menos de 2 MW.")
"""


@pytest.fixture
def own(tmp_path, saved):
    def run(form):
        folder = tmp_path / "rules/sv/robcp"
        (folder / "forms").mkdir(parents=True)
        shutil.copy(bundled("rules") / "sv/robcp/regulation.yaml", folder)
        (folder / "forms/reserva.yaml").write_text(form)
        saved(OWN_RULE, "reserva.py")
        file = saved(line("A 2000") + line("B 1999"))
        return validate(file, "99.1", rules=tmp_path / "rules", formulas=tmp_path)

    return run


def test_a_new_form_and_condition_need_no_change_to_the_engine(own):
    assert places(own(OWN_FORM)) == [("error", 2, 13)]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("start: 13", "start: 12", "runs into"),
        ("unit: kW", "unit: kWh", "gives kWh"),
        ("{reserva: potencia}", "{reserva: energia}", "not defined"),
        ("{reserva: potencia}", "{otra: potencia}", "takes reserva"),
    ],
)
def test_an_incoherent_form_is_refused(own, old, new, said):
    with pytest.raises(InputError, match=said):
        own(OWN_FORM.replace(old, new))
