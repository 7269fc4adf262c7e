"""Anexo 17: non-fuel variable costs, and start and stop costs."""

from reglamento.core.authoring import Each, Energy, Hours, NonNegative, Price, Share, rule, total

from .participaciones import exigir_cien_por_ciento


@rule("sv/robcp/anexo-17/9.3.3")
def cvnc_ajustado(
    cvonc: Each[NonNegative[Price]],
    ch: Each[NonNegative[Price]],
    cvm: Each[NonNegative[Price]],
    r12: Each[Share],
    e_a: NonNegative[Energy],
    e_12: NonNegative[Energy],
    ho_a: NonNegative[Hours],
    ho_12: NonNegative[Hours],
) -> Price:
    """The non-fuel variable cost, weighted by fuel and adjusted to the last twelve months."""
    exigir_cien_por_ciento(r12, "shares", "las participaciones")
    return total((cvonc + ch + cvm * (e_a / e_12) * (ho_12 / ho_a)) * r12)


@rule("sv/robcp/anexo-17/9.3.5")
def cayd_ajustado(
    cayd: Each[NonNegative[Price]],
    r12: Each[Share],
    e_a: NonNegative[Energy],
    e_12: NonNegative[Energy],
    ho_a: NonNegative[Hours],
    ho_12: NonNegative[Hours],
) -> Price:
    """The start and stop cost, weighted by fuel and regime and adjusted to the last year."""
    exigir_cien_por_ciento(r12, "shares", "las participaciones")
    return (e_a / e_12) * (ho_12 / ho_a) * total(cayd * r12)
