"""Writes a document as a Word file. The XML is built as text, since python-docx's tables take quadratic time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from clausewise.common.errors import ProjectError
from clausewise.report.render.boxes import Fraction, Row
from clausewise.report.render.document import (
    Block,
    Cover,
    Document,
    Grid,
    Heading,
    Line,
    Math,
    Paragraph,
    Picture,
    Rich,
    Step,
    Styled,
    Table,
    plain_text,
)
from clausewise.report.render.omml import display, equation, fitted
from clausewise.report.render.pdf import from_svg
from clausewise.report.render.word.container import Bitmap, Container, bitmap, styles
from clausewise.report.render.word.markup import (
    FIELD_END,
    PADDING,
    TAB,
    Anchors,
    cell,
    column_widths,
    field,
    field_start,
    grid,
    paragraph,
    rich,
    run,
    table_row,
    text_width,
    twips,
)

# Word joins two tables that touch, and a cell may not end with one.
GAP = paragraph("", "CalcGap")
_MARGIN, _BADGE = 74, 76  # the columns on either side of a step's working
_MOST_KEPT = 8  # a table or a step with more rows than this may run over to the next sheet
_LONGEST_LEAD = 150  # the words that may share a line with an equation
_TALLEST_PICTURE = 560


@dataclass(frozen=True)
class Writer:
    anchors: Anchors
    container: Container
    room: float  # the width of the page's text

    def rich(self, text: Rich, room: float = 0) -> str:
        return rich(text, self.anchors, room or self.room)

    def block(self, block: Block, links: Mapping[str, str]) -> str:
        match block:
            case Heading():
                title = self.anchors.bookmark(block.anchor, self.numbered(block))
                return paragraph(title, f"Heading{block.level}", new_page=block.new_page)
            case Paragraph():
                style = {"plain": "CalcText", "quiet": "CalcNote"}.get(block.tone, f"CalcBox{block.tone.title()}")
                return paragraph(self.rich(block.text), style)
            case Grid():
                return self._grid(block)
            case Table():
                return self._table(block, f"CalcTable{block.tone.title()}", self.room)
            case Picture():
                picture, wide = bitmap(from_svg(block.svg)), min(block.width, self.room)
                drawing = self.container.drawing(picture, wide, _TALLEST_PICTURE, plain_text(block.caption))
                return paragraph(self.rich(block.caption), "Caption") + paragraph(drawing, "CalcFigure")
        assert isinstance(block, Step)
        return self._step(block, links.get(block.key))

    def numbered(self, heading: Heading) -> str:
        """The number is typed, not automatic, because the text cites it."""
        return self.rich((f"{heading.number}  " if heading.number else "", *heading.text))

    def _table(self, table: Table, style: str, room: float) -> str:
        widths = column_widths(table, room)

        def cells(texts: tuple[Rich, ...], look: str, keep: bool) -> Iterator[str]:
            for text, column, wide in zip(texts, table.columns, widths, strict=True):
                yield cell(paragraph(self.rich(text, wide - 2 * PADDING), look, keep=keep, align=column.align), wide)

        headings = tuple(column.heading for column in table.columns)
        rows = [table_row(cells(headings, "CalcColumnHeading", False), heading=True)]
        for count, texts in enumerate(table.rows, 1):
            keep = len(table.rows) <= _MOST_KEPT if count < len(table.rows) else bool(table.note)
            rows.append(table_row(cells(texts, "CalcCell", keep)))
        title = paragraph(self.rich(table.title, room), "Caption") if table.title else ""
        note = paragraph(self.rich(table.note, room), "CalcNote") if table.note else GAP
        return title + grid(style, widths, rows, headed=True) + note

    def _grid(self, table: Grid) -> str:
        shares = [column.share for column in table.columns]
        whole = [row for row, (_, cells) in zip(table.rows, table.laid_out(), strict=True) if len(cells) == len(row)]
        widths = (
            [share * (1.5 if table.narrow else self.room / sum(shares)) for share in shares]
            if all(shares)
            else column_widths(Table(table.columns, tuple(whole)), self.room)
        )

        def cells(laid: Iterable[tuple[Rich, int, str]], look: str, anchor: str = "") -> Iterator[str]:
            at = 0
            for text, span, align in laid:
                content = self.rich(text, sum(widths[at : at + span]) - 2 * PADDING)
                content = content if at else self.anchors.bookmark(anchor, content)
                yield cell(paragraph(content, look, align=align), *widths[at : at + span], at="center")
                at += span

        groups = [((text,), span, "center") for text, span in table.groups]
        headings = [
            ((*c.heading, Styled(f" {c.unit}", "quiet")) if c.unit else c.heading, 1, c.align) for c in table.columns
        ]
        tops = [top for top in (groups, headings) if top and table.headed]
        rows = [table_row(cells(top, "CalcColumnHeading"), heading=True) for top in tops]
        rows += [table_row(cells(laid, "CalcCell", mark.anchor)) for mark, laid in table.laid_out()]
        title = paragraph(self.anchors.bookmark(table.anchor, self.rich(table.title)), "Caption") if table.title else ""
        note = paragraph(self.rich(table.note), "CalcNote") if table.note else GAP
        return title + grid(f"CalcTable{table.tone.title()}", widths, rows, headed=table.headed) + note

    def _step(self, step: Step, anchor: str | None) -> str:
        cited = TAB + run(step.citation, "CalcQuiet", '<w:b w:val="0"/>') if step.citation else ""
        title = paragraph(self.anchors.bookmark(anchor, self.rich(step.title)) + cited, "Heading3")
        if not step.lines:
            return title
        widths = (_MARGIN, self.room - _MARGIN - _BADGE, _BADGE)
        together = len(step.lines) <= _MOST_KEPT
        rows = [self._line(line, widths, together and n < len(step.lines)) for n, line in enumerate(step.lines, 1)]
        return title + grid("CalcLayout", widths, rows) + GAP

    def _line(self, line: Line, widths: tuple[float, float, float], keep: bool) -> str:
        """The label shares a row with the first line of working only, so that the two stand level."""
        room = widths[1] + widths[2] - PADDING
        style = "CalcNote" if line.quiet else "CalcWorking"
        (first, *others), at = self._working(line, room - _BADGE * bool(line.badge), room)
        below = [(content, style) for content in others]
        if line.notes:
            below.append((run(" ").join(self.rich(note, room) for note in line.notes), "CalcNote"))
        held = keep or bool(below or line.table)
        label = paragraph(run(line.label), "CalcNote" if line.quiet else "CalcReference", keep=held)
        cells = [cell(label, widths[0], at=at)]
        if line.badge:
            badge = paragraph(self.rich((line.badge,)), style, keep=held, align="right")
            cells += [cell(paragraph(first, style, keep=held), widths[1], at=at), cell(badge, widths[2], at=at)]
        else:
            cells.append(cell(paragraph(first, style, keep=held), *widths[1:], at=at))
        if not below and not line.table:
            return table_row(cells)
        rest = "".join(paragraph(content, look, keep=keep) for content, look in below)
        rest += self._table(line.table, "CalcExcerpt", room) if line.table else ""
        more = [cell(paragraph("", "CalcGap", keep=keep), widths[0]), cell(rest, *widths[1:])]
        return table_row(cells) + table_row(more, whole=len(below) + len(line.notes) <= _MOST_KEPT)

    def _working(self, line: Line, first: float, rest: float) -> tuple[list[str], str]:
        """The content of each paragraph, and where the label stands beside the first."""
        *words, last = line.body or ("",)
        lead = tuple(words)
        if line.quiet or not isinstance(last, Math) or any(isinstance(span, Math) for span in lead):
            return [self.rich(line.body, first)], "top"
        if not lead:
            return list(map(display, fitted(last.pieces, first, rest))), "center"
        if text_width(lead) <= _LONGEST_LEAD:
            start, *others = fitted(last.pieces, first - text_width(lead), rest)
            if not any(isinstance(item, Fraction) for item in (start.items if isinstance(start, Row) else (start,))):
                return [self.rich(lead) + equation(start), *map(display, others)], "center"
        return [self.rich(lead), *map(display, fitted(last.pieces, rest, rest))], "top"


_SEAL, _SMALL_SEAL = 194, 137  # each side of its box
_UNNUMBERED = "For sheet numbers, right-click here and update the entire table."
_EDGES = "".join(f'<w:{side} w:val="single" w:sz="4"/>' for side in ("top", "left", "bottom", "right"))


def logo_of(document: Document) -> Bitmap | None:
    if not (logo := document.logo):
        return None
    try:
        return bitmap(from_svg(logo.content.decode("utf-8-sig", "replace")) if logo.kind == "svg" else logo.content)
    except Exception:  # a damaged picture can make its reader raise anything
        raise ProjectError("The logo could not be read. Save it again as a PNG, JPEG or SVG picture.") from None


def front(document: Document, logo: Bitmap | None, writer: Writer) -> str:
    title = paragraph(run(document.title), "Title") + paragraph(run(document.subtitle), "Subtitle")
    if not document.cover:
        return title
    owner = paragraph(writer.container.drawing(logo, 173, 58, "Logo") if logo else "", "CalcCover")
    owner += paragraph(run(document.info.get("firm", "")), "CalcCover")
    if document.cover.look == "heading":
        return title + _cover(document.cover, writer)
    return owner + title + _cover(document.cover, writer) + _contents(document, writer)


def _cover(cover: Cover, writer: Writer) -> str:
    widths = (101, writer.room - 101)
    rows = [
        table_row(
            cell(paragraph(writer.rich(text, wide), "CalcCover"), wide)
            for text, wide in zip(((label,), value), widths, strict=True)
        )
        for label, value in cover.facts
    ]
    found = grid("CalcLayout", widths, rows) + paragraph("", "CalcCover") if rows else ""
    if cover.seal:
        lines = "".join(
            paragraph(run(label), "CalcSignature") + GAP for label in ("Engineer of record", "Signature", "Date")
        )
        side = _SMALL_SEAL if cover.look == "heading" else _SEAL
        beside = writer.room - side - 20
        box = cell(paragraph(run("  Seal"), "CalcNote"), side, look=f"<w:tcBorders>{_EDGES}</w:tcBorders>")
        row = table_row([cell(lines, beside, at="bottom"), cell(GAP, 20), box], height=side)
        found += grid("CalcLayout", (beside, 20, side), [row]) + GAP
    return found + "".join(writer.block(remark, {}) for remark in cover.remarks)


def _contents(document: Document, writer: Writer) -> str:
    """A field that already lists the headings. Word adds their sheet numbers."""
    headings = [block for part in document.parts for block in part.blocks if isinstance(block, Heading)]
    if not headings:
        return ""
    anchors = writer.anchors
    entries = [anchors.jump(item.anchor, writer.numbered(item) + TAB + anchors.sheet(item.anchor)) for item in headings]
    start = paragraph(field_start('TOC \\o "1-2" \\h \\z') + run(_UNNUMBERED), "CalcNote")
    listing = "".join(paragraph(entry, f"TOC{item.level}") for entry, item in zip(entries, headings, strict=True))
    return paragraph(run("Contents"), "CalcContents") + start + listing + paragraph(FIELD_END, "CalcGap")


def title_block(document: Document, logo: Bitmap | None, writer: Writer) -> str:
    half = (writer.room - 90 - 2 * 76) / 2

    def entry(label: str, content: str, *widths: float) -> str:
        return cell(paragraph(run(label), "CalcFieldName") + paragraph(content, "Header"), *widths)

    def fact(label: str, key: str, *widths: float) -> str:
        return entry(label, _sized(document.info.get(key, ""), int(sum(widths) / 5.4)), *widths)

    if logo:
        owner = writer.container.drawing(logo, 80, 38, "Logo", "header")
    else:
        owner = _sized(document.info.get("firm") or document.title, 40)
    upper = [
        cell(paragraph(owner, "CalcFirm"), 90, look='<w:vMerge w:val="restart"/>', at="center"),
        fact("Project", "name", half, half),
        fact("Number", "number", 76),
        fact("Revision", "revision", 76),
    ]
    lower = [
        cell(GAP, 90, look="<w:vMerge/>"),
        fact("By", "by", half),
        fact("Checked", "checked", half),
        fact("Date", "date", 76),
        entry("Sheet", field("PAGE") + run(" of ") + field("NUMPAGES"), 76),
    ]
    return grid("CalcTitleBlock", (90, half, half, 76, 76), [table_row(row, height=22) for row in (upper, lower)]) + GAP


def _sized(text: str, letters: int) -> str:
    """An entry that is too long for its cell is set smaller, and at worst cut short: the cover has it in full."""
    most = int(2.6 * letters)
    return run(text if len(text) <= most else f"{text[:most]}…", "CalcSmall" if len(text) > letters else "")


def footer(document: Document) -> str:
    return paragraph(run(document.subtitle) + TAB + run(document.footer), "Footer")


_PAPERS = {"letter": (612.0, 792.0), "a4": (595.3, 841.9)}  # in points, as are all lengths here
_MARGINS = {"top": 94, "right": 40, "bottom": 52, "left": 54, "header": 36, "footer": 30, "gutter": 0}


def to_docx(document: Document) -> bytes:
    """The same document always gives the same bytes."""
    wide, high = _PAPERS["a4" if document.paper == "a4" else "letter"]
    room = wide - _MARGINS["left"] - _MARGINS["right"]
    container, logo = Container(), logo_of(document)
    writer = Writer(Anchors(document), container, room)
    body = [front(document, logo, writer)]
    body += [writer.block(block, part.links) for part in document.parts for block in part.blocks]
    header_id = container.add("header", title_block(document, logo, writer))
    footer_id = container.add("footer", footer(document))
    container.add("styles", styles(room))
    margins = " ".join(f'w:{side}="{twips(size)}"' for side, size in _MARGINS.items())
    section = (
        f'<w:sectPr><w:headerReference w:type="default" r:id="{header_id}"/>'
        f'<w:footerReference w:type="default" r:id="{footer_id}"/>'
        f'<w:pgSz w:w="{twips(wide)}" w:h="{twips(high)}"/><w:pgMar {margins}/></w:sectPr>'
    )
    container.add("document", f"<w:body>{''.join(body)}{section}</w:body>")
    title = ": ".join(filter(None, (document.info.get("name"), document.title)))
    return container.saved(title, document.info.get("by", ""))
