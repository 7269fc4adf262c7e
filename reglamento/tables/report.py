"""An impact as one HTML page, in Spanish, that needs no other file."""

from importlib.resources import files
from typing import NamedTuple

from jinja2 import Environment, StrictUndefined

from reglamento.core.notation import as_text
from reglamento.core.text import printable
from reglamento.tables import wording
from reglamento.tables.calculation import Calculation
from reglamento.tables.impacts import GAINS, SAME, Impact

MOST_BARS = 30
MOST_ROWS = 2000


class _Bar(NamedTuple):
    name: str
    start: float
    width: float
    """Both in percent of the chart."""
    gains: bool
    label: str


def impact_report(impact: Impact) -> str:
    page = files(__package__).joinpath("report.html").read_text(encoding="utf-8")
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    header, *rows = wording.impact_rows(impact)
    table = impact.before.table
    bars, zero = _bars(impact)
    html = environment.from_string(page).render(
        impact=impact,
        sides=[("Antes", *_side(impact.before)), ("Después", *_side(impact.after))],
        outcomes=wording.outcomes(impact),
        method=wording.method(impact),
        source=table.path.name if table.path else "una tabla en memoria",
        size=wording.how_many(table.frame.height, "fila", "filas"),
        constants={**impact.before.settings["constants"], **impact.after.settings["constants"]},
        pooled=impact.before.solver.pooled or impact.after.solver.pooled,
        bars=bars,
        zero=zero,
        changed=len(rows) - len(impact.with_effect(SAME)),
        header=header,
        rows=rows,
        most_rows=MOST_ROWS,
    )
    return printable(html)


def _side(calculation: Calculation) -> tuple[str, str | None]:
    formula = calculation.version.formula
    return wording.version_name(calculation), as_text(formula.result.body) if formula else None


def _bars(impact: Impact) -> tuple[list[_Bar], float]:
    """The largest changes from highest to lowest, and where zero falls."""
    parties = zip(
        wording.party_names(impact),
        impact.changes["difference"],
        impact.changes["effect"],
        strict=True,
    )
    changed = [party for party in parties if party[2] != SAME][:MOST_BARS]
    ends = [0.0, *(change for _, change, _ in changed)]
    scale = 100 / ((max(ends) - min(ends)) or 1)
    bars = [
        _Bar(
            name,
            (min(change, 0) - min(ends)) * scale,
            abs(change) * scale,
            effect == GAINS,
            wording.amount(change, signed=True),
        )
        for name, change, effect in sorted(changed, key=lambda party: -party[1])
    ]
    return bars, -min(ends) * scale
