"""Finds which inputs one direction's run read, lacked or looked for, so that the form shows no others."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np

from clausewise.evaluation.direction import DirectionResult
from clausewise.evaluation.evaluator import Evaluator, evaluators, resumed
from clausewise.evaluation.plan import switched_off
from clausewise.evaluation.results import Results
from clausewise.language.formula.masks import every
from clausewise.language.formula.tree import REMEMBERED, Call, Name, Node, Word, walk
from clausewise.project.model import Project
from clausewise.report.package.compose import formatters
from clausewise.report.package.formatter import check_reference, sentence
from clausewise.report.render.document import plain_text

Data = dict[str, Any]


def of_calculation(calculation: Results) -> Data:
    found = {}
    for formatter in formatters(calculation):
        case, symbols = formatter.case, calculation.rulebook.symbols
        defaults = [n for n, outcome in case.values.items() if symbols[n].spec.input and not every(outcome.given)]
        waiting: dict[str, list[str]] = {}
        for check in case.checks:
            for name in check.needs:
                waiting.setdefault(name, []).append(f"{check_reference(check)} {sentence(check.title)}")
        found[case.name] = _for_results(resumed(case), case.off) | {
            "defaults": {name: "" if symbols[name].per else plain_text(formatter.value(name, {})) for name in defaults},
            "waiting": waiting,
            "lacking": [
                name for check in case.checks if check.section.switches and not check.verdict for name in check.needs
            ],
            "doubts": _doubts(case),
            "checks": {check.id: check.status for check in case.checks},
        }
    return found


def _doubts(case: DirectionResult) -> dict[str, str]:
    """The typed numbers that the pack's warnings test, each with the warning."""
    return {
        node.name: verdict.rule.spec.summary or verdict.rule.spec.title
        for verdict in case.warnings
        if verdict.rule.formula
        for node in walk(verdict.rule.formula.tree)
        if isinstance(node, Name) and node.name in case.direction.given
        if case.rulebook.symbols[node.name].type.kind == "number"
    }


def of_project(project: Project) -> Data:
    """For a project that does not run yet."""
    with np.errstate(all="ignore"):
        off = switched_off(project)
        return {name: _for_results(evaluator, off) for name, evaluator in evaluators(project).items()}


def main_results(evaluator: Evaluator) -> list[str]:
    """A pack with no procedures has not said which results matter most, so those that its sections show count too."""
    rulebook = evaluator.rulebook
    names = list(rulebook.procedure.results)
    for section in () if rulebook.manifest.procedures else rulebook.sections.values():
        if not section.when or (condition := evaluator.evaluate(section.when)).missing or condition.value:
            names += section.show
    return list(dict.fromkeys(names))


def _for_results(evaluator: Evaluator, off: frozenset[str]) -> Data:
    """`required` is what the results lack, those of added parts too, and `optional` what their rules look for."""
    rulebook = evaluator.rulebook
    results = main_results(evaluator)
    for section in (one for one in rulebook.sections.values() if one.switches and one.id not in off):
        if not section.when or (not (condition := evaluator.evaluate(section.when)).missing and condition.value):
            results += [name for name in section.results if name in rulebook.symbols]
    lacking = [gap.fault for name in results for gap in evaluator.outcome(name).missing if gap.fault.kind == "missing"]
    rules = [candidate.rule for name in evaluator.behind(results) for candidate in evaluator.outcome(name).candidates]
    in_force = {"", *evaluator.elected}
    formulas = (one for rule in rules if rule.spec.election in in_force for one in (rule.when, rule.formula) if one)
    asked = {name for formula in formulas for name in _looked_for(formula.tree)}
    optional = asked & {*rulebook.lists, *rulebook.inputs_for(results)}
    return {
        "required": sorted({fault.subject for fault in lacking}),
        "optional": sorted(optional),
    }


@lru_cache(maxsize=REMEMBERED)
def _looked_for(tree: Node) -> tuple[str, ...]:
    calls = (node for node in walk(tree) if isinstance(node, Call) and node.function in ("given", "known"))
    return tuple(subject.text for call in calls if isinstance(subject := call.arguments[0], Word))
