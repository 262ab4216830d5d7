"""The inputs, exactly as they were typed, with their sources."""

from __future__ import annotations

from collections.abc import Sequence

from clausewise.evaluation.results import Results
from clausewise.language.packs.model import UNIT_SYSTEM, Symbol, clause_label
from clausewise.project.model import Given
from clausewise.report.package.formatter import DASH, Formatter
from clausewise.report.package.notes import notes
from clausewise.report.package.tables import MOST_COLUMNS, positions
from clausewise.report.render.document import Block, Column, Heading, Paragraph, Part, Rich, Styled, Table
from clausewise.report.render.templates import say


def inputs_part(calculation: Results, formatters: Sequence[Formatter], number: int) -> Part:
    blocks: list[Block] = [Heading(1, str(number), ("Inputs",), "inputs", new_page=True)]
    blocks.append(Paragraph((say("typed", calculation.project.units),), "quiet"))
    blocks += _single_values(formatters, statements=False) + _single_values(formatters, statements=True)
    for index in calculation.rulebook.indexes:
        found: dict[tuple[Table, ...], list[str]] = {}
        for formatter in formatters:
            found.setdefault(tuple(_list(formatter, index)), []).append(formatter.case.name)
        for tables, names in found.items():
            where = f", direction {', '.join(names)}" if len(found) > 1 else ""
            blocks += [Table(table.columns, table.rows, (*table.title, where), table.note) for table in tables]
    if files := calculation.project.files:
        rows = tuple(
            ((file.name,), (" ".join(file.notes), " ", Styled(f"SHA-256 {file.sha256}", "code"))) for file in files
        )
        blocks.append(Table((Column(("File",), share=1), Column(("How it was read",), share=4)), rows, ("Files read",)))
    return Part((*blocks, *notes(calculation.project)), name="inputs")


def _typed(symbol: Symbol, given: Given, element: tuple[int, ...] = ()) -> Rich:
    entry = given.entry(element)
    if not entry:
        return (DASH,)
    if choices := symbol.type.choices:
        name, label = choices.names[int(entry.value)], choices.labels[int(entry.value)]
        meaning = ": ".join(
            part
            for part in (name if name != entry.text else "", label if not symbol.per and label != entry.text else "")
            if part
        )
        return (entry.text, " ", Styled(f"({meaning})", "quiet")) if meaning else (entry.text,)
    if entry.quantity and entry.quantity.digits == entry.text and entry.quantity.unit.label:
        return (entry.text, " ", Styled(entry.quantity.unit.label, "quiet"))
    return (entry.text,)


def _single_values(formatters: Sequence[Formatter], statements: bool) -> list[Table]:
    rulebook, several = formatters[0].case.rulebook, len(formatters) > 1
    rows = []
    for name in dict.fromkeys(name for formatter in formatters for name in formatter.case.direction.given):
        symbol = rulebook.symbols[name]
        if symbol.per or name == UNIT_SYSTEM or bool(symbol.spec.statement) != statements:
            continue
        found: dict[tuple[Rich, str], list[Formatter]] = {}
        for formatter in formatters:
            if given := formatter.case.direction.given.get(name):
                found.setdefault((_typed(symbol, given), given.source), []).append(formatter)
        for (typed, source), where in found.items():
            used = any(name in formatter.case.values for formatter in where)
            what = where[0].prose(symbol.spec.statement) if statements else where[0].title(symbol)
            clause = f" ({clause_label(symbol.spec.clause)})" if statements and symbol.spec.clause else ""
            names = "all" if len(where) == len(formatters) else ", ".join(formatter.case.name for formatter in where)
            note = () if used else (" " * bool(source), Styled("Not needed by this calculation.", "quiet"))
            rows.append(((*what, clause), (Styled(name, "code"),), typed, *[(names,)] * several, (source, *note)))
    columns = [
        Column(("Statement",), share=14) if statements else Column(("Quantity",), share=5),
        Column(("Key",)),
        Column(("Value",), share=3),
    ]
    columns += [Column(("In",))] * several + [Column(("Source",), share=3)]
    return [Table(tuple(columns), tuple(rows), ("The engineer's declarations",) if statements else ())] if rows else []


def _list(formatter: Formatter, index: str) -> list[Table]:
    case = formatter.case
    if index not in case.direction.lists:
        return []
    symbols, given, labels = case.rulebook.symbols, case.direction.given, case.names(index)
    first = Column((case.rulebook.indexes[index].title,))
    title = case.rulebook.indexes[index].spec.list.replace("_", " ").capitalize()
    order, tables = positions(formatter, index), []
    names = [name for name in given if symbols[name].per == (index,)]
    for group in (names[start : start + MOST_COLUMNS] for start in range(0, len(names), MOST_COLUMNS)):
        columns = [Column((Styled(name, "code"),), "right", 1) for name in group]
        rows = tuple(((labels[at],), *(_typed(symbols[name], given[name], (at,)) for name in group)) for at in order)
        tables.append(
            Table((first, *columns), rows, (title,), tuple(span for name in group for span in _key(formatter, name)))
        )
    for name in (name for name in given if symbols[name].per[:1] == (index,) and len(symbols[name].per) == 2):
        other = symbols[name].per[1]
        for start in range(0, case.size(other), MOST_COLUMNS):
            across = range(start, min(start + MOST_COLUMNS, case.size(other)))
            columns = [Column((case.label({other: j}),), "right", 1) for j in across]
            rows = tuple(((labels[i],), *(_typed(symbols[name], given[name], (i, j)) for j in across)) for i in order)
            tables.append(Table((first, *columns), rows, (Styled(name, "code"),), _key(formatter, name)))
    return tables


def _key(formatter: Formatter, name: str) -> Rich:
    symbol, source = formatter.case.rulebook.symbols[name], formatter.case.direction.given[name].source
    printed = () if formatter.notation.is_words(name) else (", ", formatter.notation.symbol(name))
    notes = [f"source: {source}"] * bool(source) + ["not needed by this calculation"] * (
        name not in formatter.case.values
    )
    return (
        Styled(name, "code"),
        ": ",
        *formatter.prose(symbol.title),
        *printed,
        f" ({'; '.join(notes)}).  " if notes else ".  ",
    )
