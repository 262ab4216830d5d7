"""Reads formulas and conditions against values that have been worked out. It evaluates no symbol's rules."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple, Self, TypeVar

import numpy as np

from clausewise.evaluation.outcomes import Candidate, Outcome, Supplied, met_by
from clausewise.language.formula.masks import (
    NAN,
    NO,
    YES,
    Array,
    Fault,
    Missing,
    both,
    either,
    merged,
    missing_mask,
    narrow,
    opposite,
    some,
    unless,
)
from clausewise.language.formula.tree import election_key, size_key
from clausewise.language.packs.model import Formula, Rule, Rulebook
from clausewise.project.model import Direction

T = TypeVar("T")


class Record(NamedTuple):
    """One direction's inputs, and all that has been worked out from them."""

    direction: Direction
    outcomes: Mapping[str, Outcome]


class Values:
    """One direction's symbols, as formulas see them. Use it inside `np.errstate(all="ignore")`."""

    def __init__(
        self, rulebook: Rulebook, supplied: Mapping[str, Supplied], sizes: Mapping[str, int], elected: frozenset[str]
    ) -> None:
        self.rulebook, self.supplied, self.sizes, self.elected = rulebook, supplied, sizes, elected
        self.axes = rulebook.axes
        # Every direction in order, with None for this one: a reference to itself would delay freeing its arrays.
        self.directions: list[Values | None] = [None]
        self.outcomes: dict[str, Outcome] = {}
        self.missing: list[Missing] = []
        self.reads: list[str] = []

    @classmethod
    def of(cls, rulebook: Rulebook, records: Iterable[Record]) -> dict[str, Self]:
        """One for each direction, by name. Each can see the others, and none changes the records."""
        found = {}
        for direction, outcomes in records:
            supplied = {name: Supplied(given.value, given.present) for name, given in direction.given.items()}
            sizes = {index: len(names) for index, names in direction.lists.items()}
            found[direction.name] = cls(rulebook, supplied, sizes, frozenset(direction.elect))
            found[direction.name].outcomes.update(outcomes)
        for values in found.values():
            values.directions = [None if other is values else other for other in found.values()]
        return found

    def outcome(self, name: str) -> Outcome:
        """A symbol's outcome, or that of an index's size or an election."""
        return self.outcomes.get(name) or self._run_iteratively(lambda: self._need(name))

    def evaluate(self, formula: Formula) -> Outcome:
        """A formula on its own, such as a section's condition."""
        start, first = len(self.missing), len(self.reads)
        return self._run_iteratively(lambda: self._close(formula.run(self), start, first))

    def behind(self, names: Iterable[str]) -> set[str]:
        """These symbols, and all that they were worked from."""
        found: set[str] = set()
        waiting = list(names)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                waiting += self.outcome(name).reads
        return found

    def applies(self, rule: Rule) -> Array:
        """Where a rule is known to apply."""
        start, first = len(self.missing), len(self.reads)
        return self._run_iteratively(lambda: self._close(self._applies(rule, YES)[0], start, first)).value

    def read(self, name: str) -> Array:
        outcome = self.outcomes.get(name) or self._need(name)
        self.reads.append(name)
        if outcome.missing:
            self.missing += outcome.missing
        return outcome.value

    def size(self, index: str) -> int:
        return self.sizes.get(index) or int(self.read(size_key(index)))

    def probe(self, function: str, subject: str) -> Array:
        if function == "given":
            if subject in self.rulebook.lists:
                return np.bool_(self.rulebook.lists[subject] in self.sizes)
            return self.supplied[subject].present if subject in self.supplied else NO
        if function == "elected":
            return self.read(election_key(subject)) if subject in self.elected else NO
        if function == "known":
            outcome = self.outcomes.get(subject) or self._need(subject)
            # A calculation that went wrong is not the same as one that lacks an input.
            self.missing += [gap for gap in outcome.missing if gap.fault.kind == "error"]
            if some(known := opposite(missing_mask(outcome.missing))):
                self.reads.append(subject)
            return known
        if function == "in_other_direction":
            return self._elsewhere(subject)
        outcomes = [(direction or self).outcome(subject) for direction in self.directions]
        fails = NO
        for outcome in outcomes:
            fails = either(fails, unless(~outcome.value, missing_mask(outcome.missing)))
        start = len(self.missing)
        self.missing += [gap for outcome in outcomes for gap in outcome.missing]
        narrow(self.missing, start, ~fails)
        self.reads.append(subject)
        return ~fails

    def _elsewhere(self, name: str) -> Array:
        """A symbol's value in the other of two directions. Without one, the symbol that asks for it is missing."""
        others, per = [other for other in self.directions if other], self.rulebook.symbols[name].per
        if len(others) != 1 or any(others[0].sizes.get(index) != self.sizes.get(index) for index in per):
            self.missing.append(Missing(YES, Fault("missing", "")))
            return NAN
        outcome = others[0].outcome(name)
        self.missing += outcome.missing
        return outcome.value

    def _run_iteratively(self, work: Callable[[], T]) -> T:
        return work()

    def _need(self, name: str) -> Outcome:
        """A symbol that the run never reached has no value, unless the project gives it."""
        if (supplied := self.supplied.get(name)) and supplied.present is YES:
            return Outcome(supplied.value, given=YES)
        if name[0] == "#" and name[1:] in self.sizes:
            return Outcome(np.float64(self.sizes[name[1:]]))
        truth = name[0] == "?" or (name[0] != "#" and self.rulebook.symbols[name].type.kind == "truth")
        return Outcome(NO if truth else np.float64(1), (Missing(YES, Fault("missing", name)),))

    def _close(
        self, value: Array, start: int, first: int, candidates: tuple[Candidate, ...] = (), given: Array = NO
    ) -> Outcome:
        """Moves the missing values and reads that were recorded since these list positions into an outcome."""
        missing = merged(self.missing[start:]) if len(self.missing) > start else ()
        reads = tuple(self.reads[first:])
        del self.missing[start:], self.reads[first:]
        return Outcome(value, missing, candidates, reads, given)

    def _decide(self, condition: Formula, scope: Array, rule: Rule | None = None) -> tuple[Array, Array]:
        """Where, within `scope`, a condition is known to hold, and where it cannot be decided."""
        start = len(self.missing)
        truth = self._truth(condition)
        if len(self.missing) == start:
            return both(scope, truth), NO
        narrow(self.missing, start, scope)
        self._blame(start, rule)
        unknown = missing_mask(self.missing[start:])
        return unless(both(scope, truth), unknown), unknown

    def _truth(self, condition: Formula) -> Array:
        return condition.run(self)

    def _blame(self, start: int, rule: Rule | None) -> None:
        if rule:
            self.missing[start:] = [
                gap if gap.fault.rule else Missing(gap.mask, met_by(gap.fault, rule)) for gap in self.missing[start:]
            ]

    def _applies(self, rule: Rule, scope: Array) -> tuple[Array, Array]:
        unknown = NO
        if rule.spec.election:
            scope = both(scope, self.probe("elected", rule.spec.election))
        for exception in self.rulebook.exceptions.get(rule.id, ()):
            if some(scope):
                taken, undecided = self._applies(exception, scope)
                scope, unknown = unless(unless(scope, taken), undecided), either(unknown, undecided)
        if rule.when and some(scope):
            scope, undecided = self._decide(rule.when, scope, rule)
            unknown = either(unknown, undecided)
        return scope, unknown
