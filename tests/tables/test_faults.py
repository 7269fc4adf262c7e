"""No silent wrong number."""

import json
from pathlib import Path

import polars as pl
import pytest

from reglamento import InputError, tables
from tests.tables.samples import CLEAN, HEADER, LOSSES, RESULT, records, saved, workbook

METERED, TOTAL = (f"column '{header}'" for header in HEADER[2:])
FAULTS = {
    "empty": (("0.8", ""), f"row 4, {METERED}: the cell is empty"),
    "text": (("0.8", "s/d"), f"row 4, {METERED}: got 's/d', expected a finite number"),
    "not finite": (("0.8", "NaN"), f"row 4, {METERED}: got 'NaN'"),
    "huge": (("0.8", "1e999"), f"row 4, {METERED}: got '1e999'"),
    "another unit": (("0.8", "800 kWh"), f"row 4, {METERED}: got '800 kWh'"),
    "percent": (("0.8", "0.8%"), f"row 4, {METERED}: got '0.8%'"),
    "zero": (("0.8", "-3.2"), f"row 2, {METERED}: got [1.2 MWh, -3.2 MWh, 2 MWh], which makes"),
    "varies": (("L3,2,4200", "L3,2,4201"), f"row 5, {TOTAL}: got '4201', but row 2 has '4200'"),
}


@pytest.mark.parametrize("exact", [[], ["--exact"]])
@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_stops_the_run_and_writes_nothing(losses, fault, exact):
    change, message = FAULTS[fault]
    saved("out.csv", "earlier")
    code, out, err = losses(CLEAN.replace(*change), *exact)
    assert (code, out) == (2, "")
    assert f"in.csv, {message}" in err
    assert Path("out.csv").read_text() == "earlier"


@pytest.mark.parametrize("fault", FAULTS)
def test_keep_going_leaves_the_whole_group_out(losses, fault):
    code, out, _ = losses(CLEAN.replace(*FAULTS[fault][0]), "--keep-going", "--json")
    [left_out] = json.loads(out)["left_out"]
    assert (code, left_out["group"], left_out["rows_left_out"]) == (1, {"intervalo": "1"}, 3)
    assert [row[RESULT] for row in records("out.csv")] == ["", "2501.0", "", "", "2501.0"]


def test_rows_are_numbered_as_in_the_file(losses):
    content = "Título\n\n" + CLEAN.replace("0.8", "x").replace("\n1,Añil", "\n\n1,Añil")
    assert "row 7, " in losses(content).err
    workbook("a.xlsx", S=[["Título"], HEADER, [], [1, "L", "#DIV/0!", 1]])
    with pytest.raises(tables.TableError, match=r"a.xlsx, sheet 'S', row 4, .*'#DIV/0!'"):
        tables.run(LOSSES, "a.xlsx", by="intervalo")


def test_an_empty_key(losses):
    assert "row 4, column 'intervalo': the cell is empty" in losses(CLEAN.replace("1,A", " ,A")).err


@pytest.mark.parametrize(("total", "second"), [("4200", "2501.0"), ("", "")])
def test_a_row_without_a_key_takes_along_the_groups_it_may_be_of(losses, total, second):
    err = losses(CLEAN.replace("1,Añil,0.8,4200", f",Añil,0.8,{total}"), "--keep-going").err
    assert "la fila 4 no dice su grupo y podría ser de este (grupo: intervalo '1')" in err
    assert [row[RESULT] for row in records("out.csv")] == ["", second, "", "", second]


@pytest.mark.parametrize(
    ("supply", "reserve", "cause"),
    [(-1.0, 4.0, "at least 0 MW"), (1.0, 100.1, "at most 100 %"), (float("nan"), 4.0, "finite")],
)
def test_domains(supply, reserve, cause):
    frame = pl.DataFrame(
        {"potencia_maxima [MW]": [5, supply], "reserva_emergencia [%]": [0, reserve]}, strict=False
    )
    with pytest.raises(tables.TableError, match=cause) as caught:
        tables.run("potencia_maxima_racionamiento", frame)
    assert [fault.row for fault in caught.value.faults] == [2]


def test_many_faults_are_cut_short(losses):
    err = losses(CLEAN + "".join(f"{n},L,x,1\n" for n in range(3, 500))).err
    assert len(err.splitlines()) == 12


@pytest.mark.parametrize(
    ("header", "options", "message"),
    [
        ("perdidas_linea", [], "has no unit"),
        ("perdidas_linea [MW]", [], "is in MW, not energy"),
        ("perdidas_linea [codos]", [], "unknown unit"),
        ("medido [MWh]", [], "--column perdidas_linea=HEADER"),
        (HEADER[2], ["--unit", "perdidas_linea=kWh"], "is not in kWh"),
        (HEADER[2], ["--set", "perdidas_total=1 MWh"], "'perdidas_total' is not an argument"),
        (HEADER[2], ["--set", "perdidas_totales=1"], "written with its unit"),
        (HEADER[2], ["--by", "hora"], "no column 'hora'"),
        (HEADER[2], ["--out", "in.csv"], "is an input"),
        (HEADER[2], ["--out", "out.txt"], "must end in"),
    ],
)
def test_options_and_headers_that_do_not_fit(losses, header, options, message):
    code, _, err = losses(CLEAN.replace(HEADER[2], header), *options)
    assert code == 2
    assert message in err


def test_options_map_columns_units_and_constants(losses):
    options = ["--column", "perdidas_linea=Medido", "--unit", "Medido=kWh"]
    losses("intervalo,medido\n1,100\n1,300\n", *options, "--set", "perdidas_totales=2 MWh")
    assert [float(row[RESULT]) for row in records("out.csv")] == pytest.approx([0.5, 1.5])


def test_sums_over_the_whole_table_are_announced(cli):
    saved("a.csv", "inyeccion_nodo [MWh]\n1\n2\n")
    assert "las 2 filas como un solo grupo" in cli("run", "inyeccion_total", "a.csv").err
    with pytest.warns(UserWarning, match="one group"):
        tables.run("inyeccion_total", "a.csv")


def test_likely_slips_in_groups_are_announced(losses):
    assert "parece un total" in losses(CLEAN + "1,TOTAL:,4,4200\n").err
    assert "con otras mayúsculas" in losses(CLEAN + "a,L,1,1\nA,L,1,1\n").err


def test_one_currency_throughout():
    frame = pl.DataFrame({"garantia [B/.]": [5.0], "cargos_del_mes [PAB]": [7.0]})
    options = {"version": "pa-11450-2017", "by": []}
    assert (
        tables.run("faltante_de_garantia", frame, **options)["faltante_de_garantia [PAB]"][0] == 2
    )
    with pytest.raises(InputError, match="not in PAB"):
        tables.run(
            "faltante_de_garantia",
            frame.rename({frame.columns[1]: "cargos_del_mes [$]"}),
            **options,
        )


def test_terminal_escapes_are_not_echoed(cli):
    saved("a.csv", CLEAN.replace("L3", "\x1b[2J"))
    assert "\x1b" not in cli("run", LOSSES, "a.csv", "--by", "intervalo").out
