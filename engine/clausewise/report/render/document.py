"""A document in no particular format. Packages, rule books and revision sheets are all made of these parts.

A `str` anywhere in one is plain text: no renderer may read it as markup.
"""

from __future__ import annotations

import base64
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain, repeat
from typing import Literal, NamedTuple

from clausewise.common.frozen import Frozen, Plain, replace
from clausewise.report.render.boxes import Box

Tone = Literal["plain", "quiet", "good", "bad", "caution", "accent"]
_ONE_WORD = re.compile("—|−?[0-9][0-9.,]*|[A-Za-z0-9]{1,8}")


class Math(Plain):
    """A line may break only between `pieces`. `text` says the same in plain characters."""

    pieces: tuple[Box, ...]
    text: str
    strong: bool = False  # its last piece is a result, and is set in bold


class Styled(Plain):
    text: str
    style: Literal["strong", "code", "quiet", "raised"]


class Badge(Plain):
    text: str
    tone: Tone


class Link(Plain):
    """With `sheet`, a paged format prints the number of the anchor's sheet in place of the text."""

    text: str
    anchor: str
    sheet: bool = False


Span = str | Math | Styled | Badge | Link
Rich = tuple[Span, ...]


class Heading(Plain):
    level: int  # 1 or 2; both are in the contents and the bookmarks
    number: str
    text: Rich
    anchor: str
    new_page: bool = False


class Paragraph(Plain):
    """Any tone but plain and quiet is boxed."""

    text: Rich
    tone: Tone = "plain"


class Column(NamedTuple):
    heading: Rich
    align: Literal["left", "right", "center"] = "left"
    share: float = 0  # of the spare width; 0 fits the content
    unit: str = ""  # a Grid sets it under the heading


class Table(Plain):
    columns: tuple[Column, ...]
    rows: tuple[tuple[Rich, ...], ...]
    title: Rich = ()
    note: Rich = ()
    tone: Tone = "plain"


class Line(Plain):
    """One row of a step: a reference in the margin, the working, and what to know about it.

    `body` is the whole working. Where a rule was worked, the last four fields hold it in pieces for a template.
    """

    label: str
    body: Rich
    badge: Badge | None = None
    notes: tuple[Rich, ...] = ()
    table: Table | None = None
    quiet: bool = False
    formula: Rich = ()
    substituted: Rich = ()
    result: Rich = ()
    citation: str = ""


class Step(Plain):
    """`key` is looked up in its part's `links` for the step's anchor. `also` names other keys that it holds."""

    key: str
    title: Rich
    citation: str
    lines: tuple[Line, ...]
    also: tuple[str, ...] = ()


class GridRow(Plain):
    """How one row of a Grid is set. `spans` gives each cell's columns, and 0 for a cell that another covers."""

    spans: tuple[int, ...] = ()
    anchor: str = ""
    steps: tuple[Step, ...] = ()  # what a page that can fold opens under it
    look: Literal["plain", "joined", "total"] = "plain"  # no rule is drawn over a joined row


class Grid(Table):
    """A table of the standard package. `groups` are headings over runs of columns, each with its number of columns."""

    marks: tuple[GridRow, ...] = ()
    groups: tuple[tuple[str, int], ...] = ()
    anchor: str = ""
    numbered: bool = False  # its first column holds the numbers of its lines

    @property
    def headed(self) -> bool:
        return any(column.heading for column in self.columns)

    @property
    def narrow(self) -> bool:
        """Whether its columns, whose shares are in points, are too few to stretch across the page."""
        return all(column.share for column in self.columns) and sum(column.share for column in self.columns) < 280

    @property
    def percents(self) -> list[float]:
        """Each column's part of the width, if every one has a share."""
        shares = [column.share for column in self.columns]
        return [round(100 * share / sum(shares), 1) for share in shares] if all(shares) else []

    @property
    def single_lines(self) -> list[bool]:
        """For each row, whether it is only numbers and short words, which cannot wrap."""
        return [all(not cell or _is_one_word(cell) for cell in row) for row in self.rows]

    def laid_out(self) -> Iterator[tuple[GridRow, list[tuple[Rich, int, str]]]]:
        """Each row's marks, and its visible cells, each with its span and its alignment."""
        for row, mark in zip(self.rows, self.marks or repeat(GridRow()), strict=False):
            cells = zip(row, mark.spans or repeat(1), self.columns, strict=False)
            yield mark, [(text, span, column.align if span == 1 else "left") for text, span, column in cells if span]


class Picture(Plain):
    svg: str
    caption: Rich
    width: float  # in points
    height: float


class Pending(Frozen, eq=False):
    """A table or picture that has its number but is not set yet. Only a page that shows one part meets any."""

    make: Callable[[], Sequence[Grid | Picture]]  # a wide table continues under the same number
    anchor: str = ""
    titled: bool = True
    number: str = ""

    def blocks(self) -> Iterator[Grid | Picture]:
        lead = (f"{self.number}  ",) if self.number else ()
        for place, block in enumerate(self.make()):
            if isinstance(block, Picture):
                yield replace(block, caption=(*lead, *block.caption))
            else:
                yield replace(block, title=(*lead, *block.title), anchor="" if place else self.anchor)


Block = Heading | Paragraph | Table | Step | Picture | Pending


class Part(Plain):
    """Blocks within which a symbol's name means one thing. `links` gives the anchor of each symbol and step."""

    blocks: tuple[Block, ...]
    links: Mapping[str, str] = {}
    name: str = ""  # by which a project orders it

    def finished(self) -> Part:
        each = (block.blocks() if isinstance(block, Pending) else (block,) for block in self.blocks)
        return replace(self, blocks=tuple(chain.from_iterable(each)))


class Image(NamedTuple):
    content: bytes
    kind: Literal["png", "jpeg", "svg"]

    @property
    def address(self) -> str:
        kind = "svg+xml" if self.kind == "svg" else self.kind
        return f"data:image/{kind};base64,{base64.b64encode(self.content).decode('ascii')}"


class Attachment(NamedTuple):
    name: str
    content: bytes


class Cover(Plain):
    facts: tuple[tuple[str, Rich], ...]
    remarks: tuple[Paragraph, ...] = ()
    seal: bool = False
    look: Literal["full", "indexed", "heading"] = (
        "full"  # with contents after it; with them on it; atop the first sheet
    )


class Document(Plain):
    title: str
    subtitle: str
    parts: tuple[Part, ...]
    info: Mapping[str, str] = {}  # the title block: name, number, revision, date, by, checked, firm
    footer: str = ""
    cover: Cover | None = None
    paper: str = "letter"  # or a4
    logo: Image | None = None
    attachment: Attachment | None = None
    searchable: bool = False  # the HTML gets a box that filters its steps


def _is_one_word(text: Rich) -> bool:
    word = text[0].text if isinstance(text[0], Styled) and text[0].style == "strong" else text[0]
    marked = all(isinstance(span, Styled) and span.style == "raised" for span in text[1:])
    return marked and isinstance(word, str) and bool(_ONE_WORD.fullmatch(word))


def plain_text(text: Rich) -> str:
    return "".join(span if isinstance(span, str) else span.text for span in text)


def image_of(content: bytes) -> Image | None:
    if content.startswith((b"\x89PNG", b"\xff\xd8\xff")):
        return Image(content, "png" if content[0] == 0x89 else "jpeg")
    return Image(content, "svg") if b"<svg" in content[:2000] else None
