"""Draws line, bar and step charts as SVG. It is small because a plotting library would double the time of a run."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape
from typing import Literal

import numpy as np

from clausewise.common.frozen import Frozen
from clausewise.language.formula.masks import Array
from clausewise.report.render.boxes import Barred, Box, Glyphs, Named, Row, Scripts
from clausewise.report.render.document import Math, Picture, Rich

# Okabe and Ito's colours, which colour-blind readers can tell apart, after the document's own blue.
COLOURS = ("#1f4e79", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555")
DASHES = ("", "5 2.5", "1.5 2", "7 2 1.5 2")
FONT = "Libertinus Serif, Cambria, Georgia, serif"
WIDTH = 500.0
_AXIS = 'fill="none" stroke="#222" stroke-width="0.7"'
_LEFT, _RIGHT, _TOP, _BOTTOM = 44.0, 14.0, 10.0, 27.0


class Series(Frozen):
    """A point with no number breaks the line. Series with one `colour` share an entry in the legend."""

    xs: Sequence[float]
    ys: Sequence[float]
    label: Rich = ()
    colour: int = 0
    style: Literal["line", "bars"] = "line"


class Panel(Frozen):
    x_label: Rich
    y_label: Rich
    series: tuple[Series, ...]
    marks: tuple[tuple[float, float, Rich], ...] = ()
    y_ticks: tuple[tuple[float, str], ...] = ()
    corners: tuple[tuple[float, Rich], ...] = ()  # places along x that are named


def chart(panels: Sequence[Panel], caption: Rich, height: float = 190) -> Picture:
    """Panels side by side, over one legend."""
    entries = {series.label: series for panel in panels for series in panel.series if series.label}
    legend, x, y = [], _LEFT, height + 8
    for label, series in entries.items():
        length = 34 + 4.7 * sum(len(span if isinstance(span, str) else span.text) for span in label)
        if x + length > WIDTH and x > _LEFT:
            x, y = _LEFT, y + 13
        legend += [f'<path d="M{x:.1f} {y - 3:.1f}h18" {_stroke(series)}/>', text(label, x + 22, y, "start")]
        x += length
    total = y + 3 if entries else height
    each = WIDTH / len(panels)
    drawn = [part for place, panel in enumerate(panels) for part in _panel(panel, place * each, each, height)]
    return Picture(svg([*drawn, *legend], WIDTH, total), caption, WIDTH, total)


def svg(parts: Sequence[str], width: float, height: float) -> str:
    size = f'width="{width:g}pt" height="{height:g}pt" viewBox="0 0 {width:g} {height:g}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="{FONT}" font-size="9">{"".join(parts)}</svg>'


def text(label: Rich, x: float, y: float, anchor: str = "middle", extra: str = "") -> str:
    spans = "".join(
        "".join(map(_symbol, span.pieces))
        if isinstance(span, Math)
        else escape(span if isinstance(span, str) else span.text)
        for span in label
    )
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="#222" xml:space="preserve"{extra}>{spans}</text>'
    )


def _symbol(box: Box | None) -> str:
    match box:
        case Glyphs(kind="italic"):
            return f'<tspan font-style="italic">{escape(box.text)}</tspan>'
        case Glyphs():
            return escape(f" {box.text} " if box.kind == "relation" else box.text)
        case Row():
            return "".join(map(_symbol, box.items))
        case Scripts():
            shifts = ((box.below, "sub"), (box.above, "super"))
            scripts = (
                f'<tspan font-size="6.5" baseline-shift="{shift}">{_symbol(part)}</tspan>'
                for part, shift in shifts
                if part
            )
            return _symbol(box.base) + "".join(scripts)
        case Named() | Barred():
            return _symbol(box.body)
    return ""


def ticks(values: Sequence[float], count: int, tight: bool = False) -> list[float]:
    """Round numbers from zero, or below, to past the values. `tight` ends on the last value instead."""
    finite = [value for value in values if math.isfinite(value)] or [0.0]
    low, high = min(0.0, *finite), max(0.0, *finite)
    rough = max(high / count - low / count, 1e-300) if high > low else 1 / count
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * multiple for multiple in (1, 2, 2.5, 5, 10) if power * multiple >= rough * 0.999)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step + (-1e-9 if tight else 0.05))
    return [step * multiple for multiple in range(first, max(last, first + 1) + 1)]


def _stroke(series: Series) -> str:
    dashes = DASHES[series.colour % len(DASHES)]  # so that a grey print tells the lines apart
    colour = COLOURS[series.colour % len(COLOURS)]
    return f'fill="none" stroke="{colour}" stroke-width="1.6" stroke-linejoin="round"' + (
        f' stroke-dasharray="{dashes}"' if dashes else ""
    )


def _panel(panel: Panel, offset: float, width: float, height: float) -> list[str]:
    xs = ticks([x for series in panel.series for x in series.xs], max(3, int(width / 65)), tight=not panel.y_ticks)
    ys = ticks([y for series in panel.series for y in series.ys], int(height / 30))
    top = ys[-1] if not panel.y_ticks else 1.05 * max(abs(y) for y, _ in panel.y_ticks) or 1
    left, right, bottom = offset + _LEFT, offset + width - _RIGHT, height - _BOTTOM

    def at(x: Array, y: Array) -> tuple[Array, Array]:
        return left + (x - xs[0]) / (xs[-1] - xs[0]) * (right - left), bottom - (y - ys[0]) / (top - ys[0]) * (
            bottom - _TOP
        )

    grid = 'stroke="#dcdfe3" stroke-width="0.5"'
    parts = []
    for x in xs:
        parts += [
            f'<path d="M{at(x, 0)[0]:.1f} {_TOP}V{bottom}" {grid}/>',
            text((f"{x:.6g}".replace("-", "−"),), at(x, 0)[0], bottom + 10),
        ]
    last = math.inf
    for y, name in panel.y_ticks or [(y, f"{y:.6g}".replace("-", "−")) for y in ys]:
        if panel.y_ticks and abs(at(0, y)[1] - last) < 8:  # it would print over the one before
            continue
        last = at(0, y)[1]
        parts += [
            f'<path d="M{left} {at(0, y)[1]:.1f}H{right}" {grid}/>',
            text((name,), left - 4, at(0, y)[1] + 3, "end"),
        ]
    parts.append(f'<path d="M{at(0, 0)[0]:.1f} {_TOP}V{bottom}M{left} {bottom}H{right}" {_AXIS}/>')
    parts.append(text(panel.x_label, (left + right) / 2, height - 4))
    middle = (bottom + _TOP) / 2
    parts.append(
        text(panel.y_label, offset + 9, middle, extra=f' transform="rotate(-90 {offset + 9:.1f} {middle:.1f})"')
    )
    for series in panel.series:
        across, down = at(np.array(series.xs), np.array(series.ys))
        points = [(x, y) if math.isfinite(x + y) else None for x, y in zip(across.tolist(), down.tolist(), strict=True)]
        if series.style == "bars":
            path = "".join(f"M{at(0, 0)[0]:.1f} {y:.1f}H{x:.1f}" for x, y in filter(None, points))
            thick = min(7.0, 0.5 * (bottom - _TOP) / len(points))
            parts.append(
                f'<path d="{path}" stroke="{COLOURS[series.colour % len(COLOURS)]}" stroke-width="{thick:.2f}"/>'
            )
        else:
            pairs = zip([None, *points], points, strict=False)
            path = "".join(f"{'L' if before else 'M'}{point[0]:.1f} {point[1]:.1f}" for before, point in pairs if point)
            parts.append(f'<path d="{path}" {_stroke(series)}/>')
    for x, label in panel.corners:
        if xs[0] <= x <= xs[-1]:
            all_xs, all_ys = np.hstack([(series.xs, series.ys) for series in panel.series])
            away = np.where(np.isfinite(all_ys), abs(all_xs - x), np.inf)
            near = all_ys[away == away.min()].min()
            parts.append(
                f'<path d="M{at(x, 0)[0]:.1f} {at(x, near)[1]:.1f}V{bottom}" stroke="#222" stroke-width="0.5"/>'
            )
            parts.append(text(label, at(x, 0)[0] + 2, bottom - 5, "start"))
    for place, (x, y, label) in enumerate(panel.marks):
        px, py = at(x, y)
        parts.append(f'<path d="M{px:.1f} {bottom}V{py:.1f}" stroke="#222" stroke-width="0.6" stroke-dasharray="2 2"/>')
        parts.append(f'<circle cx="{px:.1f}" cy="{py:.1f}" r="2.8" fill="#222"/>')
        roomy = px < right - 130
        parts.append(
            text(
                label,
                px + (6 if roomy else -6),
                max(py - 6, _TOP + 2)
                if not any(abs(at(a, b)[1] - py) < 10 for a, b, _ in panel.marks[:place])
                else py + 12,
                "start" if roomy else "end",
            )
        )
    return parts
