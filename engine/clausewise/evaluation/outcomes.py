"""What evaluation leaves behind: each value with its candidates, each check's verdict, and why a value is lacking."""

from __future__ import annotations

import numpy as np

from clausewise.common.errors import listed
from clausewise.common.frozen import Frozen
from clausewise.language.formula.functions import COMPARISONS
from clausewise.language.formula.masks import NO, YES, Array, Fault, Missing, both, missing_mask, select, some
from clausewise.language.packs.model import Rule, Symbol


class Solution(Frozen, eq=False):
    residual: Array  # what the last pass gave, less what it was given
    passes: int
    failed: Array
    rungs: int = 0  # how many longest steps led up to it, if it was then found by interpolation


class Supplied(Frozen, eq=False):
    """A value from the project, and where it is not blank."""

    value: Array
    present: Array = YES


class Candidate(Frozen, eq=False):
    """One rule's part in a value: where it applied, and what it gave."""

    rule: Rule
    applies: Array
    value: Array | None
    before: Array | None = None  # for a limit, the value that it acted on


class Outcome(Frozen, eq=False):
    value: Array
    missing: tuple[Missing, ...] = ()
    candidates: tuple[Candidate, ...] = ()
    reads: tuple[str, ...] = ()
    given: Array = NO
    solution: Solution | None = None


class Verdict(Frozen, eq=False):
    """What a check or a warning found."""

    rule: Rule
    applies: Array
    holds: Array  # where it applies, is known, and is true
    fails: Array
    missing: tuple[Missing, ...]
    reads: tuple[str, ...]


def governing(outcome: Outcome) -> Array:
    """For each element, the place among the candidates of the rule that governs; -1 where none does."""
    places: Array = np.int16(-1)
    for place, candidate in enumerate(outcome.candidates):
        if candidate.value is not None:
            applies = candidate.applies
            if candidate.before is not None:
                beats = COMPARISONS["<" if candidate.rule.role == "caps" else ">"]
                applies = both(applies, beats(candidate.value, candidate.before))
            if applies is not NO:
                places = np.int16(place) if applies is YES else select(applies, np.int16(place), places)
    return np.where(missing_mask(outcome.missing), np.int16(-1), places)[()] if outcome.missing else places


def met_by(fault: Fault, rule: Rule) -> Fault:
    if fault.kind == "error" and not fault.subject:
        message = f"{rule.reference or rule.id} {fault.message}. Check the values that it reads."
        return Fault("error", rule.target or rule.id, message, rule.id, fault.perhaps)
    return fault._replace(subject=fault.subject or rule.target, rule=rule.id)


def undefined(symbol: Symbol, definitions: tuple[Rule, ...]) -> Fault:
    if symbol.spec.input or not definitions:
        return Fault("missing", symbol.name)
    cited = listed(dict.fromkeys(rule.reference for rule in definitions))
    message = f"No definition of {symbol.name} applies to these inputs: the conditions of {cited} leave a gap."
    return Fault(
        "error", symbol.name, f"{message} Correct the pack, or give {symbol.name}.", definitions[0].id, gap=True
    )


def overlaps(earlier: list[Candidate], candidate: Candidate) -> list[Missing]:
    name = candidate.rule.target
    return [
        Missing(
            shared,
            Fault(
                "error",
                name,
                f"Two definitions of {name} apply to these inputs: {other.rule.reference} (rule {other.rule.id}) and "
                f"{candidate.rule.reference} (rule {candidate.rule.id}) overlap. Correct their conditions.",
                candidate.rule.id,
            ),
        )
        for other in earlier
        if some(shared := both(other.applies, candidate.applies))
    ]
