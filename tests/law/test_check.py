"""`check`, `pin` and `scaffold`, on the project's own rules and on copies that are then damaged."""

import json
import shutil
import textwrap

import pytest

from reglamento.core.files import bundled

AMENDMENT = """ACUERDO No. 99-E-2031

ACUERDA:

I. Modificar el numeral 15.6.1, de la siguiente manera:

15.6.1. El cargo se reparte por partes iguales.

II. Adicionar el numeral 15.6.2, de la siguiente manera:

15.6.2. El cargo se publica cada martes.
"""
SCAFFOLD = ["--id", "sv-99", "--standing", "adopted", "--regulation", "sv/robcp"]


@pytest.fixture
def rules(tmp_path):
    return shutil.copytree(bundled("rules"), tmp_path / "rules")


@pytest.fixture
def sources(tmp_path):
    (tmp_path / "sources").mkdir()
    return tmp_path / "sources"


@pytest.fixture
def anexo(sources, sources_dir):
    texts = (path.read_text("utf-8", "ignore") for path in sources_dir.iterdir())
    (sources / "copia").write_text(next(text for text in texts if "R12" in text), "utf-8")
    return sources / "copia"


@pytest.fixture
def findings(cli, sources):
    def run(*words):
        code, out, err = cli("check", "--json", "--sources", sources, *words)
        found = json.loads(out or err)["findings"]
        assert code == (1 if found else 0)
        return found

    return run


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def kinds(found):
    return {(finding["kind"], finding["provision"]) for finding in found}


def test_the_project_passes_without_sources_and_says_what_it_left(cli, sources):
    code, out, _ = cli("check", "--sources", sources)
    assert code == 0, out
    assert "Not checked: the wording of sv-anexo-i" in out


def test_the_project_passes_on_the_official_documents(cli, sources_dir):
    report = json.loads(cli("check", "--json", "--sources", sources_dir).out)
    assert report == {"findings": [], "not_checked": []}


def test_one_changed_word_fails_until_it_is_pinned(cli, findings, anexo, rules, sources):
    edit(anexo, "costo previsto", "costo real")
    [finding] = findings("--rules", rules)
    assert (finding["provision"], finding["instrument"]) == ("sv/robcp/14.4.1", "sv-anexo-i")
    assert "perdidas_reales_linea" in finding["functions"]
    assert "Tres líneas" in finding["examples"]
    entry = rules / "sv/robcp/provisions/14.4.1.yaml"
    before = entry.read_text("utf-8").splitlines()
    assert cli("pin", "14.4.1", "--rules", rules, "--sources", sources).code == 0
    changed = set(entry.read_text("utf-8").splitlines()) - set(before)
    assert [line.split(":")[0] for line in changed] == ["    fingerprint"]
    assert findings("--rules", rules) == []


def test_one_changed_digit_of_a_formula_fails_even_after_pinning(
    cli, findings, anexo, rules, sources
):
    edit(anexo, "(1 - ", "(2 - ")
    rationing = "sv/robcp/anexo-08/3.1.1"
    assert kinds(findings("--rules", rules)) == {("fingerprint", rationing), ("formula", rationing)}
    cli("pin", rationing, "--rules", rules, "--sources", sources)
    assert kinds(findings("--rules", rules)) == {("formula", rationing)}


def test_rewrapping_and_reencoding_do_not_fail(findings, anexo):
    lines = anexo.read_text("utf-8").splitlines()
    wrapped = (
        line if "\t" in line else textwrap.fill(line, 72, break_on_hyphens=False) for line in lines
    )
    anexo.write_bytes("\r\n".join(wrapped).encode("utf-16"))
    assert findings() == []


def test_a_new_instrument_from_unlisted_to_drafted(cli, findings, rules, sources):
    (sources / "nuevo.txt").write_text(AMENDMENT, "utf-8")
    assert kinds(findings("--rules", rules)) == {("unlisted", None), ("touched", "sv/robcp/15.6.1")}
    entry = rules / "sv/robcp/provisions/15.6.1.yaml"
    before = entry.read_text("utf-8").splitlines()
    assert (
        cli("amendment", "scaffold", sources / "nuevo.txt", *SCAFFOLD, "--rules", rules).code == 0
    )
    after = iter(entry.read_text("utf-8").splitlines())
    assert all(line in after for line in before)
    found = findings("--rules", rules)
    assert {("version", "sv/robcp/15.6.1"), ("draft", "sv/robcp/15.6.2")} <= kinds(found)
    again = cli("amendment", "scaffold", "sv-99", "--rules", rules, "--sources", sources)
    assert again.out == "Every entry has its version already\n"
    (rules / "sv/robcp/provisions/15.6.2.yaml").unlink()
    assert ("touched", "sv/robcp/15.6.2") in kinds(findings("--rules", rules))


def test_an_instruction_that_is_not_understood_fails_until_reviewed(cli, findings, rules, sources):
    text = AMENDMENT + "\nIII. Modificar el numeral 9.9, de la siguiente manera:\n"
    (sources / "nuevo.txt").write_text(text, "utf-8")
    assert (
        cli("amendment", "scaffold", sources / "nuevo.txt", *SCAFFOLD, "--rules", rules).code == 1
    )
    [unread] = [finding for finding in findings("--rules", rules) if finding["kind"] == "unread"]
    mark = next(word for word in unread["message"].split() if word.startswith("sha256:"))
    edit(
        rules / "sv/robcp/regulation.yaml", "- id: sv-99", f"- id: sv-99\n    reviewed: ['{mark}']"
    )
    assert ("unread", None) not in kinds(findings("--rules", rules))


def test_a_base_that_an_instrument_does_not_fit(cli, findings, rules, sources):
    (sources / "nuevo.txt").write_text(AMENDMENT, "utf-8")
    cli("amendment", "scaffold", sources / "nuevo.txt", *SCAFFOLD, "--rules", rules)
    regulation = rules / "sv/robcp/regulation.yaml"
    text = regulation.read_text("utf-8")
    anexo = text[text.index("  - id: sv-anexo-i") : text.index("  - id: sv-99")]
    regulation.write_text(text.replace(anexo, "") + "base_recognised_by: [Texto base]\n", "utf-8")
    (sources / "base.txt").write_text("Texto base\n\n15.6.1. Uno.\n\n15.6.2. Dos.\n", "utf-8")
    assert kinds(findings("--rules", rules)) == {("conflict", "sv/robcp/15.6.2")}


def test_a_change_to_one_paragraph_is_pinned_too(cli, findings, rules, sources):
    partial = AMENDMENT.replace("el numeral 15.6.1", "el segundo párrafo del numeral 15.6.1")
    (sources / "nuevo.txt").write_text(partial.replace("15.6.1. El", "El"), "utf-8")
    cli("amendment", "scaffold", sources / "nuevo.txt", *SCAFFOLD, "--rules", rules)
    cli("pin", "--new", "--rules", rules, "--sources", sources)
    assert ("fingerprint", "sv/robcp/15.6.1") not in kinds(findings("--rules", rules))
    edit(sources / "nuevo.txt", "iguales", "desiguales")
    assert ("fingerprint", "sv/robcp/15.6.1") in kinds(findings("--rules", rules))


def test_a_form_needs_a_layout_for_a_new_wording(cli, findings, rules, sources):
    (sources / "nuevo.txt").write_text(
        AMENDMENT.replace("15.6.1, de", "7.4.3.13 del Anexo 06, de").replace("15.6.1", "7.4.3.13"),
        "utf-8",
    )
    cli("amendment", "scaffold", sources / "nuevo.txt", *SCAFFOLD, "--rules", rules)
    assert ("version", "sv/robcp/anexo-06/7.4.3.13") in kinds(findings("--rules", rules))


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("[540 USD, 360 USD]", "[541 USD, 360 USD]", "example"),
        (r"k * \text{Flujo", r"k + \text{Flujo", "formula"),
        ("status: computed", "status: narrative", "entry"),
        ("unit: MWh", "unit: MW", "entry"),
        ("id: sv/robcp/15.6.1", "id: sv/robcp/15.6.9", "citation"),
    ],
)
def test_a_damaged_entry(findings, rules, old, new, kind):
    edit(rules / "sv/robcp/provisions/15.6.1.yaml", old, new)
    assert (kind, "sv/robcp/15.6.1") in kinds(findings("--rules", rules))


def test_a_caller_must_follow_the_rule_that_it_calls(findings, rules, tmp_path):
    formulas = shutil.copytree(bundled("formulas"), tmp_path / "formulas")
    later = "  - {id: sv-99, title: Otro, standing: adopted}\nsections:"
    edit(rules / "sv/robcp/regulation.yaml", "sections:", later)
    with (formulas / "sv/robcp/anexo_08_racionamiento.py").open("a") as module:
        module.write('\nporcentaje_racionamiento.unchanged_by("sv-99")\n')
    found = findings("--rules", rules, "--formulas", formulas)
    assert ("version", "sv/robcp/anexo-08/3.3.2") in kinds(found)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [("schema: 1", "schema: 2", "has schema 2"), ("title:", "titel:", "title: Field required")],
)
def test_a_file_that_does_not_fit_the_schema(cli, rules, old, new, words):
    edit(rules / "sv/robcp/provisions/15.6.1.yaml", old, new)
    code, _, err = cli("check", "--rules", rules)
    assert code == 2
    assert f"15.6.1.yaml: {words}" in err
