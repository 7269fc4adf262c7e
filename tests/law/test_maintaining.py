"""A maintainer's folder, and the ways in which the law could move under it unnoticed."""

import json
import textwrap
from pathlib import Path

import pytest

from reglamento.core.yaml_files import read_yaml

FOLDERS = ["--rules", "rules", "--formulas", "formulas"]
INPUTS = ["energia=100 MWh", "tarifa=5 USD/MWh"]
ENTRY = Path("rules/xx/peaje/provisions/2.1.1.yaml")
REGULATION = Path("rules/xx/peaje/regulation.yaml")
MODULE = Path("formulas/peaje.py")

FILES = {
    Path("sources/reglamento.txt"): r"""
        REGLAMENTO DEL PEAJE DE EJEMPLO

        1.1. Este reglamento fija el peaje por usar la red.

        2.1. Cargos por la red.

        2.1.1. El peaje es la energía retirada por la tarifa.

        $$P = E * T * 3$$

        Se paga cada mes.

        2.1.2. La factura lleva el peaje.
        """,
    REGULATION: """
        schema: 1
        id: xx/peaje
        title: Reglamento del peaje de ejemplo
        short_title: Peaje
        country: País de ejemplo
        base_recognised_by: [Este reglamento fija el peaje]
        """,
    ENTRY: """
        schema: 1
        id: xx/peaje/2.1.1
        title: Peaje
        status: computed
        examples:
          - name: Cien MWh
            function: peaje
            given: {energia: 100 MWh, tarifa: 5 USD/MWh}
            by_version: {base: 1500 USD}
        versions:
          - version: base
            restatement: Se paga el triple de la tarifa.
            printed: [{function: peaje, latex: P = E * T * 3, symbols: {P: peaje, E: energia, T: tarifa}}]
        """,  # noqa: E501
    MODULE: """
        from reglamento.core.authoring import *

        @rule("xx/peaje/2.1.1")
        def peaje(energia: Energy, tarifa: Price) -> Money:
            return energia * tarifa * 3
        """,
}
REWORD = "Modificar el numeral 2.1.1, de la siguiente manera:\n\n2.1.1. El peaje es otro."
CALLER = """
    @rule("xx/peaje/2.1.1")
    def factura(energia: Energy, tarifa: Price{}) -> Money:
        return peaje(energia, tarifa)
    """


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip(), "utf-8")


def append(path, text):
    path.write_text(path.read_text("utf-8") + textwrap.dedent(text), "utf-8")


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def drop_in(number, instruction):
    path = Path(f"sources/{number}.txt")
    write(path, f"ACUERDO No. {number}-2027\n\nACUERDA:\n\nI. {instruction}\n")
    return path


def doubled(instrument):
    return f"""
    @peaje.amended("{instrument}")
    def _doble(energia: Energy, tarifa: Price) -> Money:
        return energia * tarifa * 2
    """


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch, cli):
    monkeypatch.chdir(tmp_path)
    for path, text in FILES.items():
        write(path, text)
    assert cli("pin", "--new", "--rules", "rules").code == 0


@pytest.fixture
def enact(cli):
    """Drop an instrument in as `a1`, `a2`…, scaffold it, fill in its drafts and pin them."""

    def run(number, instruction, standing="adopted"):
        listing = ["--id", f"a{number}", "--standing", standing, "--rules", "rules"]
        done = cli("amendment", "scaffold", drop_in(number, instruction), *listing)
        assert done.code != 2, done.err
        for path in ENTRY.parent.rglob("*.yaml"):
            path.write_bytes(path.read_bytes().replace(b"PENDIENTE", b"Otro texto"))
        assert cli("pin", "--new", "--rules", "rules").code == 0

    return run


@pytest.fixture
def found(cli):
    def run():
        _, out, err = cli("check", "--json", *FOLDERS)
        assert out, err
        return [
            f"{f['kind']} {f['provision']} {f['instrument']}: {f['message']}"
            for f in json.loads(out)["findings"]
        ]

    return run


def says(findings, *words):
    return any(all(word in finding for word in words) for finding in findings)


def follow(instrument, code, result):
    append(MODULE, code)
    edit(ENTRY, "by_version: {", f"by_version: {{{instrument}: {result}, ")


def test_a_proposal_then_its_adoption_then_a_repeal(cli, enact, found):
    def default():
        return cli("calc", "peaje", *INPUTS, *FOLDERS)

    enact(1, REWORD, "proposal")
    follow("a1", doubled("a1").replace('"a1"', '"a1", proposal=True'), "1000 USD")
    assert (found(), default().out[:8]) == ([], "1500 USD")
    enact(2, REWORD)
    assert says(found(), "version", "no version for a2")
    follow("a2", '\npeaje.unchanged_by("a2")\n', "1000 USD")
    assert says(found(), "a2 has the wording of a1")
    edit(MODULE, 'unchanged_by("a2")', 'amended("a2")(_doble)')
    assert (found(), default().out[:8]) == ([], "1000 USD")
    enact(3, "Derogar el numeral 2.1.1.")
    append(MODULE, 'peaje.deleted_by("a3")\n')
    edit(ENTRY, "computed", "deleted")
    assert found() == []
    assert "is deleted by a3" in default().err


@pytest.mark.parametrize(
    "instruction",
    [
        REWORD,
        "Derogar el numeral 2.1.",
        "Eliminar el segundo párrafo del numeral 2.1.1.",
        "Adicionar el literal a) al numeral 2.1.1, así:\n\na) Salvo los domingos.",
        "El actual numeral 2.1.1 pasa a ser el numeral 2.1.3.",
        "Modificar el numeral 2.1, así:\n\n2.1. Cargos.\n\n2.1.1. El peaje es otro.",
        "Sustituir el numeral 2.1, por el siguiente:\n\n2.1. Cargos.\n\n2.1.2. Solo hay factura.",
    ],
)
def test_any_way_of_touching_a_provision_calls_for_a_version(enact, found, instruction):
    enact(1, instruction)
    assert says(found(), "version xx/peaje/2.1.1 a1")


def test_a_numeral_left_out_of_its_holders_new_wording_is_deleted(enact):
    enact(1, "Sustituir el numeral 2.1, así:\n\n2.1. Cargos.\n\n2.1.2. Solo hay factura.")
    assert read_yaml(ENTRY)["versions"][-1]["action"] == "delete"


def test_without_the_base_a_changed_phrase_may_be_in_any_numeral_below(enact, found):
    Path("sources/reglamento.txt").unlink()
    enact(1, "Sustituir en el numeral 2.1 la frase «cada mes» por «cada año».")
    assert says(found(), "version xx/peaje/2.1.1 a1")


def test_a_function_follows_its_provision_to_a_new_number(enact, found):
    enact(1, "El actual numeral 2.1.1 pasa a ser el numeral 2.1.3.")
    follow("a1", '\npeaje.unchanged_by("a1")\n', "1500 USD")
    assert says(found(), "becomes xx/peaje/2.1.3, which peaje must cite")
    edit(MODULE, '"xx/peaje/2.1.1"', '"xx/peaje/2.1.3", "xx/peaje/2.1.1"')
    printed = next(line for line in ENTRY.read_text("utf-8").splitlines() if "printed" in line)
    edit(ENTRY.with_name("2.1.3.yaml"), "action: renumber", f"action: renumber\n{printed}")
    edit(ENTRY.with_name("2.1.3.yaml"), "narrative", "computed")
    assert found() == []
    enact(2, REWORD.replace("2.1.1", "2.1.3"))
    assert says(found(), "peaje has no version for a2")


def test_a_change_to_a_neighbour_calls_for_none(enact, found):
    enact(1, "Modificar el numeral 2.1.2, así:\n\n2.1.2. La factura es mensual.")
    assert found() == []


def test_a_wording_without_its_action_still_calls_for_a_version(enact, found):
    enact(1, REWORD)
    edit(ENTRY, "    action: modify\n", "")
    assert says(found(), "no version for a1")


def test_a_repeal_cannot_be_recorded_as_a_rewording(enact, found):
    enact(1, "Derogar el numeral 2.1.1.")
    edit(ENTRY, "action: delete", "action: modify")
    follow("a1", '\npeaje.unchanged_by("a1")\n', "1500 USD")
    assert says(found(), "touched", "action: delete")


def test_a_few_words_changed_inside_a_formula(enact, found):
    enact(1, "Sustituir en el numeral 2.1.1 la frase «T * 3» por «T * 4».")
    follow("a1", '\npeaje.unchanged_by("a1")\n', "1500 USD")
    assert says(found(), "formula", "T * 4")


def test_a_new_formula_is_proved_or_set_aside_by_name(enact, found):
    enact(1, "Adicionar el numeral 2.1.3, así:\n\n2.1.3. La multa es:\n\n$$M = \\sqrt{P}$$")
    [finding] = found()
    mark = next(word for word in finding.split() if word.startswith("sha256:"))
    edit(ENTRY.with_name("2.1.3.yaml"), "action: add", f"action: add\n    unproved: ['{mark}']")
    assert found() == []
    edit(ENTRY.with_name("2.1.3.yaml"), "narrative", "computed")
    assert says(found(), "computed, yet has no function")


def test_an_instrument_of_which_nothing_is_understood(enact, found):
    instruction = "Modificar el numeral 2.1.1, de la siguiente manera:"
    drop_in(1, "Modificar lo que corresponda, de la siguiente manera:")
    assert says(found(), "unlisted")
    enact(1, instruction)
    assert says(found(), "unread None a1")


def test_a_proposal_listed_as_adopted(cli, found):
    write(Path("sources/1.txt"), f"PROPUESTA 1-2027\n\nSe propone {REWORD.lower()}\n")
    cli(
        "amendment",
        "scaffold",
        "sources/1.txt",
        "--id",
        "a1",
        "--standing",
        "adopted",
        *FOLDERS[:2],
    )
    assert says(found(), "reads as a proposal")


def test_a_proposed_provision_cannot_get_a_default(enact, found):
    enact(1, "Adicionar el numeral 2.1.3, así:\n\n2.1.3. Hay una multa.", "proposal")
    append(MODULE, CALLER.format("").replace("2.1.1", "2.1.3"))
    assert says(found(), "factura begins at base")


def test_a_caller_traced_before_the_rule_that_it_calls_was_amended(enact, found):
    enact(1, REWORD)
    append(MODULE, CALLER.format("") + 'factura.unchanged_by("a1")\n' + doubled("a1"))
    assert says(found(), "at a1, factura calls peaje as base words it")


@pytest.mark.parametrize("more", ["", ", urgente: bool = False"], ids=["formula", "decision"])
def test_a_caller_that_skips_an_instrument(enact, found, more):
    enact(1, REWORD)
    enact(2, "Modificar el numeral 2.1.2, así:\n\n2.1.2. La factura es mensual.")
    append(MODULE, doubled("a1") + CALLER.format(more) + 'factura.unchanged_by("a2")\n')
    assert says(found(), "factura calls peaje as base words it, and not as a1")


def test_a_decision_that_calls_through_a_module(enact, found):
    enact(1, REWORD)
    append(MODULE, doubled("a1"))
    caller = CALLER.format(", urgente: bool").replace("peaje(", "cargos.peaje(")
    imports = "\n    from reglamento.core.authoring import *\n    from . import peaje as cargos"
    write(MODULE.with_name("factura.py"), imports + caller)
    assert says(found(), "factura calls peaje as base")


def test_every_case_needs_an_example(found):
    cased = 'cases(when(energia < 0, energia * tarifa * 3, "Devuelve"), otherwise({}, "Paga"))'
    edit(MODULE, "energia * tarifa * 3", cased.format("energia * tarifa * 3 + 0"))
    [finding] = found()
    assert "reaches the case «Devuelve»" in finding


def test_a_function_that_crashes_fails_its_example(found):
    edit(MODULE, "Price)", "Price, urgente: bool = False)")
    edit(MODULE, "energia * tarifa * 3", "{}[urgente]")
    assert says(found(), "example", "gets KeyError(False)")


@pytest.mark.parametrize(
    ("dates", "day", "words"),
    [
        (("2027-02-01", "2027-06-01"), "2027-01-31", "versión base"),
        (("2027-02-01", "2027-06-01"), "2027-02-01", "versión a1"),
        (("2027-02-01", "2027-06-01"), "2027-06-01", "a2 changes xx/peaje/2.1.1; the code does"),
        (("2027-06-01", "2027-02-01"), "2027-03-01", "a2 builds on a1"),
        (("2027-02-01", "null"), "2027-03-01", "a2 is not recorded"),
        (("2027-02-01", "null"), "01/03/2027", "expected a date such as"),
    ],
)
def test_asking_by_date(cli, enact, dates, day, words):
    for number, in_force in enumerate(dates, 1):
        enact(number, REWORD)
        edit(REGULATION, f"id: a{number}\n", f"id: a{number}\n    in_force: {in_force}\n")
    append(MODULE, doubled("a1"))
    assert words in "".join(cli("calc", "peaje", *INPUTS, *FOLDERS, "--on", day)[1:])


def test_versions_and_dates_of_another_folder(cli):
    asking = ["calc", "peaje", *INPUTS, "--formulas", "formulas"]
    assert "has no xx/peaje" in cli(*asking, "--on", "2027-01-01").err
    assert "has no wording" in cli(*asking, "--version", "sv-anexo-i").err


HEAD = "schema: 1\nid: xx/peaje/2.1.1\ntitle: Año 😀\nstatus: narrative\n"
LAYOUTS = {
    "flow": HEAD + "versions: [{version: base, restatement: Uno}, ]  # nota",
    "flow item": HEAD + "versions:\n- {version: base, restatement: Uno}  # nota\n",
    "block scalar": HEAD
    + "versions:\n- version: base # nota\n  restatement: |\n    Uno\n    # dos",
    "folded": HEAD
    + "versions:\n  -   version: base\n      restatement: >-\n        Uno\n\n# nota\n",
    "empty pin": HEAD
    + "versions:\n  - fingerprint:\n    version: base\n    restatement: Uno # nota",
    "tabs": HEAD + "versions:\n  - version:\tbase\t# nota\n    restatement: 'Uno\n      dos'\t\n",
    "marked": f"---\n{HEAD}versions:\n  - version: base\n    restatement: Uno # nota\n...\n",
    "json": '{\n\t"schema": 1, "id": "xx/peaje/2.1.1", "title": "nota", "status": "narrative",\n'
    '\t"versions": [\n\t\t{"version": "base", "restatement": "Uno"}\n\t]\n}',
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8", "\n"), ("utf-16", "\r\n")])
def test_edits_lose_nothing_of_an_entry(enact, layout, encoding, line_end):
    ENTRY.write_bytes(LAYOUTS[layout].replace("\n", line_end).encode(encoding))
    before = read_yaml(ENTRY)
    enact(1, REWORD)
    after = read_yaml(ENTRY)
    base, amended = after.pop("versions")
    [earlier] = before.pop("versions")
    assert (after, base["restatement"].strip()) == (before, earlier["restatement"])
    assert base["fingerprint"] != amended["fingerprint"]
    text = ENTRY.read_bytes().decode()
    assert "nota" in text
    assert text.count("\n") == text.count(line_end)


@pytest.mark.parametrize(
    "rewrite",
    [
        lambda text: text + "instruments: null # ninguno",
        lambda text: text + "instruments:\nsummary: |\n  Uno",
        lambda text: text + "instruments: []\n",
        lambda text: text + "summary: |\n  Uno\n# fin\n...\n",
        lambda text: textwrap.indent(text, "  "),
        lambda text: "{" + ", ".join(text.splitlines()) + "}",
    ],
)
def test_an_instrument_is_listed_in_any_layout(enact, rewrite):
    REGULATION.write_text(rewrite(REGULATION.read_text("utf-8")), "utf-8")
    enact(1, REWORD)
    enact(2, REWORD)
    assert [listed["id"] for listed in read_yaml(REGULATION)["instruments"]] == ["a1", "a2"]


def test_an_editors_hidden_files_are_passed_over(found):
    ENTRY.with_name("._2.1.1.yaml").write_bytes(b"\0\5\26\7")
    assert found() == []
