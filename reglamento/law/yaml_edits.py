"""Small edits to a YAML file that people keep, which leave its comments and layout alone."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from reglamento.core.files import decode, read_bytes
from reglamento.core.yaml_files import MAX_SIZE, parse_yaml

Place = Sequence[str | int]


class YamlFile:
    def __init__(self, path: Path) -> None:
        data = read_bytes(path, MAX_SIZE)
        self.path = path
        self._line_end = "\r\n" if b"\r" in data else "\n"
        self._text = decode(data, str(path)).text.rstrip("\n") + "\n"

    def content(self) -> str:
        parse_yaml(self._text, str(self.path))
        return self._text.replace("\n", self._line_end)

    def set(self, place: Place, key: str, value: Any) -> None:
        """Give a key of the mapping at `place` a value, written on one line."""
        mapping = self._node(place)
        pair = f"{key}: {_inline(value)}"
        for name, old in mapping.value:
            if name.value == key:
                self._splice(name.start_mark.index, self._end_of(old), pair)
                return
        start = mapping.value[-1][0].start_mark
        gap = ", " if mapping.flow_style else "\n" + " " * start.column
        self._splice(start.index, start.index, pair + gap)

    def append(self, key: str, item: Mapping[str, Any]) -> None:
        """Add an item to the list under a top-level key, which need not exist yet."""
        items = next((value for name, value in self._node(()).value if name.value == key), None)
        if items is None:
            self._text += f"{key}:\n{block([item], indent=2)}"
        elif not items.value:
            self.set((), key, [item])
        elif items.flow_style:
            end = items.value[-1].end_mark.index
            self._splice(end, end, f", {_inline(item)}")
        else:
            end = self._text.index("\n", self._end_of(items)) + 1
            self._splice(end, end, block([item], indent=items.start_mark.column))

    def _node(self, place: Place) -> Any:
        node: Any = yaml.compose(self._text, Loader=yaml.BaseLoader)
        for step in place:
            is_index = isinstance(step, int)
            node = (
                node.value[step] if is_index else next(v for k, v in node.value if k.value == step)
            )
        return node

    def _end_of(self, node: Any) -> int:
        """Just past a node's last character; a block's own end mark runs on to the next key."""
        while isinstance(node, yaml.CollectionNode) and not node.flow_style:
            last = node.value[-1]
            node = last[1] if isinstance(last, tuple) else last
        return len(self._text[: node.end_mark.index].rstrip())

    def _splice(self, start: int, end: int, text: str) -> None:
        self._text = self._text[:start] + text + self._text[end:]


class _IndentedLists(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)


def block(data: object, indent: int = 0) -> str:
    text = yaml.dump(data, Dumper=_IndentedLists, allow_unicode=True, sort_keys=False, width=100)
    return "".join(" " * indent + line for line in text.splitlines(keepends=True))


def _inline(value: Any) -> str:
    plain = isinstance(value, str) and value.replace(":", "").isalnum()
    return str(value) if plain else json.dumps(value, ensure_ascii=False)
