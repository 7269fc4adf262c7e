"""Provision ids such as `sv/robcp/anexo-07/2.1/d`: a regulation, then a path inside it."""

import re
from collections.abc import Iterable

from reglamento.core.errors import InputError, shown
from reglamento.core.provisions import regulation_of as regulation_of
from reglamento.core.text import fold

_SEGMENT = r"[a-z0-9ñ]+(?:[.-][a-z0-9ñ]+)*"
REGULATION_ID = rf"^{_SEGMENT}/{_SEGMENT}$"
PROVISION_ID = rf"^{_SEGMENT}(?:/{_SEGMENT}){{2,}}$"
NAME = rf"^{_SEGMENT}$"


def is_provision(text: str) -> bool:
    return re.fullmatch(PROVISION_ID, text) is not None


def path_of(provision: str) -> str:
    """The id without country and regulation, as an amending operation names its target."""
    return "/".join(provision.split("/")[2:])


def section_of(provision: str) -> str:
    """The chapter or annex: `14` for 14.4.1, `anexo-08` for anexo-08/3.1.1."""
    return path_of(provision).split("/")[0].split(".")[0]


def contains(outer: str, inner: str) -> bool:
    """Whether `inner` is `outer` itself, or a numeral or literal under it."""
    return inner == outer or inner.startswith((f"{outer}/", f"{outer}."))


def sort_key(provision: str) -> tuple[tuple[int, int, str], ...]:
    """Orders ids and paths as a regulation does: 2 before 10, the body before the annexes."""
    return tuple(
        (0, int(part), "") if part.isdecimal() else (2 if part == "anexo" else 1, 0, part)
        for part in re.findall(r"[0-9]+|[^\W0-9]+|/(?=[^\W0-9](?:/|$))", provision)
    )


def resolve(query: str, known: Iterable[str]) -> str:
    """The one id that is `query` or ends with it. A bare numeral may fit several."""
    ids = list(known)
    wanted = fold(query).strip().strip("/.")
    if wanted in ids:
        return wanted
    candidates = sorted((id_ for id_ in ids if id_.endswith(f"/{wanted}")), key=sort_key)
    under = sorted((id_ for id_ in ids if f"/{wanted}/" in f"/{id_}"), key=sort_key)
    if len(candidates + under) == 1:
        return (candidates + under)[0]
    if candidates or under:
        listed = "".join(f"\n  {id_}" for id_ in candidates + under)
        raise InputError(f"{shown(query)} fits several provisions; name one:{listed}")
    raise InputError(f"no provision is called {shown(query)}; `reglamento list` shows them all")
