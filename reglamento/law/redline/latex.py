"""A formula in LaTeX, written on one line for someone who does not read LaTeX."""

import re

MAX_NESTING = 20

_SIGNS = {
    "sum": "∑",
    "prod": "∏",
    "Delta": "Δ",
    "times": "×",
    "cdot": "·",
    "div": "÷",
    "pm": "±",
    "le": "≤",
    "leq": "≤",
    "ge": "≥",
    "geq": "≥",
    "neq": "≠",
    "left": "",
    "right": "",
    "quad": " ",
    "qquad": " ",
    ",": " ",
    ";": " ",
    " ": " ",
    "%": "%",
    "$": "$",
}
_GROUP = r"\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_TEXT = re.compile(r"\\(?:text|mathrm|textit|mathit|textbf|mathbf)\s*\{([^{}]*)\}")
_FRACTION = re.compile(rf"\\[dt]?frac\s*{_GROUP}\s*{_GROUP}")
INLINE_FORMULA = re.compile(r"\$(?=[^$]*[\\_^])((?![\s/\d])[^$]{1,200})(?<!\s)\$")
_COMMAND = re.compile(r"\\([A-Za-z]+|.)")


def readable(latex: str) -> str:
    """`\\frac{\\text{Luz}}{a + b}` becomes `(Luz / (a + b))`. What is not known stays as typed."""
    text = _TEXT.sub(r" \1", latex.replace("$$", " "))
    text = _COMMAND.sub(lambda command: _SIGNS.get(command[1], command[0]), text)
    for _ in range(MAX_NESTING):
        text = _FRACTION.sub(lambda parts: f"({_operand(parts[1])} / {_operand(parts[2])})", text)
    return re.sub(r"(?<=[({]) ", "", " ".join(text.split()))


def with_readable_formulas(paragraph: str) -> str:
    return INLINE_FORMULA.sub(lambda formula: readable(formula[1]), paragraph)


def _operand(text: str) -> str:
    text = text.strip()
    return text if re.fullmatch(r"[\w.]+(?:\{[^{}]*\})?", text) else f"({text})"
