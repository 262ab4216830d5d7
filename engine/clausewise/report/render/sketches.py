"""Draws lines, arrows, boxes and labels as SVG, in black and grey; and frames a picture file as SVG."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence

from clausewise.common.frozen import Plain
from clausewise.report.render.charts import svg, text
from clausewise.report.render.document import Image, Picture, Rich, Styled, plain_text

_STROKES = {
    "plain": 'fill="none" stroke="#111" stroke-width="0.7"',
    "heavy": 'fill="none" stroke="#111" stroke-width="2"',
    "dashed": 'fill="none" stroke="#111" stroke-width="0.7" stroke-dasharray="3 2"',
    "shaded": 'fill="#e4e7eb" stroke="#111" stroke-width="0.7"',
}
_LETTER, _LINE, _GAP = 4.3, 9.0, 4.0  # in points
_PAGE, _TALLEST = 518, 330
Point = tuple[float, float]


class Shape(Plain):
    """Its label stands on one `side` of its last point; of a box, of its middle."""

    kind: str
    points: tuple[Point, ...]
    style: str
    label: Rich
    side: str

    @property
    def spot(self) -> Point:
        (x0, y0), (x1, y1) = self.points[0], self.points[-1]
        return ((x0 + x1) / 2, (y0 + y1) / 2) if self.kind == "box" else (x0, y0) if self.kind == "arrow" else (x1, y1)


def sketch(
    views: Sequence[tuple[str, Sequence[Shape]]], caption: Rich, width: float, height: float, to_scale: bool
) -> Picture:
    """Views side by side, each under its name."""
    top = 12 if any(name for name, _ in views) else 0
    parts = []
    for place, (name, shapes) in enumerate(views):
        parts += [text((Styled(name, "strong"),), (place + 0.5) * width, 8)] if name else []
        parts += _view(shapes, place * width, top, width, height, to_scale)
    return Picture(svg(parts, len(views) * width, top + height), caption, len(views) * width, top + height)


def _extent(shape: Shape) -> tuple[float, float, float, float]:
    """How far a label reaches from its point: left, right, up and down."""
    wide = _LETTER * len(plain_text(shape.label))
    return {
        "left": (wide + _GAP, -_GAP, _LINE / 2, _LINE / 2),
        "right": (-_GAP, wide + _GAP, _LINE / 2, _LINE / 2),
        "above": (wide / 2, wide / 2, _LINE + 2, -2),
        "below": (wide / 2, wide / 2, -2, _LINE + 2),
    }.get(shape.side, (wide / 2, wide / 2, _LINE / 2, _LINE / 2))


def _scale(spans: set[tuple[float, float, float]], room: float) -> float:
    """The largest at which everything fits. Each span is a place, and how far it reaches before and after that."""
    low, high = 0.0, room / ((max(s[0] for s in spans) - min(s[0] for s in spans)) or 1)
    for _ in range(16):
        middle = (low + high) / 2
        fits = (
            max(at * middle + after for at, _, after in spans) - min(at * middle - before for at, before, _ in spans)
            <= room
        )
        low, high = (middle, high) if fits else (low, middle)
    return low or high


def _view(shapes: Sequence[Shape], left: float, top: float, width: float, height: float, to_scale: bool) -> list[str]:
    reaches = [(point, (2.0, 2.0, 2.0, 2.0)) for shape in shapes for point in shape.points]
    reaches += [(shape.spot, _extent(shape)) for shape in shapes if shape.label]
    across = {(x, reach[0], reach[1]) for (x, _), reach in reaches}
    down = {(-y, reach[2], reach[3]) for (_, y), reach in reaches}
    sx, sy = _scale(across, width - 8), _scale(down, height)
    sx, sy = (min(sx, sy),) * 2 if to_scale else (sx, sy)
    x0 = left + 2 - min(at * sx - before for at, before, _ in across)
    y0 = top - min(at * sy - before for at, before, _ in down)

    def at(point: Point) -> Point:
        return x0 + point[0] * sx, y0 - point[1] * sy

    parts = [_outline(shape, [at(point) for point in shape.points]) for shape in shapes if shape.kind != "text"]
    taken: list[tuple[float, float, float, float]] = []
    for shape in (shape for shape in shapes if shape.label):
        (x, y), (before, after, up, under) = at(shape.spot), _extent(shape)
        box = (x - before, x + after, y - up, y + under)
        # A label too tall for its box, or that would run into an earlier one, is left out. The tables have it.
        if shape.kind == "box" and abs(shape.points[0][1] - shape.points[-1][1]) * sy < _LINE - 1:
            continue
        if not any(
            box[0] < o[1] - 1 and o[0] < box[1] - 1 and box[2] < o[3] - 0.5 and o[2] < box[3] - 0.5 for o in taken
        ):
            taken.append(box)
            side = {"left": (box[1], "end"), "right": (box[0], "start")}.get(shape.side, (x, "middle"))
            parts.append(text(shape.label, side[0], box[3] - 1.8, side[1], ' font-size="8.5"'))
    return parts


def _outline(shape: Shape, points: list[Point]) -> str:
    stroke, (x0, y0), (x1, y1) = _STROKES[shape.style], points[0], points[-1]
    if shape.kind == "dot":
        fill = "#111" if shape.style == "heavy" else "#fff"
        return f'<circle cx="{x0:.1f}" cy="{y0:.1f}" r="2.8" fill="{fill}" stroke="#111" stroke-width="0.9"/>'
    points = [(x0, y0), (x1, y0), (x1, y1), (x0, y1)] if shape.kind == "box" else points
    path = f'<path d="M{"L".join(f"{x:.1f} {y:.1f}" for x, y in points)}{"Z" if points[2:] else ""}" {stroke}/>'
    if shape.kind != "arrow":
        return path
    angle = math.atan2(y1 - y0, x1 - x0)
    wings = "".join(
        f"L{x1 - 6 * math.cos(angle + turn):.1f} {y1 - 6 * math.sin(angle + turn):.1f}" for turn in (0.35, -0.35)
    )
    return f'{path}<path d="M{x1:.1f} {y1:.1f}{wings}Z" fill="#111"/>'


def framed(image: Image, caption: Rich) -> Picture:
    """A picture file at its own proportions, no wider than the page."""
    across, down = _pixels(image)
    scale = min(_PAGE / across, _TALLEST / down, 0.75)
    wide, high = round(across * scale, 1) or 1, round(down * scale, 1) or 1
    part = f'<image width="{wide}" height="{high}" preserveAspectRatio="xMinYMin meet" href="{image.address}"/>'
    return Picture(svg([part], wide, high), caption, wide, high)


def _pixels(image: Image) -> tuple[int, int]:
    """Raises ValueError for a file that is cut short."""
    content, at = image.content, 2
    try:
        if image.kind == "svg":
            return 640, 400
        if image.kind == "png":
            wide, high = struct.unpack_from(">II", content, 16)
        else:
            while content[at + 1] not in (0xC0, 0xC1, 0xC2):  # the segment that starts the frame
                at += 2 + struct.unpack_from(">H", content, at + 2)[0]
            high, wide = struct.unpack_from(">HH", content, at + 5)
    except (struct.error, IndexError):
        raise ValueError from None
    return max(wide, 1), max(high, 1)
