"""One symbol's step: each candidate rule with its formula, its numbers, and why it won, lost or did not apply."""

from __future__ import annotations

from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from clausewise.common.errors import listed
from clausewise.common.frozen import Frozen
from clausewise.common.units import NO_UNIT
from clausewise.evaluation.direction import Check, Element
from clausewise.evaluation.outcomes import Candidate, Outcome, Verdict, governing
from clausewise.evaluation.steps.conditions import Phrase, critical, finding, joined
from clausewise.evaluation.steps.numbers import rounded, same, shown
from clausewise.evaluation.steps.substitution import Substituter, chain, straight_line
from clausewise.language.formula.lookup import Side
from clausewise.language.formula.text import to_text
from clausewise.language.formula.tree import Call, Compare, Lookup, Name, Node, Number, Word, walk
from clausewise.language.packs.model import PLACEHOLDER, Rule, Symbol


class Excerpt(Frozen):
    """The cells of a table that a look-up used."""

    table: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str, tuple[str, ...]], ...]


class Stages(NamedTuple):
    result: Node
    formula: Node | None = None
    substituted: Node | None = None
    unconverted: Node | None = None  # the result in the line's own units


class WorkedCandidate(Frozen, dict=True, eq=False):
    """Its reasons are worded only when read, since a short package prints few of them."""

    substituter: Substituter
    rule: Rule
    element: Element
    status: Literal["governs", "lost", "not-applicable"]
    notes: tuple[Phrase, ...] = ()
    stages: Stages | None = None  # the line in pieces

    @property
    def line(self) -> Node | None:
        """Symbol, formula, numbers, result."""
        if not self.stages:
            return None
        return chain([Name(self.rule.target), *filter(None, self.stages[1:]), self.stages.result], relation(self.rule))

    @property
    def why(self) -> Phrase:
        """What makes it apply, or not."""
        return self._reasons[0]

    @property
    def excerpt(self) -> Excerpt | None:
        return self._reasons[1]

    @cached_property
    def _reasons(self) -> tuple[Phrase, Excerpt | None]:
        substituter, rule, element = self.substituter, self.rule, self.element
        if not (self.stages and rule.formula):
            return why_not(substituter, rule, element), None
        conditions = [rule.when.tree] if rule.when else []
        tree = substituter.chosen(rule.formula.tree, element, conditions.append)
        if substituter.rulebook.symbols[rule.target].type.kind == "truth" and not isinstance(tree, Lookup):
            conditions.append(tree)
        why: list[Phrase] = [(f"{rule.spec.election} is elected",)] if rule.spec.election else []
        why += [finding(substituter, condition, element) for condition in conditions]
        excerpt = _excerpt(substituter, tree, element, why) if isinstance(tree, Lookup) else None
        return joined(why), excerpt


def relation(rule: Rule) -> str:
    return "=" if rule.competes else {"caps": "<=", "floors": ">="}.get(rule.role, "=")


def worked_candidates(
    substituter: Substituter, name: str, element: Element, outcome: Outcome | None = None
) -> list[WorkedCandidate]:
    """At one element. `outcome` is for a given symbol: what the rules would have made of it."""
    own, key = outcome is None, (name, *element.items())
    if own and key in substituter.worked:
        return list(substituter.worked[key])
    outcome = outcome or substituter.values.outcome(name)
    winner = substituter.governor(name, element) if own else int(substituter.case.at(governing(outcome), element))
    found = []
    for place, candidate in enumerate(outcome.candidates):
        if candidate.value is None or not substituter.case.at(candidate.applies, element):
            found.append(WorkedCandidate(substituter, candidate.rule, element, "not-applicable"))
        else:
            found.append(
                _applied(substituter, substituter.rulebook.symbols[name], candidate, element, place == winner, own)
            )
    if own:
        substituter.worked[key] = found
    return found


def worked_elements(substituter: Substituter, name: str, outcome: Outcome | None = None) -> list[Element]:
    """One element for each rule that governs somewhere, so that every branch is worked once in full."""
    case, per = substituter.case, substituter.rulebook.symbols[name].per
    places = case.laid_out(governing(outcome) if outcome else case.governing(name), per)
    if not per:
        return [{}] if places >= 0 else []
    found: dict[int, tuple[int, ...]] = {}
    # The first element often has nothing below it, and so makes the least telling example.
    second = places.size // len(places) if len(places) > 2 and _looks_below(substituter, name) else 0
    every = places.reshape(-1).tolist()
    for flat in (*range(second, places.size), *range(second)):
        if (place := every[flat]) >= 0 and place not in found:
            found[place] = tuple(map(int, np.unravel_index(flat, places.shape)))
    return [dict(zip(per, place, strict=True)) for place in sorted(found.values())]


def _looks_below(substituter: Substituter, name: str) -> bool:
    formulas = [rule.formula.tree for rule in substituter.rulebook.rules_for[name].definitions if rule.formula]
    return any(isinstance(node, Call) and node.function == "below" for tree in formulas for node in walk(tree))


def why_not(substituter: Substituter, rule: Rule, element: Element) -> Phrase:
    case = substituter.case
    if (election := rule.spec.election) and not substituter.number(test := Call("elected", (Word(election),)), element):
        return finding(substituter, test, element)
    if (
        rule.when
        and case.has(outcome := substituter.outcome(rule.when.tree), element)
        and not case.at(outcome.value, element)
    ):
        return finding(substituter, rule.when.tree, element)
    with np.errstate(all="ignore"):
        for exception in substituter.rulebook.exceptions.get(rule.id, ()):
            if case.at(substituter.values.applies(exception), element):
                if exception.reference == rule.reference and exception.when and not exception.spec.election:
                    return finding(substituter, exception.when.tree, element)
                return (f"{exception.reference} takes its place",)
    return finding(substituter, rule.when.tree, element) if rule.when else ("it was not needed",)


def _applied(
    substituter: Substituter, symbol: Symbol, candidate: Candidate, element: Element, governs: bool, own: bool
) -> WorkedCandidate:
    rule = candidate.rule
    assert rule.formula and candidate.value is not None
    number = float(substituter.case.at(candidate.value, element))
    tree = substituter.chosen(rule.formula.tree, element)
    notes: list[Phrase] = []
    if symbol.type.kind != "number" or symbol.spec.refers_to:
        shown_formula = None if symbol.type.kind == "truth" or isinstance(tree, Lookup) else tree
        stages = Stages(substituter.worded(symbol, number), shown_formula)
    else:
        stages = _stages(substituter, symbol, rule, tree, element, number, governs and own, notes)
    return WorkedCandidate(substituter, rule, element, "governs" if governs else "lost", tuple(notes), stages)


def _stages(
    substituter: Substituter,
    symbol: Symbol,
    rule: Rule,
    tree: Node,
    element: Element,
    number: float,
    final: bool,
    notes: list[Phrase],
) -> Stages:
    unit = substituter.unit(symbol)
    result = substituter.value(symbol.name, element) if final else None
    if isinstance(tree, Name) and not (tree.unit or rule.result_unit) and not result:
        result = substituter.value(tree.name, element, unit)
    if not isinstance(result, Number):
        text = substituter.constant(tree, element, number, unit, rule.result_unit) or substituter.digits_of(
            symbol, number, unit
        )
        result = shown(text, unit)
    if isinstance(tree, Lookup):
        interpolation = _interpolation(substituter, tree, element)
        if not interpolation:
            return Stages(result)
        tree = interpolation
    units = substituter.units_for(unit, tree)
    within = rule.result_unit or units.of(unit.dimension, unit)
    raw = result if same(within, unit) else shown(rounded(number / within.factor, substituter.digits, 2), within)
    target = shown(raw.text, NO_UNIT) if rule.result_unit else raw
    empirical = [
        f"{node.name} in {node.unit.label}"
        for node in walk(tree)
        if isinstance(node, Name) and node.unit and node.unit.dimension
    ]
    if empirical:
        notes.append((f"With {listed(dict.fromkeys(empirical))}",))
    notes += [("Here ", line) for line in substituter.sums(tree, element, units)]
    if isinstance(tree, Name) and not tree.unit and not rule.result_unit:
        return Stages(result, tree)
    if isinstance(tree, Number):
        return Stages(result, tree if tree.unit.dimension and not same(tree.unit, unit) else None)
    return Stages(result, None if rule.spec.table else tree, substituter.fitted(tree, element, units, target), raw)


def _excerpt(substituter: Substituter, lookup: Lookup, element: Element, why: list[Phrase]) -> Excerpt:
    """Also adds to `why` how the row and column were found."""
    table = substituter.rulebook.tables[lookup.grid.table]
    spans = []
    sides = ((lookup.grid.rows, lookup.row), (lookup.grid.columns, lookup.column))
    for (side, key), (place, fraction) in zip(sides, substituter.cell(lookup, element), strict=True):
        spans.append(range(place, place + 1 + bool(fraction)))
        if not key:
            continue

        def bound(at: int, side: Side = side) -> Number:
            return Number(side.numbers[at], side.headings[at].lstrip("<>=≤≥ "), side.unit)

        tests: list[tuple[str, int]] = []
        if side.match == "band":
            tests = [(side.tests[place], place)] if place else []
            tests += (
                [("<" if side.tests[place + 1] == ">=" else "<=", place + 1)] if place + 1 < len(side.tests) else []
            )
        elif side.match == "interpolate" and not fraction and place in (0, len(side.numbers) - 1):
            tests = [("<=" if place == 0 else ">=", place)]
        said = [finding(substituter, Compare((test,), (key, bound(at))), element) for test, at in tests]
        why += said or [_key(substituter, key, element)]
    rows, columns = spans

    def heading(side: Side, at: int) -> str:
        return f"{side.headings[at]} {side.unit.label}".strip()

    cells = tuple((heading(lookup.grid.rows, i), tuple(table.cells[i][j] or "" for j in columns)) for i in rows)
    return Excerpt(table.id, tuple(heading(lookup.grid.columns, j) for j in columns), cells)


def _key(substituter: Substituter, key: Node, element: Element) -> Phrase:
    found = substituter.rulebook.type_of(key)
    if found.kind == "truth":
        return finding(substituter, key, element)
    if found.choices:
        return (key, f" is {found.choices.names[int(substituter.number(key, element))]}")
    if isinstance(key, Name) and not key.unit:
        return (chain([key, substituter.value(key.name, element)]),)
    units = substituter.units_for(NO_UNIT, key)
    result = substituter.plain(key, element, substituter.unit_of(key, element, units))
    return (chain([key, substituter.fitted(key, element, units, result), result]),)


def _interpolation(substituter: Substituter, lookup: Lookup, element: Element) -> Node | None:
    """The arithmetic between the cells used, if the look-up fell between any."""
    (i, down), (j, over) = substituter.cell(lookup, element)
    if not (down or over):
        return None
    table = substituter.rulebook.tables[lookup.grid.table]

    def between(start: Node, end: Node, side: Side, key: Node | None, at: int) -> Node:
        assert key
        low, high = (Number(side.numbers[k], side.headings[k].lstrip("<>=≤≥ "), side.unit) for k in (at, at + 1))
        return straight_line(key, low, high, start, end)

    def cell(row: int, column: int) -> Node:
        value, unit = float(lookup.grid.cells[row, column]), table.cell_unit(table.spec.columns[column])
        typed = table.cells[row][column] or ""
        return Number(value, typed if typed[-1:].isdigit() else f"{value / unit.factor:g}", unit)

    def along(row: int) -> Node:
        return between(cell(row, j), cell(row, j + 1), lookup.grid.columns, lookup.column, j) if over else cell(row, j)

    return between(along(i), along(i + 1), lookup.grid.rows, lookup.row, i) if down else along(i)


def verdict_indexes(substituter: Substituter, verdict: Verdict) -> tuple[str, ...]:
    masks = [
        mask
        for mask in (verdict.applies, verdict.holds, verdict.fails, *(h.mask for h in verdict.missing))
        if mask.ndim > 1
    ]
    formulas = [f.tree for f in (verdict.rule.formula, verdict.rule.when) if f]
    named = {
        index
        for tree in formulas
        for node in walk(tree)
        if isinstance(node, Name)
        for index in substituter.rulebook.symbols[node.name].per
    }
    return tuple(
        index
        for index, axis in substituter.case.rulebook.axes.items()
        if any(mask.shape[axis] > 1 for mask in masks)
        or (masks and index in named and substituter.case.size(index) == 1)
    )


def verdict_detail(substituter: Substituter, verdict: Verdict, truth: bool) -> Phrase:
    """The numbers behind a check or warning where it is `truth`: at its most critical element, if it has several."""
    case, rule, per = substituter.case, verdict.rule, verdict_indexes(substituter, verdict)
    assert rule.formula
    mask = verdict.holds if truth else verdict.fails
    element = critical(substituter, rule.formula.tree, mask, per, {}, rule.role == "warns")
    said = finding(substituter, rule.formula.tree, element)
    if not per:
        return said
    others = [case.label(other) for other in case.elements(mask, per) if other != element]
    if not others:
        return (f"at {case.label(element)}, ", *said)
    if truth and rule.role != "warns":
        ranked = isinstance(rule.formula.tree, Compare)
        return (f"{'closest' if ranked else 'for instance'} at {case.label(element)}, ", *said)
    more = listed(others) if len(others) < 5 else f"{len(others)} others"
    return (f"at {case.label(element)}, ", *said, f"; also at {more}")


def check_detail(substituter: Substituter, check: Check) -> Phrase:
    """Why a check passed, failed, did not apply or was not made."""
    symbols, verdict = substituter.rulebook.symbols, check.verdict
    needs = [f"{name} ({symbols[name].title})" if name in symbols else f"the list {name}" for name in check.needs]
    obstacles: list[Phrase] = [(f"needs {listed(needs)}",)] if needs else []
    obstacles += [(reason,) for reason in check.reasons]
    if not verdict or check.status == "not-checked":
        return joined(obstacles)
    if check.status == "not-applicable":
        return why_not(substituter, verdict.rule, {})
    if own := verdict.rule.spec.passes if check.status == "pass" else verdict.rule.spec.fails:
        return joined([(_filled(substituter, own.rstrip("."), verdict, check.status == "pass"),), *obstacles])
    if check.kind == "declaration":
        return (
            "declared by the engineer" if check.status == "pass" else "the engineer declares that it does not hold",
        )
    return joined(
        [_behind(substituter, verdict.rule) or verdict_detail(substituter, verdict, check.status == "pass"), *obstacles]
    )


def critical_element(substituter: Substituter, verdict: Verdict, truth: bool) -> Element:
    """Among the elements at which a check comes out as `truth`, the worst."""
    assert verdict.rule.formula
    mask, per = verdict.holds if truth else verdict.fails, verdict_indexes(substituter, verdict)
    return critical(substituter, verdict.rule.formula.tree, mask, per, {}, verdict.rule.role == "warns")


def _filled(substituter: Substituter, sentence: str, verdict: Verdict, truth: bool) -> str:
    element = critical_element(substituter, verdict, truth)
    text = PLACEHOLDER.sub(lambda found: printed(substituter, found[1], element), sentence)
    return f"at {substituter.case.label(element)}, {text}" if element else text


def printed(substituter: Substituter, name: str, element: Element) -> str:
    known = substituter.case.has(substituter.outcome(Name(name)), element)
    return to_text(substituter.value(name, element), signs=True) if known else "not known"


def _behind(substituter: Substituter, check: Rule) -> Phrase:
    """A check that only reads a yes or no would repeat its own title. This gives the reason for that answer."""
    tree = check.formula and check.formula.tree
    if (
        not isinstance(tree, Name)
        or substituter.rulebook.symbols[tree.name].per
        or not substituter.case.governs(tree.name, {})
    ):
        return ()
    winner = next(found for found in worked_candidates(substituter, tree.name, {}) if found.status == "governs")
    cell = (f"{winner.rule.label} gives {winner.excerpt.rows[0][1][0]}",) if winner.excerpt else ()
    return joined([winner.why, cell])
