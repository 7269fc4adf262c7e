"""Write a month of invented data for a system of El Salvador's size, and a Panamanian table.

No figure is real. The same seed gives the same files.
"""

import argparse
import csv
import math
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from random import Random

Row = dict[str, object]

HOURS = [datetime(2024, 11, 1) + timedelta(hours=hour) for hour in range(30 * 24)]
LINES = 100
MEAN_DEMAND_MW, DAILY_SWING_MW = 812, 250
LOSS_RATE = 0.0193
ZONES = {"Occidente": 0.25, "Centro": 0.55, "Oriente": 0.20}
OUTAGE_DAY = 14
MISPRINTS = {1_234: 0.25, 30_000: -0.04, 61_111: 0.011}
"""By row of data: how many MWh off the invented operator's figure is."""


def demand(hour: datetime) -> float:
    return MEAN_DEMAND_MW + DAILY_SWING_MW * math.sin((hour.hour - 11) * math.pi / 12)


def losses(random: Random) -> Iterator[Row]:
    weights = [random.uniform(0.2, 1.8) for _ in range(LINES)]
    for number, hour in enumerate(HOURS):
        total = round(demand(hour) * LOSS_RATE * random.uniform(0.95, 1.05), 3)
        metered = [round(total * w / LINES * random.uniform(0.9, 1.1), 4) for w in weights]
        scale = total / math.fsum(metered)
        for line, loss in enumerate(metered):
            misprint = MISPRINTS.get(number * LINES + line, 0)
            yield {
                "intervalo": f"{hour:%Y-%m-%d %H:%M}",
                "linea": f"L{line + 1:03}",
                "perdidas_linea [MWh]": loss,
                "perdidas_totales [MWh]": total,
                "publicado [MWh]": round(loss * scale + misprint, 4),
            }


def congestion(random: Random) -> Iterator[Row]:
    for hour in (hour for hour in HOURS if hour.hour in (17, 18, 19) and hour.weekday() < 5):
        amount = round(random.uniform(500, 4000), 2)
        for line in (7, 23, 58):
            yield {
                "intervalo": f"{hour:%Y-%m-%d %H:%M}",
                "linea": f"L{line:03}",
                "delta_precios [USD/MWh]": round(random.uniform(2, 25), 2),
                "flujo [MWh]": round(random.uniform(40, 120), 1),
                "monto_remanente_congestion [USD]": amount,
            }


def rationing(random: Random) -> Iterator[Row]:
    for hour in HOURS:
        for zone, share in ZONES.items():
            available = 1400 * share * (0.6 if (hour.day, zone) == (OUTAGE_DAY, "Oriente") else 1)
            yield {
                "intervalo": f"{hour:%Y-%m-%d %H:%M}",
                "mrs": zone,
                "potencia_inflexible [MW]": round(
                    demand(hour) * share * random.uniform(0.97, 1.03), 1
                ),
                "potencia_maxima [MW]": round(available, 1),
            }


def variable_costs(random: Random) -> Iterator[Row]:
    for unit in range(1, 13):
        bunker = round(random.uniform(70, 98), 1)
        usage = {
            "e_a [MWh]": round(random.uniform(60_000, 90_000)),
            "e_12 [MWh]": round(random.uniform(60_000, 90_000)),
            "ho_a [h]": round(random.uniform(4000, 6000)),
            "ho_12 [h]": round(random.uniform(4000, 6000)),
        }
        for fuel, share in (("búnker", bunker), ("diésel", round(100 - bunker, 1))):
            yield {
                "unidad": f"U{unit:02}",
                "combustible": fuel,
                "cvonc [USD/MWh]": round(random.uniform(2, 5), 2),
                "ch [USD/MWh]": round(random.uniform(0.2, 1), 2),
                "cvm [USD/MWh]": round(random.uniform(4, 9), 2),
                "r12 [%]": share,
                **usage,
            }


def panama(random: Random) -> Iterator[Row]:
    for letter in "ABCDEFGHIJ":
        capacity = round(random.uniform(60, 320))
        yield {
            "participante": f"Generadora {letter}",
            "maxima_comercial [MW]": capacity,
            "reserva_vendida [MW]": round(capacity * random.uniform(0, 0.2)),
            "reserva_comprada [MW]": round(capacity * random.uniform(0, 0.1)),
            "aporte_largo_plazo [MW]": round(capacity * random.uniform(0, 0.15)),
            "compra_largo_plazo [MW]": round(capacity * max(random.uniform(-0.1, 0.2), 0)),
        }


TABLES = {
    "perdidas.csv": losses,
    "congestion.csv": congestion,
    "racionamiento.csv": rationing,
    "cvnc.csv": variable_costs,
    "panama.csv": panama,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where to write; no file in it is replaced")
    parser.add_argument("--seed", type=int, default=2024)
    arguments = parser.parse_args()
    if taken := [name for name in TABLES if (arguments.folder / name).exists()]:
        parser.error(f"{arguments.folder} already has {taken[0]}")
    arguments.folder.mkdir(parents=True, exist_ok=True)
    for name, table in TABLES.items():
        rows = list(table(Random(f"{arguments.seed} {name}")))
        with (arguments.folder / name).open("x", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)


if __name__ == "__main__":
    main()
