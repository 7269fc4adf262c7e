"""The pictures say what the rules say, and follow them when they change."""

import shutil
from xml.etree.ElementTree import fromstring

import pytest

from reglamento.core.errors import InputError
from reglamento.core.files import bundled
from reglamento.core.registry import discover
from reglamento.law.specification import load_specification
from reglamento.site.pictures import pictures_for

REGISTRY = discover()
RATIONING = "sv/robcp/anexo-08/3.1.1"
HOSTILE = '"><script>alert(1)</script> {{ 7*7 }} *a*'


def drawn(specification, provision):
    def link(target):
        return f"{target}.html" if specification.entry_covering(target) else None

    pictures = pictures_for(specification.entry(provision), specification, REGISTRY, link)
    return [fromstring(picture.html) for picture in pictures]


def text(element):
    return " ".join("".join(element.itertext()).split())


def of_class(element, name):
    return [found for found in element.iter() if name in found.get("class", "").split()]


@pytest.fixture
def rationing_with(tmp_path):
    """The rationing entry alone in a rules folder, with edits to its picture or to itself."""

    def build(*edits, entry_edits=()):
        source, folder = bundled("rules") / "sv/robcp", tmp_path / "sv/robcp"
        for name, changes in [
            ("regulation.yaml", ()),
            ("provisions/anexo-08/3.1.1.yaml", entry_edits),
            ("pictures/racionamiento.yaml", edits),
        ]:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            written = shutil.copy(source / name, folder / name).read_text(encoding="utf-8")
            for old, new in changes:
                assert old in written
                written = written.replace(old, new)
            (folder / name).write_text(written, encoding="utf-8")
        return drawn(load_specification(tmp_path), RATIONING)

    return build


def test_every_picture_is_one_line_of_well_formed_html(specification):
    pictures = [
        picture
        for entry in specification.entries.values()
        for picture in pictures_for(entry, specification, REGISTRY, lambda _: None)
    ]
    kinds = {fromstring(picture.html).get("class").split("-")[-1] for picture in pictures}
    assert kinds == {"timetable", "cascade", "stages", "curve", "feeds"}
    assert not any("\n" in picture.html or "href" in picture.html for picture in pictures)


def test_the_timetable_puts_each_duty_under_its_actor_and_hour(specification):
    [picture] = drawn(specification, "sv/robcp/anexo-06/4.2")
    head, *hours = of_class(picture, "picture-hours")[0]
    assert [text(actor) for actor in head.iter("b")] == ["PM", "UT", "EOR"]
    duties = {text(hour[0]): [len(lane) for lane in hour[1:]] for hour in hours}
    assert (duties["10:00"], duties["14:30"], duties["18:00"]) == ([0, 3, 0], [1, 1, 1], [0, 1, 0])
    assert sum(map(sum, duties.values())) == 21 + 2, "those of 4.2, and two from other annexes"
    assert "A partir de las 14:30" in text(picture)
    assert "sv/robcp/anexo-04/10.1.html" in [link.get("href") for link in picture.iter("a")]
    dots = [dot.get("style") for dot in of_class(picture, "picture-track")[0]]
    assert dots[:3] == ["left:0.00%", "left:5.00%", "left:15.00%"]


def test_the_cascade_shows_which_steps_each_point_takes_before_and_after(specification):
    consumer, producer = drawn(specification, "pa/reglas-comerciales/14.3.1.2")[:2]
    before, after = (
        {text(row[0]): " ".join(map(text, row[1:])) for row in body}
        for body in consumer.iter("tbody")
    )
    assert before["a Medidor de respaldo"] == "sí no no"
    assert list(before.items())[-2:] == [
        ("Estimación según el RMER", "no no sí"),
        ("e Valor programado en el despacho desaparece", "sí sí sí"),
    ]
    assert list(after)[-1] == "f Promedio de los días similares nuevo"
    assert "f Valor programado en el despacho cambia" in text(producer)


def test_a_claim_has_a_square_for_each_day_and_none_where_no_period_is_set(specification):
    [picture] = drawn(specification, "pa/reglas-comerciales/14.8.1.3")
    before, after = (of_class(v, "picture-stage") for v in of_class(picture, "picture-versions")[0])
    assert [len(stage.findall(".//i")) for stage in before] == [15, 0, 0]
    assert [len(stage.findall(".//i")) for stage in after] == [15, 15, 5, 0]
    assert text(before[1]).endswith("sin plazo") and text(after[2]).endswith("5 días hábiles")


def test_the_curve_turns_where_the_formula_changes_case(specification):
    curve = drawn(specification, RATIONING)[0]
    points = curve.find(".//polyline").get("points").split()
    # 1000 MW ÷ 0.96 is 1041.67 MW, or 86.81 % of the axis; at 600 MW, 42.4 % is rationed.
    assert {"0,0", "50,57.6", "86.81,100", "100,100"} <= set(points)
    assert "Entre ≈ 1041.67 MW y 1200 MW. No hay racionamiento" in text(curve)
    assert "950 MW → 8.8 %" in " ".join(
        of_class(curve, "picture-plot")[0].get("aria-label").split()
    )


def test_the_curve_follows_its_inputs(rationing_with):
    assert "950 MW → 8.8 %" in text(rationing_with()[0])
    curve = rationing_with(("reserva_emergencia: 4 %", "reserva_emergencia: 10 %"))[0]
    assert "950 MW → 14.5 %" in text(curve) and "≈ 1111.11 MW" in text(curve)


def test_feeds_nest_the_steps_and_link_the_defined_terms(specification):
    feeds = drawn(specification, RATIONING)[-1]
    steps = [text(step[0]) for step in of_class(feeds, "picture-step")]
    assert steps == ["%Racionamiento", "Pracionar", "PMaxR"]
    links = {text(link): link.get("href") for link in feeds.iter("a")}
    assert links["Retiros Regionales"] == "sv/robcp/1.1/retiro-regional.html"


def test_a_numeral_hangs_on_the_input_that_names_it_and_an_absent_one_says_so(rationing_with):
    edits = [
        ("status: computed", "status: computed\ncites: [sv/robcp/18.5, sv/robcp/18.5.2]"),
        ("Demanda mínima inflexible del intervalo.", "La del numeral 18.5.2."),
    ]
    feeds = rationing_with(entry_edits=edits)[-1]
    first_input = of_class(feeds, "picture-input")[0]
    assert list(map(text, of_class(first_input, "picture-absent"))) == [
        "18.5.2 no está en las fuentes"
    ]
    assert text(feeds[-1]) == "El texto remite también a: 18.5 no está en las fuentes"


def test_text_from_the_rules_stays_text(rationing_with):
    curve, feeds = rationing_with(
        ("caption: ", f"caption: '{HOSTILE}' #"),
        entry_edits=[("Generación disponible más Retiros Regionales.", f"'{HOSTILE}'")],
    )
    assert text(curve).count(HOSTILE) == 2 and HOSTILE in text(feeds)
    assert curve.find(".//script") is None and feeds.find(".//script") is None


CURVE = "curve: {argument: potencia_maxima, start: 0 MW, end: 1200 MW}"


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("3.1.1]", "9.9]", "anexo-08/9.9 has no entry"),
        ("function: porcentaje", "function: porcentage", "no function is called"),
        ("argument: potencia_maxima", "argument: potencia", "takes no 'potencia'"),
        ("end: 1200 MW", "end: 1200 MWh", "end: got '1200 MWh', expected power"),
        ("end: 1200 MW", "end: 900 MW", "in between"),
        (CURVE, "", "exactly one of"),
        (CURVE, "timetable: {}", "gives no Agenda"),
        (CURVE, "stages: {items: a, text: b, actor: c, period: d, days: e}", "has no field 'a'"),
    ],
)
def test_a_faulty_picture_names_its_file(rationing_with, old, new, complaint):
    with pytest.raises(InputError, match=rf"racionamiento\.yaml: .*{complaint}"):
        rationing_with((old, new))
