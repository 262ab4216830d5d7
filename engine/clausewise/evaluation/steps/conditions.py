"""Says why a condition holds or fails, with the numbers that decide it. A printed comparison is true as printed."""

from __future__ import annotations

from functools import lru_cache
from itertools import groupby

import numpy as np

from clausewise.common.errors import listed
from clausewise.common.units import NO_UNIT, Unit
from clausewise.evaluation.direction import Element
from clausewise.evaluation.steps.numbers import LineUnits
from clausewise.evaluation.steps.substitution import MOST_EXTRA, Substituter, chain
from clausewise.language.formula.functions import COMPARISONS, OPPOSITES
from clausewise.language.formula.masks import Array, every, missing_mask, unless
from clausewise.language.formula.text import to_text
from clausewise.language.formula.tree import (
    REMEMBERED,
    Call,
    Choose,
    Compare,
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
from clausewise.language.packs.model import UNIT_SYSTEM, Symbol

Phrase = tuple[str | Node, ...]
"""Words and mathematics, to be printed one after another."""

_FAILED = {"<": "is not less than", "<=": "is more than", ">": "is not more than", ">=": "is less than"}
_FAILED |= {"==": "is not", "!=": "equals"}


def phrase_text(phrase: Phrase) -> str:
    return "".join(part if isinstance(part, str) else to_text(part, signs=True) for part in phrase)


def joined(phrases: list[Phrase]) -> Phrase:
    """Statements with semicolons between, each once: "x is A" is left out beside "x is A, not B"."""
    if len(phrases) == 1 and "; " not in phrases[0]:
        return phrases[0]
    statements = [
        tuple(run) for phrase in phrases for gap, run in groupby(phrase, lambda part: part == "; ") if not gap
    ]
    fuller = {
        (*one[:-1], last.partition(", not ")[0])
        for one in statements
        if isinstance(last := one[-1], str) and ", not " in last
    }
    kept = [statement for statement in dict.fromkeys(statements) if statement not in fuller]
    return tuple(part for statement in kept for part in ("; ", *statement))[1:]


def finding(substituter: Substituter, condition: Node, element: Element) -> Phrase:
    """Only the parts of the condition that decide it."""
    case, outcome = substituter.case, substituter.outcome(condition)
    if not case.has(outcome, element):
        lacking = [fault.subject for mask, fault in outcome.missing if case.at(mask, element)]
        return (f"not known without {listed(dict.fromkeys(lacking))}",)
    truth = bool(case.at(outcome.value, element))
    match condition:
        case Unary():
            return finding(substituter, condition.operand, element)
        case Logic():
            return _parts(substituter, condition.operands, element, truth, truth == (condition.operator == "or"))
        case Compare() if len(condition.operators) > 1:
            pairs = [Compare((test,), condition.operands[i : i + 2]) for i, test in enumerate(condition.operators)]
            return _parts(substituter, tuple(pairs), element, truth, not truth)
        case Compare(("==" | "!=" | "<" as test,), (Call("position", _, index), Call("count", _, counted))) if (
            index == counted
        ):
            along = substituter.rulebook.indexes[index]
            end = f"the {'top' if along.spec.top_down else 'last'} {along.title.lower()}"
            return (f"this is {end}" if truth == (test == "==") else f"this is not {end}",)
        case Compare((test,), (left, right)):
            return _comparison(substituter, test, left, right, element, truth)
        case Member(operand, words):
            value = _choice(substituter, operand, element)
            others = [word.text for word in words]
            return (
                operand,
                f" is {value}" + (f", not {listed(others, 'or')}" if value not in others and len(others) < 6 else ""),
            )
        case Choose():
            taken = substituter.chosen(condition, element)
            return joined([finding(substituter, condition.condition, element), finding(substituter, taken, element)])
        case Name(name):
            return (_answer(substituter.rulebook.symbols[name], truth),)
        case Call("any" | "all"):
            return _over(substituter, condition, element, truth)
        case Call(function, (Word(subject),)):
            return _probe(substituter, function, subject, truth)
        case Truth():
            return ()
    return (condition, f": {'yes' if truth else 'no'}")


def _answer(symbol: Symbol, truth: bool) -> str:
    return symbol.spec.says[not truth] if symbol.spec.says else f"{symbol.title}: {'yes' if truth else 'no'}"


def _parts(
    substituter: Substituter, operands: tuple[Node, ...], element: Element, truth: bool, one_decides: bool
) -> Phrase:
    if one_decides:
        outcomes = ((operand, substituter.outcome(operand)) for operand in operands)
        case = substituter.case
        operands = (next(o for o, out in outcomes if case.has(out, element) and case.at(out.value, element) == truth),)
    return joined([finding(substituter, operand, element) for operand in _telling(operands)])


@lru_cache(maxsize=REMEMBERED)
def _telling(operands: tuple[Node, ...]) -> tuple[Node, ...]:
    """That a value is known or given goes without saying where the value itself is about to be printed."""
    printed = {node.name for operand in operands for node in walk(operand) if isinstance(node, Name)}
    evident = [Call(probe, (Word(name),)) for name in printed for probe in ("known", "given")]
    return tuple(operand for operand in operands if operand not in evident)


def _probe(substituter: Substituter, function: str, subject: str, truth: bool) -> Phrase:
    symbol, no = substituter.rulebook.symbols.get(subject), "" if truth else "not "
    if function == "elected":
        elected = subject in substituter.case.direction.elect
        return (
            f"{subject} is elected, but a condition of it fails"
            if elected and not truth
            else f"{subject} is {no}elected",
        )
    if function == "in_every_direction" and symbol:
        scope = " (in every direction)" if truth else " (in at least one direction)"
        return (_answer(symbol, truth) + scope * (len(substituter.case.records) > 1),)
    if not symbol:
        return (f"{subject} {'are' if subject in substituter.rulebook.lists else 'is'} {no}given",)
    return (Name(subject) if symbol.type.kind == "number" else symbol.title, f" is {no}{function}")


def _over(substituter: Substituter, call: Call, element: Element, truth: bool) -> Phrase:
    """One element that decides `any` or `all`; or, where it takes them all, the one that comes closest."""
    case, inner = substituter.case, call.arguments[0]
    outcome = substituter.outcome(inner)
    candidates = unless(outcome.value == truth, missing_mask(outcome.missing))
    there = critical(substituter, inner, candidates, (call.over,), element, call.function == "any")
    said = finding(substituter, inner, there)
    where = case.label({call.over: there[call.over]})
    if isinstance(inner, Call) and inner.function == "given" and every(candidates):
        return said
    if truth == (call.function == "any"):
        return (f"at {where}, ", *said)
    title = substituter.rulebook.indexes[call.over].title.lower()
    if isinstance(inner, Name | Call) or case.size(call.over) == 1:
        return (*said, f" at any {title}" if not truth else f" at every {title}")
    return (f"at every {title} as at {where}, ", *said)


def critical(
    substituter: Substituter, condition: Node, mask: Array, per: tuple[str, ...], fixed: Element, truest: bool
) -> Element:
    """Among the marked elements along `per`, the one where a comparison is most nearly true, or most nearly false."""
    case = substituter.case
    places = ({**fixed, **dict(zip(per, place, strict=True))} for place in np.ndindex(*map(case.size, per)))
    marked = [element for element in places if case.at(mask, element)]
    if not (isinstance(condition, Compare) and condition.operators[0][0] in "<>"):
        return marked[0]
    left, right = (substituter.outcome(operand).value for operand in condition.operands[:2])
    with np.errstate(all="ignore"):
        excess = np.nan_to_num((left - right) / np.maximum(abs(left), abs(right))).round(12)
    highest = (condition.operators[0][0] == ">") == truest
    return (max if highest else min)(marked, key=lambda element: float(case.at(excess, element)))


def _choice(substituter: Substituter, node: Node, element: Element) -> str:
    if isinstance(node, Word):
        return node.text
    choices = substituter.rulebook.type_of(node).choices
    assert choices
    return choices.names[int(substituter.number(node, element))]


def _comparison(substituter: Substituter, test: str, left: Node, right: Node, element: Element, truth: bool) -> Phrase:
    if isinstance(left, Word) or (isinstance(left, Number) and not isinstance(right, Number)):
        left, right, test = right, left, test.translate(str.maketrans("<>", "><"))
    if substituter.rulebook.type_of(left).kind == "choice":
        return _choices(substituter, test, left, right, element, truth)
    left, right = (substituter.chosen(side, element) for side in (left, right))
    units, (a, b) = _units(substituter, left, right, element)[0], sides(substituter, test, left, right, element, truth)
    first, second = (_side(substituter, side, element, units, number) for side, number in ((left, a), (right, b)))
    if truth and test == "==" and isinstance(right, Number):
        return (first,)
    if not truth:
        return (first, f" {_FAILED[test]} ", second)
    (signs, stages), (more_signs, more) = (
        (side.operators, side.operands) if isinstance(side, Compare) else ((), (side,)) for side in (first, second)
    )
    return (Compare((*signs, test, *more_signs), (*stages, *more)),)


def _units(substituter: Substituter, left: Node, right: Node, element: Element) -> tuple[LineUnits, Unit]:
    named = next((node for side in (left, right) for node in walk(side) if isinstance(node, Name)), None)
    usual = substituter.unit(substituter.rulebook.symbols[named.name]) if named and not named.unit else NO_UNIT
    units = substituter.units_for(usual if named == left else NO_UNIT, left, right)
    unit = substituter.unit_of(left, element, units, usual)
    if named == left and usual.parts and isinstance(right, Name | Number):
        unit = usual
    elif named != left and unit.label == "g":
        unit = NO_UNIT
    return units, unit


def sides(
    substituter: Substituter, test: str, left: Node, right: Node, element: Element, truth: bool
) -> tuple[Number, Number]:
    """Both sides of a comparison in one unit, with enough digits for it to come out as printed."""
    left, right = (substituter.chosen(side, element) for side in (left, right))
    unit = _units(substituter, left, right, element)[1]
    for extra in range(MOST_EXTRA):
        a, b = (_printed(substituter, side, element, unit, extra) for side in (left, right))
        if COMPARISONS[test if truth else OPPOSITES[test]](a.value, b.value):
            break
    return a, b


def _choices(substituter: Substituter, test: str, left: Node, right: Node, element: Element, truth: bool) -> Phrase:
    value, other = _choice(substituter, left, element), _choice(substituter, right, element)
    if left == Name(UNIT_SYSTEM):
        return (f"the project is in {value} units",)
    if not isinstance(right, Word):
        return (left, f" is {value} and ", right, f" is {other}")
    if value == other:
        return (left, f" is {value}")
    true_test = test if truth else OPPOSITES[test]
    return (left, f" is {value}, {'not' if true_test == '!=' else 'below' if true_test[0] == '<' else 'above'} {other}")


def _printed(substituter: Substituter, side: Node, element: Element, unit: Unit, extra: int) -> Number:
    if (
        isinstance(side, Name)
        and not side.unit
        and isinstance(value := substituter.value(side.name, element, unit, extra), Number)
    ):
        return value
    return substituter.plain(side, element, unit, extra)


def _side(substituter: Substituter, side: Node, element: Element, units: LineUnits, result: Number) -> Node:
    if isinstance(side, Number):
        return result if side.unit.label in ("", result.unit.label) else chain([side, result])
    if isinstance(side, Name | Lookup):
        return result if isinstance(side, Lookup) else chain([side, result])
    return chain([side, substituter.fitted(side, element, units, result), result])
