"""Which entries an amendment's operations bear on."""

from collections import defaultdict
from collections.abc import Iterable

from reglamento.core.provisions import is_part_of
from reglamento.law import ids
from reglamento.law.consolidation.draft import by_numeral
from reglamento.law.consolidation.edition import Outcome, action_of
from reglamento.law.consolidation.lines import is_elision, split
from reglamento.law.operations import Amendment, Operation
from reglamento.law.specification import Specification


def provisions_reached(
    specification: Specification, regulation: str, amendment: Amendment
) -> Iterable[tuple[str, list[Operation]]]:
    """Each provision with the operations that touch it, whether or not it has an entry yet.

    A change to a literal touches the numeral that holds it; one to a numeral, what it holds.
    """
    reached: dict[str, list[Operation]] = defaultdict(list)
    own = [id_ for id_ in specification.entries if ids.regulation_of(id_) == regulation]
    for operation in amendment.operations:
        named = [
            f"{regulation}/{path}" for path in (operation.target, operation.new_target) if path
        ]
        holders = (getattr(specification.entry_covering(id_), "id", id_) for id_ in named)
        others = (id_ for id_ in own if _bears_on(operation, ids.path_of(id_)))
        for provision in dict.fromkeys([*holders, *others]):
            reached[provision].append(operation)
    return reached.items()


def action_on(provision: str, operations: list[Operation]) -> Outcome:
    """A change to a part of the provision, whatever it does to that part, modifies the whole."""
    path = ids.path_of(provision)
    if all(_drops(operation, path) for operation in operations):
        return "delete"
    return action_of([op for op in operations if not op.target.startswith(f"{path}/")])


def _bears_on(operation: Operation, path: str) -> bool:
    target = operation.target
    if target.startswith(f"{path}/") or ids.contains(operation.new_target or "", path):
        return True
    if operation.through and operation.action == "renumber":
        in_range = ids.sort_key(target) <= ids.sort_key(path) <= ids.sort_key(operation.through)
        return in_range or ids.contains(operation.through, path)
    if not ids.contains(target, path):
        return False
    if operation.action in ("delete", "renumber") or not path.startswith(f"{target}."):
        return True
    if operation.phrase:
        return True  # The words may stand in any numeral under the target.
    return _restates(operation, path) or _drops(operation, path)


def _restates(operation: Operation, path: str) -> bool:
    numerals = by_numeral(operation.target, operation.text)
    return any(is_part_of(path, numeral) for numeral in numerals)


def _drops(operation: Operation, path: str) -> bool:
    """Whether a numeral's new wording gives those under it, and leaves this one out."""
    if operation.action != "modify" or not path.startswith(f"{operation.target}."):
        return False
    new = by_numeral(operation.target, operation.text)
    complete = len(new) > 1 and not any(map(is_elision, split(operation.text)))
    return complete and not _restates(operation, path)
