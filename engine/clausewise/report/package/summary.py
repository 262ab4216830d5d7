"""What every summary of a calculation says: its chief values, what governs them, and the count of its checks."""

from __future__ import annotations

from collections import Counter

from clausewise.evaluation.results import Results
from clausewise.language.formula.masks import every
from clausewise.language.packs.schema import SummarySpec
from clausewise.report.package.formatter import (
    Formatter,
)
from clausewise.report.package.steps import is_hidden


def tally(calculation: Results) -> Counter[str]:
    counts = Counter(
        "declared" if check.declared else check.status
        for case in calculation.cases.values()
        for check in case.checks
        if not is_hidden(check)
    )
    return counts + Counter({"not-checked": sum(len(case.not_run) for case in calculation.cases.values())})


def tally_text(calculation: Results) -> str:
    counts = tally(calculation)
    declared = f", {counts['declared']} declared" if counts["declared"] else ""
    return f"Checks: {counts['fail']} failed, {counts['not-checked']} not checked, {counts['pass']} passed{declared}."


def summary_tables(calculation: Results) -> list[SummarySpec]:
    rulebook = calculation.rulebook
    tables = [SummarySpec("Wanted results", calculation.want)] if calculation.want else []
    off = calculation.off
    further = [table for id, section in rulebook.sections.items() if id not in off for table in section.summary]
    return (
        tables
        + list(rulebook.procedure.summary or ([] if tables else [SummarySpec("Results", rulebook.procedure.results)]))
        + further
    )


def governed_by(formatter: Formatter, name: str) -> str:
    case = formatter.case
    symbol, outcome = case.rulebook.symbols[name], case.values[name]
    if every(outcome.given):
        return "input" if symbol.spec.input else "given by the engineer"
    rules = [case.governs(name, element) for element in case.elements(~outcome.given, symbol.per)]
    cited = [rule.amended_reference for rule in rules if rule]
    return ("default, " if symbol.spec.input and any(rule and rule.assumes for rule in rules) else "") + "; ".join(
        dict.fromkeys(cited)
    )
