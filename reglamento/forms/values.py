"""One field's text read as a value, and a value written as text."""

import re
from decimal import Decimal
from typing import TypeAlias

from reglamento.core.numbers import format_number
from reglamento.core.sheets import ERROR_VALUE, UNSAVED
from reglamento.forms.findings import Fault, error, quoted, warning
from reglamento.forms.spelling import in_ascii, is_spelling
from reglamento.law.forms import Item

Value: TypeAlias = str | int | Decimal
Reading: TypeAlias = tuple[Value | None, Fault | None]

NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)")
TIME = re.compile(r"([0-9]{1,2})(?::([0-9]{2})(?::00)?)?")
HOLDS_A_TIME = re.compile(r"[0-9]:[0-9]{2}")
END_OF_DAY = "24:00"

_CODE = re.compile(r"[^\W_][\w.-]*")
_NOT_IN_A_CODE = re.compile(rf"^\[|[\x00-\x1f\x7f-\x9f]|\s\s|{HOLDS_A_TIME.pattern}")
_WITH_COMMA = re.compile(r"[+-]?[0-9.]*,[0-9.,]+")
_HIGHEST = {"day": 31, "month": 12, "week": 53}


def read_value(item: Item, text: str) -> Reading:
    """The value, or None if there is no telling it; and what is wrong, if anything."""
    if not text:
        return None, None if item.optional else error(f"{item.label}: falta el valor.")
    read = _too_long if len(text) > item.width else _READERS.get(item.type, _part_of_date)
    if text[0] == "#" and re.match(ERROR_VALUE, text):
        read = _spreadsheet_error
    value, fault = read(item, text)
    return value, fault and Fault(fault.severity, f"{item.label}: {quoted(text)} {fault.message}.")


def write_value(item: Item, value: Value | None) -> str:
    if isinstance(value, Decimal):
        padded = f"{value:.{item.decimals or 0}f}"
        fits = item.decimals and len(padded) <= item.width and Decimal(padded) == value
        return padded if fits else _shortest(value, item.width)
    if isinstance(value, int):
        return str(value).zfill(item.digits or 0)
    return in_ascii(value).upper() if value and item.type == "choice" else value or ""


def _shortest(value: Decimal, width: int) -> str:
    digits = format_number(value)
    return digits if len(digits) <= width else re.sub(r"^(-?)0\.", r"\1.", digits)


def _too_long(item: Item, text: str) -> Reading:
    return None, error(f"tiene {len(text)} caracteres y solo caben {item.width}")


def _spreadsheet_error(item: Item, text: str) -> Reading:
    if text == UNSAVED:
        return None, error("indica una fórmula sin valor guardado; recalcule el libro y guárdelo")
    return None, error("es un error de la hoja de cálculo, no un valor")


def _code(item: Item, text: str) -> Reading:
    if _NOT_IN_A_CODE.search(text):
        return None, error("no es un código alfanumérico")
    if not _CODE.fullmatch(text):
        return text, warning("lleva signos o espacios; se toma tal cual, pero no es alfanumérico")
    if item.printed_as_number and not NUMBER.fullmatch(text):
        return text, warning("se toma como código, aunque la tabla oficial pide aquí un número")
    return text, None


def _choice(item: Item, text: str) -> Reading:
    choice = next((choice for choice in item.choices if is_spelling(text, choice)), None)
    return choice, None if choice else error(f"no vale; debe ser {item.format}")


def _time(item: Item, text: str) -> Reading:
    parts = TIME.fullmatch(text)
    if not parts or (item.prescribed and not parts[2]):
        return None, error("no es una hora en formato HH:MM")
    time = f"{parts[1]:0>2}:{parts[2] or '00'}"
    if time > END_OF_DAY or time[3:] > "59":
        return None, error(f"no es una hora entre 00:00 y {END_OF_DAY}")
    if text == time:
        return time, None
    if item.prescribed:
        return time, error(f"no tiene el formato HH:MM; escriba {time}")
    return time, warning(f"se lee como {time}")


def _number(item: Item, text: str) -> Reading:
    if not NUMBER.fullmatch(text):
        if _WITH_COMMA.fullmatch(text):
            return None, error("lleva coma decimal o de miles; use solo el punto decimal")
        return None, error("no es un número")
    value = Decimal(text) or Decimal(0)  # Never -0.
    whole, _, decimals = text.lstrip("+-").partition(".")
    if item.type == "integer" and decimals:
        return value, error("debe ser un entero")
    if item.decimals and len(decimals) > item.decimals:
        return value, error(f"tiene {len(decimals)} decimales y se admiten {item.decimals}")
    needed = len((whole + decimals).strip("0"))
    if item.significant and needed > item.significant:
        return value, error(f"tiene {needed} cifras significativas y se admiten {item.significant}")
    if value < 0 and not item.signed:
        return value, warning("es negativo, y aquí se espera una cantidad de cero o más")
    if item.significant and decimals and len((whole + decimals).lstrip("0")) > item.significant:
        return value, warning(f"cabe en {item.significant} cifras solo sin sus ceros finales")
    return value, None


def _part_of_date(item: Item, text: str) -> Reading:
    digits, highest = item.digits or len(text), _HIGHEST.get(item.type)
    too_short = len(text) < digits
    if not re.fullmatch("[0-9]+", text) or len(text) > digits or (too_short and not highest):
        return None, error(f"no es un número de {digits} dígitos")
    if highest and not 1 <= int(text) <= highest:
        return None, error(f"no está entre 1 y {highest}")
    return int(text), warning(f"se lee como {text.zfill(digits)}") if too_short else None


_READERS = {"code": _code, "choice": _choice, "time": _time, "real": _number, "integer": _number}
