"""What a document says, as plain text in reading order and free of any format or template."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from html import unescape
from typing import NamedTuple

from clausewise.language.formula.tree import REMEMBERED
from clausewise.report.render.boxes import Box, Fenced, Fraction, Glyphs, Root, Row, Scripts
from clausewise.report.render.document import (
    Block,
    Document,
    Grid,
    Heading,
    Link,
    Math,
    Paragraph,
    Picture,
    Rich,
    Span,
    Step,
    Table,
)

SHEET_LINK = re.compile("⟦([^⟦⟧]*)⟧")
"""Text that a paged format replaces with the number of a sheet."""

Cells = tuple[str, ...]
"""A row's role, then its text. The roles: text, title, line, aside (a quiet line), columns and cells. Each has "folded"
before it in a step that opens under a line."""


class Passage(NamedTuple):
    """One block. `key` is a step's or a heading's anchor."""

    kind: str  # cover, heading, paragraph, table, step or picture
    key: str
    tone: str
    rows: tuple[Cells, ...]


def transcript(document: Document) -> tuple[Passage, ...]:
    front: list[Cells] = [
        ("text", text) for text in (document.title, document.subtitle, document.footer, *document.info.values())
    ]
    remarks = []
    if cover := document.cover:
        front += [("cells", label, _text(value)) for label, value in cover.facts]
        remarks = [Passage("cover", "", item.tone, (("text", _text(item.text)),)) for item in cover.remarks]
    blocks = (_passage(block, part.links) for part in document.parts for block in part.blocks)
    return (Passage("cover", "", "plain", tuple(front)), *remarks, *blocks)


def _passage(block: Block, links: Mapping[str, str]) -> Passage:
    match block:
        case Heading():
            return Passage(
                "heading", block.anchor, str(block.level), (("text", f"{block.number} {_text(block.text)}"),)
            )
        case Paragraph():
            return Passage("paragraph", "", block.tone, (("text", _text(block.text)),))
        case Grid():
            return Passage("table", block.anchor, block.tone, tuple(_grid(block)))
        case Table():
            return Passage("table", "", block.tone, tuple(_table(block)))
        case Picture():
            labels = (re.sub("<[^>]*>", "", label) for label in re.findall("<text[^>]*>(.*?)</text>", block.svg))
            return Passage("picture", "", "plain", (("text", _text(block.caption)), ("cells", *map(unescape, labels))))
    assert isinstance(block, Step)
    rows: list[Cells] = [("title", _text(block.title), block.citation)]
    for line in block.lines:
        mark, notes = line.badge.text if line.badge else "", " ".join(map(_text, line.notes))
        rows.append(("aside" if line.quiet else "line", line.label, _text(line.body), mark, notes))
        rows += _table(line.table) if line.table else ()
    return Passage("step", links.get(block.key, ""), "plain", tuple(rows))


def _table(table: Table) -> Iterator[Cells]:
    if table.title:
        yield "text", _text(table.title)
    yield "columns", *(_text(column.heading) for column in table.columns)
    yield from (("cells", *map(_text, row)) for row in table.rows)
    if table.note:
        yield "text", _text(table.note)


def _grid(grid: Grid) -> Iterator[Cells]:
    if grid.title:
        yield "text", _text(grid.title)
    if grid.headed:
        yield (
            "columns",
            *(text for text, _ in grid.groups),
            *(f"{_text(c.heading)} {c.unit}".strip() for c in grid.columns),
        )
    for mark, cells in grid.laid_out():
        yield "cells", *[_text(text) for text, _, _ in cells]
        for step in mark.steps:
            yield from _folded(step)
    if grid.note:
        yield "text", _text(grid.note)


@lru_cache(maxsize=REMEMBERED)
def _folded(step: Step) -> tuple[Cells, ...]:
    return tuple([(f"folded {row[0]}", *row[1:]) for row in _passage(step, {}).rows])


@lru_cache(maxsize=REMEMBERED)
def _text(text: Rich) -> str:
    return "".join(map(_span, text))


def _span(span: Span) -> str:
    if isinstance(span, str):
        return span.replace("⟦", "[").replace("⟧", "]")
    if isinstance(span, Math):
        return " ".join(" ".join(map(_math, span.pieces)).split())
    return f"⟦{span.text}⟧" if isinstance(span, Link) and span.sheet else _span(span.text)


@lru_cache(maxsize=REMEMBERED)
def _math(box: Box) -> str:
    """Every glyph, in the order that Typst draws them. What is drawn as shape alone becomes brackets, ⁄, ^ and _."""
    match box:
        case Glyphs():
            return f" {box.text} " if box.kind in ("relation", "operator") else box.text
        case Row():
            return "".join(map(_math, box.items))
        case Fraction():
            return f"{_grouped(box.top)}⁄{_grouped(box.bottom)}"
        case Scripts():
            above, below = f"^{_raised(box.above)}" if box.above else "", f"_{_math(box.below)}" if box.below else ""
            return f"{_math(box.base)}{above}{below} "
        case Root():
            return f"√({_math(box.body)})"
        case Fenced():
            return f"{box.fences[0]}{_math(box.body).strip()}{box.fences[1]}"
    return _math(box.body)


def _raised(box: Box) -> str:
    """An exponent's own subscript is set apart from that of the base."""
    text = _grouped(box)
    return f"({text})" if "_" in text and not text.startswith("(") else text


def _grouped(box: Box) -> str:
    return f"({_math(box).strip()})" if isinstance(box, Row | Fraction) else _math(box).strip()
