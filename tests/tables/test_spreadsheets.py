"""What spreadsheets and scripts leave in a table must never become a wrong number."""

import datetime as dt

import openpyxl
import pytest

from reglamento import InputError, tables
from tests.tables.samples import (
    CLEAN,
    HEADER,
    LOSSES,
    PANAMA,
    RESULT,
    ROWS,
    as_csv,
    saved,
    workbook,
)

RATIONING = ["potencia_maxima [MW]", "reserva_emergencia [%]"]


def scripted(rows, hidden=()):
    book = openpyxl.Workbook()
    other = book.create_sheet("Viejo")
    other.sheet_state = "hidden"
    for sheet, content in ((book.active, rows), (other, hidden)):
        for row in content:
            sheet.append(row)
    book.save("a.xlsx")
    return "a.xlsx"


@pytest.mark.parametrize("save", [scripted, lambda rows: workbook("a.xlsx", S=rows)])
@pytest.mark.parametrize("last", [[1, "b", "=1+2", 8000], ["=A2", "=B2", "=1+2", "=D2"]])
def test_a_formula_never_calculated_is_neither_zero_nor_a_blank_row(save, last):
    with pytest.raises(tables.TableError, match=r"row 3, .* formula with no saved value"):
        tables.run(LOSSES, save([HEADER, [1, "a", 1, 8000], last]), by="intervalo")


@pytest.mark.parametrize("error", ["#N/A", "#¡REF!", "#N/D", "Err:502"])
def test_an_error_value_names_no_group(error):
    table = saved("a.csv", CLEAN.replace("1,L3", f"{error},L3"))
    with pytest.raises(tables.TableError, match=r"row 5, column 'intervalo'.*not an error"):
        tables.run(LOSSES, table, by="intervalo")
    found = tables.calculate(LOSSES, table, by="intervalo", keep_going=True)
    assert found.result().to_list() == [None, 2501, None, None, 2501]


def test_an_error_value_is_no_argument_of_a_decision():
    with pytest.raises(tables.TableError, match=r"column 'mes'.*not an error"):
        tables.run("plazo_informe_mensual", saved("a.csv", "anio,mes\n2026,#REF!\n"))


def test_a_hidden_sheet_is_read_only_by_name():
    book = scripted([["hora", *HEADER[1:]], [1, "a", 1, 8000]], [HEADER, [1, "a", 1, 5000]])
    with pytest.raises(InputError, match="no column 'intervalo'"):
        tables.run(LOSSES, book, by="intervalo")
    assert tables.run(LOSSES, book, by="hora")[RESULT].to_list() == [8]
    assert tables.run(LOSSES, book, by="intervalo", sheet="viejo")[RESULT].to_list() == [5]


def test_a_number_stored_as_text_may_be_ambiguous():
    book = scripted([HEADER, [1, "a", 1.5, 8000], [1, "b", "1.250", 8000]])
    with pytest.raises(InputError, match=r"row 3.* is ambiguous"):
        tables.run(LOSSES, book, by="intervalo")


def test_a_percent_cell_that_lost_its_format_is_refused():
    book = workbook("a.xlsx", S=[RATIONING, [100, (0.04, "0%")], [100, 0.04]])
    with pytest.raises(InputError, match=r"row 3.* is ambiguous"):
        tables.run("potencia_maxima_racionamiento", book)


def test_percentages_that_look_like_fractions_get_a_note():
    with pytest.warns(UserWarning, match="never passes 1 %"):
        tables.run("potencia_maxima_racionamiento", workbook("a.xlsx", S=[RATIONING, [100, 0.04]]))


def test_rows_sorted_above_the_header_are_not_taken_for_titles():
    with pytest.raises(InputError, match="row 1: looks like data"):
        tables.run(LOSSES, saved("a.csv", as_csv([ROWS[0], HEADER, *ROWS[1:]])), by="intervalo")


def test_a_date_typed_as_text_among_true_dates_gets_a_note():
    book = scripted([HEADER, [dt.date(2026, 1, 2), "a", 1, 8], ["02/01/2026", "b", 3, 8]])
    with pytest.warns(UserWarning, match="'02/01/2026' among dates"):
        tables.run(LOSSES, book, by="intervalo")


def test_a_total_among_the_parties_of_an_impact_gets_a_note():
    table = saved("a.csv", PANAMA + "Total,270,20,5,10,42\n")
    [note] = tables.impact("potencia_puesta_a_disposicion", table).notes
    assert "row 6, column 'participante' looks like a total" in note
