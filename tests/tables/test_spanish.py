"""Reports are for market staff, so their causes and notes are in Spanish."""

import json
from pathlib import Path

import openpyxl
import pytest

from reglamento import tables
from tests.tables.samples import CLEAN, LOSSES, PANAMA, saved


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("0.8", "", "la celda está vacía"),
        ("0.8", "x", "dice 'x' y se espera un número, en MWh"),
        ("0.8,4200", "0.8,4300", "dice '4300' y la fila 2 dice '4200'"),
        ("1250.5", "0", "un denominador de la fórmula es cero"),
    ],
)
def test_groups_left_out(cli, old, new, cause):
    words = ["run", LOSSES, saved("a.csv", CLEAN.replace(old, new)), "--by", "intervalo"]
    result = cli(*words, "--keep-going", "--out", "a.xlsx")
    assert result.err.startswith("sin resultado: fila ")
    assert cause in result.err
    assert cause in openpyxl.load_workbook("a.xlsx")["Excluidos"]["D2"].value
    assert cause in json.loads(cli(*words, "--keep-going", "--json").out)["left_out"][0]["cause_es"]
    assert cause not in cli(*words).err


def test_a_decision_names_the_value_that_it_refuses():
    table = saved("a.csv", "anio,mes\n2026,13\n")
    [fault] = tables.calculate("plazo_informe_mensual", table, keep_going=True).left_out
    assert fault.cause_es == "la regla no admite estos datos: '13'"


def test_the_impact_page_has_causes_and_notes(cli):
    table = saved("a.csv", PANAMA.replace("Beta,50", "Beta,-50"))
    words = ["potencia_puesta_a_disposicion", table, "--set", "reserva_comprada=0 MW"]
    cli("amendment", "impact", *words, "--keep-going", "--report", "a.html")
    page = Path("a.html").read_text(encoding="utf-8")
    assert "se espera al menos 0 MW" in page
    assert "se usa la constante reserva_comprada" in page
