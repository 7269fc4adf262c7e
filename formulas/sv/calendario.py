"""El Salvador's business days and local time."""

from datetime import datetime
from zoneinfo import ZoneInfo

from reglamento.core.authoring import Calendar

EL_SALVADOR = Calendar("SV")
HORA_LOCAL = ZoneInfo("America/El_Salvador")


def en_hora_local(momento: datetime) -> datetime:
    """A time without a zone is already El Salvador's."""
    if momento.utcoffset() is None:
        return momento.replace(tzinfo=HORA_LOCAL)
    return momento.astimezone(HORA_LOCAL)
