"""Values by level, mode or the like as a table: what the directions share once, and then the rest for each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache, partial
from itertools import groupby
from string import ascii_lowercase

from clausewise.common.frozen import Plain, replace
from clausewise.common.units import NO_UNIT, in_system, parse_unit
from clausewise.evaluation.direction import Element
from clausewise.evaluation.steps.candidates import verdict_indexes
from clausewise.evaluation.steps.numbers import rounded
from clausewise.language.formula.masks import every, is_constant, missing_mask
from clausewise.language.formula.tree import REMEMBERED, Compare, Name, Node, size_key
from clausewise.language.packs.schema import ColumnSpec, FindingsSpec
from clausewise.report.package.formatter import DASH, Formatter, check_badge
from clausewise.report.package.standard.context import DIGIT, PAGE, Context, between, grouped, strong
from clausewise.report.package.tables import MOST_ACROSS, positions
from clausewise.report.render.boxes import width
from clausewise.report.render.document import (
    Column,
    Grid,
    GridRow,
    Math,
    Paragraph,
    Pending,
    Rich,
    Span,
    Styled,
    plain_text,
)
from clausewise.report.render.templates import say

_PLAIN = ColumnSpec("")
_FIRST_FEW = 3  # of a second index that is too long to show whole


class Source(Plain):
    """What a column shows."""

    tree: Node
    spec: ColumnSpec
    name: str  # of the symbol, if it is only that


def source_of(tree: Node, spec: ColumnSpec) -> Source:
    return Source(tree, spec, tree.name if isinstance(tree, Name) else "")


class _Column(Plain):
    column: Column
    cells: tuple[Rich, ...]
    total: Rich
    wide: float
    source: Source | None


def symbol_sources(names: Sequence[str]) -> list[Source]:
    return [Source(Name(name), _PLAIN, name) for name in names]


def present(context: Context, source: Source) -> list[Formatter]:
    if source.name:
        return [
            one for one in context.each if source.name in one.case.values or source.name in one.case.direction.given
        ]
    return [one for one in context.each if not every(missing_mask(one.substituter.outcome(source.tree).missing))]


def tables(context: Context, index: str, sources: Sequence[Source], title: Rich, note: Rich = ()) -> list[Pending]:
    """Directions whose lists differ get their own."""
    having = {source: present(context, source) for source in sources}
    some = [one for one in context.each if any(one in group for group in having.values())]
    found = []
    for together in context.alike(lambda one: one.case.names(index), some).values():
        caption = tuple(filter(None, (*title, context.where(together))))
        found.append(Pending(partial(_grids, context, index, having, together, caption, note), titled=bool(caption)))
    return found


def _grids(
    context: Context,
    index: str,
    having: Mapping[Source, list[Formatter]],
    together: list[Formatter],
    title: Rich,
    note: Rich,
) -> list[Grid]:
    """As few as fit the page."""
    directed = index in context.rulebook.directed
    letters: dict[str, str] = {}
    shared: list[_Column] = []
    own: dict[Formatter, list[_Column]] = {one: [] for one in together}
    made = [
        [tuple(_columns(context, one, index, source, letters)) if one in where else () for one in together]
        for source, where in having.items()
    ]
    merged = [_combined(each, directed) for each in made]
    if None in merged and directed:  # a row is then read in every direction, where its zeros count
        merged = [_combined(each, False) for each in made]
    for each, combined in zip(made, merged, strict=True):
        shared += combined or ()
        for one, columns in zip(together, each, strict=True):
            own[one] += columns if combined is None else ()
    first = together[0]
    labels = tuple((first.case.names(index)[at],) for at in positions(first, index))
    start = _sized(Column((context.rulebook.indexes[index].title,)), labels, strong(("Total",)))
    sides = [(f"Direction {one.case.name}", columns) for one, columns in own.items() if columns]
    legend = between(((Styled(letter, "raised"), f" {label}.") for label, letter in letters.items()), "  ")
    crossing = {other for source in having for other in context.rulebook.type_of(source.tree).indexes if other != index}
    for other in (other for other in sorted(crossing) if _is_cut(context, first, other)):
        word = context.rulebook.indexes[other].title.lower()
        legend = between((legend, (say("first_few", _FIRST_FEW, first.case.size(other), word),)), "  ")
    *earlier, last = _packed(start, [("", shared), *sides])
    captions = [title, *[(*title, " (continued)")] * len(earlier)]
    notes = [*[()] * len(earlier), between((legend, note), "  ")]
    return list(map(partial(_grid, start), (*earlier, last), captions, notes))


def _combined(each: list[tuple[_Column, ...]], directed: bool) -> Sequence[_Column] | None:
    """One set of columns, where the directions agree or every row has its values in just one of them.

    If each row belongs to a direction, its zero in another is no value.
    """
    if len(set(each)) == 1:
        return each[0]
    if len({tuple(one.column for one in columns) for columns in each}) > 1:
        return None
    found = []
    for columns in zip(*each, strict=True):
        rows = [[cell for cell in row if cell != (DASH,)] for row in zip(*(one.cells for one in columns), strict=True)]
        if directed:
            rows = [[cell for cell in cells if plain_text(cell) != "0"] or cells[:1] for cells in rows]
        if columns[0].total or any(cells[1:] for cells in rows):
            return None
        found.append(
            _sized(columns[0].column, tuple(cells[0] if cells else (DASH,) for cells in rows), (), columns[0].source)
        )
    return found


def _columns(
    context: Context, one: Formatter, index: str, source: Source, letters: dict[str, str]
) -> Iterator[_Column]:
    """One column; or one for each element of a second index, of which the rules' own numbered ones show only a few."""
    other = next((i for i in context.rulebook.type_of(source.tree).indexes if i != index), "")
    listed = other in one.case.direction.lists and not context.rulebook.indexes[other].spec.size
    across = positions(one, other)[: _FIRST_FEW if _is_cut(context, one, other) else None] if other else []
    heading = context.prose(source.spec.heading) or _heading(context, source)
    for fixed in [{other: at} for at in across] or [{}]:
        elements = [{**fixed, index: at} for at in positions(one, index)]
        unit, cells, total = _cells(context, one, source, elements)
        if all(cell == (DASH,) for cell in cells):
            continue
        cells = _marked(context, one, source.name, elements, cells, letters)
        cells = _flagged(one, source.name, elements, cells)
        numeric = context.rulebook.type_of(source.tree).kind == "number" and not (
            source.name and context.symbols[source.name].spec.refers_to
        )
        label = (
            (*heading, f", {one.case.label(fixed) if not listed else one.case.names(other)[fixed[other]]}")
            if fixed
            else heading
        )
        column = Column(label, "right" if numeric else "left", 0, unit)
        yield _sized(
            column,
            tuple(strong(cell) if source.spec.bold and cell != (DASH,) else cell for cell in cells),
            strong(total),
            source,
        )


def _is_cut(context: Context, one: Formatter, index: str) -> bool:
    return (
        bool(context.rulebook.indexes[index].spec.size)
        and size_key(index) in one.case.outcomes
        and one.case.size(index) > MOST_ACROSS
    )


def _heading(context: Context, source: Source) -> Rich:
    if not source.name:
        return (context.notation.stages([""], [source.tree]),)
    return context.title(source.name) if context.notation.is_words(source.name) else context.named(source.name)


def _cells(
    context: Context, one: Formatter, source: Source, elements: Sequence[Element]
) -> tuple[str, list[Rich], Rich]:
    """The unit, each cell, and any total."""
    substituter, outcome = one.substituter, one.substituter.outcome(source.tree)
    there = [element for element in elements if one.case.has(outcome, element)] if outcome.missing else elements
    if source.name and not source.spec.unit:
        symbol = context.symbols[source.name]
        unit, digits = substituter.unit(symbol), max(symbol.spec.digits, substituter.digits)
        cells = context.column(one, source.name, elements)
    elif context.rulebook.type_of(source.tree).kind == "truth":
        return (
            "",
            [(("Yes" if substituter.number(source.tree, e) else "No") if e in there else DASH,) for e in elements],
            (),
        )
    else:
        unit, digits = in_system(parse_unit(source.spec.unit), one.case.units), substituter.digits
        if there and not source.spec.unit:
            unit = substituter.unit_of(source.tree, there[0], substituter.units_for(NO_UNIT, source.tree))
        numbers = [
            substituter.number(source.tree, e) / unit.factor if one.case.has(outcome, e) else None for e in elements
        ]
        cells = [(DASH if number is None else _text(number, digits),) for number in numbers]
    whole = sum(substituter.number(source.tree, element) for element in there) if source.spec.total else None
    return unit.label, cells, () if whole is None else (_text(whole / unit.factor, digits),)


def _text(number: float, digits: int) -> str:
    return grouped((f"{number:.0f}" if 1e7 <= abs(number) < 1e15 else rounded(number, digits)).replace("-", "−"))


def _marked(
    context: Context, one: Formatter, name: str, elements: Sequence[Element], cells: list[Rich], letters: dict[str, str]
) -> list[Rich]:
    """Where more than one clause governs in a column, a letter says which."""
    if name not in one.case.values or is_constant(one.case.governing(name)):
        return cells
    candidates = one.case.values[name].candidates
    places = [one.substituter.governor(name, element) for element in elements]
    names = {
        place: context.rulebook.label_of(candidates[place].rule) if place >= 0 else "Given" for place in set(places)
    }
    labels = ["" if cell == (DASH,) else names[place] for place, cell in zip(places, cells, strict=True)]
    if len(set(labels) - {""}) < 2:
        return cells
    for label in filter(None, labels):
        letters.setdefault(label, ascii_lowercase[len(letters) % 26])
    return [
        (*cell, Styled(f"\xa0{letters[label]}", "raised")) if label else cell
        for cell, label in zip(cells, labels, strict=True)
    ]


def _flagged(one: Formatter, name: str, elements: Sequence[Element], cells: list[Rich]) -> list[Rich]:
    """A value that fails its comparison with a limit says so."""
    for check in one.case.checks:
        if check.status != "fail" or not (verdict := check.verdict) or not verdict.rule.formula:
            continue
        compared = isinstance(tree := verdict.rule.formula.tree, Compare) and tree.operands[0] == Name(name)
        if compared and elements and set(verdict_indexes(one.substituter, verdict)) == set(elements[0]):
            failing, badge = [one.case.at(verdict.fails, element) for element in elements], check_badge(check)
            cells = [(badge, " ", *c) if bad and badge not in c else c for c, bad in zip(cells, failing, strict=True)]
    return cells


def _sized(column: Column, cells: tuple[Rich, ...], total: Rich, source: Source | None = None) -> _Column:
    heading = max(map(_unbroken, column.heading), default=0)
    wide = max(heading * 1.1, len(column.unit), *[sum(map(_unbroken, cell)) for cell in (*cells, total)])
    return _Column(column, cells, total, wide * DIGIT + 8, source)


@lru_cache(maxsize=REMEMBERED)
def _unbroken(span: Span) -> float:
    """The width of its longest word, in digits."""
    if type(span) is Math:
        return sum(map(width, span.pieces))
    text = span if isinstance(span, str) else span.text
    return max(map(len, text.split()), default=0)


@lru_cache(maxsize=REMEMBERED)
def _length(cell: Rich) -> int:
    return len(" ".join(span for span in cell if isinstance(span, str)))


def _packed(start: _Column, groups: list[tuple[str, list[_Column]]]) -> list[list[tuple[str, list[_Column]]]]:
    """A direction's columns stay together unless they fill more than a table, and so do those of one value."""
    found: list[list[tuple[str, list[_Column]]]] = [[]]
    room = whole = PAGE - start.wide
    for name, columns in groups:
        if found[-1] and room < sum(column.wide for column in columns) <= whole and found[-1][-1][0]:
            found.append([])
            room = whole
        for run in _runs(columns, whole):
            wide = sum(column.wide for column in run)
            if found[-1] and wide > room:
                found.append([])
                room = whole
            if not found[-1] or found[-1][-1][0] != name:
                found[-1].append((name, []))
            found[-1][-1][1].extend(run)
            room -= wide
    return found


def _runs(columns: list[_Column], most: float) -> Iterator[list[_Column]]:
    for _, group in groupby(columns, lambda column: column.source):
        run = list(group)
        yield from [run] if sum(column.wide for column in run) <= most else ([column] for column in run)


def _grid(start: _Column, groups: list[tuple[str, list[_Column]]], title: Rich, note: Rich) -> Grid:
    least = [len(name) * DIGIT / len(own) for name, own in groups]  # so that a direction's name does not wrap
    columns = [
        start,
        *(replace(c, wide=max(c.wide, w)) for (_, own), w in zip(groups, least, strict=True) for c in own),
    ]
    rows = [row for row in zip(*(column.cells for column in columns), strict=True) if set(row[1:]) != {(DASH,)}]
    marks = [GridRow()] * len(rows)
    if any(column.total for column in columns[1:]) and rows[1:]:
        rows.append(tuple(column.total for column in columns))
        marks.append(GridRow(look="total"))
    sides = [(name, len(own)) for name, own in groups if name]
    over = (("", len(columns) - sum(span for _, span in sides)), *sides) if sides else ()
    wordy = [max(map(_length, column.cells)) * DIGIT for column in columns]
    shares = [round(max(column.wide, min(words + 8, 150))) for column, words in zip(columns, wordy, strict=True)]
    shares = (
        shares
        if sum(shares) <= PAGE
        else [
            round(
                c.wide
                + (s - c.wide)
                * max(PAGE - sum(k.wide for k in columns), 0)
                / max(sum(shares) - sum(k.wide for k in columns), 1)
            )
            for c, s in zip(columns, shares, strict=True)
        ]
    )
    laid = tuple(column.column._replace(share=share) for column, share in zip(columns, shares, strict=True))
    return Grid(laid, tuple(rows), title, note, marks=tuple(marks), groups=over)


def findings(context: Context, spec: FindingsSpec) -> list[Grid | Paragraph]:
    """Yes or no for each of a standard's list, and whether that was computed, declared or is not known."""

    def answer(one: Formatter, name: str, computed: str) -> Rich:
        if name not in one.case.values:
            return ("Not stated",)
        found = context.value(one, name, {})
        worked = computed and name not in one.case.direction.given and context.holds(one, computed, {})
        how = ", computed" if worked else ", declared"
        return (*(strong(found) if one.case.values[name].value else found), how)

    listed = [row for row in spec.rows if row.symbol in context.symbols]
    if not any(context.having(row.symbol) for row in listed):
        return []
    answers = {row: [answer(one, row.symbol, row.computed) for one in context.each] for row in listed}
    sides = context.each if any(len(set(each)) > 1 for each in answers.values()) else context.each[:1]
    quiet = [row for row, each in answers.items() if spec.declared_together and set(each) == {("No", ", declared")}]
    if len(quiet) == len(listed):
        others = ", ".join(dict.fromkeys(row.cells[0] for row in quiet))
        return [Paragraph((*strong(context.prose(spec.title)), f": none, as declared ({others})."))]
    rows = [(*map(context.prose, row.cells), *each[: len(sides)]) for row, each in answers.items() if row not in quiet]
    marks = [GridRow()] * len(rows)
    if quiet:
        others, count = ", ".join(dict.fromkeys(row.cells[0] for row in quiet)), len(spec.columns)
        rows.append(((f"{spec.declared_together} {others}",), *[()] * (count - 1), *[("No, declared",)] * len(sides)))
        marks.append(GridRow((count, *[0] * (count - 1), *[1] * len(sides))))
    columns = [Column((text,), "left", place and 1) for place, text in enumerate(spec.columns)]
    columns += [Column((f"Direction {one.case.name}" if sides[1:] else "Present",)) for one in sides]
    return [Grid(tuple(columns), tuple(rows), context.prose(spec.title), marks=tuple(marks))]
