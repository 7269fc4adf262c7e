"""Shares that must make up a whole."""

from reglamento.core.authoring import Each, Share, figure, require, total

TOLERANCIA = figure("0.1 %")  # Ours, not the law's: it lets rounded shares through.


def exigir_cien_por_ciento(partes: Each[Share], english: str, spanish: str) -> None:
    """The two names say what the shares are, for the refusal in each language."""
    require(
        abs(total(partes) - 1) <= TOLERANCIA,
        f"{english} that total 100 %, give or take {TOLERANCIA}",
        f"{spanish} deben sumar 100 %, con una tolerancia de {TOLERANCIA}",
    )
