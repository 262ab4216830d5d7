"""How the elements of an indexed value differ, which decides the ones to work and whether it needs a table."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

import numpy as np

from clausewise.evaluation.direction import Element
from clausewise.language.formula.masks import Array, is_constant, some
from clausewise.language.formula.tree import Choose, Lookup, Name, Node, Word
from clausewise.language.packs.model import Rule
from clausewise.report.package.formatter import Formatter
from clausewise.report.package.standard.context import cited
from clausewise.report.package.standard.lines import Places

_NEAREST = 64  # elements among which a like one is sought


def numbers_at(name: str, places: Places) -> set[float]:
    """An indexed symbol's value at each of the places that picks one of its elements."""
    return {
        one.substituter.number(Name(name), element)
        for one, element in places.items()
        if (per := one.case.rulebook.symbols[name].per) and name in one.case.values
        if element.keys() >= set(per) and one.case.includes({index: element[index] for index in per})
        if one.case.has(one.case.values[name], element)
    }


def varies(one: Formatter, name: str, index: str) -> bool:
    value, axis = one.case.values[name].value, one.case.rulebook.axes[index]
    return value.ndim >= -axis and bool(np.nan_to_num(np.diff(value, axis=axis)).any())


def is_uniform(one: Formatter, name: str) -> bool:
    outcome = one.case.values[name]
    whole = not outcome.missing and not some(outcome.given)
    return whole and is_constant(outcome.value) and is_constant(one.case.governing(name))


def form_of(one: Formatter, rule: Rule, element: Element) -> tuple[str, Node | None]:
    """What a line of this rule would show: its clause and its formula."""
    tree = one.substituter.chosen(rule.formula.tree, element) if rule.formula else None
    return cited(rule), None if isinstance(tree, Word | Lookup) else tree


def branches(one: Formatter, name: str, near: Element) -> Iterator[tuple[Rule, Element]]:
    """Each rule that governs, for each way that its either-or goes, at an element as like `near` as there is."""
    outcome, per = one.case.values[name], one.case.rulebook.symbols[name].per
    winners, within = one.case.governing(name), one.case.includes(near)
    for place, candidate in enumerate(outcome.candidates):
        if candidate.value is None or not candidate.rule.formula or not some(won := winners == place):
            continue
        masks: list[Array] = [won]
        if isinstance(tree := candidate.rule.formula.tree, Choose):
            holds = one.substituter.outcome(tree.condition).value != 0
            masks = [won & holds, won & ~holds]
        for mask in filter(some, masks):
            elements = [near] if within and one.case.at(mask, near) else islice(one.case.elements(mask, per), _NEAREST)
            yield candidate.rule, min(elements, key=lambda element: len(element.items() - near.items()))
