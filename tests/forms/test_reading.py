import pytest

from reglamento import InputError
from reglamento.forms import read_form, validate
from tests.forms.files import HEADER, NEW, OLD, line, places, sample

OFFER = line("P1 08:00 09:00 10.00 95.00 5.00 99.00")
BILATERAL = HEADER + "[TRANSACCIONES BILATERALES]\n"
TOTAL = "[TOTAL CONTRATOS]\n" + line("GEN01 00:00 24:00 45.5 DIS01")


@pytest.mark.parametrize(
    ("text", "severity", "column", "said"),
    [
        (line("P1 8:00 09:00 1 95"), "error", 13, "escriba 08:00"),
        (line("P1 08:60 09:00 1 95"), "error", 13, "entre 00:00 y 24:00"),
        (line("P1 24:00 24:00 1 95"), "error", 13, "no puede empezar"),
        (line("P1 09:00 08:00 1 95"), "error", 25, "anterior a la inicial"),
        (line("P1 09:00 09:00 1 95"), "warning", 25, "queda vacío"),
        (line("P1 23:00 00:00 1 95"), "warning", 25, "se lee como 24:00"),
        (line("_ 08:00 09:00 1 95"), "error", 1, "falta el valor"),
        (line("=P1 08:00 09:00 1 95"), "warning", 1, "no es alfanumérico"),
        (line("P1 08:00 09:00 1.005 95"), "error", 37, "3 decimales"),
        (line("P1 08:00 09:00 -1 95"), "warning", 37, "negativo"),
        (line("P1 08:00 09:00 1 95,50"), "error", 49, "coma decimal"),
        (line("P1 08:00 09:00 1 1e2"), "error", 49, "no es un número"),
        (line("P1 08:00 09:00 1"), "error", 49, "falta el valor"),
        (line("P1 08:00 09:00 1 1 1 2 1 3 1 4 1 5 1 6"), "error", 157, "máximo 5 bloques"),
        (OFFER.replace("P1          ", "P1\t"), "error", 3, "tabuladores"),
        ("P1;08:00;09:00;1;95", "error", 3, "punto y coma"),
        ("P1 08:00 09:00 1 95", "error", 1, "desplazada"),
        (OFFER.replace(" 95.00", "195.00"), "error", 37, "desplazada"),
        (OFFER.replace("P1          ", "PUNTO-LARGO-1"), "error", 1, "más de 12 caracteres"),
        (OFFER.replace("95.00       ", "         95.00"), "error", 58, "desplazada"),
        (OFFER.replace("95.00 ", " 95.00"), "warning", 50, "empezar en la 49"),
        (OFFER.replace("P1", "Ñ1"), "warning", 1, "ASCII"),
    ],
)
def test_one_fault_gives_one_finding_that_names_its_cause(check, text, severity, column, said):
    report = check(text, "7.4.3.13")
    assert places(report) == [(severity, 1, column)]
    assert said in report.findings[0].message


@pytest.mark.parametrize(
    ("cells", "found"),
    [
        ("U1 00:00 01:00 1250 2", []),
        ("U1 00:00 01:00 0.001234 12 E1", []),
        ("U1 00:00 01:00 100.25 2", [("error", 8, 37)]),
        ("U1 00:00 01:00 100.00 2", [("warning", 8, 37)]),
        ("U1 00:00 01:00 10 1.5", [("error", 8, 49)]),
        ("U1 00:00 01:00 10 101", [("error", 8, 49)]),
        ("U1 8 9:00 10 1", [("warning", 8, 13), ("warning", 8, 25)]),
    ],
)
def test_significant_figures_and_times_of_2006(check, cells, found):
    assert places(check(BILATERAL + line(cells))) == found


@pytest.mark.parametrize(
    ("cells", "found"),
    [
        ("U1 2026 53 1", []),
        ("U1 2025 53 1", [("warning", 5, 25)]),
        ("U1 2026 54 1", [("error", 5, 25)]),
        ("U1 26 03 1", [("error", 5, 13)]),
        ("INGENIO1 2026 02 1", [("warning", 5, 1)]),
    ],
)
def test_years_and_weeks(check, cells, found):
    assert places(check(sample("disponibilidad") + "\n" + line(cells))) == found


def test_overlaps_are_per_point_and_the_final_hour_is_free(check):
    spans = [
        "P1 00:00 12:00",
        "P1 01:00 02:00",
        "P2 01:00 02:00",
        "p1 11:00 13:00",
        "P1 13:00 24:00",
    ]
    report = check("".join(line(f"{span} 1 95") for span in spans), "7.4.3.13")
    assert places(report) == [("warning", 2, 13), ("warning", 4, 13)]


def test_one_unit_may_serve_two_buyers_in_the_same_hours(check):
    assert not check(
        BILATERAL + line("U1 00:00 01:00 9 1 A") + line("U1 00:00 01:00 9 1 B")
    ).findings


@pytest.mark.parametrize(
    ("blocks", "layout"),
    [("10 95 5 99", "contigua"), ("_ 10 95 5 99", "formula"), ("10 95 _ 5 99", "mixta")],
)
def test_each_placement_of_the_blocks_is_read_and_named(check, saved, blocks, layout):
    text = line(f"P1 08:00 09:00 {blocks}")
    report = check(text, "7.4.3.13")
    assert (report.layout, report.errors) == (layout, [])
    assert len(report.findings) == (layout != "contigua")
    assert read_form(saved(text), "7.4.3.13") == read_form(saved(OFFER), "7.4.3.13")


def test_a_file_keeps_to_one_placement(check):
    report = check(OFFER + OFFER.replace("P1", "P2") + line("P3 08:00 09:00 _ 1 95"), "7.4.3.13")
    assert places(report) == [("error", 3, 37)]
    assert "otras columnas" in report.findings[0].message


def test_a_skipped_block_is_an_error(check):
    report = check(line("P1 08:00 09:00 1 95 _ _ 1 99"), "7.4.3.13")
    assert "bloque vacío" in report.errors[0].message


@pytest.mark.parametrize(
    ("save", "warned"),
    [
        (lambda text: text.replace("\n", "\r\n"), False),
        (lambda text: text.replace("\n", "\r"), False),
        (lambda text: "\n" + text.replace("\n", " \t\n\n") + "\x1a", False),
        (lambda text: text.replace("[TOTAL CONTRATOS]", " [ total  contratos ]"), False),
        (lambda text: text.encode("utf-8-sig"), True),
        (lambda text: text.encode("utf-16"), True),
        (lambda text: text.replace(" ", "\xa0"), True),
        *(
            (
                lambda text, page=page: (
                    text.replace("ANO", "AÑO").replace("CION", "CIÓN").encode(page)
                ),
                True,
            )
            for page in ("utf-8", "cp1252", "cp850", "mac-roman")
        ),
    ],
)
def test_files_as_people_save_them_read_the_same(saved, save, warned):
    text = sample("bilaterales-inyeccion")
    file = read_form(saved(save(text)))
    assert file == read_form(saved(text))
    assert {"ASCII" in warning.message for warning in file.warnings} == (
        {True} if warned else set()
    )


def test_values_may_be_aligned_to_the_right(saved):
    right = "U1".ljust(12) + "".join(c.rjust(12) for c in ("00:00", "01:00", "9.5", "1")) + "E1"
    file = read_form(saved(BILATERAL + right))
    assert file == read_form(saved(BILATERAL + line("U1 00:00 01:00 9.5 1 E1")))
    assert not file.warnings


@pytest.mark.parametrize(
    "header",
    [
        *(HEADER.replace(": ", separator) for separator in ("\t", " ", "     ", " = ", "=", ":")),
        HEADER.lower().replace("gen01", "GEN01").replace("fecha - ", "").replace("ano", "anio"),
        "[IDENTIFICACION]\nINYECCION\nGEN01\n15\n03\n06\n",
        "[IDENTIFICACION]\ninyeccion GEN01 15 03 06\n",
    ],
)
def test_the_plausible_headers(saved, header):
    file = read_form(saved(header + TOTAL))
    assert list(file.header.values()) == ["inyección", "GEN01", 15, 3, 6]
    assert (file.form, file.warnings) == ("bilaterales-inyeccion", ())


@pytest.mark.parametrize(
    ("text", "number", "said"),
    [
        (HEADER.replace("15", "29").replace("03", "02") + TOTAL, 4, "no existe"),
        (HEADER.replace("06", "2006") + TOTAL, 6, "2 dígitos"),
        (HEADER.replace("inyeccion", "venta") + TOTAL, 2, "inyección o retiro"),
        (HEADER.replace("inyeccion", "retiro") + TOTAL, 2, "es de inyección"),
        (HEADER.replace("OPERADOR: GEN01\n", "") + TOTAL, 1, "Falta OPERADOR"),
        (HEADER + "OPERADOR: OTRO\n" + TOTAL, 7, "dos veces"),
        (HEADER + "NOTA: hola\n" + TOTAL, 7, "no es un dato"),
        ("[IDENTIFICACION]\nINYECCION\n15\n03\n06\n" + TOTAL, 1, "5 datos"),
        (TOTAL, 1, "Falta el encabezado"),
        (TOTAL + HEADER, 3, "al principio"),
        (HEADER + TOTAL + "[OTRA]\nx\n", 9, "no existe en este formulario"),
        (HEADER + line("U1 00:00 01:00 9 1") + TOTAL, 7, "Falta la bandera"),
    ],
)
def test_faults_of_header_and_sections(check, text, number, said):
    (finding,) = check(text, "3.2.1/a").findings
    assert (finding.severity, finding.line) == ("error", number)
    assert said in finding.message


@pytest.mark.parametrize(
    "form", ["disponibilidad", "bilaterales-retiro", "oportunidad-inyeccion", "oportunidad-retiro"]
)
def test_a_file_with_a_header_or_flag_is_recognised(check, form):
    assert check(sample(form)).form == form


def test_rows_under_a_header_with_no_flag_are_confirmations_with_a_warning(check):
    report = check(HEADER + sample("confirmacion-inyeccion"))
    assert (report.form, places(report)) == ("confirmacion-inyeccion", [("warning", 1, 1)])


def test_a_misspelt_flag_is_answered_with_the_flags_allowed(check):
    (finding,) = check(HEADER + TOTAL.replace("CONTRATOS", "CONTRATO")).findings
    assert "[TOTAL CONTRATOS]" in finding.message


def test_a_regional_file_must_be_named(check):
    with pytest.raises(InputError, match="--form"):
        check(OFFER)


@pytest.mark.parametrize(
    ("form", "written", "asked"),
    [("3.2.1/a", OLD, None), ("3.3.1/a", OLD, None), ("3.5/b", NEW, OLD)],
)
def test_a_file_of_the_other_version_is_told_so(check, form, written, asked):
    report = check(sample(form, written), form, asked)
    assert report.errors
    assert f"encaja mejor en la versión {written}," in str(report)


def test_an_empty_offer_is_an_error(check):
    assert places(check("\n", "7.4.3.13")) == [("error", 1, 1)]


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda: "x" * 10_000_001, "10 MB"),
        (lambda: "x\n" * 100_001, "lines"),
        (lambda: "x" * 2_001, "2,000"),
    ],
)
def test_the_limits(check, make, said):
    with pytest.raises(InputError, match=said):
        check(make(), "7.4.3.13")


def test_terminal_escapes_are_not_echoed(check):
    assert "\x1b" not in str(check(line("\x1b[31m 08:00 09:00 1 95"), "7.4.3.13"))


@pytest.mark.parametrize(
    ("name", "top"), [("a.txt", "\n"), ("a.csv", "punto,hora_inicial,hora_final\n")]
)
def test_reading_stops_after_too_many_errors_and_says_so(saved, name, top):
    # Each line lacks two times, an energy and a price.
    report = validate(saved(top + "junk\n" * 3000, name), "7.4.3.13")
    assert (len(report.errors), report.errors[-1].line) == (5001, 1252)
    assert "se detiene aquí; sin leer: 1750 líneas" in report.errors[-1].message
    assert report.not_checked[-1].lines == tuple(range(1252, 3002))


def test_a_long_file_in_another_placement_is_read_to_its_end(check):
    report = check("".join(line(f"P{n} 08:00 09:00 _ 1 95") for n in range(5100)), "7.4.3.13")
    assert (report.layout, report.errors, report.not_checked) == ("formula", [], ())


def test_a_file_of_flags_is_refused(check):
    with pytest.raises(InputError, match="5,000 section flags"):
        check("[x]\n" * 5001, "7.4.3.13")
