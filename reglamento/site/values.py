"""The inputs and results of a rule, laid out for a person to read."""

from collections.abc import Collection, Mapping
from dataclasses import is_dataclass
from datetime import date, datetime
from enum import Enum
from typing import Any

from reglamento.core.calendars import WEEKDAYS, Calendar
from reglamento.core.results import Decision, as_spanish, fields_of
from reglamento.site.markup import Content, bullets, facts, joined, table
from reglamento.site.names import capitalised, long_date, with_dates
from reglamento.site.spelling import Spelling

LONGEST_LIST_ON_A_LINE = 90
_CALENDAR_KEYS = {"country": "país", "days_off": "días inhábiles", "working_days": "habilitados"}


def laid_out(value: Any, spelled: Spelling) -> Content:
    """A record is a list of facts, and a list of records is a table."""
    if (record := _record(value)) is not None:
        return facts((capitalised(spelled(k)), laid_out(v, spelled)) for k, v in record.items())
    if isinstance(value, date):
        hour = f", {as_spanish(value.time())}" if isinstance(value, datetime) else ""
        return f"{WEEKDAYS[value.weekday()]} {long_date(value)}{hour}"
    if not _is_list(value):
        return on_a_line(value, spelled)
    items = _items(value)
    records = [record for record in map(_record, items) if record is not None]
    if records and len(records) == len(items):
        columns = list(dict.fromkeys(name for record in records for name in record))
        rows = ([on_a_line(record.get(name), spelled) for name in columns] for record in records)
        return table((capitalised(spelled(name)) for name in columns), rows)
    texts = [on_a_line(item, spelled) for item in items]
    if sum(map(len, texts)) > LONGEST_LIST_ON_A_LINE and all(" " in text for text in texts):
        return bullets(texts)
    return joined(texts, "; ") or "ninguno"


def on_a_line(value: Any, spelled: Spelling, *, nested: bool = False) -> str:
    if (record := _record(value)) is not None:
        pairs = (f"{spelled(k)}: {on_a_line(v, spelled, nested=True)}" for k, v in record.items())
        return ("({})" if nested else "{}").format("; ".join(pairs))
    if _is_list(value):
        items = (on_a_line(item, spelled, nested=True) for item in _items(value))
        return ", ".join(items) or "ninguno"
    text = with_dates(as_spanish(value), short=True)
    if isinstance(value, Calendar):
        return text.replace(value.country, spelled(value.country))
    if isinstance(value, Enum | str):
        return spelled(text) if text.isidentifier() else text
    return text.replace(" ", "\N{NO-BREAK SPACE}") if hasattr(value, "magnitude") else text


def _record(value: Any) -> dict[str, Any] | None:
    """The fields that hold something. A decision's reason and citation are shown apart."""
    if isinstance(value, Mapping):
        return dict(zip(map(_key, value), value.values(), strict=True))
    if not is_dataclass(value) or type(value).__str__ is not object.__str__:
        return None
    apart = ("motivo", "provision", "version") if isinstance(value, Decision) else ()
    return {k: v for k, v in fields_of(value).items() if v is not None and k not in apart}


def _key(key: Any) -> str:
    return _CALENDAR_KEYS.get(key) or with_dates(as_spanish(key), short=True)


def _is_list(value: Any) -> bool:
    return isinstance(value, Collection) and not isinstance(value, str)


def _items(values: Collection[Any]) -> list[Any]:
    return sorted(values, key=str) if isinstance(values, set | frozenset) else list(values)
