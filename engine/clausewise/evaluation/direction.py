"""One direction's finished results: the values that were used, the checks, and what could not be checked."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from clausewise.common.frozen import Frozen
from clausewise.evaluation.outcomes import Outcome, Verdict, governing
from clausewise.evaluation.values import Record
from clausewise.language.formula.masks import NAN, Array, missing_mask, select
from clausewise.language.formula.tree import election_key, size_key
from clausewise.language.packs.model import Figure, Rule, Rulebook, Section
from clausewise.project.model import Direction

Element = Mapping[str, int]
"""A place along some indexes, counted from 0."""

MOST_LINES = 4  # of one symbol, in a figure
Kind = Literal["check", "declaration", "limit", "section"]
Status = Literal["pass", "fail", "not-checked", "not-applicable"]


class Check(Frozen):
    """A check, a declaration, a mandatory limit on a given value, or a section whose results lack an input."""

    id: str
    kind: Kind
    status: Status
    clause: str
    title: str
    section: Section
    verdict: Verdict | None = None
    needs: tuple[str, ...] = ()  # inputs and lists
    reasons: tuple[str, ...] = ()  # anything else that stood in the way
    caveats: tuple[str, ...] = ()
    declared: bool = False  # it passes on the engineer's statement alone
    symbol: str = ""  # the given value that it judges


class Curve(NamedTuple):
    """One line of a figure, in the project's units. Where there is no value, `ys` has no number."""

    symbol: str
    xs: Array
    ys: Array
    rule: Rule | None = None  # what governs along it, where the figure shows that
    element: str = ""


class Shape(Frozen):
    """The elements of one direction's indexes, and how its arrays run over them."""

    rulebook: Rulebook
    direction: Direction
    outcomes: Mapping[str, Outcome]  # all that was worked out, used or not

    def names(self, index: str) -> tuple[str, ...]:
        lists, spec = self.direction.lists, self.rulebook.indexes[index].spec
        if index in lists:
            return lists[index]
        named = lists.get(spec.names_from, spec.names)[: (size := self.size(index))]
        return (*named, *map(str, range(len(named) + 1, size + 1)))

    def at(self, array: Array, element: Element) -> Array:
        """One element of a value or a mask."""
        if array.ndim == 0:
            return array
        place, shape, axes = [0] * array.ndim, array.shape, self.rulebook.axes
        for index, position in element.items():
            if -(axis := axes[index]) <= len(shape) and shape[axis] > 1:
                place[axis] = position
        return array[tuple(place)]

    def laid_out(self, array: Array, per: tuple[str, ...]) -> Array:
        """A value or a mask with one axis for each of `per`, in that order."""
        if not per:
            return array.reshape(-1)[0] if array.ndim else array
        sizes = tuple(map(self.size, per))
        if array.size == 1:
            return np.full(sizes, array.flat[0])
        axes = [self.rulebook.axes[index] for index in per]
        held = sorted(axes)
        own = array.reshape([array.shape[axis] for axis in held]).transpose([held.index(axis) for axis in axes])
        return own if own.shape == sizes else np.broadcast_to(own, sizes)

    def size(self, index: str) -> int:
        return len(self.direction.lists.get(index, ())) or int(self.outcomes[size_key(index)].value)

    def includes(self, element: Element) -> bool:
        """Whether this direction's lists reach as far as an element, which may be another's."""
        return all(position < self.size(index) for index, position in element.items())

    def elements(self, mask: Array, per: tuple[str, ...]) -> Iterator[Element]:
        """The elements at which a mask holds, from the first on."""
        laid = self.laid_out(mask, per)
        places = zip(*[along.tolist() for along in laid.nonzero()], strict=True) if per else [()] * bool(laid)
        return (dict(zip(per, place, strict=True)) for place in places)

    def label(self, element: Element) -> str:
        """`level L2, mode 1`."""
        titles = {index: self.rulebook.indexes[index].title.lower() for index in element}
        names = {index: self.names(index)[position] for index, position in element.items()}
        return ", ".join(
            name if name.lower().startswith(titles[i]) else f"{titles[i]} {name}" for i, name in names.items()
        )

    def has(self, outcome: Outcome, element: Element) -> bool:
        return not outcome.missing or not self.at(missing_mask(outcome.missing), element)


class DirectionResult(Shape, dict=True):
    units: str
    values: Mapping[str, Outcome]  # those that were used, each after all that it needs
    derived: Mapping[str, Outcome]  # what the rules make of given symbols, where they can
    checks: tuple[Check, ...]
    not_run: tuple[Rule, ...]  # checks left out because only some results were wanted
    warnings: tuple[Verdict, ...]  # those that hold
    closed: frozenset[str]  # sections whose condition is false
    unsafe: frozenset[str]  # given symbols that are on the unsafe side of the rules
    unused_columns: tuple[str, ...]  # of the project's lists: no result, check or warning read them
    awaited: frozenset[str]  # symbols read by work that lacks another input
    off: frozenset[str]  # sections that the project does not switch on
    records: tuple[Record, ...]  # of every direction
    plotter: Callable[[DirectionResult, Figure], list[Curve]]  # starts a run of its own, so only figures pay for it

    @property
    def name(self) -> str:
        return self.direction.name

    def curves(self, figure: Figure) -> list[Curve]:
        return self.plotter(self, figure)

    def profile(self, name: str, along: str) -> Array:
        """A symbol's values in the project's units: a row for each element of its other index, if it has one."""
        symbol, outcome = self.rulebook.symbols[name], self.values[name]
        values = select(missing_mask(outcome.missing), NAN, outcome.value) / symbol.units[self.units].factor
        return np.atleast_2d(self.laid_out(values, (*(index for index in symbol.per if index != along), along)))

    def in_force(self, election: str) -> bool:
        return bool(self.outcomes[election_key(election)].value)

    def governs(self, name: str, element: Element) -> Rule | None:
        """None for a value that is given, or absent."""
        place = int(self.at(self.governing(name), element))
        return self.outcomes[name].candidates[place].rule if place >= 0 else None

    def governing(self, name: str) -> Array:
        """For each element, the place among the symbol's candidates of the rule that governs; -1 where none does."""
        if name not in self._governing:
            self._governing[name] = governing(self.outcomes[name]) if name in self.outcomes else np.int16(-1)
        return self._governing[name]

    @cached_property
    def _governing(self) -> dict[str, Array]:
        return {}
