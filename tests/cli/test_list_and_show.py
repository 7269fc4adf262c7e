import json


def test_list_gives_status_and_functions_in_numeric_order(cli):
    rows = {row["id"]: row for row in json.loads(cli("list", "--json").out)}
    assert rows["sv/robcp/15.6.1"]["status"] == "computed"
    assert rows["sv/robcp/15.6.1"]["functions"] == ["cargo_por_congestion"]
    order = [f"sv/robcp/{path}" for path in ("3.5.2", "14.4.1", "anexo-08/3.1.1", "anexo-17/9.3.3")]
    assert [provision for provision in rows if provision in order] == order


def test_show_without_sources(cli, tmp_path):
    out = cli("show", "14.4.1", "--sources", tmp_path).out
    assert "No está en las fuentes" in out
    assert "from formulas.sv.robcp import perdidas_reales_linea" in out
    assert "sv/robcp/14.5.3" in out


def test_show_with_sources(cli, sources_dir):
    report = json.loads(cli("show", "14.4.1", "--sources", sources_dir, "--json").out)
    assert report["wording"].startswith("14.4.1")
    assert report["version"] == "sv-anexo-i"


def test_show_never_takes_a_proposal_for_the_default(cli):
    assert json.loads(cli("show", "7.4.1.1", "--json").out)["version"] == "before:pa-11450-2017"
    assert "propuesta no adoptada" in cli("show", "7.4.1.1", "--version", "pa-11450-2017").out


def test_a_bare_numeral_that_fits_several_gets_the_candidates(cli):
    code, _, err = cli("show", "3.1.1")
    assert code == 2
    assert "sv/robcp/anexo-08/3.1.1" in err
    assert "sv/robcp/anexo-18/3.1.1/c" in err
