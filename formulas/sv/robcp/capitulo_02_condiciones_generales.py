"""Chapter 2: the duty to follow the UT's instructions."""

from typing import Literal

from reglamento.core.authoring import Verdict, rule


@rule("sv/robcp/2.1.2")
def excusa_admisible(
    causa: Literal["fuerza mayor", "riesgo para instalaciones", "riesgo para personas", "otra"],
    justificada: bool,
    verificada: bool,
) -> Verdict:
    """Whether a PM stands excused for not following one of the UT's instructions."""
    if causa == "otra":
        motivo = "Solo excusan la fuerza mayor y el riesgo para instalaciones o personas."
    elif not justificada:
        motivo = f"La causa alegada ({causa}) excusa solo si el PM la justifica debidamente."
    elif not verificada:
        motivo = f"La causa alegada ({causa}) está justificada, pero falta que la UT la verifique."
    else:
        return Verdict(
            cumple=True, motivo=f"La causa alegada ({causa}) está justificada y la UT la verificó."
        )
    return Verdict(cumple=False, motivo=motivo)
