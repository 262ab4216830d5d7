"""Compiles a resolved tree into NumPy calls. One building and a million go through the same ones.

Nothing is rearranged or simplified: the operations run in the order in which the package prints them.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Protocol

import numpy as np

from clausewise.language.formula import functions
from clausewise.language.formula.masks import (
    NAN,
    NO,
    YES,
    Array,
    Fault,
    Missing,
    both,
    collapse,
    either,
    every,
    mark_conditional,
    missing_mask,
    narrow,
    opposite,
    select,
    some,
    unless,
)
from clausewise.language.formula.tree import (
    REMEMBERED,
    Binary,
    Call,
    Choose,
    Compare,
    Constant,
    Logic,
    Lookup,
    Member,
    Name,
    Node,
    Number,
    Truth,
    Unary,
    Word,
    walk,
)


class Scope(Protocol):
    """What a formula reads from. Whatever it cannot have, it adds to `missing`."""

    missing: list[Missing]
    axes: dict[str, int]

    def read(self, name: str) -> Array: ...
    def size(self, index: str) -> int: ...
    def probe(self, function: str, subject: str) -> Array: ...


Compiled = Callable[[Scope], Array]
NOT_FINITE = Fault(
    "error",
    "",
    "gives no finite number: it divides by zero, or goes outside the range of a function or a list",
)


@lru_cache(maxsize=REMEMBERED)
def compile_formula(node: Node) -> Compiled:
    match node:
        case Number() | Constant():
            number = np.float64(node.value)
            return lambda scope: number
        case Word():
            code = np.float64(node.code)
            return lambda scope: code
        case Truth():
            truth = YES if node.value else NO
            return lambda scope: truth
        case Name(name, None):
            return lambda scope: scope.read(name)
        case Name(name, unit) if unit:
            return lambda scope: scope.read(name) / unit.factor
        case Unary(operator, operand):
            inner = compile_formula(operand)
            return (lambda scope: opposite(inner(scope))) if operator == "not" else (lambda scope: -inner(scope))
        case Binary() if (constant := _constant(node)) is not None:
            return lambda scope: constant
        case Binary():
            left, apply = compile_formula(node.left), functions.ARITHMETIC[node.operator]
            # x / inf and 1 ^ nan are numbers, and would hide the step that failed.
            right = _finite(node.right) if node.operator in "/^" else compile_formula(node.right)
            return lambda scope: apply(left(scope), right(scope))
        case Compare():
            return _compare(node)
        case Member():
            return _member(node)
        case Logic():
            return _logic(node.operator == "or", [compile_formula(operand) for operand in node.operands])
        case Choose():
            return _choose(*map(compile_formula, (node.condition, node.then, node.otherwise)))
        case Lookup():
            return _lookup(node)
        case Call():
            return _call(node)
    raise AssertionError(node)


def _constant(node: Node) -> Array | None:
    """The value of arithmetic on numbers alone, such as g / (4 * pi^2), if every step of it is finite."""
    if isinstance(node, (Number, Constant)):
        return np.float64(node.value)
    if not isinstance(node, Binary) or (a := _constant(node.left)) is None or (b := _constant(node.right)) is None:
        return None
    with np.errstate(all="ignore"):
        value = functions.ARITHMETIC[node.operator](a, b)
    return value if math.isfinite(value) else None


def mark_not_finite(value: Array, missing: list[Missing], start: int, fault: Fault = NOT_FINITE) -> None:
    """Adds a missing value wherever `value` is no number and no missing value from `start` on explains it."""
    if value is YES or value is NO or (isinstance(value, float) and math.isfinite(value)):
        return
    if not every(finite := np.isfinite(value)) and some(bad := unless(~finite, missing_mask(missing[start:]))):
        missing.append(Missing(bad, fault))


def _may_fail(node: Node) -> bool:
    return any(
        (type(part) is Binary and part.operator in "/^" and not _harmless(part.operator, part.right))
        or (type(part) is Call and part.function not in ("min", "max", "abs", *functions.PROBES))
        for part in walk(node)
    )


def _harmless(operator: str, right: Node) -> bool:
    return isinstance(right, Number) and (right.value != 0 if operator == "/" else right.value % 1 == 0)


def _finite(node: Node) -> Compiled:
    """For a place where a failed step would leave no trace: a comparison with no number is simply false."""
    inner = compile_formula(node)

    def run(scope: Scope) -> Array:
        start = len(scope.missing)
        mark_not_finite(value := inner(scope), scope.missing, start)
        return value

    return run if _may_fail(node) else inner


def _compare(node: Compare) -> Compiled:
    def pair(test: str, a: Compiled, b: Compiled) -> Compiled:
        apply = functions.COMPARISONS[test]
        return lambda scope: apply(a(scope), b(scope))

    operands = [_finite(operand) for operand in node.operands]
    pairs = [pair(test, *operands[i : i + 2]) for i, test in enumerate(node.operators)]
    return pairs[0] if len(pairs) == 1 else _logic(False, pairs)


def _member(node: Member) -> Compiled:
    inner, codes = compile_formula(node.operand), [word.code for word in node.words]

    def run(scope: Scope) -> Array:
        value, found = inner(scope), NO
        for code in codes:
            found = either(found, value == code)
        return ~found if node.negated else found

    return run


def _logic(deciding: bool, operands: list[Compiled]) -> Compiled:
    """Three-valued: one operand that is known to decide the answer makes the others' missing values harmless."""

    def run(scope: Scope) -> Array:
        missing, decided = scope.missing, NO
        first = len(missing)
        for operand in operands:
            start = len(missing)
            value = operand(scope)
            value = value if deciding else opposite(value)
            decided = either(decided, unless(value, missing_mask(missing[start:])) if len(missing) > start else value)
            if every(decided):
                break
        if len(missing) > first:
            narrow(missing, first, opposite(decided))
        return decided if deciding else opposite(decided)

    return run


def _choose(condition: Compiled, then: Compiled, otherwise: Compiled) -> Compiled:
    def run(scope: Scope) -> Array:
        missing = scope.missing
        start = len(missing)
        truth = condition(scope)
        if len(missing) == start and (truth is YES or truth is NO):
            return then(scope) if truth else otherwise(scope)
        unknown = missing_mask(missing[start:])
        values = []
        for branch, mask in ((then, unless(truth, unknown)), (otherwise, unless(~truth, unknown))):
            start = len(missing)
            if some(mask):
                values.append(branch(scope))
                narrow(missing, start, mask)
            elif some(unknown):
                values.append(branch(scope))
                mark_conditional(missing, start, unknown)
        return select(truth, *values) if len(values) == 2 else values[0]

    return run


def _lookup(node: Lookup) -> Compiled:
    grid = node.grid
    row, column = (_finite(key) if key else lambda scope: NAN for key in (node.row, node.column))
    blank = Fault("stopped", "", grid.blank)

    def run(scope: Scope) -> Array:
        start = len(scope.missing)
        value = grid.read(row(scope), column(scope))
        mark_not_finite(value, scope.missing, start, blank)
        return value == 1 if grid.type.kind == "truth" else value

    return run


def _call(node: Call) -> Compiled:
    function = node.function
    if function in functions.PROBES:
        subject = node.arguments[0]
        assert isinstance(subject, Word)
        return lambda scope: scope.probe(function, subject.text)
    if function in functions.PLAIN:
        apply, arguments = functions.PLAIN[function], [_finite(argument) for argument in node.arguments]
        return lambda scope: apply(*[argument(scope) for argument in arguments])
    if function == "count":
        return lambda scope: np.float64(scope.size(node.over))
    if function == "position":
        return lambda scope: positions(scope, node.over)
    arguments = [_finite(argument) for argument in node.arguments]
    if function in ("any", "all"):
        return lambda scope: _quantified(node, arguments[0], scope)
    return lambda scope: _along(node, arguments, scope)


def positions(scope: Scope, index: str) -> Array:
    shape = [1] * (len(scope.axes) + 1)
    shape[scope.axes[index]] = -1
    return np.arange(1.0, scope.size(index) + 1).reshape(shape)


def _quantified(node: Call, argument: Compiled, scope: Scope) -> Array:
    """`any` and `all` are three-valued, as `or` and `and` are. What is the same for every element needs no list."""
    missing, deciding, axis = scope.missing, node.function == "any", scope.axes[node.over]

    def anywhere(mask: Array) -> Array:
        return collapse(mask.any(axis, keepdims=True)) if mask.ndim > 1 else mask

    start = len(missing)
    value = argument(scope)
    decided = anywhere(unless(value if deciding else ~value, missing_mask(missing[start:])))
    missing[start:] = [Missing(anywhere(mask), fault) for mask, fault in missing[start:]]
    narrow(missing, start, ~decided)
    return decided if deciding else ~decided


def _along(node: Call, arguments: list[Compiled], scope: Scope) -> Array:
    """A function that works along an index. Missing values move just as the values do."""
    function, missing = node.function, scope.missing
    axis, size, rank = scope.axes[node.over], scope.size(node.over), len(scope.axes) + 1

    def ranked(value: Array) -> Array:
        return value if value.ndim == rank else value.reshape((1,) * (rank - value.ndim) + value.shape)

    def whole(value: Array) -> Array:
        value = ranked(value)
        return value if value.shape[axis] == size else value.repeat(size, axis)

    def anywhere(mask: Array) -> Array:
        return mask.any(axis, keepdims=True)

    def take(argument: Compiled, move: Callable[[Array], Array] = anywhere) -> Array:
        start = len(missing)
        value = whole(argument(scope))
        if len(missing) > start:
            missing[start:] = [
                Missing(at, fault) for mask, fault in missing[start:] if some(at := collapse(move(whole(mask))))
            ]
        return value

    if function in functions.REDUCTIONS:
        reduction = functions.REDUCTIONS[function]
        one = function in ("first", "last")
        return collapse(reduction(take(arguments[0], (lambda mask: reduction(mask, axis)) if one else anywhere), axis))
    if function in functions.NEIGHBOURS:
        return functions.NEIGHBOURS[function](take(arguments[0]), axis)
    if function in functions.RUNNING:
        running = functions.RUNNING[function]
        return running(take(arguments[0], lambda mask: running(mask, axis) > 0), axis)
    if function in functions.SHIFTS:
        step = functions.SHIFTS[function]
        edge = positions(scope, node.over) == (1 if step > 0 else size)
        neighbours = np.arange(size) - step
        value = take(arguments[0], lambda mask: both(mask.take(neighbours, axis, mode="wrap"), ~edge))
        start = len(missing)
        end = arguments[1](scope)
        narrow(missing, start, edge)
        return np.where(edge, end, value.take(neighbours, axis, mode="wrap"))
    if function == "at":
        where = ranked(arguments[1](scope))
        return collapse(functions.pick(take(arguments[0], lambda mask: functions.pick(mask, where, axis)), where, axis))
    if function == "sum_by":
        where, places = take(arguments[1]), positions(scope, node.onto)
        value = take(arguments[0], lambda mask: functions.sum_by(mask, where, axis, places) != 0)
        return functions.sum_by(value, where, axis, places)
    if function == "interpolate":
        return collapse(functions.interpolate(arguments[0](scope), take(arguments[1]), take(arguments[2]), axis))
    if function == "cqc":
        return collapse(functions.cqc(take(arguments[0]), take(arguments[1]), take(arguments[2]), axis))
    if size > _LONGEST_CHAIN:
        missing.append(Missing(YES, Fault("error", "", f"is past the limit of {_LONGEST_CHAIN:,} masses in a chain")))
        return NAN
    masses, springs, count = take(arguments[0]), take(arguments[1]), scope.size(node.onto)
    return functions.chain(masses, springs, axis, scope.axes[node.onto], count, function == "chain_shapes")


_LONGEST_CHAIN = 1_000
