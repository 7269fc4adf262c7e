import json

import pytest

from reglamento import InputError
from tests.forms.files import ANEXO, line, places

HEADINGS = (
    "punto,hora,cantidad_ofertable [MWh],costo_variable [USD/MWh],csis [USD/MWh],"
    "demanda_casada [kWh],precio_nacional [USD/MWh]\n"
)
FIGURES = HEADINGS + "P1,08:00,20,80,10,20000,120\nP1,9,12,80,10,12000,120\n"


@pytest.mark.parametrize(
    ("numeral", "blocks", "column"),
    [
        ("7.4.3.10.1", "15 90 5.01 95", 61),
        ("7.4.3.10.2", "15 89.99 5 95", 49),
        ("7.4.3.10.3", "15 95 5 94.99", 73),
        ("7.4.3.11.1", "20.01 90", 37),
        ("7.4.3.11.2", "5 90 5 95 5 91", 97),
        ("7.4.3.12.1", "15 120.01 5 95", 49),
        ("7.4.3.12.2", "15 95 5 120", 73),
        ("7.4.3.12.3", "15 120 5.01 95", 61),
        ("7.4.3.13.1", "15 95 5 90", 73),
        ("7.4.3.14.1", "15 90 5 95", 73),
    ],
)
def test_a_file_that_breaks_one_condition_alone(check, numeral, blocks, column):
    report = check(line(f"P1 08:00 09:00 {blocks}"), numeral[:-2], figures=FIGURES)
    assert places(report) == [("error", 1, column)]
    assert report.findings[0].provision == ANEXO + numeral
    assert report.not_checked == ()


def test_the_command_marks_the_price_that_falls(cli, saved):
    file = saved(line("P1 08:00 09:00 10.00 95.00 5.00 90.00 5.00 99.00"))
    code, out, _ = cli("validate", file, "--form", "7.4.3.13", "--json")
    (finding,) = json.loads(out)["findings"]
    assert (code, finding["severity"], finding["line"], finding["column"]) == (1, "error", 1, 73)
    assert finding["provision"] == ANEXO + "7.4.3.13.1"
    shown, marks = cli("validate", file, "--form", "7.4.3.13").out.splitlines()[2:4]
    assert shown[marks.index("^") : len(marks)] == "90.00"


def test_equal_prices_are_a_warning(check):
    assert places(check(line("P1 08:00 09:00 1 95 1 95.00"), "7.4.3.14")) == [("warning", 1, 73)]


def test_without_figures_their_conditions_are_not_checked(check):
    report = check(line("P1 08:00 09:00 999 1"), "7.4.3.10")
    assert report.findings == ()
    assert report.checked == (ANEXO + "7.4.3.10.3",)
    assert [c.provision[-4:] for c in report.not_checked] == ["10.1", "10.2"]


def test_every_hour_of_a_line_meets_its_own_figures(check):
    report = check(line("p1 08:00 09:30 15 95"), "7.4.3.11", figures=FIGURES)
    assert [finding.message[-12:] for finding in report.findings] == ["Hora: 09:00."]
    assert not check(line("P1 08:00 09:00 15 95"), "7.4.3.11", figures=FIGURES).findings


@pytest.mark.parametrize(
    "cells",
    ["P2 08:00 09:00 1 95", "P1 09:00 11:00 1 95", "P1 08:00 09:00 x 95", "P1 08:00 09:00 -1 95"],
)
def test_a_line_that_cannot_be_judged_is_never_passed(check, cells):
    report = check(line("P1 08:00 09:00 1 95") + line(cells), "7.4.3.11", figures=FIGURES)
    assert [(c.provision, c.lines) for c in report.not_checked] == [(ANEXO + "7.4.3.11.1", (2,))]
    assert report.checked == (ANEXO + "7.4.3.11.2",)


def test_a_fault_of_format_does_not_hide_a_broken_condition(check):
    report = check(line("P1 08:00 25:00 x 95 5 90.005"), "7.4.3.13")
    assert [column for _, _, column in places(report)] == [25, 37, 73, 73]


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("punto,demanda_casada [MWh]\nP1,5", "expected, once each"),
        ("punto,hora,demanda_casada\nP1,8,5", "row 2: got no unit"),
        ("punto,hora,demanda_casada [MW]\nP1,8,5", r"expected \[MWh\]"),
        ("punto,hora,demanda_casada [MWh]\nP1,24,5", "from 00:00 to 23:00"),
        ("punto,hora,demanda_casada [MWh]\nP1,8,5\np1,08:00,6", "row 3: each row"),
        ("punto,hora,demanda_casada [MWh]\nP1,7,5\nP1,8,5,5", "more cells"),
        ("punto;hora;demanda_casada [MWh]\nP1;7;5,5\nP1;8;1.250", "ambiguous"),
    ],
)
def test_a_doubtful_table_of_figures_is_refused(check, table, said):
    with pytest.raises(InputError, match=said):
        check(line("P1 08:00 09:00 1 95"), "7.4.3.11", figures=table)
