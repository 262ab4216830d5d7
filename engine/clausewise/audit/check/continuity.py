"""Finds where two branches of a symbol meet with different values.

Z3 says which branches meet, and at which comparison. SymPy shows that they agree along it. Where it cannot, Z3 looks
for a point at which they differ, and the evaluator steps across the boundary there.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, pairwise

import numpy as np
import z3

from clausewise.audit.check.algebra import agree
from clausewise.audit.check.findings import Finding, cited
from clausewise.audit.check.sign_analysis import SignAnalysis, is_whole
from clausewise.audit.check.solver import DEPTH, Question, possible, search
from clausewise.audit.check.witness import Witness, value_text
from clausewise.audit.check.z3_model import At, Boundary, Model
from clausewise.audit.check.z3_terms import Expr
from clausewise.evaluation.outcomes import Supplied
from clausewise.language.formula.functions import COMPARISONS
from clausewise.language.formula.masks import NAN, missing_mask, unless
from clausewise.language.formula.text import to_text
from clausewise.language.formula.tree import Compare, Node, walk
from clausewise.language.packs.model import Rule, Rulebook, Symbol

SMALLEST_JUMP = 1e-6  # of the value
_STEP = 1e-10
_NEIGHBOURS = 200


def jump_findings(signs: SignAnalysis, symbol: Symbol) -> Iterator[Finding]:
    plan = signs.rulebook.rules_for[symbol.name]
    rules = [rule for rule in (*plan.definitions, *plan.limits) if rule.formula and not rule.spec.jumps]
    for one, other in combinations(() if is_whole(symbol) else rules, 2):
        if one.role == other.role and (finding := _jump(signs, symbol, one, other)):
            yield finding


def _jump(signs: SignAnalysis, symbol: Symbol, one: Rule, other: Rule) -> Finding | None:
    def together(world: Model, at: At) -> Expr:
        return z3.And(world.applies(one, at).holds, world.applies(other, at).holds)

    def shown(witness: Witness) -> bool:
        return _either_side(signs.rulebook, one, other, witness) is not None

    def ask(boundary: Boundary, share: float | None) -> Question:
        return Question(
            lambda world, at: _meet(world, at, one, other, boundary, share),
            symbol.per,
            shown,
            lambda world, at: _meet(world, at, one, other, boundary, 0.1),
        )

    boundaries = _boundaries(signs, one, other)
    anywhere = Question(lambda world, at: world.any([_meet(world, at, one, other, b, None) for b in boundaries]))
    if not boundaries or possible(signs, anywhere) is False:
        return None
    # Two limits that can act at once are not branches; two such definitions are an overlap.
    if not search(signs, Question(together), DEPTH if one.role == "defines" else 1).impossible:
        return None
    undecided = None
    for boundary in (boundary for boundary in boundaries if possible(signs, ask(boundary, None)) is not False):
        if agree(signs, one, other, boundary) or (result := search(signs, ask(boundary, SMALLEST_JUMP))).impossible:
            continue
        where = " = ".join(map(to_text, boundary))
        if witness := result.witness:
            with np.errstate(all="ignore"):
                a, b = _either_side(signs.rulebook, one, other, witness) or (NAN, NAN)
            digits = 4 if abs(a - b) > 0.01 * abs(a) else 8
            message = (
                f"Jump: at {where}, {symbol.name} is {value_text(symbol, a, digits)} by {cited(one)} but "
                f"{value_text(symbol, b, digits)} by {cited(other)}, where {witness}. "
                "Correct a formula, or say under jumps why the standard really jumps."
            )
            return Finding("warning", "jump", message, one.place, witness)
        message = f"It was neither proved nor shown to be false that {cited(one)} and {cited(other)} agree at {where}."
        undecided = Finding("undecided", "jump", message, one.place)
    return undecided


def _boundaries(signs: SignAnalysis, one: Rule, other: Rule) -> list[Boundary]:
    """The comparisons of smoothly varying values in the rules' conditions, and in their exceptions'.

    An exception that displaces both rules hands neither over to the other.
    """
    found: dict[frozenset[Node], Boundary] = {}
    rules, exceptions = [one, other], signs.rulebook.exceptions
    both = set(exceptions.get(one.id, ())) & set(exceptions.get(other.id, ()))
    common = {each.original or each.id for each in both}
    for rule in rules:
        rules += [r for r in exceptions.get(rule.id, ()) if r not in rules and (r.original or r.id) not in common]
        for node in walk(rule.when.tree) if rule.when else ():
            for pair in pairwise(node.operands) if isinstance(node, Compare) else ():
                if not all(map(signs.moves_in_steps, pair)):
                    found.setdefault(frozenset(pair), pair)
    return list(found.values())


def _meet(world: Model, at: At, one: Rule, other: Rule, boundary: Boundary, share: float | None) -> Expr:
    """Both rules reach this point of the boundary, and differ there by more than `share`."""
    left, right = (world.term(side, at) for side in boundary)
    parts = [world.applies(rule, at, closed=boundary).holds for rule in (one, other)]
    parts += [world.exists(one.target, at), left.has, right.has, left.value == right.value]
    if share is not None:
        a, b = world.result(one, at), world.result(other, at)
        parts += [a.has, b.has, z3.Abs(a.value - b.value) > world.number(share) * z3.Abs(a.value)]
    return world.all(parts)


def _either_side(rulebook: Rulebook, one: Rule, other: Rule, witness: Witness) -> tuple[float, float] | None:
    """The two rules' values at a witness, if they differ and each rule applies within a hair of it."""
    evaluator, random = witness.evaluator(rulebook), np.random.default_rng(0)
    changes: dict[str, Supplied | None] = {}
    for name, supplied in evaluator.supplied.items():
        if not is_whole(symbol := rulebook.symbols[name]):
            value = supplied.value
            steps = random.integers(-2, 3, (*np.shape(value)[:-1], _NEIGHBOURS)) * _STEP
            moved = value + steps * np.where(value == 0, 1, value)
            for test, number, _ in symbol.bounds:
                moved = np.where(COMPARISONS[test](moved, number), moved, value)
            changes[name] = Supplied(moved, supplied.present)
    around, values = evaluator.varied(changes), []
    for rule in (one, other):
        assert rule.formula
        near, there = around.try_rule(rule)[0].applies, evaluator.evaluate(rule.formula)
        reached = unless(near.any(-1, keepdims=True) if near.ndim else near, missing_mask(there.missing))
        values.append(np.where(reached, there.value * (rule.result_unit.factor if rule.result_unit else 1), NAN))
    a, b = (array.ravel() for array in np.broadcast_arrays(*values))
    apart = np.flatnonzero(np.isfinite(a - b) & (abs(a - b) > SMALLEST_JUMP / 2 * abs(a) + 1e-13))
    return (float(a[apart[0]]), float(b[apart[0]])) if apart.size else None
