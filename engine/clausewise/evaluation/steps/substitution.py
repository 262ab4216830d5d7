"""Puts numbers into formulas under the calculator rule.

Keying a printed line's numbers into a calculator gives its printed result, to one unit in the last digit. Operands gain
digits until that holds. Inputs and the code's constants are never rounded.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache, reduce
from typing import Any, cast

import numpy as np

from clausewise.common.frozen import Frozen
from clausewise.common.quantities import last_place
from clausewise.common.units import ACCELERATION, ANGLE, GRAVITY, NO_UNIT, PURE, TIME, Unit
from clausewise.evaluation.direction import DirectionResult, Element
from clausewise.evaluation.outcomes import Outcome
from clausewise.evaluation.steps.numbers import DIGITS, LineUnits, exactly, line_units, rounded, same, shown
from clausewise.evaluation.values import Values
from clausewise.language.formula import functions
from clausewise.language.formula.compiler import Scope, compile_formula
from clausewise.language.formula.lookup import Side
from clausewise.language.formula.masks import Array, Missing
from clausewise.language.formula.parts import part_of
from clausewise.language.formula.tree import (
    REMEMBERED,
    Binary,
    Call,
    Choose,
    Compare,
    Constant,
    Lookup,
    Name,
    Node,
    Number,
    Truth,
    Word,
    children,
    rebuilt,
    walk,
)
from clausewise.language.packs.model import Formula, Rulebook, Symbol

MOST_EXTRA = 14
_WRITTEN_OUT = 8  # terms of a sum, within its line
_WORKED_OUT = 24  # terms of a sum, on a line of their own
_LINES = 1024  # of which something is remembered: few enough to hold on to few rulebooks
_EXPANDED = ("sum", "sum_above", "sum_below", "srss", "mean", "largest", "smallest")


class _Calculator(Frozen):
    missing: list[Missing]


def _keyed(node: Node) -> Array:
    """A calculator knows no units, except that it has a key for degrees."""
    match node:
        case Number():
            return np.float64(node.value if node.unit.dimension == ANGLE else node.text)
        case Binary():
            return functions.ARITHMETIC[node.operator](_keyed(node.left), _keyed(node.right))
        case Call() if node.function in functions.PLAIN:
            return functions.PLAIN[node.function](*map(_keyed, node.arguments))
    operation = rebuilt(node, lambda part: Truth(bool(v)) if isinstance(v := _keyed(part), np.bool_) else Number(v, ""))
    return compile_formula(operation)(cast(Scope, _Calculator([])))


@lru_cache(maxsize=REMEMBERED)
def agrees(numeric: Node, result: Number) -> bool:
    """Whether keying in a tree of printed numbers gives the printed result."""
    with np.errstate(all="ignore"):
        keyed = float(_keyed(numeric))
    keyed /= result.unit.factor if result.unit.dimension == ANGLE else 1
    return abs(keyed - float(result.text)) <= 0.95 * last_place(result.text)


def chain(stages: list[Node], first: str = "=") -> Node:
    """Stages joined by equals signs, without any that only repeats the one before."""
    kept = stages[:1]
    for stage in stages[1:]:
        last = kept[-1]
        if isinstance(stage, Number) and isinstance(last, Number) and same(stage.unit, last.unit):
            kept[-1] = stage
        elif stage != last:
            kept.append(stage)
    return Compare((first, *["="] * (len(kept) - 2)), tuple(kept)) if len(kept) > 1 else kept[0]


class Substituter:
    """Prints one direction's values, and its formulas with those values in place of the symbols."""

    def __init__(self, case: DirectionResult, digits: int = DIGITS) -> None:
        self.case, self.digits, self.rulebook = case, digits, case.rulebook
        self.values = Values.of(case.rulebook, case.records)[case.name]
        self.worked: dict[tuple[object, ...], list[Any]] = {}  # candidates, by symbol and element
        self._outcomes: dict[Node, Outcome] = {}
        self._printed: dict[tuple[object, ...], Node] = {}

    def outcome(self, node: Node) -> Outcome:
        if (found := self._outcomes.get(node)) is None:
            if isinstance(node, Name) and not node.unit:
                found = self.values.outcome(node.name)
            else:
                found = Outcome(np.float64(node.value)) if isinstance(node, Number) else _evaluated(self.values, node)
            self._outcomes[node] = found
        return found

    def number(self, node: Node, element: Element) -> float:
        return float(self.case.at(self.outcome(node).value, element))

    def unit(self, symbol: Symbol) -> Unit:
        return symbol.units[self.case.units]

    def governor(self, name: str, element: Element) -> int:
        """The governing rule's place among the symbol's candidates, or -1."""
        return int(self.case.at(self.case.governing(name), element))

    def value(self, name: str, element: Element, unit: Unit | None = None, extra: int = 0) -> Node:
        """A symbol's value as it prints, in its own unit unless another is named."""
        symbol = self.rulebook.symbols[name]
        unit = unit or (None if symbol.spec.refers_to else self.unit(symbol))
        key = (name, unit, extra, *map(element.get, symbol.per))
        if (found := self._printed.get(key)) is None:
            found = self._printed[key] = self._value(symbol, element, unit, extra)
        return found

    def _value(self, symbol: Symbol, element: Element, unit: Unit | None, extra: int) -> Node:
        name = symbol.name
        number = float(self.case.at(self.values.outcome(name).value, element))
        if symbol.type.kind != "number" or not unit:
            return self.worded(symbol, number)
        exact = self.may_be_exact(name) and self._exact(name, element, number, unit, extra)
        return shown(exact or self.digits_of(symbol, number, unit, extra), unit)

    def may_be_exact(self, name: str) -> bool:
        """Whether a number may be one that was typed, and so is not rounded."""
        return name in self.case.direction.given or _hands_on(self.rulebook, name)

    def worded(self, symbol: Symbol, number: float) -> Node:
        if symbol.type.choices:
            return Word(symbol.type.choices.names[int(number)], int(number))
        if symbol.spec.refers_to:
            names = self.case.names(symbol.spec.refers_to)
            return Word(names[int(number) - 1] if 1 <= number <= len(names) else f"{number:g}")
        return Truth(bool(number))

    def digits_of(self, symbol: Symbol, number: float, unit: Unit, extra: int = 0) -> str:
        if (symbol.spec.type == "whole" or symbol.spec.refers_to) and number.is_integer() and abs(number) < 1e15:
            return str(int(number))
        return rounded(number / unit.factor, max(symbol.spec.digits, self.digits), extra)

    def _exact(self, name: str, element: Element, number: float, unit: Unit, extra: int) -> str | None:
        """The digits of an input, a constant or a table's cell, even where it has only been handed on."""
        for _ in range(8):
            given = self.case.direction.given.get(name)
            entry = given and given.entry(tuple([element.get(i, 0) for i in self.rulebook.symbols[name].per]))
            if entry:
                typed = entry.quantity
                if typed and typed.digits and same(typed.unit, unit):
                    return typed.digits
                return exactly(number / unit.factor) or rounded(number / unit.factor, 6, extra)
            if (place := self.governor(name, element)) < 0:
                return None
            rule = self.values.outcome(name).candidates[place].rule
            tree = rule.formula.tree if rule.formula else None
            if not isinstance(tree, Name) or tree.unit or rule.result_unit:
                return None if tree is None else self.constant(tree, element, number, unit, rule.result_unit)
            name = tree.name
        return None

    def constant(
        self, tree: Node, element: Element, number: float, unit: Unit, within: Unit | None = None
    ) -> str | None:
        """The digits of a formula that is only a number, a count or a cell."""
        typed, own = "", within or NO_UNIT
        if isinstance(tree, Number):
            typed, own = tree.text, within or tree.unit
        elif isinstance(tree, Lookup):
            (i, down), (j, over) = self.cell(tree, element)
            if down or over:
                return None
            table = self.rulebook.tables[tree.grid.table]
            typed, own = table.cells[i][j] or "", within or table.cell_unit(table.spec.columns[j])
        elif not _is_exact(tree):
            return None
        try:
            if same(own, unit) and float(typed) * own.factor == number:
                return typed
        except ValueError:
            pass
        return exactly(number / unit.factor)

    def cell(self, lookup: Lookup, element: Element) -> list[tuple[int, float]]:
        """The row and the column that a look-up starts from, each with the fraction of the way to the next."""
        sides = ((lookup.grid.rows, lookup.row), (lookup.grid.columns, lookup.column))
        return [_found(side, self.number(key, element) if key else 0) for side, key in sides]

    def units_for(self, result: Unit, *trees: Node) -> LineUnits:
        return _units_for(self.rulebook, self.case.units, result, trees)

    def unit_of(self, node: Node, element: Element, units: LineUnits, usual: Unit = NO_UNIT) -> Unit:
        """The unit of part of a formula within its line."""
        if isinstance(node, Lookup):
            table = self.rulebook.tables[node.grid.table]
            own = table.cell_unit(table.spec.columns[self.cell(node, element)[1][0]])
            return units.of(own.dimension, usual if usual.parts else own)
        found = self.rulebook.type_of(node)
        dimension = found.shown if found.shown is not None else found.dimension
        if dimension is None:
            return units.of(usual.dimension, usual)
        unit = units.of(frozenset(part for part in dimension if isinstance(part[0], str)), usual)
        factor = unit.factor
        for base, power in (part for part in dimension if not isinstance(part[0], str)):
            factor *= units.of(frozenset({(base[0], 1)})).factor ** (power * self.number(base[1], element))
        return unit if all(isinstance(base, str) for base, _ in dimension) else Unit("", factor, PURE)

    def chosen(self, tree: Node, element: Element, note: Callable[[Node], None] | None = None) -> Node:
        """The formula with each either-or reduced to the branch that was taken. `note` hears of each condition."""
        if not _has_choice(tree):
            return tree
        if isinstance(tree, Choose):
            if note:
                note(tree.condition)
            return self.chosen(tree.then if self.number(tree.condition, element) else tree.otherwise, element, note)
        if isinstance(tree, Call) and tree.over:
            return tree
        return rebuilt(tree, lambda child: self.chosen(child, element, note))

    def numeric(self, tree: Node, element: Element, units: LineUnits, extra: int, whole: bool = True) -> Node:
        """The formula with printed numbers in place of its symbols. `whole` says that it is all of its line."""
        ordinate = _has_ordinate(self.rulebook, tree)

        def bare(node: Node) -> Node:
            if isinstance(node, Number) and (node.unit.label == "g" or (ordinate and node.unit.dimension == TIME)):
                return Number(node.value, node.text)
            return node

        def put(node: Node, at: Element) -> Node:
            match node:
                case Name() if not node.unit:
                    own = self.unit(self.rulebook.symbols[node.name])
                    return bare(self.value(node.name, at, units.of(own.dimension, own), extra))
                case Binary():
                    return Binary(node.operator, put(node.left, at), put(node.right, at))
                case Name(name, unit):
                    printed = self.value(name, at, unit, extra)
                    return shown(printed.text, NO_UNIT) if isinstance(printed, Number) else printed
                case Number() if not same(unit := units.of(node.unit.dimension, node.unit), node.unit):
                    return shown(exactly(node.value / unit.factor) or rounded(node.value / unit.factor, 6, extra), unit)
                case Number():
                    return bare(node)
                case Constant("g"):
                    unit = units.of(ACCELERATION)
                    return shown(exactly(node.value / unit.factor) or rounded(node.value / unit.factor, 5, extra), unit)
                case Choose():
                    return put(self.chosen(node, at), at)
                case Call() if node.over and (terms := self.terms(node, at, whole and node is tree)):
                    return _expanded(node.function, [put(node.arguments[0], {**at, node.over: term}) for term in terms])
                case Call() if node.over and (moved := self._moved(node, at)):
                    return put(*moved)
                case Call("interpolate", (x, xs, ys)) if self.case.size(node.over) > 1:
                    points = [{**at, node.over: point} for point in range(self.case.size(node.over))]
                    start = sum(self.number(xs, point) < self.number(x, at) for point in points[1:-1])
                    x0, x1, y0, y1 = (put(side, point) for side in (xs, ys) for point in points[start : start + 2])
                    return straight_line(put(x, at), x0, x1, y0, y1)
                case Call() if not node.over and node.function != "in_other_direction":
                    return rebuilt(node, lambda child: put(child, at))
                case Call() | Lookup():
                    return bare(self.plain(node, at, self.unit_of(node, at, units), extra))
            return rebuilt(node, lambda child: put(child, at))

        return put(tree, element)

    def plain(self, node: Node, element: Element, unit: Unit, extra: int = 0) -> Number:
        """The value of part of a formula."""
        number = self.number(node, element)
        return shown(
            self.constant(node, element, number, unit) or rounded(number / unit.factor, self.digits, extra), unit
        )

    def terms(self, call: Call, element: Element, whole: bool) -> Sequence[int] | None:
        """The elements that a sum or the like is written out over, if it is."""
        if call.function not in _EXPANDED or not (whole or isinstance(call.arguments[0], Name)):
            return None
        size, here = self.case.size(call.over), element.get(call.over, 0)
        reach = {"sum_above": range(here, size), "sum_below": range(here + 1)}.get(call.function, range(size))
        terms: Sequence[int] = reach
        if (part := part_of(call)) and self.number(call, element):  # the others are zeros
            terms = [term for term in reach if self.number(part[0], {**element, call.over: term})]
        simple = not any(isinstance(node, Call) and node.over for node in walk(call.arguments[0]))
        return terms if len(terms) <= (_WORKED_OUT if whole and simple else _WRITTEN_OUT) else None

    def _moved(self, call: Call, element: Element) -> tuple[Node, Element] | None:
        """For a function that only picks another element: what it picks, and where."""
        size, here = self.case.size(call.over), element.get(call.over, 0)
        if call.function in functions.SHIFTS:
            there = here - functions.SHIFTS[call.function]
            if not 0 <= there < size:
                return call.arguments[1], element
        elif call.function == "at":
            there = int(self.number(call.arguments[1], element)) - 1
        elif call.function in ("first", "last"):
            there = 0 if call.function == "first" else size - 1
        else:
            return None
        return call.arguments[0], {**element, call.over: there}

    def fitted(self, tree: Node, element: Element, units: LineUnits, result: Number) -> Node:
        """The numbers for a formula, with as few digits as give `result`."""
        for extra in range(MOST_EXTRA):
            if agrees(numeric := self.numeric(tree, element, units, extra), result):
                break
        return numeric

    def sums(self, tree: Node, element: Element, units: LineUnits) -> list[Node]:
        """A line for each sum that is too long to write out within the formula."""
        found: list[Node] = []
        for node in _outermost_along(tree):
            if node != tree and not self.terms(node, element, False) and self.terms(node, element, True):
                result = self.plain(node, element, self.unit_of(node, element, units), 1)
                found.append(chain([node, self.fitted(node, element, units, result), result]))
        return list(dict.fromkeys(found))


@np.errstate(all="ignore")
def _evaluated(values: Values, node: Node) -> Outcome:
    return values.evaluate(_formula(node))


_formula = lru_cache(maxsize=REMEMBERED)(Formula)


@lru_cache(maxsize=_LINES)
def _units_for(rulebook: Rulebook, system: str, result: Unit, trees: tuple[Node, ...]) -> LineUnits:
    operands = []
    for node in (node for tree in trees for node in walk(tree)):
        if isinstance(node, Name) and not node.unit:
            operands.append(rulebook.symbols[node.name].units[system])
        elif isinstance(node, Number):
            operands.append(node.unit)
    return line_units(result, tuple(dict.fromkeys(operands)), system)


@lru_cache(maxsize=_LINES)
def _hands_on(rulebook: Rulebook, name: str) -> bool:
    """Whether any rule of a symbol may give a number as it stands."""
    rules = rulebook.rules_for[name]
    trees = (rule.formula.tree for rule in (*rules.definitions, *rules.limits) if rule.formula)
    return any(isinstance(tree, Name) or _is_exact(tree) for tree in trees)


def _is_exact(tree: Node) -> bool:
    counts = isinstance(tree, Call) and tree.function in ("count", "position", "floor", "ceil")
    return counts or isinstance(tree, (Number, Lookup))


@lru_cache(maxsize=_LINES)
def _has_ordinate(rulebook: Rulebook, tree: Node) -> bool:
    """An ordinate over a period is in g, which a printed "s" would seem to deny."""
    ordinate = any(isinstance(node, Name) and rulebook.symbols[node.name].spec.at for node in walk(tree))
    return ordinate and Constant("g", GRAVITY) not in walk(tree)


@lru_cache(maxsize=REMEMBERED)
def _outermost_along(tree: Node) -> tuple[Call, ...]:
    """The functions that work along an index, and stand in no other that does."""
    if isinstance(tree, Call) and tree.over:
        return (tree,)
    return tuple(call for child in children(tree) for call in _outermost_along(child))


@lru_cache(maxsize=REMEMBERED)
def _found(side: Side, key: float) -> tuple[int, float]:
    place, fraction = side.find(np.float64(key))
    return int(place), float(fraction)


@lru_cache(maxsize=REMEMBERED)
def _has_choice(tree: Node) -> bool:
    return any(isinstance(node, Choose) for node in walk(tree))


def straight_line(x: Node, x0: Node, x1: Node, y0: Node, y1: Node) -> Node:
    """Linear interpolation, written out."""
    if y0 == y1:
        return y0
    return Binary("+", y0, Binary("*", Binary("/", Binary("-", x, x0), Binary("-", x1, x0)), Binary("-", y1, y0)))


def _expanded(function: str, terms: list[Node]) -> Node:
    if function in ("largest", "smallest"):
        return Call("max" if function == "largest" else "min", tuple(terms)) if len(terms) > 1 else terms[0]
    if function == "srss":
        terms = [Binary("^", term, Number(2, "2")) for term in terms]
    total = reduce(lambda left, right: Binary("+", left, right), terms)
    if function == "mean":
        return Binary("/", total, Number(len(terms), str(len(terms))))
    return Call("sqrt", (total,)) if function == "srss" else total
