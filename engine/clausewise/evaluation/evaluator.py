"""Works out symbols on demand for one direction of a project, and remembers how each came about.

The same code serves one building and a sweep: only the length of the arrays' last axis differs.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import TypeVar

import numpy as np

from clausewise.common import size_limits
from clausewise.common.errors import listed
from clausewise.common.frozen import Frozen, replace
from clausewise.evaluation.direction import DirectionResult, Shape
from clausewise.evaluation.outcomes import Candidate, Outcome, Solution, Supplied, Verdict, overlaps, undefined
from clausewise.evaluation.plan import Plan
from clausewise.evaluation.solve import AIM, solve
from clausewise.evaluation.values import Record, Values
from clausewise.language.formula.compiler import mark_not_finite
from clausewise.language.formula.masks import (
    NAN,
    NO,
    YES,
    Array,
    Fault,
    Missing,
    both,
    by_row,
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
from clausewise.language.formula.tree import size_key
from clausewise.language.packs.model import Formula, Rule, Symbol
from clausewise.project.model import Direction, Project

T = TypeVar("T")
_DEEPEST = 16  # symbols inside one another before the innermost is deferred, to spare Python's stack


class _Deferred(Exception):
    def __init__(self, name: str) -> None:
        self.name = name


class _Loop(Frozen):
    passing: frozenset[str]  # what each pass works out afresh
    steady: dict[Formula, Outcome]  # the conditions that no pass can change
    solved: dict[str, Solution]  # the loops within it, as the latest pass left them
    rows: bool  # whether this pass, or one that it stands in, tries several values along the axis of rows


class Evaluator(Values):
    """Works out each symbol from its rules when a formula first reads it."""

    plan: Plan | None = None  # where there is one, nothing outside it is evaluated
    _depth = 0
    _loop: _Loop | None = None  # the innermost that is being solved

    def varied(self, changes: Mapping[str, Supplied | None]) -> Evaluator:
        """A fresh evaluator in which some symbols are given, or no longer given."""
        supplied = {name: value for name, value in {**self.supplied, **changes}.items() if value is not None}
        evaluator = Evaluator(self.rulebook, supplied, self.sizes, self.elected)
        evaluator.plan, evaluator.directions = self.plan, self.directions
        return evaluator

    def assess(self, rule: Rule) -> Verdict:
        """A check or a warning."""
        return self._run_iteratively(lambda: self._assess(rule))

    def derive(self, name: str) -> Outcome:
        """What the rules make of a symbol that is given."""
        if name in self.rulebook.loops:
            return self.varied({name: None}).outcome(name)
        return self._run_iteratively(lambda: self._by_rules(self.rulebook.symbols[name]))

    def try_rule(self, rule: Rule) -> tuple[Candidate, Outcome]:
        """One rule on its own, with the missing values that it met."""
        start, first = len(self.missing), len(self.reads)
        candidate, _ = self._run_iteratively(lambda: self._try(rule, YES))
        return candidate, self._close(candidate.value, start, first)

    def _run_iteratively(self, work: Callable[[], T]) -> T:
        """Evaluates without deep recursion, by trying again once the deferred symbols have been worked out."""
        waiting: list[str] = []
        start, first, depth = len(self.missing), len(self.reads), self._depth
        while True:
            self._depth = 0
            try:
                if not waiting:
                    return work()
                if waiting[-1] not in self.outcomes:
                    self._need(waiting[-1])
                waiting.pop()
            except _Deferred as later:
                del self.missing[start:], self.reads[first:]
                waiting.append(later.name)
            finally:
                self._depth = depth

    def _need(self, name: str) -> Outcome:
        if self._depth > _DEEPEST:
            raise _Deferred(name)
        self._depth += 1
        supplied = self.supplied.get(name)
        if supplied and supplied.present is YES:
            outcome = Outcome(supplied.value, given=YES)
        elif self.plan and name[0] != "#" and name not in self.plan.nodes:
            raise RuntimeError(f"{name} is outside the plan of this run.")
        elif name[0] == "#":
            outcome = self._size(name[1:])
        elif name[0] == "?":
            outcome = self._in_force(name[1:])
        else:
            symbol = self.rulebook.symbols[name]
            outcome = self._solved(symbol) if name in self.rulebook.loops else self._by_rules(symbol, supplied)
        self._depth -= 1
        self.outcomes[name] = outcome
        return outcome

    def _size(self, name: str) -> Outcome:
        index, start, first = self.rulebook.indexes[name], len(self.missing), len(self.reads)
        if name in self.sizes:
            return Outcome(np.float64(self.sizes[name]))
        if not index.size:
            return Outcome(np.float64(1), (Missing(YES, Fault("missing", index.spec.list)),))
        size = index.size.run(self)
        usable = size.min() == size.max() == np.floor(size.max()) and 1 <= size.max() <= size_limits.ELEMENTS
        if not usable and len(self.missing) == start:
            message = f"The number of each {name} must be one whole number from 1 to {size_limits.ELEMENTS:,}."
            self.missing.append(Missing(YES, Fault("error", name, message)))
        return self._close(np.float64(size.max() if usable else 1), start, first)

    def _in_force(self, election: str) -> Outcome:
        force, first = np.bool_(election in self.elected), len(self.reads)
        for rule in self.rulebook.checks:
            if rule.spec.condition_of == election:
                verdict = self._assess(rule)
                self.reads += verdict.reads
                force = unless(force, by_row(verdict.fails))
        return self._close(force, len(self.missing), first)

    def _truth(self, condition: Formula) -> Array:
        if not (loop := self._loop) or not loop.passing.isdisjoint(condition.nodes):
            return condition.run(self)
        if not (found := loop.steady.get(condition)):
            start, first = len(self.missing), len(self.reads)
            truth = condition.run(self)
            truth = YES if every(truth) else truth if some(truth) else NO
            found = loop.steady[condition] = self._close(truth, start, first)
        self.missing += found.missing
        self.reads += found.reads
        return found.value

    def _try(self, rule: Rule, scope: Array) -> tuple[Candidate, Array]:
        """A rule's value wherever it applies within `scope`, and where its condition cannot be decided."""
        applies, unknown = self._applies(rule, scope)
        start = len(self.missing)
        if not some(applies):
            if rule.formula and not rule.solve and some(unknown):
                first = len(self.reads)
                rule.formula.run(self)
                self._blame(start, rule)
                mark_conditional(self.missing, start, unknown)
                del self.reads[first:]
            return Candidate(rule, NO, None), unknown
        if not rule.formula:
            self.missing.append(
                Missing(applies, Fault("stopped", rule.target, rule.spec.summary or rule.spec.title, rule.id))
            )
            return Candidate(rule, applies, None), unknown
        value = rule.formula.run(self)
        if rule.result_unit:
            value = value * rule.result_unit.factor
        mark_not_finite(value, self.missing, start)
        if len(self.missing) > start:
            narrow(self.missing, start, applies)
            self._blame(start, rule)
        return Candidate(rule, applies, value), unknown

    def _assess(self, rule: Rule) -> Verdict:
        start, first = len(self.missing), len(self.reads)
        scope = YES if not rule.spec.condition_of or rule.spec.condition_of in self.elected else NO
        # A section's condition does not switch off an election's conditions, or a limit on a given value.
        gate = None if rule.spec.condition_of or rule.target else self.rulebook.sections[rule.section].when
        if gate and scope and (not rule.spec.election or rule.spec.election in self.elected):
            opened, undecided = self._decide(gate, scope, rule)
            waiting, self.missing[start:] = self.missing[start:], []
            candidate, unknown = self._try(rule, either(opened, undecided))
            # A check that would not apply anyway does not wait on its section's condition.
            self.missing += [
                Missing(at, h.fault) for h in waiting if some(at := both(h.mask, either(candidate.applies, unknown)))
            ]
        else:
            candidate, _ = self._try(rule, scope)
        outcome = self._close(candidate.value, start, first)
        if candidate.value is None:
            return Verdict(rule, NO, NO, NO, outcome.missing, outcome.reads)
        known = unless(candidate.applies, missing_mask(outcome.missing))
        return Verdict(
            rule,
            candidate.applies,
            both(known, candidate.value),
            unless(known, candidate.value),
            outcome.missing,
            outcome.reads,
        )

    def _by_rules(self, symbol: Symbol, supplied: Supplied | None = None) -> Outcome:
        """Decides what governs. Exactly one definition must apply; then caps lower its value, and floors raise it.

        All of this is element by element. Elements that the project gives keep their value, and every rule is recorded
        as a candidate, whether or not it applied.
        """
        missing, name = self.missing, symbol.name
        start, first = len(missing), len(self.reads)
        shape = self._shape(symbol) if symbol.per else ()
        if len(symbol.per) > 1 and math.prod(shape) > size_limits.CELLS:
            message = (
                f"It has more elements than the limit of {size_limits.CELLS:,}. List fewer of each {symbol.per[-1]}."
            )
            missing.append(Missing(YES, Fault("error", name, message)))
            return self._close(NO if symbol.type.kind == "truth" else NAN, start, first)
        given = supplied.present if supplied else NO
        scope = opposite(given)
        if symbol.exists_when:
            exists, unknown = self._decide(symbol.exists_when, scope)
            if some(absent := unless(unless(scope, exists), unknown)):
                missing.append(Missing(absent, Fault("absent", name)))
            scope = exists
        rules = self.rulebook.rules_for[name]
        value = NO if symbol.type.kind == "truth" else NAN
        candidates: list[Candidate] = []
        defined = undecided = NO
        for rule in rules.definitions:
            candidate, unknown = self._try(rule, scope)
            undecided = either(undecided, unknown)
            if candidate.applies is not NO:
                if some(both(defined, candidate.applies)):
                    missing += overlaps(candidates, candidate)
                if candidate.value is not None:
                    whole = defined is NO and every(candidate.applies)
                    value = candidate.value if whole else select(candidate.applies, candidate.value, value)
                defined = either(defined, candidate.applies)
            candidates.append(candidate)
        if some(gap := unless(unless(scope, defined), undecided)):
            missing.append(Missing(gap, undefined(symbol, rules.definitions)))
        for rule in rules.limits:
            candidate, _ = self._try(rule, either(defined, undecided) if symbol.spec.input else scope)
            candidates.append(Candidate(rule, candidate.applies, candidate.value, value))
            if candidate.value is not None:
                limited = (np.minimum if rule.role == "caps" else np.maximum)(value, candidate.value)
                value = limited if every(candidate.applies) else select(candidate.applies, limited, value)
        if supplied:
            value = np.where(given, supplied.value, value)
        if shape and value.shape[:-1] != shape[:-1]:
            value = np.broadcast_to(value, (*shape[:-1], value.shape[-1] if value.ndim else 1))
        return self._close(value, start, first, tuple(candidates), given)

    def _shape(self, symbol: Symbol) -> tuple[int, ...]:
        shape = [1] * (len(self.axes) + 1)
        for index in symbol.per:
            shape[self.axes[index]] = self.size(index)
        return tuple(shape)

    def _has_rows(self) -> bool:
        """Whether it works out several buildings at once."""
        given = (one for direction in self.directions for one in (direction or self).supplied.values())
        return any(_is_by_row(one.value) or _is_by_row(one.present) for one in given)

    def _solved(self, symbol: Symbol) -> Outcome:
        """Repeats the symbol's loop with trial values until one gives itself back."""
        name = symbol.name
        supplied, loop = self.supplied.get(name), self.rulebook.loops[name]
        passing = (loop | {name}) - self.outcomes.keys()
        start, first = len(self.missing), len(self.reads)
        solving = [
            (rule, self._applies(rule, YES)[0]) for rule in self.rulebook.rules_for[name].definitions if rule.solve
        ]
        del self.missing[start:], self.reads[first:]
        solving = [(rule, applies) for rule, applies in solving if some(applies)]
        if not solving:
            return self._by_rules(symbol, supplied)
        shape = self._shape(symbol) if symbol.per else ()
        del self.missing[start:], self.reads[first:]
        low = high = NAN
        active = NO
        for rule, applies in solving:
            assert rule.solve
            ends = [self.evaluate(end) for end in rule.solve]
            if lacking := ends[0].missing + ends[1].missing:
                return Outcome(NAN, lacking)
            low, high = (np.where(applies, end.value, old)[()] for end, old in zip(ends, (low, high), strict=True))
            active = either(active, applies)

        inner: dict[str, Solution] = {}
        latest: dict[str, Outcome] = {}  # all that the last pass worked out
        outer, steady = self._loop, dict[Formula, Outcome]()
        rows = outer.rows if outer else self._has_rows()

        def one_pass(candidate: Array) -> Outcome:
            self.outcomes[name] = Outcome(candidate)
            self._loop = _Loop(passing, steady, inner, rows or _is_by_row(candidate))
            try:
                return self._run_iteratively(lambda: self._by_rules(symbol, supplied))
            finally:
                self._loop = outer
                latest.clear()
                latest.update((other, self.outcomes.pop(other)) for other in passing.intersection(self.outcomes))
                inner.update((other, outcome.solution) for other, outcome in latest.items() if outcome.solution)

        active = unless(active, supplied.present if supplied else NO)
        earlier = outer.solved.get(name) if outer else None
        last, solution = solve(one_pass, low + np.zeros(shape), high, active, lambda: not rows and not inner, earlier)
        missing = last.missing
        if some(failed := unless(solution.failed, missing_mask(missing))):
            cited = [
                rule for rule in self.rulebook.rules.values() if rule.target in {name, *loop} & {name, *last.reads}
            ]
            message = (
                f"No value of {name} ({symbol.title}) from {solving[0][0].spec.solve['from']} to "
                f"{solving[0][0].spec.solve['to']} satisfies {listed(dict.fromkeys(r.reference for r in cited))}. "
                f"Check the inputs, or give {name}."
            )
            missing += (Missing(failed, Fault("error", name, message, solving[0][0].id)),)
        elif not missing and every(abs(last.value - latest.pop(name).value) <= AIM * abs(last.value)):
            self.outcomes |= latest  # another pass would change them by less than noise
        return replace(last, missing=missing, solution=solution)


def _is_by_row(value: Array) -> bool:
    return bool(value.ndim and value.shape[-1] > 1)


def evaluators(project: Project) -> dict[str, Evaluator]:
    """A fresh evaluator for each direction."""
    return Evaluator.of(project.rulebook, (Record(direction, {}) for direction in project.directions.values()))


def resumed(case: DirectionResult) -> Evaluator:
    """A new evaluator that starts from a finished result, and leaves it as it is."""
    return Evaluator.of(case.rulebook, case.records)[case.name]


def element_names(evaluator: Evaluator, direction: Direction, index: str) -> tuple[str, ...]:
    evaluator.outcome(size_key(index))
    return Shape(evaluator.rulebook, direction, evaluator.outcomes).names(index)
