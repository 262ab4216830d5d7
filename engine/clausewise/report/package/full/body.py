"""The calculation itself: for each direction, the pack's sections in order."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from clausewise.evaluation.steps.conditions import finding
from clausewise.language.packs.model import Section
from clausewise.report.package.figures import picture
from clausewise.report.package.formatter import Formatter, anchor
from clausewise.report.package.steps import check_step, findings_step, inapplicable, is_finding, is_hidden, value_step
from clausewise.report.package.tables import by_element, section_tables
from clausewise.report.render.document import Block, Heading, Link, Paragraph, Part, Span, Step
from clausewise.report.render.templates import say


class _Printed(NamedTuple):
    blocks: list[Block]
    heading: Heading
    links: dict[str, str]


def section_blocks(formatter: Formatter, section: Section, names: Sequence[str]) -> list[Block]:
    case = formatter.case
    worked = [name for name in names if case.values[name].candidates or not case.rulebook.symbols[name].spec.input]
    symbols = case.rulebook.symbols  # a number that is internal is still worked out here, since others read it
    worked = [name for name in worked if not symbols[name].spec.internal or symbols[name].type.kind == "number"]
    steps: list[Step] = []
    for findings, run in groupby(worked, lambda name: is_finding(formatter, name)):
        group = list(run)
        steps += (
            [findings_step(formatter, group)] if findings else filter(None, (value_step(formatter, n) for n in group))
        )
    blocks: list[Block] = list(steps)
    schedules = [] if section.id in case.closed else section.schedules
    scheduled = {name for schedule in schedules for name in schedule.columns}
    blocks += section_tables(formatter, [step.key for step in steps], scheduled)
    for schedule in schedules:
        if columns := [name for name in schedule.columns if name in case.values]:
            blocks += by_element(
                formatter, case.rulebook.symbols[columns[0]].per[0], columns, formatter.prose(schedule.title)
            )
    checks = [check for check in case.checks if check.section is section and not is_hidden(check)]
    blocks += [check_step(formatter, check) for check in checks if check.status != "not-applicable"]
    if idle := [check for check in checks if check.status == "not-applicable"]:
        blocks.append(inapplicable(formatter, idle))
    if blocks and section.id not in case.closed:
        blocks += filter(None, (picture(formatter, figure) for figure in section.figures))
    return blocks


def direction_parts(formatters: Sequence[Formatter], first_number: int) -> list[Part]:
    """A section that reads the same as in an earlier direction is only referred to."""
    printed: dict[str, list[_Printed]] = {}
    parts = []
    for number, formatter in enumerate(formatters, first_number):
        case = formatter.case
        title = f"Direction {case.name}" if len(formatters) > 1 or case.name != "main" else "Calculation"
        blocks: list[Block] = [Heading(1, str(number), (title,), anchor("direction", case.name), new_page=True)]
        links = dict.fromkeys(case.values, "inputs")
        homes: dict[str, list[str]] = {}
        for name in case.values:
            homes.setdefault(case.rulebook.symbols[name].section, []).append(name)
        repeated: list[Span] = []
        body: list[Block] = []
        count = 0
        for section in (s for s in case.rulebook.sections.values() if s.id not in case.off or s.id in homes):
            own = section_blocks(formatter, section, homes.get(section.id, ()))
            if earlier := next((other for other in printed.get(section.id, ()) if other.blocks == own), None):
                links |= earlier.links
                repeated += [
                    ", " if repeated else "",
                    Link(f"{earlier.heading.number} {section.title}", earlier.heading.anchor),
                ]
            elif own:
                count += 1
                heading = Heading(
                    2, f"{number}.{count}", formatter.prose(section.title), anchor("section", case.name, section.id)
                )
                steps = [block for block in own if isinstance(block, Step) and block.key]
                keys = {key: anchor(case.name, step.key) for step in steps for key in (step.key, *step.also)}
                printed.setdefault(section.id, []).append(_Printed(own, heading, keys))
                links |= keys
                body += [heading, *own]
        if repeated:
            blocks.append(Paragraph((say("repeated"), *repeated, ".")))
        parts.append(Part((*blocks, *_closed(formatter), *body), links, "calculation"))
    return parts


def _closed(formatter: Formatter) -> list[Block]:
    """The sections that do not apply, grouped by the reason."""
    reasons: dict[tuple[Span, ...], list[str]] = {}
    for section in formatter.case.rulebook.sections.values():
        if section.id in formatter.case.closed and section.when:
            reasons.setdefault(formatter.phrase(finding(formatter.substituter, section.when.tree, {})), []).append(
                section.title
            )
    return [
        Paragraph(("Does not apply: ", *formatter.prose("; ".join(titles)), " (", *reason, ")."), "quiet")
        for reason, titles in reasons.items()
    ]
