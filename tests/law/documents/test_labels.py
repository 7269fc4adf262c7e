import pytest

from reglamento.law.documents import disposition_name, read_definition, read_label


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("14.4.1. El plazo", ("numeral", "14.4.1", "El plazo")),
        ("14.4.1 El plazo", ("numeral", "14.4.1", "El plazo")),
        ("1. Objeto", ("numeral", "1", "Objeto")),
        ("1.13.A Cierre: día", ("numeral", "1.13.a", "Cierre: día")),
        ("Artículo 22.- El plazo", ("article", "articulo-22", "El plazo")),
        ("ARTICULO 5º.- El plazo", ("article", "articulo-5", "El plazo")),
        ("Art. 67-A. El plazo", ("article", "articulo-67-a", "El plazo")),
        ("Artículo Décimo Segundo: Plazo", ("article", "articulo-12", "Plazo")),
        ("Artículo 3.2 El plazo", ("numeral", "3.2", "El plazo")),
        ("B) OFERTAS", ("literal", "b", "OFERTAS")),
        ("(iii) el plazo", ("literal", "iii", "el plazo")),
        ("ANEXO 8 – SELLOS", ("annex", "anexo-08", "SELLOS")),
        ("Anexo Nº II", ("annex", "anexo-ii", "")),
        ("ANEXO MEDICIÓN HORARIA", ("annex", "anexo-medicion", "MEDICIÓN HORARIA")),
        ("TÍTULO TERCERO", ("division", "titulo-3", "")),
        ("Décimo Tercera.- El plazo", ("ordinal", "13", "El plazo")),
        ("Quinta Disposición Final.- Plazo", ("disposition", "disposicion-final-5", "Plazo")),
        ("15 días hábiles", None),
        ("1.000 kW", None),
        ("Anexo 9 de este texto", None),
        ("Artículo 5 de la ley", None),
        ("A más tardar", None),
    ],
)
def test_labels(text, expected):
    assert read_label(text) == expected


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Cargo de Red CR (US$/MWh): Lo que se paga.", "cargo-de-red-cr"),
        ("Parada (o Retiro) Anual: La del año.", "parada-anual"),
        ("“Nodo Útil”.- El que sirve.", "nodo-util"),
        ("Donde:", None),
        ("El valor se obtiene así: sumando.", None),
        ("a) Plazo: un mes.", None),
    ],
)
def test_definitions(text, name):
    label = read_definition(text)
    assert (label and label.name) == name


def test_a_disposition_is_named_after_its_heading():
    name = disposition_name("DISPOSICIONES COMPLEMENTARIAS FINALES", 2)
    assert name == "disposicion-complementaria-final-2"
