import json
import zipfile
from pathlib import Path

import pytest

from tests.law.consolidation.lighthouse import BASE, ENTRY, FIRST, PROPOSAL

pytestmark = pytest.mark.usefixtures("project")


@pytest.fixture
def apply(cli):
    return lambda *words: cli("amendment", "apply", "--rules", "rules", *words)


@pytest.fixture
def diff(cli):
    return lambda *words: cli("amendment", "diff", "--rules", "rules", *words)


def written(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return name


def test_apply_consolidates_files_that_no_rules_know(cli):
    done = cli("amendment", "apply", "sources/base.txt", "sources/first.txt", "sources/third.txt")
    assert done.code == 0
    assert "[Consolidación no oficial. Versión: third.txt.]" in done.out
    assert done.out.index("paga 15 pesos") < done.out.index("los martes")
    assert "campana" not in done.out


def test_apply_by_id_takes_the_base_and_earlier_instruments_from_the_sources(apply):
    result = json.loads(apply("xx-3", "--provision", "2.3.1", "--history", "--json").out)
    assert result["provisions"] == [
        {"id": "xx/faros/2.3.1", "text": "2.3.1 Cada barco paga 15 pesos."}
    ]
    assert [(step["version"], step["action"]) for step in result["history"]] == [
        ("base", None),
        ("xx-1", "modify"),
    ]


@pytest.mark.parametrize(
    ("version", "text"),
    [("base", ""), ("before:xx-3", "2.9 Hay una campana para la niebla."), ("xx-3", "")],
)
def test_apply_stops_at_a_version(apply, version, text):
    result = json.loads(apply("xx-1", "xx-3", "--version", version, "--json").out)
    assert result["version"] == version
    assert "".join(p["text"] for p in result["provisions"] if p["id"] == "xx/faros/2.9") == text


def test_apply_without_a_base_says_what_it_lacks(apply):
    done = apply("sources/first.txt", "--provision", "2.3.1", "--history")
    assert "Sin texto base" in done.out
    assert (
        "== before:xx-1: redacción anterior\n\n(La redacción no está en las fuentes.)" in done.out
    )


def test_a_proposal_is_applied_only_when_asked_for(apply):
    refused = apply("xx-1", "xx-2")
    assert (refused.code, refused.out) == (2, "")
    assert "--proposal" in refused.err
    asked = apply("xx-1", "xx-2", "--proposal")
    assert "99 pesos" in asked.out
    assert "es una propuesta" in asked.out


def test_a_file_that_only_proposes_is_a_proposal_though_no_rules_list_it(cli):
    done = cli("amendment", "apply", "sources/first.txt", "sources/proposal.txt")
    assert done.code == 2
    assert "proposal.txt is a proposal" in done.err


def test_a_conflict_shows_both_texts_and_writes_nothing(apply, diff):
    done = apply("sources/base.txt", "xx-2", "--proposal", "--out", written("kept.md", "mine"))
    assert (done.code, done.out, Path("kept.md").read_text()) == (1, "", "mine")
    assert "paga 12 pesos" in done.err
    assert "paga 15 pesos" in done.err
    done = diff("xx-2", "--base", "sources/base.txt", "--json", "--out", "redline.docx")
    assert (done.code, Path("redline.docx").exists()) == (1, False)
    assert json.loads(done.out)["conflicts"][0]["found"] == "2.3.1 Cada barco paga 12 pesos."


def test_an_unread_or_skipped_instruction_is_never_silent(apply):
    odd = written("odd.txt", f"{FIRST}\nIV. Modificar lo que convenga del numeral, según se vea.\n")
    done = apply("sources/base.txt", odd, "--skip", "2.9", "--out", "text.md")
    assert done.code == 1
    assert done.err.count("NOT APPLIED") == 2
    assert "sin aplicar, por línea: 7, 19." in Path("text.md").read_text(encoding="utf-8")


def test_markdown_keeps_tables_and_escapes_the_text(apply):
    base = written("base.txt", BASE.replace("con tinta", "con <script> y \\*tinta"))
    text = apply(base, "--format", "markdown").out
    assert "| Luz | Millas |\n| --- | --- |\n| Roja | 12 |" in text
    assert "### 2.3 TASAS" in text
    assert "con &lt;script&gt; y \\*tinta" in text


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["absent.txt"], "neither a file nor an instrument"),
        (["xx-3", "xx-1"], "oldest first"),
        (["xx-1", "--version", "xx-9"], "no version is called"),
        (["xx-1", "--provision", "8.8"], "no provision is called"),
        (["xx-1", "--provision", "2.1"], "fits several provisions"),
        (["xx-1", "--history"], "needs --provision"),
        (["xx-1", "--skip", "8.8"], "no operation has the target"),
        (["xx-1", "--out", "text.pdf"], "give --format"),
        (["xx-1", "--out", "sources/base.txt"], "is an input"),
        (["xx-1", "sources/base.txt"], "no amending instruction"),
    ],
)
def test_apply_refuses_clearly(apply, words, message):
    done = apply(*words)
    assert done.code == 2
    assert message in done.err


def test_diff_redlines_each_provision(diff):
    done = diff("xx-1")
    assert done.code == 0
    assert "== xx/faros/2.3.1 (modify)\n2.3.1 Cada barco paga [-12-]{+15+} pesos." in done.out
    assert "{+2.9 Hay una campana para la niebla.+}" in done.out


def test_diff_of_an_unknown_file_needs_no_rules(cli):
    done = cli("amendment", "diff", written("mine.txt", PROPOSAL), "--json")
    [change] = json.loads(done.out)["changes"]
    assert (change["id"], change["action"], change["basis"]) == ("2.3.1", "modify", "official")
    assert {"mark": "inserted", "text": "99"} in change["redline"]["blocks"][0]["segments"]


def test_diff_of_one_provision_or_against_the_proposal(diff):
    assert diff("xx-1", "--provision", "2.3").out.count("==") == 1
    assert "[-lunes-]{+martes+}" in diff("xx-3", "--against-proposal").out
    assert diff("xx-1", "--against-proposal").code == 2
    assert diff("xx-1", "--provision", "8.8").code == 2


def test_diff_without_sources_says_that_it_compares_restatements(diff):
    Path("empty").mkdir()
    out = diff("xx-2", "--sources", "empty").out
    assert "unofficial restatements" in out
    assert "[-quince-]{+noventa y nueve+}" in out


def test_diff_writes_word(diff):
    assert diff("xx-1", "--out", "redline.docx").code == 0
    assert b">12</w:delText>" in zipfile.ZipFile("redline.docx").read("word/document.xml")


FORMULA = """
from reglamento.core.authoring import Energy, rule


@rule("xx/faros/2.3.1", version="xx-1")
def tasa(luz: Energy) -> Energy:
    \"\"\"The fee.\"\"\"
    return luz * 15


@tasa.amended("xx-2", proposal=True)
def tasa_propuesta(luz: Energy) -> Energy:
    \"\"\"The fee as proposed.\"\"\"
    return luz * 99
"""
EXAMPLES = """\
examples:
  - {name: Dos, function: tasa, given: {luz: 2 MWh}, by_version: {xx-1: 30 MWh, xx-2: 198 MWh}}
  - {name: Cero, function: tasa, given: {luz: 0 MWh}, by_version: {xx-1: 0 MWh, xx-2: 0 MWh}}
"""


def test_diff_shows_behaviour_beside_the_redline(diff):
    Path("mine").mkdir()
    written("mine/tasas.py", FORMULA)
    written("rules/xx/faros/provisions/2.3.1.yaml", ENTRY + EXAMPLES)
    assert diff("xx-2", "--formulas", "mine").out.endswith(
        "{+99+} pesos.\n  * tasa, Dos: 30 MWh -> 198 MWh\n  * tasa, Cero: 0 MWh (unchanged)\n"
    )
    [change] = json.loads(diff("xx-2", "--formulas", "mine", "--json").out)["changes"]
    assert [row["changed"] for row in change["behaviour"]] == [True, False]


def test_a_long_instrument_is_not_taken_for_a_base(apply):
    articles = "".join(f"\nArtículo {n}.- Se publica en el puerto {n}.\n" for n in range(2, 30))
    long = "Artículo 1.- Modificar el numeral 2.1, de la siguiente manera:\n\n2.1 No hay luz.\n"
    for following in ([], ["sources/third.txt"]):
        result = json.loads(apply(written("long.txt", long + articles), *following, "--json").out)
        assert not result["has_base"]
        assert result["provisions"][0]["text"] == "2.1 No hay luz."
