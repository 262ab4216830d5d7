"""Writes one direction's values and checks as plain data, for JSON."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from clausewise.evaluation.direction import Check, DirectionResult
from clausewise.evaluation.outcomes import Outcome, governing
from clausewise.evaluation.steps.candidates import check_detail, verdict_indexes, worked_candidates, worked_elements
from clausewise.evaluation.steps.conditions import phrase_text
from clausewise.evaluation.steps.numbers import same
from clausewise.evaluation.steps.substitution import Substituter
from clausewise.language.formula.masks import YES, Array, both, missing_mask, opposite, some
from clausewise.language.formula.text import to_text
from clausewise.language.formula.tree import rule_key
from clausewise.language.packs.model import Rule, Symbol

if TYPE_CHECKING:
    from clausewise.evaluation.json_format import CandidateData, CaseData, CheckData, Citation, ValueData

_GIVEN: Citation = {"clause": None, "equation": None, "rule": None, "given": True}


def citation(rule: Rule) -> Citation:
    data: Citation = {"clause": rule.spec.clause, "equation": rule.spec.equation or None, "rule": rule.id}
    if rule.table_label:
        data["table"] = rule.table_label
    data["cite"] = rule.origin.cite
    if (replaced := rule.origin.replaced) and rule.origin.amends:
        data["replaces"] = {"cite": replaced.cite, "clause": replaced.clause, "equation": replaced.equation or None}
    if follows := rule.origin.follows:
        data["follows"] = {"cite": follows.cite, "clause": follows.clause, "equation": follows.equation or None}
    return data


def plain_value(case: DirectionResult, symbol: Symbol, value: Array, present: Array = YES) -> Any:
    """In the project's units; nested lists in the order of `per`; None where there is no value."""
    names = symbol.type.choices.names if symbol.type.choices else None
    if symbol.spec.refers_to:
        names = ("", *case.names(symbol.spec.refers_to))
    value = value / symbol.units[case.units].factor if symbol.type.kind == "number" else value
    if not symbol.per:
        if not some(present):
            return None
        return names[min(max(int(value.item()), 0), len(names) - 1)] if names else value.item()
    if present is YES and not names:
        return case.laid_out(value, symbol.per).tolist()
    there = case.laid_out(present, symbol.per)
    items = np.array(case.laid_out(value, symbol.per), dtype=object)
    if names:
        items = np.array(names, dtype=object)[np.clip(np.where(there, items, 0).astype(int), 0, len(names) - 1)]
    return np.where(there, items, np.array(None)).tolist()


def symbol_value(case: DirectionResult, name: str) -> Any:
    symbol, outcome = case.rulebook.symbols[name], case.values[name]
    value = plain_value(case, symbol, outcome.value, opposite(missing_mask(outcome.missing)))
    # Converting to base units and back would leave 54 ft as 54.00000000000001.
    for element, entry in case.direction.given[name].entries.items() if name in case.direction.given else ():
        if (
            entry.quantity
            and len(element) == len(symbol.per) < 2
            and same(entry.quantity.unit, symbol.units[case.units])
        ):
            if element:
                value[element[0]] = entry.quantity.number
            else:
                value = entry.quantity.number
    return value


def symbol_governs(case: DirectionResult, symbol: Symbol, outcome: Outcome) -> Any:
    options = np.array(
        [*(citation(candidate.rule) for candidate in outcome.candidates), dict(_GIVEN), None], dtype=object
    )
    places = np.where(outcome.given, -2, governing(outcome))
    chosen = options[case.laid_out(places, symbol.per)]
    return chosen.tolist() if symbol.per else chosen


def origin(symbol: Symbol, outcome: Outcome) -> Literal["input", "default", "computed", "given"]:
    if some(outcome.given):
        return "input" if symbol.spec.input else "given"
    assumed = symbol.spec.input and any(
        candidate.rule.assumes and some(candidate.applies) for candidate in outcome.candidates
    )
    return "default" if assumed else "computed"


def value_data(substituter: Substituter, name: str) -> ValueData:
    case = substituter.case
    symbol, outcome = case.rulebook.symbols[name], case.values[name]
    data: ValueData = {
        "value": symbol_value(case, name),
        "unit": substituter.unit(symbol).pint,
        "governs": symbol_governs(case, symbol, outcome),
        "name": symbol.title,
        "origin": origin(symbol, outcome),
    }
    if symbol.per:
        data["per"] = list(symbol.per)
    if (given := case.direction.given.get(name)) and given.source:
        data["source"] = given.source
    if outcome.candidates:
        data["inputs"] = [read for read in dict.fromkeys(outcome.reads) if read in case.values]
        data["candidates"] = _candidates(substituter, symbol, outcome)
    if derived := case.derived.get(name):
        value = plain_value(case, symbol, derived.value, ~missing_mask(derived.missing))
        data["computed"] = {"value": value, "governs": symbol_governs(case, symbol, derived)}
    if solution := outcome.solution:
        residual = plain_value(case, symbol, np.nan_to_num(solution.residual), ~missing_mask(outcome.missing))
        data["solved"] = {"passes": solution.passes, "residual": residual}
    return data


def _candidates(substituter: Substituter, symbol: Symbol, outcome: Outcome) -> list[CandidateData]:
    """For an indexed symbol `value` and `status` run by element, and the working is that of the element `at`."""
    case, places = substituter.case, governing(outcome)
    worked = [
        (element, worked_candidates(substituter, symbol.name, element))
        for element in worked_elements(substituter, symbol.name)
    ]
    found = []
    for place, candidate in enumerate(outcome.candidates):
        applies = both(candidate.applies, ~missing_mask(outcome.missing)) if candidate.value is not None else ~YES
        status = np.where(places == place, "governs", np.where(applies, "lost", "not-applicable"))
        spec = candidate.rule.spec
        data: CandidateData = {
            **citation(candidate.rule),  # type: ignore[typeddict-item]
            "role": candidate.rule.role,
            "formula": spec.formula or None,
            "when": spec.when or None,
            "basis": candidate.rule.basis,
            "status": np.asarray(case.laid_out(status, symbol.per)).tolist(),
            "value": None if candidate.value is None else plain_value(case, symbol, candidate.value, applies),
        }
        if worked:
            element, all_ = min(
                worked, key=lambda pair: ("governs", "lost", "not-applicable").index(pair[1][place].status)
            )
            shown = all_[place]
            data["reason"] = phrase_text(shown.why)
            data["working"] = to_text(shown.line, signs=True) if shown.line else None
            if element:
                data["at"] = {index: case.names(index)[at] for index, at in element.items()}
        found.append(data)
    return found


def check_data(substituter: Substituter, check: Check) -> CheckData:
    verdict, case = check.verdict, substituter.case
    data: CheckData = {
        "clause": check.clause,
        "status": check.status,
        "id": check.id,
        "kind": check.kind,
        "equation": (verdict.rule.spec.equation or None) if verdict else None,
        "title": check.title,
        "detail": phrase_text(check_detail(substituter, check)),
        "needs": list(check.needs),
        "caveats": list(check.caveats),
        "declared": check.declared,
    }
    if verdict and check.status == "fail" and (per := verdict_indexes(substituter, verdict)):
        data["fails_at"] = [{i: case.names(i)[at] for i, at in e.items()} for e in case.elements(verdict.fails, per)]
    return data


def _not_given(case: DirectionResult, rule: Rule) -> list[str]:
    """The inputs, without a default, that a check which was not run can need and the project does not give."""
    rulebook = case.rulebook
    inputs = rulebook.inputs_for([rule_key(rule.id)])
    return [name for name in inputs if name not in case.direction.given and not rulebook.rules_for[name].definitions]


def case_data(substituter: Substituter) -> CaseData:
    case = substituter.case
    checks = [check_data(substituter, check) for check in case.checks]
    left_out: list[CheckData] = [
        {
            "clause": rule.spec.clause,
            "status": "not-checked",
            "id": rule.id,
            "kind": "check",
            "equation": rule.spec.equation or None,
            "title": rule.spec.title or rule.spec.summary,
            "detail": "not run, since only some results were wanted",
            "needs": _not_given(case, rule),
            "caveats": [],
            "declared": False,
        }
        for rule in case.not_run
    ]
    indexes = dict.fromkeys(index for name in case.values for index in case.rulebook.symbols[name].per)
    return {
        "values": {name: value_data(substituter, name) for name in case.values},
        "checks": [check for check in checks if check["status"] != "not-applicable"] + left_out,
        "not_applicable": [check for check in checks if check["status"] == "not-applicable"],
        "indexes": {index: list(case.names(index)) for index in indexes},
        "elections": [{"id": id, "in_force": case.in_force(id)} for id in case.direction.elect],
    }
