import json
from importlib.metadata import version

import pytest

TOTAL = "perdidas_totales=27 MWh"
RATIONING = ["potencia_inflexible=1000 MW", "potencia_maxima=950 MW", "reserva_emergencia=4 %"]


@pytest.mark.parametrize(
    "words",
    [
        ["perdidas_linea=12,5 MWh; 1 MWh"],
        ["perdidas_linea=12,5 MWh,1 MWh"],
        ["perdidas_linea=[12,5 MWh, 1 MWh]"],
        ['perdidas_linea=["12,5 MWh", "1 MWh"]'],
        ["perdidas_linea=12.5MWh", "perdidas_linea=1MWh"],
    ],
)
def test_ways_to_write_a_list(cli, words):
    code, out, _ = cli("calc", "perdidas_reales_linea", *words, TOTAL)
    assert (code, out) == (0, "[25 MWh, 2 MWh]\nSegún sv/robcp/14.4.1, versión sv-anexo-i\n")


def test_json_with_the_explanation(cli):
    report = json.loads(
        cli("calc", "porcentaje_racionamiento", "--json", *RATIONING, "--explain").out
    )
    assert report["result"] == {"value": "8.8", "unit": "%"}
    assert [step["value"]["value"] for step in report["steps"]] == ["912", "88", "8.8"]
    assert (report["version"], report["proposal"]) == ("sv-anexo-i", False)


@pytest.mark.parametrize(
    "words",
    [
        ["simec={entrada: 3 MWh, salida: 2 MWh}"],
        ["simec.entrada=3 MWh", "simec.salida=2 MWh", "balance=null"],
    ],
)
def test_records(cli, words):
    assert cli("calc", "perdidas_de_linea", *words).out.startswith("perdidas: 1 MWh\n")


@pytest.mark.parametrize(
    "text",
    [
        "perdidas_linea:\n  - 1 MWh\n  - 2 MWh\nperdidas_totales: 1 MWh\n",
        '{\n\t"perdidas_linea": ["1 MWh", "2 MWh"],\n\t"perdidas_totales": "1 MWh"\n}',
    ],
)
def test_a_file_of_inputs_with_one_overridden(cli, tmp_path, text):
    (tmp_path / "inputs").write_text(text, "utf-16")
    out = cli("calc", "perdidas_reales_linea", "--inputs", tmp_path / "inputs", TOTAL).out
    assert out.startswith("[9 MWh, 18 MWh]")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["perdidas_reales"], "did you mean perdidas_reales_linea"),
        (["14.4.1"], "fits several functions"),
        (["perdidas_reales_linea", "perdidas_linea=1,250 MWh", TOTAL], "ambiguous"),
        (["perdidas_reales_linea", "perdidas_linea=1", "MWh"], "quote a value whole"),
        (["perdidas_reales_linea", TOTAL, TOTAL], "given twice"),
        (["perdidas_reales_linea"], "takes perdidas_linea: [MWh], perdidas_totales: MWh"),
        (["potencia_a_racionar", *RATIONING, "--version", "before:sv-anexo-i"], "no wording"),
        (["potencia_a_racionar", *RATIONING, "--on", "2020-01-01"], "is unknown"),
    ],
)
def test_refusals(cli, words, message):
    code, out, err = cli("calc", *words)
    assert (code, out) == (2, "")
    assert message in err


def test_one_field_overrides_that_field_alone(cli, tmp_path):
    (tmp_path / "inputs").write_text("calendario: {days_off: [2026-04-01, 2026-04-06]}")
    words = ["calc", "plazo_informe_mensual", "anio=2026", "mes=3", "--inputs", tmp_path / "inputs"]
    assert "vence: 2026-04-24" in cli(*words, "calendario.working_days=2026-04-02").out
    assert "vence: 2026-04-22" in cli(*words, "calendario={working_days: [2026-04-02]}").out


def test_the_programs_own_version(cli):
    assert cli("--version")[:2] == (0, f"{version('reglamento')}\n")
