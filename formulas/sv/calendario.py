"""El Salvador's business days and local time."""

from zoneinfo import ZoneInfo

from reglamento.core.authoring import Calendar

EL_SALVADOR = Calendar("SV")
HORA_LOCAL = ZoneInfo("America/El_Salvador")
