"""The facts in a row of text, and the values of a replay that can stand behind them.

A fact is a number with its unit, a citation, a relation, a category, a yes or no, or a verdict.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import cached_property, lru_cache

import numpy as np

from clausewise.common.errors import Unreadable
from clausewise.common.units import ATOMS, parse_unit
from clausewise.evaluation.direction import DirectionResult
from clausewise.evaluation.results import Results
from clausewise.language.formula.masks import Array
from clausewise.language.packs.model import Rule
from clausewise.report.package.compose import formatters
from clausewise.report.package.formatter import check_key
from clausewise.report.package.full.body import direction_parts
from clausewise.report.render.transcript import Cells

VERDICTS = ("pass", "fail", "not checked", "declared", "governs")
NUMBER = re.compile(r"(-?\d{1,30}(?:\.\d{1,30})?)(?![\d.-])\s?(.*)")
_UNIT = "|".join(map(re.escape, sorted(ATOMS, key=len, reverse=True)))
_FACT = re.compile(
    rf"(?<![\w.])[-§]?\d+(?:[.-]\d+)*(?:\s?(?:{_UNIT})(?:[·/](?:{_UNIT}))*(?!\w))?|[<>≤≥]"
    r"|(?i:\b(?:pass|fail)(?=\b|e[sd]\b|s\b)|\bnot checked\b)|\b(?:GOVERNS|DECLARED)\b"
    r"|(?:^|(?<=[:=≤≥] )|(?<= is ))(?:yes|no|true|false|[A-Z]\d*|I+|IV)(?=$|[.,;:]| \()"
)
_FEWEST_FIGURES = 3  # a number with fewer must be exact


@lru_cache(maxsize=20_000)
def facts(row: Cells) -> tuple[str, ...]:
    found = (fact for cell in row[1:] for fact in _FACT.findall(cell.replace("−", "-").strip()))
    return tuple(fact.lower() if fact.lower() in VERDICTS else fact for fact in found)


def _slack(number: Decimal) -> Decimal:
    _, figures, exponent = number.as_tuple()
    return Decimal(len(figures) >= _FEWEST_FIGURES).scaleb(int(exponent)) / 2


def same(printed: str, replayed: str) -> bool:
    """Two roundings of one number count as the same."""
    first, second = NUMBER.fullmatch(printed), NUMBER.fullmatch(replayed)
    if not (first and second and first[2] == second[2]):
        return printed == replayed
    coarse, fine = sorted((Decimal(first[1]), Decimal(second[1])), key=lambda n: -int(n.as_tuple().exponent))
    return abs(coarse - fine) <= _slack(coarse)


def rounds(fact: str, values: Array, factors: Iterable[float] = (1.0,)) -> bool:
    """Whether the fact is a rounding of any of the values, which are in base units. `factors` are those of the units
    that a bare number may be in."""
    if not (number := NUMBER.fullmatch(fact)):
        return False
    try:
        factors = (parse_unit(number[2].replace("·", "*")).factor,) if number[2] else factors
    except Unreadable:
        return False
    printed, slack = float(number[1]), float(_slack(Decimal(number[1])))
    return any((abs(values / factor - printed) <= slack + 1e-9 * abs(printed)).any() for factor in factors)


class Evidence:
    """What the replay holds for one step, whether or not today's package prints it."""

    def __init__(self, case: DirectionResult, keys: Sequence[str]) -> None:
        self.case = case
        self.names = [key for key in keys if key in case.values]
        self.verdicts = [check.verdict for check in case.checks if check.verdict and check_key(check) in keys]

    @cached_property
    def _read(self) -> list[str]:
        reads = [read for name in self.names for read in self.case.values[name].reads]
        reads += [read for verdict in self.verdicts for read in verdict.reads]
        return [name for name in dict.fromkeys([*self.names, *reads]) if name in self.case.values]

    @cached_property
    def _written(self) -> set[str]:
        """The citations and constants of the step's rules."""
        rules: list[Rule] = [verdict.rule for verdict in self.verdicts]
        for plan in (self.case.rulebook.rules_for[name] for name in self.names):
            rules += [*plan.definitions, *plan.limits]
        texts = (
            text
            for r in rules
            for text in (r.reference, r.origin.cite, r.spec.formula, r.spec.requires, r.spec.when, r.spec.summary)
        )
        return set(facts(("text", *texts)))

    @cached_property
    def _values(self) -> Array:
        case = self.case
        arrays = [case.values[name].value for name in self._read]
        arrays += [
            candidate.value
            for name in self.names
            for candidate in case.values[name].candidates
            if candidate.value is not None
        ]
        sizes = [case.size(index) for name in self._read for index in case.rulebook.symbols[name].per]
        counts = np.arange(max([0, *sizes, *map(len, case.direction.lists.values())]) + 1)
        return np.concatenate([np.ravel(array).astype(float) for array in (*arrays, counts)])

    def holds(self, fact: str) -> bool:
        """Whether a number or a citation is among those that the step reads or gives."""
        factors = {1.0, *(self.case.rulebook.symbols[name].units[self.case.units].factor for name in self._read)}
        bare = fact.split(" ")[0]
        return any(same(bare, other.split(" ")[0]) for other in self._written) or rounds(fact, self._values, factors)

    def gives(self, row: Cells, result: str) -> bool:
        """Whether the rule that a line cites gives `result` for the element that the line names."""
        case = self.case
        for name in self.names[:1]:
            outcome, symbol = case.values[name], case.rulebook.symbols[name]
            cited = [
                candidate.value
                for candidate in outcome.candidates
                if candidate.rule.label == row[1] and candidate.value is not None
            ]
            for element in case.elements(np.array(True), symbol.per) if symbol.per else ():
                if re.match(rf"\w+ {re.escape(case.label(element))}:", row[2]):
                    values = np.array([case.at(value, element) for value in cited or [outcome.value]], dtype=float)
                    return rounds(result, values, [symbol.units[case.units].factor])
        return False


def evidence(calculation: Results) -> dict[str, list[Evidence]]:
    """By the anchor of a step. What has no anchor may draw on any direction's whole calculation."""
    found: dict[str, list[Evidence]] = {"": []}
    for case, part in zip(calculation.cases.values(), direction_parts(formatters(calculation), 1), strict=True):
        keys: dict[str, list[str]] = {}
        for key, anchor in part.links.items():
            keys.setdefault(anchor, []).append(key)
        for anchor, own in keys.items():
            found.setdefault(anchor, [Evidence(case, own)])
        found[""].append(Evidence(case, [*case.values, *map(check_key, case.checks)]))
    return found
