"""One exact call, and the time from import to a first result, against OpenFisca."""

from decimal import Decimal

from benchmarks.baselines.openfisca_call import income_tax
from benchmarks.measuring import BASELINES, Measure, calls, processes, report
from formulas.sv.robcp import porcentaje_racionamiento

LEAST_SPEEDUP = 4
ARGUMENTS = {
    "potencia_inflexible": "1000 MW",
    "potencia_maxima": "950 MW",
    "reserva_emergencia": "4 %",
}
FIRST_RESULT = (
    "from formulas.sv.robcp import porcentaje_racionamiento\n"
    f"print(porcentaje_racionamiento(**{ARGUMENTS}))"
)


def _one_call() -> Measure:
    if (porcentaje_racionamiento(**ARGUMENTS).magnitude, round(income_tax())) != (
        Decimal("8.8"),
        450,
    ):
        raise AssertionError("a result is wrong")
    ours, theirs = calls(
        [lambda: porcentaje_racionamiento(**ARGUMENTS), income_tax], 15, repeat=200
    )
    return Measure(
        "One exact call from text, against a template calculation with its simulation",
        f"{ours * 1e6:.0f} µs against {theirs * 1e6:.0f} µs: {theirs / ours:.1f} times faster",
        f"at least {LEAST_SPEEDUP} times",
        theirs / ours >= LEAST_SPEEDUP,
    )


def _first_result() -> Measure:
    ours, theirs = processes([["-c", FIRST_RESULT], [BASELINES / "openfisca_call.py"]], 11)
    return Measure(
        "Import to first result, whole process",
        f"{ours.seconds:.2f} s against {theirs.seconds:.2f} s "
        f"(CPU {ours.cpu_seconds:.2f} s against {theirs.cpu_seconds:.2f} s)",
        "no slower",
        ours.seconds <= theirs.seconds,
    )


def main() -> bool:
    return report([_one_call(), _first_result()])


if __name__ == "__main__":
    raise SystemExit(0 if main() else 1)
