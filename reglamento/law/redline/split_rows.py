"""Put together the table rows that a page break cut in two."""

from itertools import zip_longest


def rejoined(rows: list[str], others: list[str]) -> list[str]:
    """Two rows become one only where that gives a row of `others`, so that no change is hidden."""
    known = {_cells(row) for row in others}
    mended: list[str] = []
    for row in rows:
        whole = _joined(mended[-1], row) if mended else ()
        if whole in known and not known & {_cells(mended[-1]), _cells(row)}:
            mended[-1] = "\t".join(whole)
        else:
            mended.append(row)
    return mended


def _joined(upper: str, lower: str) -> tuple[str, ...]:
    """Cells pair from the right, since the lower part may have lost its empty first cells."""
    pairs = zip_longest(reversed(_cells(upper)), reversed(_cells(lower)), fillvalue="")
    return tuple(f"{above} {below}".strip() for above, below in pairs)[::-1]


def _cells(row: str) -> tuple[str, ...]:
    return tuple(" ".join(cell.split()) for cell in row.split("\t"))
