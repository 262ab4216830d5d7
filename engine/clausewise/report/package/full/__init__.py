"""The package at full detail: the whole trace, direction by direction."""

from __future__ import annotations

from itertools import accumulate

from clausewise.evaluation.results import Results
from clausewise.report.package.formatter import Formatter
from clausewise.report.package.full.appendix import appendix
from clausewise.report.package.full.body import direction_parts
from clausewise.report.package.full.inputs import inputs_part
from clausewise.report.package.full.summary import Summary
from clausewise.report.render.document import Part


def full_parts(calculation: Results, each: list[Formatter], order: list[str]) -> tuple[Part, ...]:
    sizes = {"calculation": len(each), "appendix": 0}  # how many numbers a part takes; the appendix has a letter
    number = dict(zip(order, accumulate((sizes.get(name, 1) for name in order), initial=1), strict=False))
    body = direction_parts(each, number["calculation"])
    summary = Summary(calculation, each, body)
    parts = (
        summary.part(number["summary"]),
        inputs_part(calculation, each, number["inputs"]),
        *body,
        summary.all_checks(number["checks"]),
        appendix(calculation, each[0].notation),
    )
    return tuple(sorted(parts, key=lambda part: order.index(part.name)))
