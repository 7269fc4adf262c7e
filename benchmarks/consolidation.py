"""Consolidating an invented regulation, from its text and its amendments' to the final text."""

from collections.abc import Callable
from time import process_time

from benchmarks.measuring import calls, report, under
from reglamento.law.consolidation import apply, read_base
from reglamento.law.consolidation.export import as_text
from reglamento.law.reader import read_amendment

PROVISIONS, AMENDMENTS = 3_000, 30
CHANGES_EACH = 10
SECONDS = 2.0
SCALE = 4
# Linear growth would give 4, and quadratic 16.
MOST_GROWTH = 6.0
RUNS = 3


def _number(index: int) -> str:
    return f"{index // 100 + 1}.{index // 10 % 10 + 1}.{index % 10 + 1}"


def _provision(index: int, days: int) -> str:
    return (
        f"{_number(index)} El torrero del faro {index} entregará el parte de servicio dentro de "
        f"{days} días hábiles, y en él hará constar lo siguiente:\n\n"
        f"a) Las horas en que ardió la luz del faro {index};\n\n"
        f"b) El aceite que gastó la linterna del faro {index}."
    )


def _amendment(order: int, provisions: int) -> str:
    """Each changes its own provisions, quoting their old wording, and adds one."""
    step = provisions // CHANGES_EACH
    changed = (
        f"Donde dice:\n\n{_provision(index, 10)}\n\nDebe decir:\n\n{_provision(index, 15)}"
        for index in range(order, provisions, step)
    )
    added = f"{_number(order)}.1"
    return "\n\n".join(
        [
            "I. Modificar los siguientes numerales:",
            *changed,
            f"II. Adicionar el numeral {added}, de la siguiente manera:",
            f"{added} El parte se firma con tinta.",
        ]
    )


def _consolidating(provisions: int, amendments: int) -> Callable[[], None]:
    base = "\n\n".join(_provision(index, 10) for index in range(provisions))
    instruments = [_amendment(order, provisions) for order in range(amendments)]

    def consolidate() -> None:
        edition = read_base(base)
        for order, instrument in enumerate(instruments):
            edition = apply(edition, read_amendment(instrument), f"acuerdo-{order}")
        text = as_text(edition.passages())
        if (text.count("15 días"), text.count("tinta")) != (amendments * CHANGES_EACH, amendments):
            raise AssertionError("the consolidated text is wrong")

    return consolidate


def main() -> bool:
    sizes = (_consolidating(PROVISIONS * scale, AMENDMENTS * scale) for scale in (1, SCALE))
    usual, large = calls(list(sizes), RUNS, clock=process_time)
    return report(
        [
            under(f"{PROVISIONS:,} provisions, {AMENDMENTS} amendments, CPU", usual, SECONDS, "s"),
            under(f"CPU time for {SCALE} times as many of both", large / usual, MOST_GROWTH, "×"),
        ]
    )


if __name__ == "__main__":
    raise SystemExit(0 if main() else 1)
