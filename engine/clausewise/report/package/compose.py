"""Puts a calculation package together."""

from __future__ import annotations

from typing import Literal

import numpy as np

from clausewise.evaluation.results import Results
from clausewise.evaluation.steps.warnings import Override
from clausewise.language.packs.model import clause_label
from clausewise.report.package.formatter import Formatter, check_reference, sentence
from clausewise.report.package.record import record_digest
from clausewise.report.package.standard import standard_parts
from clausewise.report.package.summary import tally, tally_text
from clausewise.report.render.document import (
    Cover,
    Document,
    Heading,
    Link,
    Paragraph,
    Part,
    Rich,
    Styled,
    Table,
    plain_text,
)
from clausewise.report.render.notation import notation_of
from clausewise.report.render.templates import say
from clausewise.version import __version__

PARTS = ("summary", "inputs", "calculation", "checks", "appendix")
_FACTS = {"name": "Project", "number": "Project number", "address": "Address", "client": "Client"}
_FACTS |= {
    "description": "Description",
    "building_code": "Building code",
    "revision": "Revision",
    "date": "Date",
    "by": "Prepared by",
    "checked": "Checked by",
}
_IN_TITLE_BLOCK, _FITS = ("name", "number", "revision", "date", "by", "checked"), 36
_MOST_FAILURES = 6
_SMALL_JOB = 330  # rows of lines and tables: about ten sheets


def formatters(calculation: Results, short: bool = False) -> list[Formatter]:
    notation = notation_of(calculation.rulebook, short)
    return [
        Formatter(lines, notation, bool(calculation.project.report.templates))
        for lines in calculation.substituters.values()
    ]


def compose(calculation: Results, folding: bool = False, finished: bool = True) -> Document:
    """All that the package says. It opens no file. `folding` is for a format whose lines can open to their steps.

    Unless it is `finished`, the caller finishes the parts that it shows.
    """
    project, rulebook = calculation.project, calculation.rulebook
    order, full = list(dict.fromkeys((*project.report.order, *PARTS))), project.report.detail == "full"
    each = formatters(calculation, short=not full)
    with np.errstate(all="ignore"):
        if full:
            from clausewise.report.package.full import full_parts

            parts = full_parts(calculation, each, order)
        else:
            parts = standard_parts(calculation, each, order, folding)
            parts = tuple(part.finished() for part in parts) if finished else parts
        return Document(
            title=_title(calculation),
            subtitle=rulebook.procedure.title,
            parts=parts,
            info=project.info,
            footer=f"{rulebook.edition} · Clausewise {__version__} · Record {record_digest(calculation)}",
            cover=_cover(calculation, each[0], parts),
            paper=project.report.paper or ("letter" if project.units == "US" else "a4"),
        )


def _title(calculation: Results) -> str:
    rulebook, off = calculation.rulebook, calculation.off
    headings = (section.heading for id, section in rulebook.sections.items() if section.heading and id not in off)
    return next(headings, rulebook.procedure.heading) or say("title")


def _look(calculation: Results, parts: tuple[Part, ...]) -> Literal["full", "indexed", "heading"]:
    """A small job needs no cover, unless the firm has drawn one."""
    if calculation.project.report.detail == "full":
        return "full"
    rows = sum(len(block.rows) for part in parts for block in part.blocks if isinstance(block, Table))
    return "indexed" if rows > _SMALL_JOB or calculation.project.report.templates else "heading"


def _cover(calculation: Results, formatter: Formatter, parts: tuple[Part, ...]) -> Cover:
    info, rulebook, look = calculation.project.info, calculation.rulebook, _look(calculation, parts)
    keys = [
        key
        for key in _FACTS
        if info.get(key) and (look != "heading" or key not in _IN_TITLE_BLOCK or len(info[key]) > _FITS)
    ]
    facts: list[tuple[str, Rich]] = [(_FACTS[key], (info[key],)) for key in keys]
    notices = formatter.prose(" ".join(rulebook.manifest.notices))
    if look == "full":
        facts.append(("Code", (rulebook.manifest.title,)))
        remarks = [*([Paragraph(notices, "accent")] if notices else []), Paragraph((say("responsibility"),), "quiet")]
    else:
        clause = f", {clause_label(rulebook.procedure.clause)}" if rulebook.procedure.clause else ""
        facts += [("Standard", (rulebook.edition,)), ("Procedure", (rulebook.procedure.title + clause,))]
        basis = next(part.blocks[0] for part in parts if part.name == "appendix")
        assert isinstance(basis, Heading)
        pointer = Link(f"part {basis.number}, {plain_text(basis.text)}", basis.anchor)
        remarks = [Paragraph((say("see_basis"), pointer, "."), "quiet")]
    counted: Rich = (Styled(tally_text(calculation), "strong"),)
    if look != "full" and len(calculation.cases) > 1:
        counted += (say("each_direction"),)
    if tally(calculation)["fail"]:
        checks = [check for case in calculation.cases.values() for check in case.checks if check.status == "fail"]
        failed = list(
            dict.fromkeys(f"{check_reference(check)}, {sentence(check.title).rstrip('.')}" for check in checks)
        )
        most = _MOST_FAILURES if look == "full" else len(failed)
        text = formatter.prose(
            f" FAIL: {'; '.join(failed[:most])}{'; and others' if failed[most:] else ''}. See the summary."
        )
        remarks.insert(0, Paragraph((*counted, *text), "bad"))
    elif not calculation.complete:
        remarks.insert(0, Paragraph((*counted, " See the summary."), "caution"))
    elif look != "full" and tally(calculation):
        remarks.insert(0, Paragraph(counted))
    if given := " ".join(dict.fromkeys(_override(formatter, one) for one in calculation.overrides)):
        remarks.insert(-1, Paragraph(formatter.prose(given), "caution"))
    return Cover(tuple(facts), tuple(remarks), seal=True, look=look)


def _override(formatter: Formatter, override: Override) -> str:
    symbol = formatter.case.rulebook.symbols[override.symbol]
    return str(
        override._replace(symbol=sentence(symbol.title)) if formatter.notation.is_words(symbol.name) else override
    )
