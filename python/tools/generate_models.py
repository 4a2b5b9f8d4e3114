"""Writes src/cubage/models.py from schema/cubage.schema.json. `make generate-python` runs it."""

import json
import keyword
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

PROJECT = Path(__file__).resolve().parents[1]
SCHEMA = PROJECT.parent / "schema" / "cubage.schema.json"
MODELS = PROJECT / "src" / "cubage" / "models.py"

# The package takes and gives these types, and those that they refer to.
ROOTS = ["Problem", "Solution", "Verdict", "Fault", "Mapping"]
WIDTH = 120

HEADER = '''\
# Generated from schema/cubage.schema.json by `make generate-python`. Do not edit.
"""The objects of Cubage's problems and solutions. A field that is None is left out, and so gets its default."""

from __future__ import annotations

import dataclasses
import typing
from collections.abc import Sequence
from decimal import Decimal

from ._model import Model, Number
'''

Schema = dict[str, Any]


def generate(definitions: dict[str, Schema]) -> str:
    names = sorted(reachable(definitions))
    enums = [enum(name, definitions[name]) for name in names if "enum" in definitions[name]]
    classes = [model(name, definitions) for name in names if "enum" not in definitions[name]]
    exported = f"__all__ = [\n{wrapped_list(names)}\n]\n"
    return "\n\n".join(["\n".join([HEADER, exported, *enums]), *classes])


def reachable(definitions: dict[str, Schema]) -> set[str]:
    found, waiting = set(), list(ROOTS)
    while waiting:
        name = waiting.pop()
        if name not in found:
            found.add(name)
            waiting.extend(references(definitions[name]))
    return found


def references(node: object) -> Iterator[str]:
    if isinstance(node, dict):
        if "$ref" in node:
            yield name_of(node)
        for child in node.values():
            yield from references(child)


def name_of(reference: Schema) -> str:
    return str(reference["$ref"]).removeprefix("#/$defs/")


def enum(name: str, schema: Schema) -> str:
    return f"{name} = typing.Literal[\n{wrapped_list(schema['enum'])}\n]\n{docstring(schema['description'], 0)}\n"


def model(name: str, definitions: dict[str, Schema]) -> str:
    schema = definitions[name]
    attributes, parameters = [], []
    for key, field in schema["properties"].items():
        if key == "$schema":
            continue  # only editors read it
        attribute = f"{key}_" if keyword.iskeyword(key) else key
        stored, accepted = annotation(field, accepted=False), annotation(field, accepted=True)
        if key in schema.get("required", []) and "null" not in types_of(field):
            attributes.append(f"    {attribute}: {stored}")
            parameters.append(f"        {attribute}: {accepted},")
        else:
            empty = is_empty_by_default(field, schema, definitions)
            default = " = dataclasses.field(default_factory=list)" if empty else " | None = None"
            attributes.append(f"    {attribute}: {stored}{default}")
            parameters.append(f"        {attribute}: {accepted} | None = None,")
        attributes.append(docstring(field["description"], 4))
    return "\n".join([
        "@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)",
        f"class {name}(Model):", docstring(schema["description"], 4), "", *attributes, "",
        "    def __init__(", "        self, *,", *parameters, "    ) -> None:", "        self._init(locals())", "",
    ])


def is_empty_by_default(field: Schema, owner: Schema, definitions: dict[str, Schema]) -> bool:
    """Report whether an absent list is the same as an empty one. In a problem, `prefer: []` has its own meaning."""
    if "items" not in field:
        return False
    is_answer = owner.get("additionalProperties") is not False
    has_objects = "$ref" in field["items"] and "properties" in definitions[name_of(field["items"])]
    return is_answer or has_objects


def types_of(schema: Schema) -> list[str]:
    kind = schema.get("type", [])
    return [kind] if isinstance(kind, str) else list(kind)


def annotation(schema: Schema, accepted: bool) -> str:
    """Return the type that an attribute has, or the wider one that the constructor accepts."""
    if "$ref" in schema:
        return name_of(schema)
    if "enum" in schema:
        return f"typing.Literal[{', '.join(map(json.dumps, schema['enum']))}]"
    [kind] = [kind for kind in types_of(schema) if kind != "null"]
    if kind == "array":
        return f"{'Sequence' if accepted else 'list'}[{annotation(schema['items'], accepted)}]"
    if kind == "object":
        return f"dict[str, {annotation(schema['additionalProperties'], accepted)}]"
    if schema.get("format") == "decimal":
        return "Number" if accepted else "Decimal"
    return {"string": "str", "integer": "int", "number": "float", "boolean": "bool"}[kind]


def wrapped_list(words: list[str]) -> str:
    lines = ["   "]
    for word in map(json.dumps, words):
        if len(f"{lines[-1]} {word},") > WIDTH:
            lines.append("   ")
        lines[-1] += f" {word},"
    return "\n".join(lines)


def docstring(text: str, indent: int) -> str:
    margin = " " * indent
    text = text.replace("\\", "\\\\").replace('"""', '\\"\\"\\"')
    text += " " if text.endswith('"') else ""
    return textwrap.fill(
        f'"""{text}"""', WIDTH, initial_indent=margin, subsequent_indent=margin,
        break_on_hyphens=False, break_long_words=False,
    )


def current() -> str:
    return generate(json.loads(SCHEMA.read_text(encoding="utf-8"))["$defs"])


if __name__ == "__main__":
    MODELS.write_text(current(), encoding="utf-8")
