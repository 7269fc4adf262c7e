import pytest

from formulas.sv import robcp
from reglamento.core.authoring import Each, Energy, Power, highest, larger, mean, rule, total
from reglamento.law.printed import defined_by, formulas_in
from reglamento.law.proof import discrepancy


def printed_formulas(specification):
    entries = specification.entries.values()
    return {
        p.function: p for entry in entries for wording in entry.versions for p in wording.printed
    }


def rewritten(name, body):
    body.__name__, body.__annotations__ = name, getattr(robcp, name).__annotations__
    return rule("xx/ejemplo/1")(body).version()


def test_the_code_equals_each_formula_of_the_anexo(specification, sources_dir):
    texts = (path.read_text("utf-8", "ignore") for path in sources_dir.iterdir())
    proved = []
    for latex in (latex for text in texts for latex in formulas_in(text)):
        for name, printed in printed_formulas(specification).items():
            if defined_by(latex, printed.symbols) == name:
                assert discrepancy(getattr(robcp, name).version(), latex, printed.symbols) is None
                proved.append(name)
    assert len(set(proved)) == 6


@pytest.mark.parametrize(
    ("name", "body", "equal"),
    [
        (
            "cayd_ajustado",
            lambda cayd, r12, e_a, e_12, ho_a, ho_12: total(r12 * cayd * e_a / ho_a) * ho_12 / e_12,
            True,
        ),
        (
            "cayd_ajustado",
            lambda cayd, r12, e_a, e_12, ho_a, ho_12: e_12 / e_a * ho_12 / ho_a * total(cayd * r12),
            False,
        ),
        (
            "cayd_ajustado",
            lambda cayd, r12, e_a, e_12, ho_a, ho_12: (
                e_a / e_12 * ho_12 / ho_a * total(cayd) * total(r12)
            ),
            False,
        ),
        (
            "cvnc_ajustado",
            lambda cvonc, ch, cvm, r12, e_a, e_12, ho_a, ho_12: (
                total((cvonc + ch + cvm) * r12) * e_a / e_12 * ho_12 / ho_a
            ),
            False,
        ),
        (
            "potencia_maxima_racionamiento",
            lambda potencia_maxima, reserva_emergencia: potencia_maxima * (1 + reserva_emergencia),
            False,
        ),
    ],
    ids=["rearranged", "swapped ratio", "sum split", "factor outside the sum", "sign"],
)
def test_the_proof_tells_a_rearranged_body_from_a_mutated_one(specification, name, body, equal):
    printed = printed_formulas(specification)[name]
    difference = discrepancy(rewritten(name, body), printed.latex, printed.symbols)
    assert difference is None if equal else difference.startswith("the code computes")


@rule("xx/ejemplo/1")
def media(a: Each[Energy], t: Energy, p: Power) -> Power:
    return p * total(a) / (2 * t)


SYMBOLS = {"M": "media", "a_i": "a[j]", "t": "t", "p": "p"}


@pytest.mark.parametrize(
    ("latex", "words"),
    [
        (r"M = 0.5 \cdot p \times \frac{\sum_{i=1}^{n} a_i}{t}", None),
        (r"M = 50\% p \left(\sum_i a_i\right) / t \quad (3)", None),
        (r"M = 0.6 \cdot p \times \frac{\sum a_i}{t}", "the law prints"),
        (r"M = 0.5 p \frac{\sum_{i=2}^{n} a_i}{t}", "cannot read"),
        (r"M = 0.5 q", "cannot read the printed formula at 'q'"),
        (r"N = p", "left side"),
        (r"M = 0{,}5 p \frac{\sum_{i = 1}^n a_i}{t} \qquad (\text{Ec. } 3)", None),
        (r"M = 0.5 p \frac{\sum a_i}{t} \quad (1 + 2\%)", "the law prints"),
        (r"M = 0.5 p \frac{\sum a_i}{t} \quad (p)", "the law prints"),
        (r"M = 0.5 p \frac{\sum a_i}{t} \tag{1} + p", "the law prints"),
        (r"M = 0.5 p \frac{\sum \sum a_i}{t}", "pairs of items"),
        (r"M = 0.5 p \frac{a_i}{t}", "the law prints"),
        ("M = " + "(" * 50 + "p" + ")" * 50, "nest"),
    ],
)
def test_ways_of_printing(latex, words):
    difference = discrepancy(media.version(), latex, SYMBOLS)
    assert difference is None if words is None else words in difference


@rule("xx/ejemplo/1")
def punta(a: Each[Energy]) -> Energy:
    return highest(a)


@pytest.mark.parametrize(
    ("body", "latex", "equal"),
    [
        (lambda a, b, t: mean(a), r"\frac{\sum a_i}{N}", True),
        (lambda a, b, t: total(a), r"\frac{\sum a_i}{N}", False),
        (lambda a, b, t: total(a * t / total(b)), r"\sum_i \frac{a_i t}{\sum_j b_j}", True),
        (lambda a, b, t: total(a * t / b), r"\sum_i \frac{a_i t}{\sum_j b_j}", False),
        (lambda a, b, t: total(a * b) / t, r"\sum_i \sum_j a_i b_j / t", False),
        (lambda a, b, t: total(a) * total(a / b), r"\sum_i a_i \sum_j a_i / b_j", False),
        (lambda a, b, t: total(b * punta(a) / t), r"\frac{X}{t} \sum b_j", True),
        (lambda a, b, t: larger(total(a - b), 0), r"\max(0, \sum a_i - \sum b_j)", True),
        (lambda a, b, t: total(larger(a - b, 0)), r"\max(0, \sum a_i - \sum b_j)", False),
        (lambda a, b, t: abs(t - total(a)), r"|\sum a_i - t|", True),
    ],
)
def test_sums_within_sums_means_and_maxima(body, latex, equal):
    body.__name__ = "cargo"
    body.__annotations__ = {"a": Each[Energy], "b": Each[Energy], "t": Energy, "return": Energy}
    symbols = {"C": "cargo", "a_i": "a[j]", "b_j": "b[j]", "t": "t", "N": "n"}
    symbols |= {"X": "punta"} if "X" in latex else {}
    difference = discrepancy(rule("xx/ejemplo/1")(body).version(), f"C = {latex}", symbols)
    assert (difference is None) == equal, difference
