"""Find the rules in a folder of formula modules."""

import sys
import traceback
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from importlib import import_module, invalidate_caches
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from pathlib import Path
from types import ModuleType
from typing import Any, TypeAlias

from reglamento.core.errors import InputError, shown
from reglamento.core.provisions import is_part_of
from reglamento.core.rules import Rule

PACKAGE = "formulas"
_OWN_PACKAGE = "own_formulas"

AnyRule: TypeAlias = Rule[..., Any]


@dataclass(frozen=True)
class Registry:
    rules: tuple[AnyRule, ...]

    def __iter__(self) -> Iterator[AnyRule]:
        return iter(self.rules)

    def serving(self, provision: str) -> list[AnyRule]:
        """The rules that cite a provision or one of its literals."""
        return [
            rule
            for rule in self.rules
            if any(is_part_of(cited, provision) for cited in rule.provisions)
        ]

    def find(self, name: str) -> AnyRule:
        """By name, by `provision:name`, or by a provision that has only one rule."""
        place, _, function = name.rpartition(":")
        found = [rule for rule in self.rules if rule.name == function and _cites(rule, place)]
        found = found or [rule for rule in self.rules if name and _cites(rule, name)]
        if len(found) == 1:
            return found[0]
        if found:
            listed = "".join(f"\n  {rule.provision}:{rule.name}" for rule in found)
            raise InputError(f"{shown(name)} fits several functions; name one:{listed}")
        similar = get_close_matches(name[:100], [rule.name for rule in self.rules])
        hint = f"did you mean {' or '.join(similar)}?" if similar else "see `reglamento list`"
        raise InputError(f"no function is called {shown(name)}; {hint}")


def discover(folder: Path | str | None = None) -> Registry:
    """Import every module of the `formulas` package, or of the user's own folder."""
    return _rules_in(_import_packaged() if folder is None else _import_own(Path(folder)))


def find_rule(name: str, folder: Path | str | None = None) -> AnyRule:
    """`discover(folder).find(name)`, but quicker: of our modules, it imports those that matter."""
    function = name.rpartition(":")[2]
    likely = _rules_in(_import_packaged(holding=f"def {function}(") if folder is None else [])
    known = any(rule.name == function for rule in likely)
    return (likely if known else discover(folder)).find(name)


def _rules_in(modules: list[ModuleType]) -> Registry:
    rules = (
        value
        for module in modules
        for value in vars(module).values()
        if isinstance(value, Rule) and value.__module__ == module.__name__
    )
    return Registry(tuple(dict.fromkeys(rules)))


def _cites(rule: AnyRule, place: str) -> bool:
    return not place or any(f"/{cited}".endswith(f"/{place}") for cited in rule.provisions)


def _import_packaged(holding: str = "") -> list[ModuleType]:
    return _import_all(PACKAGE, Path(import_module(PACKAGE).__path__[0]), holding)


def _import_all(package: str, folder: Path, holding: str = "") -> list[ModuleType]:
    files = (f for f in folder.rglob("*.py") if not holding or holding in f.read_text("utf-8"))
    paths = (file.relative_to(folder).with_suffix("").parts for file in files)
    names = (".".join((package, *parts)) for parts in paths if "." not in "".join(parts))
    return [import_module(name.removesuffix(".__init__")) for name in sorted(names)]


def _import_own(folder: Path) -> list[ModuleType]:
    """Imported afresh and without bytecode, so that an edit a moment ago is seen."""
    if not folder.is_dir():
        raise InputError(f"{folder}: not a folder of formula modules")
    for name in [name for name in sys.modules if name.partition(".")[0] == _OWN_PACKAGE]:
        del sys.modules[name]
    package = module_from_spec(ModuleSpec(_OWN_PACKAGE, None, is_package=True))
    package.__path__ = [str(folder.resolve())]
    sys.modules[_OWN_PACKAGE] = package
    invalidate_caches()
    was_off, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        if (start := folder / "__init__.py").exists():
            exec(compile(start.read_bytes(), start.resolve(), "exec"), vars(package))
        return _import_all(_OWN_PACKAGE, folder)
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if frame.filename.startswith(package.__path__[0])]
        place = f"{own[-1].filename}, line {own[-1].lineno}" if own else folder
        raise InputError(f"{place}: {type(error).__name__}: {error}") from error
    finally:
        sys.dont_write_bytecode = was_off
