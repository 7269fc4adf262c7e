"""Small edits to a YAML file that people keep, which leave its comments and layout alone."""

import json
from collections.abc import Mapping, Sequence
from functools import reduce
from operator import getitem
from pathlib import Path
from typing import Any

import yaml

from reglamento.core.errors import InputError
from reglamento.core.files import decode, read_bytes
from reglamento.core.yaml_files import LOADER, MAX_SIZE, parse_yaml

Place = Sequence[str | int]


class YamlFile:
    def __init__(self, path: Path) -> None:
        data = read_bytes(path, MAX_SIZE)
        self.path = path
        self._line_end = "\r\n" if b"\r" in data else "\n"
        self._text = decode(data, str(path)).text.rstrip("\n") + "\n"
        self._intended: Any = parse_yaml(self._text, str(path))

    def content(self) -> str:
        """The edited file, once it is seen to say what it did, with the edits and nothing else."""
        try:
            sound = parse_yaml(self._text, str(self.path)) == self._intended
        except InputError:
            sound = False
        if not sound:
            raise InputError(f"{self.path}: its layout cannot be edited safely; edit it by hand")
        return self._text.replace("\n", self._line_end)

    def set(self, place: Place, key: str, value: Any) -> None:
        """Give a key of the mapping at `place` a value, written on one line."""
        reduce(getitem, place, self._intended)[key] = _as_read(value)
        mapping = self._node(place)
        pair = f"{key}: {_inline(value)}"
        for name, old in mapping.value:
            if name.value == key:
                self._splice(name.start_mark.index, self._end_of(old), pair)
                return
        if mapping.flow_style:
            self._after_flow(mapping.value[-1][1], pair)
        else:
            indent = " " * mapping.value[0][0].start_mark.column
            scalars = [v for _, v in mapping.value if isinstance(v, yaml.ScalarNode)]
            self._after_line(scalars[-1], f"{indent}{pair}\n")

    def append(self, key: str, item: Mapping[str, Any]) -> None:
        """Add an item to the list under a top-level key, which need not exist yet."""
        root, earlier = self._node(()), self._intended.get(key)
        items = _by_key(root).get(key)
        self._intended[key] = [*(earlier or ()), _as_read(item)]
        if items is None and not root.flow_style:
            indent = root.value[0][0].start_mark.column
            self._after_line(root, block({key: [item]}, indent))
        elif items is None or not earlier:
            self.set((), key, [item])
        elif items.flow_style:
            self._after_flow(items.value[-1], _inline(item))
        else:
            self._after_line(items, block([item], indent=items.start_mark.column))

    def _after_flow(self, node: Any, text: str) -> None:
        end = self._end_of(node)
        self._splice(end, end, f", {text}")

    def _after_line(self, node: Any, lines: str) -> None:
        end = self._text.index("\n", self._end_of(node)) + 1
        self._splice(end, end, lines)

    def _node(self, place: Place) -> Any:
        node: Any = yaml.compose(self._text, Loader=LOADER)
        for step in place:
            node = node.value[step] if isinstance(step, int) else _by_key(node)[step]
        return node

    def _end_of(self, node: Any) -> int:
        """Just past a node's last character; a block's own end mark runs on to the next key."""
        while isinstance(node, yaml.CollectionNode) and not node.flow_style:
            last = node.value[-1]
            node = last[1] if isinstance(last, tuple) else last
        return len(self._text[: node.end_mark.index].rstrip())

    def _splice(self, start: int, end: int, text: str) -> None:
        self._text = self._text[:start] + text + self._text[end:]


def _by_key(mapping: Any) -> dict[str, Any]:
    return {key.value: value for key, value in mapping.value}


def _as_read(value: Any) -> Any:
    return parse_yaml(_inline(value), "an edit")


class _IndentedLists(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)


def block(data: object, indent: int = 0) -> str:
    text = yaml.dump(data, Dumper=_IndentedLists, allow_unicode=True, sort_keys=False, width=100)
    return "".join(" " * indent + line for line in text.splitlines(keepends=True))


def _inline(value: Any) -> str:
    plain = isinstance(value, str) and value.replace(":", "").isalnum()
    return str(value) if plain else json.dumps(value, ensure_ascii=False)
