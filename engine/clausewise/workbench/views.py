"""Sets a calculation, or any document, as parts of the page. Each number in them can be asked about."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from pathlib import Path
from typing import Any

import numpy as np
from markupsafe import Markup

from clausewise.common.frozen import replace
from clausewise.evaluation.direction import Check
from clausewise.evaluation.evaluator import resumed
from clausewise.evaluation.results import Results, warning_text
from clausewise.language.packs.schema import SummarySpec
from clausewise.report.package.compose import compose, formatters
from clausewise.report.package.figures import picture
from clausewise.report.package.formatter import Formatter, ValueText, anchor, check_reference, sentence
from clausewise.report.package.steps import check_step, is_hidden
from clausewise.report.package.summary import governed_by, summary_tables, tally
from clausewise.report.package.tables import by_element
from clausewise.report.render import html
from clausewise.report.render.document import Block, Document, Grid, Heading, Paragraph, Part, Rich, Span, Styled, Table
from clausewise.report.render.templates import environment
from clausewise.workbench.needs import main_results

PAGE = Path(__file__).with_name("page")
_MOST_TILES = 4
_CHECK_GROUPS = {
    "fail": "Failed",
    "not-checked": "Not checked",
    "pass": "Passed",
    "declared": "Declared by the engineer",
}


def live(text: Rich, links: Mapping[str, str]) -> Markup:
    """As the package sets it, with each value a button."""
    return Markup("".join([_live(span, links) for span in text]))


def _live(span: Span, links: Mapping[str, str]) -> str:
    value, inner = span.text if isinstance(span, Styled) else span, html.rich((span,), links)
    if not isinstance(value, ValueText):
        return inner
    symbol, direction, at = map(escape, (value.symbol, value.direction, json.dumps(dict(value.element))))
    return f'<button class="value" data-symbol="{symbol}" data-direction="{direction}" data-at="{at}">{inner}</button>'


def fill(template: str, **values: Any) -> str:
    return environment(PAGE).get_template(f"{template}.html.j2").render({"rich": live, **values})


def _main(each: Sequence[Formatter]) -> list[str]:
    return list(dict.fromkeys(name for formatter in each for name in main_results(resumed(formatter.case))))


def _failed(each: Sequence[Formatter]) -> list[tuple[Formatter, Check]]:
    return [(formatter, check) for formatter in each for check in formatter.case.checks if check.status == "fail"]


def headline(calculation: Results) -> str:
    """What stands over every view."""
    each = formatters(calculation)
    with np.errstate(all="ignore"):
        return fill(
            "headline",
            formatters=each,
            headline=_rows(each, _main(each))[:_MOST_TILES],
            counts=tally(calculation),
            lacking=len({name for formatter in each for check in formatter.case.checks for name in check.needs}),
            advice=dict.fromkeys(_advice(formatter, check) for formatter, check in _failed(each) if _help(check)),
        )


def _results(calculation: Results) -> str:
    each, rulebook = formatters(calculation), calculation.rulebook
    main = _main(each)
    specs = summary_tables(calculation) if rulebook.procedure.summary else [SummarySpec("Results", tuple(main))]
    tables = [(spec.title, _rows(each, spec.symbols)) for spec in specs]
    named = [*main, *(name for spec in specs for name in spec.symbols)]
    return fill(
        "results",
        formatters=each,
        tables=[(title, rows) for title, rows in tables if rows],
        schedules=[(formatter, table) for formatter in each for table in _schedules(formatter, named)],
        failed=[
            (one, check_reference(check), one.prose(sentence(check.title).rstrip(".")), one.detail(check))
            for one, check in _failed(each)
        ],
        warnings=[warning_text(remark) for remark in calculation.warnings],
        notices=[each[0].prose(notice) for notice in rulebook.manifest.notices],
    )


def _help(check: Check) -> str:
    return check.verdict.rule.spec.help.replace("`", "") if check.verdict else ""


def _advice(formatter: Formatter, check: Check) -> Rich:
    return (Styled(f"{check_reference(check)} fails. ", "strong"), *formatter.prose(_help(check)))


def _rows(each: Sequence[Formatter], names: Iterable[str]) -> list[dict[str, Any]]:
    rows = []
    for name in names:
        symbol = each[0].case.rulebook.symbols[name]
        if not (symbol.per or symbol.spec.internal) and any(name in formatter.case.values for formatter in each):
            cells = [(v.value(name, {}), governed_by(v, name) if name in v.case.values else "") for v in each]
            rows.append({"title": each[0].title(symbol), "cells": cells, "same": len(set(cells)) == 1})
    return rows


def _schedules(formatter: Formatter, named: Sequence[str]) -> list[Table]:
    rulebook = formatter.case.rulebook
    tables = []
    for index, spec in rulebook.indexes.items():
        if names := [n for n in named if n in formatter.case.values and rulebook.symbols[n].per == (index,)]:
            leading = [spec.spec.sort_by] * (spec.spec.sort_by in formatter.case.values)
            tables += by_element(formatter, index, list(dict.fromkeys([*leading, *names])))
    return tables


def _groups(groups: Sequence[tuple[str, Formatter, list[Block]]], several: bool, empty: str) -> str:
    """Each group is a title, its direction and its blocks."""
    parts = []
    for title, formatter, blocks in (group for group in groups if group[2]):
        text = title + f", direction {formatter.case.name}" * several
        heading = Heading(2, "", (text,), anchor("view", text))
        parts.append((Part((heading, *blocks), dict.fromkeys(formatter.case.values, "")), formatter.case.name))
    return fill("parts", parts=parts or [(Part((Paragraph((empty,), "quiet"),)), "")], contents=[], titled=None)


def _with_status(formatter: Formatter, status: str) -> list[Check]:
    shown = (check for check in formatter.case.checks if not is_hidden(check))
    return [check for check in shown if ("declared" if check.declared else check.status) == status]


def _checks(calculation: Results) -> str:
    each = formatters(calculation)
    groups: list[tuple[str, Formatter, list[Block]]] = [
        (title, formatter, [check_step(formatter, check) for check in _with_status(formatter, status)])
        for status, title in _CHECK_GROUPS.items()
        for formatter in each
    ]
    return _groups(groups, len(each) > 1, "The rules call for no checks here.")


def _figures(calculation: Results) -> str:
    def pictures(formatter: Formatter) -> list[Block]:
        case = formatter.case
        sections = [s for s in calculation.rulebook.sections.values() if s.id not in case.closed | case.off]
        return [*filter(None, (picture(formatter, figure) for section in sections for figure in section.figures))]

    groups = [("Figures", formatter, pictures(formatter)) for formatter in formatters(calculation)]
    return _groups(groups, len(groups) > 1, "There is nothing to draw for this project.")


def _whole(calculation: Results) -> str:
    return document_html(compose(calculation), list(calculation.cases))


def _anchors(part: Part) -> set[str]:
    marks = (mark for block in part.blocks if isinstance(block, Grid) for mark in block.marks)
    return {getattr(one, "anchor", "") for one in (*part.blocks, *marks)} - {""}


def one_part(calculation: Results, document: Document, wanted: str) -> str:
    """The part of the package that holds an anchor, or else the first, under a way to each of the others."""
    parts = [part for part in document.parts if part.blocks]
    part = next((part for part in parts if wanted in _anchors(part)), parts[0])
    headings = [one.blocks[0] for one in parts if isinstance(one.blocks[0], Heading)]
    contents = fill("sheets", headings=headings, current=part.blocks[0])
    with np.errstate(all="ignore"):
        shown = replace(document, parts=(part.finished(),))
    return contents + document_html(shown, list(calculation.cases), contents=False)


VIEWS = {"results": _results, "checks": _checks, "figures": _figures, "calculation": _whole}


def view(calculation: Results, name: str) -> str:
    with np.errstate(all="ignore"):
        return VIEWS[name](calculation)


def document_html(document: Document, directions: Sequence[str] = (), contents: bool = True) -> str:
    """With `directions`, it is the package of the calculation on the page, and its steps can be asked about."""
    homes = {anchor("direction", name): name for name in directions}
    parts = [
        (part, homes.get(getattr(part.blocks[0], "anchor", ""), next(iter(directions), "")))
        for part in document.parts
        if part.blocks
    ]
    headings = [block for part in document.parts for block in part.blocks if isinstance(block, Heading)]
    return fill(
        "parts",
        parts=parts,
        contents=headings if contents else [],
        titled=None if directions else document,
        rich=live if directions else html.rich,
    )
