import json
from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

import icalendar
import pytest
from dateutil.rrule import rrulestr
from dateutil.tz import tzical

APRIL = ("--from", "2026-04-01", "--to", "2026-04-30")
REPORTS = ("--function", "vencimientos_de_informes")

OWN_RULE = """
from datetime import date, datetime
from zoneinfo import ZoneInfo

from reglamento.core.agenda import Agenda, Event
from reglamento.core.authoring import Calendar, rule

@rule("xx/ejemplo/1")
def aperturas(dia: date, habiles: Calendar = Calendar("ES", days_off=["2026-03-25"])) -> Agenda:
    evento = Event(
        clave="apertura",
        cuando=datetime(dia.year, dia.month, dia.day, 9, tzinfo={zone}),
        actor="Operador",
        titulo="Abrir; sin falta,\\nEND:VEVENT",
        provision="xx/ejemplo/1",
        diario={daily},
    )
    return Agenda(eventos=() if habiles.why_closed(dia) else (evento,), motivo="Ejemplo.")
"""


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.ics"


@pytest.fixture
def export(cli, out):
    def run(*words):
        finished = cli("calendar", "--out", out, *words)
        assert (finished.code, finished.err) == (0, "")
        return icalendar.Calendar.from_ical(out.read_bytes()).events

    return run


@pytest.fixture
def own(tmp_path):
    def write(zone='ZoneInfo("Europe/Madrid")', daily=True):
        (tmp_path / "aperturas.py").write_text(OWN_RULE.format(zone=zone, daily=daily))
        return "--formulas", tmp_path, "--from", "2026-03-23", "--to", "2026-03-31"

    return write


def occurrences(event):
    if "rrule" not in event:
        return [event.start]
    return list(rrulestr(event["rrule"].to_ical().decode(), dtstart=event.start))


def test_a_year_has_the_timetable_and_every_report_due_in_it(export):
    events = export("--year", 2026)
    timed = [event for event in events if isinstance(event.start, datetime)]
    assert len({event.uid for event in events}) == len(events) == 23 + 12 + 4 + 1
    assert [len(occurrences(event)) for event in timed] == [365] * 23
    local = ZoneInfo("America/El_Salvador")
    assert occurrences(timed[0])[0] == datetime(2026, 1, 1, 8, tzinfo=local)
    assert occurrences(timed[-1])[-1] == datetime(2026, 12, 31, 18, tzinfo=local)


def test_the_file_defines_its_time_zone(export, out):
    export(*APRIL)
    zone = tzical(str(out)).get("America/El_Salvador")
    assert datetime(2026, 4, 30, 18, tzinfo=zone).utcoffset() == timedelta(hours=-6)


def test_the_same_options_give_the_same_bytes(export, out):
    events, first = export(*APRIL), out.read_bytes()
    export(*APRIL)
    assert out.read_bytes() == first
    assert {event.DTSTAMP.year for event in events} == {1970}


@pytest.mark.parametrize(("flag", "day", "due"), [("--day-off", 1, 24), ("--working-day", 2, 22)])
def test_the_users_days_move_a_report_and_leave_its_uid(export, flag, day, due):
    national = export(*APRIL, *REPORTS)
    adjusted = export(*APRIL, *REPORTS, flag, date(2026, 4, day))
    assert [event.start for event in national] == [date(2026, 4, 23)] * 2
    assert [event.start for event in adjusted] == [date(2026, 4, due)] * 2
    assert [event.uid for event in adjusted] == [event.uid for event in national]


def test_a_longer_range_updates_the_timetable_and_a_later_one_adds_to_it(export):
    def uids(first, last):
        return {event.uid for event in export("--from", first, "--to", last)}

    one_day = uids("2026-04-01", "2026-04-01")
    assert uids("2026-04-01", "2026-04-05") == one_day
    assert not uids("2026-04-06", "2026-04-07") & one_day


@pytest.mark.parametrize(("actors", "count"), [(["pm"], 8), (["EOR"], 5), (["PM", "UT"], 24)])
def test_filter_by_actor(export, actors, count):
    assert len(export(*APRIL, *(f"--actor={actor}" for actor in actors))) == count


def test_json_lists_what_was_written(cli, out):
    report = json.loads(cli("calendar", "--out", out, *APRIL, *REPORTS, "--json").out)
    written = icalendar.Calendar.from_ical(out.read_bytes()).events
    assert [event["uid"] for event in report["events"]] == [event.uid for event in written]
    assert (report["from"], report["to"]) == ("2026-04-01", "2026-04-30")
    march = report["events"][0]
    assert (march["start"], march["days"], march["actors"]) == ("2026-04-23", 1, ["UT"])
    assert (march["provision"], march["version"]) == ("sv/robcp/3.5.2", "sv-anexo-i")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ((), "either --year"),
        (("--from", "2026-04-01"), "either --year"),
        (("--year", 2026, "--to", "2026-04-01"), "either --year"),
        (("--year", 0), "expected a year"),
        (("--year", 1), "out of range"),
        (("--year", 9999), "out of range"),
        (("--year", 2500, *REPORTS), "holiday calendar"),
        (("--from", "2026-04-02", "--to", "2026-04-01"), "before it starts"),
        (("--from", "2026-01-01", "--to", "2029-01-01"), "the limit is 1096"),
        (("--from", "01/04/2026", "--to", "2026-04-30"), "--from: got '01/04/2026'"),
        ((*APRIL, "--day-off", "2026-02-30"), "--day-off: got"),
        ((*APRIL, "--day-off", "2026-04-01", "--working-day", "2026-04-01"), "both as a day off"),
        ((*APRIL, "--actor", "CND"), "expected one of: EOR, PM, UT"),
        ((*APRIL, "--function", "cvnc_ajustado"), "horario_del_predespacho"),
        (("--from", "2026-04-01", "--to", "2026-04-02", *REPORTS), "nothing falls due"),
    ],
)
def test_a_refusal_leaves_the_old_file(cli, out, words, message):
    out.write_text("old")
    finished = cli("calendar", "--out", out, *words)
    assert finished.code == 2
    assert message in finished.err
    assert out.read_text() == "old"


def test_own_events_skip_closed_days_and_keep_their_text(export, own):
    events = export(*own())
    days = [[moment.day for moment in occurrences(event)] for event in events]
    assert days == [[23, 24], [26, 27], [30, 31]]
    assert events[0]["summary"] == "Operador: Abrir; sin falta,\nEND:VEVENT"


def test_the_zone_covers_a_change_of_clocks(export, own, out):
    export(*own())
    zone = tzical(str(out)).get("Europe/Madrid")
    offsets = [datetime(2026, 3, day, 9, tzinfo=zone).utcoffset() for day in (27, 30)]
    assert offsets == [timedelta(hours=1), timedelta(hours=2)]


def test_the_user_reopens_a_day_that_the_rule_closes(export, own):
    assert len(occurrences(export(*own(), "--working-day", "2026-03-25")[0])) == 5


@pytest.mark.parametrize(
    ("fault", "message"), [({"zone": None}, "no time zone"), ({"daily": False}, "repeats")]
)
def test_ill_written_events_are_refused(cli, own, out, fault, message):
    finished = cli("calendar", "--out", out, *own(**fault))
    assert finished.code == 2
    assert message in finished.err


def test_a_folder_without_agendas(cli, tmp_path, out):
    finished = cli("calendar", "--out", out, "--formulas", tmp_path, *APRIL)
    assert finished.code == 2
    assert "nothing to export" in finished.err
