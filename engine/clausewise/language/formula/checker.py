"""Resolves a formula's names and checks its kinds, dimensions and indexes, before any project is run."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from functools import lru_cache

from clausewise.common import size_limits
from clausewise.common.errors import Unreadable, listed, quoted, suggestion
from clausewise.common.frozen import Frozen
from clausewise.common.units import ACCELERATION, ANGLE, GRAVITY, PURE, Dimension, Unit, combine, describe
from clausewise.language.formula import functions
from clausewise.language.formula.text import to_text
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
from clausewise.language.formula.types import Choices, Type

TRUTH = Type("truth")
CONSTANTS = {"pi": (math.pi, PURE), "g": (GRAVITY, ACCELERATION)}
_KINDS = {"number": "a number", "truth": "a condition", "choice": "a choice"}
_ARGUMENTS = {"above": 2, "below": 2, "at": 2, "sum_by": 2, "interpolate": 3, "cqc": 3, "chain_periods": 2}
_ARGUMENTS |= {"chain_shapes": 2, "count": 0, "position": 0}


class Vocabulary(Frozen):
    """All that a formula may name."""

    symbols: Mapping[str, Type]
    lists: Mapping[str, str]  # each index, with the project's key for it
    elections: frozenset[str]
    refused: Mapping[str, str]


@lru_cache(maxsize=REMEMBERED)
def _shared(node: Node) -> Node:
    """The first node that was equal to it. A rulebook whose rules share their parts is smaller, and loads sooner."""
    return node


def _is(node: Node, value: float) -> bool:
    return isinstance(node, Number) and node.value == value and not node.unit.parts


class Checker:
    """Raises Unreadable where a formula has no meaning. Dimension faults go to `mismatches`, and checking goes on."""

    def __init__(self, vocabulary: Vocabulary, units: Mapping[str, Unit] | None = None) -> None:
        self.vocabulary = vocabulary
        self.units = units or {}
        self.mismatches: list[str] = []

    def expect(self, node: Node, kind: str, choices: Choices | None = None) -> tuple[Node, Type]:
        if choices:
            self._unquoted((node,), choices)
        resolved, found = self.check(node, choices)
        if found.kind != kind:
            raise Unreadable(f"{to_text(node)} is {_KINDS[found.kind]}, where {_KINDS[kind]} is needed.")
        if choices and found.choices != choices:
            raise Unreadable(f"{to_text(node)} has other choices than {listed(choices.names[:12])}.")
        return _shared(resolved), found

    def check(self, node: Node, choices: Choices | None = None) -> tuple[Node, Type]:
        """`choices` is what a choice in quotes is read against."""
        match node:
            case Number():
                return node, Type("number", None if node.value == 0 and not node.unit.parts else node.unit.dimension)
            case Truth():
                return node, TRUTH
            case Constant():
                return node, Type("number", CONSTANTS[node.name][1])
            case Word():
                return self._word(node, choices), Type("choice", choices=choices)
            case Name():
                return self._name(node)
            case Unary():
                operand, found = self.expect(node.operand, "truth" if node.operator == "not" else "number")
                return Unary(node.operator, operand), found._replace(refers_to="")
            case Binary():
                return self._binary(node)
            case Compare():
                operands, found = self._alike(node.operands, node)
                if found.kind == "truth":
                    raise Unreadable(f"{to_text(node)} compares conditions. Join them with and, or and not.")
                return Compare(node.operators, operands), Type("truth", indexes=found.indexes)
            case Member():
                operand, found = self.expect(node.operand, "choice")
                words = tuple(self._word(word, found.choices) for word in node.words)
                return Member(operand, words, node.negated), Type("truth", indexes=found.indexes)
            case Logic():
                parts = [self.expect(operand, "truth") for operand in node.operands]
                indexes = frozenset[str]().union(*(found.indexes for _, found in parts))
                return Logic(node.operator, tuple(part for part, _ in parts)), Type("truth", indexes=indexes)
            case Choose():
                condition, test = self.expect(node.condition, "truth")
                (then, otherwise), found = self._alike((node.then, node.otherwise), node, choices)
                return Choose(condition, then, otherwise), found._replace(indexes=found.indexes | test.indexes)
            case Call():
                return self._call(node, choices)
        assert isinstance(node, Lookup)
        return node, node.grid.type

    def _word(self, word: Word, choices: Choices | None) -> Word:
        if choices is None and word.code >= 0:
            return word
        if choices is None:
            raise Unreadable(
                f"{quoted(word.text)} is a choice, but nothing here has choices. Leave the quotes off a symbol."
            )
        code = choices.code(word.text)
        if code is None:
            raise Unreadable(choices.refusal(word.text))
        return Word(choices.names[code], code)

    def _symbol(self, name: str) -> Type:
        if name in self.vocabulary.refused:
            raise Unreadable(f"{name} is refused by this pack, so no rule may use it. Replace or remove the rule.")
        if name not in self.vocabulary.symbols:
            raise Unreadable(f"{name} is an undefined symbol.{self._advice(name)}")
        return self.vocabulary.symbols[name]

    def _advice(self, name: str) -> str:
        symbols = self.vocabulary.symbols
        if alike := [symbol for symbol in symbols if symbol.replace("_", "") == name.replace("_", "")]:
            return f" Did you mean {listed(alike, 'or')}? A rule spells a symbol exactly."
        return suggestion(name, symbols) or " Declare it under symbols, or quote it if a choice."

    def _unquoted(self, nodes: tuple[Node, ...], choices: Choices | None) -> None:
        """Refuses a choice that is written without its quotes."""
        symbols = self.vocabulary.symbols
        beside = (symbols[node.name].choices for node in nodes if isinstance(node, Name) and node.name in symbols)
        if not (choices := next(filter(None, beside), choices)):
            return
        for node in (node for node in nodes if isinstance(node, Name | Binary)):
            text = to_text(node).replace(" ", "")
            if choices.code(text) is not None and not (text in symbols and symbols[text].choices):
                raise Unreadable(f'{text} is a choice. Write "{text}", in double quotes.')

    def _name(self, node: Name) -> tuple[Node, Type]:
        if node.name in CONSTANTS and node.name not in self.vocabulary.symbols:
            return self.check(Constant(node.name, CONSTANTS[node.name][0]))
        found = self._symbol(node.name)
        if unit := node.unit or self.units.get(node.name):
            return Name(node.name, unit), found._replace(dimension=PURE, shown=None, percent=False)
        return node, found

    def _alike(
        self, nodes: tuple[Node, ...], whole: Node, choices: Choices | None = None
    ) -> tuple[tuple[Node, ...], Type]:
        """Operands that must be of one kind and dimension."""
        self._unquoted(nodes, choices)
        checked = {i: self.check(node, choices) for i, node in enumerate(nodes) if not isinstance(node, Word)}
        lead = next((found for _, found in checked.values()), Type("choice", choices=choices))
        parts = [checked.get(i) or self.check(node, lead.choices) for i, node in enumerate(nodes)]
        types = [found for _, found in parts]
        if any((found.kind, found.choices) != (lead.kind, lead.choices) for found in types):
            raise Unreadable(f"{to_text(whole)} mixes numbers, conditions or different lists of choices.")
        # A plain number beside an ordinate is read in the unit that the ordinate prints in.
        shown = next((found.shown for found in types if found.shown is not None), None)
        sized = [
            found.dimension
            for node, found in parts
            if found.dimension is not None and not (isinstance(node, Number) and found.dimension == shown)
        ]
        if len(distinct := list(dict.fromkeys(sized))) > 1:
            bare = any(isinstance(node, Number) and not node.unit.parts and node.value for node in nodes)
            hint = " Give the number its unit." if bare else ""
            self.mismatches.append(
                f"{to_text(whole)} mixes {describe(distinct[0])} with {describe(distinct[1])}.{hint}"
            )
        # 1 + x is a factor, whatever x is typed in.
        plain = [node for node in nodes if not (isinstance(whole, Binary) and _is(node, 1))]
        if percent := any(found.percent for found in types):
            self.beside_percent(plain)
        indexes = frozenset[str]().union(*(found.indexes for found in types))
        refers_to = next((found.refers_to for found in types if found.refers_to), "")
        found = Type(lead.kind, sized[0] if sized else None, indexes, lead.choices, shown, refers_to)
        found = found._replace(percent=percent and len(plain) == len(nodes))
        return tuple(node for node, _ in parts), found

    def beside_percent(self, nodes: Iterable[Node]) -> None:
        for node in nodes:
            if isinstance(node, Choose):
                self.beside_percent((node.then, node.otherwise))
            elif isinstance(node, Number) and node.value and not node.unit.parts:
                self.mismatches.append(
                    f"{node.text} stands beside a percentage, and may mean {node.text} % or {node.value * 100:g} %. "
                    "Write the % sign, or declare the units that an empirical equation works in."
                )

    def _binary(self, node: Binary) -> tuple[Node, Type]:
        if node.operator in "+-":
            (left, right), found = self._alike((node.left, node.right), node)
            if found.kind != "number":
                raise Unreadable(f"{to_text(node)} does arithmetic on {_KINDS[found.kind]}.")
            return Binary(node.operator, left, right), found
        (left, a), (right, b) = self.expect(node.left, "number"), self.expect(node.right, "number")
        result: Dimension | None
        if node.operator == "^":
            self._need(right, b, PURE)
            power = _constant(right)
            if power is not None and not abs(power) <= size_limits.EXPONENT:
                raise Unreadable(f"The power in {to_text(node)} is past the limit of {size_limits.EXPONENT}.")
            base = a.dimension or PURE
            result = frozenset(((name, right), n) for name, n in base) if power is None else combine(PURE, base, power)
        elif a.dimension is None or b.dimension is None:
            result = None
        else:
            result = combine(a.dimension, b.dimension, 1 if node.operator == "*" else -1)
        if result == ANGLE and any(_is(part, 180) for part in walk(node)):
            self.mismatches.append("An angle carries its unit, and needs no conversion. Leave out pi / 180.")
        shown = next((x.shown for x in (a, b) if x.shown is not None and x.dimension == result), None)
        # A multiple of a percentage is one too, unless it is 100 times: that is the plain number of percent.
        scaled = [other for x, other in ((a, right), (b, left)) if x.percent and node.operator == "*"]
        percent = any(isinstance(factor, Number) and not factor.unit.parts and factor.value != 100 for factor in scaled)
        found = Type("number", result, a.indexes | b.indexes, shown=shown, percent=percent)
        return Binary(node.operator, left, right), found

    def _need(self, node: Node, found: Type, *allowed: Dimension) -> None:
        if found.dimension is not None and found.dimension not in allowed:
            self.mismatches.append(
                f"{to_text(node)} is {describe(found.dimension)}, where {describe(allowed[0])} is needed."
            )

    def _call(self, node: Call, choices: Choices | None) -> tuple[Node, Type]:
        function, arguments = node.function, node.arguments
        if function not in functions.NAMES:
            hint = " Write * to multiply." if function in self.vocabulary.symbols else ""
            raise Unreadable(f"There is no function {function}.{hint or suggestion(function, functions.NAMES)}")
        if function in ("min", "max"):
            if len(arguments) < 2:
                raise Unreadable(f"{function} takes two values or more. Over an index, use largest or smallest.")
            operands, found = self._alike(arguments, node, choices)
            if found.kind == "truth":
                raise Unreadable(f"{function} takes numbers or choices.")
            return Call(function, operands), found
        if function not in (*functions.PLAIN, *functions.PROBES):
            return self._along(node, choices)
        if len(arguments) != 1:
            raise Unreadable(f"{function} takes one value.")
        if function in functions.PROBES:
            return self._probe(function, arguments[0])
        operand, found = self.expect(arguments[0], "number")
        if function == "sqrt":
            found = Type("number", combine(PURE, found.dimension or PURE, 0.5), found.indexes)
        elif function != "abs":
            self._need(operand, found, *((ANGLE, PURE) if function in ("sin", "cos", "tan") else (PURE,)))
            found = Type("number", ANGLE if function == "atan" else PURE, found.indexes)
        return Call(function, (operand,)), found

    def _probe(self, function: str, argument: Node) -> tuple[Node, Type]:
        if not isinstance(argument, Name | Word):
            raise Unreadable(f"{function} takes one name, not a formula; an election's id goes in quotes.")
        subject = argument.name if isinstance(argument, Name) else argument.text
        resolved = Call(function, (Word(subject),))
        if function == "elected":
            if subject not in self.vocabulary.elections:
                raise Unreadable(f"There is no election {subject}.{suggestion(subject, self.vocabulary.elections)}")
            return resolved, TRUTH
        if function == "given" and (subject in self.vocabulary.lists.values() or subject in self.vocabulary.refused):
            return resolved, TRUTH
        found = self._symbol(subject)
        if function == "in_other_direction":
            if found.kind != "number":
                raise Unreadable("in_other_direction takes a symbol that is a number.")
            return resolved, found
        if function == "in_every_direction" and (found.kind != "truth" or found.indexes):
            raise Unreadable("in_every_direction takes a yes/no symbol with no index.")
        return resolved, Type("truth", indexes=found.indexes)

    def _along(self, node: Call, choices: Choices | None) -> tuple[Node, Type]:
        function, count = node.function, _ARGUMENTS.get(node.function, 1)
        values, rest = node.arguments[:count], node.arguments[count:]
        named = rest[0].name if len(rest) == 1 and isinstance(rest[0], Name) else ""
        if len(values) < count or (rest and named not in self.vocabulary.lists):
            indexes = listed(self.vocabulary.lists, "or") or "none is declared"
            raise Unreadable(f"{function} takes {count} value(s), and then at most an index ({indexes}).")

        def only(found: Type, named: str = named) -> str:
            if node.over or named or len(found.indexes) == 1:
                return node.over or named or next(iter(found.indexes))
            raise Unreadable(f"Say which index {to_text(node)} works along: write its name last.")

        if function in ("count", "position"):
            over = only(TRUTH)
            indexes_of = frozenset([over] if function == "position" else [])
            return Call(function, (), over), Type("number", PURE, indexes_of, refers_to=over)
        if function in functions.SHIFTS:
            operands, found = self._alike(values, node, choices)
            return Call(function, operands, over := only(found)), found._replace(indexes=found.indexes | {over})
        if function in ("first", "last", "at", "largest", "smallest"):
            operand, found = self.check(values[0], choices)
        else:
            operand, found = self.expect(values[0], "truth" if function in ("any", "all") else "number")
        if count == 1:
            over = only(found)
            left = found.indexes | {over} if function in functions.RUNNING else found.indexes - {over}
            return Call(function, (operand,), over), found._replace(indexes=left)
        others, types = zip(*(self.expect(value, "number") for value in values[1:]), strict=True)
        everything, onto = found.indexes.union(*(other.indexes for other in types)), ""
        if function == "at":
            over = node.over or named or types[0].refers_to or only(found)
            found = found._replace(indexes=(found.indexes - {over}) | types[0].indexes)
        elif function == "sum_by":
            over, onto = only(types[0]), types[0].refers_to
            if not onto or onto in everything:
                raise Unreadable("The second value of sum_by must be a symbol that refers_to another index.")
            found = found._replace(indexes=(everything - {over}) | {onto})
        elif function == "interpolate":
            self._alike(values[:2], node)
            over = only(types[0])
            found = types[1]._replace(indexes=((types[0].indexes | types[1].indexes) - {over}) | found.indexes)
        elif function == "cqc":
            self._need(others[1], types[1], PURE)
            over = only(types[0])
            found = found._replace(indexes=everything - {over})
        else:
            over, onto = only(found._replace(indexes=everything), ""), node.onto or named
            if not onto or onto in everything:
                raise Unreadable(f"{function} takes masses, stiffnesses and the index of the modes.")
            time = combine(PURE, combine(found.dimension or PURE, types[0].dimension or PURE, -1), 0.5)
            shapes = function == "chain_shapes"
            found = Type("number", PURE if shapes else time, frozenset({over, onto} if shapes else {onto}))
        return Call(function, (operand, *others), over, onto), found


def _constant(node: Node) -> float | None:
    """The value of a formula that holds only numbers."""
    match node:
        case Number() | Constant():
            return node.value
        case Unary("-", operand) if (value := _constant(operand)) is not None:
            return -value
        case Binary() if (a := _constant(node.left)) is not None and (b := _constant(node.right)) is not None:
            try:
                return math.pow(a, b) if node.operator == "^" else functions.ARITHMETIC[node.operator](a, b)
            except (ArithmeticError, ValueError):
                return math.inf
    return None
