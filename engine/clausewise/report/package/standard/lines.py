"""One line for each value: its name, formula, numbers, result and clause, with the directions side by side."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np
from msgspec import Struct, field

from clausewise.common.frozen import Plain, replace
from clausewise.common.units import NO_UNIT
from clausewise.evaluation.direction import Element
from clausewise.evaluation.steps.candidates import WorkedCandidate, relation, worked_candidates
from clausewise.evaluation.steps.conditions import finding
from clausewise.evaluation.steps.numbers import rounded, shown
from clausewise.evaluation.steps.substitution import chain
from clausewise.language.formula.masks import some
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
    Unary,
    Word,
    rebuilt,
    walk,
)
from clausewise.language.packs.model import UNIT_SYSTEM, Rule
from clausewise.report.package.formatter import Formatter, sentence
from clausewise.report.package.standard.context import Context, between, cited, element_label, strong
from clausewise.report.package.steps import GOVERNS, capitalised
from clausewise.report.render.document import Math, Rich, Styled

Places = Mapping[Formatter, Element]
"""The element that is worked in each direction."""

_SEARCHES = ("next_lower", "next_higher", "chain_periods", "chain_shapes")


class Working(Plain):
    text: Rich
    reads: tuple[Node, ...] = ()  # the formulas whose symbols a reader must be able to find
    sums: tuple[Compare, ...] = ()
    looked_up: tuple[Rich, Rich] | None = None  # for a table's cell: how its row was found, and the value


class Row(Struct):
    symbol: str
    name: Rich
    formula: Rich
    clause: str
    workings: dict[Formatter, Working] = field(default_factory=dict)
    first: bool = True
    table: str = ""  # the title of the table that it reads
    reads: tuple[Node, ...] = ()  # for a row of formulas alone, which has no workings
    also: tuple[str, ...] = ()  # further symbols from the same row of that table
    places: Places = field(default_factory=dict)
    at: str = ""  # the name of the element that it is worked for
    every: str = ""  # or the elements that it stands for


def rows_for(
    context: Context, name: str, places: Places, only: Rule | None = None, throughout: bool = False
) -> list[Row]:
    """A row for each rule that applied in any direction, the losers beside the winner.

    `throughout` says that all the elements have one value, so that the rows stand for every one.
    """
    notation, rows = context.notation, dict[object, Row]()
    symbol: Rich = () if notation.is_words(name) else (notation.symbol(name),)
    for one, element in places.items():
        if not (governs := one.case.governs(name, element)):
            value = strong(context.value(one, name, element))
            rows.setdefault("given", Row(name, (), symbol, "Given")).workings[one] = Working(value)
            continue
        if same := as_original(one, name):
            row = rows.setdefault(
                same, Row(name, (), (notation.stages(["", "="], [Name(name), Name(same)]),), governs.clause_label)
            )
            row.workings[one] = Working(("Unchanged: ", *strong(context.value(one, name, element))), (Name(same),))
            continue
        applied = [c for c in worked_candidates(one.substituter, name, element) if c.stages]
        for candidate in (c for c in applied if only in (None, c.rule)):
            assert candidate.stages
            written, rule = candidate.stages.formula, candidate.rule
            written = None if not written or _is_constant(written) or in_words(rule, written) else written
            formula = (notation.stages(["", relation(rule)], [Name(name), written]),) if written and symbol else symbol
            row = rows.setdefault((rule, written), Row(name, _role(context, rule), formula, cited(rule)))
            row.table = (
                context.rulebook.tables[rule.spec.table].spec.title if rule.spec.table and len(applied) == 1 else ""
            )
            working = _working(context, one, name, candidate, element)
            contested = len(applied) > 1 and candidate.status == "governs"
            row.workings[one] = replace(working, text=(*working.text, " ", GOVERNS)) if contested else working
    found, (one, element) = _joined(list(rows.values())), next(iter(places.items()))
    at, every, title, governor = "", "", context.title(name), one.case.governs(name, element)
    if throughout:
        several = [context.rulebook.indexes[index].title.lower() for index in element if one.case.size(index) > 1]
        every = f"every {' and '.join(several)}" if several else ""
    elif element:
        needs = governor.formula.needs if governor and governor.formula else ()
        named = any(
            _differs(context, n) for n in (name, *(n for n in needs if context.symbols[n].type.kind == "truth"))
        )
        at = ", ".join([*([one.case.name] if named else []), element_label(one, element)])
        at = re.sub(r"(?<!,) (?=\d)", "\xa0", at)
    if governor and governor.solve:
        title += (", by iteration",)
    for place, row in enumerate(found):
        row.first, row.places, row.at, row.every = not place, places, at, "" if place else every
        rival = any(not earlier.workings.keys().isdisjoint(row.workings) for earlier in found[:place])
        row.name = row.name if rival else title
    return found


def _differs(context: Context, name: str) -> bool:
    """Whether the directions differ in a symbol's values, or in the rules that gave them."""
    cases = [one.case for one in context.having(name)]
    return len({(case.values[name].value.tobytes(), case.governing(name).tobytes()) for case in cases}) > 1


def _is_constant(node: Node) -> bool:
    return isinstance(node.operand if isinstance(node, Unary) else node, Number | Word)


def in_words(rule: Rule, tree: Node) -> str:
    """A rule's summary, where its formula would read like a program."""
    return rule.spec.summary.rstrip(".") if rule.spec.summary and is_procedure(tree) else ""


@lru_cache(maxsize=REMEMBERED)
def is_procedure(tree: Node) -> bool:
    """Whether a formula searches a list, steps along it, or picks its terms by more than a plain yes or no."""
    for call in (node for node in walk(tree) if isinstance(node, Call) and node.over and node.arguments):
        if call.function in _SEARCHES:
            return True
        for node in walk(call.arguments[0]):
            if isinstance(node, Call) and node.function == call.function and node.function in ("above", "below"):
                return True
            if isinstance(node, Choose):
                test = node.condition.operand if isinstance(node.condition, Unary) else node.condition
                if not isinstance(test, Name):
                    return True
    return False


def alias_of(one: Formatter, name: str) -> str:
    """The symbol whose value it only takes, under one rule, if there is one."""
    rules = [candidate.rule for candidate in one.case.values[name].candidates if some(candidate.applies)]
    tree = rules[0].formula.tree if len(rules) == 1 and rules[0].formula else None
    return tree.name if isinstance(tree, Name) else ""


def formulas_row(context: Context, name: str, having: Sequence[Formatter]) -> Row:
    """Each rule that applied, with its clause and no numbers: a table has those."""
    found: dict[Rich, Node] = {}
    users: dict[Rich, list[Formatter]] = {}
    for one in having:
        for rule in (candidate.rule for candidate in one.case.values[name].candidates if some(candidate.applies)):
            if rule.formula:
                tree, clause = rule.formula.tree, Styled(f" ({cited(rule)})", "quiet")
                if (
                    isinstance(tree, Lookup)
                    or context.symbols[name].type.kind != "number"
                    or context.notation.is_words(name)
                ):
                    meaning = (" is the ", *context.prose(context.symbols[name].title))
                    text = (*context.named(name), *(() if context.notation.is_words(name) else meaning), clause)
                elif said := in_words(rule, tree):
                    text = (*context.named(name), ": ", *context.prose(said), clause)
                else:
                    text = (context.notation.stages(["", relation(rule)], [Name(name), tree]), clause)
                found[text] = tree if context.symbols[name].type.kind == "number" else Number(0, "0")
                users.setdefault(text, []).append(one)
    places = {text: list(dict.fromkeys(group)) for text, group in users.items()}
    parts = (
        (*text[:-1], context.where(group, " in {}") if len(group) < len(having) else "", text[-1])
        for text, group in places.items()
    )
    return Row(name, (), between(parts, "; "), "", reads=tuple(found.values()))


def _joined(rows: list[Row]) -> list[Row]:
    """Rules of one clause share a row where each direction takes its own, and at most one has a formula."""
    found: list[Row] = []
    for row in rows:
        alike = (one for one in found if one.clause == row.clause and one.workings.keys().isdisjoint(row.workings))
        if earlier := next((one for one in alike if not (has_formula(one) and has_formula(row))), None):
            earlier.formula = row.formula if has_formula(row) else earlier.formula
            earlier.workings |= row.workings
        else:
            found.append(row)
    return found


def has_formula(row: Row) -> bool:
    return any(isinstance(span, Math) and len(span.pieces) > 1 for span in row.formula)


def _plain_sum(one: Formatter, line: Compare) -> Compare:
    formula, *numbers, result = line.operands
    return Compare(line.operators, (formula, *(_without_units(one, terms, formula) for terms in numbers), result))


def _without_units(one: Formatter, numbers: Node, formula: Node) -> Node:
    """A line's numbers need no units where each is in its symbol's own. A converted one keeps them all."""
    symbols = one.case.rulebook.symbols
    own = {one.substituter.unit(symbols[node.name]).label for node in walk(formula) if isinstance(node, Name)}
    printed = {node.unit.label for node in walk(numbers) if isinstance(node, Number)} - {"", "s", "g"}

    def bare(node: Node) -> Node:
        if isinstance(node, Number):
            return node if node.unit.label in ("°", "%") else Number(node.value, node.text)
        return rebuilt(node, bare)

    return bare(numbers) if printed == own - {"", "s", "g"} and not isinstance(numbers, Number) else numbers


def as_original(one: Formatter, name: str) -> str:
    """The symbol that an instance's result repeats, if the two agree throughout. Zeros agree by chance."""
    ids = (candidate.rule.original for candidate in one.case.values[name].candidates if candidate.rule.original)
    original = one.case.rulebook.rules.get(next(ids, ""))
    if not original or original.target == name or not (twin := one.case.values.get(original.target)):
        return ""
    own = one.case.values[name]
    whole = not own.missing and not twin.missing
    return original.target if whole and own.value.any() and np.array_equal(own.value, twin.value) else ""


def _role(context: Context, rule: Rule) -> Rich:
    """What names a row that follows the first of its value."""
    words = "Or" if rule.competes or rule.role == "defines" else "Upper limit" if rule.role == "caps" else "Minimum"
    condition = rule.when.tree if rule.when else None
    plain = isinstance(condition, Compare) and context.rulebook.type_of(condition.operands[0]).kind == "number"
    title = context.prose(sentence(rule.spec.title) or words)
    return (*title, ", for ", context.notation.math(condition)) if condition and plain else title


def _working(context: Context, one: Formatter, name: str, candidate: WorkedCandidate, element: Element) -> Working:
    assert candidate.stages and candidate.rule.formula
    result, formula, numbers, unconverted = candidate.stages
    rule, tree, won = candidate.rule, candidate.rule.formula.tree, candidate.status == "governs"
    written = (part for note in candidate.notes for part in note if isinstance(part, Compare))
    sums = tuple(_plain_sum(one, line) for line in written if line.operands[2:] and not is_procedure(line.operands[0]))
    keys = [key for key in (tree.row, tree.column) if key] if isinstance(tree, Lookup) else []
    words = context.prose(in_words(rule, formula)) if formula else ()
    reads = [formula] if formula else []
    if formula and words:  # a reader has no use for what only serves the search
        reads = [
            node for node in walk(formula) if isinstance(node, Name) and not context.symbols[node.name].spec.internal
        ]
    if numbers and formula and unconverted == result:
        numbers = None if _is_constant(numbers) else _without_units(one, numbers, formula)
    if numbers and isinstance(line := chain([numbers, *filter(None, [unconverted]), result]), Compare):
        signs = ["", *["="] * len(line.operators)]
        return Working(
            (
                *words,
                *([": "] if words else []),
                context.notation.stages(signs, line.operands, won),
            ),
            (*reads, *(key for key in keys if not _only_picks(context, key))),
            sums,
        )
    said = [words, *(_stated(context, one, key, element, reads) for key in keys)]
    if not formula or _is_constant(formula):
        conditions = [rule.when.tree] if rule.when else []
        conditions += [tree] if context.symbols[name].type.kind == "truth" and not keys else []
        one.substituter.chosen(tree, element, conditions.append)
        said += [part for condition in conditions for part in _reason(context, one, condition, element, reads)]
    symbol_printed = not context.notation.is_words(name)
    reason, span = capitalised(between(dict.fromkeys(said), ", ")), context.worded(one, name, result)
    value = (span.replace(" ", "\xa0") if isinstance(span, str) and isinstance(result, Number) else span,)
    return Working(
        (*reason, *([": "] if reason else []), *(strong(value) if won else value)),
        tuple(reads),
        sums,
        (reason, value) if keys and symbol_printed else None,
    )


def _only_picks(context: Context, key: Node) -> bool:
    """Whether a table's key is the pack's own word for the element, which the line names already."""
    symbol = context.symbols[key.name] if isinstance(key, Name) else None
    return bool(symbol and symbol.spec.internal and symbol.per and symbol.type.choices)


def _stated(context: Context, one: Formatter, node: Node, element: Element, reads: list[Node]) -> Rich:
    """A value that a table was entered with, or that a condition tested."""
    if not isinstance(node, Name):
        reads.append(node)
        if isinstance(node, Call) and node.function == "position":
            return (one.case.names(node.over)[element[node.over]],)
        found = context.rulebook.type_of(node)
        if found.kind != "number":
            return ()
        if found.dimension or isinstance(node, Number):
            return (one.math(node),)
        number = shown(rounded(one.substituter.number(node, element), one.substituter.digits), NO_UNIT)
        return (context.notation.stages(["", "="], [node, number]),)
    symbol, value = context.symbols[node.name], one.substituter.value(node.name, element)
    if symbol.type.kind == "number":
        reads.append(node)
        return (context.notation.stages(["", "="], [node, value]),)
    if symbol.name == UNIT_SYSTEM or (symbol.spec.internal and not isinstance(value, Word) and not symbol.spec.says):
        return ()
    reads += [] if symbol.spec.internal else [node]
    if not isinstance(value, Word):
        truth = bool(one.substituter.number(node, element))
        return context.prose(symbol.spec.says[not truth] if symbol.spec.says else symbol.title if truth else "")
    if len(value.text) > 4:
        labelled = symbol.type.choices and symbol.type.choices.labels[value.code]
        return (context.worded(one, node.name, value),) if labelled or not symbol.spec.internal else ()
    short = symbol.spec.print or (symbol.name if "." not in symbol.name else "")
    return (f"{short.replace('_', ' ') or symbol.title} {value.text}",)


def _reason(context: Context, one: Formatter, condition: Node, element: Element, reads: list[Node]) -> list[Rich]:
    """The values that decide a condition. What the project gives or elects is listed elsewhere."""
    case, outcome = one.case, one.substituter.outcome(condition)
    if not case.has(outcome, element):
        return []
    match condition:
        case Unary(_, operand) | Member(operand):
            return _reason(context, one, operand, element, reads)
        case Logic(operator, operands):
            truth = bool(case.at(outcome.value, element))
            known = [(o, one.substituter.outcome(o)) for o in operands]
            deciding = [o for o, own in known if case.has(own, element) and bool(case.at(own.value, element)) == truth]
            deciding = deciding[:1] if truth == (operator == "or") else deciding
            return [part for operand in deciding for part in _reason(context, one, operand, element, reads)]
        case Compare(_, operands) if context.rulebook.type_of(operands[0]).kind == "number":
            named = [context.symbols[node.name] for node in walk(condition) if isinstance(node, Name)]
            if any(symbol.spec.internal for symbol in named) or any(
                isinstance(n, Call) and n.over for n in walk(condition)
            ):
                return []
            reads.append(condition)
            return [one.phrase(finding(one.substituter, condition, element))]
        case Compare(_, operands):
            return [_stated(context, one, operand, element, reads) for operand in operands if isinstance(operand, Name)]
        case Name():
            return [_stated(context, one, condition, element, reads)]
        case Call("in_every_direction", (Word(name),)) if says := context.symbols[name].spec.says:
            return [context.prose(says[not case.at(outcome.value, element)])]
    return []
