"""One exact call, and the time from import to a first result, against OpenFisca."""

from decimal import Decimal

from benchmarks.baselines.openfisca_call import income_tax
from benchmarks.measuring import BASELINES, Measure, Usage, calls, processes, report
from formulas.sv.robcp import porcentaje_racionamiento

LEAST_SPEEDUP = 4
ARGUMENTS = {
    "potencia_inflexible": "1000 MW",
    "potencia_maxima": "950 MW",
    "reserva_emergencia": "4 %",
}
# We do not need NumPy, but pint loads it if it is there, and OpenFisca brings it.
WITHOUT_NUMPY = "import sys; sys.modules['numpy'] = None\n"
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


def _first_result() -> list[Measure]:
    commands = (["-c", FIRST_RESULT], ["-c", WITHOUT_NUMPY + FIRST_RESULT])
    ours, plain, theirs = processes([*commands, [BASELINES / "openfisca_call.py"]], 21)

    def measured(usage: Usage) -> str:
        return (
            f"{usage.seconds:.2f} s against {theirs.seconds:.2f} s "
            f"(CPU {usage.cpu_seconds:.2f} s against {theirs.cpu_seconds:.2f} s)"
        )

    holds = ours.seconds <= theirs.seconds
    return [
        Measure("Import to first result, whole process", measured(ours), "no slower", holds),
        Measure("The same where NumPy is not installed", measured(plain)),
    ]


def main() -> bool:
    return report([_one_call(), *_first_result()])


if __name__ == "__main__":
    raise SystemExit(0 if main() else 1)
