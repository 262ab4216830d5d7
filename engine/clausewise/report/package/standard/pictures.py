"""A pack's figures and drawings, with the directions in one picture."""

from __future__ import annotations

import math
from array import array
from collections.abc import Callable
from itertools import product
from typing import ParamSpec

from clausewise.common.frozen import replace
from clausewise.language.formula.tree import Name
from clausewise.language.packs.model import PLACEHOLDER, Figure
from clausewise.language.packs.schema import DrawingSpec, ShapeSpec
from clausewise.report.package.figures import panels
from clausewise.report.package.formatter import Formatter
from clausewise.report.package.standard.context import Context
from clausewise.report.render.charts import Panel, chart
from clausewise.report.render.document import Pending, Picture, plain_text
from clausewise.report.render.sketches import Shape, sketch

P = ParamSpec("P")
_HEIGHT, _TALLEST = 104, 300  # in points. A drawing grows with its boxes, as an elevation does with its stories.


def figure(context: Context, spec: Figure) -> list[Pending]:
    """Directions that share their curves share a panel, with a mark for each."""
    found: dict[object, tuple[Panel, list[Formatter]]] = {}
    for one in context.each:
        for panel in panels(one, spec):
            key = (panel.x_label, *(array("d", (*series.xs, *series.ys)).tobytes() for series in panel.series))
            earlier, group = found.get(key, (replace(panel, marks=()), []))
            fresh = [(x, y, (context.where([one], "{}: "), *label) if label else ()) for x, y, label in panel.marks]
            same = earlier.marks and [mark[:2] for mark in earlier.marks] == [mark[:2] for mark in fresh]
            found[key] = replace(panel, marks=panel.marks if same else (*earlier.marks, *fresh)), [*group, one]
    drawn = [
        replace(panel, x_label=(*panel.x_label, context.where(group, ", direction {}")))
        for panel, group in found.values()
    ]
    across = 2 if len(drawn) == 4 else 3
    return [
        _pending(chart, drawn[at : at + across], context.prose(spec.spec.title), _HEIGHT)
        for at in range(0, len(drawn), across)
    ]


def drawing(context: Context, spec: DrawingSpec) -> list[Pending]:
    groups = context.alike(lambda one: tuple(made for shape in spec.shapes for made in _shapes(context, one, shape)))
    views = [(context.where(group, "Direction {}"), shapes) for shapes, group in groups.items() if shapes]
    across = max(1, min(len(views), 518 // max(spec.width, 100)))
    boxes = max((sum(shape.kind == "box" for shape in shapes) for _, shapes in views), default=0)
    title, height = (
        context.prose(spec.title),
        spec.height if spec.to_scale else max(spec.height, min(12 * boxes, _TALLEST)),
    )
    return [
        _pending(sketch, views[at : at + across], title, spec.width, height, spec.to_scale)
        for at in range(0, len(views), across)
    ]


def _pending(draw: Callable[P, Picture], *arguments: P.args, **named: P.kwargs) -> Pending:
    return Pending(lambda: [draw(*arguments, **named)])


def _shapes(context: Context, one: Formatter, spec: ShapeSpec) -> list[Shape]:
    """One for each element of the indexes that it names, wherever it has all its values."""
    rulebook, formulas = context.rulebook, context.rulebook.layout.formulas
    named = PLACEHOLDER.findall(spec.text)
    if any(text not in formulas for text in (*spec.points, spec.when) if text) or not set(named) <= {
        *context.symbols,
        *rulebook.indexes,
    }:
        return []
    trees = [*(formulas[text].tree for text in spec.points), *(Name(name) for name in named if name in context.symbols)]
    condition = [formulas[spec.when].tree] if spec.when else []
    indexes = {index for tree in (*trees, *condition) for index in rulebook.type_of(tree).indexes}
    per = sorted(indexes | (set(named) & set(rulebook.indexes)))
    if any(index not in one.case.direction.lists and f"#{index}" not in one.case.outcomes for index in per):
        return []
    kind = next((kind for kind in ("line", "arrow", "box", "polygon", "dot") if getattr(spec, kind)), "text")
    found, outcomes = [], [one.substituter.outcome(tree) for tree in trees]
    coordinates, gappy = outcomes[: len(spec.points)], [outcome for outcome in outcomes if outcome.missing]
    for place in product(*(reversed(range(one.case.size(index))) for index in per)):
        element = dict(zip(per, place, strict=True))
        if context.holds(one, spec.when, element) and all(one.case.has(outcome, element) for outcome in gappy):
            numbers = [float(one.case.at(outcome.value, element)) for outcome in coordinates]
            label = context.filled(one, spec.text, element)
            if all(map(math.isfinite, numbers)):
                points = tuple(zip(numbers[::2], numbers[1::2], strict=True))
                found.append(Shape(kind, points, spec.style, label if plain_text(label) else (), spec.side))
    return found
