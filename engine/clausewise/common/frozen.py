"""The base of the immutable data that a run makes or loads by the thousand: trees, boxes, rules and blocks.

A dataclass compiles its methods at each start, and hashes and unpickles in Python. msgspec does all that in C.
"""

from __future__ import annotations

import dataclasses
from typing import Any, TypeVar, dataclass_transform

import msgspec

T = TypeVar("T")


@dataclass_transform(frozen_default=True)
class Frozen(msgspec.Struct, frozen=True, cache_hash=True):
    pass


class Plain(Frozen, gc=False):
    """Frozen data that can lead back to nothing that holds it, so the garbage collector need not follow it."""


def replace(original: T, /, **changes: Any) -> T:
    """A copy of a struct or a dataclass, with some fields changed."""
    if isinstance(original, msgspec.Struct):
        return msgspec.structs.replace(original, **changes)
    return dataclasses.replace(original, **changes)  # type: ignore[type-var]  # noqa: TID251
