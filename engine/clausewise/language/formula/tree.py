"""The closed set of nodes that a formula is made of.

The parser fills in what is written. The checker fills in the rest: the fields marked "resolved".
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from clausewise.common.frozen import Plain, replace
from clausewise.common.units import NO_UNIT, Unit
from clausewise.language.formula.lookup import Grid


class Number(Plain):
    value: float  # in base units
    text: str  # as written, in `unit`
    unit: Unit = NO_UNIT


class Truth(Plain):
    value: bool


class Word(Plain):
    """A choice in quotes, or the name of an index or election that a function takes."""

    text: str
    code: int = -1  # resolved: its place among the choices


class Name(Plain):
    name: str
    unit: Unit | None = None  # resolved: the unit in which an empirical equation reads it as a pure number


class Constant(Plain):
    """Resolved from a Name that is no symbol: pi or g."""

    name: str
    value: float


class Unary(Plain):
    operator: str  # - not
    operand: Node


class Binary(Plain):
    operator: str  # + - * / ^
    left: Node
    right: Node


class Compare(Plain):
    operators: tuple[str, ...]  # < <= > >= == !=, and = between the stages of a printed line
    operands: tuple[Node, ...]


class Member(Plain):
    operand: Node
    words: tuple[Word, ...]
    negated: bool = False


class Logic(Plain):
    operator: str  # and or
    operands: tuple[Node, ...]


class Choose(Plain):
    condition: Node
    then: Node
    otherwise: Node


class Call(Plain):
    """A library function. Once resolved, `arguments` holds only values, and a probe's subject as a Word."""

    function: str
    arguments: tuple[Node, ...]
    over: str = ""  # resolved: the index that it works along
    onto: str = ""  # resolved: the index that it produces


class Lookup(Plain):
    """A table look-up, which is always a rule's whole formula."""

    grid: Grid
    row: Node | None  # None where the table has one row or column, or the rule names it
    column: Node | None


Node = Number | Truth | Word | Name | Constant | Unary | Binary | Compare | Member | Logic | Choose | Call | Lookup
_LEAVES = frozenset({Name, Number, Word, Truth, Constant})
REMEMBERED = 8192  # answers that a pure function of a tree keeps: a package asks the same of each many times


def children(node: Node) -> tuple[Node, ...]:
    if type(node) in _LEAVES:
        return ()
    match node:
        case Binary():
            return (node.left, node.right)
        case Unary() | Member():
            return (node.operand,)
        case Compare() | Logic():
            return node.operands
        case Choose():
            return (node.condition, node.then, node.otherwise)
        case Call():
            return node.arguments
        case Lookup():
            return tuple(key for key in (node.row, node.column) if key is not None)
    raise AssertionError(node)


def rebuilt(node: Node, change: Callable[[Node], Node]) -> Node:
    """The same node with `change` applied to each of its children."""
    if type(node) in _LEAVES:
        return node
    match node:
        case Binary():
            return Binary(node.operator, change(node.left), change(node.right))
        case Unary():
            return Unary(node.operator, change(node.operand))
        case Member():
            return Member(change(node.operand), node.words, node.negated)
        case Compare() | Logic():
            return replace(node, operands=tuple(map(change, node.operands)))
        case Choose():
            return Choose(change(node.condition), change(node.then), change(node.otherwise))
        case Call():
            return Call(node.function, tuple(map(change, node.arguments)), node.over, node.onto)
        case Lookup():
            return Lookup(node.grid, node.row and change(node.row), node.column and change(node.column))
    raise AssertionError(node)


@lru_cache(maxsize=REMEMBERED)
def walk(node: Node) -> tuple[Node, ...]:
    """The node and all beneath it, in reading order."""
    found, waiting = [], [node]
    while waiting:
        found.append(current := waiting.pop())
        if type(current) not in _LEAVES:
            waiting += reversed(children(current))
    return tuple(found)


def size_key(index: str) -> str:
    """The graph's name for the number of elements of an index."""
    return f"#{index}"


def election_key(election: str) -> str:
    """The graph's name for whether an election is in force."""
    return f"?{election}"


def rule_key(rule: str) -> str:
    """The graph's name for a check or a warning."""
    return f"!{rule}"


def section_key(section: str) -> str:
    """The graph's name for a section's condition and further results."""
    return f"§{section}"


def needs(node: Node | None) -> list[str]:
    """The symbols, index sizes and elections that a resolved formula may read, in reading order."""
    found: dict[str, None] = {}
    for part in walk(node) if node else ():
        match part:
            case Name(name) | Call("known" | "in_every_direction" | "in_other_direction", (Word(name),)):
                found[name] = None
            case Call("elected", (Word(election),)):
                found[election_key(election)] = None
            case Call():
                found.update({size_key(index): None for index in (part.over, part.onto) if index})
    return list(found)
