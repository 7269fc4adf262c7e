"""Consolidating an invented regulation, from its text and its amendments' to the final text."""

from time import process_time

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


def _seconds(provisions: int, amendments: int) -> float:
    base = "\n\n".join(_provision(index, 10) for index in range(provisions))
    instruments = [_amendment(order, provisions) for order in range(amendments)]
    times = []
    for _ in range(RUNS):
        start = process_time()
        edition = read_base(base)
        for order, instrument in enumerate(instruments):
            edition = apply(edition, read_amendment(instrument), f"acuerdo-{order}")
        text = as_text(edition.passages())
        times.append(process_time() - start)
        if (text.count("15 días"), text.count("tinta")) != (amendments * CHANGES_EACH, amendments):
            raise AssertionError("the consolidated text is wrong")
    return min(times)


def main() -> bool:
    seconds = _seconds(PROVISIONS, AMENDMENTS)
    growth = _seconds(PROVISIONS * SCALE, AMENDMENTS * SCALE) / seconds
    rows = [
        (f"{PROVISIONS:,} provisions, {AMENDMENTS} amendments (CPU s)", seconds, SECONDS),
        (f"{SCALE} times as many of both (ratio of times)", growth, MOST_GROWTH),
    ]
    print("| Measure | Measured | Target | Verdict |\n|---|---|---|---|")
    for measure, value, target in rows:
        verdict = "holds" if value < target else "MISSED"
        print(f"| {measure} | {value:.2f} | under {target:g} | {verdict} |")
    return all(value < target for _, value, target in rows)


if __name__ == "__main__":
    raise SystemExit(0 if main() else 1)
