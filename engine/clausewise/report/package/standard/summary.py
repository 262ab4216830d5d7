"""The summary: design data, checks, and everything else that bears on safety, each once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from clausewise.common.errors import listed
from clausewise.evaluation.direction import Check
from clausewise.evaluation.results import warning_text
from clausewise.evaluation.steps.candidates import check_detail, critical_element
from clausewise.evaluation.steps.conditions import sides
from clausewise.evaluation.steps.warnings import computed_value
from clausewise.language.formula.functions import COMPARISONS
from clausewise.language.formula.masks import some
from clausewise.language.formula.tree import Compare, Name, Number, walk
from clausewise.language.packs.model import Rule, clause_label
from clausewise.language.packs.schema import SummarySpec
from clausewise.report.package.formatter import Formatter, check_badge, sentence
from clausewise.report.package.standard.context import Context, between, cited, element_label, grouped, strong
from clausewise.report.package.standard.tables import symbol_sources, tables
from clausewise.report.package.steps import capitalised, is_hidden, printed_formula
from clausewise.report.package.summary import summary_tables
from clausewise.report.render.document import Block, Column, Grid, GridRow, Link, Paragraph, Rich, Styled, plain_text
from clausewise.report.render.templates import say

_FEW = 8
_SHORT = 14  # letters in a value that can share its row with another


def summarised(context: Context) -> set[str]:
    return {name for spec in _specs(context) for name in spec.symbols}


def _specs(context: Context) -> list[SummarySpec]:
    """Less what a sheet of the summary omits. The few values that a table is then left with join the one before."""
    omitted = {name for _, sheet in context.rulebook.layout.sheets if sheet.part == "summary" for name in sheet.omit}
    found: list[SummarySpec] = []
    homes: dict[str, int] = {}  # where the values under each title went
    for spec in summary_tables(context.results):
        kept = tuple(name for name in spec.symbols if name not in omitted or name in context.results.want)
        if spec.title in homes:
            at = homes[spec.title]
            found[at] = SummarySpec(found[at].title, (*found[at].symbols, *kept))
            continue
        if found and kept != spec.symbols and len(kept) <= _FEW:
            found[-1] = SummarySpec(found[-1].title, (*found[-1].symbols, *kept))
        else:
            found.append(SummarySpec(spec.title, kept))
        homes[spec.title] = len(found) - 1
    return found


def summary(context: Context, declared: list[Block]) -> list[Block]:
    """`declared` is what the pack's sheets add to it."""
    results, seen = context.results, set(context.in_summary)
    specs = _specs(context)
    blocks: list[Block] = []
    if left_out := len({rule for one in context.each for rule in one.case.not_run}):
        blocks.append(
            Paragraph((say("only", listed(context.symbols[n].title for n in results.want), left_out),), "caution")
        )
    warnings = [warning_text(one) for one in results.warnings if not one.override]
    blocks += [Paragraph((Styled("Warning. ", "strong"), *context.prose(text)), "caution") for text in warnings]
    for spec in specs:
        blocks += _data(context, spec, seen)
    if not declared:
        blocks += _data(context, SummarySpec("Results", context.rulebook.procedure.results), seen)
    return [*blocks, *declared, *_checks(context), *_not_checked(context), *_exceptions(context)]


def _data(context: Context, spec: SummarySpec, seen: set[str]) -> list[Block]:
    """Values that all directions share stand two to a row."""
    names = [n for n in spec.symbols if n not in seen and context.having(n)]
    names = [n for n in names if not context.symbols[n].spec.internal or n in context.results.want]
    seen.update(names)
    title, found = context.prose(spec.title), list[Block]()
    values = {
        n: [context.value(one, n, {}) if n in one.case.values else ("—",) for one in context.each]
        for n in names
        if not context.symbols[n].per
    }
    label = {name: context.each[0].title(context.symbols[name]) for name in values}
    shared = [name for name, each in values.items() if len(set(each)) == 1]
    if shared:
        found.append(pairs([(label[n], strong(values[n][0]), context.line_of(n)) for n in shared], title))
    if apart := [name for name in values if name not in shared]:
        columns = [Column((f"Direction {one.case.name}",), "right", 150) for one in context.each]
        rows = tuple((label[name], *map(strong, values[name]), context.line_of(name)) for name in apart)
        found.append(
            Grid((Column((), "left", 190), *columns, Column(("Line",), "right", 28)), rows, () if shared else title)
        )
    indexed = [name for name in names if name not in values]
    for index in dict.fromkeys(context.symbols[name].per[0] for name in indexed):
        own = [name for name in indexed if context.symbols[name].per[0] == index]
        found += tables(context, index, symbol_sources(own), () if found else title)
    return found


def pairs(entries: Sequence[tuple[Rich, Rich, Rich]], title: Rich) -> Grid:
    """Names, values and references, down the left half and then down the right. A long value takes a whole row."""
    short = [entry for entry in entries if len(plain_text(entry[1])) <= _SHORT and len(plain_text(entry[2])) <= 8]
    half = (len(short) + 1) // 2
    rows = [(*left, (), *right) for left, right in zip_longest(short[:half], short[half:], fillvalue=((), (), ()))]
    marks = [GridRow()] * len(rows)
    for name, value, reference in (entry for entry in entries if entry not in short):
        noted = len(plain_text(reference)) > 8
        rows.append(
            (name, between((value, reference), "  ") if noted else value, (), (), (), (), () if noted else reference)
        )
        marks.append(GridRow((1, 5, 0, 0, 0, 0, 1)))
    side = (Column((), "left", 181), Column((), "right", 50), Column((), "right", 24))
    return Grid((*side, Column((), "left", 8), *side), tuple(rows), title, marks=tuple(marks))


def _title(context: Context, check: Check) -> Rich:
    return context.prose(sentence(check.title).rstrip("."))


def _clause(check: Check) -> str:
    return cited(check.verdict.rule) if check.verdict else clause_label(check.clause)


def _checks(context: Context) -> list[Grid]:
    found: dict[tuple[Rich, ...], list[Formatter]] = {}
    caveats: dict[str, dict[str, None]] = {}  # each with its clauses
    for status in ("fail", "pass"):
        for one in context.each:
            for check in (c for c in one.case.checks if c.status == status and not is_hidden(c)):
                found.setdefault(_check_row(context, one, check), []).append(one)
                for text in check.caveats:
                    caveats.setdefault(text, {})[_clause(check)] = None
    cautions: list[Rich] = [(f"{', '.join(clauses)}: ", *context.prose(text)) for text, clauses in caveats.items()]
    order = list(dict.fromkeys(row[0] for row in found))
    rows, marks = [], []
    for (title, where, *rest), group in sorted(found.items(), key=lambda pair: order.index(pair[0][0])):
        worded = len(rest) == 4
        rows.append(
            (
                (*title, context.where(list(dict.fromkeys(group))), *where),
                *([rest[0], (), (), *rest[1:]] if worded else rest),
            )
        )
        marks.append(GridRow(((1, 3, 0, 0, 1, 1, 1) if rest[0] else (4, 0, 0, 0, 1, 1, 1)) if worded else ()))
    if any(check.declared and not is_hidden(check) for one in context.each for check in one.case.checks):
        cautions.append((say("declared"),))
    headings = (
        ("Check", 192),
        ("Demand", 62),
        ("Limit", 62),
        ("Ratio", 50),
        ("Result", 58),
        ("Clause", 62),
        ("Sheet", 32),
    )
    columns = tuple(Column((text,), "left" if text == "Check" else "right", share) for text, share in headings)
    return [Grid(columns, tuple(rows), ("Checks",), between(cautions, " "), marks=tuple(marks))] if rows else []


def _check_row(context: Context, one: Formatter, check: Check) -> tuple[Rich, ...]:
    """Its title and element; demand, limit and ratio, or else a sentence; and its result, clause and sheet."""
    rule, passed = check.verdict.rule if check.verdict else None, check.status == "pass"
    tree = rule.formula.tree if rule and rule.formula else None
    named = [node.name for node in walk(tree) if isinstance(node, Name)] if tree else [check.symbol]

    def end(names: Sequence[str]) -> tuple[Rich, ...]:
        home = next((context.links[name] for name in names if name in context.links), "")
        sheet = (Link("go to", home, sheet=True),) if home else ()
        return (check_badge(check),), (Styled(_clause(check), "quiet"),), sheet

    own = rule and (rule.spec.passes if passed else rule.spec.fails)
    plain = isinstance(tree, Compare) and len(tree.operators) == 1 and tree.operators[0][0] in "<>"
    if (
        check.verdict
        and isinstance(tree, Compare)
        and plain
        and not (own and isinstance(bound := tree.operands[1], Number) and not bound.value)  # no ratio to zero
        and context.rulebook.type_of(tree.operands[0]).kind == "number"
    ):
        element = critical_element(one.substituter, check.verdict, passed)
        numbers = sides(one.substituter, tree.operators[0], tree.operands[0], tree.operands[1], element, passed)
        demand, limit = numbers if tree.operators[0][0] == "<" else numbers[::-1]
        ratio = demand.value / limit.value if limit.value > 0 else None
        near = ratio is not None and 0.995 <= ratio <= 1.005 and ratio != 1
        cells: list[Rich] = [(grouped(f"{n.text} {n.unit.label}".strip().replace("-", "−")),) for n in (demand, limit)]
        if tree.operators[0][0] == ">" and isinstance(tree.operands[1], Number):  # a value against its minimum
            cells = [cells[1], ("min. ", *cells[0])]
        where = f", {element_label(one, element)}" if element else ""
        said = (
            (". ", *context.prose(sentence(plain_text(one.phrase(check_detail(one.substituter, check))))))
            if own and not passed
            else ()
        )
        side = one.substituter.number(tree.operands[0], element)  # of several values, the sheet of the one that counts
        exact = [n for n in named if n in one.case.values and some(COMPARISONS["=="](one.case.values[n].value, side))]
        return (
            _title(context, check),
            (where, *said),
            *cells,
            ("—" if ratio is None else f"{ratio:.{4 if near else 2}f}",),
            *end([*exact, *named]),
        )
    detail = one.phrase(check_detail(one.substituter, check)) if own or not passed else ()
    return (
        _title(context, check),
        (),
        capitalised(detail),
        *end(named),
    )


def _not_checked(context: Context) -> list[Grid]:
    """Those that lack the same things share a row."""
    found: dict[Rich, dict[Rich, list[Formatter]]] = {}
    for one in context.each:
        for check in (check for check in one.case.checks if check.status == "not-checked"):
            needs = between((_needed(context, name) for name in check.needs), ", ")
            why = between((needs, *(context.prose(reason) for reason in check.reasons)), ". ")
            found.setdefault(why, {}).setdefault((*_title(context, check), f" ({_clause(check)})"), []).append(one)
    rows = tuple(
        (
            between(
                ((*title, context.where(list(dict.fromkeys(group)), " in {}")) for title, group in checks.items()), "; "
            ),
            why,
        )
        for why, checks in found.items()
    )
    return (
        [Grid((Column(("Not checked",), "left", 310), Column(("Needs",), "left", 208)), rows, tone="caution")]
        if rows
        else []
    )


def _needed(context: Context, name: str) -> Rich:
    if name not in context.symbols:
        return (f"the list of {name.replace('_', ' ')}",)
    symbol = context.symbols[name]
    words = context.prose(symbol.title)
    return ("a statement: ", *words) if symbol.spec.statement else words


def _exceptions(context: Context) -> list[Block]:
    found: dict[tuple[Rich, Rich, str], list[Formatter]] = {}
    for one in context.each:
        for kind, text, clause in dict.fromkeys(_special(context, one)):
            found.setdefault(((kind,), text, clause), []).append(one)
    rows = tuple(
        (kind, (*text, context.where(group, " In {}.")), (Styled(clause, "quiet"),))
        for (kind, text, clause), group in found.items()
    )
    columns = (Column((), "left", 70), Column((), "left", 378), Column((), "right", 70))
    return (
        [Grid(columns, rows, ("Options, overrides and amendments",))]
        if rows
        else [Paragraph((say("nothing_special"),), "quiet")]
    )


def _special(context: Context, one: Formatter) -> Iterator[tuple[str, Rich, str]]:
    case, rulebook = one.case, context.rulebook
    for id in case.direction.elect:
        spec, state = rulebook.elections[id], "" if case.in_force(id) else " Not applied: a condition fails."
        yield (
            "Code option",
            (*context.prose(spec.title.rstrip(".") + "."), *strong((state,))),
            clause_label(spec.clause or id),
        )
    differing = {each.symbol: each for each in context.results.overrides if each.direction == case.name}
    for name, outcome in case.values.items():
        symbol = context.symbols[name]
        if some(outcome.given) and not symbol.spec.input and (name in case.derived or not symbol.per):
            given = (" is given",) if symbol.per else (" is given as ", *context.value(one, name, {}))
            if differs := differing.get(name):
                rules = (
                    (differs.required,)
                    if symbol.per
                    else (
                        context.worded(one, name, computed_value(one.substituter, symbol, case.derived[name], {}, 1)),
                    )
                )
                yield "Override", (*one.title(symbol), *given, "; the rules give ", *rules, "."), differs.reference
            else:
                yield "Given", (*one.title(symbol), *given, "; the rules agree." if name in case.derived else "."), ""
    for rule in applied_rules(one):
        if rule.origin.amends and not rule.origin.cite.startswith(rulebook.cite):
            about = (
                context.title(rule.target)
                if rule.target
                else context.prose(rule.spec.title or rule.spec.summary or "A check")
            )
            replaced = f", in place of {rule.origin.replaced}" if rule.origin.replaced else ""
            yield "Amendment", (*about, f"{replaced}."), cited(rule)
        if departure := rule.spec.departure:
            printed = printed_formula(context.notation, rule, departure.printed)
            yield (
                "Departure from the text",
                ("Printed as ", *printed, ". ", *context.prose(departure.reason)),
                rulebook.rules.get(rule.original, rule).label,
            )


def applied_rules(one: Formatter) -> list[Rule]:
    tried = [c.rule for outcome in one.case.values.values() for c in outcome.candidates if some(c.applies)]
    return tried + [
        check.verdict.rule for check in one.case.checks if check.verdict and check.status in ("pass", "fail")
    ]
