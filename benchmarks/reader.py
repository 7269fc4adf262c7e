"""Whether the time to read an instrument grows linearly with its length."""

import textwrap
from collections.abc import Callable
from functools import partial
from time import process_time

from benchmarks.measuring import calls, report, under
from reglamento.law.reader import read_amendment

SMALL = 250
FACTOR = 8
MOST_GROWTH = 1.5
RUNS = 3


def _numerals(count: int) -> list[str]:
    return [f"{index // 100 + 1}.{index % 100 + 1}" for index in range(count)]


def _wording(numeral: str) -> str:
    return f"{numeral} El operador revisará las lecturas{' de cada medidor' * 8}.\n\n"


def _instructions(count: int) -> str:
    return "".join(f"Modificar el numeral {n} así:\n\n{_wording(n)}" for n in _numerals(count))


def _one_list(count: int) -> str:
    return "Adicionar los siguientes numerales:\n\n" + "".join(map(_wording, _numerals(count)))


def _pairs(count: int) -> str:
    wordings = map(_wording, _numerals(count))
    return "".join(f"Donde dice:\n\n{text}Debe decir:\n\n{text}" for text in wordings)


def _wrapped(count: int) -> str:
    return "\n".join(textwrap.fill(line, 70) for line in _instructions(count).split("\n"))


def _unclosed_markup(count: int) -> str:
    return "Modificar el numeral 1.1 así:\n\n1.1 " + "*a [b $c “d ~~e (f " * count * 8


SHAPES: dict[str, Callable[[int], str]] = {
    "One instruction a numeral": _instructions,
    "One list of numerals": _one_list,
    "Donde dice, debe decir": _pairs,
    "Hard-wrapped": _wrapped,
    "One paragraph of unclosed markup": _unclosed_markup,
}


def _growth(shape: Callable[[int], str]) -> float:
    small, large = shape(SMALL), shape(SMALL * FACTOR)
    short, long = calls(
        [partial(read_amendment, text) for text in (small, large)], RUNS, clock=process_time
    )
    return (long / len(large)) / (short / len(small))


def main() -> bool:
    measure = f"CPU time per character at {FACTOR} times the length"
    return report(
        [under(f"{name}: {measure}", _growth(s), MOST_GROWTH, "×") for name, s in SHAPES.items()]
    )


if __name__ == "__main__":
    raise SystemExit(0 if main() else 1)
