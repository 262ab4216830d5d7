"""The short summary of a calculation that a terminal shows."""

from __future__ import annotations

from collections.abc import Iterator

from clausewise.evaluation.results import Results, warning_text
from clausewise.evaluation.steps.candidates import check_detail
from clausewise.evaluation.steps.conditions import phrase_text
from clausewise.language.formula.text import to_text
from clausewise.language.packs.model import clause_label
from clausewise.language.packs.schema import ColumnSpec, TableChoices
from clausewise.report.package.compose import formatters
from clausewise.report.package.formatter import Formatter, check_reference
from clausewise.report.package.summary import governed_by, summary_tables, tally, tally_text
from clausewise.report.package.tables import positions
from clausewise.report.render.document import Tone, plain_text

_MOST_ELEMENTS = 12


def brief(calculation: Results) -> Iterator[tuple[str, Tone]]:
    """Lines of text, each with its tone."""
    rulebook, each = calculation.rulebook, formatters(calculation)
    title = ", ".join(dict.fromkeys((rulebook.edition, rulebook.procedure.title)))
    yield ": ".join(filter(None, (calculation.project.info.get("name"), title))), "accent"
    names = calculation.want or (
        *(n for table in summary_tables(calculation) for n in table.symbols),
        *rulebook.procedure.results,
        *(c.formula for c in _summary_columns(calculation)),
    )
    for formatter in each:
        yield (f"\nDirection {formatter.case.name}" if len(each) > 1 else ""), "accent"
        shown = [name for name in dict.fromkeys(names) if name in formatter.case.values]
        shown = [name for name in shown if name in calculation.want or not rulebook.symbols[name].spec.internal]
        columns = [name for name in shown if len(rulebook.symbols[name].per) == 1]
        rows = [(name, _value(formatter, name), governed_by(formatter, name)) for name in shown if name not in columns]
        rows = [row for row in rows if row[2] != "input" or calculation.want or _from_table(formatter, row[0])]
        first, second = (min(max((len(row[column]) for row in rows), default=0), 34) for column in (0, 1))
        yield from ((f"  {name:<{first}}  {value:<{second}}  {clause}", "plain") for name, value, clause in rows)
        for index in dict.fromkeys(rulebook.symbols[name].per[0] for name in columns):
            own = [name for name in columns if rulebook.symbols[name].per == (index,)]
            yield from ((line, "plain") for line in _table(formatter, index, own))
        for id in formatter.case.direction.elect:
            yield (
                f"  Elected: {id}" + ("" if formatter.case.in_force(id) else ", but not applied: a condition fails"),
                "plain",
            )
        for check in formatter.case.checks:
            if check.status == "fail":
                advice = check.verdict.rule.spec.help if check.verdict else ""
                detail = phrase_text(check_detail(formatter.substituter, check))
                yield (
                    f"  FAIL {check_reference(check)} {check.title}: {detail}",
                    "bad",
                )
                yield from ((f"    {caveat}", "caution") for caveat in (*check.caveats, advice) if caveat)
        if unchecked := [check for check in formatter.case.checks if check.status == "not-checked"]:
            clauses = ", ".join(dict.fromkeys(clause_label(check.clause) for check in unchecked))
            needs = ", ".join(dict.fromkeys(name for check in unchecked for name in check.needs))
            yield f"  Not checked: {clauses}" + (f"\n    missing: {needs}" if needs else ""), "caution"
            reasons = dict.fromkeys(reason for check in unchecked for reason in check.reasons)
            yield from ((f"    {reason}", "caution") for reason in reasons)
        if waiting := [name for name in formatter.case.unused_columns if name in formatter.case.awaited]:
            yield f"    not used until then: {', '.join(waiting)}", "caution"
    yield "", "plain"
    yield from ((f"Warning: {warning_text(remark)}", "caution") for remark in calculation.warnings)
    if review := calculation.project.review:
        yield review.summary(review.standings(rulebook, calculation.rules_used)), "plain"
    if any(formatter.case.not_run for formatter in each):
        yield "This is a partial run, which leaves out some checks. Run without --want to make them all.", "caution"
    yield from ((f"Note: {notice}", "quiet") for notice in rulebook.manifest.notices)
    yield (
        tally_text(calculation),
        "bad" if calculation.failed else "caution" if tally(calculation)["not-checked"] else "good",
    )


def _summary_columns(calculation: Results) -> list[ColumnSpec]:
    off = calculation.off
    sheets = [sheet for id, sheet in calculation.rulebook.layout.sheets if sheet.part == "summary" and id not in off]
    return [column for sheet in sheets for item in sheet.content if item.table for column in item.table.specs]


def _table(formatter: Formatter, index: str, names: list[str]) -> Iterator[str]:
    """In the package's order, with the middle of a long list left out."""
    case, order = formatter.case, positions(formatter, index)
    units = [formatter.substituter.unit(case.rulebook.symbols[name]).label for name in names]
    rows = [
        [case.rulebook.indexes[index].title, *(f"{n} ({u})" if u else n for n, u in zip(names, units, strict=True))]
    ]
    for at in order if len(order) <= _MOST_ELEMENTS else [*order[:3], -1, *order[-3:]]:
        cells = (plain_text(formatter.value(name, {index: at}, unit=False)) for name in names)
        rows.append([case.names(index)[at], *cells] if at >= 0 else ["...", *[""] * len(names)])
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    yield ""
    for label, *others in rows:
        yield f"  {label:<{first}}" + "".join(f"  {cell:>{wide}}" for cell, wide in zip(others, widths, strict=True))
    yield "  " + "; ".join(f"{name}: {governed_by(formatter, name)}" for name in names)


def _from_table(formatter: Formatter, name: str) -> bool:
    """A row of a table can be named in several ways, so the terminal says which one was taken."""
    spec = formatter.case.rulebook.symbols[name].spec.choices
    return isinstance(spec, TableChoices) or "table" in spec


def _value(formatter: Formatter, name: str) -> str:
    symbol = formatter.case.rulebook.symbols[name]
    if _from_table(formatter, name) and not symbol.per:
        return plain_text(formatter.value(name, {}))
    if not symbol.per:
        return to_text(formatter.substituter.value(name, {}), signs=True)
    return f"by {' and '.join(symbol.per)}: see the package, or --json"
