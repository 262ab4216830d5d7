"""Says what a clause, an equation or a table did in a project."""

from __future__ import annotations

import re

from clausewise.audit.explain.symbols import Data
from clausewise.evaluation.steps.candidates import check_detail, worked_candidates, worked_elements
from clausewise.evaluation.steps.conditions import finding, phrase_text
from clausewise.evaluation.steps.serialize import citation
from clausewise.evaluation.steps.substitution import Substituter
from clausewise.language.formula.masks import both, missing_mask, some
from clausewise.language.formula.text import to_text
from clausewise.language.packs.model import CHECKS, Rule, Rulebook

_PREFIX = re.compile(
    r"(?i)^\s*(§+|sec(?:tion)?\b\.?|clause\b|eq(?:uation|n)?(?![a-z])\.?|table\b)?\s*\(?(.*?)\)?\s*$", re.S
)


def _number(typed: str) -> tuple[str, str]:
    found = _PREFIX.match(typed.replace("–", "-"))
    assert found
    return (found[1] or "").lower()[:1], found[2]


def _within(clause: str, number: str) -> bool:
    return bool(number) and (clause == number or clause.startswith((f"{number}.", f"{number}(")))


def rules_of(rulebook: Rulebook, typed: str) -> list[Rule]:
    """A bare number may be an equation's, a table's, a clause's or a rule's id."""
    kind, number = _number(typed)

    def meant(rule: Rule) -> bool:
        spec = rule.spec
        if kind in ("e", "t"):
            return number == (spec.equation if kind == "e" else spec.table)
        return _within(spec.clause, number) or (
            not kind and number in (rule.id, spec.equation, spec.table, spec.election)
        )

    return [rule for rule in rulebook.rules.values() if number and meant(rule)]


def exclusions_of(rulebook: Rulebook, typed: str) -> list[Data]:
    _, number = _number(typed)
    return [
        {"clause": entry.clause, "text": entry.text}
        for entry in dict.fromkeys((*rulebook.manifest.not_covered, *rulebook.exclusions()))
        if any(
            _within(clause, number) or _within(number, clause) for clause in re.findall(r"\d[\w.]*\w|\d", entry.clause)
        )
    ]


def explain_rule(substituter: Substituter, rule: Rule) -> Data:
    case = substituter.case
    data: Data = {**citation(rule), "reference": rule.reference, "role": rule.role, "symbol": rule.target or None}
    data |= {"title": rule.spec.title or rule.spec.summary, "basis": rule.basis, "direction": case.name}
    if check := next((check for check in case.checks if check.verdict and check.id == rule.id), None):
        return data | {"status": check.status, "working": None, "reason": phrase_text(check_detail(substituter, check))}
    outcome = case.values.get(rule.target)
    place = (
        next((at for at, candidate in enumerate(outcome.candidates) if candidate.rule is rule), None)
        if outcome
        else None
    )
    if outcome is None or place is None:
        return data | _idle(substituter, rule)
    candidate, per = outcome.candidates[place], substituter.rulebook.symbols[rule.target].per
    elements = [
        *worked_elements(substituter, rule.target),
        *list(case.elements(both(candidate.applies, ~missing_mask(outcome.missing)), per))[:1],
    ]
    order = ("governs", "lost", "not-applicable")
    element, found = min(
        ((e, worked_candidates(substituter, rule.target, e)[place]) for e in elements),
        key=lambda pair: order.index(pair[1].status),
    )
    data |= {
        "status": found.status,
        "working": found.line and to_text(found.line, signs=True),
        "reason": phrase_text(found.why),
    }
    data["at"] = {index: case.names(index)[at] for index, at in element.items()}
    if found.status == "lost" and (winner := case.governs(rule.target, element)):
        data["lost_to"] = winner.reference
    return data


def _idle(substituter: Substituter, rule: Rule) -> Data:
    case, election = substituter.case, rule.spec.election or rule.spec.condition_of
    status, reason = "not-needed", f"nothing needed {rule.target}, or an input for it is absent"
    if election and election not in case.direction.elect:
        status, reason = "not-applicable", f"{election} is not elected"
    elif rule.role == "warns":
        raised = any(verdict.rule is rule for verdict in case.warnings)
        status, reason = ("warned", "see the warnings") if raised else ("not-applicable", "it found nothing to warn of")
    elif rule.target in case.values and some(case.values[rule.target].given):
        status, reason = "not-applicable", f"{rule.target} is given"
    elif rule.section in case.closed and (when := case.rulebook.sections[rule.section].when):
        status, reason = "not-applicable", phrase_text(finding(substituter, when.tree, {}))
    elif rule.role in CHECKS:
        status, reason = "not-checked", "not run, since only some results were wanted"
    return {"status": status, "working": None, "reason": reason}
