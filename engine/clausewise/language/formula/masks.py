"""Missing values, and the masks that say where they are.

A value is a float64 or an array. Its last axis runs over the rows of a sweep, and each index has a fixed axis before
that, so that NumPy's broadcasting lines up levels, modes and rows. Where a value cannot be had, a `Missing` records
where and why, and evaluation carries on. That is how everything missing is found in one pass, and how one bad row
leaves the others alone. A missing value matters only if it reaches a result.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Literal, NamedTuple

import numpy as np

Array = Any  # a NumPy scalar or array of floats, or of booleans
YES: Array = np.True_
NO: Array = np.False_
NAN: Array = np.float64("nan")
NOISE = 1e-12


class Fault(NamedTuple):
    """Why there is no value."""

    kind: Literal["missing", "absent", "stopped", "error"]
    subject: str  # the symbol or list
    message: str = ""
    rule: str = ""  # the id of the rule that first met it
    perhaps: bool = False  # met on a branch whose own condition could not be decided
    gap: bool = False  # an error: no definition applies


class Missing(NamedTuple):
    mask: Array
    fault: Fault


def some(mask: Array) -> bool:
    if mask is YES or mask is NO:
        return mask is YES
    return 1 in mask.tobytes() if _is_small(mask) else bool(np.count_nonzero(mask))


def every(mask: Array) -> bool:
    if mask is YES or mask is NO:
        return mask is YES
    return 0 not in mask.tobytes() if _is_small(mask) else np.count_nonzero(mask) == mask.size


def is_constant(value: Array) -> bool:
    return value.size == 1 or every(value == value.flat[0])


def _is_small(mask: Array) -> bool:
    """Whether it is quicker to search its bytes than to have NumPy count."""
    return type(mask) is np.ndarray and mask.dtype.kind == "b" and mask.size < 1024


def both(a: Array, b: Array) -> Array:
    if a is YES or b is NO:
        return b
    return a if b is YES or a is NO else a & b


def either(a: Array, b: Array) -> Array:
    if a is NO or b is YES:
        return b
    return a if b is NO or a is YES else a | b


def opposite(mask: Array) -> Array:
    """~mask, which takes NumPy ten times as long for a plain yes or no."""
    return NO if mask is YES else YES if mask is NO else ~mask


def unless(a: Array, b: Array) -> Array:
    if b is NO or a is NO:
        return a
    return NO if b is YES else both(a, ~b)


def select(mask: Array, chosen: Array, otherwise: Array) -> Array:
    """np.where, but a scalar stays a scalar."""
    if isinstance(chosen, float) and isinstance(otherwise, float) and (mask is YES or mask is NO):
        return np.float64(chosen if mask else otherwise)
    result: Array = np.where(mask, chosen, otherwise)
    return result if result.ndim else result[()]


def missing_mask(missing: Iterable[Missing]) -> Array:
    mask = NO
    for gap in missing:
        mask = gap.mask if mask is NO else either(mask, gap.mask)
    return mask


def narrow(missing: list[Missing], start: int, mask: Array) -> None:
    """Keeps the missing values from `start` on only where `mask` holds."""
    if len(missing) > start and mask is not YES:
        missing[start:] = [Missing(part, gap.fault) for gap in missing[start:] if some(part := both(gap.mask, mask))]


def mark_conditional(missing: list[Missing], start: int, mask: Array) -> None:
    """Turns the missing values from `start` on into inputs that may be needed where `mask` holds."""
    narrow(missing, start, mask)
    missing[start:] = [
        Missing(at, fault._replace(perhaps=True)) for at, fault in missing[start:] if fault.kind == "missing"
    ]


def merged(missing: Iterable[Missing]) -> tuple[Missing, ...]:
    """One missing value to a cause, so that their number does not double at every step of a long chain."""
    found: dict[tuple[str, str, str, bool], Missing] = {}
    for gap in missing:
        kind, subject, message, _, perhaps, _ = gap.fault
        first = found.get(key := (kind, subject, message, perhaps))
        found[key] = Missing(either(first.mask, gap.mask), first.fault) if first else gap
    return tuple(found.values())


def by_row(mask: Array) -> Array:
    """Whether any element of each row is marked."""
    return collapse(mask.any(axis=tuple(range(mask.ndim - 1)))) if mask.ndim > 1 else mask


def collapse(value: Array) -> Array:
    """Drops the index axes of a value that has only one element to a row."""
    if value.ndim == 0 or value.size != value.shape[-1]:
        return value
    return value.reshape(-1) if value.size > 1 else value.reshape(-1)[0]
