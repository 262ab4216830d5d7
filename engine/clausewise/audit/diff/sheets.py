"""Finds the sheet of a PDF package on which each value and check stands."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from clausewise.audit.diff.sides import Side
from clausewise.evaluation.results import Results
from clausewise.language.formula.tree import needs
from clausewise.report.package.compose import compose, formatters
from clausewise.report.package.formatter import check_key
from clausewise.report.package.full.body import direction_parts
from clausewise.report.package.output import document_bytes, package_bytes
from clausewise.report.render.document import Document, Grid
from clausewise.report.render.transcript import Passage, transcript

Anchors = dict[tuple[str, str], str]  # by direction, and symbol or check


class Sheets(NamedTuple):
    numbers: Mapping[tuple[str, str], int]  # by direction, and symbol or check
    of: str  # which PDF they are in


def find_sheets(side: Side) -> Sheets:
    """A side that is not a PDF is set as one."""
    from clausewise.audit.verify.matching import match
    from clausewise.audit.verify.pdfpages import opened

    calculation, package = side.calculation, side.package
    document = compose(calculation)
    ours: Sequence[Passage] = transcript(document)
    if package and package.kind == "pdf":
        content, passages, of = package.content, package.record.passages, side.name
    else:
        content = document_bytes(document, ".pdf") if package else package_bytes(calculation, [".pdf"])[".pdf"]
        passages, of = tuple(ours), f"the PDF that clausewise calc writes for the project of {side.name}"
    # A line's anchor is only its count, which another release may not share. A step's anchor holds its symbol.
    by_line = calculation.project.report.detail != "full" and _outline(passages) == _outline(ours)
    if by_line:
        passages = tuple(_cut_at_lines(document, passages))
    with opened(content) as pages:
        starts = match(passages, pages.seen(), paged=True).sheets
    found = {passages[at].key: sheet for at, sheet in starts.items() if passages[at].key}
    anchors = _line_anchors(calculation, document) if by_line else _step_anchors(calculation)
    anchors |= {(direction, ""): "inputs" for direction in calculation.cases}
    return Sheets({key: found[anchor] for key, anchor in anchors.items() if anchor in found}, of)


def _outline(passages: Sequence[Passage]) -> list[tuple[str, str, int]]:
    return [(passage.kind, passage.key, len(passage.rows)) for passage in passages]


def _cut_at_lines(document: Document, passages: Sequence[Passage]) -> Iterator[Passage]:
    """A run of lines may cross sheets, so each line becomes a passage."""
    blocks = [block for part in document.parts for block in part.blocks]
    for block, passage in zip([*[None] * (len(passages) - len(blocks)), *blocks], passages, strict=True):
        if not isinstance(block, Grid):
            yield passage
            continue
        first = len(passage.rows) - len(block.rows) - (1 if block.note else 0)  # after any title and headings
        keys = {0: passage.key} | {first + at: mark.anchor for at, mark in enumerate(block.marks) if mark.anchor}
        for start, end in pairwise([*keys, len(passage.rows)]):
            yield passage._replace(key=keys[start], rows=passage.rows[start:end])


def _line_anchors(calculation: Results, document: Document) -> Anchors:
    """A check stands with the first value that it reads, as the package's own list of checks has it."""
    links = {name: anchor for part in document.parts for name, anchor in part.links.items()}
    anchors = {(direction, name): anchor for direction in calculation.cases for name, anchor in links.items()}
    for direction, case in calculation.cases.items():
        for check in case.checks:
            formula = check.verdict.rule.formula if check.verdict else None
            read = needs(formula.tree) if formula else [check.symbol]
            anchors[direction, check_key(check)] = next((links[name] for name in read if name in links), "")
    return anchors


def _step_anchors(calculation: Results) -> Anchors:
    parts = zip(calculation.cases, direction_parts(formatters(calculation), 1), strict=True)
    return {(direction, key): anchor for direction, part in parts for key, anchor in part.links.items()}
