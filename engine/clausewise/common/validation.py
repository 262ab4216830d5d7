"""Validates YAML against a dataclass with pydantic, and words each fault with its file and line.

pydantic takes longer to import than a whole calculation takes to run. So the validator that it builds is kept in the
cache, and a warm run loads only pydantic's compiled core.
"""

from __future__ import annotations

import contextlib
import dataclasses
import inspect
import pickle
import sys
import typing
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, ClassVar, TypeVar

import pydantic_core

from clausewise.common import cache as disk
from clausewise.common.errors import PackError, Place, Problem, ProjectError, listed, quoted, suggestion
from clausewise.common.yamlfile import key_place, place_of

T = TypeVar("T")

_MOST_LISTED = 12
_SHAPES = {
    "string_type": "one piece of text. If it starts with a bracket or holds a colon, put it in quotes",
    "tuple_type": "a list, such as [a, b]",
    "dict_type": "a mapping of keys to values",
    "dataclass_type": "a mapping of keys to values",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "int_parsing": "a whole number",
}


class Strict:
    """A file's keys, as a frozen dataclass. Its methods are written here once, or each would compile its own."""

    __pydantic_config__: ClassVar[dict[str, Any]] = {"extra": "forbid"}
    __dataclass_fields__: ClassVar[dict[str, Any]]

    def __init__(self, *ordered: Any, **named: Any) -> None:
        fields, own = _fields(typing.cast(Any, type(self))), vars(self)
        given = dict(zip(fields, ordered, strict=False), **named)
        for name, factory in fields.items():
            own[name] = given.pop(name) if name in given else factory() if factory else getattr(self, name)
        if given:
            raise TypeError(f"{type(self).__name__} has no field {listed(given)}")

    def __setattr__(self, name: str, value: object) -> None:
        raise dataclasses.FrozenInstanceError(name)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and keys_of(other) == keys_of(self)

    def __hash__(self) -> int:
        return hash(tuple(keys_of(self).values()))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({keys_of(self)})"

    def __getstate__(self) -> dict[str, Any]:
        """Most keys have their defaults, which the class holds, and leaving them out halves a cached rulebook."""
        return {name: value for name, value in vars(self).items() if value != getattr(type(self), name, Strict)}


@cache
def _fields(kind: Any) -> dict[str, Any]:
    """Each key, with the function that makes its default if it has one."""
    factories = {field.name: field.default_factory for field in dataclasses.fields(kind)}
    return {name: None if factory is dataclasses.MISSING else factory for name, factory in factories.items()}


def keys_of(spec: Any) -> dict[str, Any]:
    return {name: getattr(spec, name) for name in _fields(spec.__class__)}


@typing.dataclass_transform(frozen_default=True, field_specifiers=(dataclasses.field,))
def keys(kind: type[T]) -> type[T]:
    documented, kind.__doc__ = kind.__doc__, "-"  # or the dataclass spends a millisecond on writing one
    dataclasses.dataclass(init=False, eq=False, repr=False)(kind)
    kind.__doc__ = documented
    return kind


@cache
def _validator(kind: type) -> pydantic_core.SchemaValidator:
    key = f"validator {pydantic_core.__version__} {kind.__name__} {Path(inspect.getfile(kind)).read_bytes()!r}"
    if stored := disk.fetch(key):
        with contextlib.suppress(Exception):  # an entry that cannot be loaded is built again
            return pydantic_core.SchemaValidator(pickle.loads(stored))
    from pydantic import TypeAdapter

    schema = _without_metadata(TypeAdapter(kind).core_schema)
    disk.keep(key, pickle.dumps(schema))
    return pydantic_core.SchemaValidator(schema)


def _without_metadata(schema: Any) -> Any:
    """What remains refers to nothing in pydantic itself."""
    if isinstance(schema, dict):
        return {key: _without_metadata(part) for key, part in schema.items() if key != "metadata"}
    return [_without_metadata(part) for part in schema] if isinstance(schema, list) else schema


def _cleared(value: Any, keep: bool = False) -> Any:
    """`~` clears a key, except where a blank is itself data."""
    if isinstance(value, str):
        return sys.intern(str(value))  # the cache then holds it once
    if isinstance(value, Mapping):
        return {
            sys.intern(str(key)): _cleared(item, keep or key in ("rows", "choices", "given"))
            for key, item in value.items()
            if keep or item is not None
        }
    if isinstance(value, list):
        return [_cleared(item, keep) for item in value]
    return None if value is None else str(value)


def validate(kind: type[T], raw: Any, place: Place, error: type[ProjectError] = PackError) -> T:
    try:
        result: T = _validator(kind).validate_python(_cleared(raw))  # type: ignore[arg-type]
    except pydantic_core.ValidationError as faults:
        problems: dict[tuple[Place, str], Problem] = {}
        # A value that may take several shapes draws a fault for each; the deepest says the most.
        for fault in sorted(faults.errors(), key=lambda fault: -len(fault["loc"])):
            where, key = _follow(raw, fault["loc"], place)
            subject = str(fault["loc"][0]) if fault["loc"] else ""
            problems.setdefault((where, key), Problem(_wording(fault, key, kind), where, subject))
        raise error(sorted(problems.values(), key=lambda problem: problem.place.line or 0)) from None
    return result


def _follow(raw: Any, path: tuple[int | str, ...], place: Place) -> tuple[Place, str]:
    key = ""
    for step in path:
        if isinstance(raw, Mapping) and isinstance(step, str) and step in raw:
            place, key, raw = key_place(raw, step), step, raw[step]
        elif isinstance(raw, list) and isinstance(step, int) and step < len(raw):
            raw = raw[step]
            place = place_of(raw, place)
    return place, key


def _models(hint: Any) -> list[type]:
    """The dataclasses that a type holds."""
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        return [hint]
    return [model for part in typing.get_args(hint) for model in _models(part)]


def _keys_at(kind: type, path: tuple[int | str, ...]) -> tuple[str, list[str]]:
    """The innermost key on a path that holds a dataclass, and that dataclass's own keys."""
    owner = ""
    for step in path:
        if models := _models(typing.get_type_hints(kind).get(str(step))):
            owner, kind = str(step), models[0]
    written = getattr(kind, "__pydantic_config__", {}).get("alias_generator", str)
    return owner, [written(field.name) for field in dataclasses.fields(kind)]


def _all_keys(kind: type) -> set[str]:
    hints = typing.get_type_hints(kind)
    return {*hints, *(key for hint in hints.values() for model in _models(hint) for key in _all_keys(model))}


def _wording(fault: Mapping[str, Any], key: str, model: type) -> str:
    kind, subject = fault["type"], key or "The file"
    if kind in ("unexpected_keyword_argument", "extra_forbidden"):
        owner, known = _keys_at(model, fault["loc"][:-1])
        hint = suggestion(key, known) if fault["input"] else " Put quotes round text that holds a comma."
        hint = hint or (" It belongs at another level." if key in _all_keys(model) else "")
        takes = f", which takes {listed(known)}" if owner and len(known) <= _MOST_LISTED else ""
        return f"{quoted(key)} is not a key {f'of {owner}' if takes else 'that can stand here'}{takes}.{hint}"
    if kind == "missing":
        return f"The key {fault['loc'][-1]} is missing. Add it."
    if kind == "literal_error":
        return f"{subject} is {quoted(fault['input'])}, but must be {fault['ctx']['expected'].replace(chr(39), '')}."
    return f"{subject} must be {_SHAPES[kind]}." if kind in _SHAPES else f"{subject}: {fault['msg']}."
