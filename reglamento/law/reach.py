"""Which entries an amendment's operations bear on."""

from collections import defaultdict
from collections.abc import Iterable

from reglamento.law import ids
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
        target = f"{regulation}/{operation.target}"
        covering = specification.entry_covering(target)
        others = (id_ for id_ in own if _bears_on(operation, ids.path_of(id_)))
        for provision in dict.fromkeys([covering.id if covering else target, *others]):
            reached[provision].append(operation)
    return reached.items()


def _bears_on(operation: Operation, path: str) -> bool:
    target = operation.target
    if target.startswith(f"{path}/") or path == operation.new_target:
        return True
    if operation.through and operation.action == "renumber":
        in_range = ids.sort_key(target) <= ids.sort_key(path) <= ids.sort_key(operation.through)
        return in_range or ids.contains(operation.through, path)
    if not ids.contains(target, path):
        return False
    if operation.action in ("delete", "renumber") or not path.startswith(f"{target}."):
        return True
    # A numeral under the target changes only if the new text goes on to it.
    number = path.removeprefix(target.rpartition("/")[0] + "/").partition("/")[0]
    labels = (
        line.split()[0].rstrip(".-") for line in (operation.text or "").split("\n") if line.strip()
    )
    return number in labels
