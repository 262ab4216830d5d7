"""Sets worked lines out as a numbered table, with the directions side by side."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import groupby

from clausewise.common.frozen import replace
from clausewise.language.formula.tree import (
    Call,
    Node,
    Number,
)
from clausewise.report.package.formatter import DASH, Formatter
from clausewise.report.package.standard.context import DIGIT, Context, between, strong
from clausewise.report.package.standard.lines import Row, has_formula
from clausewise.report.package.steps import value_step
from clausewise.report.render.boxes import width
from clausewise.report.render.document import Column, Grid, GridRow, Math, Rich, Step, Styled

_NUMBER, _CLAUSE = 25, 58  # the widths of columns, in points
_SHARED = (135, 115, 185)  # name, formula and working
_APART = (111, 100, 112)  # with a working for each of two directions


def _gathered(context: Context, rows: Sequence[Row]) -> list[Row]:
    """Neighbouring values from one row of one table share a line."""

    def source(row: Row) -> object:
        found = [(one, working.looked_up and working.looked_up[0]) for one, working in row.workings.items()]
        return (row.table, row.clause, found) if row.table and all(reason for _, reason in found) else id(row)

    found = []
    for _, (first, *others) in groupby(rows, source):
        for one, working in first.workings.items() if others else ():
            cells = [(row, row.workings[one].looked_up or ((), ())) for row in (first, *others)]
            values = between(((*row.formula, "\xa0=\xa0", *strong(cell[1])) for row, cell in cells), ", ")
            first.workings[one] = replace(working, text=(*cells[0][1][0], ": ", *values))
        also = tuple(row.symbol for row in others)
        found.append(replace(first, name=context.prose(first.table), formula=(), also=also) if others else first)
    return found


def lines_grid(context: Context, rows: Sequence[Row], totalled: set[Node], summed: set[object]) -> Grid:
    """Directions stand side by side where there are two and they differ. A wide working takes a row of its own.

    `totalled` is the terms whose sums a table gives. `summed` gathers the sums that have been written out.
    """
    formulas = [row for row in rows if not row.workings]
    rows = _gathered(context, [row for row in rows if row.workings])
    groups = [_groups(context, row) for row in rows]
    narrow = [all(_fits(text, _APART[2]) for text in group) for group in groups]
    apart = len(context.each) == 2 and any(len(group) > 1 and fits for group, fits in zip(groups, narrow, strict=True))
    name, formula, work = _APART if apart else _SHARED
    count = 2 if apart else 1
    cells: list[tuple[Rich, ...]] = []
    marks: list[GridRow] = []

    def put(*parts: tuple[Rich, int], anchor: str = "") -> None:
        cells.append(tuple(cell for text, span in parts for cell in (text, *[()] * (span - 1))))
        spans = tuple(size for _, span in parts for size in (span, *[0] * (span - 1)))
        marks.append(GridRow(spans, anchor, (), "plain" if anchor else "joined"))

    if formulas:
        runs = groupby((row.formula for row in formulas), lambda text: text[-1:])  # neighbours share a clause
        said = ((*between((text[:-1] for text in run), ", "), *clause) for clause, run in runs)
        tabled = any(row.symbol in context.tabled for row in formulas)
        where = ("In the table: " if tabled else "Throughout: ", *between(said, "; "), ".")
        put(((), 1), (where, count + 3), anchor=context.new_anchor(*(row.symbol for row in formulas)))
        if context.folding:
            marks[0] = replace(marks[0], steps=tuple(step for row in formulas for step in _full_steps(context, row)))
    at = ""
    for row, group, fits in zip(rows, groups, narrow, strict=True):
        moved = bool(row.at) and not f", {at}".endswith(f", {row.at}")
        place: Rich = (Styled(f", {row.at or row.every}", "quiet"),) if moved or row.every else ()
        at, own, top = row.at if moved else at, context.new_anchor(row.symbol, *row.also), len(marks)
        start, clause = [((), 1), ((*row.name, *place), 1)], ((Styled(row.clause, "quiet"),), 1)
        # A lone symbol needs no column of its own.
        lone = [((), 1), ((*between((row.name, row.formula), ", "), *place), 2)]
        left = [*start, (row.formula, 1)] if has_formula(row) else lone
        small = _whole(row.formula) * DIGIT <= formula
        named = {
            text: (Styled(context.where(where, "{}: "), "strong"),) if len(group) > 1 else ()
            for text, where in group.items()
        }
        texts = [(*lead, *text) for text, lead in named.items() if text != (DASH,)]
        if apart and len(group) > 1 and fits:
            sides = [(text, 1) for text in group]
            if _fits(row.formula, formula):
                put(*left, *sides, clause, anchor=own)
            else:
                put(*start, (row.formula, 3), clause, anchor=own)
                put(((), 3), *sides, ((), 1))
        elif small and all(_fits(text, work * count) for text in texts):
            put(*left, (texts[0], count), clause, anchor=own)
            for text in texts[1:]:
                put(((), 3), (text, count), ((), 1))
        else:
            joined = len(group) == 1 or not row.formula
            gap = ": " if texts[0] and isinstance(texts[0][0], str) else " = "
            first = between((row.formula, texts[0]), gap) if joined else row.formula
            put(*start, (first, count + 1), clause, anchor=own)
            for text in texts[joined:]:
                put(((), 2), (text, count + 1), ((), 1))
        for line, having in _sums(row, totalled, summed).items():
            put(
                ((), 2),
                (("" if row.at else context.where(having, "{}: "), context.notation.math(line)), count + 1),
                ((), 1),
            )
        if row.first and context.folding:
            marks[top] = replace(marks[top], steps=_full_steps(context, row))
    headings = [f"Direction {one.case.name}" for one in context.each] if apart else [""]
    if apart and any(len(group) == 1 for group in groups):
        headings[0] += ", or both"
    columns = (
        Column((), "left", _NUMBER),
        Column((), "left", name),
        Column((), "left", formula),
        *(Column((heading,) if heading else (), "left", work) for heading in headings),
        Column((), "right", _CLAUSE),
    )
    return Grid(columns, tuple(cells), marks=tuple(marks), numbered=True)


def _groups(context: Context, row: Row) -> dict[Rich, list[Formatter]]:
    if row.at:  # it is worked in one direction, which its name gives
        return {working.text: list(context.each) for working in row.workings.values()}
    return context.alike(lambda one: row.workings[one].text if one in row.workings else (DASH,))


def _sums(row: Row, totalled: set[Node], summed: set[object]) -> dict[Node, list[Formatter]]:
    """A long sum is written out once, unless a table gives it as a total."""
    found: dict[Node, list[Formatter]] = {}
    for one, working in row.workings.items():
        for line in working.sums:
            call, *_, result = line.operands
            assert isinstance(call, Call) and isinstance(result, Number)
            key = (call, one, f"{result.value:.3g}")
            if key not in summed and not (call.function == "sum" and call.arguments[0] in totalled):
                summed.add(key)
                found.setdefault(line, []).append(one)
    return found


def _whole(text: Rich) -> float:
    return sum(width(piece) for span in text if isinstance(span, Math) for piece in span.pieces)


def _fits(text: Rich, room: float) -> bool:
    """Whether no piece of mathematics is wider than a cell. Words wrap."""
    return all(max(map(width, span.pieces)) * DIGIT * 0.9 <= room for span in text if type(span) is Math)


def _full_steps(context: Context, row: Row) -> tuple[Step, ...]:
    """At the line's own element, in each direction that has it."""
    worked, at = next(iter(row.places.items())) if row.at else (context.each[0], {})

    def step_of(name: str, one: Formatter) -> Step | None:
        same = name == row.symbol and all(one.case.names(index) == worked.case.names(index) for index in at)
        return value_step(one, name, at if same else None)

    found = []
    for name in (row.symbol, *row.also):
        steps = context.alike(partial(step_of, name), context.having(name))
        found += [
            replace(step, key="", title=(*step.title, context.where(where))) for step, where in steps.items() if step
        ]
    return tuple(found)
