"""Sets out a pack's table in full, in as many pieces as the page's width needs."""

from __future__ import annotations

import re
from collections.abc import Iterable

from clausewise.language.packs import model
from clausewise.language.packs.schema import SideSpec
from clausewise.report.book.context import Book
from clausewise.report.render.document import Block, Column, Line, Rich, Step, Table
from clausewise.report.render.notation import Notation

_PAGE = 108  # in characters
_WRAPS_AT = 30
_PADDING = 3


def table_blocks(book: Book, rulebook: model.Rulebook, table: model.Table) -> list[Block]:
    notation, spec = book.notation(rulebook), table.spec
    readers = [entry.rule for entry in book.pack.entries if entry.rule.spec.table == table.id]
    blank = any(cell is None for line in table.cells for cell in line)
    lines = (
        Line("Rows", _side(notation, spec.rows_by), quiet=True),
        Line("Columns", _side(notation, spec.columns_by), quiet=True),
        Line("A dash", notation.prose(spec.blank or "The table gives no value.") if blank else (), quiet=True),
        Line("Read by", book.anchors.links(readers), quiet=True),
    )
    title = notation.prose(f"{table.label}: {spec.title}" if spec.title else table.label)
    step = Step(book.anchors.of(table), title, str(table.place), tuple(line for line in lines if line.body))
    pieces = _pieces(table, _names_first(rulebook, table))
    titles = [(f"{table.label}, part {n} of {len(pieces)}",) if pieces[1:] else () for n in range(1, len(pieces) + 1)]
    return [step, *(_grid(notation, table, piece, title) for piece, title in zip(pieces, titles, strict=True))]


def _side(notation: Notation, side: SideSpec) -> Rich:
    beyond = "the end value holds" if side.outside == "hold" else "there is no value"
    how = {
        "band": "Each heading starts a band, which runs up to the next.",
        "interpolate": f"Straight lines join the headings, and beyond them {beyond}.",
    }.get(side.match, "")
    by = f"By {side.name}{f', in {side.unit}' if side.unit else ''}. " if side.name else ""
    return notation.prose(f"{by}{how}".strip())


def _width(texts: Iterable[str | None]) -> int:
    return min(max(len(text or "") for text in texts), _WRAPS_AT) + _PADDING


def _first_width(table: model.Table) -> int:
    return _width([*table.spec.rows, *table.spec.rows_by.name.split()])


def _column_width(table: model.Table, place: int) -> int:
    heading = table.spec.columns[place]
    words = [*re.split(r"[ -]", heading), f"({table.cell_unit(heading).label})"]
    return _width([*words, *(line[place] for line in table.cells)])


def _names_first(rulebook: model.Rulebook, table: model.Table) -> list[int]:
    """A column that labels the rows as choices stands beside their headings, as it does in a standard."""
    labels = {symbol.type.choices.labels for symbol in rulebook.symbols.values() if symbol.type.choices}
    columns = list(zip(*table.cells, strict=True))
    return sorted(range(len(columns)), key=lambda place: columns[place] not in labels)


def _pieces(table: model.Table, order: list[int]) -> list[list[int]]:
    """The places of the columns in each piece. Every piece repeats the rows' headings."""
    pieces: list[list[int]] = []
    room = 0
    for place in order:
        width = _column_width(table, place)
        if width > room:
            pieces.append([])
            room = _PAGE - _first_width(table)
        pieces[-1].append(place)
        room -= width
    return pieces


def _heading(notation: Notation, text: str, unit: str = "") -> Rich:
    return (*notation.prose(text.replace("<=", "≤").replace(">=", "≥")), f" ({unit})" if unit else "")


def _grid(notation: Notation, table: model.Table, places: list[int], title: Rich) -> Table:
    spec = table.spec
    columns = [Column(_heading(notation, spec.rows_by.name, spec.rows_by.unit), share=_first_width(table))]
    for place in places:
        width, heading = _width(line[place] for line in table.cells), spec.columns[place]
        words = _heading(notation, heading, table.cell_unit(heading).label)
        columns.append(Column(words, "left" if width > 12 else "center", _column_width(table, place)))
    rows = tuple(
        (_heading(notation, heading), *((line[place] or "—",) for place in places))
        for heading, line in zip(spec.rows, table.cells, strict=True)
    )
    return Table(tuple(columns), rows, title)
